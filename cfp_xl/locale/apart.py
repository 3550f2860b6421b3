"""The sheet of what is reported apart."""

from cfp_xl.model.text import Text

TITLE = Text("单独报告的数值：依据 {clause}", "Figures reported separately, after {clause}")
USUAL_CLAUSE = Text("T/CNLIC 0178-2024 9.2、6.4 的做法", "the practice of T/CNLIC 0178-2024 9.2 and 6.4")
COLUMNS = (Text("kgCO2e", "kgCO2e"), Text("占总量", "Of the total"), Text("说明", "Remarks"))

BY_ORIGIN = Text("按碳的来源", "By origin of the carbon")
FOSSIL = Text("化石排放和清除", "Fossil emissions and removals")
FOSSIL_REMARK = Text(
    "含没有区分碳来源的因子，如因子库的因子和供应商的总量。",
    "Includes factors of unstated origin, such as the library's and suppliers' totals.",
)
BIOGENIC = Text("生物成因排放和清除", "Biogenic emissions and removals")
BIOGENIC_REMARK = Text("“碳来源”填为“生物”的因子。", "Factors whose Carbon origin is Biogenic.")
TOTAL = Text("总量（未舍入）", "Total, unrounded")
AIRCRAFT = Text("其中：飞机运输", "Of which aircraft")
AIRCRAFT_REMARK = Text(
    "本工作簿里的空运；供应商数据和因子里含的空运分不出来。",
    "Air freight in this workbook. Any within suppliers' figures or factors cannot be separated.",
)

BY_GAS = Text("按温室气体", "By gas")
UNSPLIT = Text("未区分气体", "Not split by gas")
UNSPLIT_REMARK = Text("这些因子只给出了 CO2e。", "These factors give CO2e alone.")
GWP = Text("GWP {value}：{source}", "GWP {value}: {source}")

CARBON = Text("生物碳含量（不计入总量）", "Biogenic carbon content, outside the total")
CARBON_COLUMNS = (Text("数值", "Value"), Text("单位", "Unit"), Text("说明", "Remarks"))
IN_PRODUCT = Text("一台产品及其包装", "In one product and its packaging")
AS_CO2 = Text("折合二氧化碳", "As carbon dioxide")
AS_CO2_REMARK = Text("碳含量 × 44/12", "Carbon × 44/12")
AS_ENTERED = Text("“基本信息”里填的数值", "As entered under Basic information")
NOT_ENTERED = Text("没有计算：“生物碳含量”未填。", "Not worked out: Biogenic carbon content is blank.")

POWER = Text("电力的处理", "How electricity is treated")
AS_REPORTED = Text("本结果的总量（未舍入）", "This result's total, unrounded")
AS_REPORTED_REMARK = Text(
    "自发、直供和合同电力用各自的因子；绿证电力按电网电力计。",
    "Own, direct-line and contract power take their own factors. Power with certificates counts as grid power.",
)
GRID_AVERAGE = Text("全部按电网平均计", "With all power at the grid average")
GRID_REMARK = Text("{name}：{value} kgCO2e/{unit}", "{name}: {value} kgCO2e/{unit}")
WITHOUT_CERTIFICATES = Text("绿证电力若不计排放", "If power with certificates counted nothing")
WITHOUT_CERTIFICATES_REMARK = Text(
    "只用来显示绿证影响的上限，不是碳足迹。", "The most that the certificates could change. It is no footprint."
)
OF_WHICH = Text("其中：{name}", "Of which {name}")
POWER_REMARK = Text("{source}，{kwh} kWh{certificate}", "{source}, {kwh} kWh{certificate}")
CERTIFICATE = Text("，凭证编号 {number}", ", certificate {number}")
