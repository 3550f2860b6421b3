"""One table for each life-cycle stage but use, after the data that GB/T 46041 4.5.1.6 to 4.5.1.10 lists."""

from dataclasses import replace

from cfp_xl.model.terms import Kind, Stage
from cfp_xl.model.text import Text
from cfp_xl.model.workbook.believable import Believable
from cfp_xl.model.workbook.keys import BY_PRODUCTS, Key
from cfp_xl.model.workbook.sharing import Sharing
from cfp_xl.model.workbook.tables import Column, Pick, Role, Table, Type
from cfp_xl.standards.tables import columns as c

GOODS_NAME = replace(c.NAME, pick=Pick.GOODS)
ENERGY_AMOUNT = c.like(
    c.AMOUNT, 1.8, Text("一台产品的量；或填总量并选数据口径", "For one product, or a total with its Data basis set")
)

SHARED_BY = c.choice(
    "shared_by",
    "分配依据",
    "Allocation basis",
    Sharing,
    Text("注塑、冲压等按质量，装配按产量", "Mass for moulding or stamping, Count for assembly"),
    aliases=("分摊依据", "分配方式", "分摊方式"),
)

RAW_MATERIALS = Table(
    "raw_materials",
    Role.ACTIVITIES,
    Stage.RAW_MATERIALS.label,
    Text(
        "一台产品用到的材料、外购零部件和包装，以及它们到厂的运输。同一物料的第二家供应商另起一行，名称留空。",
        "The materials, bought parts and packaging of one product, and their transport to the factory. "
        "A second supplier goes on the next row, with no name.",
    ),
    (
        *(GOODS_NAME, c.category(Kind.MATERIAL, Kind.PART, Kind.PACKAGING, Kind.AUXILIARY), c.AMOUNT, c.UNIT),
        *(c.PIECE_MASS, c.SPEC, c.MATERIAL, c.CODE, c.SUPPLIER, c.SUPPLY_SHARE, c.MODE, c.DISTANCE, c.FACTOR_NAME),
        *(c.SOURCE, c.DATA_TYPE, *c.folded(c.PACKAGE, c.DESIGNATORS, c.PART_CLASS, c.FORMING)),
        *c.folded(*c.OWN_FACTOR, c.PART, c.ROW_MASS, c.LEVEL, c.SCRAP, c.VEHICLE, c.BASIS, c.ALLOCATION, c.REMARK),
    ),
    c.ANY_GOODS,
    aliases=("原材料", "Raw material acquisition", "物料清单", "BOM"),
    stage=Stage.RAW_MATERIALS,
    kind=Kind.MATERIAL,
    goods=True,
)

MANUFACTURING = Table(
    "manufacturing",
    Role.ACTIVITIES,
    Stage.MANUFACTURING.label,
    Text(
        "本厂生产用的电、热、燃料、水和辅料，直接排放的温室气体，以及废弃物。",
        "The power, heat, fuel, water and auxiliaries of your own production, gases that it releases, and its waste.",
    ),
    (
        c.PROCESS,
        c.category(Kind.ELECTRICITY, Kind.HEAT, Kind.FUEL, Kind.WATER, Kind.AUXILIARY, Kind.DIRECT, Kind.WASTE),
        replace(c.NAME, example=Kind.ELECTRICITY.label, options=c.UTILITIES, pick=Pick.FUELS),
        *(ENERGY_AMOUNT, c.like(c.UNIT, "kWh"), c.BASIS, c.ALLOCATION, c.TREATMENT, c.ENERGY_FACTOR, c.SOURCE),
        c.DATA_TYPE,
        *c.folded(*c.OWN_FACTOR, *c.ENERGY, *c.TRANSPORT, c.REMARK, *c.MONTHS),
    ),
    (*c.ANY_ACTIVITY, SHARED_BY),
    aliases=("生产", "产品制造", "Production", "能源资源", "Energy and resources"),
    stage=Stage.MANUFACTURING,
    prompts=(
        {"category": Kind.ELECTRICITY.label, "name": Kind.ELECTRICITY.label, "unit": "kWh"},
        {"category": Kind.FUEL.label, "name": Text("天然气", "Natural gas"), "unit": "m³"},
        {"category": Kind.WATER.label, "name": Text("自来水", "Tap water"), "unit": "t"},
    ),
)

REGION = c.text(
    "region",
    "销售区域",
    "Sales region",
    example=Text("华东", "East China"),
    aliases=("销售区域/销售地点", "销售地点", "Sales region/place"),
)
ROUTE_SHARE = Column(
    "route_share",
    Text("运输比例", "Route share"),
    Type.SHARE,
    Text("走这条路线的产品占多少；同一运输段合计 100", "Of the products; adds up to 100 within a leg"),
    70,
)
FREIGHT_MASS = Column(
    "freight_mass",
    Text("运输质量", "Freight mass"),
    Type.NUMBER,
    Text("一台的质量；不填就用产品毛重", "Of one product; blank is the gross mass"),
    0.65,
    "kg",
    aliases=("运输重量",),
)
LEG = c.text("leg", "运输段", "Leg", Text("分几段运输时才填", "If there are several"), Text("干线", "Trunk"))
SHIPPED = Column(
    "shipped", Text("分销量", "Units shipped"), Type.NUMBER, Text("统计期内的", "In the period"), 28000, "件"
)
LOAD = (
    Column(
        "load",
        Text("装载量", "Load"),
        Type.NUMBER,
        Text("一车装多少吨", "What one vehicle carries"),
        6.5,
        "t",
        positive=True,
        believable=Believable(0.001, 250_000, "From a cargo tricycle to the largest container ship."),
    ),
    Column(
        "load_count",
        Text("装载数量", "Products per load"),
        Type.NUMBER,
        Text("一车装多少台", "How many products that is"),
        400,
        "件",
        positive=True,
        believable=Believable(1, 1e9, "A vehicle carries one product at least."),
    ),
)
FREIGHT_ENERGY = replace(
    c.AMOUNT,
    label=Text("能源消耗量", "Energy used"),
    hint=Text("运一台用的能源；填了就不按吨公里估算", "To carry one product; replaces the t·km estimate"),
    example=0.3,
    aliases=(),
)
ENERGY_CARRIER = (
    c.text(
        "carrier",
        "能源种类",
        "Energy carrier",
        example=Text("柴油", "Diesel"),
        options=(Kind.ELECTRICITY.label,),
        pick=Pick.FUELS,
    ),
    replace(c.UNIT, aliases=("能源单位", "Energy unit")),
)
ANY_FREIGHT = (
    *(c.SERIAL, REGION, *c.TRANSPORT, ROUTE_SHARE, FREIGHT_MASS, LEG, SHIPPED, *LOAD, FREIGHT_ENERGY, *ENERGY_CARRIER),
    *(c.STAGE, c.FACTOR_NAME, *c.OWN_FACTOR, c.BASIS, c.ALLOCATION, *c.MONTHS, *c.ENERGY, *c.EVIDENCE),
)

DISTRIBUTION = Table(
    "distribution",
    Role.FREIGHT,
    Stage.DISTRIBUTION.label,
    Text(
        "成品从工厂到销售点的运输，每条路线一行。先干线后配送的，用“运输段”分开。",
        "Transport of the finished product from the factory to the seller, one row for each route. "
        "Tell trunk haul from delivery with Leg.",
    ),
    (
        *(REGION, c.MODE, c.DISTANCE, ROUTE_SHARE, FREIGHT_MASS, LEG, c.FREIGHT_SOURCE),
        *c.folded(c.VEHICLE, c.FREIGHT_FACTOR, *c.OWN_FACTOR, c.DATA_TYPE, c.REMARK),
    ),
    ANY_FREIGHT,
    aliases=("运输", "运输(交付)", "Transport"),
    signature=("distance", "route_share"),
    stage=Stage.DISTRIBUTION,
)

END_OF_LIFE = Table(
    "end_of_life",
    Role.ACTIVITIES,
    Stage.END_OF_LIFE.label,
    Text(
        "一台产品和它的包装报废后怎样处理，每种处理方式一行。拆解用的能源和逸散的制冷剂也填在这里。",
        "What becomes of one product and its packaging, one row for each treatment. "
        "Energy for dismantling and released refrigerant go here too.",
    ),
    (
        c.WASTE_NAME,
        c.category(Kind.WASTE, Kind.ELECTRICITY, Kind.FUEL, Kind.WATER, Kind.DIRECT),
        c.like(c.AMOUNT, 0.3, Text("该名称的总量，不要先乘占比", "All of that name, before its share")),
        *(c.UNIT, c.TREATMENT, c.SHARE, c.MODE, c.DISTANCE, c.WASTE_FACTOR, c.SOURCE),
        *c.folded(*c.OWN_FACTOR, c.PIECE_MASS, c.VEHICLE, c.DATA_TYPE, c.REMARK),
    ),
    c.ANY_ACTIVITY,
    aliases=("生命周期末期", "End-of-life"),
    stage=Stage.END_OF_LIFE,
    kind=Kind.WASTE,
)


_SHORT_OF_ALL = Believable(0, 0.9999, "100% means that no gas escapes at all, and a bare 1 is read as 100%.")
_ANY_RATE = Believable(0, 1, "Any share is possible.")


def _rate(key: Key, label: Text, hint: Text, example: str, *aliases: str) -> Column:
    believable = _SHORT_OF_ALL if key in ("heel", "utilisation", "removal") else _ANY_RATE
    return Column(key, label, Type.RATE, hint, example, aliases=aliases, believable=believable)


_OR_DEFAULT = Text("不填用 DB11/T 1860 表 A.2 的值", "Blank takes DB11/T 1860 table A.2")

FEED_GASES = Table(
    "feed_gases",
    Role.FEED_GASES,
    Text("过程排放", "Process gases"),
    Text(
        "刻蚀和 CVD 腔室清洗用的原料气。没有这些工序就留空。",
        "Feed gases for etching and CVD chamber cleaning. Leave it empty if you have neither.",
    ),
    (
        replace(c.NAME.called("原料气", "Feed gas"), example="NF3", pick=Pick.FEED_GASES),
        c.like(c.AMOUNT.called("使用量", "Amount used"), 0.01),
        c.UNIT,
        _rate(
            "heel", Text("残余比例", "Heel"), Text("留在气瓶里的比例，必填", "Left in the cylinder; no default"), "10%"
        ),
        _rate("utilisation", Text("利用率", "Utilisation"), _OR_DEFAULT, "80%"),
        _rate("collection", Text("收集效率", "Collection"), _OR_DEFAULT, "90%", "收集率"),
        _rate("removal", Text("去除效率", "Removal"), _OR_DEFAULT, "95%", "去除率"),
        *(_rate(gas, Text(f"{gas}转化因子", f"{gas} formed"), _OR_DEFAULT, "9%") for gas in BY_PRODUCTS),
        *c.folded(c.PROCESS, c.BASIS, c.ALLOCATION, c.FACTOR_VALUE, c.FACTOR_UNIT, *c.EVIDENCE),
    ),
    (c.SERIAL, c.FACTOR_NAME, c.FACTOR_COVERAGE, c.SCRAP, *c.MONTHS, SHARED_BY),
    signature=("name", "heel"),
    stage=Stage.MANUFACTURING,
)
