"""What becomes of earlier outputs and of each client's package, for outcomes whose figures are given."""

from datetime import date
from functools import cache
from pathlib import Path

import pytest

from cfp_xl.batch.cache.record import Record
from cfp_xl.batch.jobs import Job, Options
from cfp_xl.batch.outputs.client_files import client_files
from cfp_xl.batch.outputs.outdated import retire_outdated
from cfp_xl.batch.outputs.output_files import write_output
from cfp_xl.batch.outputs.packages import write_packages
from cfp_xl.batch.outputs.question_list import write_list
from cfp_xl.batch.outputs.requests import withdraw_requests
from cfp_xl.batch.run import _set_earlier_periods_aside
from cfp_xl.model.inventory.estimates import Need
from cfp_xl.model.results.delivery import Client, Delivery
from cfp_xl.model.results.questions import Asked, Question, Urgency
from cfp_xl.review.disclosure import disclose
from cfp_xl.writing.client import card_of
from cfp_xl.writing.workbook import Workbook
from tests.building import opened, values
from tests.disclosing import assessed, three_stages
from tests.outcomes import batch, outcome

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
