"""A workbook started from a bill, as staff see it, and what `bom` prints about it."""

from pathlib import Path

import pytest

from cfp_xl.batch.inputs.starting import draft_workbook
from cfp_xl.batch.jobs import Options
from cfp_xl.commands import bills
from cfp_xl.commands.calls import WrongCall
from cfp_xl.model.workbook.bills import Choices
from cfp_xl.model.workbook.started import Wishes
from tests.building import book_of, opened, rows, save
from tests.writing.pages import flaws, widths

BILL = """名称|数量|单位|制单人|因子值|因子单位
    面壳|3|件|张三|500|gCH4/件
    螺钉M3*8|4|件|张三
    无名之物|若干|件|张三"""


def test_the_first_sheet_leads_to_what_is_open_and_the_rows_stand_as_they_were_read():
    book = opened(draft_workbook(Path("kit.xlsx"), book_of({"BOM": rows(BILL)}), Wishes("zh", {}))[1], data_only=True)
    first, page = book.worksheets[0], book["原材料获取"]
    said = [row[0] for row in first.values]
    assert (flaws(first), "没有用的列：D 制单人" in said, "BOM!B4" in said) == ([], True, True)
    assert any(str(text).startswith("A 名称 → ") for text in said)
    assert all(cell.hyperlink.location.replace("'", "") == cell.value for cell in first["A"] if cell.hyperlink)
    shown = [cell.value for cell in page[5] if widths(page).get(cell.column)]
    assert (shown[:4], "层级" in shown) == (["名称", "规格型号", "数量", "单位"], False)
    header, *entries = list(page.values)[4:8]
    case, _, unknown = (dict(zip(header, row, strict=True)) for row in entries)
    assert [case[label] for label in ("因子值", "因子单位", "数据来源")] == [0.5, "kgCH4/件", "kit.xlsx 第 2 行"]
    assert (unknown["名称"], unknown["数量"]) == ("无名之物", "若干")
    assert ("系统边界", "从摇篮到大门") in [row[:2] for row in book["基本信息"].values]


def printed(capsys, path, template=None, **counted):
    status = bills.bom([path], Options(path.parent / "out", jobs=1), template, Choices({}, counted), False)
    return status, capsys.readouterr().out


def test_bom_counts_the_rows_and_names_each_lists_columns(tmp_path, capsys):
    more = "备品\n名称|数量|单位\n面壳|1|件"
    path = save(tmp_path / "kit.xlsx", {"BOM": rows(BILL.replace("若干", "5") + "\n固件程序|1|件"), "BOM2": rows(more)})
    status, text = printed(capsys, path, BOM=True, BOM2=True)
    assert (status, "[提示]" in text) == (0, False)
    parts = ("5 行物料：2 行已有数值，1 行不计入，2 行待定", "BOM2 第 2 行起：A 名称", "还要填：制造!", "请打开数据表")
    assert [part for part in parts if part not in text] == []


def test_bom_fails_on_what_is_no_bill_and_refuses_an_unknown_standard(tmp_path, capsys):
    path = save(tmp_path / "a.xlsx", {"随记": [["今天"]]})
    status, text = printed(capsys, path, "gbt46041")
    assert (status, "[错误]" in text, "请打开数据表" in text) == (1, True, False)
    with pytest.raises(WrongCall, match="iso"):
        printed(capsys, path, "iso")
