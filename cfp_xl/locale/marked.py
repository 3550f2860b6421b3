"""Wording of the marked copy and of a list of findings."""

from cfp_xl.model.text import Text

STAMP = Text("待修改", "To correct")
SHEET = Text("待修改清单", "To correct")
TITLE = Text("请修改以下内容", "Please correct the following")
SUMMARY = Text(
    "文件 {file} 有 {errors} 处错误、{warnings} 处警告。错误改正后才能算出碳足迹；警告请核对。",
    "Errors in {file}: {errors}. Warnings: {warnings}. The footprint can be calculated once the errors are corrected; "
    "please check the warnings too.",
)
HOW_TO = Text(
    "点击下表中的单元格地址即可跳到该处：红色是错误，黄色是警告，鼠标停在上面可以看到说明。"
    "请改原文件的同一格；也可以直接改本文件，再用它代替原文件计算或发回，本页、颜色和批注都不必删除。",
    "Click a cell address below to go there. Red is an error and yellow a warning; rest the pointer on the cell to "
    "read why. Correct the same cells in the original. Or correct this file, and run or return it in the original's "
    "place; this sheet and the marks can stay.",
)
ABOUT_COPY = Text(
    "本文件是副本，原文件未改动。副本中的公式已换成其结果，不含图片。",
    "This is a copy, and the original is unchanged. The copy has results in place of formulas, and no pictures.",
)
COMMENT = Text("{severity}：{message}", "{severity}: {message}")
SAME_CAUSE = Text("{severity}：与 {place} 原因相同。{message}", "{severity}: the same cause as {place}. {message}")

COLUMNS = (
    Text("级别", "Severity"),
    Text("工作表", "Sheet"),
    Text("单元格", "Cell"),
    Text("原因和处理办法", "Cause and remedy"),
    Text("原因相同的单元格", "Same cause in"),
    Text("代码", "Code"),
)
WHOLE_FILE = Text("整个文件", "Whole file")
WHOLE_SHEET = Text("整张表", "Whole sheet")
