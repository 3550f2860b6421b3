"""A bill of materials as it was read: its rows, and what each column was taken for."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple, cast

from cfp_xl.model.terms import Term
from cfp_xl.model.text import Words, say
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Row


class Meaning(Term):
    """What a column of a bill holds."""

    NAME = "名称", "Name"
    VALUE = "参数值", "Value"
    DESCRIPTION = "描述", "Description"
    SPEC = "规格型号", "Specification", "规格|spec"
    MAKERS_NUMBER = "厂家型号", "Maker's part number", "mpn"
    CATEGORY = "物料类别", "Category"
    CODE = "物料编码", "Part code", "code"
    QUANTITY = "数量", "Quantity", "用量|qty|amount"
    CUMULATIVE = "累计用量", "Quantity in the whole product"
    MULTIPLIER = "用量系数", "Multiplier of the quantity"
    CUT = "每件的长度或面积", "Length or area of each"
    BASE = "底数", "Base quantity", "分母|base"
    UNIT = "单位", "Unit"
    DESIGNATORS = "位号", "Designators", "designator"
    PACKAGE = "封装", "Package", "footprint"
    LEVEL = "层级", "Level"
    SERIAL = "序号", "Running number", "serial"
    PARENT = "父项", "Parent"
    VERSION = "版本", "Version"
    ASSEMBLY = "是否组件", "Is an assembly"
    SIZE = "尺寸", "Size"
    MATERIAL = "材质", "Made of", "material"
    FORMING = "加工工艺", "Forming"
    PIECE_MASS = "单件质量", "Mass of one", "单重|piece_mass"
    ROW_MASS = "整行质量", "Mass of the row", "总重|row_mass"
    MASS_UNIT = "质量单位", "Mass unit"
    SCRAP = "损耗率", "Scrap rate"
    SUPPLIER = "供应商", "Supplier"
    FITTED = "是否安装", "Fitted"
    NOT_FITTED = "不安装", "Not fitted", "dnp"
    ALTERNATE = "替代料标志", "Alternate"
    GROUP = "替代组", "Group of alternates"
    USAGE = "使用比例", "Usage share"
    PRIORITY = "替代优先级", "Alternate priority"
    YIELD_RATE = "成品率", "Yield"
    VALID_FROM = "生效日期", "Valid from"
    VALID_UNTIL = "失效日期", "Valid to"
    STATE = "使用状态", "Status"
    DISABLED = "是否禁用", "Disabled"
    LINE_TYPE = "子项类型", "Line type"
    BY_PRODUCT = "产出品", "Is by-product"
    PHANTOM = "是否虚拟件", "Is phantom"
    SOURCING = "物料属性", "Made or bought"
    APPLIES = "适用产品", "Applies to"
    RECYCLED = "再生含量", "Recycled content"
    REMARK = "备注", "Remark"
    # Columns of a product's workbook that people add to their bills.
    PART_CLASS = "部件种类", "Part class"
    FACTOR_NAME = "排放因子", "Emission factor"
    FACTOR_VALUE = "因子值", "Factor value"
    FACTOR_UNIT = "因子单位", "Factor unit"
    SUPPLY_SHARE = "供货比例", "Supply share"
    MODE = "运输方式", "Transport mode"
    DISTANCE = "运输距离", "Distance"
    IGNORED = "忽略", "Ignore", "不用|ignored"

    @cached_property
    def column(self) -> Key:
        """Its column in a product's workbook, where that has one."""
        return cast(Key, {"quantity": "amount", "group": "alternate_group"}.get(self.key, self.key))


class NoPart(Term):
    """What a row is, where it lists no part."""

    TITLE = "标题", "Title"
    NOTE = "小标题或说明", "Subheading or note"
    TOTAL = "合计", "Total"
    CONTINUATION = "上一行的续行", "The row above, continued"
    OTHER_TABLE = "不是物料清单的表", "A table that is no bill"


@dataclass(frozen=True, slots=True)
class Choices:
    """The user's corrections to how bills are read."""

    # By heading or column letter, alone or after its sheet's name: `用量`, `F`, `Sheet1!F`.
    columns: Mapping[str, Meaning] = field(default_factory=dict)
    sheets: Mapping[str, bool] = field(default_factory=dict)  # whether a sheet counts, by its name
    replies: Mapping[str, str] = field(default_factory=dict)  # from the list of questions, by their Chinese subjects

    def reply_to(self, subject: Words) -> str:
        return self.replies.get(say(subject, "zh"), "")

    def __or__(self, newer: "Choices") -> "Choices":
        return Choices(
            {**self.columns, **newer.columns}, {**self.sheets, **newer.sheets}, {**self.replies, **newer.replies}
        )


class ColumnUse(NamedTuple):
    place: Place  # of the heading, or of the first cell where there is none
    heading: str
    meaning: Meaning


class Bill(NamedTuple):
    """One model's part of a file."""

    # Of the table of raw materials. The parts of an assembly that is listed once and used twice stand here twice.
    rows: list[Row]
    columns: list[ColumnUse]
    product: str  # as the titles name it
    product_code: str
