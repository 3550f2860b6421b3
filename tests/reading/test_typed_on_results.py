"""What someone types on a result's own sheets."""

import pytest

from cfp_xl.locale import result as words
from cfp_xl.model.findings import Findings
from cfp_xl.reading.answers.reasons import is_a_reason
from cfp_xl.reading.answers.result_edits import report_result_edits
from tests.building import book_of, rows
from tests.reading.typing_in import Read


def test_only_scores_that_differ_from_those_written_count():
    lines = "甲|1|2|9|TeR=1;GR=;TiR=;C=2\n乙|3|2|9|TeR=1;GR=;TiR=;C=2@80%\n合计说明|1|1"
    read = Read(DQR=f"cfp-xl · DQR\n数据项|TeR\n数据项|TeR|C|权重|写入时的评分\n{lines}")
    assert ([row.values for row in read.rows if row.values.pop("as_written")], read.found) == (
        [{"name": "乙", "TeR": (3, None), "C": (None, 0.8)}],
        [],
    )


def test_reasons_on_a_sheet_of_doubts():
    read = Read(疑问="cfp-xl · 疑问\n疑问对象|影响|确认的数值|确认理由\n功率|9|'3 W|见报告")
    assert (read.column("reason"), read.found) == (["见报告"], [])


@pytest.mark.parametrize(
    ("text", "is_one"),
    [("见报告", True), ("3 次实测", True), ("3", False), ("3 W", False), ("3 kgCO2e/(t·km)", False), ("填错了", False)],
)
def test_a_figure_is_no_reason(text, is_one):
    assert is_a_reason(text) is is_one


@pytest.mark.parametrize(
    ("line", "found"),
    [
        ("甲|2|3|1|6|制造!B2|6", []),
        ("甲|2|3|1|0|制造!B2|6", []),
        ("甲|2|3|1||制造!B2|6", []),
        ("甲|5|3|1|6|制造!B2; 台账|6", [("result-edit-not-taken", "B4", "row of 制造!B2,")]),
        ("甲|2|3|1|7||6", [("result-edit-not-taken", "E4", "row of 甲,")]),
        ("甲||3|1|6|制造!B2|6", [("result-edit-not-taken", "B4", '"甲"')]),
        ("小标题", [("result-lines-removed", None, ": 1.")]),
    ],
)
def test_a_figure_typed_over_a_stage_sheet_is_reported(line, found):
    labels = (
        words.ITEM,
        words.AMOUNT,
        words.FACTOR,
        words.GWP_SET,
        words.REPORTED,
        words.AMOUNT_FROM,
        words.AS_WRITTEN,
    )
    sheet = [*rows(f"cfp-xl · {words.STAMP.zh}\n||||||1"), [label.zh for label in labels], *rows(line)]
    report_result_edits(book_of({"制造阶段": sheet}), findings := Findings())
    assert [(each.code, each.place and each.place.cell) for each in findings] == [each[:2] for each in found]
    assert all(part in each.message.en for each, (_, _, part) in zip(findings, found, strict=True))
