"""The workbook that a supplier opens."""

import pytest

from cfp_xl.model.inventory.supply import AskedPart, Inquiry
from cfp_xl.model.units import KG, Quantity
from cfp_xl.writing.request import request_workbook
from tests.building import opened, values
from tests.writing.pages import all_flaws, outline

RESIN, UNNAMED = AskedPart("K-1", "树脂", "", Quantity(1.0, KG)), AskedPart("K-2", "", "", None)


@pytest.mark.parametrize(
    ("buyer", "supplier", "parts", "opening", "output"),
    [
        ("甲", "乙", (RESIN,), "甲正在核算产品的碳足迹，请乙提供下列 1 种", ["树脂", "kg"]),
        ("", "", (UNNAMED,), "您的客户正在核算产品的碳足迹，请贵公司提供", ["K-2"]),
        ("甲", "乙", (RESIN, UNNAMED), "下列 2 种", []),
    ],
)
def test_it_says_who_asks_whom_and_fills_in_a_lone_part(buyer, supplier, parts, opening, output):
    book = opened(request_workbook(Inquiry(buyer, supplier, "", None, parts), "zh"))
    asked, info, form = book["供货清单"], book["基本信息"], book["生产过程"]
    assert (opening in asked["A2"].value, values(form)[outline(form).index("H") + 1]) == (True, output)
    assert (outline(asked), asked.freeze_panes, all_flaws(book)) == ("TprrHH" + "i" * (len(parts) + 5), None, {})
    hidden = [info.cell(row, 1).value for row, look in info.row_dimensions.items() if look.hidden]
    assert hidden == ["模板类型", "格式版本", "因子库版本", "电力因子年份"]
    assert not {"因子名称", "物料编码"} & {cell for row in form.values for cell in row}
