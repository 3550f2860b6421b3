"""The words that the model puts together for a reader."""

import pytest

from cfp_xl.model.results.delivery import Client
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Text, say, some
from cfp_xl.model.workbook.outline import Field, Outline, Section
from cfp_xl.standards.tables.columns import PIECE_MASS
from tests.building import compute
from tests.outcomes import outcome


def test_a_long_list_says_how_many_more_there_are():
    assert some("abcdefga") == Text("a、b、c、d 等 7 项", "a, b, c, d and 3 more")


@pytest.mark.parametrize(
    ("function", "declared", "said"),
    [
        ("一台灯", None, "一台灯"),
        ("一台灯", "1 件", "一台灯"),
        ("照明", "10 件", "10 件；照明"),
        (None, "10 件", "10 件"),
    ],
)
def test_the_functional_unit_has_the_declared_one_beside_it_unless_that_is_one_piece(function, declared, said):
    assert say(compute(info={"功能单位": function, "声明单位": declared}).study.unit, "zh") == said


def test_a_heading_has_its_columns_unit():
    assert PIECE_MASS.heading.zh == "单件质量(kg)"


def test_a_product_and_a_client_go_by_their_own_names_where_they_have_them():
    assert [outcome("a", who={"product": name, "model": ""}).title for name in ("台灯", "")] == ["台灯", "a"]
    assert [Client(name, "a@example.com", "zh").title for name in ("甲", "")] == ["甲", "a@example.com"]


def test_chapters_and_sections_are_numbered_as_their_outline_says():
    section = Section("目的", "Goal")
    outline = Outline(section.title, "", (), ("{han}、", "（{section}）"))
    assert outline.heading(section, 3) == Text("三、目的", "3  Goal")
    assert outline.heading(section, 3, 5) == Text("（5）目的", "3.5  Goal")


@pytest.mark.parametrize(
    ("required", "stage", "is_needed"),
    [(True, None, True), (False, None, False), (True, Stage.MANUFACTURING, True), (True, Stage.USE, False)],
)
def test_a_reports_field_is_needed_only_for_a_stage_inside_the_boundary(required, stage, is_needed):
    assert Field("product", required, stage).is_needed([Stage.MANUFACTURING]) == is_needed
