"""Answers on the sheet of questions that an earlier release put into marked copies and started workbooks."""

import hashlib
import json

import pytest

from cfp_xl.model.findings import Findings
from cfp_xl.model.workbook.cells import Area
from cfp_xl.reading.answers.questions import with_answers
from cfp_xl.reading.study import read_study
from tests.building import book_of, sheets

GOODS = "名称|数量|单位|材质|规格型号\n外壳|4|个|PP\n导线|1|个\n导线|2|个"


def digest(*values):
    return hashlib.sha256(repr(values).encode()).hexdigest()[:12]


def address(name, rows=(0,), among="", needs=(), was=(), spec=""):
    part = digest("raw_materials", "", name, spec, "")
    return json.dumps({"part": part, "rows": rows, "among": among, "needs": needs, "was": dict(was)})


def answered(heading, answer, target, goods=GOODS, merged=()):
    """The rows of goods, and the codes of what moving the answer found."""
    asked = [["cfp-xl · 待回答 Questions"], ["名称", "材质"], ["名称", heading, "对应的行"], ["某物", answer, target]]
    book, findings = book_of(sheets(原材料获取=goods, 待回答=asked)), Findings()
    book.sheets[1].merged = list(merged)
    before = repr(book)
    study = read_study(with_answers(book, findings), Findings())
    assert repr(book) == before
    return list(study.activity_rows()), [found.code for found in findings]


@pytest.mark.parametrize(
    ("heading", "answer", "more", "key", "value"),
    [
        ("单件质量(g)", 500, {}, "piece_mass", 0.5),
        ("Mass of the row (g)", "2 kg", {}, "row_mass", 2),
        ("材质", "ABS", {"was": {"material": "PP"}}, "material", "ABS"),
        ("材质", "pp", {}, "material", "PP"),
        ("尺寸或容量", 300, {"needs": ["mass", "length"]}, "spec", "L=300mm"),
        ("尺寸或容量", 2000, {"needs": ["capacity"]}, "spec", "2000mAh"),
        ("尺寸或容量", "3 m", {"needs": ["length"]}, "spec", "3 m"),
        ("排放因子", "钢", {}, "factor_name", "钢"),
    ],
)
def test_an_answer_goes_into_its_row_alone(heading, answer, more, key, value):
    (shell, wire, *_), codes = answered(heading, answer, address("外壳", **more))
    assert (shell.values[key], key in wire, codes) == (value, False, ["questions-answered"])


@pytest.mark.parametrize(
    ("heading", "answer", "agrees"),
    [
        *[("单件质量(g)", 20, True), ("单件质量(g)", 0.02, False), ("因子值", 3, True), ("因子值", "x", False)],
        *[("部件种类", "电阻", True), ("部件种类", "电容", False)],
    ],
)
def test_an_answer_must_agree_with_what_was_typed_since(heading, answer, agrees):
    goods = "名称|数量|单位|单件质量(kg)|因子值|部件种类\n外壳|4|个|0.02|3|电阻"
    assert ("answered-twice" in answered(heading, answer, address("外壳"), goods)[1]) is not agrees


def test_a_guessed_class_gives_way():
    goods = "名称|数量|单位|部件种类\n外壳|4|个|电阻"
    (row, _), _ = answered("部件种类", "电感", address("外壳", was={"part_class": "resistor"}), goods)
    assert row.values["part_class"].key == "inductor"


def test_rows_of_one_name_are_told_apart_while_their_order_holds():
    rows, _ = answered("单件质量(g)", 5, address("导线", [1], digest((1.0, None), (2.0, None))))
    assert [row.number("piece_mass") for row in rows[:3]] == [None, None, 0.005]


@pytest.mark.parametrize("target", [address("导线", [1]), address("外壳", []), address("面壳"), "[]", "?"])
def test_an_answer_without_its_row_is_reported(target):
    assert answered("单件质量(g)", 5, target)[1] == ["question-astray"]


def test_a_merged_cell_is_split_before_one_row_changes():
    goods = "名称|数量|单位|规格型号\n导线|1|个|红\n护套|1|个"
    target = address("导线", needs=["length"], spec="红")
    rows, _ = answered("尺寸或容量", 30, target, goods, [Area(1, 3, 2, 3)])
    assert [row.text("spec") for row in rows[:2]] == ["红 L=30mm", "红"]


@pytest.mark.parametrize(("answer", "count", "spec"), [("100*80mm", 1, "100*80mm"), ("没有", 0, "")])
def test_a_board_becomes_the_last_top_item_of_its_table(answer, count, spec):
    goods = "层级|名称|数量|单位\n1|主板|1|个\n2|电阻|9|个\n制造\n名称|数量|单位\n蒸汽|7|GJ"
    (_, _, board, steam, _), _ = answered("尺寸或容量", answer, address("电阻", needs=["board"]), goods)
    assert (board.values["part_class"].key, board.number("level"), board.number("amount")) == ("pcb", 1, count)
    assert (board.text("spec"), steam.name, steam.index) == (spec, "蒸汽", 6)
