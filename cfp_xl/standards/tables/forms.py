"""The process form of T/CESA 1360 tables B.1 and B.2, which any workbook may have."""

from dataclasses import replace

from cfp_xl.model.terms import Kind, Stage
from cfp_xl.model.text import Text
from cfp_xl.model.workbook.believable import Believable
from cfp_xl.model.workbook.tables import Column, Layout, Pick, Role, Table, Type
from cfp_xl.standards.tables import columns as c
from cfp_xl.standards.tables.info import FIELDS
from cfp_xl.standards.tables.use import ITEM, WASTE_ITEM

# Printed above the three sections of emissions and waste.
EMISSIONS = Text("环境排放", "Emissions")
FORM_STAGES = (Stage.RAW_MATERIALS, Stage.MANUFACTURING, Stage.END_OF_LIFE)
_FOR_OUTPUT = Text("对应上面的产品输出", "For the output above")
_AMOUNT = c.like(c.AMOUNT, 1200, _FOR_OUTPUT)

HEAD = Table(
    "form",
    Role.FORM,
    Text("单元过程数据收集表", "Unit process form"),
    Text(
        "每个过程一张表，可复制本工作表增加过程。所有数量都对应“产品输出”：可以都按一件填，也可以都按全年填。",
        "One form for each process; copy this sheet for more. Every amount belongs to the product output: "
        "give them all for one piece, or all for the year.",
    ),
    (),
    fields=(
        c.text("author", "填表人", "Filled in by", matters=False),
        Column("date", Text("填表日期", "Date"), Type.DATE, example="2026-03-01", matters=False),
        FIELDS["period"],
        c.text("process", "过程名称", "Process name", example=Text("组装过程", "Assembly")),
        replace(
            c.STAGE.called("所属阶段", "Life-cycle stage"),
            hint=Text(
                "本厂的过程选“生产”（不填也是）；外购件选“原材料获取”",
                "Manufacturing (or blank) for your own; Raw materials for a bought part",
            ),
            terms=FORM_STAGES,
            options=(Stage.RAW_MATERIALS.label, Text("生产", "Manufacturing"), Stage.END_OF_LIFE.label),
        ),
    ),
)
OUTPUTS = Table(
    "outputs",
    Role.OUTPUTS,
    Text("产品输出", "Product output"),
    Text(
        "第一行填主产品。有副产品时，每一行都要填分配参数。",
        "The main product first. With co-products, every row needs an allocation parameter.",
    ),
    (
        c.like(ITEM, Text("鼓粉盒", "Toner cartridge"), Text("别的表按这个名称引用", "Other forms use this name")),
        c.like(c.UNIT, c.PIECES),
        c.like(
            c.AMOUNT,
            20000,
            Text("一件，或统计期的合格品产量", "One piece, or the period's good output"),
            required=True,
            positive=True,
        ),
        c.SOURCE,
        Column(
            "parameter",
            Text("分配参数", "Allocation parameter"),
            Type.NUMBER,
            Text("每单位的质量、工时或价格；都填 1 即按产量", "Mass, hours or price of one unit; all 1 goes by output"),
            1,
            positive=True,
        ),
    ),
    (c.SERIAL, c.CODE, c.ALLOCATION, c.DATA_TYPE, c.REMARK),
    aliases=("产出", "Outputs"),
)
INPUTS = Table(
    "inputs",
    Role.ACTIVITIES,
    Text("原辅料输入", "Material inputs"),
    Text(
        "材料、部件和包装。名称与另一张表的产品输出相同时，就用那张表的数据。",
        "Materials, parts and packaging. A name that is another form's output draws on that form.",
    ),
    (
        *(replace(ITEM, pick=Pick.GOODS), c.UNIT, _AMOUNT, c.SOURCE, c.DISTANCE, c.MODE),
        *(c.PIECE_MASS, c.CODE, c.FACTOR_NAME, c.DATA_TYPE),
        *c.folded(*c.OWN_FACTOR, c.SUPPLIER, c.SUPPLY_SHARE),
        *c.folded(c.category(Kind.MATERIAL, Kind.PART, Kind.PACKAGING, Kind.AUXILIARY, Kind.WATER)),
        *c.folded(*c.DESCRIPTION, c.SCRAP, c.ALLOCATION, c.REMARK),
    ),
    c.ANY_GOODS,
    aliases=("原辅材料输入", "原料输入", "Inputs"),
    kind=Kind.MATERIAL,
    goods=True,
)
ENERGY = Table(
    "energy",
    Role.ACTIVITIES,
    Text("能源输入", "Energy inputs"),
    Text("电、热和燃料，一项也不能漏。", "Power, heat and fuel, with none left out."),
    (
        replace(ITEM, example=Kind.ELECTRICITY.label, options=c.UTILITIES, pick=Pick.FUELS),
        *(c.like(c.UNIT, "kWh"), _AMOUNT, c.SOURCE, c.REMARK.called("备注说明", "Remarks")),
        *(c.ALLOCATION, c.ENERGY_FACTOR, c.DATA_TYPE),
        *c.folded(*c.OWN_FACTOR, c.category(Kind.ELECTRICITY, Kind.HEAT, Kind.FUEL, Kind.WATER), *c.ENERGY),
    ),
    c.ANY_ACTIVITY,
    prompts=(
        {"name": Kind.ELECTRICITY.label, "unit": "kWh"},
        {"name": Text("天然气", "Natural gas"), "unit": "m³"},
    ),
)


def _emissions(key: str, title: Text, note: Text, kind: Kind, name: Column, treatment: Text, *aliases: str) -> Table:
    printed = (name, c.UNIT, c.like(_AMOUNT, 15), c.SOURCE, c.like(c.TREATMENT, treatment))
    columns = (*printed, c.ALLOCATION, c.WASTE_FACTOR, c.DATA_TYPE)
    rare = c.folded(*c.OWN_FACTOR, c.MODE, c.DISTANCE, c.REMARK)
    return Table(key, Role.ACTIVITIES, title, note, (*columns, *rare), c.ANY_ACTIVITY, aliases=aliases, kind=kind)


AIR = _emissions(
    "air",
    Text("大气排放物", "Emissions to air"),
    Text(
        "制程排放的温室气体和废气。燃料燃烧的二氧化碳已自动计算，不要再填。",
        "Process gases and waste gas. The CO2 from burning fuel is worked out for you: do not enter it.",
    ),
    Kind.WASTE_GAS,
    c.like(ITEM, Text("甲烷", "Methane"), pick=Pick.GASES),
    c.RELEASED,
)
WATER = _emissions(
    "water",
    Text("水体排放物", "Emissions to water"),
    Text("废水及其处理方式。", "Waste water and its treatment."),
    Kind.WASTE_WATER,
    c.like(ITEM, Kind.WASTE_WATER.label, Text("排放的是什么", "What is discharged")),
    c.OUTSOURCED,
)
SOLID_WASTE = _emissions(
    "solid_waste",
    Text("固体废弃物", "Solid waste"),
    Text("边角料等及其处理方式。", "Offcuts and the like, and their treatment."),
    Kind.WASTE,
    WASTE_ITEM,
    c.INCINERATION,
    "固体废物",
)
_RECOVERY = Column(
    "recovery",
    Text("回收率", "Recovery rate"),
    Type.RATE,
    example=90,
    printed=Text("回收率(%)", "Recovery rate (%)"),
)
RECYCLABLES = Table(
    "recyclables",
    Role.ACTIVITIES,
    Text("可回收材料", "Recyclable materials"),
    Text(
        "只在生命末期的表中计回收收益（T/CESA 1360 公式 (1)）。",
        "Earns a credit at end of life only (T/CESA 1360 formula (1)).",
    ),
    (
        c.like(ITEM, Text("废钢", "Steel scrap"), Text("回收的是什么", "What is recovered")),
        *(c.UNIT, c.like(_AMOUNT, 550), _RECOVERY),
        c.text(
            "virgin",
            "替代原生材料",
            "Virgin material replaced",
            Text("用它的因子算收益", "Its factor sets the credit"),
            Text("钢", "Steel"),
            pick=Pick.GOODS,
        ),
        Column(
            "quality",
            Text("质量修正系数", "Quality factor"),
            Type.NUMBER,
            Text("如与原生料的价格比；不填为 1", "Such as its price against virgin material; blank is 1"),
            0.8,
            believable=Believable(0.01, 2, "It is a ratio of recycled to virgin material, not a percentage."),
        ),
        c.SOURCE,
        *c.folded(c.FACTOR_NAME, *c.OWN_FACTOR, c.DATA_TYPE, c.REMARK),
    ),
    c.ANY_ACTIVITY,
    signature=("name", "amount", "virgin"),
    kind=Kind.CREDIT,
)
SECTIONS = (OUTPUTS, INPUTS, ENERGY, AIR, WATER, SOLID_WASTE, RECYCLABLES)


def form_sheet(name: Text, stage: Stage) -> Layout:
    sections = SECTIONS if stage is Stage.END_OF_LIFE else SECTIONS[:-1]
    return Layout(name, (HEAD, *sections), stage=stage)
