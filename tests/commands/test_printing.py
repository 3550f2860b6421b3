"""What the commands print about a batch, and their exit status."""

import codecs
from dataclasses import replace
from pathlib import Path

import pytest

from cfp_xl.batch.jobs import Options
from cfp_xl.commands import compute, terminal
from cfp_xl.commands.calls import WrongCall
from cfp_xl.commands.documents import write_template
from cfp_xl.commands.terminal import print_json
from cfp_xl.model.findings import Severity
from cfp_xl.model.results.batch import Request
from cfp_xl.model.results.delivery import Client, Package
from cfp_xl.model.results.outcome import Listing, ListKind
from cfp_xl.model.results.questions import Asked, Question, Urgency
from cfp_xl.model.workbook.cells import Place
from tests.outcomes import batch, finding, outcome

ERROR, WARNING, NOTE = Severity


@pytest.fixture
def printed(monkeypatch, capsys):
    def printed(given, command=compute.report, **options):
        monkeypatch.setattr(compute, "run_batch", lambda *_: given)
        return command([Path()], Options(**options)), "".join(capsys.readouterr())

    return printed


@pytest.mark.parametrize(
    ("products", "out", "shown"), [(3, Path(), "甲乙丙丁"), (4, Path(), "甲乙丙"), (4, None, "甲乙丙丁戊")]
)
def test_a_run_of_many_prints_only_what_cannot_wait_and_check_prints_all(printed, products, out, shown):
    found = [finding(ERROR, "甲"), finding(WARNING, "乙", doubt=True), finding(WARNING, "丙", "output-in-use")]
    found += [finding(WARNING, "丁"), finding(NOTE, "戊")]
    others = (outcome(f"P{number}", outputs={"result": Path("its-result")}) for number in range(products - 1))
    _, text = printed(batch(outcome("A", None, findings=found), *others), out=out)
    assert "".join(name for name in "甲乙丙丁戊" if f"] {name}" in text) == shown
    assert f"{products - 1} 个已算出，1 个还没有。要改正 1 处" in text
    assert ("its-result" in text) == (products == 3)


@pytest.mark.parametrize(("out", "count"), [(Path(), 8), (None, 10)])
def test_a_run_prints_the_first_questions_and_counts_the_rest(printed, out, count):
    urgencies = [*[Urgency.FIGURE] * 10, Urgency.OPTIONAL]
    asked = [Asked(Question("事", "问?", one, None, None), "", ["A"], [], at) for at, one in enumerate(urgencies, 1)]
    _, text = printed(batch(outcome("A", 0.01234), questions=asked, others=[Path("a.zip")]), out=out)
    assert (text.count("问?"), " 2 个" in text, "回答 10 个问题" in text) == (count, count == 8, True)
    assert (" 0.0123 " in text, "a.zip" in text) == (True, True)


def test_requests_are_told_by_their_suppliers_names_and_never_by_a_part_code(printed):
    requests = [Request(Path("K-1_表.xlsx"), "", True), Request(Path("甲_表.xlsx"), "甲", True, mail=Path("m"))]
    requests.append(Request(Path("乙_表.xlsx"), "乙", False))
    status, text = printed(batch(outcome("A", None), requests=requests), compute.request, requests=Path("ask"))
    assert (status, "K-1" in text, "已算出" in text, "没有要向供应商" in text) == (0, False, False, False)
    assert all(
        part in text for part in ("有 2 份供应商数据表，最要紧的是 甲。", "其中 1 份没有邮件", "乙_表.xlsx（已有人填写")
    )


@pytest.mark.parametrize("unread", [{"identity": None}, {"who": {"standard": None}}])
def test_request_fails_on_a_workbook_that_it_cannot_read(printed, unread):
    given = batch(outcome("A", None, findings=[finding(ERROR, "读不了")], **unread))
    status, text = printed(given, compute.request, requests=Path("ask"))
    assert (status, "读不了" in text, "没有要向供应商" in text) == (1, True, True)


@pytest.mark.parametrize("severity", Severity)
def test_an_error_of_a_list_or_of_the_run_itself_fails_the_batch(severity):
    found = [finding(severity, "")]
    listing = Listing(file=Path("l"), name="l", kind=ListKind.PARTS, findings=found)
    failed = batch(outcome("A"), findings=found).failed, batch(outcome("A"), lists=[listing]).failed
    assert failed == (severity is ERROR,) * 2


def test_json_escapes_what_a_terminal_would_obey(capfd):
    print_json(["\u009b\u202e甲"])
    assert capfd.readouterr().out == '[\n "\\u009b\\u202e甲"\n]\n'


def test_a_console_gets_the_nearest_character_that_it_has():
    codecs.register_error("nearest", terminal._nearest_character)
    assert "−³汉→".encode("ascii", "nearest") == b"-3?->"


def test_a_table_aligns_chinese_and_its_figures(capsys):
    terminal.Terminal("zh").table([("状态", "总量", "x"), ("a", "1", "y")], right=(1,))
    assert capsys.readouterr().out == "状态  总量  x\na        1  y\n"


def test_a_run_names_the_files_of_products_that_failed_and_then_the_mails_and_lists(printed):
    failed = outcome(
        "A", None, findings=[finding(ERROR, "甲", also=[Place("表", 1)])], outputs={"marked": Path("待改")}
    )
    mailed = Package(Client("乙", "", "zh"), ["B"], outputs={"mail": Path("信.eml")})
    many = batch(failed, *map(outcome, "BCD"), packages=[mailed, replace(mailed, outputs={})])
    _, text = printed(replace(many, summary=Path("总表"), question_list=Path("问题表")), out=Path())
    assert text.startswith("A\n  [错误] 甲")
    assert [name in text for name in ("待改", "信.eml", "总表", "问题表", " 1.00 ")] == [True, True, True, False, True]


def test_request_fails_on_an_error_of_its_own(printed):
    status, text = printed(
        batch(outcome("A"), findings=[finding(ERROR, "写不了")]), compute.request, requests=Path("a")
    )
    assert (status, text) == (1, "  [错误] 写不了\n")


def test_a_file_is_written_over_only_by_what_it_already_holds(tmp_path):
    path = write_template("supplier", tmp_path, "zh")
    assert path == tmp_path / "supplier.xlsx" == write_template("supplier", path, "zh")
    with pytest.raises(WrongCall):
        write_template("supplier", path, "en")
