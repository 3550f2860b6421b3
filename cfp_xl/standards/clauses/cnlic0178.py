"""What T/CNLIC 0178-2024 asks of a study."""

from cfp_xl.model.terms import DataType, Kind, Stage
from cfp_xl.model.text import Text
from cfp_xl.model.workbook import clauses as kinds
from cfp_xl.model.workbook.clauses import Case, Check, CutOffRule, Data, Fields, Limit, Process
from cfp_xl.standards.clauses import common
from cfp_xl.standards.clauses.common import shall, should, vital

# 5.3.1
_OUTSIDE = (
    *("基础照明", "厂区照明", "采暖", "供暖", "保洁", "通勤", "班车", "食堂", "宿舍", "办公", "行政", "研发", "实验室"),
    *("市场部", "设备维护", "设备维修", "厂房建设", "厂房维护", "general lighting", "space heating", "commuting"),
    *("canteen", "dormitory", "office", "r&d", "laboratory", "marketing", "plant maintenance"),
)

CUT_OFF = CutOffRule(
    "5.3.2",
    Text(
        "舍去的单项不超过原材料获取和产品制造两个阶段排放的 1%，合计不超过 5%；"
        "舍去的原材料、零部件还须单项不超过产品质量的 1%，合计不超过 5%。",
        "Each item left out is at most 1%, and all together at most 5%, of the emissions of raw materials and "
        "manufacturing. Materials and parts must also keep to 1% each and 5% in all of the product's mass.",
    ),
    emissions=Limit(),
    mass=Limit(),
    against_gate=True,
    exempt=_OUTSIDE,
)

_SPECIFICATION = Text(
    "请确认其中有加热方式、控制方式、搁架和辅助功能。",
    "Confirm that they give the heating, the control, the racks and any extras.",
)
_SHIFTED = Text(
    "请确认局限性里说明了未量化的阶段有无排放转移的风险。",
    "Confirm that Limitations says whether emissions could shift to the stages left out.",
)
_METERS = Text(
    "不计基础照明、采暖、员工、办公、研发和设备维护",
    "General lighting, heating, staff, offices, R&D and upkeep are left out",
)
_WEIGHTED = Text("多个供应商按供应比例加权", "Suppliers are weighted by their shares")
_TRACKING = Text("绩效追踪和比较用相同的单位、边界和方法", "Tracking and comparison share unit, boundary and method")
_BIOGENIC = Text("生物碳单独记录，不计入结果", "Biogenic carbon is recorded apart from the result")
_REPORT = Fields(
    (("issuer", "producer"), "report_number", "report_date", "product", "model", "function", "period"),
    Text(
        "请说明价值选择、地理和时间边界，以及电力的处理。",
        "Explain value choices, place, time and how power is treated.",
    ),
)
_DECLARATION = Text(
    "声明写明声明方、周期、产品、标准、功能单位、阶段、取舍项、背景数据和结果",
    "A declaration gives the issuer, period, product, standard, unit, stages, cut-offs, background data and result",
)

CHECKLIST = (
    shall("1", Check.OVEN_SCOPE),
    shall("4", common.PURPOSE),
    shall("5.1", Fields(("product_type", "net_mass", "gross_mass", "volume", "specification"), _SPECIFICATION)),
    shall("5.2", common.FUNCTIONAL_UNIT),
    shall("5.2", Check.OWN_LIFE, Stage.USE),
    shall("5.3.1, A", Fields(("limitations",), _SHIFTED), Case.PARTIAL),
    should("5.3.1", kinds.Excludes(_OUTSIDE, _METERS), Stage.MANUFACTURING),
    shall("5.3.2", Check.CUT_OFF),
    shall("5.4.1", Check.TOP_PROCESSES),
    shall("5.4.1", Check.SECONDARY_REASON),
    shall("5.4.1, 9.3 d)", Check.SOURCES),
    should("5.4.2 a)", kinds.DataPeriod(recent=True)),
    should("5.4.2 a)", kinds.DataPeriod(1, excusable=False)),
    shall("6.1.1.2", kinds.DataTypes((Data.INPUTS,), DataType.PRIMARY, excusable=False)),
    should("6.1.1.2", kinds.Computed(_WEIGHTED), Case.SEVERAL_SUPPLIERS),
    should("6.1.1.2", Check.STAND_INS),
    shall("5.4.1, 6.1.1.3", kinds.DataTypes((Data.FACTORY,), DataType.SITE, excusable=False)),
    shall("6.1.1.4", kinds.DataTypes((Data.DELIVERY,), DataType.PRIMARY, excusable=False)),
    shall("6.1.1.6", kinds.DataTypes((Data.END_OF_LIFE,), DataType.PRIMARY)),
    *common.validation("6.1.2"),
    shall("6.2.1 c)", Check.ALLOCATION_SENSITIVITY, Case.ALLOCATED),
    shall("6.2.2", Check.ALLOCATION_BASIS, Case.ALLOCATED),
    shall("6.3, 9.3 i)", kinds.Judge(_TRACKING)),
    shall("6.4.1", kinds.Computed(_BIOGENIC), Case.BIOGENIC_CARBON),
    shall("6.4.2", Check.OWN_POWER),
    shall("7.1–7.6", common.SUMMED),
    vital("7.2", kinds.Covers((Process.INBOUND,))),
    shall("7.2, 7.3", Check.WHOLE_FACTORS),
    shall("7.3.1, D", Check.GWP),
    should("7.3.2", Check.MEASURED_FUEL, Kind.FUEL),
    shall("7.3.4, 7.5, E", Check.NATIONAL_GRID),
    should("7.3.5, B.4", Check.WASTE_FREIGHT),
    vital("7.4, 7.6", kinds.Covers((Process.DELIVERY, Process.COLLECTION, Process.DISPOSAL))),
    shall("8", common.ANALYSED),
    shall("8", common.INTERPRETED),
    shall("8, 9.3 c) 5)", Check.SCENARIOS),
    shall("9.2", Check.APART),
    shall("9.3, F", _REPORT),
    shall("11", kinds.Judge(_DECLARATION)),
    shall("C.1, C.2", Check.USE_MODEL, Stage.USE),
)
