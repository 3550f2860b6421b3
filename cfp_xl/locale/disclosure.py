"""The names that stand in for confidential ones."""

from cfp_xl.model.inventory.factor import Origin
from cfp_xl.model.text import Text

# By the start of a library entry's English source. The rest of it names a record, and so a material.
PUBLISHERS = {
    "MEE": Text("生态环境部等发布的电力因子", "Electricity factors of China's Ministry of Ecology and Environment"),
    "Ember": Text("Ember（经 Our World in Data 整理，CC BY 4.0）", "Ember, via Our World in Data (CC BY 4.0)"),
    "MOHURD": Text("住房和城乡建设部，GB/T 51366-2019", "MOHURD, GB/T 51366-2019"),
    "CPCD": Text(
        "中国产品全生命周期温室气体排放系数库（CPCD）", "China Products Carbon Footprint Factors Database (CPCD)"
    ),
    "Taiwan MOENV": Text("台湾地区环境主管部门（MOENV）碳足迹排放系数", "Taiwan MOENV carbon footprint factors"),
    "ADEME": Text("法国 ADEME，Base Carbone", "ADEME, Base Carbone"),
    "UK DESNZ": Text("英国 DESNZ 温室气体换算因子", "UK DESNZ greenhouse gas conversion factors"),
    "Umweltbundesamt": Text("德国联邦环境署（Umweltbundesamt）", "Umweltbundesamt, Germany"),
    "Gupta": Text("Gupta 等，ACT（ISCA 2022）", "Gupta et al., ACT (ISCA 2022)"),
    "Zhang": Text("Zhang 等，DeltaLCA（IMWUT 2024）", "Zhang et al., DeltaLCA (IMWUT 2024)"),
    "DB11/T 1860": Text("DB11/T 1860-2021 的缺省值", "Defaults of DB11/T 1860-2021"),
    "KEITI": Text("韩国环境产业技术院（KEITI）评价系数", "KEITI evaluation factors, Korea"),
    "PCBnCO": Text("PCBnCO 模型（INSA Rennes）", "PCBnCO model (INSA Rennes)"),
    "imec": Text("imec.netzero 的公开数值", "imec.netzero public figures"),
    "Meinrenken": Text("Meinrenken 等，The Carbon Catalogue", "Meinrenken et al., The Carbon Catalogue"),
    "US LCI": Text("美国 LCI 数据库", "US LCI Database"),
    "TianGong": Text("天工 LCA 数据库", "TianGong LCA Data"),
    "cfp-xl": Text("cfp-xl 的模型假设（无公布数值）", "Model-made assumptions of cfp-xl (nothing is published)"),
    "Kunz": Text("Kunz 等，Green Chemistry（2026）", "Kunz et al., Green Chemistry (2026)"),
}
_OWN = Text("生产者选用的其他因子", "Other factors chosen by the producer")
SOURCES = {
    Origin.TYPED: _OWN,
    Origin.WORKBOOK: _OWN,
    Origin.COMPANY: _OWN,
    Origin.SUPPLIER: Text("供应商提供的碳足迹", "Footprints given by suppliers"),
    Origin.STAND_IN: Text("以其他供应商的碳足迹代替", "Other suppliers' footprints, standing in"),
    Origin.STANDARD: Text("标准给出的缺省值", "Default values printed in standards"),
    Origin.LIBRARY: Text("其他公开来源", "Other public sources"),
    Origin.MEASURED: Text("按燃料参数计算", "Worked out from fuel properties"),
    Origin.GWP: Text("直接排放量乘以 GWP", "Direct emissions times their GWP"),
}

A_SUPPLIER = Text("某供应商", "a supplier")
GASES_TOGETHER = Text("未区分气体（因子已是 CO2e）", "Not split by gas (factors in CO2e)")
OTHER_GASES = Text("其他温室气体", "Other greenhouse gases")
FOSSIL = Text("化石温室气体排放", "Fossil emissions")
BIOGENIC = Text("生物成因温室气体排放", "Biogenic emissions")
AIRCRAFT = Text("飞机运输导致的排放（已含在总量中）", "Aircraft transport (part of the total)")
ON_GRID_AVERAGE = Text("全部电力按电网平均因子计时的碳足迹", "Footprint with all power at the grid average")
OTHER_ITEMS = Text("其余 {count} 项", "The other {count} items")

PER_PERIOD = Text("{value}（每{period}）", "{value} (per {period})")
PERIODS = {"a": Text("年", "year"), "week": Text("周", "week"), "d": Text("天", "day")}
RECYCLING, LANDFILL = Text("回收", "recycling"), Text("填埋", "landfill")
INCINERATION, OTHER_TREATMENT = Text("焚烧", "incineration"), Text("其他处理", "other treatment")
