"""The words of the PACT file, the client's flat sheet and the openLCA package."""

from cfp_xl.model.text import Text

NOT_PACT_METHOD = Text(
    "本文件采用 PACT 的数据格式，数值按 {standard} 计算，范围为从摇篮到大门；"
    "不声明符合 PACT 方法学，也不声明经过 PACT 核查。",
    "This file uses PACT's data format. Its figures are cradle to gate, calculated under {standard}. It claims neither "
    "the PACT Methodology nor verification under it.",
)
RATED = Text("数据质量：{quality}。", "Data quality: {quality}.")
NO_DQI = Text(
    "该评分依据 GB/T 46041-2025 附录 A，针对整个系统边界，与 PACT 的评分方法不同，所以未填 dqi。",
    "That rating follows GB/T 46041-2025 annex A over the study's whole boundary. "
    "It is not PACT's, so dqi is left out.",
)
NO_UPTAKE = Text(
    "未量化产品的生物碳吸收，所以含与不含吸收的两个数值相同。",
    "The product's biogenic uptake is not quantified, so the figures with and without it are the same.",
)
NOT_SPLIT = Text(
    "未区分来源的因子全部计为化石排放；土地利用变化只含供应商申报的部分；出厂后的运输未单独量化。",
    "A factor that does not tell origins apart counts as fossil. Land-use change is only what suppliers state, and "
    "outbound logistics are not quantified apart.",
)
BOUNDARY = Text("从摇篮到大门：{stages}。", "Cradle to gate: {stages}.")
LIBRARY_VERSION = Text("cfp-xl 因子库 {edition}", "cfp-xl factor library {edition}")
NO_VERSION = Text("未注明", "not stated")

FLAT = Text("填报数据", "Data for portals")
FLAT_TITLE = Text("供平台和问卷填报的数据", "Data for portals and questionnaires")
MASS = Text("声明单位的质量（不含包装）", "Mass of the declared amount, unpacked")
ITEM, UNIT = Text("项目", "Item"), Text("单位", "Unit")
PACKAGING_MASS = Text("包装的质量", "Mass of its packaging")
RECYCLED = Text("再生材料占比（按质量，含包装）", "Recycled content (by mass, with packaging)")
RENEWABLE = Text("生产用电中的可再生电力", "Renewable share of the works' power")
CERTIFIED = Text("生产用电中另购绿证的部分", "Share of the works' power with certificates bought apart")
PERIOD_START, PERIOD_END = Text("统计周期开始", "Period start"), Text("统计周期结束（含）", "Period end (inclusive)")
GATE = Text("从摇篮到大门的碳足迹", "Cradle-to-gate footprint")
GATE_FOSSIL = Text("其中化石排放", "Of which fossil")
GATE_BIOGENIC = Text("其中生物成因排放", "Of which biogenic")
GATE_PACKAGING = Text("其中包装", "Of which packaging")
PACKAGING_INCLUDED = Text("是否计入包装", "Packaging included")
NOT_ASSESSED = Text("未单独核算，已计入化石排放", "Not assessed apart; counted as fossil")
PRIMARY_SHARE = Text("初级数据占比（从摇篮到大门）", "Primary data share (cradle to gate)")
PRIMARY_RULE = Text("初级数据的口径", "What counts as primary")
PRIMARY_MEANS = Text(
    "用量和因子都是初级数据的部分；用电网平均因子或数据库因子的不计",
    "Only what has both a primary amount and a primary factor; grid averages and database factors do not count",
)
GATE_ESTIMATED = Text("估算值的占比（从摇篮到大门）", "Share that is estimated (cradle to gate)")
EXEMPTED = Text("舍去的排放占比（从摇篮到大门）", "Emissions left out (cradle to gate)")
WHOLE = Text("系统边界内的碳足迹", "Footprint within the system boundary")
STAGE = Text("阶段：{stage}", "Stage: {stage}")
OUTSIDE = Text("不在系统边界内", "Outside the boundary")
WITHIN = Text("已计入{stage}", "Counted in {stage}")
BIOGENIC_CARBON = Text("生物碳含量（含包装）", "Biogenic carbon content, with packaging")
GWP = Text("全球变暖潜势（100 年）", "Global warming potentials (100 years)")

METHOD = Text("{standard}，IPCC {report} GWP100", "{standard}, IPCC {report} GWP100")
METHOD_NOTE = Text(
    "请用这个方法计算本模型：软件自带的方法不认识这些基本流。GWP 取自 {table}；已是 CO2e 的因子按 1 计。",
    "Calculate this model with this method, since stock methods do not know its elementary flows. "
    "GWPs are from {table}; a factor that is in CO2e already counts 1.",
)
CLIMATE_CHANGE = Text("气候变化", "Climate change")
EQUIVALENTS = Text("二氧化碳当量", "Carbon dioxide equivalent")
BIOGENIC_GAS = Text("{gas}，生物成因", "{gas}, biogenic")
PRODUCT_NOTE = Text(
    "内部文件，含物料清单和因子。单位：{unit}。依据：{standard}。"
    "cfp-xl {version}（因子库 {edition}）算得 {total} kgCO2e。输入文件及其 SHA-256：{files}。",
    "Internal: it holds the inventory and the factors. Unit: {unit}. Standard: {standard}. cfp-xl {version} (library "
    "{edition}) gives {total} kgCO2e. Inputs, with their SHA-256: {files}.",
)
FACTORS_FOLDER = Text("排放因子", "Emission factors")
UNLOCATED = Text("全球", "Global")
