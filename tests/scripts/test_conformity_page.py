from tests.building import ROOT


def test_the_page_is_current(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "scripts")
    from conformity_page import conformity_page

    kept = (ROOT / "docs" / "conformity.md").read_text(encoding="utf-8")
    assert kept == conformity_page(), "run scripts/regenerate.py"
