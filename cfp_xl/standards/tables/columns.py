"""The columns that activity tables share. A key means the same in every table."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from cfp_xl.model.inventory.components import PartClass
from cfp_xl.model.terms import Answer, Basis, Coverage, DataType, Kind, PowerSource, Sourcing, Stage, Term
from cfp_xl.model.text import Text, Words
from cfp_xl.model.workbook.believable import Believable, Trait
from cfp_xl.model.workbook.keys import MONTH_KEYS, Key
from cfp_xl.model.workbook.tables import Column, Pick, Type

_PICK = Text("从下拉列表选", "Pick from the list")
PIECES = Text("件", "pcs")
RECYCLING, INCINERATION, LANDFILL = Text("回收", "Recycling"), Text("焚烧", "Incineration"), Text("填埋", "Landfill")
OUTSOURCED, RELEASED = Text("委外处理", "Outsourced treatment"), Text("直接排放", "Direct release")


def text(key: Key, zh: str, en: str, hint: Words = "", example: Words | float = "", **more: Any) -> Column:
    return Column(key, Text(zh, en), Type.TEXT, hint, example, **more)


def choice(key: Key, zh: str, en: str, terms: Iterable[Term], hint: Words = _PICK, **more: Any) -> Column:
    """Its drop-down is its example."""
    return Column(key, Text(zh, en), Type.TERM, hint, terms=tuple(terms), **more)


NAME = text(
    "name",
    "名称",
    "Name",
    Text("可从下拉列表选，也可自己写", "Pick from the list, or type your own"),
    "ABS",
    aliases=(
        "子件名称",
        "子项名称",
        "子项物料名称",
        "物料名称",
        "材料名称",
        "存货名称",
        "品名",
        "Material name",
        "物料描述",
        "项目",
        "Item",
    ),
    required=True,
)
PROCESS = text(
    "process",
    "工序",
    "Process",
    example=Text("注塑", "Moulding"),
    aliases=("设备/工序/车间", "车间", "Equipment/process/workshop"),
)
CATEGORY = choice(
    "category",
    "类别",
    "Category",
    (kind for kind in Kind if kind not in (Kind.TRANSPORT, Kind.PROCESS_GAS, Kind.CREDIT)),
)
AMOUNT = Column(
    "amount",
    Text("数量", "Amount"),
    Type.AMOUNT,
    Text("一台产品的用量；没有用就填 0", "For one product; 0 if none is used"),
    0.4,
    aliases=(
        "消耗量",
        "用量",
        "使用量",
        "单台用量",
        "单位用量",
        "基本用量",
        "组成用量",
        "组件数量",
        "Quantity",
        "Qty",
        "Consumption",
    ),
    weak_aliases=(
        *("物料数量", "子件数量", "子件用量", "标准用量", "单机用量"),
        *("用量:分子", "用量_分子", "用量(分子)", "用量分子", "基本用量分子", "分子"),
        *("累计用量", "Cumulative quantity", "用量(含损耗)", "数量(含损耗)", "含损耗用量", "毛用量", "Gross quantity"),
        *("百台用量", "千台用量", "每千台用量", "万台用量"),
    ),
)
BASE = Column(
    "base",
    Text("底数", "Base quantity"),
    Type.NUMBER,
    Text("数量是多少个上级的用量；不填就是 1", "How many of its parent the amount is for; blank is 1"),
    1000,
    "件",
    aliases=(
        *("主件底数", "母件底数", "用量底数", "用量:底数", "用量_底数"),
        *("基础数量", "基础用量", "基本数量", "基准数量", "母件基数"),
        *("用量:分母", "用量_分母", "用量(分母)", "用量分母", "基本用量分母", "分母", "Base qty"),
    ),
    positive=True,
    believable=Believable(0.001, 1e6, "ERPs use bases from 1 to 10,000."),
)
UNIT = Column(
    "unit",
    Text("单位", "Unit"),
    Type.UNIT,
    example="kg",
    aliases=("计量单位", "基本单位", "子项单位", "子件计量单位", "度量单位", "UoM"),
    options=("kg", "g", "t", PIECES, "kWh", "MWh", "GJ", "m³", "L", "m²", "m"),
)
PIECE_MASS = Column(
    "piece_mass",
    Text("单件质量", "Mass of one"),
    Type.NUMBER,
    Text("按件计的，称过就填", "Of a counted part, if weighed"),
    0.022,
    "kg",
    aliases=("单件重量", "单重"),
)
ROW_MASS = Column(
    "row_mass",
    Text("质量", "Mass"),
    Type.NUMBER,
    Text("一台产品中这一行的总质量", "Of the whole row, in one product"),
    0.5,
    "kg",
    aliases=("重量", "Weight"),
)
PART = text("part", "部件名称", "Part name", Text("用在哪个部件上", "The part that it goes into"))
CODE = Column(
    "code",
    Text("物料编码", "Part code"),
    Type.CODE,
    Text("填了就能对上供应商的表", "Links the row to a supplier's workbook"),
    "BAT-01",
    aliases=(
        "子件编码",
        "子项物料编码",
        "子项编码",
        "料号",
        "物料编号",
        "物料代码",
        "物料号",
        "存货编码",
        "品号",
        "Part number",
    ),
)
SUPPLIER = text(
    "supplier", "供应商", "Supplier", Text("多家供货时每家一行", "One row for each"), aliases=("供应商名称",)
)
SUPPLIER_EMAIL = text("supplier_email", "供应商邮箱", "Supplier email", matters=False)
SUPPLY_SHARE = Column(
    "supply_share",
    Text("供货比例", "Supply share"),
    Type.SHARE,
    Text("同一物料合计 100；只有一家可不填", "Adds up to 100 for an item; blank for a sole supplier"),
    60,
    aliases=("供应比例",),
)
MODE = text(
    "mode",
    "运输方式",
    "Transport mode",
    Text("没有运输可不填", "Blank for no transport"),
    Text("公路运输", "Road freight"),
    pick=Pick.TRANSPORT,
)
VEHICLE = text(
    "vehicle",
    "运输工具",
    "Vehicle",
    Text("知道车型就填，优先于运输方式", "If known; its factor comes before the mode's"),
    Text("重型货车", "Heavy truck"),
    pick=Pick.TRANSPORT,
)
DISTANCE = Column(
    "distance",
    Text("运输距离", "Distance"),
    Type.NUMBER,
    Text("单程距离", "One way"),
    350,
    "km",
    aliases=("运距", "距离", "Transport distance"),
    believable=Believable(
        0,
        40_000,
        "The equator is 40,000 km long, no road is longer than Eurasia, and nothing flies or sails next door.",
        unless={Trait.BY_AIR: (50, 25_000), Trait.BY_SEA: (25, 40_000), Trait.BY_LAND: (0, 14_000)},
    ),
)
TREATMENT = text(
    "treatment",
    "处理方式",
    "Treatment",
    example=INCINERATION,
    aliases=("处理/处置方式", "处置方式", "Treatment/disposal"),
    options=(RECYCLING, INCINERATION, LANDFILL, OUTSOURCED, RELEASED),
)
SHARE = Column(
    "share",
    Text("占比", "Share"),
    Type.SHARE,
    Text("同一名称的各处理方式合计 100", "The treatments of one name add up to 100"),
    35,
    aliases=("处理比例",),
)
STAGE = choice(
    "stage", "阶段", "Stage", Stage, aliases=("所属阶段", "所属过程/阶段", "生命周期阶段", "Life-cycle stage")
)
FACTOR_NAME = text(
    "factor_name",
    "排放因子",
    "Emission factor",
    Text("一般不填；要借用别的因子时选它的名称", "Usually blank; or the name of another factor to use"),
    Text("冷轧板", "Cold-rolled steel"),
    aliases=("因子名称", "排放因子名称"),
    pick=Pick.FACTORS,
)
FACTOR_VALUE = Column(
    "factor_value",
    Text("因子值", "Factor value"),
    Type.FACTOR,
    example=3.2,
    aliases=("排放因子值", "因子数值", "排放因子数值", "碳足迹", "Carbon footprint"),
)
FACTOR_UNIT = Column(
    "factor_unit",
    Text("因子单位", "Factor unit"),
    Type.FACTOR_UNIT,
    example="kgCO2e/kg",
    aliases=("排放因子单位",),
    options=(
        "kgCO2e/kg",
        Text("kgCO2e/件", "kgCO2e/pcs"),
        *("kgCO2e/kWh", "kgCO2e/GJ", "kgCO2e/m³", "kgCO2e/m²", "kgCO2e/m", "kgCO2e/(t·km)", "tCO2e/t", "tCO2e/MWh"),
    ),
)
FACTOR_COVERAGE = choice("coverage", "因子边界", "Factor boundary", Coverage)
BASIS = choice(
    "basis", "数据口径", "Data basis", Basis, Text("全年的量选“统计期总量”", "Period total for a year's bill")
)
ALLOCATION = text(
    "allocation",
    "分配",
    "Allocation",
    Text("与其他产品共用时填分配组，数量填总量", "The group that shares it; the amount is then the total"),
    Text("总装线", "Assembly line"),
    aliases=("分配组", "Allocation group"),
)
_MONTH_NAMES = "January February March April May June July August September October November December"
_NUMERALS = ("一", "二", "三", "四", "五", "六", "七", "八", "九", "十", "十一", "十二")
MONTHS = tuple(
    Column(
        MONTH_KEYS[number - 1],
        Text(f"{number}月", english[:3]),
        Type.AMOUNT,
        example=41000,
        aliases=(f"{numeral}月", f"{number}月份", f"{number:02}月", english),
    )
    for number, (english, numeral) in enumerate(zip(_MONTH_NAMES.split(), _NUMERALS, strict=True), 1)
)
SCRAP = Column(
    "scrap",
    Text("损耗率", "Scrap rate"),
    Type.PERCENT,
    Text("数量不含损耗时填；2 表示 2%", "Where the amount leaves scrap out; 2 means 2%"),
    2,
    aliases=("变动损耗率", "子件损耗率", "工艺损耗率"),
    maximum=10,
    believable=Believable(0, 2, "Scrap is rarely over twice the net amount."),
)
LEVEL = Column(
    "level",
    Text("层级", "Level"),
    Type.LEVEL,
    Text("多层 BOM 的层级；数量是每个上级的用量", "In an indented bill; the amount is for one of its parent"),
    2,
    aliases=("BOM层级", "阶层"),
    weak_aliases=("级别", "BOM级别", "级次", "层次", "阶次", "展开层级"),
)
DENSITY = Column(
    "density",
    Text("密度", "Density"),
    Type.NUMBER,
    Text("按升填的液体燃料，知道就填", "Of a liquid fuel in litres, if known"),
    0.84,
    "kg/L",
    positive=True,
    maximum=25,
    believable=Believable(
        0.4, 2, "Liquid fuels and solvents are about as dense as water.", unless={Trait.BULK: (0.01, 12)}
    ),
)
ENTHALPY = Column(
    "enthalpy",
    Text("蒸汽焓值", "Steam enthalpy"),
    Type.NUMBER,
    Text("蒸汽按质量填时必填", "Needed for steam by mass"),
    2768,
    "kJ/kg",
    minimum=83.74,
    maximum=5000,
    believable=Believable(100, 4000, "From warm water to superheated steam."),
)
CALORIFIC_VALUE = Column(
    "ncv",
    Text("低位发热量", "Net calorific value"),
    Type.QUANTITY,
    Text("GJ/t，气体为 GJ/万Nm³；不填用缺省值", "GJ/t, or GJ/10⁴Nm³ for a gas; blank takes the default"),
    389.31,
    aliases=("低位热值", "平均低位发热量", "NCV"),
    positive=True,
)
CARBON_CONTENT = Column(
    "carbon",
    Text("单位热值含碳量", "Carbon content"),
    Type.NUMBER,
    Text("不填用缺省值", "Blank takes the default"),
    15.3,
    "tC/TJ",
    maximum=100,
    believable=Believable(5, 80, "Every fuel of DB11/T 1860 table A.1 lies within it."),
)
OXIDATION = Column(
    "oxidation",
    Text("碳氧化率", "Oxidation rate"),
    Type.RATE,
    Text("不填用缺省值", "Blank takes the default"),
    "99%",
    believable=Believable(0.5, 1, "Nearly all of a fuel's carbon burns."),
)
POWER_SOURCE = choice(
    "power_source", "电力来源", "Power source", PowerSource, Text("不填就是电网", "Blank is the grid")
)
CERTIFICATE = Column(
    "certificate",
    Text("凭证编号", "Certificate number"),
    Type.CODE,
    Text("购电合同或绿证的编号", "Of the power contract or certificate"),
    matters=False,
)
SOURCE = text(
    "source",
    "数据来源",
    "Data source",
    Text("核查时到哪里找依据", "Where a verifier finds the evidence"),
    Text("生产报表", "Production report"),
    aliases=("来源", "Source"),
    matters=False,
)
DATA_TYPE = choice("data_type", "数据类型", "Data type", DataType, Text("本厂的记录选“现场”", "Site, for your records"))
REMARK = text("remark", "备注", "Remark", aliases=("备注说明", "说明", "Remarks", "Note", "Notes"), matters=False)
SERIAL = Column("serial", Text("编号", "No."), Type.CODE, aliases=("序号", "项次"), matters=False)

SPEC = text(
    "spec", "规格型号", "Specification", Text("照抄物料清单", "As in the bill"), "10uF 25V", aliases=("规格", "Spec")
)
PACKAGE = Column("package", Text("封装", "Package"), Type.CODE, example="0603", aliases=("Footprint",))
DESIGNATORS = text("designators", "位号", "Designators", example="C1, C2", aliases=("Designator",))
PART_CLASS = choice("part_class", "部件种类", "Part class", PartClass, Text("程序认错时才选", "If it is misjudged"))
MATERIAL = text("material", "材质", "Made of", example="ABS", pick=Pick.GOODS)
FORMING = text(
    "forming",
    "加工工艺",
    "Forming",
    Text("不填就按该材质的常用工艺", "Blank is the usual one for the material"),
    options=(
        *(Text("注塑", "Injection moulding"), Text("挤出", "Extrusion"), Text("吹塑", "Blow moulding")),
        *(Text("吸塑", "Thermoforming"), Text("模压", "Compression moulding"), Text("3D打印", "3D printing")),
        *(Text("冲压", "Stamping"), Text("压铸", "Die casting"), Text("铸造", "Casting"), Text("锻造", "Forging")),
        *(Text("机加工", "Machining"), Text("不加工", "Unformed")),
    ),
)

SOURCING = choice(
    "sourcing",
    "物料属性",
    "Made or bought",
    Sourcing,
    Text("不填就是外购", "Blank is bought"),
    aliases=("子件属性", "品号属性", "Make or buy", "Make/Buy"),
)
RECYCLED = Column(
    "recycled",
    Text("再生含量", "Recycled content"),
    Type.PERCENT,
    Text("按质量", "By mass"),
    30,
    aliases=("再生料比例", "再生料含量", "再生比例"),
)


APPLIES = text(
    "applies",
    "适用产品",
    "Applies to",
    Text("不填即全部型号；多个型号或系列用“、”隔开", "Blank is all; or models and series, with commas between"),
    Text("R-200、R-300", "R-200, R-300"),
    aliases=("适用型号",),
)


def _listed(key: Key, zh: str, en: str, aliases: str, kind: Type = Type.TEXT) -> Column:
    """A column of an ERP's list, which no template offers. `reading/parts` knows what its cells mean."""
    return Column(key, Text(zh, en), kind, aliases=tuple(aliases.split("|")))


OF_LISTS = (
    _listed(
        "parent",
        "父项",
        "Parent",
        "父项编码|父项物料编码|父项物料代码|父件编码|母件编码|主件品号|上级编码|Parent code|Parent item",
    ),
    replace(
        APPLIES,
        aliases=(
            *(*APPLIES.aliases, "适用机型", "适用机种", "使用机型", "适用产品型号"),
            *("For models", "Used on", "Apply on Variants"),
        ),
        weak_aliases=("产品型号", "成品型号", "机型", "机种"),
    ),
    _listed(
        "valid_from",
        "生效日期",
        "Valid from",
        "生效日|生效时间|子件生效日|子项生效日期|启用日期|有效起始日|有效期自|有效期从|开始日期|起始日期|"
        "Effective date|Effective from|Effectivity date|Start date|From date",
    ),
    _listed(
        "valid_until",
        "失效日期",
        "Valid to",
        "失效日|失效时间|子件失效日|子项失效日期|停用日期|有效截止日|有效期至|结束日期|截止日期|终止日期|Valid until|"
        "Effective to|Disable date|Obsolete date|Expiry date|End date|To date",
    ),
    _listed(
        "state", "使用状态", "Status", "状态|物料状态|子项状态|生命周期状态|State|Item status|Lifecycle|Lifecycle phase"
    ),
    _listed("line_type", "子项类型", "Line type", "子件类型|产出类型|材料型态|供应类型|行类型|Supply type"),
    _listed(
        "fitted",
        "是否安装",
        "Fitted",
        "是否贴装|是否贴片|是否焊接|是否上件|是否装配|是否有效|是否启用|是否使用|有效否|Populated|Active|Enabled",
    ),
    _listed(
        "not_fitted",
        "不安装",
        "Not fitted",
        "不贴装|不焊接|DNP|DNF|DNI|Do not populate|Do not place|Do not fit|Exclude from BOM|Excluded from BOM",
    ),
    _listed("disabled", "是否禁用", "Disabled", "禁用状态|是否停用|是否作废|是否失效|禁用标志|停用标志|Is obsolete"),
    _listed("by_product", "产出品", "Is by-product", "是否产出品|是否副产品|是否返还|Co-product"),
    _listed("phantom", "是否虚拟件", "Is phantom", "是否虚拟|虚拟件标志|Phantom item"),
    _listed(
        "alternate",
        "替代料标志",
        "Alternate flag",
        "替代标志|替代标识|是否替代|是否替代料|是否替代件|主替|主替代|主替料|主替标识|替代关系|Is alternate",
    ),
    _listed(
        "alternate_group",
        "替代组",
        "Group of alternates",
        "替代组号|替代项目组|替代群组|替代料组|AltItemGroup|Alt group|Alternate group|Alternative item group",
    ),
    _listed(
        "priority",
        "替代优先级",
        "Alternate priority",
        "替代顺序|优先级|Priority|Substitute priority|Alt group rank",
        Type.NUMBER,
    ),
    _listed(
        "usage",
        "使用比例",
        "Usage share",
        "使用可能性|使用概率|计划百分比|计划比例|Usage prob.|Usage probability|Planning",
        Type.RATE,
    ),
    _listed("yield_rate", "成品率", "Yield", "良率|良品率|合格率|得率|Yield factor|Component yield", Type.RATE),
    choice(
        "cumulative",
        "已乘上级数量",
        "For the whole product",
        Answer,
        Text("填“是”就不再乘以上级的数量", "With Yes, its parents do not multiply it"),
    ),
)
DESCRIPTION = (SPEC, PACKAGE, DESIGNATORS, PART_CLASS, MATERIAL, FORMING, SOURCING, RECYCLED)
TRANSPORT = (MODE, VEHICLE, DISTANCE)
OWN_FACTOR = (FACTOR_VALUE, FACTOR_UNIT, FACTOR_COVERAGE)
FUEL = (CALORIFIC_VALUE, CARBON_CONTENT, OXIDATION, DENSITY)
ENERGY = (POWER_SOURCE, CERTIFICATE, *FUEL, ENTHALPY)
EVIDENCE = (SOURCE, DATA_TYPE, REMARK)
# Read in every activity table, shown or not.
ANY_ACTIVITY = (
    *(SERIAL, PROCESS, CATEGORY, AMOUNT, UNIT, PIECE_MASS, ROW_MASS, PART, CODE, SUPPLIER, SUPPLY_SHARE, *TRANSPORT),
    *(TREATMENT, SHARE, FACTOR_NAME, *OWN_FACTOR, BASIS, ALLOCATION, *MONTHS, SCRAP, LEVEL, *ENERGY, *EVIDENCE),
    *(BASE, SUPPLIER_EMAIL, *DESCRIPTION),
)
ANY_GOODS = (*ANY_ACTIVITY, *OF_LISTS)


def folded(*columns: Column) -> tuple[Column, ...]:
    return tuple(column.fold() for column in columns)


def category(*kinds: Kind) -> Column:
    """Offers `kinds`, and reads any."""
    return replace(CATEGORY, options=tuple(kind.label for kind in kinds))


def like(column: Column, example: Words | float, hint: Words = "", **more: Any) -> Column:
    """`column`, with help that suits one table."""
    return replace(column, example=example, hint=hint or column.hint, **more)


# Offered ahead of the library's fuels.
UTILITIES = (Kind.ELECTRICITY.label, Kind.HEAT.label, Text("蒸汽", "Steam"), Text("自来水", "Tap water"))
WASTE_NAME = like(NAME, Text("废塑料", "Plastic waste"), Text("废弃的是什么", "What is thrown away"))
ENERGY_FACTOR = like(FACTOR_NAME, Text("光伏发电", "Solar PV"))
WASTE_FACTOR = like(FACTOR_NAME, Text("生活垃圾 焚烧", "Household waste Incineration"))
FREIGHT_FACTOR = like(FACTOR_NAME, Text("电动货车", "Electric truck"))
FREIGHT_SOURCE = like(SOURCE, Text("发货记录", "Shipping records"))
