"""The list of questions as staff see it."""

from dataclasses import replace

from cfp_xl.model.inventory.estimates import Need
from cfp_xl.model.results.questions import Asked, Question, Urgency
from cfp_xl.model.workbook.cells import Place
from cfp_xl.writing.question_list import question_list
from tests.building import opened
from tests.writing.pages import flaws, outline, widths
from tests.writing.template.test_book import choices, rule_at

PLAIN = Question("外壳 [a-code]", "多重？", Urgency.FIGURE, Place("制造", 1, 1), None)


def listed(*changes, lang="zh"):
    asked = [Asked(replace(PLAIN, **change), "", ["A"], [], at) for at, change in enumerate(changes, 1)]
    return opened(question_list(asked, lang)).worksheets[0]


def test_a_question_says_how_much_it_matters_and_a_doubt_where_it_stands():
    page = listed({}, {"stake": 0.234, "figure": "5 kg"}, {"stake": 0.0009}, {"urgency": Urgency.OPTIONAL})
    assert (outline(page), flaws(page), page.freeze_panes) == ("TppHiiii", [], "A5")
    assert [cell.value for cell in page[5][:3]] == [1, "外壳", "多重？"]
    assert [cell.value for cell in page["E"][5:]] == ["20%", "<0.1%", None]
    assert [cell.value for cell in page["G"][4:6]] == ["A", "A\n制造!B2"]
    assert page["E5"].value
    assert page.sheet_view.selection[-1].sqref == "D5"
    assert list(widths(page).values())[7:] == [0] * (page.max_column - 7)  # What the program reads back is hidden.


def test_each_question_offers_its_own_answers():
    needs = [{"need": need} for need in (Need.CLASS, Need.MATERIAL, Need.FACTOR)]
    page = listed(*[{"options": ("甲", "乙")}] * 2, {}, {"options": ("丙",), "urgency": Urgency.ACCURACY}, *needs)
    assert (str(rule_at(page["D4"]).sqref), choices(page["D5"])) == ("D4:D5", ["甲", "乙"])
    assert not any("D6" in rule.sqref for rule in page.data_validations.dataValidation)
    keep, other = choices(page["D7"])
    assert ("估算" in keep, other) == (True, "丙")
    classes, materials, factors = (choices(page[f"D{row}"]) for row in (8, 9, 10))
    assert ["电阻" in classes, "ABS" in classes, "ABS" in materials, "电阻" in materials] == [True, False, True, False]
    assert len(materials) < len(factors)
    english = listed(*needs[1:], lang="en")
    assert ["Natural gas" in choices(english[cell]) for cell in ("D4", "D5")] == [False, True]
