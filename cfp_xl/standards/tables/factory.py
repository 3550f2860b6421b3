"""The factory workbook: its list of models, its parts library, and the tables that its models share."""

from dataclasses import replace
from functools import cache

from cfp_xl.model.terms import Kind, ProductMass, Stage
from cfp_xl.model.text import Text
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.tables import Column, Role, Table
from cfp_xl.standards.tables import columns as c
from cfp_xl.standards.tables import shared, stages, use
from cfp_xl.standards.tables.info import FIELDS, INFO, PASSED_ON, TEMPLATE

_FIELDS = {field.key: FIELDS[field.key] for field in INFO.fields if field.group not in (TEMPLATE, PASSED_ON)}
del _FIELDS["shared_meter"]

MODEL = replace(
    _FIELDS["model"],
    hint=Text("每个型号一行", "One row for each model"),
    required=True,
    aliases=("型号", "Model"),
    weak_aliases=("产品规格型号", "规格型号"),
)
OUTPUT = c.like(_FIELDS["output"], 36900, Text("合格品数量", "Good units"), aliases=("产量", "Output"), positive=False)
BILL = c.text(
    "bill",
    "物料清单",
    "Bill of materials",
    Text("BOM 的文件名，各型号可共用一个；不填就只分摊", "The file, which models may share; blank only bears a share"),
    "BOM.xlsx",
    aliases=("BOM", "BOM文件", "物料清单文件", "Bill"),
)


# What differs from model to model, so that a factory's template leaves it out of 基本信息.
OF_EACH_MODEL = (
    *("product", "model", "code", "functional_unit", "output", "net_mass", "gross_mass", "series", "volume"),
    *("shared_meter", "report_number", "product_id", "product_type", "function", "specification"),
    *("client", "client_email"),
)


def model_table(*parameters: Key, fields: tuple[Key, ...] = ()) -> Table:
    """产品清单. It shows the use `parameters` and the further `fields` of 基本信息, and reads all of either."""
    allocation, by_key = shared.ALLOCATION.by_key, {column.key: column for column in use.PARAMETERS}
    shown = (
        *(MODEL, _FIELDS["product"], OUTPUT, BILL, _FIELDS["net_mass"], _FIELDS["gross_mass"]),
        *(_FIELDS[key] for key in fields),
        *(by_key.pop(key) for key in ("years", *parameters)),
        *(_FIELDS["function"], _FIELDS["specification"], _FIELDS["report_number"]),
    )
    rare = (
        *(allocation["parameter"], allocation["reason"]),
        *(_FIELDS[key] for key in ("series", "code", "functional_unit", "product_id")),
        *by_key.values(),
    )
    return Table(
        "models",
        Role.MODELS,
        Text("产品清单", "Models"),
        Text(
            "每个型号一行，ERP 导出的 BOM 放在本文件旁边。用电的各列只填适合该型号的。"
            "不核算的产品合成一行“其他产品”，填上产量和平均净重，否则它们用的电会摊到别的型号上。",
            "One row for each model, with the ERP's export beside this file; fill in the columns on use that suit it. "
            "Give all else one row, Other products, with its output and mean mass, or the models would bear its power.",
        ),
        (*shown, *c.folded(*rare)),
        (c.SERIAL, c.REMARK, *_FIELDS.values()),
        aliases=("型号清单", "Product list", "Products"),
        signature=("model", "bill"),
    )


GUESSES = c.text("as_written", "程序的猜测", "The program's guesses", matters=False)
REPLACES = "not "  # In a GUESSES cell, before a column whose earlier answer was of no use and is asked for again
SIZE = c.text(
    "size",
    "尺寸或容量",
    "Size or capacity",
    Text("规格型号里没写的尺寸、长度或容量", "A size, length or capacity that the specification lacks"),
    Text("100*80mm 4层", "100*80mm 4 layers"),
)
PARTS_LIBRARY = Table(
    "library",
    Role.LIBRARY,
    Text("物料库", "Parts library"),
    Text(
        "可不填：还缺的内容会在“待回答”里问。这里每种物料只填一次，所有型号通用。",
        "Optional, since what is missing comes in the list of questions. Each part once, for all models.",
    ),
    (
        replace(c.CODE, hint=Text("与 BOM 里的一致", "As in the bills")),
        c.like(
            c.NAME,
            Text("面壳", "Front shell"),
            Text("没有编码时按名称和规格对应", "Matched where no code is"),
            required=False,
        ),
        c.SPEC,
        c.like(c.PIECE_MASS, 0.022, Text("称一件", "Weigh one")),
        *(c.MATERIAL, c.FORMING, c.SOURCING, c.RECYCLED),
        replace(c.SUPPLIER, hint=Text("运输填在“供应商”表里", "Its transport is on the Suppliers sheet")),
        *c.folded(c.PART_CLASS, SIZE, c.PACKAGE, c.FACTOR_NAME, *c.OWN_FACTOR),
        *c.folded(*c.TRANSPORT, c.SUPPLIER_EMAIL, c.SOURCE, c.REMARK),
    ),
    (c.SERIAL, GUESSES),
    aliases=("零件库",),
)
_NOTES = {
    stages.MANUFACTURING: Text(
        "照抄全厂的电费、光伏、燃料和水费账单，程序会按“产品清单”分摊。只供部分型号的表，在“适用产品”里写明；各行相加，"
        "所以总表一行要先减去分表。",
        "Copy the whole works' bills for power, gas and water; they are shared out by the Models sheet. Name "
        "the models where a meter serves only some. Rows add up, so take sub-meters off the main meter's row.",
    ),
    stages.END_OF_LIFE: Text(
        "产品和包装报废后怎样处理。数量写“产品净重”或“包装质量”，就按各型号自己的质量算。",
        "What becomes of the product and its packaging. With Net mass or Packaging mass as the amount, each "
        "model takes its own.",
    ),
}


@cache
def for_models(table: Table) -> Table:
    """A product's table as a factory workbook has it, where a row may say which models it is for."""
    if table.role in (Role.INFO, Role.MODELS, Role.LIBRARY, Role.CLIENTS):
        return table
    if table.role is Role.USE or not (table.stage or table.role is Role.SCENARIOS):
        return replace(table, also=(*table.also, c.APPLIES))
    columns = [_for_a_works(table, column) for column in table.columns]
    columns += (stages.SHARED_BY, c.APPLIES) if is_meter(table) else (c.APPLIES,)
    folded_last = sorted(columns, key=lambda column: column.folded)
    return replace(table, note=_NOTES.get(table, table.note), columns=tuple(folded_last))


def _for_a_works(table: Table, column: Column) -> Column:
    if table is stages.END_OF_LIFE and column.key == "amount":
        return replace(column, example=ProductMass.NET.label, options=tuple(mass.label for mass in ProductMass))
    if table not in (stages.MANUFACTURING, stages.FEED_GASES):
        return column
    if column.key == "amount":
        return c.like(column, 865000, Text("全厂在统计期内的总量", "The whole works', over the period"))
    if column.key == "basis":
        return replace(column, hint=Text("不填就是统计期总量", "Blank is the period's total"), folded=True)
    return column.fold() if column.key in ("allocation", "factor_name") else column


def is_meter(table: Table) -> bool:
    """Whether its rows are the whole works' totals, where a factory workbook has it."""
    return table.stage is Stage.MANUFACTURING and table.kind is not Kind.PART
