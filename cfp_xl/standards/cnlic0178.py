"""T/CNLIC 0178-2024: electric ovens. The tables are those of its annex B."""

from dataclasses import replace

from cfp_xl.model.inventory.factor import GwpSet
from cfp_xl.model.terms import Kind, Stage, UseModel
from cfp_xl.model.text import Text
from cfp_xl.model.workbook.standard import ProductType, Standard, StandIn, Topic
from cfp_xl.model.workbook.tables import Pick, Role, Table, sheet_of
from cfp_xl.standards import outlines
from cfp_xl.standards.clauses.cnlic0178 import CHECKLIST, CUT_OFF
from cfp_xl.standards.tables import columns as c
from cfp_xl.standards.tables import shared, stages, use
from cfp_xl.standards.tables.info import INFO

_DISTANCE = c.DISTANCE.printed_as("运输距离/km", "Distance/km")
_INBOUND = tuple(
    replace(column, group=Text("运输过程", "Inbound transport"))
    for column in (
        c.SUPPLIER,
        c.SUPPLY_SHARE.printed_as("供货比例/(%)", "Supply share/(%)"),
        c.MODE,
        c.VEHICLE,
        _DISTANCE,
    )
)

MATERIALS = Table(
    "oven_materials",
    Role.ACTIVITIES,
    Text("B.1 原材料", "B.1 Raw materials"),
    Text(
        "不含外购零部件。同一材料的第二家供应商另起一行，材料名称留空。",
        "Without bought parts. A second supplier goes on the next row, with no material name.",
    ),
    (
        stages.GOODS_NAME.called("材料名称", "Material name"),
        c.PART,
        c.like(
            c.ROW_MASS.printed_as("质量/kg", "Mass/kg"),
            0.5,
            Text("一台产品使用该材料的总量", "All of it in one product"),
        ),
        *(*_INBOUND, c.FACTOR_NAME, c.SOURCE, c.DATA_TYPE),
        *c.folded(*c.OWN_FACTOR, c.category(Kind.MATERIAL, Kind.PACKAGING, Kind.AUXILIARY), c.CODE, c.SCRAP),
        c.like(c.AMOUNT, 0.02, Text("因子按面积或长度计时才填", "Only where the factor is by area or length")).fold(),
        *c.folded(c.like(c.UNIT, "m²"), c.REMARK),
    ),
    c.ANY_GOODS,
    signature=("name", "part", "row_mass"),
    stage=Stage.RAW_MATERIALS,
    kind=Kind.MATERIAL,
    goods=True,
    prompts=tuple(
        {"name": name}
        for name in (
            *("ABS", "PVC", "PP", Text("热镀锌板", "Galvanised steel"), Text("冷轧板", "Cold-rolled steel")),
            *(Text("不锈钢板", "Stainless steel"), Text("玻璃", "Glass"), Text("搪瓷", "Enamel")),
        )
    ),
)
PARTS = Table(
    "oven_parts",
    Role.ACTIVITIES,
    Text("B.2 外购零部件", "B.2 Bought parts"),
    Text(
        "碳足迹填供应商给的数值；或者留空并填物料编码，由供应商的表提供。",
        "Enter the supplier's carbon footprint, or leave it blank and give a part code for the supplier's workbook.",
    ),
    (
        c.like(stages.GOODS_NAME.called("部件名称", "Part name"), Text("电机", "Motor")),
        c.like(
            c.PIECE_MASS.called("质量", "Mass"),
            0.45,
            Text("单个部件，含包装", "Of one piece, packed"),
            printed=Text("质量 kg", "Mass kg"),
        ),
        c.like(c.AMOUNT, 1, Text("一台产品用几个", "In one product"), unit="件", printed=Text("数量 件", "Amount pcs")),
        c.like(
            c.FACTOR_VALUE.called("碳足迹", "Carbon footprint"),
            4.6,
            Text("一件的碳足迹", "Of one piece"),
            printed=Text("碳足迹 kgCO2e/件", "Carbon footprint kgCO2e/pcs"),
        ),
        *(*_INBOUND, c.CODE, c.FACTOR_NAME, c.SOURCE, c.DATA_TYPE),
        *c.folded(*c.DESCRIPTION, c.FACTOR_COVERAGE, c.LEVEL, c.SCRAP, c.REMARK),
    ),
    c.ANY_GOODS,
    aliases=("零部件",),
    signature=("name", "piece_mass", "amount", "factor_value", "supply_share"),
    stage=Stage.RAW_MATERIALS,
    kind=Kind.PART,
    goods=True,
    prompts=tuple(
        {"name": Text(*name)}
        for name in (
            *(("金属发热管", "Metal heating tube"), ("石英管", "Quartz tube"), ("电机", "Motor")),
            *(("温控器", "Thermostat"), ("定时器", "Timer"), ("电路板", "Circuit board")),
            *(("电源线", "Power cord"), ("烤盘", "Baking tray")),
        )
    ),
)
_POWER = Text("电", "Electricity")
ENERGY = Table(
    "oven_energy",
    Role.ACTIVITIES,
    Text("B.3 能源资源", "B.3 Energy and resources"),
    Text(
        "制造阶段各工序消耗的电、热、燃料和水。焊接用的二氧化碳按直接排放计。",
        "The power, heat, fuel and water of each manufacturing step. Welding CO2 counts as a direct emission.",
    ),
    (
        c.PROCESS.called("设备/工序/车间", "Equipment/process/workshop"),
        c.like(
            c.NAME,
            _POWER,
            Text("消耗的是什么", "What is consumed"),
            pick=Pick.FUELS,
            label=c.CATEGORY.label,
            options=c.UTILITIES,
            aliases=(),
        ),
        stages.ENERGY_AMOUNT.called("消耗量", "Consumption"),
        *(c.like(c.UNIT, "kW·h"), c.BASIS, c.ALLOCATION, c.ENERGY_FACTOR, c.SOURCE, c.DATA_TYPE),
        *c.folded(*c.OWN_FACTOR, *c.ENERGY, c.REMARK, *c.MONTHS),
    ),
    c.ANY_ACTIVITY,
    aliases=("能源、资源", "产品制造阶段的能源、资源"),
    stage=Stage.MANUFACTURING,
    prompts=tuple(
        {"process": Text(zh, en), "name": name, "unit": unit}
        for zh, en, name, unit in (
            ("喷涂", "Coating", _POWER, "kW·h"),
            ("冲压", "Stamping", _POWER, "kW·h"),
            ("注塑", "Moulding", _POWER, "kW·h"),
            ("焊接", "Welding", Text("二氧化碳", "Carbon dioxide"), "kg"),
            ("厂内运输", "Transport on site", Text("柴油", "Diesel"), "kg"),
            ("组装", "Assembly", _POWER, "kW·h"),
            ("污染物自处理", "Own pollution control", _POWER, "kW·h"),
        )
    ),
)
_SOLID = Text("固体废物", "Solid waste")
WASTE = Table(
    "oven_waste",
    Role.ACTIVITIES,
    Text("B.4 废弃物", "B.4 Waste"),
    Text(
        "制造阶段的废弃物和污染物。委外处理的要填运输。直接排放的废气、废水和浓度只作记录。",
        "Waste and pollutants of manufacturing. Outsourced treatment needs its transport. "
        "Gas and water released directly, and concentrations, are only recorded.",
    ),
    (
        replace(c.CATEGORY, example=_SOLID, options=(_SOLID, Kind.WASTE_GAS.label, Kind.WASTE_WATER.label)),
        c.like(c.NAME, Text("废金属", "Metal scrap"), Text("废弃或排放的是什么", "What is thrown away or released")),
        *(c.like(stages.ENERGY_AMOUNT, 0.3), c.UNIT),
        c.like(c.TREATMENT.called("处理/处置方式", "Treatment/disposal"), c.RECYCLING),
        *(c.MODE, _DISTANCE, c.BASIS, c.ALLOCATION, c.WASTE_FACTOR, c.SOURCE, c.DATA_TYPE),
        *c.folded(*c.OWN_FACTOR, c.VEHICLE, c.REMARK),
    ),
    c.ANY_ACTIVITY,
    aliases=("产品制造阶段的废弃物、污染物处理/处置",),
    stage=Stage.MANUFACTURING,
    kind=Kind.WASTE,
    prompts=tuple(
        {"category": category, "name": Text(zh, en), "unit": unit}
        for category, zh, en, unit in (
            (_SOLID, "废金属", "Metal scrap", "kg"),
            (_SOLID, "废塑料", "Plastic waste", "kg"),
            (_SOLID, "废矿物油", "Waste mineral oil", "kg"),
            (Kind.WASTE_GAS.label, "废气总量", "Total waste gas", "m³"),
            (Kind.WASTE_GAS.label, "VOCs", "VOCs", "mg/m³"),
            (Kind.WASTE_GAS.label, "非甲烷总烃", "Non-methane hydrocarbons", "mg/m³"),
            (Kind.WASTE_WATER.label, "废水总量", "Total waste water", "kg"),
            (Kind.WASTE_WATER.label, "化学需氧量", "COD", "mg/kg"),
        )
    ),
)
DISTRIBUTION = replace(
    stages.DISTRIBUTION,
    key="oven_distribution",
    title=Text("B.5 分销", "B.5 Distribution"),
    note=Text(
        "成品从工厂到消费者的运输，每条路线一行。先到物流中心再配送的，用“运输段”分开。",
        "Transport from the factory to the consumer, one row for each route. Tell trunk haul from delivery with Leg.",
    ),
    columns=(
        *(stages.SHIPPED, c.MODE, c.VEHICLE, stages.ROUTE_SHARE.printed_as("运输比例", "Route share")),
        *(stages.REGION.called("销售区域/销售地点", "Sales region/place"), _DISTANCE),
        *(stages.FREIGHT_ENERGY, *stages.ENERGY_CARRIER, stages.LEG, c.FREIGHT_SOURCE),
        *c.folded(*stages.LOAD, stages.FREIGHT_MASS, c.BASIS, c.DENSITY),
        *c.folded(c.FREIGHT_FACTOR, *c.OWN_FACTOR, c.DATA_TYPE, c.REMARK),
    ),
)

STANDARD = Standard(
    key="cnlic0178",
    citation=Text("T/CNLIC 0178-2024", "T/CNLIC 0178-2024"),
    issuer=Text("中国轻工业联合会", "China National Light Industry Council"),
    title=Text(
        "温室气体 产品碳足迹量化方法与要求 电烤箱",
        "Greenhouse gases: quantification of product carbon footprints, electric ovens",
    ),
    spellings=("cnlic 0178", "要求 电烤箱", "electric ovens"),
    sheets=(
        *map(sheet_of, (INFO, MATERIALS, PARTS, ENERGY, WASTE, DISTRIBUTION)),
        use.use_sheet(use.parameter_table(UseModel.OVEN, UseModel.STEAM_OVEN)),
        *map(sheet_of, (stages.END_OF_LIFE, shared.FACTORS)),
        *shared.CLOSING_SHEETS,
    ),
    stages={stage: stage.label for stage in Stage} | {Stage.MANUFACTURING: Text("产品制造", "Manufacturing")},
    report=outlines.CNLIC0178,
    gwp=GwpSet("AR6", Text("T/CNLIC 0178-2024 表 D.1", "T/CNLIC 0178-2024 table D.1")),
    cutoff=CUT_OFF,
    checklist=CHECKLIST,
    apart_clause="9.2",
    clauses={
        Stage.RAW_MATERIALS: "7.2 (5)",
        Stage.MANUFACTURING: "7.3.1 (6)",
        Stage.DISTRIBUTION: "7.4 (11)",
        Stage.USE: "7.5 (12)",
        Stage.END_OF_LIFE: "7.6 (13)",
        Topic.FUEL: "7.3.2 (7)",
        Topic.HEAT: "7.3.3 (8)",
        Topic.ELECTRICITY: "7.3.4 (9)",
        Topic.WASTE: "7.3.5 (10)",
        Topic.ALLOCATION: "6.2.2 (1)",
        Topic.SUPPLIERS: "6.1.1.2",
        Topic.USE_MODEL: "C.1, C.2",
    },
    use_models=(UseModel.OVEN, UseModel.STEAM_OVEN),
    product_types=(
        ProductType(Text("驻立式", "Stationary"), (), {"years": 10}, "5.2"),
        ProductType(Text("便携式", "Portable"), (), {"years": 5}, "5.2"),
    ),
    stand_in=StandIn.LARGEST_SUPPLIER,
    per_litre_clause="7.1.2 (4)",
)
