"""The wording of the plan of measures."""

from cfp_xl.model.text import Text

SHEET = Text("减排计划", "Plan")
SUBJECT, TARGET_SUBJECT = Text("减排措施", "Measure"), Text("减排目标", "Reduction target")
COLON, SEMICOLON = Text("：", ": "), Text("；", "; ")
ASK = Text(
    "要向客户承诺这项措施{extent}吗？承诺就填完成年份；可以接着写幅度和型号，如“2028 30% 限 A1、A2”。现在：{now}。",
    "Will you commit to this measure{extent} before your clients? If so, give the year. You may add an extent and "
    'models: "2028 30% only A1, A2". At present: {now}.',
)
ASK_TARGET = Text(
    "想把碳足迹降低多少？汇总的“减排计划”会列出需要哪些措施。客户看不到目标。现在：{now}。",
    "By how much do you want to cut the footprint? The summary's Plan will say what it takes. "
    "No client sees the target. At present: {now}.",
)
NOT_SET = Text("未填", "not set")
HOW_TO = Text(
    "目标和承诺都在“待回答”的最后几行填。客户只会看到承诺了的措施的名称、年份和减排比例。"
    "自己的措施可写在工作簿的“情景”表里（看不到它时，右键点任一工作表标签，选“取消隐藏”）。",
    "Give your target and commitments in the last rows of the list of questions. A client sees only the name, year "
    "and percentage saved of what you commit to. Add measures of your own in the workbook's Scenarios table "
    "(if it is hidden, right-click a sheet's tab and choose Unhide).",
)
YEAR = Text("全年产量（tCO2e）", "The year's output (tCO2e)")
ONE = Text("减排计划（kgCO2e）", "A plan of measures (kgCO2e)")
MODEL = Text("{name}（kgCO2e）", "{name} (kgCO2e)")
COLUMNS = (
    Text("措施", "Measure"),
    Text("怎么做", "What to do"),
    Text("单独可减少", "Saves alone"),
    Text("占总量", "Of the total"),
    Text("承诺年份", "Committed by"),
)
ALL_TOGETHER, COMMITTED = Text("全部一起做", "All together"), Text("已承诺的一起做", "Those committed to, together")
NO_SUM = Text("一起重算的结果；各项可能互相影响，不是简单相加", "Computed together, not summed: they may overlap")
TOO_LARGE = Text("行数太多，只计算已承诺的措施。", "With this many rows, only the measures committed to are computed.")
MET = Text(
    "已承诺的措施减排 {share}，达到 {target} 的目标。",
    "Your commitments save {share}, and meet the target of {target}.",
)
IT_TAKES = Text(
    "要达到 {target} 的目标，还需要：{measures}。合计至少减排 {share}。",
    "To reach the target of {target}, add: {measures}. That saves at least {share} in all.",
)
OUT_OF_REACH = Text(
    "全部做完减排 {share}，达不到 {target} 的目标。请加大幅度，或加上自己的措施。",
    "All of these save {share}, short of the target of {target}. Raise their extent, or add measures of your own.",
)
IN_MODELS = Text("用于 {models}{extent}", "For {models}{extent}")
EXTENT = Text("（幅度 {extent}）", " (by {extent})")

ON = Text("{names}：{action}", "{names}: {action}")
FROM_TO = Text("{name} {old} → {new}", "{name} {old} → {new}")
RECYCLED = Text(
    "再生含量提高到 {extent}。须先确认性能和安规。",
    "raise the recycled content to {extent}. Check performance and safety first.",
)
GREEN_POWER = Text(
    "{extent} 改用自发、直供或合同的光伏电力。单独购买绿证不算。",
    "take {extent} from your own, direct-line or contracted solar power. Certificates bought alone do not count.",
)
PACKAGING = Text("减重 {extent}，毛重随之减轻。", "make it {extent} lighter, and the gross mass with it.")
SEA = Text(
    "改为海运。按相同里程计，实际航程通常更长。",
    "ship by sea. The distance is kept, though a sea route is often longer.",
)
RAIL = Text(
    "{distance} km 及以上的改走铁路。按相同里程计，未计两端接驳。",
    "move hauls of {distance} km or more to rail, over the same distance and with no transfers.",
)
STANDBY = Text("{changes}。", "{changes}.")
EFFICIENCY = Text("功能和输出不变：{changes}。", "For the same function and output: {changes}.")
SUPPLIERS = Text(
    "供应商把碳足迹降低 {extent}；同一物料另有更低的供应商时，向它看齐。",
    "each supplier cuts its footprint by {extent}, or to that of the part's best supplier if lower.",
)
MAIN_PARTS = Text(
    "改用碳足迹低 {extent} 的。现在的数不是供应商自己的，请先向供应商要数据。",
    "buy one whose footprint is {extent} lower. Today's figure is not the supplier's own, so ask for that first.",
)
SCRAP = Text("损耗率降低 {extent}。", "cut the scrap rate by {extent}.")
