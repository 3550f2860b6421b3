"""The wording of scenarios: what each changed, why one cannot be computed, and their sheet."""

from cfp_xl.model.text import Text

TITLE = Text("各情景与基准的对比", "Scenarios beside the base")
SCENARIO, BASE = Text("情景", "Scenario"), Text("基准", "Base")
TOTAL, DIFFERENCE, RELATIVE = Text("总量", "Total"), Text("比基准", "Against base"), Text("变化率", "Change")
CHANGES = Text("各情景改了什么", "What each scenario changes")
CAUSE = Text("没有算出来（{place}）：{reason}", "Not computed ({place}): {reason}")
REMARK = Text("注意：{text}", "Note: {text}")

UNNAMED = Text("未命名", "Unnamed")
HOME_MARKET = Text("中国大陆", "Mainland China")
CHANGE = Text("{subject}：{old} → {new}{where}", "{subject}: {old} → {new}{where}")
SUBJECT = Text("{name} 的{label}", "{label} of {name}")
BLANK = Text("未填", "blank")
SCALED = Text("其余的按比例凑足 100%：{shares}", "The others are scaled to make 100%: {shares}")
NEW_TREATMENT = Text("新增“{name}”，数量和运输照 {place}", 'Adds "{name}", with the amount and transport of {place}')
PASSED_OVER = Text("有一行对这个型号没有用上：{reason}", "A row does not apply to this model: {reason}")
NO_EFFECT = Text(
    "结果与基准相同。请核对新值，以及所改的那一行是否计入了碳足迹。",
    "It comes out the same as the base. Check its new values, and that the rows it changes count.",
)
TYPED_FOR_LIFE = Text(
    "直接填了数量的耗材、维修和废弃物不随使用年限变化；需要时请在本情景里一并修改。",
    "Consumables, repairs and waste with a typed amount do not follow the service life. "
    "Change them in this scenario too, if they should.",
)

UNREADABLE = Text("“{label}”读不出来，请重新填写。", '"{label}" cannot be read. Type it again.')
TARGET_BLANK = Text(
    "请在“对象”里写要改的使用参数、物料、市场或因子的名称。",
    "Under Target, name the use parameter, item, market or factor to change.",
)
VALUE_BLANK = Text("请填写“新值”。", "Fill in New value.")
TARGET_UNKNOWN = Text(
    "工作簿里（该阶段）找不到“{name}”。请照抄它所在那一行的名称。{hint}",
    'The workbook has no "{name}" (in that stage). Spell it as its own row does.{hint}',
)
COLUMN_BLANK = Text(
    "请在“改哪一列”里写明要改“{name}”的哪一列，如数量或排放因子。",
    'Under Column to change, say which column of "{name}" changes, such as Amount or Emission factor.',
)
COLUMN_UNKNOWN = Text(
    "“{name}”没有可以改的“{column}”列。请照抄它所在表的列名。{hint}",
    '"{name}" has no column "{column}" that can change. Spell it as its table\'s heading does.{hint}',
)
WHICH_STAGE = Text(
    "几个阶段都有“{name}”（{stages}）。请在“阶段”里选一个；都要改就各写一行。",
    'Several stages have "{name}" ({stages}). Choose one under Stage, or write a row for each.',
)
WHICH_ROW = Text(
    "“{name}”有 {count} 行，不能都改成同一个数。请把“对象”写成其中一行：{options}；或把新值写成“减少10%”这样的比例。",
    '"{name}" has {count} rows, which cannot all take one figure. Name one as the Target: {options}. '
    "Or give a proportion such as 10% less.",
)
NO_USE_STAGE = Text(
    "这份工作簿没有计算使用阶段的耗电量，“{name}”改不了结果。",
    'This workbook computes no electricity in use, so "{name}" cannot change its result.',
)
NOTHING_TO_SCALE = Text(
    "“{name}”的“{label}”没有现成的数值，不能按比例增减。请直接填新的数值。",
    '"{label}" of "{name}" has no figure to raise or lower. Give the new figure itself.',
)
PERCENT_FOR_FIGURE = Text(
    "“{label}”不是百分数。请填新的数值，或写成“减少10%”“增加10%”。",
    '"{label}" is no percentage. Give the new figure, or write 10% less or 10% more.',
)
SHARE_BY_PROPORTION = Text(
    "“{label}”本身是百分数，增减的说法有歧义。请直接填新的比例，如 60%。",
    '"{label}" is a percentage itself, so more or less is ambiguous. Give the new share, such as 60%.',
)
FRACTION_OR_PERCENT = Text(
    "分不清 {value} 是 {value}% 还是 {percent}。请带上 % 号。",
    "{value} could be {value}% or {percent}. Write it with its % sign.",
)
UNIT_NEEDED = Text("请在“单位”里写明新值的单位，如 {unit}。", "Give the new value's Unit, such as {unit}.")
UNIT_UNSUITED = Text(
    "新值的单位换算不成 {wanted}。请在“单位”里填 {wanted}。",
    "The new value's unit does not convert to {wanted}. Give it in {wanted}, under Unit.",
)
WORN_OUT = Text(
    "“{name}”的数量是由单体质量和使用寿命算出的。请改这两列之一。",
    'The amount of "{name}" comes from its Mass of each and Life of each. Change one of those.',
)
NO_COMMON_AMOUNT = Text(
    "“{name}”的各行不是按占比分的同一个总量，加不了新的处理方式。请改各行的数量或处理方式。",
    'The rows of "{name}" are not shares of one amount, so no treatment can be added. '
    "Change their Amount or Treatment instead.",
)
