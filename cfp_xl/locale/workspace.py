"""The names, settings and guide of a workspace."""

from cfp_xl.model.text import Text

INPUT, OUTPUT = Text("输入", "input"), Text("输出", "output")
TEMPLATES, SAMPLES = Text("模板", "templates"), Text("示例", "samples")
REQUESTS = Text("待发供应商", "requests")
SETTINGS, GUIDE = Text("设置.xlsx", "settings.xlsx"), Text("使用说明.html", "guide.html")
LAUNCHER = Text("计算", "compute")
TEMPLATE_FILE = Text("{key} {subject}.xlsx", "{key}.xlsx")

READY = Text("工作文件夹已就绪：{path}。请先看“{guide}”。", 'The workspace is ready: {path}. Start with "{guide}".')
NOT_A_WORKSPACE = Text(
    "{path} 里没有设置文件。请先运行 cfp-xl init。", "{path} has no settings file. Run cfp-xl init first."
)
NO_SUCH_FILE = Text(
    "{settings} 的“{setting}”填的是“{name}”，但 {folder} 里没有这个文件。"
    "请把文件放进去，或改正文件名；不用就清空这一格。",
    '{setting} in {settings} is "{name}", but {folder} has no such file. Put it there, correct the name, '
    "or clear the cell.",
)
SETTINGS_FAULTY = Text("请先更正 {path}。", "Correct {path} first.")

NOTICE_SHEET = Text("许可声明", "Notice")

GUIDE_TITLE = Text("产品碳足迹：一页说明", "Product carbon footprints on one page")
GUIDE_STEPS = {
    Text("放入文件", "Bring the files"): Text(
        "把“{templates}”里的“factory 工厂工作簿”复制到“{input}”，再放入 ERP 导出的 BOM，不用整理。"
        "只有一个型号的，也可以只放 BOM：程序会替您起好它的工作簿。“{samples}”里有填好的例子，公司都是虚构的。",
        'Copy "factory" from "{templates}" to "{input}", and add the bills of materials as they were exported. '
        "For a single model the bill alone will do: a workbook is started from it. "
        '"{samples}" has filled examples, of invented companies.',
    ),
    Text("填写", "Fill it in"): Text(
        "只填黄色格子。“产品清单”每个型号一行，写上产量、净重和 BOM 的文件名；不核算的产品合成一行“其他产品”。"
        "“制造”照抄全厂全年的账单。“客户”每个客户一行，写上邮箱、语言和型号。填完保存。",
        "Fill the yellow cells. Models takes a row for each model, with its output, net mass and bill, and one "
        "for all other products. Manufacturing takes the whole works' bills for the year. Clients takes each "
        "client's email, language and models. Save it.",
    ),
    Text("计算", "Compute"): Text(
        "双击“{launcher}.bat”（macOS 用“{launcher}.command”，Linux 用“{launcher}.sh”）。算完会打开汇总。",
        'Double-click "{launcher}.bat" ("{launcher}.command" on macOS, "{launcher}.sh" on Linux). The summary opens.',
    ),
    Text("回答问题", "Answer"): Text(
        "打开“{output}”里的“{questions}”，就地填黄色格子，保存后再算一次；答过的以后不再问。"
        "有疑问的型号在回答之前不会发给客户。有错误时，以“{marked}”结尾的文件标出了要改的格子。",
        'Open "{questions}" in "{output}", fill its yellow cells, save it where it is and compute again. Answers '
        "are kept. A model in doubt goes to no client until then. "
        'After an error, the file ending in "{marked}" marks the cell to correct.',
    ),
    Text("发给客户", "Send it"): Text(
        "“{output}/{clients}”里每个客户有一封草稿：双击，检查后发送。别的文件里有物料清单和供应商，不要发。"
        "公司标志和要哪些文件，在“{settings}”里设。",
        '"{output}/{clients}" has one draft for each client: open it, read it over and send it. Your own files '
        'hold your materials and suppliers, so keep them. "{settings}" sets your logo and the files written.',
    ),
    Text("还可以", "If you wish"): Text(
        "把“{output}/{requests}”里的空表发给供应商，收回后放进“{input}”。"
        "在“{questions}”的最后几行选定减排措施并填上年份，客户只看到这些。"
        "把去年的工作文件夹放进本文件夹，命名为“去年”，汇总就会说明变化的原因。",
        'Send suppliers the requests in "{output}/{requests}", and put their answers in "{input}". '
        'Give a year to the measures in the last rows of "{questions}"; clients see only those. '
        'Put last year\'s workspace in this one, named "last-year", and the summary explains what changed.',
    ),
}
GUIDE_FOOTER = Text(
    "程序不联网，也不会改动“{input}”里的文件。计算结果是企业的自我声明，不是认证。",
    'The program works offline and never changes a file in "{input}". '
    "A result is the company's own declaration, and no certification.",
)
