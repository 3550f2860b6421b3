"""The words of the Word report."""

from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Text

INTERNAL = Text("内部版：含商业秘密，请勿发给客户", "Internal copy: holds trade secrets, not for a client")
CLIENT_COPY = Text("客户版", "Client copy")
SEAL = Text("{issuer}（盖章）", "{issuer} (seal)")
SUMMARY = Text("摘要", "Summary")
CONTENTS = Text("目录", "Contents")
TABLE = Text("表 {number}  {title}", "Table {number}  {title}")
FIGURE = Text("图 {number}  {title}", "Figure {number}  {title}")
GAP = Text("【请填写：{label}】", "[To fill in: {label}]")
PICTURE = Text("产品图片", "Product picture")
OUTLINE = Text("报告结构", "Outline")

# Where a note of the producer's is blank, or withheld from a client.
IN_PLACE_OF = {
    "purpose": Text("量化本产品的碳足迹，并告知客户。", "To quantify the product's carbon footprint for its clients."),
    "intended_use": Text(
        "供客户核算其供应链的排放；不用于与其他产品的公开比较。",
        "For the client's account of its supply chain, and not for public comparison with other products.",
    ),
    "tracking": Text("本报告不与以往的结果比较。", "This report makes no comparison with earlier results."),
}

BOUNDARY = Text(
    "系统边界为{boundary}。下图的方框内是各阶段计入的类别。",
    "The system boundary is: {boundary}. Each box below lists what its stage counts.",
)
BOUNDARY_FIGURE = Text("产品碳足迹量化系统边界图", "System boundary of the study")
OUTSIDE = Text("不在边界内", "Outside")
NO_EMISSIONS = Text("无排放", "No emissions")

NAME = Text("名称", "Name")

SOURCES_INTRO = Text(
    "活动数据由生产者按统计周期内的记录填报。",
    "The producer gave the activity data from its records of the data period.",
)
COMPONENTS = Text("部件和材料（含包装）", "Parts and materials, with packaging")
TIMING = Text(
    "所有排放均视为在评价期开始时发生，不因排放的早晚而折减。"
    "活动数据代表统计周期内生产者的生产场所；各因子的年份和地区以其来源为准。",
    "Every emission counts as if released at the start of the assessment period, with no discount for delay. "
    "The activity data stands for the producer's site in the data period; "
    "each factor has its source's year and region.",
)
ALLOCATION_TABLE = Text("分配情况", "Allocations")
ALLOCATION_COLUMNS = (
    Text("分配组", "Group"),
    Text("分配依据", "Basis"),
    Text("一件产品分得的量", "What one product takes"),
)

INVENTORY_TABLE = Text("{stage}阶段的清单", "Inventory: {stage}")
INVENTORY_INTRO = Text(
    "以下各表的活动数据均已折算到功能单位或声明单位。“编号”对应其后的因子表，“单元格”是数据在输入工作簿中的位置。",
    "Activity data below is per functional or declared unit. No. refers to the table of factors, and Cell is where "
    "the figure stands in the input workbook.",
)
ACTIVITY = Text("活动数据", "Activity data")
FACTOR = Text("排放因子", "Emission factor")
CELL = Text("单元格", "Cell")
FACTOR_VALUE = Text("{value} kg{gas}/{per}", "{value} kg{gas}/{per}")
TIMES_GWP = Text("× GWP {gwp}", "× GWP {gwp}")
WORKING = Text("{item}，{cell}：{working}", "{item}, {cell}: {working}")
SUBTOTAL = Text("小计", "Subtotal")
OTHER_LINES = Text("其余 {count} 行", "The other {count} lines")
CUT_SHORT = Text(
    "本表只列出 {shown} 行，共 {count} 行；全部明细见结果工作簿。",
    "The table lists {shown} of {count} rows. The result workbook has them all.",
)
FACTORS_TABLE = Text("以上各表用到的排放因子", "Emission factors of the tables above")
NUMBER = Text("编号", "No.")
YEAR_AND_REGION = Text("年份、地区", "Year, region")

MISSING_DATA = Text(
    "缺少的数据不按零计：或按零件的种类和材质估算，或列入“未计入”。",
    "Missing data never counts as zero. It is estimated from a part's class and material, or listed as left out.",
)
GWP_TABLE = Text("用到的特征化因子", "Characterisation factors used")

RESULT = Text(
    "{made_by}{product}（{unit}），在{boundary}范围内的碳足迹为 {total} kgCO2e。",
    "The carbon footprint of {product} ({unit}){made_by} is {total} kgCO2e. Boundary: {boundary}.",
)
MADE_BY = Text("{producer}生产的", ", made by {producer},")
RESULT_TABLE = Text("生命周期各阶段碳排放情况", "Emissions of each life-cycle stage")
RESULT_FIGURE = Text("各生命周期阶段碳排放分布图", "Emissions by life-cycle stage")
LARGEST = Text(
    "贡献最大的是{stage}阶段的{category}（{share}）。", "The largest contribution is {category} in {stage} ({share})."
)
STAGE_SENSITIVITY = Text(
    "{stage}阶段的排放每变化 10%，碳足迹变化 {change} kgCO2e（{share}）。",
    "A change of 10% in the largest stage, {stage}, moves the footprint by {change} kgCO2e ({share}).",
)
VALUE_CHOICES = Text(
    "本次量化的方法选择如下：采用 100 年时间尺度的 GWP，因为标准如此规定；不计碳抵消；"
    "单独购买的绿证不改变电力因子；产品中的生物碳单独报告，不从总量中扣除；"
    "DQR 按各数据项的贡献加权，使重要的数据起较大作用。",
    "The study makes these choices. GWPs are for 100 years, as the standard asks. No offset is counted. "
    "Certificates bought apart from the power leave its factor as it is. Biogenic carbon in the product is reported "
    "apart and not deducted. The DQR weighs items by contribution, so that the data which matters most counts most.",
)
CONFIRMED_TABLE = Text("有疑问、经填表人确认的数值", "Doubted figures that their author has confirmed")
CONFIRMED_COLUMNS = (
    Text("对象", "Item"),
    Text("数值", "Figure"),
    Text("疑问", "Doubt"),
    Text("确认理由", "Reason given"),
)
WITH_SCRAP = Text("含损耗 {rate}", "with {rate} scrap")
REFERENCE_FLOW = Text("基准流", "Reference flow")
FLOW = Text("{declared} {product}", "{declared} of {product}")
FLOW_MASS = Text("，净重 {mass} kg", ", {mass} kg net")
FLOW_YEARS = Text("，使用 {years} 年", ", used for {years} years")
GASES_IN_SCOPE = Text(
    "量化范围包括二氧化碳、甲烷、氧化亚氮、氢氟碳化物、全氟化碳、六氟化硫和三氟化氮。"
    "以 CO2e 给出的因子包含哪些气体，以其来源为准。",
    "The gases in scope are CO2, CH4, N2O, HFCs, PFCs, SF6 and NF3. A factor given in CO2e holds whichever of them "
    "its source covers.",
)
INPUT_FILE = Text("输入文件", "Input file")
TO_JUDGE = Text("各条款的判定和依据见结果工作簿。", "The result workbook has each clause's verdict and grounds.")
ON_FILE = Text("生产者已记录，可供核查。", "On the producer's file, for a verifier to see.")
FORMULA = Text(
    "碳足迹 = Σ（活动数据 × 排放因子 × 全球变暖潜势）。各阶段分别计算并四舍五入，总计是它们的和。",
    "Footprint = Σ (activity data × emission factor × global warming potential). Each stage is worked out and "
    "rounded by itself, and the total is their sum.",
)
STAGE_SCOPES = {
    Stage.RAW_MATERIALS: Text(
        "从资源开采到材料和零部件进厂", "From extraction until materials and parts reach the works"
    ),
    Stage.MANUFACTURING: Text("产品的生产，到成品出厂为止", "Making the product, until it leaves the works"),
    Stage.DISTRIBUTION: Text("从出厂到交付", "From the works to delivery"),
    Stage.USE: Text("用户在使用年限内的使用", "Its use over the service life"),
    Stage.END_OF_LIFE: Text("从废弃到最终的处理和处置", "From discarding to final treatment and disposal"),
}
