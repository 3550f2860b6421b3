"""The outline of each standard's report. The headings are the standards' own."""

from typing import Final

from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Text
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.outline import Collected, Field, Outline, Part, Section
from cfp_xl.model.workbook.outline import Passage as P


def _needed(*keys: Key) -> tuple[Field, ...]:
    return tuple(map(Field, keys))


def _optional(*keys: Key) -> tuple[Field, ...]:
    return tuple(Field(key, required=False) for key in keys)


_TITLE = Text("产品碳足迹报告", "Product carbon footprint report")
_UNIT = (Field("functional_unit", stage=Stage.USE), Field("declared_unit"), P.REFERENCE_FLOW)
_PURPOSE = (*_needed("purpose", "intended_use"), *_optional("audience"))
_PERIOD = (Field("period"), *_optional("period_reason"))
_BASIS: tuple[Part, ...] = (P.BASIS, *_optional("category_rule"))
_SOURCES: tuple[Part, ...] = (P.SOURCES, *_optional("secondary_reason"))
_SCENARIOS: tuple[Part, ...] = (
    P.USE_PATTERN,
    Field("life_evidence", stage=Stage.USE),
    Field("disposal_evidence", stage=Stage.END_OF_LIFE),
    P.SCENARIOS,
)
_LIMITS: tuple[Part, ...] = (P.LIMITS, Field("limitations"))
_ADVICE: tuple[Part, ...] = (P.ADVICE, Field("advice"))
_PRODUCT = (*_needed("product", "model", "function", "specification"), *_optional("series", "product_type"))
_MASSES = _optional("net_mass", "gross_mass", "volume")
_ORGANISATION = (*_needed("producer", "address", "contact", "phone"), *_optional("email", "representative", "profile"))
_ISSUE = (*_optional("client"), *_needed("report_number", "report_date"), *_optional("issuer"))

# What GB/T 46041 and the two associations' forms head alike.
_REPORT = Section("报告信息", "The report", *_ISSUE, P.ASSURANCE)
_BOUNDS = Section("系统边界", "System boundary", P.BOUNDARY), Section("取舍准则", "Cut-off criteria", P.CUT_OFF)
_STAGES = Section("生命周期各阶段的描述", "The life-cycle stages", P.STAGES, *_SCENARIOS)
_EITHER_UNIT = Section("功能单位或声明单位", "Functional or declared unit", *_UNIT)
_FUNCTIONAL_UNIT = Section("功能单位", "Functional unit", *_UNIT)
_ALLOCATION = Section("分配原则与程序", "Allocation", P.ALLOCATION)
_RECOMMENDATIONS = Section("改进建议", "Recommendations", *_ADVICE)
_CONFORMITY = Section("与标准的符合性", "Conformity with the standard", P.CONFORMITY)

GBT46041 = Outline(
    Text("产品碳足迹量化报告", "Product carbon footprint quantification report"),
    "GB/T 46041-2025 6.2.2",
    (
        Section(
            "基本情况",
            "General",
            Section("组织信息", "The organisation", *_ORGANISATION),
            _REPORT,
            Section("依据的标准", "Standard followed", *_BASIS),
        ),
        Section("目的", "Goal", *_PURPOSE),
        Section(
            "范围", "Scope", Section("产品说明", "The product", *_PRODUCT, *_MASSES), _EITHER_UNIT, *_BOUNDS, _STAGES
        ),
        Section(
            "清单分析",
            "Inventory analysis",
            Section("数据收集信息", "Data collection", *_SOURCES),
            Section("单元过程的定性和定量描述", "Unit processes", P.PROCESSES, P.INVENTORY),
            Section("数据时间边界", "Time boundary of the data", *_PERIOD),
            Section("计算程序", "Calculation procedure", P.CALCULATION, P.IMPACT, P.ELECTRICITY),
            Section("数据质量评价与对缺失数据的处理", "Data quality and missing data", P.QUALITY),
            _ALLOCATION,
        ),
        Section(
            "结果解释",
            "Interpretation",
            Section("产品碳足迹结果", "The carbon footprint", P.RESULT, P.HOT_SPOTS),
            Section("敏感性和不确定性", "Sensitivity and uncertainty", P.UNCERTAINTY),
            Section("假设和局限", "Assumptions and limits", *_LIMITS),
            _RECOMMENDATIONS,
            _CONFORMITY,
        ),
    ),
)


def _association_form(
    *,
    product: tuple[Part, ...],
    unit: Section,
    inventory: Section,
    scope: tuple[Section, ...] = (),
    closing: tuple[Section, ...] = (),
) -> tuple[Section, ...]:
    """T/CESA 1360 annex D and T/CNLIC 0178 annex F print nearly the same form."""
    producer = _needed("producer", "address", "representative", "contact", "phone", "profile")
    return (
        Section(
            "概况",
            "Overview",
            Section("生产者信息", "The producer", *producer),
            Section("产品信息", "The product", *product, P.PICTURE),
            Section("量化方法", "Method", *_BASIS),
            _REPORT,
        ),
        Section("量化目的", "Goal", *_PURPOSE),
        Section("量化范围", "Scope", unit, *_BOUNDS, Section("时间范围", "Time period", *_PERIOD), _STAGES, *scope),
        Section(
            "清单分析",
            "Inventory analysis",
            Section("数据来源说明", "Data sources", *_SOURCES),
            _ALLOCATION,
            inventory,
            Section("数据质量评价", "Data quality", P.QUALITY),
        ),
        Section(
            "影响评价",
            "Impact assessment",
            Section("影响类型和特征化因子选择", "Impact category and characterisation factors", P.IMPACT),
            Section("产品碳足迹结果计算", "Calculation of the footprint", P.CALCULATION, P.APART),
        ),
        Section(
            "结果解释",
            "Interpretation",
            Section("结果说明", "The result", P.RESULT, P.HOT_SPOTS),
            Section("假设和局限性说明", "Assumptions and limits", *_LIMITS),
            _RECOMMENDATIONS,
            Section("敏感性分析和不确定性分析", "Sensitivity and uncertainty", P.UNCERTAINTY),
            Section("电力处理", "Treatment of electricity", P.ELECTRICITY),
            *closing,
            _CONFORMITY,
        ),
    )


CESA1360 = Outline(
    _TITLE,
    Text("T/CESA 1360-2024 附录 D", "T/CESA 1360-2024 annex D"),
    _association_form(
        product=(*_PRODUCT, *_needed("net_mass", "gross_mass"), P.COMPONENTS),
        unit=_EITHER_UNIT,
        inventory=Section("清单结果及计算", "Inventory results and calculation", P.PROCESSES, P.INVENTORY),
    ),
    ("{han}、", "{section}、"),
)

_CARRIED: Final = ("mode", "vehicle", "distance", "source")
_BY_ENERGY: Final = ("carrier", "amount", "unit")
_OVEN_TABLES = (
    Collected(
        Text("原材料数据收集清单（不含外购零部件）", "Raw materials, without bought parts"),
        ("oven_materials", "raw_materials"),
        ("name", "part", "row_mass", "amount", "unit", "supply_share", *_CARRIED),
    ),
    Collected(
        Text("外购零部件的数据收集清单", "Bought parts"),
        ("oven_parts",),
        ("name", "piece_mass", "amount", "factor_value", "supply_share", *_CARRIED),
    ),
    Collected(
        Text("产品制造阶段的能源、资源数据收集清单", "Energy and resources in manufacturing"),
        ("oven_energy",),
        ("process", "name", "amount", "unit", "basis", "allocation", "source"),
    ),
    Collected(
        Text("产品制造阶段的废弃物、污染物处理/处置收集清单", "Waste and pollutants in manufacturing"),
        ("oven_waste",),
        ("category", "name", "amount", "unit", "basis", "allocation", "treatment", "source"),
    ),
    Collected(
        Text("产品分销阶段的数据收集清单", "Distribution"),
        ("oven_distribution", "distribution"),
        ("shipped", "leg", "mode", "vehicle", "route_share", "region", "distance", *_BY_ENERGY, "source"),
    ),
)

CNLIC0178 = Outline(
    _TITLE,
    Text("T/CNLIC 0178-2024 附录 F、9.2 和 9.3", "T/CNLIC 0178-2024 annex F, 9.2 and 9.3"),
    _association_form(
        product=(*_PRODUCT, *_MASSES, *_optional("biogenic_carbon")),
        unit=_FUNCTIONAL_UNIT,
        inventory=Section("清单结果", "Inventory results", *_OVEN_TABLES, P.PROCESSES, P.INVENTORY),
        scope=(Section("排放时间和地理边界", "Timing and geography", P.TIMING),),
        closing=(
            Section("价值选择", "Value choices", P.VALUE_CHOICES),
            Section("绩效追踪说明", "Performance tracking", Field("tracking")),
        ),
    ),
    ("{han}、", "{section}. "),
)

_MANUFACTURER = (*_needed("producer", "address"), *_optional("representative", "profile"))
_PARTS = Collected(Text("部件清单", "Parts list"), ("parts",), ("name", "amount", "row_mass", "like", "dropped"))

DB11_1860 = Outline(
    Text("电子信息产品碳足迹核算报告", "Carbon footprint report of an electronic information product"),
    Text("DB11/T 1860-2021 9.1 和附录 C", "DB11/T 1860-2021 9.1 and annex C"),
    (
        Section(
            "基本信息",
            "Basic information",
            Section("产品基本信息", "The product", *_PRODUCT, *_MASSES),
            Section("制造商基本信息", "The manufacturer", *_MANUFACTURER),
            Section("联系人基本信息", "The contact", *_needed("contact", "phone"), *_optional("email")),
        ),
        Section(
            "概述",
            "Overview",
            Section("核算范围", "Scope", *_BASIS, *_PERIOD, *_optional("purpose", "intended_use", "audience")),
            _FUNCTIONAL_UNIT,
            Section("系统边界", "System boundary", P.BOUNDARY, P.STAGES),
        ),
        Section(
            "数据收集与处理",
            "Data collection and treatment",
            *(P.CUT_OFF, *_SOURCES),
            Section("制造阶段", "Manufacturing", _PARTS, P.ALLOCATION),
            Section("使用阶段", "Use", *_SCENARIOS),
            Section("数据质量", "Data quality", P.QUALITY),
        ),
        Section(
            "核算过程和结果",
            "Calculation and results",
            Section("计算公式", "Formulas", P.CALCULATION, P.IMPACT, P.ELECTRICITY),
            Section("基础数据", "Underlying data", P.PROCESSES, P.INVENTORY),
            Section("核算结果", "Results", P.RESULT),
        ),
        Section(
            "结论和不确定性说明",
            "Conclusions and uncertainty",
            Section("结论与建议", "Conclusions and recommendations", P.HOT_SPOTS, *_ADVICE),
            Section("不确定性说明", "Uncertainty", P.UNCERTAINTY, *_LIMITS),
            Section("其他需要说明的情况", "Other matters", P.ASSURANCE, P.CONFORMITY),
        ),
    ),
    ("{han}、", "{chapter}.{section}  "),
)
