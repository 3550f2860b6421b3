"""The wording of the result workbook's main sheets."""

from cfp_xl.model.text import Text

STAMP = Text("计算结果", "result")
KGCO2E = "kgCO2e"
SEMICOLON = Text("；", "; ")

OVERVIEW_SHEET = Text("结果", "Result")
TITLE = Text("产品碳足迹核算结果", "Product carbon footprint")
PRODUCT, PRODUCER = Text("产品", "Product"), Text("生产者", "Producer")
STANDARD, PERIOD = Text("依据标准", "Standard"), Text("统计周期", "Data period")
UNIT, BOUNDARY = Text("功能单位或声明单位", "Functional or declared unit"), Text("系统边界", "System boundary")
NOT_GIVEN = Text("未填写", "Not given")
FOOTPRINT = Text("产品碳足迹", "Carbon footprint")
PER_LITRE = Text("每升有效容积", "Per usable litre")
PER_LITRE_UNIT = Text("kgCO2e/L（有效容积 {litres} L）", "kgCO2e/L (usable volume {litres} L)")
UNROUNDED_TOTAL = Text("未舍入的总量", "Total, unrounded")
BY_COUNT = Text("改按产量分配时", "If allocated by count")
BY_COUNT_UNIT = Text("kgCO2e（{clause}）", "kgCO2e ({clause})")
STAGE, SHARE, TOTAL = Text("生命周期阶段", "Life-cycle stage"), Text("占比", "Share"), Text("合计", "Total")
REPORTED, UNROUNDED = Text("碳足迹\nkgCO2e", "Footprint\nkgCO2e"), Text("未舍入值\nkgCO2e", "Unrounded\nkgCO2e")
STAGE_PIE = Text("各阶段占比", "Share by stage")
STAGE_BARS = Text("各阶段碳足迹（kgCO2e）", "Footprint by stage (kgCO2e)")
EMITTING_PIE = Text("排放的构成（不含负值）", "Emissions without credits")
NEGATIVE = Text(
    "“{names}”是负值（回收收益），不能画成扇形，所以只出现在条形图里；饼图的百分比只在正值之间计算。",
    "Negative, through a recycling credit: {names}. "
    "That cannot be a slice, so only the bar chart shows it, and the pie's percentages are of the positive values "
    "alone.",
)
NOTHING_TO_DRAW = Text("排放为 0，没有可画的图。", "The emissions are 0, so there is no chart.")
LARGEST = Text("贡献最大的数据项", "Largest contributors")
ITEM = Text("数据项", "Data item")
QUALITY = Text("数据质量 DQR", "Data quality (DQR)")
UNCERTAINTY = Text("不确定性", "Uncertainty")
INTERVAL = Text("95% 区间为 {low} 至 {high} kgCO2e", "95% interval: {low} to {high} kgCO2e")
CONFORMITY = Text("符合性", "Conformity")
VERDICT_COUNT = Text("{verdict} {count} 条", "{verdict}: {count}")
OPEN_CLAUSE = Text("{clause} {subject}", "{clause} {subject}")
OPEN_CLAUSES = Text("先处理：{clauses}", "First: {clauses}")
FOOTER = Text(
    "由 cfp-xl {version} 算出。各阶段四舍五入到两位小数，总量是它们的和。本结果不是认证。"
    "本工作簿含物料清单和供应商等内部数据；发给客户请用客户版。",
    "Computed by cfp-xl {version}. Each stage is rounded half-up to two decimals, and the total is their sum. "
    "This is no certification. This workbook holds the bill of materials and the suppliers; send a client the client "
    "copy instead.",
)
IN_DOUBT = Text(
    "{count} 处数据存疑，下面的结果可能不对。请改正，或在“待回答”里回答后再算一次。",
    "Figures in doubt: {count}. The result below may be wrong. Correct them, or answer in the list of questions.",
)
WARNINGS = Text(
    "还有 {count} 件事要处理，不影响上面的结果。", "Things to see to, which leave the result as it is: {count}."
)
MORE_FINDINGS = Text("其余的见“计算依据”。", "The rest are on the Basis sheet.")
CHANGED = Text(
    "各阶段的数字被改过，只有合计和图跟着变。请改输入文件，再算一次。",
    "A stage was edited, and only totals and charts follow. Correct the input and run again.",
)

STAGE_SHEET = Text("结果-{stage}", "Result - {stage}")
STAGE_TITLE = Text("{stage}阶段", "{stage}")
STAGE_NOTE = Text(
    "每一行：活动数据 × 排放因子 × GWP，按“{unit}”计。[ ] 里是因子来源的编号，见“计算依据”。要更正数据，请改输入文件。",
    'Each line is amount × factor × GWP, for "{unit}". The number in [ ] is the factor\'s source on the Basis sheet. '
    "To correct data, change the input file.",
)
OTHER_ITEMS = Text("其余 {count} 项", "{count} others")
OTHER_CREDITS = Text("其余 {count} 项收益", "{count} other credits")
STAGE_TOTAL = Text("本阶段合计", "Stage total")
ITEM_PIE = Text("本阶段的构成", "Breakdown of the stage")
ITEM_BARS = Text("排放与收益（kgCO2e）", "Emissions and credits (kgCO2e)")
RANK = Text("排名", "Rank")
AMOUNT, FACTOR = Text("活动数据", "Amount"), Text("排放因子\nkg/单位", "Factor\nkg a unit")
GWP_SET, AMOUNT_FROM = Text("GWP", "GWP"), Text("数量的来源", "Amount from")
LINE_COLUMNS = (
    (RANK, 5),
    (ITEM, 19),
    (Text("说明", "Detail"), 16),
    (AMOUNT, 12),
    (Text("单位", "Unit"), 6),
    (FACTOR, 11),
    (GWP_SET, 6),
    (REPORTED, 12),
    (Text("所用因子", "Factor used"), 18),
    (AMOUNT_FROM, 20),
    (Text("计算过程", "Working"), 50),
)
AS_WRITTEN = Text("计算时的值", "As calculated")
ESTIMATED = Text("估算", "Estimated")
CAVEAT = Text("注意：{caveat}", "Note: {caveat}")

DQR_SHEET = Text("DQR", "DQR")
DQR_TITLE = Text("整体数据质量评价（GB/T 46041-2025 附录 A）", "Data quality rating (GB/T 46041-2025 annex A)")
DQR_HOW = Text(
    "在黄色格子里选分：1 非常好，2 好，3 中等，4 差，5 非常差，0 不适用。前六项空着按 3 计，M、RE 空着不计。"
    "评分要再算一次才计入：把它抄到输入文件的“数据质量”表，或保存本文件、用它代替输入文件。",
    "Pick scores in the yellow cells: 1 very good, 2 good, 3 fair, 4 poor, 5 very poor, 0 not applicable. "
    "A blank counts 3, except for M and RE, which are then left out. "
    "Scores count from the next run: copy them to the input's Data quality sheet, or save this file and run it.",
)
DQR_NOTES = {
    1: Text(
        "适用附录 A 注 1：第一名的占比已超过 80%，只给它评分，其余各项按 3 计。",
        "Annex A, note 1 applies: the first item alone is above 80%, so it is scored and all others count 3.",
    ),
    2: Text(
        "适用附录 A 注 2：前 {count} 项累计超过 80%，给它们评分，其余各项按 3 计。",
        "Annex A, note 2 applies: the first {count} items together pass 80%, so they are scored and all others count "
        "3.",
    ),
    3: Text(
        "适用附录 A 注 3：前 8 项累计未超过 80%，只给它们评分，其余各项按 3 计。",
        "Annex A, note 3 applies: the first eight items do not pass 80%, so they are scored and all others count 3.",
    ),
}
DQR_STAGE = Text("阶段", "Stage")
WEIGHT, CUMULATIVE = Text("贡献占比", "Weight"), Text("累计", "Cumulative")
ITEM_DQR = Text("单项 DQR\n公式 (A.1)", "Item DQR\nformula (A.1)")
INDICATOR = Text("{key}\n{name}", "{key}\n{name}")
PROPOSED = Text("{key} {points} 分：{reason}", "{key} scores {points}: {reason}")
SCORE_HINT = Text("1 非常好 … 5 非常差，0 不适用", "1 very good … 5 very poor, 0 not applicable")
OVERALL, GRADE, STATUS = Text("整体 DQR", "Overall DQR"), Text("数据质量水平", "Grade"), Text("状态", "Status")
PROVISIONAL, COMPLETE = (
    Text("暂定：还有未评分的指标", "provisional, as some scores are blank"),
    Text("已评完", "fully scored"),
)
RESERVE = Text(
    "以前在这里评过分、本次不在前列的数据项（按 3 计，评分保留备用）",
    "Scored here before and not at the top now (they count 3; the scores are kept)",
)
DQR_METHOD = (
    Text(
        "附录 A 没有规定各数据项怎样合成。这里按贡献的绝对值加权平均；等级按未舍入的值判定，含上限。",
        "Annex A does not say how items combine. Here each weighs as its absolute contribution, and the unrounded "
        "value is graded, upper limits included.",
    ),
    Text(
        "表 A.3：≤1.6 非常好，≤2.0 好，≤3.0 中等，≤4.0 差，>4.0 非常差。",
        "Table A.3: ≤1.6 very good, ≤2.0 good, ≤3.0 fair, ≤4.0 poor, >4.0 very poor.",
    ),
    Text(
        "表 A.1：P 按相对标准偏差，<10% 为 1，≤20% 为 2，≤30% 为 3，≤50% 为 4，其余为 5；"
        "C 按覆盖率，>95% 为 1，≥85% 为 2，≥75% 为 3，≥50% 为 4，其余为 5。",
        "Table A.1: P by relative standard deviation is 1 under 10%, 2 up to 20%, 3 to 30%, 4 to 50%, else 5. "
        "C by coverage is 1 over 95%, 2 from 85%, 3 from 75%, 4 from 50%, else 5.",
    ),
)

BASIS_SHEET = Text("计算依据", "Basis")
PROGRAM = Text("程序版本", "Program version")
GWP_SET_VALUE = Text("IPCC {report}，100 年；{table}", "IPCC {report}, 100 years; {table}")
GRID_YEAR, EDITION = Text("电力因子年份", "Grid factor year"), Text("因子库版本", "Library edition")
GRID_VALUE = Text(
    "{year}（全国电力碳足迹因子 {value} kgCO2e/kWh）",
    "{year} (national electricity footprint factor, {value} kgCO2e/kWh)",
)
OWN_GRID = Text(
    "不适用：缺省电力因子为 {value} kgCO2/kWh（{source}）",
    "Does not apply: the default grid factor is {value} kgCO2/kWh ({source})",
)
COPIES = Text("输入表的副本", "Copies of the inputs")
COPIES_VALUE = Text(
    "隐藏在本工作簿里，单元格位置不变：右键点任一工作表标签，选“取消隐藏”。有了它们，本文件可以单独再算一次。",
    "Hidden in this workbook, each cell at its own address: right-click a sheet's tab and choose Unhide. "
    "With them, this file can be computed again alone.",
)
HIDDEN_INPUT = Text("原文件里就隐藏的工作表", "Hidden in the original too")
GWP_OF, GAS_VALUE = Text("{gas} 的 GWP", "GWP of {gas}"), Text("{value}（{source}）", "{value} ({source})")
ALLOCATION = Text("分配：{name}", "Allocation: {name}")
ALLOCATION_VALUE = Text(
    "一台分得总量的 {share}：总量 {working}。按产量分配则为 {by_count}。",
    "One product takes {share} of the total: total {working}. By count it would take {by_count}.",
)
FILES = Text("输入文件及其 SHA-256", "Input files, with their SHA-256")
SOURCES = Text("因子的来源", "Sources of the factors")
SOURCE_COLUMNS = (Text("编号和因子", "Number and factor"), Text("计算条款", "Clause"), Text("来源", "Source"))
SAME_AS = Text("同 [{number}]", "As [{number}]")
FINDINGS = Text("程序的记录", "What the program noticed")
FINDING_COLUMNS = (Text("位置", "Cell"), Text("级别", "Kind"), Text("内容", "Finding"))
AND_MORE = Text("{places}，另有 {count} 处", "{places} and {count} more")
CONFIRMED, REASON = Text("已确认", "Confirmed"), Text("{doubt} 确认理由：{reason}", "{doubt} Reason given: {reason}")

CLAUSE_COLUMNS = (
    Text("条款和要求", "Clause"),
    Text("程度", "Force"),
    Text("判定", "Verdict"),
    Text("依据", "Evidence"),
)
TO_DO = Text("怎么办：{action}", "To do: {action}")

BALANCE = Text("质量平衡（kg）", "Mass balance (kg)")
BALANCE_COLUMNS = (
    Text("去向", "Where it goes"),
    Text("按清单", "By the bill"),
    Text("称重或台账", "Weighed or reported"),
)
IN_PRODUCT, IN_PACKAGING = Text("产品", "Product"), Text("包装", "Packaging")
SCRAP, BOUGHT = Text("损耗：返还料和废弃物", "Scrap: returned or wasted"), Text("投入合计", "All that is bought")
MASS_ESTIMATED = Text(
    "投入里有 {mass} kg 是估算的；按净重和毛重补足的部分，不能用来印证平衡。",
    "{mass} kg of it is estimated. What was made up from the net and gross mass cannot bear the balance out.",
)
UNWEIGHED = Text("没有质量、不在上表里的：{names}", "Without a mass, and so not in these sums: {names}")
LEFT_OUT, UNKNOWN = Text("已知没有计入的", "Known to be left out"), Text("不明", "Unknown")
LEFT_OUT_COLUMNS = (Text("内容", "What"), Text("项数", "Items"), Text("约为总量的", "Likely size, of the total"))
