"""The wording of the templates, besides what the table declarations hold."""

from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Text

GUIDE_SHEET = Text("填写说明", "Instructions")
LISTS_SHEET = Text("下拉列表", "Lists")
LIBRARY_SHEET = Text("因子库", "Factor library")
LISTS_TITLE = Text("下拉列表的选项，请勿删除", "The choices of the drop-downs; do not delete")

EXAMPLE = Text("例：{example}", "e.g. {example}")
BEFORE_EXAMPLE = Text("。", "; ")
MORE_FIELDS = Text("不常用的项目：点左边的 + 展开", "Rarely needed: click + on the left to show them")
MORE_COLUMNS = Text("点上方的 + 展开更多列", "More columns: click + above")
NOT_IN_LIST = Text("这不是列表里的选项。请从下拉列表选。", "That is not one of the choices. Pick from the list.")
NOT_A_NUMBER = Text("这一格应填不小于 0 的数字，不带单位。", "This cell takes a number of 0 or more, without its unit.")

REQUIRED = Text("必填", "Required")
WHERE_NEEDED = Text("视情况", "If it applies")
TO_CONFORM = Text("合规必填", "To conform")
OPTIONAL = Text("选填", "Optional")
PREFILLED = Text("已填好", "Filled in")
FIELDS_NOTE = Text(
    "{note}先填标“必填”的；“合规必填”的不填也能算，但不能声明符合标准。",
    "{note} Start with the Required ones. Without those marked To conform there is no claim of conformity.",
)

EVERY_SET = Text("都要填", "For every product")
ONE_SET = Text(
    "第 {number} 组：{models}（{count} 组中只填一组）", "Set {number}: {models} (fill in one set of the {count})"
)
OTHER_PARAMETERS = Text("其他参数可从下拉列表选", "Pick any other parameter from the list")
TYPE_DEFAULT = Text("{type} {value}", "{type} {value}")
DEFAULT_BY_TYPE = Text("不填按产品类型取：{defaults}", "Blank goes by Product type: {defaults}")

GUIDE_TITLE = Text("产品碳足迹数据收集表", "Product carbon footprint: data collection")
STEPS_HEADING = Text("怎样做", "What to do")
HIDDEN_SHEETS = Text("不常用的表", "Rarely needed")
UNHIDE = Text(
    "已隐藏：{sheets}。要用时，右键点任一工作表标签，选“取消隐藏”。",
    "Hidden: {sheets}. To use one, right-click a sheet's tab and choose Unhide.",
)
SHEETS_HEADING = Text("各工作表填什么", "What goes on each sheet")
RULES_HEADING = Text("填写要点", "How to fill it in")
SHEET_COLUMNS = (Text("工作表", "Sheet"), Text("要不要填", "Needed?"), Text("内容", "Content"))
FOR_REFERENCE = Text("供查阅", "Reference")

STEPS = {
    Text("1  准备资料", "1  Gather"): Text(
        "ERP 导出的物料清单（BOM）、一年的电费和燃气账单、产量报表、发货记录、产品的功率或能耗检测报告。",
        "The bill of materials, a year's power and gas bills, output and shipping records, "
        "and the product's energy test report.",
    ),
    Text("2  填黄色格子", "2  Fill in"): Text(
        "从左到右逐表填写。点中格子会显示提示；以“※”开头的是说明和示例，不参与计算。",
        "Fill in the yellow cells, sheet by sheet. Select a cell to see its hint. "
        "Text that starts with ※ is guidance and never counts.",
    ),
    Text("3  保存并计算", "3  Save and run"): Text(
        "存到工作文件夹的“输入”里，双击“计算”；或运行“cfp-xl run 文件名.xlsx”。"
        "还缺的内容会列在“待回答”里，就在那里回答，再算一次。",
        "Save it in a workspace's input folder and double-click compute, or run “cfp-xl run FILE.xlsx --lang en”. "
        "What is still open comes in one list of questions: answer there, and run again.",
    ),
}

SUPPLIER_INTRO = Text(
    "您的客户正在核算产品的碳足迹，需要了解贵公司生产所供物料时用了多少材料和能源。"
    "您只需填用量，不必计算碳排放，也不必安装软件；本表不涉及价格。",
    "Your customer is working out a product's carbon footprint, and needs to know the materials and energy that "
    "go into what you supply. You give amounts only: there is nothing to calculate or install, and no price is asked.",
)
SUPPLIER_STEPS = {
    Text("1  准备资料", "1  Gather"): Text(
        "统计周期内该物料的合格品产量、领料记录、电费和燃气账单、废弃物台账。",
        "For the data period: the item's good output, materials issued, power and gas bills, and waste records.",
    ),
    Text("2  填黄色格子", "2  Fill in"): Text(
        "每种物料一个文件。客户已填好的物料编码和生产者名称请勿改动，客户靠它们对上您的表。"
        "以“※”开头的是说明和示例，不参与计算。",
        "One file for each item; fill in its yellow cells. Keep any Part code and Producer that your customer "
        "filled in: the file is matched by them. Text that starts with ※ is guidance and never counts.",
    ),
    Text("3  发回客户", "3  Send it back"): Text(
        "存为 .xlsx，发回给向您索取数据的人。请不要加密，也不要转成 PDF 或图片。",
        "Save as .xlsx and return it to whoever asked you, with no password, and not as a PDF or picture.",
    ),
}

INFO_CONTENT = Text("核算范围、统计周期和联系方式。", "What is assessed, the data period and whom to contact.")
FORM_CONTENT = {
    Stage.MANUFACTURING: Text(
        "本厂的生产过程：产出多少，用了哪些材料和能源，产生哪些废弃物。",
        "Your own production: what it makes, the materials and energy that it takes, and its waste.",
    ),
    Stage.RAW_MATERIALS: Text(
        "有部件的生产数据时才填，每种部件复制一张。产品输出的名称要与用到它的那一行一致。",
        "Only for a part whose production data you have; copy it for each. "
        "Name its output as in the row that uses the part.",
    ),
    Stage.END_OF_LIFE: Text(
        "产品报废后的拆解、处置和材料回收。", "Dismantling, disposal and recovery of the scrapped product."
    ),
}
USE_CONTENT = Text(
    "使用年限和耗电参数；有出口、耗材或维修时再填下面几张小表。",
    "The service life and energy parameters; then markets, consumables and repairs, if there are any.",
)
LIBRARY_CONTENT = Text(
    "可以直接使用的名称，以及它们的因子和出处。", "The names that work as they are, with their factors and sources."
)

AMOUNTS = Text("数量怎么填", "Amounts")
PER_PRODUCT = Text(
    "数量按一台产品填。只有全年总量时，“数据口径”选“统计期总量”，并在“基本信息”填统计期产量。",
    "Amounts are for one product. For a year's total, set Data basis to Period total "
    "and give the output in Basic information.",
)
WHOLE_WORKS = Text(
    "“制造”照账单填全厂全年的总量，程序会分摊。BOM 和其他各表都按一台产品。",
    "Manufacturing takes the whole works' bills for the year, and the program shares them out. "
    "The bills of materials and all other sheets are for one product.",
)
PER_OUTPUT = Text(
    "过程表里的数量都对应“产品输出”。例如产出填 20000 件，电力就填生产这 20000 件用的电；产出填 1 件，就都按一件填。",
    "Every amount on a process form belongs to its Product output. With an output of 20000 pcs, give the power "
    "that made those 20000; with 1 pcs, give everything for one.",
)
RULES = {
    Text("名称和因子", "Names and factors"): Text(
        "名称照实写，程序会自动取因子或估算。有更合适的因子时，填到“{factors}”表。",
        "Type each name as it is, and its factor is found or estimated. Better ones of your own go on {factors}.",
    ),
    Text("数字和单位", "Numbers and units"): Text(
        "数字和单位分开填。百分数填 60 或 60% 都可以。确实没有用量填 0；不知道的不要填 0。",
        "Number and unit go in separate cells. 60 and 60% both mean 60%. Type 0 for none, never for unknown.",
    ),
    Text("注明依据", "Evidence"): Text(
        "每行请填“数据来源”和“数据类型”。不填也能算出结果，但不能声明符合标准。",
        "Give each row its Data source and Data type. Without them there is a result, but no claim of conformity.",
    ),
    Text("行和列", "Rows and columns"): Text(
        "行不够就在黄色区域中间插入行。预填而用不到的行可以不管或删掉。"
        "不常用的列已折叠，点列标上方的 + 号展开。请勿改表头。",
        "Insert rows inside the yellow area. Leave or delete pre-filled rows that you do not need. "
        "Click the + above the column letters for rarely used columns. Keep the headers as they are.",
    ),
}
FORM_RULES = {
    Text("多个过程", "More processes"): Text(
        "右键点过程表的标签，选“移动或复制”并勾选“建立副本”。一张表的产品输出可以作为另一张表的原辅料输入。",
        "Right-click a form's tab, choose Move or Copy, and tick Create a copy. "
        "One form's output can be another's input.",
    ),
}
SUPPLIER_RULES = {
    Text("共用电表", "Shared meters"): Text(
        "几种产品共用电表时，只填这种物料分到的用量（按产量、重量或工时分），并在“数据来源”写明分法。",
        "Where products share a meter, give this item's part (by count, mass or hours) and say how under Data source.",
    ),
    Text("您的供应商", "Your own suppliers"): Text(
        "找不到因子的外购件，可请它的供应商也填一份空白的本表，在那一行填上同一个物料编码，两份一起发回。",
        "For a bought part with no factor, ask its maker to fill in a blank copy of this file. "
        "Put the same Part code on your row, and return both files.",
    ),
}
