"""The cut-off check and its sheet."""

from cfp_xl.model.text import Text

RULE = Text("{clause}：{wording}", "{clause}: {wording}")
NAMED = Text("“{name}”{breach}", '"{name}" {breach}')
UNDER = Text("须小于 {limit}", "it must be under {limit}")
AT_MOST = Text("不得超过 {limit}", "the limit is {limit}")
EMISSIONS_TOO_LARGE = Text("占排放的 {share}（{limit}）", "is {share} of the emissions ({limit})")
MASS_TOO_LARGE = Text("占质量的 {share}（{limit}）", "is {share} of the mass ({limit})")
EITHER_TOO_LARGE = Text("占 {share}，没有估算的按质量计（{limit}）", "is {share}, by mass if not estimated ({limit})")
BARRED = Text("含{substance}，不得舍去", "holds {substance}, which may not be left out")
ENERGY = Text("是能源，不得舍去", "is energy, which may not be left out")
HAZARDOUS = Text("有毒有害，不得舍去", "is hazardous, and may not be left out")
NO_ESTIMATE = Text("没有填“估算排放”，无法判断", "has no Estimated emissions, so it cannot be judged")
NO_MASS = Text("没有填“质量”，无法判断", "has no Mass, so it cannot be judged")
NO_FIGURE = Text("没有填“估算排放”或“质量”，无法判断", "has no Estimated emissions or Mass, so it cannot be judged")
NO_MASS_BASE = Text("要按质量判断，但没有填“产品净重”", "is judged by mass, but Net mass is blank")
NO_EMISSION_BASE = Text("无法判断，因为排放总量不大于 0", "cannot be judged, as the emissions in all are not above 0")

SHEET = Text("取舍检查", "Cut-off check")
CONFORMS = Text("结论：所列的舍去项符合取舍准则。", "The items listed as left out keep to the cut-off rule.")
BREACHED = Text("结论：不符合取舍准则。", "The cut-off rule is not met.")
NOTHING_OMITTED = Text("没有列出任何舍去项。", "Nothing is listed as left out.")
OMITTED = Text("舍去的项目（同类物料合计）", "Items left out, with like parts summed")
COLUMNS = (
    Text("名称", "Name"),
    Text("估算排放 (kgCO2e)", "Estimate (kgCO2e)"),
    Text("排放占比", "Share of emissions"),
    Text("质量 (kg)", "Mass (kg)"),
    Text("质量占比", "Share of mass"),
    Text("判定", "Verdict"),
    Text("说明", "Remarks"),
)
GROUP = Text("{name}（{members}）", "{name} ({members})")
EXEMPT = Text("标准允许不计，不受限值约束", "The standard leaves it out at any size")
TOTAL = Text("合计", "Total")
SUM_WITHIN = Text("合计没有超过限值", "The sum is within its limit")
SUM_UNKNOWN = Text("有的项目缺数字或依据，合计无法判断", "Figures or grounds are missing, so the sum cannot be judged")
EMISSION_BASE = Text(
    "排放占比的分母：{stages}的排放加上舍去项的估算值，共 {value} kgCO2e。",
    "Emission shares are of {value} kgCO2e: the emissions of {stages}, plus the estimates.",
)
MASS_BASE = Text("质量占比的分母：产品净重 {value} kg。", "Mass shares are of the product's net mass, {value} kg.")
PARTS_BASE = Text("质量占比的分母：部件清单合计 {value} kg。", "Mass shares are of the parts list's sum, {value} kg.")
PARTS = Text("部件清单及质量比例", "Parts and their shares of the mass")
PART_COLUMNS = (
    Text("部件名称", "Part name"),
    Text("编号", "No."),
    Text("数量", "Amount"),
    Text("质量 (kg)", "Mass (kg)"),
    Text("质量比例", "Share of mass"),
    Text("是否舍弃", "Left out"),
    Text("同类物料", "Like parts"),
)
DROPPED_TOTAL = Text("其中舍弃", "Of which left out")

MAY_HOLD = Text("可能含{substance}，却没有填“所含物质”", "may hold {substance}, and Contains is blank")
MAY_BE_HAZARDOUS = Text("可能有毒有害，却没有填“有毒有害”", "may be hazardous, and nothing says that it is not")
UNDERSTATED = Text("估算排放小得不可信，又无法按质量判断", "has too small an estimate, and cannot be judged by mass")
UNDERSTATED_AND_HEAVY = Text("估算小得不可信的占质量的 {share}", "has too small an estimate for {share} of the mass")
UNPROVEN = Text(
    "结论：所填的数字在限值内，但依据不足，不能声明符合取舍准则。",
    "The figures entered are within the limits, but nothing bears them out, so conformity is not claimed.",
)
