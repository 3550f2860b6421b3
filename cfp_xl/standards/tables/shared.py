"""The tables that any workbook may have besides its activities: factors, allocation, data quality and cut-off."""

from dataclasses import replace

from cfp_xl.model.terms import Answer, Carbon, Kind
from cfp_xl.model.text import Text, join
from cfp_xl.model.workbook.keys import INDICATORS, OPTIONAL_INDICATORS, Key
from cfp_xl.model.workbook.tables import Column, Pick, Role, Table, Type, sheet_of
from cfp_xl.standards.tables import columns as c
from cfp_xl.standards.tables.confirmations import CONFIRMATIONS
from cfp_xl.standards.tables.scenarios import SCENARIOS

FACTORS = Table(
    "factors",
    Role.FACTORS,
    Text("排放因子", "Emission factors"),
    Text(
        "因子库里没有的，或您有更合适的因子，填在这里。名称与其他表里的一致就会用上。废弃物写“名称 处理方式”。",
        "Factors that the library lacks, or better ones of your own. A row of the same name elsewhere uses it. "
        "For waste, write the name and then the treatment.",
    ),
    (
        c.like(
            c.NAME,
            Text("显示屏", "Display"),
            Text("与用到它的那一行相同", "As in the row that uses it"),
            aliases=("次级数据名称", "Secondary data name", "因子名称", "排放因子名称", "排放因子", *c.NAME.aliases),
        ),
        replace(c.FACTOR_VALUE.called("数值", "Value"), required=True),
        c.FACTOR_UNIT.called("单位", "Unit"),
        c.text("gas", "温室气体", "Gas", Text("已是 CO2e 就不填", "Blank for CO2e"), pick=Pick.GASES),
        c.like(
            c.FACTOR_COVERAGE.called("边界", "Boundary"), "", Text("燃料选上游或燃烧", "Fuel: Upstream or Combustion")
        ),
        c.choice("origin", "碳来源", "Carbon origin", Carbon, Text("不填就是化石", "Blank is fossil")),
        c.like(c.SOURCE, Text("供应商碳足迹报告", "Supplier's footprint report")),
        c.text("year", "时间代表性", "Time coverage", example="2024"),
        c.text("region", "地理代表性", "Geography", example=Text("中国", "China")),
        c.text("technology", "技术代表性", "Technology", example=Text("行业平均", "Sector average")),
        c.REMARK.fold(),
    ),
    (c.SERIAL, c.DATA_TYPE),
    aliases=("次级数据", "Secondary data", "因子", "Factors"),
    signature=("name", "factor_value", "factor_unit"),
)

ALLOCATION = Table(
    "allocation",
    Role.ALLOCATION,
    Text("分配", "Allocation"),
    Text(
        "几种产品共用一块电表或一条生产线时才填。把共用的每种产品各列一行，再在用量那一行的“分配”列写上分配组。",
        "Only where products share a meter or a line. List each of them, then name the group in the Allocation "
        "column of the shared row.",
    ),
    (
        c.text("group", "分配组", "Allocation group", example=c.ALLOCATION.example, required=True),
        Column(
            "name", Text("产品", "Product"), Type.CODE, example="R-200", aliases=("产品型号", "产品名称"), required=True
        ),
        Column(
            "output", Text("产量", "Output"), Type.QUANTITY, Text("统计期内的", "In the period"), 36900, required=True
        ),
        Column(
            "parameter",
            Text("分配参数", "Allocation parameter"),
            Type.NUMBER,
            Text("一台的质量、工时或价格；都不填即按产量", "Mass, hours or price of one; all blank goes by count"),
            0.42,
            positive=True,
        ),
        c.text(
            "reason",
            "分配依据",
            "Allocation basis",
            Text("分配参数是什么", "What the parameter is"),
            options=(Text("产量", "Count"), Text("质量", "Mass"), Text("工时", "Hours"), Text("价格", "Price")),
        ),
        c.choice(
            "ours", "本产品", "This product", Answer, Text("要核算的那一行选“是”", "Yes on the row being assessed")
        ),
    ),
    (
        Column("net_mass", Text("产品净重", "Net mass"), Type.NUMBER, "", 0.42, "kg", positive=True),
        c.SERIAL,
        c.SOURCE,
        c.REMARK,
    ),
    signature=("group", "name", "output"),
)

INDICATOR_NAMES = {
    "TeR": Text("技术代表性", "Technology"),
    "GR": Text("地理代表性", "Geography"),
    "TiR": Text("时间代表性", "Time"),
    "C": Text("完整性", "Completeness"),
    "P": Text("精度与不确定性", "Precision"),
    "R": Text("数据来源可靠性", "Reliability"),
    "M": Text("一致性", "Consistency"),
    "RE": Text("可再现性", "Reproducibility"),
}
MEASURABLE_INDICATORS = ("C", "P")


def _score(key: Key) -> Column:
    name = INDICATOR_NAMES[key]
    extra = Text("，可不评", "; optional") if key in OPTIONAL_INDICATORS else ""
    if key in MEASURABLE_INDICATORS:
        extra = Text("，也可填百分数", "; or a percentage")
    spellings = tuple(form for word in (name.zh, name.en) for form in (word, f"{word} {key}", f"{key} {word}"))
    return Column(key, Text(key, key), Type.SCORE, join((name, extra), ""), aliases=spellings, options=tuple("123450"))


DATA_ITEM = c.text(
    "name",
    "数据项",
    "Data item",
    Text("物料的名称；它的运输写“名称 运输”", "A row's name; for its transport, add the word transport"),
    Kind.ELECTRICITY.label,
    required=True,
)
# Hidden on a result's DQR sheet: the 数据质量 table's scores when it was written, so that later typing can be told.
SCORES_AS_WRITTEN = c.text("as_written", "写入时的评分", "Scores as written")
QUALITY = Table(
    "quality",
    Role.QUALITY,
    Text("数据质量", "Data quality"),
    Text(
        "可不填：程序会建议评分。1 非常好，2 好，3 中等，4 差，5 非常差，0 不适用。",
        "Optional, since scores are proposed. 1 very good, 2 good, 3 fair, 4 poor, 5 very poor, 0 not applicable.",
    ),
    (DATA_ITEM, replace(c.STAGE, hint=Text("不填即所有阶段", "Blank is every stage")), *map(_score, INDICATORS)),
    (c.SERIAL, c.REMARK, SCORES_AS_WRITTEN),
    signature=("name", "TeR"),
)
# What follows the stamp on a result's DQR sheet, the one written sheet that is read again.
DQR_STAMP = "DQR"

LIKE_PARTS = c.text("like", "同类物料", "Like parts", Text("同名的合计后判断", "One name is judged together"))
CONTENTS = (
    c.text(
        "substances",
        "所含物质",
        "Contains",
        Text("含金、银、铜、制冷剂、稀土等要写明", "Name any gold, silver, copper, refrigerant or rare earth"),
    ),
    c.choice("hazardous", "有毒有害", "Hazardous", Answer),
)
ESTIMATE = Column(
    "estimate",
    Text("估算排放", "Estimated emissions"),
    Type.NUMBER,
    Text("一台产品，粗估即可", "For one product; a rough figure"),
    0.02,
    "kgCO2e",
)
REASON = c.text("reason", "理由", "Reason", example=Text("用量极少", "A tiny amount"))
OMITTED = Table(
    "omitted",
    Role.OMITTED,
    Text("取舍", "Cut-off"),
    Text(
        "没有计入碳足迹的小项记在这里，程序会检查是否符合标准的取舍准则。",
        "Small items left out of the footprint. They are checked against the standard's cut-off rule.",
    ),
    (
        c.like(c.NAME, Text("标签", "Label"), Text("舍去的是什么", "What is left out")),
        c.category(Kind.MATERIAL, Kind.PART, Kind.PACKAGING, Kind.AUXILIARY, Kind.ELECTRICITY, Kind.FUEL, Kind.WASTE),
        *(c.STAGE, ESTIMATE, c.like(c.ROW_MASS, 0.002), LIKE_PARTS, *CONTENTS, REASON),
    ),
    (c.SERIAL, c.SOURCE, c.REMARK),
    signature=("name", "estimate"),
)

# What every standard's template ends with, after its factors.
CLOSING_SHEETS = (
    *map(sheet_of, (ALLOCATION, QUALITY, OMITTED, SCENARIOS)),
    replace(sheet_of(CONFIRMATIONS), rare=True),
)
