"""Findings about cells that show something else than they store, and about rows that others already hold."""

from cfp_xl.model.findings import doubt, error, note

READ_AS = note("read-as", "“{label}”的“{written}”已按 {value} 计算。", '"{written}" in {label} counts as {value}.')
FORMAT_TEXT_IGNORED = doubt(
    "format-text-ignored",
    "“{label}”的数字格式在数后面显示“{text}”，这里用不上，已按 {value} 计算。"
    "如果它是单位或倍数，请把单元格格式改为“常规”，填换算后的数。",
    'The number format of {label} shows "{text}" after the number. That cannot be applied here, so it counts as '
    "{value}. If it is a unit or multiple, set the cell's format to General and enter the converted figure.",
)
RAISED_MARK = doubt(
    "raised-mark",
    "“{label}”填的“{text}”带上标，已按 {value} 计算：10 的上标是乘方，其他上标是脚注。请去掉上标，只填一个数。",
    '{label} holds "{text}" and counts as {value}: a raised number is a power after 10, and otherwise a footnote. '
    "Enter the plain number.",
)
COMMA_AS_THOUSANDS = doubt(
    "comma-as-thousands",
    "“{text}”里的逗号已当作千位分隔符，即 {value}。如果它是小数点，结果会差一千倍。请去掉逗号，小数点用“.”。",
    'The comma in "{text}" was read as marking thousands: {value}. As a decimal comma it would mean a thousand times '
    'less. Write it with no comma, and "." for decimals.',
    times_rows=1,
)
COMMA_AS_DECIMAL = doubt(
    "comma-as-decimal",
    "这个 CSV 文件用分号分列，所以“{label}”里的逗号已当作小数点，即 {text}。如果它是千位分隔符，请去掉逗号。",
    "This CSV file parts its cells by semicolons, so the comma in {label} was read as a decimal comma: {text}. "
    "If it marks thousands, take it out.",
    times_rows=1000,
)
POINT_AMBIGUOUS = doubt(
    "point-ambiguous",
    "“{text}”里的点已当作小数点。但 {other} 用逗号作小数点，所以它也可能是千位分隔符。请统一用“.”作小数点，不分千位。",
    'The point in "{text}" was read as a decimal point, but could mark thousands, since {other} has a decimal comma. '
    'Use "." for decimals throughout, and no mark for thousands.',
    times_rows=1000,
)
FORMULA_UNCHECKED = doubt(
    "formula-unchecked",
    "“{label}”是公式，已按文件里存的 {text} 计算。但这个文件要求重新计算，打开后看到的可能是别的值。"
    "请用 Excel 或 WPS 打开，按 F9 后保存，或直接填上数值。",
    "{label} is a formula, and counts as the stored {text}. But the file asks to be recalculated, so it may show "
    "another value. Open it in Excel or WPS, press F9 and save it, or type the value.",
)
STYLES_LOST = doubt(
    "styles-lost",
    "读不到这个文件的单元格格式，所以看不见删除线和数字格式里的单位，所有的数都按存的值计入。"
    "请用 Excel 或 WPS 另存为 .xlsx 后再运行。",
    "This file's cell formats cannot be read, so struck-out rows and units in number formats go unseen, and every "
    "number counts as stored. Save it as .xlsx in Excel or WPS, and run that.",
)

ROW_STRUCK = note("row-struck-out", "这一行划了删除线，没有计入。", "This row is struck out, and does not count.")
NAME_STRUCK = doubt(
    "name-struck-out",
    "“{name}”划了删除线，但这一行的其他内容没有划掉；整行都没有计入。如果只是换了物料，请填上新名称并去掉删除线。",
    '"{name}" is struck out, though the rest of its row is not, and the row does not count. '
    "If the item was only replaced, enter its new name with no line through it.",
)
UNDER_STRUCK = doubt(
    "under-struck-out-row",
    "这一行属于划了删除线的“{name}”，也没有计入。如果仍然要用，请把它移出来；不用就请一并划掉或删除。",
    'This row belongs to "{name}", which is struck out, so it does not count either. '
    "Move it out if it is still used; otherwise strike it out or delete it.",
)
CELL_STRUCK = note(
    "cell-struck-out", "“{text}”划了删除线，已当作没有填。", '"{text}" is struck out, and is taken as blank.'
)
PARTLY_STRUCK = note(
    "text-struck-out",
    "“{label}”里有划了删除线的文字，只读取了剩下的“{text}”。",
    'Some of {label} is struck out, so only "{text}" was read.',
)

RATE_WITHOUT_PERIOD = error(
    "rate-without-period",
    "不知道单位“{unit}”该乘以多长的时间。请填总量，并去掉单位里的时间：生产数据填统计期的，使用阶段填整个使用年限的。",
    'It is not known what time the unit "{unit}" is to be multiplied by. Enter the total, with no time in its unit: '
    "for the period in production, or for the whole life in use.",
)
HOURS_AVERAGED = doubt(
    "hours-averaged",
    "“{label}”按 {written} 填，已平均到每个日历日，但每年只运行 {days} 天，停用的日子可能被扣了两次。"
    "请改填运行当天的小时数，或把天数改为 365。",
    "{label} is in {written} and was spread over all days, yet the product runs on {days} days a year, so idle days "
    "may be taken off twice. Enter the hours of a day of use, or make it 365 days.",
)

LEVELS_FROM_HEADING = note(
    "levels-from-heading",
    "“{text}”这一列已当作 BOM 层级：数量是每个上级的用量。",
    'The column "{text}" was read as the bill\'s levels, so each amount is for one of its parent.',
)
LEVELS_FROM_NUMBERS = doubt(
    "levels-from-numbers",
    "序号 {child} 已当作 {parent} 的下级：数量是每个上级的用量；上级有自己的因子时只计上级，否则只计下级。"
    "请加一列“层级”写明；如果各行是并列的，请改用连续的序号。",
    "No. {child} was read as a part of No. {parent}: its amount is for one of its parent, and a parent with a factor "
    "of its own counts in place of its parts. Say so in a Level column, or number the rows straight through.",
)
PART_OF_WHOLE = doubt(
    "part-of-whole",
    "这一行像是 {whole} 的“{name}”的一部分，没有重复计入。如果它是另外的用量或要用别的因子，"
    "请把各部分并列填写，删掉总数；否则请删掉这一行。",
    'This row seems to be part of "{name}" at {whole}, and was not counted again. If it comes on top, or needs '
    "another factor, list the parts side by side with no whole; otherwise delete it.",
)
WHOLE_OF_PARTS = note(
    "whole-of-parts",
    "这一行的“{name}”正好是 {first} 等 {count} 行之和，已当作总数略过，只计各部分。",
    '"{name}" is the sum of {count} rows from {first} on, so only they count.',
)
MAY_HOLD_PARTS = doubt(
    "may-hold-parts",
    "这一行的“{name}”像是总数，可能已经包含 {first} 等行，现在全都计入了。如果包含，请删掉一方；"
    "如果是另外的用量，请写明它的工序，如“公共照明”。",
    '"{name}" looks like a whole that may already hold rows such as {first}, and all of them count. If it does, '
    "delete one side; if it comes on top, name its process, such as Shared lighting.",
    times_rows=1,
)
PART_WITHOUT_WHOLE = doubt(
    "part-without-whole",
    "“{text}”的上一行是合计或不存在，所以这一行已照常计入。如果它已包含在别的行里，请删除它；否则请去掉“其中”。",
    '"{text}" follows a total, or no row at all, so it counts. '
    'Delete it if another row already holds it, and otherwise take out "of which".',
    times_rows=1,
)
