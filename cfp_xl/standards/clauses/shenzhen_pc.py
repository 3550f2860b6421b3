"""What the Shenzhen specification for microcomputers asks of a study."""

from cfp_xl.model.terms import DataType, Kind, Stage
from cfp_xl.model.text import Text
from cfp_xl.model.workbook import clauses as kinds
from cfp_xl.model.workbook.clauses import Case, Check, CutOffRule, Data, Fields, Limit, Process
from cfp_xl.standards.clauses import common
from cfp_xl.standards.clauses.common import shall, should, vital

# 5.2.2.2
_OUTSIDE = ("软件开发", "系统开发", "软件研发", "software development", "system development")

CUT_OFF = CutOffRule(
    "5.3",
    Text(
        "舍去的单项小于总排放估测值的 1%，累计不超过 5%，并有书面记录；有毒有害物质不得舍去。",
        "Each item left out is under 1% of the estimated emissions, all together are at most 5%, and all are "
        "recorded. Nothing toxic or hazardous may be left out.",
    ),
    emissions=Limit(each_included=False),
    bars_hazardous=True,
    exempt=_OUTSIDE,
)

_UNIT = Text(
    "请确认它是 1 台计算机连同附件和包装，并写明了屏幕尺寸。",
    "Confirm that it is one computer with accessories and packaging, and that the screen size is given.",
)
_METERS = Text("纳入装配、检测和包装，不计软件开发", "Assembly, tests and packing count; software development does not")
_SERIES = Text(
    "系列产品偏差不超过 ±5%，通报平均值（见汇总表）", "A series lies within ±5% and declares its mean (see the summary)"
)
_REPORT = Text(
    "请确认报告和声明符合 SZDB/Z 166，并解释了取舍对结果的影响。",
    "Confirm that the report and any declaration follow SZDB/Z 166, and explain the effect of the cut-off.",
)
_REQUIRED = (
    *(Process.GOODS, Process.PACKAGING, Process.INBOUND, Process.WATER, Process.ENERGY),
    *(Process.DELIVERY, Process.USE_ENERGY, Process.DISPOSAL),
)

CHECKLIST = (
    shall("1, 4", Fields(("product_type", "model", "functional_unit", "specification"), _UNIT)),
    should("5.1", kinds.Boundary((tuple(Stage),))),
    shall("5.2", kinds.Covers(_REQUIRED)),
    shall("5.2.2", kinds.Excludes(_OUTSIDE, _METERS), Stage.MANUFACTURING),
    shall("5.3", Check.CUT_OFF),
    *common.validation("6.1.2 c)"),
    shall("6.1.2 d)", kinds.DataPeriod(recent=True)),
    shall("6.1.2 e)", Check.SOURCES),
    shall("6.1.2 e)", Check.SECONDARY_REASON),
    should("6.2.2", Check.STAND_INS),
    should("6.2.3", Check.ROUTES, Stage.DISTRIBUTION),
    shall("6.3.1.1 a)", Check.MAIN_PARTS, Stage.RAW_MATERIALS),
    shall("6.3.1.1 b)", kinds.DataTypes((Data.INBOUND,), DataType.PRIMARY)),
    shall("6.3.2.1", kinds.DataTypes((Data.INPUTS, Data.FACTORY), DataType.PRIMARY)),
    vital("6.3.2", Check.OWN_POWER),
    shall("6.3.3.1", kinds.DataTypes((Data.DELIVERY,), DataType.PRIMARY)),
    shall("6.3.4.2 d)", kinds.LocalFactor(Kind.ELECTRICITY, Stage.USE), Stage.USE),
    shall("6.3.4.3", Check.STATES_ONLY, Stage.USE),
    shall("6.3.4.4, 6.3.4.5", Check.OWN_SCENARIO, Stage.USE),
    should("6.3.5", common.DISPOSAL_EVIDENCE, Stage.END_OF_LIFE),
    shall("7.1", Check.ALLOCATION_BASIS, Case.ALLOCATED),
    shall("7.2", common.SUMMED),
    shall("8.1, 8.2", Fields(("producer", "product"), _REPORT)),
    shall("8.3", kinds.Judge(_SERIES), Case.SERIES),
)
