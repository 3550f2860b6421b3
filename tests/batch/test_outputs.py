"""What becomes of earlier outputs and of each client's package, for outcomes whose figures are given."""

from dataclasses import replace
from datetime import date
from functools import cache
from pathlib import Path

import pytest

from cfp_xl.batch.cache.record import Record
from cfp_xl.batch.jobs import Job, Options
from cfp_xl.batch.outputs import output_files
from cfp_xl.batch.outputs.client_files import client_files
from cfp_xl.batch.outputs.outdated import retire_outdated
from cfp_xl.batch.outputs.output_files import write_output
from cfp_xl.batch.outputs.packages import write_packages
from cfp_xl.batch.outputs.question_list import gather, keep_answers, write_list
from cfp_xl.batch.outputs.requests import withdraw_requests
from cfp_xl.batch.run import _set_earlier_periods_aside
from cfp_xl.model.findings import Severity
from cfp_xl.model.inventory.components import PartName
from cfp_xl.model.inventory.estimates import Need
from cfp_xl.model.results.delivery import Client, Delivery
from cfp_xl.model.results.questions import Asked, Question, Urgency
from cfp_xl.model.workbook.cells import Place
from cfp_xl.review.disclosure import disclose
from cfp_xl.writing.client import card_of
from cfp_xl.writing.workbook import Workbook
from tests.building import opened, save, values
from tests.disclosing import assessed, three_stages
from tests.outcomes import batch, finding, outcome

UNTOUCHED = Workbook("zh").finish()
CLIENT = Client("", "a@example.com", "zh")


def names(folder):
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("[!.]*") if path.is_file())


@pytest.mark.parametrize(
    ("given", "is_gone", "retired"),
    [("other", False, []), ("other", True, ["客户版.已修改"]), ("in", False, ["客户版.已修改", "结果"])],
)
def test_an_output_is_retired_with_its_input_but_what_was_saved_only_if_it_could_be_sent(
    tmp_path, given, is_gone, retired
):
    out, source = tmp_path / "out", tmp_path / "in/a.xlsx"
    write_output(source, b"input", "zh")
    contents = {"结果": UNTOUCHED, "客户版": b"saved", "待更正": b"saved"}
    outputs = {kind: write_output(out / f"a.{kind}.xlsx", content, "zh")[0] for kind, content in contents.items()}
    retire_outdated(batch(outcome("a", file=source, outputs=outputs)), out, {"a": "a"}, [], "zh", is_all=False)
    if is_gone:
        source.unlink()
    for _ in range(2):  # The first must not make it forget.
        retire_outdated(batch(), out, {}, [tmp_path / given], "zh", is_all=False)
    assert [name[2:-9] for name in names(out) if name.endswith(".已过期")] == retired


def test_the_record_forgets_old_steps_but_not_where_outputs_came_from(tmp_path):
    record, slots = Record(tmp_path), ("kept", "old", ".sources")
    for slot in slots:
        record.note(slot, "key", slot, [])
    record.save()
    (record := Record(tmp_path)).keep_only({"kept"})
    record.save()
    assert [Record(tmp_path).recall(slot, "key") for slot in slots] == [["kept"], [], [".sources"]]


def test_each_saved_version_is_kept_under_a_name_of_its_own(tmp_path):
    for content in (b"one", b"two", UNTOUCHED):
        write_output(tmp_path / "a.xlsx", content, "en")
    assert [(tmp_path / name).read_bytes() for name in ("a.edited.xlsx", "a.edited (2).xlsx")] == [b"one", b"two"]


def test_only_a_blank_request_is_withdrawn(tmp_path):
    (tmp_path / "blank.xlsx").write_bytes(UNTOUCHED)
    (tmp_path / "filled.xlsx").write_bytes(b"saved")
    withdraw_requests(batch(), tmp_path)
    assert names(tmp_path) == ["filled.xlsx"]


@cache
def card():
    return card_of(disclose(three_stages()), "zh")


def sent(name, total=1.0, client=CLIENT, **fields):
    return outcome(name, total, deliveries=[Delivery(client, card())], **fields)


def packaged(out, *outcomes):
    done = batch(*outcomes)
    write_packages(done, {one.name: one.name for one in outcomes}, Options(out, client=True))
    return done


def test_a_package_has_no_copy_and_no_failed_model_and_tells_namesakes_apart(tmp_path):
    done = packaged(tmp_path, sent("A"), sent("B"), sent("C", copy_of="A"), sent("D", None))
    [package], [short] = done.packages, done.findings
    titles = [row[0] for row in values(opened(package.outputs["workbook"].read_bytes()).active) if len(row) == 4]
    assert titles[1:3] == ["路由器 R-1", "路由器 R-1 (2)"]
    assert (len(package.sources), short.message.zh[:25]) == (2, "给“a@example.com”的文件里还没有 D")


def test_two_producers_send_one_client_two_packages(tmp_path):
    packaged(tmp_path, *(sent(name, who={"producer": name[0]}) for name in ("甲1", "甲2", "乙1", "乙2")))
    assert names(tmp_path) == ["待发客户/a@example.com (2).客户版.xlsx", "待发客户/a@example.com.客户版.xlsx"]


def test_a_package_that_cannot_be_written_is_an_error_of_the_run(tmp_path):
    (tmp_path / "待发客户").touch()
    assert [found.code for found in packaged(tmp_path, sent("A"), sent("B")).findings] == ["output-failed"]


def asked(need=None, stake=None):
    return Asked(Question("事", "问", Urgency.FIGURE, None, stake, need=need), "", ["A"], [], 1)


def test_a_list_in_the_other_language_goes_unless_it_was_saved(tmp_path):
    (tmp_path / "待回答 副本.xlsx").write_bytes(b"saved")
    for lang in ("zh", "en"):
        write_list([asked()], tmp_path, lang)
    assert names(tmp_path) == ["questions.xlsx", "待回答 副本.xlsx"]


def test_each_question_has_its_own_drop_down_and_its_stake_to_one_digit(tmp_path):
    rows = [asked(None, 0.0009), asked(Need.MATERIAL, 0.001), asked(Need.MATERIAL, 0.26), asked(Need.FACTOR), asked()]
    page = opened(write_list(rows, tmp_path, "en")[0].read_bytes()).active
    assert [row[4] for row in page.values][3:6] == ["<0.1%", "0.1%", "30%"]
    rules = page.data_validations.dataValidation
    assert ([str(rule.sqref) for rule in rules], len({rule.formula1 for rule in rules})) == (["D5:D6", "D7"], 2)


@pytest.mark.parametrize(
    ("model", "folder", "first_day", "is_aside"),
    [
        ("A", "", date(2025, 1, 1), True),
        ("B", "", date(2025, 1, 1), False),
        ("B", "新", date(2025, 1, 1), True),
        ("A", "新", date(2024, 12, 31), False),
    ],
)
def test_a_period_is_earlier_beside_a_later_one_of_its_model_or_of_another_folder(model, folder, first_day, is_aside):
    old = sent("A")
    later = old.identity.period._replace(first=first_day, last=date(2025, 12, 31))
    _set_earlier_periods_aside(
        [old, outcome("new", who={"model": model, "period": later}, file=Path(folder, "b.xlsx"))]
    )
    assert (not old.deliveries, not old.is_own) == (is_aside, is_aside)


@pytest.mark.parametrize(
    ("options", "is_dropped", "keys", "codes"),
    [
        ({"lang": "en", "client": True}, False, ["client"], ["english-wanted"]),
        ({"client": True, "withhold_unfit": True}, True, [], ["computed-alone"]),
        ({"lang": "en"}, False, [], []),
    ],
)
def test_english_is_asked_for_with_clients_files_and_a_dropped_file_with_codes_gets_none(
    options, is_dropped, keys, codes
):
    assessment = assessed(原材料获取="名称|物料编码|数量|单位|因子值|因子单位\n外壳|K-1|1|kg|1|kgCO2e/kg")
    before, options = len(assessment.findings), Options(Path(), inputs=Path("in") if is_dropped else None, **options)
    contents, _ = client_files(assessment, [CLIENT._replace(lang=options.lang)], Job(Path("a.xlsx"), "a", "a"), options)
    added = [found.code for found in assessment.findings if found.code in ("english-wanted", "computed-alone")]
    assert (list(contents), added, len(assessment.findings) - before) == (keys, codes, len(codes))


SUPPLIER, DOUBTED = {"模板类型": "supplier"}, "名称|数量|单位|因子值|因子单位|损耗率(%)\n外壳|2|kg|3|kgCO2e/kg|500"


@pytest.mark.parametrize(
    ("options", "given", "keys", "has_card", "is_told"),
    [
        ({"client": True}, {}, ["client"], True, False),
        ({"report": True}, {}, [], False, False),
        ({"client": True, "out": None}, {}, [], False, False),
        ({"client": True}, {"info": SUPPLIER}, ["client"], True, False),
        ({"client": True, "withhold_unfit": True}, {"info": SUPPLIER}, [], False, False),
        (
            {"client": True, "withhold_unfit": True},
            {"info": SUPPLIER | {"客户邮箱": "a@example.com"}},
            ["client"],
            True,
            False,
        ),
        ({"client": True, "withhold_unfit": True, "inputs": Path("in")}, {}, ["client"], True, False),
        ({"client": True}, {"原材料获取": DOUBTED}, ["client"], False, False),
        ({"client": True, "mail": True}, {"原材料获取": DOUBTED}, ["client"], False, True),
        ({"mail": True, "out": None}, {"原材料获取": DOUBTED}, [], False, False),
        ({"client": True, "withhold_unfit": True}, {"原材料获取": DOUBTED}, [], False, True),
        ({"report": True, "withhold_unfit": True}, {"原材料获取": DOUBTED}, [], False, True),
        ({"withhold_unfit": True}, {"原材料获取": DOUBTED}, [], False, False),
    ],
)
def test_when_a_clients_files_are_written_and_when_they_are_mailed(options, given, keys, has_card, is_told):
    assessment, options = assessed(**given), Options(**{"out": Path()} | options)
    contents, [delivery] = client_files(assessment, [CLIENT], Job(Path("a.xlsx"), "a", "a"), options)
    is_held = "client-files-held" in {found.code for found in assessment.findings}
    assert (list(contents), delivery.card is not None, is_held) == (keys, has_card, is_told)


@pytest.mark.parametrize(
    ("is_workspace", "english", "cards"),
    [(True, "", [True, False]), (True, "Router", [True, True]), (False, "", [True, True])],
)
def test_untranslated_words_hold_back_only_a_workspaces_reader_of_english(is_workspace, english, cards):
    assessment = assessed(英文名称=f"中文|英文\n路由器|{english}\n台灯|Lamp")
    options, clients = Options(Path(), client=True, withhold_unfit=is_workspace), [CLIENT, CLIENT._replace(lang="en")]
    contents, deliveries = client_files(assessment, clients, Job(Path("a.xlsx"), "a", "a"), options)
    assert (sorted(contents), [one.card is not None for one in deliveries]) == (["client", "client_en"], cards)


NOBODY, OTHER = Client("", "", "zh"), Client("乙", "b@example.com", "zh")


@pytest.mark.parametrize(
    ("model", "clients", "mails"),
    [
        (None, [CLIENT], ["A.邮件.eml"]),
        ("A", [NOBODY], ["A.邮件.eml"]),
        ("A", [CLIENT], ["待发客户/a@example.com.邮件.eml"]),
        (None, [CLIENT, OTHER], ["待发客户/a@example.com.邮件.eml", "待发客户/乙.邮件.eml"]),
    ],
)
def test_a_mail_lies_beside_its_product_only_where_it_serves_nothing_more(tmp_path, model, clients, mails):
    outputs = {"client": write_output(tmp_path / "A.客户版.xlsx", UNTOUCHED, "zh")[0]}
    done = batch(outcome("A", model=model, outputs=outputs, deliveries=[Delivery(one, card()) for one in clients]))
    write_packages(done, {"A": "A"}, Options(tmp_path, client=True, mail=True))
    assert [name for name in names(tmp_path) if name.endswith(".eml")] == mails


def test_a_mail_whose_attachment_is_gone_is_an_error_of_the_run(tmp_path):
    done = batch(sent("A", outputs={"client": tmp_path / "A.客户版.xlsx"}))
    write_packages(done, {"A": "A"}, Options(tmp_path, client=True, mail=True))
    assert (done.failed, names(tmp_path)) == (True, [])


def test_a_request_stays_while_a_failure_leaves_unknown_what_is_owed(tmp_path):
    (tmp_path / "blank.xlsx").write_bytes(UNTOUCHED)
    withdraw_requests(batch(outcome("a", findings=[finding(Severity.ERROR, "", "worker-died")])), tmp_path)
    withdraw_requests(batch(findings=[finding(Severity.ERROR, "")]), tmp_path)
    assert names(tmp_path) == ["blank.xlsx"]


def test_a_substitute_that_cannot_be_removed_is_named(tmp_path, monkeypatch):
    (tmp_path / "a.新.xlsx").write_bytes(UNTOUCHED)
    monkeypatch.setattr(output_files, "discard", lambda path: False)
    [told] = write_output(tmp_path / "a.xlsx", UNTOUCHED, "zh")[1]
    assert "a.新.xlsx" in told.message.zh


def test_answered_lists_are_numbered_in_the_order_of_answering(tmp_path):
    for name, content in {
        "已回答 007": b"old",
        "待回答": b"new",
        "questions": b"old",
        "待回答.待更正": b"marked",
    }.items():
        (tmp_path / f"{name}.xlsx").write_bytes(content)
    assert [path.read_bytes() for path in keep_answers(Options(tmp_path))] == [b"old", b"new"]
    assert names(tmp_path) == ["已回答 007.xlsx", "已回答 008.xlsx", "待回答.待更正.xlsx"]


def test_a_list_saved_under_a_longer_name_is_kept_and_a_users_file_of_such_a_name_stays(tmp_path):
    opened(UNTOUCHED).save(tmp_path / "待回答 王工.xlsx")
    save(tmp_path / "questions for the audit.xlsx", {"Notes": [["Ask about the meter"]]})
    keep_answers(Options(tmp_path))
    assert names(tmp_path) == ["questions for the audit.xlsx", "已回答 001.xlsx"]


def question(subject, stake=None, urgency=Urgency.ACCURACY, **fields):
    return Question(subject, "问", urgency, Place("制造", 1, 1), stake, **fields)


def test_questions_come_by_their_stakes_with_the_unknown_first_and_the_optional_last():
    every = [question("随意", 0.9, Urgency.OPTIONAL), question("小", 0.1), question("大", 0.3), question("未知")]
    rows = gather([outcome("A", questions=every)], [])
    assert [(row.number, row.question.subject) for row in rows] == list(enumerate(("未知", "大", "小", "随意"), 1))


def test_one_question_of_two_models_is_as_urgent_as_either_and_lists_each_figure_once():
    def doubt(figure, *details):
        return {"file": Path("f.xlsx"), "questions": [question("电力", *details, figure=figure)]}

    models = (
        outcome("A", **doubt("3", 0.5)),
        outcome("B", **doubt("7", 0.2, Urgency.FIGURE)),
        outcome("C", **doubt("3", 0.1)),
    )
    [row] = gather(models, [])
    assert (row.models, row.figures, row.question.urgency) == (["A", "B", "C"], ["3", "7"], Urgency.FIGURE)
    assert gather(models[::2], [])[0].question.urgency is Urgency.ACCURACY


def test_a_parts_needs_are_rows_of_one_number():
    mass = question("P1", 0.5, part=PartName("P1", "外壳", "", ""), need=Need.MASS)
    rows = gather(
        [outcome("A", questions=[mass, question("别的", 0.3), replace(mass, stake=0.1, need=Need.MATERIAL)])], []
    )
    assert [(row.number, row.question.need) for row in rows] == [(1, Need.MASS), (1, Need.MATERIAL), (2, None)]


@pytest.mark.parametrize(("is_own", "is_an_answer", "count"), [(True, True, 1), (False, False, 1), (False, True, 0)])
def test_only_a_suppliers_answer_loses_its_questions(is_own, is_an_answer, count):
    one = outcome("A", who={"is_an_answer": is_an_answer}, is_own=is_own, questions=[question("事")])
    assert len(gather([one], [])) == count
