"""The API's functions for the commands besides `run`, `check` and `template`."""

from pathlib import Path

import pytest

from cfp_xl import api
from tests.answering import BUYER, Filler, answer, buyer
from tests.building import rows, save, sheets


def test_bom_takes_a_columns_meaning_and_prints_nothing(tmp_path, capsys):
    bill = save(tmp_path / "a.xlsx", {"BOM": rows("物料名称|甲|单位\n螺钉 M3x8|4|个\n电阻 0402|2|个")})
    (started,) = api.bom(bill, tmp_path / "out", columns={"甲": "数量"})["bills"]
    assert [row["quantity"] for row in started["rows"]] == [4, 2]
    assert (Path(started["outputs"]["workbook"]).is_file(), capsys.readouterr().out) == (True, "")
    with pytest.raises(ValueError, match="nonesuch"):
        api.bom(bill, tmp_path / "out", template="nonesuch")


def test_request_writes_one_for_each_supplier_who_owes(tmp_path):
    path = save(tmp_path / "a.xlsx", sheets(原材料获取="名称|物料编码|数量|单位|供应商\nABS|R-1|1|kg|甲"))
    assert [one.name for one in api.request(path, tmp_path / "out") if one.is_file()] == ["甲_供应商数据表.xlsx"]


def test_compare_returns_both_totals(tmp_path):
    old, new = (
        save(tmp_path / f"{kg}.xlsx", sheets(原材料获取=f"名称|数量|单位|因子值|因子单位\n外壳|{kg}|kg|2|kgCO2e/kg"))
        for kg in (1, 3)
    )
    compared = api.compare(old, new, tmp_path / "change.xlsx")
    assert [(one["old"], one["new"]) for one in compared["products"]] == [(2, 6)]
    assert Path(compared["file"]).is_file()


def test_search_factors_finds_and_exports(tmp_path):
    assert 0.5777 in [entry["value"] for entry in api.search_factors("电力", tmp_path / "ours.xlsx")]
    assert (tmp_path / "ours.xlsx").is_file()


@pytest.mark.parametrize("lang", ["zh", "en"])
def test_the_blank_supply_list_reads_back_once_it_is_filled_in(tmp_path, lang):
    filler = Filler(api.template("supply-list", tmp_path, lang=lang))
    label, producer = {"zh": ("碳足迹", "生产者"), "en": ("Carbon footprint", "Producer")}[lang]
    filler.part("K-1", {label: 2.5}, spare=True).info({producer: BUYER}).save(tmp_path / "supply-list.xlsx")
    save(tmp_path / "a.xlsx", buyer("电池|K-1|2|件"))
    assert api.check(tmp_path, jobs=1)["workbooks"][0]["total"] == 5


def test_compare_takes_each_sides_suppliers_and_writes_nothing_where_one_side_fails(tmp_path):
    product, target = save(tmp_path / "a.xlsx", buyer("XK-77|K-1|2|件|甲")), tmp_path / "change.xlsx"
    old, new = (
        save(tmp_path / f"{kg}/k.xlsx", answer("甲", f"物料编码|碳足迹(kgCO2e)\nK-1|{kg}")).parent for kg in (3, 5)
    )

    def totals(**folders):
        compared = api.compare(product, product, target, **folders)
        return bool(compared["file"]), *((one["old"], one["new"]) for one in compared["products"])

    assert totals(old_suppliers=old) == (False, (6, None))
    assert totals(suppliers=new) == (True, (10, 10))
    assert totals(old_suppliers=old, suppliers=new) == (True, (6, 10))


def test_search_factors_writes_no_list_unless_it_is_asked_to_and_finds_something(tmp_path):
    assert (api.search_factors("qqqzzz", tmp_path / "none.xlsx"), list(tmp_path.iterdir())) == ([], [])
    assert api.search_factors("ABS")
