"""What the commands print."""

from cfp_xl.model.text import Text

UNKNOWN_LANGUAGE = Text("语言只能是 zh 或 en，不能是 {lang}。", "The language is zh or en, not {lang}.")
UNKNOWN_TEMPLATE = Text("没有模板“{name}”。可用的有：{names}。", 'There is no template "{name}". Choose from: {names}.')
NO_SUCH_PATH = Text(
    "找不到或打不开 {path}。路径里有空格时请加上引号。", "Cannot find or open {path}. Put a path with spaces in quotes."
)
NOT_A_FOLDER = Text("{path} 是一个文件，这里需要文件夹。", "{path} is a file, and a folder is needed here.")
EXISTS = Text(
    "{path} 已经存在，没有覆盖。请用 -o 换一个文件名。",
    "{path} exists, and was left alone. Choose another name with -o.",
)
JOBS = Text("--jobs 至少是 1。", "--jobs is 1 at least.")
NOTHING_FOUND = Text(
    "{paths} 里没有要计算的工作簿。请先把填好的模板放进去。",
    "There is no workbook to compute in {paths}. Put a filled template there first.",
)
INTERRUPTED = Text(
    "已中止。已经写出的文件都是完整的；汇总没有更新。",
    "Stopped. The files written so far are whole; the summary was not updated.",
)
FAULT = Text(
    "程序出错（{detail}）。这是程序的缺陷，请把日志 {log} 交给维护者。",
    "The program failed ({detail}). That is its own fault: pass the log {log} to its maintainer.",
)
NO_LOG = Text("（没能写出）", "(which could not be written)")

COMPUTING = Text("正在计算", "Computing")
PASSED_OVER = Text("略过了不是表格的文件（压缩包请先解压）：{names}", "Not spreadsheets (unpack any archive): {names}")
STILL_OPEN = Text(
    "这些文件似乎还开着，按它们最后保存的内容计算；没保存的改动不算：{names}",
    "These files seem to be open. They count as last saved, without any unsaved changes: {names}",
)
MORE_PLACES = Text("（另有 {count} 处）", " (further cells: {count})")
TOTAL = Text("总量 kgCO2e", "Total kgCO2e")
CLOSING = Text(
    "{ok} 个已算出，{failed} 个还没有。要改正 {errors} 处，回答 {asked} 个问题。",
    "Computed: {ok}. Not yet: {failed}. To correct: {errors}. To answer: {asked}.",
)
WROTE = Text("{what}：{path}", "{what}: {path}")
OUTPUTS = {
    "result": Text("结果", "Result"),
    "marked": Text("标出错误的副本", "Marked copy"),
    "workbook": Text("根据物料清单写出的数据表", "Workbook started from a bill"),
    "client": Text("客户版", "Client's workbook"),
    "report": Text("报告", "Report"),
    "client_report": Text("客户报告", "Client's report"),
    "mail": Text("邮件草稿", "Mail draft"),
    "pact": Text("PACT 文件", "PACT file"),
    "olca": Text("openLCA 模型（内部）", "openLCA model (internal)"),
}
QUESTION_LIST = Text("请在 {path} 里回答，保存，再算一次。", "Answer in {path}, save, and compute again.")
TEMPLATE = Text("模板", "Template")

REQUESTED = Text(
    "{folder} 里有 {count} 份供应商数据表{first}。收回后，与产品的表放进同一个文件夹再计算。",
    "{folder} holds {count} request(s){first}. When they come back, put them in the product's folder and run it.",
)
FIRST = Text("，最要紧的是 {names}", ", of which these matter most: {names}")
NO_ADDRESS = Text(
    "其中 {count} 份没有邮件草稿。在“供应商”表里填上“供应商邮箱”，就会一并生成。",
    "No mail draft for {count} of them. Give their Supplier email in the Suppliers table to get one.",
)
LEFT_ALONE = Text("{path}（已有人填写，没有覆盖）", "{path} (someone has worked on it, so it was left alone)")
NOBODY_OWES = Text(
    "没有要向供应商要的数据。只有填了物料编码、又没有自己填因子值的行才会生成表。",
    "There is nothing to ask suppliers for. Only a row with a part code and no typed factor is asked for.",
)

NO_ENTRY = Text("因子库里没有与“{query}”相关的条目。{hint}", 'The library has no entry for "{query}".{hint}')
FACTOR_LIST = Text("因子表（{count} 条）", "Factor list ({count} entries)")
