"""The words of the factor library, its reference sheet and its exported list."""

from cfp_xl.model.terms import Term
from cfp_xl.model.text import Text


class Category(Term):
    PLASTIC = "塑料和橡胶", "Plastics and rubber"
    METAL = "金属", "Metals"
    GLASS_MINERAL = "玻璃和矿物", "Glass and minerals"
    PACKAGING = "包装", "Packaging"
    ELECTRONICS = "电子零部件", "Electronics"
    PROCESS = "加工", "Processing"
    CHEMICAL = "化学品", "Chemicals"
    CONSUMABLE = "耗材", "Consumables"
    WATER = "水", "Water"
    FREIGHT = "运输", "Freight transport"
    WASTE = "废弃物处理", "Waste treatment"
    FUEL_UPSTREAM = "燃料上游", "Fuel supply"
    HEAT = "热力", "Heat"
    ELECTRICITY_CN_FOOTPRINT = "电力（全国碳足迹）", "Electricity (China, footprint)"
    ELECTRICITY_WORLD = "电力（其他市场）", "Electricity (other markets)"
    ELECTRICITY_CN_CO2 = "电力（仅直接CO2）", "Electricity (China, direct CO2)"


class Confirmation(Term):
    PRIMARY = "发布方的原件", "The publisher's own file"
    TWO_COPIES = "两份转载一致", "Two copies agree"
    ONE_COPY = "仅一份转载", "One copy only"
    DERIVED = "由公布的数值推算", "Derived from published figures"
    ASSUMED = "模型作出的假设", "A model-made assumption"


TERMS = {
    "notice": Text("政府公告", "Government notice"),
    "standard": Text("标准中的数值，未见开放许可", "From a standard; no open licence seen"),
    "cpcd": Text("未见开放许可，引用时注明CPCD", "No open licence seen; cite CPCD"),
    "uba": Text(
        "未见报告的许可条款；Boavizta软件包为AGPL-3.0", "Report's terms not seen; Boavizta's package is AGPL-3.0"
    ),
    "cc_by": Text("CC BY 4.0", "CC BY 4.0"),
    "ogdl": Text("Open Government Data License 1.0", "Open Government Data License 1.0"),
    "etalab": Text("Licence Ouverte (Etalab)", "Licence Ouverte (Etalab)"),
    "ogl": Text("Open Government Licence v3.0", "Open Government Licence v3.0"),
    "mit": Text("MIT", "MIT"),
    "cc0": Text("CC0（据转载者）", "CC0, according to the copy"),
    "keiti": Text(
        "韩国公共数据，使用不受限制（据转载者）", "Korean public data; no limit on use, according to the copy"
    ),
    "us_lci": Text("美国公共数据；所在的代码库为MIT", "US public data, in an MIT repository"),
    "imec": Text("ACT为MIT；未见imec自己的条款", "ACT is MIT; imec's own terms were not seen"),
    "quoted": Text("未见开放许可，只引用个别数值", "No open licence seen; single figures are quoted"),
    "ingredients": Text("从其所用的各条目", "Those of the entries that it is made from"),
}

A4_SHEET = Text("张", "sheet")
MARKET_POWER = (Text("{market}电力", "{market} electricity"), Text("{market}电网", "{market} grid"))

GWP_BY_IPCC = Text("IPCC {report}（标准的表中未列出）", "IPCC {report} (not in the standard's table)")
GWP_BY_EU = Text(
    "欧盟法规 (EU) 517/2014 附件IV（标准的表中未列出）",
    "Regulation (EU) 517/2014, annex IV (not in the standard's table)",
)
GWP_LOWER_BOUND = Text(
    "{table}（原文为“>{value}”，取其下限）", '{table} (printed as ">{value}"; that lower bound is used)'
)
GWP_LOWER_BOUND_CAVEAT = Text(
    "标准只给出{gas}的GWP下限{value}，实际排放高于计算值。",
    "The standard gives only a lower bound of {value} for the GWP of {gas}, so the true emission is higher.",
)
GWP_OF_BLEND = Text(
    "按ASHRAE 34的质量组成加权：{parts}；各组分的GWP取自{sources}",
    "Weighted by ASHRAE 34's composition by mass: {parts}; the components' GWPs are from {sources}",
)
BLEND_PART = Text("{share} {gas}", "{share} {gas}")

PLAIN_NAMES = Text("常用名称", "Plain names")
ENTRY = Text("条目", "Entry")
ENTRY_ID = Text("编号", "Id")
CATEGORY = Text("类别", "Category")
REGION = Text("地区", "Region")
YEAR = Text("年份", "Year")
CONFIRMATION = Text("核对程度", "Confirmation")
CAVEAT = Text("注意事项", "Caveat")

ADDED_TO = Text("{name}（两条相加）", "{name} (two entries added)")
NAMED_CAVEAT = Text("填“{name}”时：{caveat}", 'As "{name}": {caveat}')
SCREENING = Text("粗估值。", "A screening figure.")
LIST_SHEET = Text("排放因子", "Emission factors")
LIST_GUIDANCE = (
    Text(
        "※ 本表导出自cfp-xl因子库{edition}版。删去用不到的行，改成或加上本企业的名称和数值，"
        "然后用 --factors 指定本文件。",
        "※ Exported from edition {edition} of the cfp-xl factor library. Delete the rows that you do not need, "
        "put in your own names and figures, then pass this file to --factors.",
    ),
    Text(
        "※ 工作簿中的名称与“名称”列相同时，本表优先于因子库。"
        "所以要改“ABS”的数值，须把“ABS树脂”这一行的名称也改成“ABS”。改了数值，请同时改数据来源、时间和地理代表性。"
        "“温室气体”留空表示数值是CO2e。",
        "※ Where a workbook's name equals a Name here, this list wins over the library. "
        "So to change the figure for ABS, also rename the row ABS resin to ABS. When you change a value, "
        "change its source, time and geography too. A blank Gas means that the value is CO2e.",
    ),
)
LIST_REMARK = Text("因子库条目 {id}；{confirmed}；{terms}。", "Library entry {id}; {confirmed}; {terms}.")
LIBRARY_STAMP = Text("因子库（仅供查阅）", "factor library (for reference)")
LIBRARY_TITLE = Text("因子库 {edition} 版", "Factor library, edition {edition}")
LIBRARY_GUIDANCE = Text(
    "在“名称”或“排放因子”列填写下表的常用名称、条目或编号，即可取用该数值。本表仅供查阅，修改它不会改变结果。"
    "“仅一份转载”的数值在认证前请向发布方核实。",
    "Type a plain name, an entry or an id from this table as a row's name or factor to use its figure. "
    "Editing this sheet changes no result. "
    "Before certification, check figures marked One copy only with their publisher.",
)
ATTRIBUTION = Text(
    "Ember的数据经Our World in Data整理，许可为CC BY 4.0，单位已换算。DESNZ的数据：Contains public sector information "
    "licensed under the Open Government Licence v3.0。"
    "CPCD、GB/T 51366、DB11/T 1860和Umweltbundesamt的数值未见开放许可。",
    "Ember's data is processed by Our World in Data, under CC BY 4.0, with units converted. "
    "DESNZ: contains public sector information licensed under the Open Government Licence v3.0. "
    "No open licence was seen for the figures of CPCD, GB/T 51366, DB11/T 1860 and the Umweltbundesamt.",
)
