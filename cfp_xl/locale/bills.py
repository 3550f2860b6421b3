"""What the program says of a bill of materials: in a started workbook, and in the terminal."""

from cfp_xl.model.text import Text

COUNTED = Text("数量按位号个数计", "Designators counted")
AS_WRITTEN = Text("清单上的数量：{text}", "Quantity in the bill: {text}")
OVER_BASE = Text("用量 {quantity} ÷ 底数 {base}", "Quantity {quantity} ÷ base {base}")
ONE_ASSEMBLY = Text("没有写数量，按 1 个组件计", "No quantity given; one assembly")
FOR_ONE_PARENT = Text(
    "用量 {quantity} ÷ 上级数量 {count}：位号表明清单已乘过上级数量",
    "Quantity {quantity} ÷ {count} parents: the designators show that the bill has multiplied it",
)
WHILE_VALID = Text("× {share}（有效天数占比）", "× {share} (of the days, on which it is valid)")
AS_ITS_PARENT = Text("× {times}（“{name}”的损耗和比例）", '× {times} (scrap and shares of "{name}")')
RECIPE = Text(
    "× {mass} ÷ {recipe}（“{name}”的用量 ÷ 配方合计，kg）", '× {mass} ÷ {recipe} (kg of "{name}" ÷ kg of its recipe)'
)
LESS_SCRAP = Text("用量 {quantity} 已含损耗 {rate}", "Quantity {quantity} includes scrap of {rate}")
TIMES = Text("用量 {quantity} × {times}", "Quantity {quantity} × {times}")
WHICH_COLUMN = Text("物料清单的“{heading}”列（表头：{headings}）", 'The column "{heading}" of bills headed {headings}')
WHETHER_SHEET = Text("物料清单的工作表“{name}”是否计入", 'Whether the sheet "{name}" of bills counts')
WHICH_UNIT = Text("单位：{text}", "Unit: {text}")
WHICH_SOURCING = Text("物料属性：“{text}”", 'Made or bought: "{text}"')
WHICH_MODEL = Text("“{model}”在物料清单里的名称", 'What the bill calls "{model}"')
ALL_TOGETHER, ONLY_COMMON = Text("全部合起来", "All together"), Text("只有通用的物料", "Only the common parts")
CHOOSE_MEANING = Text("请选择它是什么；与计算无关就选“忽略”。", "Choose what it is, or Ignore if it has no bearing.")
RETYPE_HEADING = Text("如果有影响，请把表头改成与模板一致。{hint}", "If it does, head it as the template does.{hint}")
BY_PRODUCT = Text("副产品", "By-product")
ROW_OF = Text("{file} 第 {row} 行", "{file} row {row}")
SEMICOLON = Text("；", "; ")

ENDING = Text(".数据表.xlsx", ".data.xlsx")
SHEET = Text("从这里开始", "Start here")
TITLE = Text("根据物料清单开始的数据表", "A workbook started from a bill of materials")
READ = Text("已把 {file} 的 {rows} 行物料填入“原材料获取”。", "The {rows} parts of {file} are in Raw materials.")
TO_DO = Text("还要做的事", "What is left to do")
LAST = Text("最后", "Last")
SAVE_AND_RUN = Text(
    "看一遍“基本信息”，保存，然后重新计算：在工作文件夹里双击“计算”，或用 cfp-xl run。",
    "Look through Basic information, save, and compute: double-click a workspace's launcher, or use cfp-xl run.",
)
TO_CHECK = Text("读清单时发现的，请核对", "Found in the bill: please check")
COLUMNS = Text("每一列当作了什么", "What each column was taken for")
HOW_TO_CORRECT = Text(
    "读错了就改物料清单的表头（不用的列改成“忽略”），再运行一次。拿不准的列会在待回答清单里问。",
    "To correct one, retype its heading in the bill (Ignore leaves it out) and run again. "
    "The list of questions asks about any that is in doubt.",
)

READING = Text("正在读取", "Reading")
LIST_AT = Text("{sheet} 第 {row} 行起：", "{sheet}, from row {row}: ")
IGNORED = Text("没有用的列：{headings}", "Columns not used: {headings}")
COUNTS = Text(
    "  {rows} 行物料：{figures} 行已有数值，{nothing} 行不计入，{open} 行待定。",
    "  {rows} parts: {figures} with a figure, {nothing} that count for nothing, {open} open.",
)
TO_FILL = Text("  数据表里还要填：{place} {message}", "  Still to fill in: {place} {message}")
WORKBOOK = Text("数据表", "Started workbook")
CLOSING = Text(
    "请打开数据表，按第一页填完，再用 cfp-xl run 计算。某一列读错了，可以改它的表头，或加 --column 表头=含义。",
    "Open the workbook, do what its first sheet lists, and compute it with cfp-xl run. "
    "To correct a column, retype its heading or use --column HEADING=MEANING.",
)
BAD_COLUMN = Text(
    "--column 要写成 表头=含义，例如 用量=数量；不能是“{text}”。含义有：{meanings}。",
    '--column takes HEADING=MEANING, such as Usage=Quantity, and not "{text}". The meanings are: {meanings}.',
)
