from datetime import date

import pytest

from cfp_xl.model.inventory.supply import Offer, Sources, code_family
from cfp_xl.model.results.conformity import Verdict
from cfp_xl.model.terms import Kind, UseModel
from cfp_xl.model.text import say
from cfp_xl.model.units import PIECE, Quantity
from cfp_xl.model.workbook import clauses as kinds
from cfp_xl.model.workbook.clauses import Check
from cfp_xl.model.workbook.rows import Period
from cfp_xl.reading.files import load_book
from cfp_xl.standards import STANDARDS
from cfp_xl.standards.clauses.common import validation
from tests.building import CESA, CNLIC, DB11, GBT, ROOT, SHENZHEN
from tests.conforming import GOODS, Checked, checked

MET, NOT_MET, NOT_APPLICABLE, TO_JUDGE = Verdict
USED = {"系统边界": "原材料获取、制造、使用", "产品类型": "便携式"}
SHIPPED = {"系统边界": "原材料获取、制造、分销", "产品毛重": 1}
REASON = {"次级数据使用理由": "无法取得"}
ENERGY = "名称|数量|单位|数据类型|数据来源|工序|电力来源|排放因子|凭证编号\n"
PARAMETERS = "参数|数值|单位\n"
OVEN = PARAMETERS + "额定输入功率|1500|W\n关机功率|0.5|W\n"
STATES = PARAMETERS + "关闭状态功耗|0.3|W\n睡眠状态功耗|1|W\n空闲状态功耗|8|W\n"
YEARLY = PARAMETERS + "使用年限|5|年\n年耗电量|10|kWh"
OWN = "名称|数值|单位|边界|数据来源|时间代表性|地理代表性\n"
BOUGHT = "名称|类别|数量|单位|物料编码|供应商|供货比例\n"
SOLE = BOUGHT + "电池|零部件|1|件|B1"
SPLIT = BOUGHT + "电池|零部件|1|件|B1|甲|60\n|||||乙|40"
OLD = OWN + "旧料|1|kgCO2e/kg|||2010"
CHARGED = PARAMETERS + "使用年限|3|年\n单次充电电量|10|Wh\n单次使用时间|70|h\n单次充电时间|3|h"
WEEKLY = PARAMETERS + "使用年限|5|年\n典型能耗|1|kWh\n"
TONER = "项目|类别|因子值|因子单位|单位|数量|单体质量(kg)|使用寿命(a)\n碳粉|耗材|5|kgCO2e/kg|"
GERMANY = "\n销售市场|销量占比\n德国|100"
WOOD = "名称|数量|单位\n木|1|kg"
DISPOSAL = kinds.Covers((kinds.Process.DISPOSAL,))
MADE_BY_A_FORM = {
    "原材料获取": "名称|类别|数量|单位\n板|零部件|1|件",
    "制板": "过程名称|制板\n所属阶段|原材料获取\n产品输出\n项目|单位|数量\n板|件|1"
    "\n能源输入\n项目|单位|数量\n电力|kWh|4",
}
NO_GOODS = {"原材料获取": None}


def offered(year=2024, gwp=""):
    offer = Offer(
        "a.xlsx", "B1", "甲", Quantity(1, PIECE), 9.0, None, gwp, Period(date(year, 1, 1), date(year, 12, 31))
    )
    return Sources(offers={code_family("B1"): [offer]})


def power(row):
    return {"制造": ENERGY + row}


def described(specification, use):
    return {"info": USED | {"技术参数": specification or None}, "使用": use}


def scrapped(rows, mass=2):
    info = {"系统边界": "原材料获取、制造、生命末期", "产品净重": mass, "产品毛重": mass and mass + 0.3}
    return {"info": info, "生命末期": "名称|数量|单位|处理方式|因子值|因子单位\n" + rows}


def shared(ours, theirs, basis=""):
    return {
        "制造": "名称|数量|单位|分配\n电力|400|kWh|线",
        "分配": f"分配组|产品|产量|分配参数|分配依据\n线|R-1|100|{ours}|{basis}\n线|R-2|100|{theirs}|{basis}",
    }


def own_factor(rest):
    return {"原材料获取": "名称|数量|单位|数据来源\n外壳|1|kg|BOM", "排放因子": f"{OWN}外壳|1|kgCO2e/kg|{rest}"}


def form(head):
    return {
        "组装": f"过程名称|组装\n{head}\n产品输出\n项目|单位|数量\n路由器|件|1\n能源输入\n项目|单位|数量\n电力|kWh|1"
    }


def period(first, last, **more):
    return {"info": {"统计周期": f"{first}至{last}", **more}}


def waste(transport):
    return {"制造": f"{GOODS}|类别|处理方式|运输方式|运输距离\n废油|1|kg|1|kgCO2e/kg|废弃物|委外处理|{transport}"}


def co_products(other):
    outputs = f"产品输出\n项目|单位|数量|分配参数\n路由器|件|1|1\n副品|{other}"
    return {"组装": f"过程名称|组装\n{outputs}\n能源输入\n项目|单位|数量\n电力|kWh|1"}


def regional(factor):
    markets = f"销售市场|销量占比|排放因子\n中国|100|{factor}"
    return {"info": USED, "使用": STATES + markets, "排放因子": OWN + "南方电网|0.4|kgCO2e/kWh"}


# The check, the standard, the workbook and the verdict.
CASES = [
    (Check.NO_OFFSETS, GBT, {}, MET),
    (Check.NO_OFFSETS, GBT, {"制造": f"{GOODS}\n碳抵消|1|kg|1|kgCO2e/kg"}, NOT_MET),
    (Check.PARTIAL_SUMS, GBT, {}, NOT_APPLICABLE),
    (Check.PARTIAL_SUMS, GBT, {"原材料获取": SOLE, "sources": offered()}, TO_JUDGE),
    (Check.PARTIAL_SUMS, GBT, {"原材料获取": SOLE, "sources": offered(2022)}, NOT_MET),
    (kinds.DataPeriod, GBT, period("2015-01-01", "2015-12-31", 报告日期="2026-01-05"), NOT_MET),
    (kinds.DataPeriod, DB11, period("2015-01-01", "2015-12-31", 报告日期="2026-01-05") | NO_GOODS, NOT_MET),
    (kinds.DataPeriod, GBT, period("2015-01-01", "2015-12-31", 报告日期="2026-01-05", 统计周期说明="已停产"), TO_JUDGE),
    (kinds.DataPeriod, GBT, period("2024-01-01", "2024-12-31", 报告日期="2026-01-05"), MET),
    (kinds.Boundary, CESA, {}, MET),
    (kinds.Boundary, CESA, {"info": {"系统边界": "制造"}, **NO_GOODS}, NOT_MET),
    (kinds.Boundary, GBT, {"info": USED, "使用": YEARLY}, NOT_MET),
    (kinds.Boundary, DB11, NO_GOODS, NOT_MET),
    (kinds.Boundary, DB11, {"info": {"系统边界": None}, "使用": YEARLY, **NO_GOODS}, MET),
    (kinds.Covers, GBT, {}, NOT_MET),
    (
        kinds.Covers,
        GBT,
        {"原材料获取": "名称|数量|单位|运输方式|运输距离\nABS|1|kg|公路运输|80\n瓦楞纸箱|1|kg|公路运输|30"},
        MET,
    ),
    (
        kinds.Covers,
        GBT,
        {"原材料获取": "名称|数量|单位|运输方式|运输距离\nABS|1|kg|公路运输|0\n瓦楞纸箱|0.1|kg|公路运输|0"},
        TO_JUDGE,
    ),
    (kinds.Covers, GBT, {"取舍": "名称|估算排放|类别\n袋|0.001|包装\n到厂运输|0.001"}, MET),
    (kinds.Excludes, GBT, power("电力|1|kWh|||总装"), TO_JUDGE),
    (kinds.Excludes, GBT, power("电力|1|kWh|||总装（不含研发）"), TO_JUDGE),
    (kinds.Excludes, GBT, power("电力|1|kWh|||研发中心"), NOT_MET),
    (kinds.Excludes, SHENZHEN, power("电力|1|kWh|||软件开发"), NOT_MET),
    (Check.OVEN_SCOPE, CNLIC, {"info": {"技术参数": "220 V，1600 W，不带微波功能"}}, TO_JUDGE),
    (Check.OVEN_SCOPE, CNLIC, {"info": {"技术参数": "三相380V"}}, NOT_MET),
    (Check.OVEN_SCOPE, CNLIC, {"info": {"产品名称": "商用电烤箱"}}, NOT_MET),
    (kinds.Fields, CNLIC, {"info": {"量化目的": "a", "预期用途": "b", "目标受众": "c"}}, MET),
    (kinds.Fields, CNLIC, {"info": {"量化目的": "a", "预期用途": "b"}}, NOT_MET),
    (kinds.DataTypes, GBT, power("电力|1|kWh|现场"), MET),
    (kinds.DataTypes, GBT, power("电力|1|kWh"), NOT_MET),
    (kinds.DataTypes, GBT, power("电力|1|kWh") | {"info": REASON}, NOT_MET),
    (kinds.DataTypes, GBT, power("电力|1|kWh|初级"), NOT_MET),
    (kinds.DataTypes, GBT, power("电力|1|kWh|初级") | {"info": REASON}, TO_JUDGE),
    (kinds.DataTypes, CNLIC, {"原材料获取": SOLE, "sources": offered()}, MET),
    (kinds.DataTypes, CNLIC, {"原材料获取": SPLIT, "sources": offered(), "info": REASON}, NOT_MET),
    (Check.TOP_PROCESSES, GBT, power("电力|100|kWh|现场"), MET),
    (Check.TOP_PROCESSES, GBT, power("电力|5|kWh|现场"), NOT_MET),  # power is 74%
    (Check.TOP_PROCESSES, GBT, {"原材料获取": SOLE, "sources": offered()}, MET),
    (Check.TOP_PROCESSES, GBT, {"原材料获取": SPLIT, "sources": offered()}, NOT_MET),
    (Check.TOP_PROCESSES, GBT, {"原材料获取": "名称|数量|单位|数据类型\nABS|1|kg|现场"}, TO_JUDGE),
    (Check.TOP_PROCESSES, GBT, {"info": USED, "使用": YEARLY}, TO_JUDGE),
    (Check.MAIN_PARTS, SHENZHEN, {"原材料获取": SOLE, "sources": offered()}, MET),
    (Check.MAIN_PARTS, SHENZHEN, {}, TO_JUDGE),
    (Check.MAIN_PARTS, SHENZHEN, {"原材料获取": "名称|数量|单位\nABS|1|kg"}, NOT_MET),
    (Check.SOURCES, CESA, own_factor("|报告"), MET),
    (Check.SOURCES, CESA, own_factor(""), NOT_MET),
    (Check.SOURCES, CESA, own_factor("|报告") | power("电力|1|kWh"), NOT_MET),
    (Check.SECONDARY_REASON, GBT, {"info": REASON}, TO_JUDGE),
    (Check.SECONDARY_REASON, GBT, {}, NOT_MET),
    (Check.SECONDARY_REASON, GBT, {"原材料获取": SOLE, "sources": offered()}, NOT_APPLICABLE),
    (kinds.DataPeriod, GBT, period("2024-03-01", "2025-02-28"), MET),
    (kinds.DataPeriod, GBT, period("2024-01-01", "2024-11-30"), NOT_MET),
    (kinds.DataPeriod, GBT, period("2024-01-01", "2024-11-30", 统计周期说明="新产品"), TO_JUDGE),
    (kinds.DataPeriod, GBT, {"info": {"统计周期": None}}, NOT_MET),
    (kinds.DataPeriod, GBT, form("统计周期|2024-01-01至2024-03-31"), NOT_MET),
    (kinds.DataPeriod, GBT, {"info": {"统计期产量": 9}, "制造": "名称|单位|1月|2月\n电力|kWh|1|1"}, NOT_MET),
    (kinds.DataPeriod, SHENZHEN, {"info": {"报告日期": "2025-03-01"}}, MET),
    (kinds.DataPeriod, SHENZHEN, {}, TO_JUDGE),
    (kinds.DataPeriod, SHENZHEN, {"info": {"报告日期": "2027-03-01"}}, NOT_MET),
    (kinds.DataPeriod(3, False), CESA, period("2025-02-01", "2025-04-30"), MET),
    (kinds.DataPeriod(3, False), CESA, period("2025-02-01", "2025-04-29", 统计周期说明="新"), NOT_MET),
    (Check.STAND_INS, SHENZHEN, {}, NOT_APPLICABLE),
    (Check.STAND_INS, SHENZHEN, {"原材料获取": SPLIT, "sources": offered()}, TO_JUDGE),
    (Check.ROUTES, SHENZHEN, {"info": SHIPPED, "分销": "运输方式|运输距离|运输比例\n公路运输|9|100"}, NOT_APPLICABLE),
    (Check.ROUTES, SHENZHEN, {"info": SHIPPED, "分销": "运输方式|运输距离|运输比例\n公路运输|9|60"}, TO_JUDGE),
    (Check.WASTE_FREIGHT, CNLIC, waste("公路运输|30"), MET),
    (Check.WASTE_FREIGHT, CNLIC, waste(""), NOT_MET),
    (Check.FORM_HEADS, CESA, form("填表人|王\n填表日期|2025-01-05"), MET),
    (Check.FORM_HEADS, CESA, form("填表人|王"), NOT_MET),
    (Check.DQR, GBT, {"数据质量": "数据项|TeR|GR|TiR|C|P|R\n外壳|1|1|1|1|1|1"}, MET),
    (Check.DQR, GBT, {}, NOT_MET),
    (Check.ALLOCATION_BY_COUNT, GBT, {}, NOT_APPLICABLE),
    (Check.ALLOCATION_BY_COUNT, GBT, shared("", ""), MET),
    (Check.ALLOCATION_BY_COUNT, GBT, shared(1, 3, "工时"), NOT_MET),
    (Check.ALLOCATION_BASIS, CNLIC, shared(1, 3, "质量"), MET),
    (Check.ALLOCATION_BASIS, CNLIC, shared(1, 3, "产值"), TO_JUDGE),
    (Check.ALLOCATION_BASIS, CNLIC, shared(1, 3), NOT_MET),
    (Check.ALLOCATION_SENSITIVITY, CNLIC, shared(1, 3, "质量"), MET),
    (Check.ALLOCATION_SENSITIVITY, CNLIC, shared("", ""), TO_JUDGE),
    (Check.USE_MODEL, CNLIC, {"info": USED, "使用": OVEN}, TO_JUDGE),
    (Check.USE_MODEL, CNLIC, described("不带蒸汽功能", OVEN), MET),
    (Check.USE_MODEL, CNLIC, described("带蒸汽清洁", OVEN), TO_JUDGE),
    (Check.USE_MODEL, CNLIC, described("带蒸汽功能", OVEN), NOT_MET),
    (Check.USE_MODEL, CESA, described("激光，30 页/分", WEEKLY), MET),
    (Check.USE_MODEL, CESA, described("彩色喷墨", WEEKLY), NOT_MET),
    (Check.STATES_ONLY, SHENZHEN, {"info": USED, "使用": STATES}, MET),
    (Check.STATES_ONLY, SHENZHEN, {"info": USED, "使用": STATES + "附加功能能耗|9|kWh"}, NOT_MET),
    (Check.CONSUMABLES, CESA, described("", WEEKLY), NOT_APPLICABLE),
    (Check.CONSUMABLES, CESA, described("", WEEKLY + TONER + "||0.5|2"), MET),
    (Check.CONSUMABLES, CESA, described("", WEEKLY + TONER + "kg|1"), NOT_MET),
    (Check.MARKETS, GBT, {"info": USED, "使用": YEARLY}, TO_JUDGE),
    (Check.MARKETS, GBT, {"info": USED, "使用": YEARLY + GERMANY}, MET),
    (Check.SCENARIOS, GBT, {}, NOT_APPLICABLE),
    (Check.SCENARIOS, GBT, {"info": USED, "使用": YEARLY}, TO_JUDGE),
    (Check.SCENARIOS, GBT, {"info": USED, "使用": YEARLY, "情景": "情景|对象|新值\n长寿|使用年限|8"}, MET),
    (Check.SCENARIOS, GBT, scrapped("废机|1|件|拆解|1|kgCO2e/件", mass=None), NOT_MET),
    (Check.APART, CNLIC, {}, TO_JUDGE),
    (Check.APART, CNLIC, {"原材料获取": WOOD, "排放因子": "名称|数值|单位|碳来源\n木|1|kgCO2e/kg|生物"}, MET),
    (Check.PART_PRODUCTION, CESA, {"原材料获取": SOLE, "sources": offered()}, MET),
    (Check.PART_PRODUCTION, CESA, {"原材料获取": "名称|类别|数量|单位|数据类型\n纸箱|包装|1|kg|现场"}, NOT_MET),
    (Check.PART_PRODUCTION, CESA, {}, TO_JUDGE),
    (Check.KEPT_PARTS, DB11, NO_GOODS | {"部件清单": "部件名称|数量|质量(kg)\n机箱|1|2"}, TO_JUDGE),
    (Check.KEPT_PARTS, DB11, NO_GOODS | {"部件清单": "部件名称|数量|质量(kg)|排放因子\n机箱|1|2|冷轧板"}, MET),
    (Check.USE_MODEL, CNLIC, {"info": USED, "使用": YEARLY}, NOT_MET),
    (Check.OWN_LIFE, CNLIC, {"info": USED, "使用": OVEN + "使用年限|5|年"}, MET),
    (Check.OWN_LIFE, CNLIC, {"info": USED, "使用": OVEN + "使用年限|10|年"}, NOT_MET),
    (Check.OWN_LIFE, CNLIC, {"info": USED | {"功能单位": "1台用 8 年"}, "使用": OVEN + "使用年限|8|年"}, MET),
    (Check.OWN_SCENARIO, SHENZHEN, {"info": USED, "使用": STATES}, MET),
    (Check.OWN_SCENARIO, SHENZHEN, {"info": USED, "使用": STATES + "使用年限|6|年"}, NOT_MET),
    (
        Check.OWN_SCENARIO,
        SHENZHEN,
        {"info": USED | {"使用年限依据": "调查"}, "使用": STATES + "使用年限|6|年"},
        TO_JUDGE,
    ),
    (Check.NATIONAL_GRID, GBT, power("电力|1|kWh"), MET),
    (Check.NATIONAL_GRID, GBT, power("电力|1|kWh") | {"info": {"电力因子年份": 2023}}, NOT_MET),
    (Check.NATIONAL_GRID, GBT, power("电力|1|kWh") | period("2025-01-01", "2025-12-31"), TO_JUDGE),
    (Check.NATIONAL_GRID, GBT, {"制造": f"{GOODS}\n电力|1|kWh|0.3|kgCO2e/kWh"}, TO_JUDGE),
    (kinds.LocalFactor, DB11, power("电力|1|kWh") | NO_GOODS, NOT_MET),
    (kinds.LocalFactor, DB11, {"制造": f"{GOODS}\n电力|1|kWh|0.55|kgCO2e/kWh", **NO_GOODS}, TO_JUDGE),
    (kinds.LocalFactor(Kind.HEAT), DB11, power("热力|0.01|GJ") | NO_GOODS, NOT_MET),
    (kinds.LocalFactor, SHENZHEN, regional("南方电网"), TO_JUDGE),
    (kinds.LocalFactor, SHENZHEN, regional(""), NOT_MET),
    (kinds.LocalFactor, SHENZHEN, regional("电力"), NOT_MET),
    (Check.FACTOR_AGE, CESA, own_factor("||2021|中国"), MET),
    (Check.FACTOR_AGE, CESA, own_factor("||2021"), TO_JUDGE),
    (Check.FACTOR_AGE, CESA, own_factor("||2020|中国"), NOT_MET),
    (Check.FACTOR_AGE, CESA, own_factor("||2024|德国"), NOT_MET),
    (Check.WHOLE_FACTORS, CESA, own_factor("从摇篮到大门"), MET),
    (Check.WHOLE_FACTORS, CESA, own_factor(""), TO_JUDGE),
    (Check.WHOLE_FACTORS, CESA, own_factor("从大门到大门"), NOT_MET),
    (
        Check.MEASURED_FUEL,
        CNLIC,
        {"制造": "名称|数量|单位|低位发热量|单位热值含碳量|碳氧化率\n柴油|1|kg|43|20|98%"},
        MET,
    ),
    (Check.MEASURED_FUEL, CNLIC, power("柴油|1|kg"), TO_JUDGE),
    (Check.OWN_POWER, CNLIC, power("电力|1|kWh||||绿证"), MET),
    (Check.OWN_POWER, CNLIC, power("电力|1|kWh||||合同|光伏发电|G-1"), TO_JUDGE),
    (Check.OWN_POWER, CNLIC, power("电力|1|kWh||||合同|光伏发电"), NOT_MET),
    (Check.OWN_POWER, CNLIC, power("电力|1|kWh||||合同|光伏发电|待定"), NOT_MET),
    (Check.OWN_POWER, GBT, power("电力|1|kWh|||||水力发电"), NOT_MET),
    (Check.OWN_POWER, GBT, power("电力|1|kWh||||自发自用|光伏发电"), TO_JUDGE),
    (Check.GWP, CESA, {}, MET),
    (Check.GWP, CESA, {"原材料获取": SOLE, "sources": offered(gwp="AR4")}, TO_JUDGE),
    (Check.GWP, DB11, NO_GOODS, TO_JUDGE),
    (Check.NO_OFFSETS, GBT, {"制造": f"{GOODS}\n碳抵消|1|kg|0|kgCO2e/kg"}, TO_JUDGE),
    (Check.NO_OFFSETS, GBT, {"原材料获取": WOOD, "排放因子": "名称|数值|单位|碳来源\n木|0|kgCO2e/kg|生物"}, MET),
    (Check.OVEN_SCOPE, CNLIC, {"info": {"技术参数": "220 V 电气强度 1000 V"}}, TO_JUDGE),
    (Check.OVEN_SCOPE, CNLIC, {"info": {"技术参数": "380 V 电气强度 1000 V"}}, NOT_MET),
    (Check.OVEN_SCOPE, CNLIC, {"info": {"技术参数": "耐压 500 V 额定 380 V"}}, NOT_MET),
    (Check.OVEN_SCOPE, CNLIC, {"info": {"技术参数": "1250 V"}}, TO_JUDGE),
    (DISPOSAL, GBT, scrapped("废纸箱|2.3|kg|回收|1|kgCO2e/kg"), NOT_MET),
    (DISPOSAL, GBT, scrapped("产品及包装|2.3|kg|回收|1|kgCO2e/kg"), MET),
    (DISPOSAL, GBT, scrapped("废机|0|kg|回收|1|kgCO2e/kg"), NOT_MET),
    (Check.END_OF_LIFE_BALANCE, GBT, scrapped("废机|1|件|回收|1|kgCO2e/件"), TO_JUDGE),
    (kinds.Covers, GBT, {"取舍": "名称|估算排放|类别|阶段\n袋|0.001|包装|使用\n到厂运输|0.001"}, NOT_MET),
    (kinds.DataPeriod, GBT, period("2024-01-01", "2024-12-30"), MET),  # 365 days
    (kinds.DataPeriod, GBT, period("2024-03-15", "2025-03-13"), NOT_MET),
    (kinds.DataPeriod, SHENZHEN, {"info": {"报告日期": "2026-06-01"}}, TO_JUDGE),
    (Check.MAIN_PARTS, SHENZHEN, MADE_BY_A_FORM, MET),
    (Check.PART_PRODUCTION, CESA, MADE_BY_A_FORM, NOT_MET),  # The form's rows state no data type.
    (Check.PART_PRODUCTION, CESA, {"原材料获取": "名称|类别|数量|单位\nABS|原材料|1|kg"}, NOT_APPLICABLE),
    (Check.WASTE_FREIGHT, CNLIC, {"制造": f"{GOODS}|类别\n废油|1|kg|1|kgCO2e/kg|废弃物"}, TO_JUDGE),
    (Check.WASTE_FREIGHT, CNLIC, {"制造": f"{GOODS}|类别\n废油|0|kg|1|kgCO2e/kg|废弃物"}, NOT_APPLICABLE),
    (Check.DQR, GBT, {"数据质量": "数据项|TeR|GR|TiR|C|P|R\n外壳|1|1|1|1|0|0"}, TO_JUDGE),
    (Check.FACTOR_AGE, CESA, {"原材料获取": "名称|数量|单位\nABS|0|kg"} | power("电力|1|kWh"), MET),
    (Check.FACTOR_AGE, CESA, own_factor("||2021|中国") | {"info": {"统计周期": None, "电力因子年份": 2024}}, MET),
    (Check.OWN_POWER, CNLIC, {"制造": f"{GOODS}|电力来源\n电力|1|kWh|0|kgCO2e/kWh|自发自用"}, NOT_MET),
    (Check.OWN_POWER, CNLIC, {"制造": f"{GOODS}|电力来源\n电力|1|kWh|0.4|kgCO2e/kWh|合同"}, NOT_MET),
    (Check.OWN_POWER, CNLIC, {"制造": f"{GOODS}|电力来源\n电力|0|kWh|0.4|kgCO2e/kWh|自发自用"}, TO_JUDGE),
    (Check.ALLOCATION_BASIS, CNLIC, shared("", ""), MET),
    (Check.ALLOCATION_BASIS, CNLIC, shared(1, 3, "质量乘单价"), TO_JUDGE),
    (Check.ALLOCATION_BASIS, CNLIC, co_products("件|1|1"), MET),
    (Check.ALLOCATION_BASIS, CNLIC, co_products("件|1|3"), TO_JUDGE),
    (Check.ALLOCATION_BY_COUNT, GBT, co_products("件|1|3"), NOT_MET),
    (Check.ALLOCATION_BY_COUNT, GBT, co_products("kg|1|3"), TO_JUDGE),
    (Check.USE_MODEL, CESA, described("不是激光打印机", WEEKLY), NOT_MET),
    (Check.USE_MODEL, CNLIC, {"info": USED, "使用": PARAMETERS + "使用年限|5|年\n项目|数量|单位\nABS|1|kg"}, NOT_MET),
    (
        Check.OWN_LIFE,
        CNLIC,
        {"info": USED, "使用": PARAMETERS + "使用年限|5|年\n项目|数量|单位\nABS|1|kg"},
        NOT_APPLICABLE,
    ),
    (kinds.DataPeriod(3, False), CESA, period("2025-01-01", "2025-03-31"), MET),
    (kinds.DataPeriod(3, False), CESA, period("2024-12-01", "2025-02-28"), MET),  # only 90 days
    (Check.PART_PRODUCTION, CESA, {"原材料获取": "名称|数量|单位\nABS|1|kg"}, TO_JUDGE),  # It may be a raw material.
    (Check.WHOLE_FACTORS, CESA, {"原材料获取": f"{GOODS}\n外壳|1|kg|0|kgCO2e/kg"}, MET),
    (Check.MEASURED_FUEL, CNLIC, {"制造": f"{GOODS}\n柴油|1|kg|3.7|kgCO2e/kg"}, TO_JUDGE),
    (Check.NATIONAL_GRID, GBT, power("电力|1|kWh\n电力|1|kWh||||自发自用|光伏发电"), MET),
    (Check.FACTOR_AGE, CESA, own_factor("||2021|中国") | {"info": USED, "使用": YEARLY + GERMANY}, MET),
    (kinds.Covers, GBT, {"取舍": "名称|估算排放|类别\n胶|0.001|辅料\n到厂运输|0.001"}, NOT_MET),
    (kinds.Covers, GBT, {"取舍": "名称|估算排放|类别|阶段\n袋|0.001|包装|制造\n到厂运输|0.001"}, MET),
    (DISPOSAL, GBT, scrapped("废机|0.5|kg|回收|1|kgCO2e/kg"), NOT_MET),
    (kinds.Computed, CESA, {}, MET),
    (kinds.Judge, CESA, {}, TO_JUDGE),
]


@pytest.mark.parametrize(("check", "standard", "workbook", "verdict"), CASES)
def test_each_check(check, standard, workbook, verdict):
    study = checked(standard, **workbook)
    result = study.result(check)

    assert result.verdict is verdict, result.evidence.en
    assert verdict is TO_JUDGE or bool(result.action) is (verdict is NOT_MET)
    assert not study.findings.failed
    assert all(found.doubt for found in study.added)


@pytest.mark.parametrize(
    ("standard", "case", "without", "within"),
    [
        (SHENZHEN, kinds.Case.SERIES, {}, {"info": {"产品系列": "X"}}),
        (CNLIC, kinds.Case.BIOGENIC_CARBON, {}, {"info": {"生物碳含量": 0.3}}),
        (CNLIC, kinds.Case.SEVERAL_SUPPLIERS, {}, {"原材料获取": SPLIT, "sources": offered()}),
        (GBT, UseModel.BATTERY, {"info": USED, "使用": YEARLY}, {"info": USED, "使用": CHARGED}),
    ],
)
def test_a_clause_applies_only_where_its_case_arises(standard, case, without, within):
    def verdict(workbook):
        study = checked(standard, **workbook)
        pairs = zip(study.study.standard.checklist, study.conformity.clauses, strict=True)
        return next(result.verdict for clause, result in pairs if clause.when is case)

    assert verdict(without) is NOT_APPLICABLE is not verdict(within)


@pytest.mark.parametrize(
    ("check", "standard", "workbook", "cell", "named"),
    [
        (Check.SOURCES, CESA, own_factor(""), "排放因子!B2", "外壳"),
        (
            Check.FACTOR_AGE,
            CESA,
            {"原材料获取": "名称|数量|单位|排放因子\n外壳|1|kg|旧料", "排放因子": OLD},
            "原材料获取!B2",
            "旧料",
        ),
        (kinds.Covers, GBT, {}, "原材料获取!A1", "包装"),
        (Check.CUT_OFF, GBT, {"取舍": "名称|估算排放|同类物料\n胶|0.001\nM3|0.5|螺丝"}, "取舍!A3", "螺丝"),
    ],
)
def test_a_failed_clause_says_where_to_look(check, standard, workbook, cell, named):
    result = checked(standard, **workbook).result(check)
    assert (str(result.place), named in result.evidence.zh) == (cell, True)


def test_every_check_in_use_has_a_case():
    elsewhere = {Check.CUT_OFF, *(clause.check for clause in validation(""))}
    checks = (clause.check for standard in STANDARDS.values() for clause in standard.checklist)
    used = {check if isinstance(check, Check) else type(check) for check in checks}
    assert used - elsewhere <= {case[0] for case in CASES}
    assert set(Check) <= used


@pytest.mark.parametrize("name", ["gbt46041-air-purifier", "cesa1360-printer", "cnlic0178-oven", "shenzhen-pc-laptop"])
def test_a_workbook_filled_properly_breaks_no_shall(name):
    study = Checked(load_book(ROOT / "samples" / f"{name}.xlsx"))
    assert study.conformity.broken == []
    assert [found.code for found in study.added if found.severity.key != "note"] == []


def test_db11_can_be_met_too():
    info = {"系统边界": None, "产品功能": "运算", "功能单位": "1台", "技术参数": "8 核", "产品净重": 5}
    study = checked(
        DB11,
        info,
        原材料获取=None,
        部件清单="部件名称|数量|质量|是否舍弃|运输方式|运输距离|数据类型|数据来源\n机箱|1|5|否|公路运输|90|现场|运单",
        制造="名称|数量|单位|处理方式|排放因子|数据类型|数据来源\n电力|9|kWh||北京|现场|电表\n废塑料|0.1|kg|焚烧||现场|台账",
        使用=YEARLY + "\n销售市场|销量占比|排放因子\n中国|100|北京",
        排放因子=OWN + "北京|0.55|kgCO2e/kWh|仅直接排放|公告",
    )
    assert study.conformity.broken == []


def test_one_cause_gives_one_first_step():
    study = checked(CNLIC, **power("电力|1|kWh"), 取舍="名称|估算排放|质量\n漆|1|1")
    assert sum("数据类型" in result.evidence.zh for result in study.conformity.broken) == 3
    assert [result.clause for result in study.conformity.foremost] == ["5.3.2", "5.4.1", "5.4.1, 9.3 d)"]
    assert sum(study.conformity.counts.values()) == len(study.conformity.clauses)


@pytest.mark.parametrize(
    ("check", "workbook"),
    [
        (Check.DQR, {"数据质量": "数据项|TeR|GR|TiR|C|P|R\n外壳|1|1|1|0|0|0"}),
        (Check.DATES, {"info": {"报告日期": "2024-06-30"}}),
        (Check.CUT_OFF, {"取舍": "名称|类别|估算排放(kgCO2e)|质量(kg)\n底座|零部件|0.00001|0.3"}),
        (Check.ESTIMATES, {"原材料获取": "名称|数量|单位|规格型号\n锂电池|1|件|3.7V 2000mAh"}),
    ],
)
def test_what_withholds_the_claim_without_a_doubt(check, workbook):
    study = checked(**workbook)
    assert (study.result(check) in study.conformity.broken, study.doubts) == (True, [])


@pytest.mark.parametrize(("stages", "is_broken"), [("原材料获取、使用", True), ("原材料获取、制造、使用", False)])
def test_no_claim_under_the_general_standard_without_cradle_to_gate(stages, is_broken):
    conformity = checked(GBT, {"系统边界": stages}, 使用=YEARLY).conformity
    assert ("4.4.2.3.1" in [result.clause for result in conformity.broken]) is is_broken


def test_a_breach_whose_doubt_is_confirmed_is_for_the_verifier_to_judge():
    rows = power("电力|1|kWh|||研发中心")
    (doubt,) = checked(**rows).doubts
    confirmed = [["疑问对象", "确认的数值", "确认理由"], [doubt.subject.zh, say(doubt.figure, "zh"), "那是试产线"]]
    assert checked(**rows, 数据确认=confirmed).result(kinds.Excludes).verdict is TO_JUDGE


def test_an_open_doubt_alone_withholds_the_claim():
    conformity = checked().conformity._replace(clauses=[])
    assert [conformity._replace(unconfirmed=each).claimed for each in (False, True)] == [True, False]


def test_estimates_are_mended_by_better_data_and_not_by_their_data_type():
    actions = [
        checked(CNLIC, 原材料获取=f"名称|数量|单位|规格型号|数据类型\n{row}|次级").result(kinds.DataTypes).action.zh
        for row in ("锂电池|1|件|3.7V 2000mAh", "ABS|1|kg|")
    ]
    assert ["估算" in action for action in actions] == [True, False]
