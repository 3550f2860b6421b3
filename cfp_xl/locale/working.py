"""The steps shown beside a derived amount, and names that the calculation gives."""

from functools import lru_cache

from cfp_xl.model.terms import UseModel
from cfp_xl.model.text import Text

THE_PRODUCT = Text("产品", "Product")
TRANSPORT_OF = Text("{name} 运输", "{name} transport")
REPLACES = Text("替代 {name}", "Replaces {name}")
LEAK = Text("原料气泄漏", "Feed gas leak")
BY_PRODUCT = Text("副产品 {gas}", "By-product {gas}")

NO_SOURCE = Text("未注明来源", "No source given")
SUPPLIER_SOURCE = Text("{producer}（{file}）", "{producer} ({file})")
STAND_IN_SOURCE = Text("{value} × 权重 {weight}，取自 {source}", "{value} × weight {weight}, from {source}")
FUEL_TABLE = Text("DB11/T 1860-2021 表 A.1", "DB11/T 1860-2021 table A.1")
FUEL_MIXED = Text(
    "填写的燃料参数，其余取 DB11/T 1860-2021 表 A.1", "The row's fuel data, and DB11/T 1860-2021 table A.1 for the rest"
)
FUEL_MEASURED = Text("填写的燃料参数", "The row's fuel data")

LEAK_CLAUSE = "DB11/T 1860-2021 8.5.2 (8)"
BY_PRODUCT_CLAUSE = "DB11/T 1860-2021 8.5.3 (9)"
CREDIT_CLAUSE = "T/CESA 1360-2024 6.4.3 (1)"
STAND_IN_CLAUSE = Text(
    "参照《产品碳足迹评价技术规范 微型计算机》6.2.2", "after the Shenzhen microcomputer specification, 6.2.2"
)

PRODUCT = Text("{a}×{b}", "{a}×{b}")
MONTHS = Text("{total} {unit}（{count} 个月合计）", "{total} {unit} (sum of {count} months)")
CONSUMABLE = Text(
    "{each} kg × {life} 年 ÷ {own_life} 年（T/CESA 1360 公式 (A.3)）",
    "{each} kg × {life} a ÷ {own_life} a (T/CESA 1360 formula (A.3))",
)
LOAD = Text("{load} t × 1000 ÷ {count} 件（装载）", "{load} t × 1000 ÷ {count} products (load)")
FROM_INFO = Text("{mass} kg（{label}）", "{mass} kg ({label})")
ALLOCATED = Text("× {m} ÷ ({terms})（分配组“{name}”，{clause}）", '× {m} ÷ ({terms}) (group "{name}", {clause})')
PER_OUTPUT = Text("÷ {output}（统计期产量）", "÷ {output} (output in the period)")
PRODUCTS = Text("× {count}（声明单位内的件数）", "× {count} (products in the declared unit)")
SCRAP = Text("× (1 + 损耗率 {rate})", "× (1 + scrap {rate})")
SHARE = Text("× {share}（{label}）", "× {share} ({label})")
PARENT = Text("× {count}（“{name}”的用量）", '× {count} (amount of "{name}")')
PORTION = Text("× {share}（“{name}”用于本阶段的部分）", '× {share} (the part of "{name}" used in this stage)')
FORM_SCALE = Text(
    "× {needed} ÷ {output}（“{name}”的需要量 ÷ 产出量，{unit}）",
    '× {needed} ÷ {output} ("{name}" needed ÷ made, {unit})',
)
CO_PRODUCT = Text("× {share}（与副产品分配）", "× {share} (allocated among co-products)")
IN_UNIT = lru_cache(Text("× {times}（换算为 {unit}）", "× {times} (to {unit})"))  # the same for most rows of a list
THROUGH = Text("× {times}（换算为 {unit}，{link}）", "× {times} (to {unit}, {link})")
BY_PIECE_MASS = Text("单件 {mass} kg", "{mass} kg each")
BY_DENSITY = Text("密度 {density} kg/L", "density {density} kg/L")
USUAL_DENSITY = Text(
    "缺省密度 {density} kg/L，由英国 DESNZ 2025 年每升与每吨的燃料因子算出",
    "default density {density} kg/L, from UK DESNZ's 2025 fuel factors per litre and per tonne",
)
ONE_PIECE_HOLDS = Text("一件为 {amount} {unit}", "one piece is {amount} {unit}")
AS_WATER = Text("水按 1 kg/L", "water at 1 kg/L")
BY_ROW_MASS = Text("→ 按该行的质量为 {mass} kg", "→ {mass} kg by the row's mass")
DISTANCE = lru_cache(Text("× {distance} km", "× {distance} km"))
STEAM = Text("× ({enthalpy} − 83.74) ÷ 1000 GJ/t", "× ({enthalpy} − 83.74) ÷ 1000 GJ/t")
TO_HEAT = Text("× {ncv} GJ/{unit}（低位发热量）", "× {ncv} GJ/{unit} (net calorific value)")
FROM_HEAT = Text("÷ {ncv} GJ/{unit}（低位发热量）", "÷ {ncv} GJ/{unit} (net calorific value)")
COMBUSTION = Text("；因子 = {carbon} tC/TJ × {oxidation} × 44/12", "; factor = {carbon} tC/TJ × {oxidation} × 44/12")
LEAKED = Text(
    "× (1 − 残余 {heel}) × (1 − 利用 {utilisation}) × (1 − 收集 {collection} × 去除 {removal})",
    "× (1 − heel {heel}) × (1 − used {utilisation}) × (1 − collected {collection} × removed {removal})",
)
FORMED = Text(
    "× (1 − 残余 {heel}) × 转化 {formed} × (1 − 收集 {collection} × 去除 {removal})",
    "× (1 − heel {heel}) × formed {formed} × (1 − collected {collection} × removed {removal})",
)
CREDIT = Text("× −(回收率 {recovery} ÷ 2) × 质量修正 {quality}", "× −(recovery {recovery} ÷ 2) × quality {quality}")

STANDBY = Text(" + 待机 {power} W × {hours} h", " + standby {power} W × {hours} h")
CHARGE = Text("({capacity} mAh × {voltage} V)", "({capacity} mAh × {voltage} V)")


def _lifelong(formula: str, zh: str, en: str) -> Text:
    return Text(f"{formula} × {{years}} 年（{zh}）", f"{formula} × {{years}} a ({en})")


USE_MODELS = {
    UseModel.KNOWN_ENERGY: _lifelong("{yearly_energy} kWh", "年耗电量", "yearly energy"),
    UseModel.DUTY: _lifelong(
        "({running_power} W × {daily_hours} h × {yearly_days} d{standby}) ÷ 1000",
        "GB/T 46041 4.5.1.9",
        "GB/T 46041 4.5.1.9",
    ),
    UseModel.SUPPLY: _lifelong(
        "({output_power} W × (1 ÷ {efficiency} − 1) × {daily_hours} h × {yearly_days} d{standby}) ÷ 1000",
        "只计电源自身的损耗",
        "the supply's own losses alone",
    ),
    UseModel.BATTERY: _lifelong(
        "{charge_energy} mWh × 8760 ÷ ({hours_per_charge} h + {charging_hours} h) ÷ 10⁶",
        "GB/T 46041 公式 (6)、(7)",
        "GB/T 46041 formulas (6) and (7)",
    ),
    UseModel.POWER_STATES: _lifelong(
        "(8.76 × ({off_power} W × {off_share} + {sleep_power} W × {sleep_share} + {idle_power} W × {idle_share}) + "
        "{add_on_energy} kWh)",
        "关闭、睡眠、空闲及附加功能",
        "off, asleep, idle and add-ons",
    ),
    UseModel.INKJET: _lifelong(
        "({operating_power} W × 2 + {standby_power} W × 6) × 260 ÷ 1000",
        "T/CESA 1360 公式 (A.1)",
        "T/CESA 1360 formula (A.1)",
    ),
    UseModel.PRINTER: _lifelong("{weekly_energy} kWh × 52", "T/CESA 1360 公式 (A.2)", "T/CESA 1360 formula (A.2)"),
    UseModel.OVEN: _lifelong(
        "({rated_power} W × 104 + {oven_off_power} W × 8656) ÷ 1000",
        "T/CNLIC 0178 公式 (C.1)、(C.2)",
        "T/CNLIC 0178 formulas (C.1) and (C.2)",
    ),
    UseModel.STEAM_OVEN: _lifelong(
        "({grill_power} W × 104 + {steam_power} W × 104/3 + {oven_off_power} W × (8656 − 104/3)) ÷ 1000",
        "T/CNLIC 0178 公式 (C.3)、(C.4)",
        "T/CNLIC 0178 formulas (C.3) and (C.4)",
    ),
}
ASSUMED_CHARGES = Text(
    "公式 (7) 假定产品全年不是在使用就是在充电，即每年充电 {charges} 次。",
    "Formula (7) takes the product to be in use or charging all year, which makes {charges} charges a year.",
)
ASSUMED_USE = {
    UseModel.INKJET: Text(
        "公式假定每年 260 天，每天工作 2 h、待机 6 h。",
        "The formula assumes 260 days a year, each with 2 h at work and 6 h on standby.",
    ),
    UseModel.OVEN: Text(
        "公式假定每周使用 2 次，每次 1 h，其余时间关机。",
        "The formula assumes two uses of 1 h a week, and off mode for the rest.",
    ),
    UseModel.STEAM_OVEN: Text(
        "公式假定每周烧烤 2 次各 1 h、蒸汽加热 2 次各 20 min，其余时间关机。",
        "The formula assumes grilling for 1 h and steaming for 20 min, each twice a week, and off mode for the rest.",
    ),
}
