"""What GB/T 46041-2025 asks of a study."""

from cfp_xl.model.terms import DataType, Stage, UseModel
from cfp_xl.model.text import Text
from cfp_xl.model.workbook import clauses as kinds
from cfp_xl.model.workbook.clauses import Case, Check, CutOffRule, Data, Fields, Limit, Process, Substance
from cfp_xl.standards.clauses import common
from cfp_xl.standards.clauses.common import shall, should, vital

# 4.4.2.3.3
_OUTSIDE = (
    *("厂房建设", "厂房建造", "基建", "固定资产", "设备制造", "设备折旧", "construction", "capital goods"),
    *("差旅", "出差", "公务", "通勤", "班车", "business travel", "commuting"),
    *("研发", "委外检测", "第三方检测", "r&d", "third-party test", "third-party testing"),
)
_RARE_EARTHS = (
    *("稀土", "钕铁硼", "钐钴", *"镧铈镨钕钷钐铕钆铽镝钬铒铥镱镥钪钇"),
    *("rare earth", "rare-earth", "ndfeb", "smco", "la", "ce", "nd", "sm", "tb", "dy", "er"),
    *("lanthanum", "cerium", "praseodymium", "neodymium", "promethium", "samarium", "europium", "gadolinium"),
    *("terbium", "dysprosium", "holmium", "erbium", "thulium", "ytterbium", "lutetium", "scandium", "yttrium"),
)
_WITH_COPPER = (
    *("电线", "导线", "引线", "排线", "线束", "线缆", "电缆", "电源线", "数据线", "连接线", "漆包线", "线圈", "绕组"),
    *("端子", "连接器", "接插件", "插头", "电机", "马达", "变压器", "电感", "电路板", "线路板", "印制板", "主板"),
    *("pcb", "pcba", "fpc", "cable", "wire harness", "wiring", "power cord", "coil", "winding", "terminal"),
    *("connector", "motor", "transformer", "inductor", "circuit board"),
    *("电池", "电芯", "battery", "batteries"),
)
_WITH_RARE_EARTHS = ("磁铁", "磁钢", "磁石", "磁体", "永磁", "强磁", "荧光粉", "magnet", "phosphor")
# 4.4.2.4, note 3
_BARRED = (
    Substance(Text("金", "gold"), ("金", "黄金", "金合金", "gold", "gold alloy", "au"), found_in=("enig",)),
    Substance(
        Text("银", "silver"),
        ("银", "白银", "银合金", "silver", "silver alloy", "ag"),
        found_in=("触点", "锡膏", "焊锡", "焊料", "锡丝", "锡条", "solder"),
    ),
    Substance(
        Text("铜或铜合金", "copper or its alloys"),
        ("铜", "紫铜", "黄铜", "青铜", "白铜", "磷青铜", "铜合金", "copper", "copper alloy", "brass", "bronze", "cu"),
        found_in=_WITH_COPPER,
    ),
    Substance(
        Text("三氧化二锑", "antimony trioxide"),
        ("三氧化二锑", "氧化锑", "锑白", "antimony trioxide", "sb2o3"),
        found_in=("阻燃", "flame retardant"),
    ),
    Substance(Text("绝缘气体", "insulating gas"), ("绝缘气体", "insulating gas"), ("SF6", "NF3")),
    Substance(
        Text("冷却剂或制冷剂", "coolant or refrigerant"),
        ("冷却剂", "冷却液", "制冷剂", "冷媒", "雪种", "氟利昂", "coolant", "refrigerant"),
        ("HFC-", "HCFC-", "HFO-", "HCFO-", "R"),
    ),
    Substance(Text("稀土", "rare earths"), _RARE_EARTHS, found_in=_WITH_RARE_EARTHS),
)

CUT_OFF = CutOffRule(
    "4.4.2.4",
    Text(
        "舍去的单项小于碳足迹的 1%（难以估算时，不超过产品质量的 1%），合计不超过 5%，并有书面记录。"
        "金、银、铜及其合金、三氧化二锑、绝缘气体、冷却剂、制冷剂和稀土不得舍去。",
        "Each item left out is under 1% of the footprint (or, with no estimate, at most 1% of the product's mass), "
        "all together are at most 5%, and all are recorded. Gold, silver, copper and their alloys, antimony trioxide, "
        "insulating gases, coolants, refrigerants and rare earths may not be left out.",
    ),
    emissions=Limit(each_included=False),
    mass=Limit(),
    mass_stands_in=True,
    barred=_BARRED,
    exempt=_OUTSIDE,
)

_METERS = Text(
    "不计固定资产、差旅、通勤、研发和委外检测", "Buildings, equipment, travel, R&D and outside tests are left out"
)
_OTHER_RULE = Text("采用相关的产品种类规则", "Any relevant product category rule is followed")
_REPAIR = Text("安装和维修超过 1% 时计入", "Installation and repair count if over 1%")
_OWN_LOOP = Text(
    "回用于本产品的回收过程计入；回用的热量可抵消", "Recycling back into the product counts; reused heat may offset"
)
_VALIDITY = Text("结果一般两年内有效；保护机密信息", "A result generally lasts two years at most; secrets are kept")
_ASSURANCE = Text("声明写明符合性评价的类型", "A declaration states the type of assessment")
_FLOW = Text("请确认清单的数量就是它的基准流。", "Confirm that the amounts entered are its reference flow.")
_REPORT = Fields(("producer", "report_number", "report_date", "product", "function", "specification", "period"))

CHECKLIST = (
    shall("1, 4.4.2.3.5", Check.NO_OFFSETS),
    shall("4.1.2", Check.PARTIAL_SUMS),
    should("4.2", kinds.Judge(_OTHER_RULE)),
    shall("4.3.2", common.PURPOSE),
    shall("4.4.1", Fields((("functional_unit", "declared_unit"),), _FLOW)),
    should("4.4.2.3.1", kinds.Boundary((tuple(Stage), (Stage.RAW_MATERIALS, Stage.MANUFACTURING)), exact=True)),
    # Either form starts from cradle to gate. Single stages are for internal use, and the claim is made to a client.
    vital("4.4.2.3.1", kinds.Boundary(((Stage.RAW_MATERIALS, Stage.MANUFACTURING),))),
    vital("4.4.2.3.2", kinds.Covers((Process.GOODS, Process.PACKAGING, Process.INBOUND))),
    shall("4.4.2.3.3", kinds.Excludes(_OUTSIDE, _METERS), Stage.MANUFACTURING),
    shall("4.4.2.3.4", kinds.Covers((Process.DELIVERY,))),
    shall("4.4.2.3.5", common.LIFE_EVIDENCE, Stage.USE),
    should("4.4.2.3.5", kinds.Judge(_REPAIR), Stage.USE),
    should("4.4.2.3.5", Check.MARKETS, Stage.USE),
    shall("4.4.2.3.6", kinds.Covers((Process.DISPOSAL,))),
    shall("4.4.2.3.6", kinds.Judge(_OWN_LOOP), Stage.END_OF_LIFE),
    shall("4.4.2.4", Check.CUT_OFF),
    shall("4.5.1.1", kinds.DataTypes((Data.FACTORY,), DataType.SITE)),
    shall("4.5.1.1", Check.TOP_PROCESSES),
    shall("4.5.1.2", kinds.DataPeriod()),
    shall("4.5.1.3–4.5.1.5", Check.SECONDARY_REASON),
    should("4.5.1.10.3", common.DISPOSAL_EVIDENCE, Stage.END_OF_LIFE),
    *common.validation("4.5.1.11"),
    shall("4.5.2.1", Check.ALLOCATION_BY_COUNT, Case.ALLOCATED),
    shall("5.1–5.6", common.SUMMED),
    shall("5.2–5.5", Check.NATIONAL_GRID),
    vital("5.3, 5.5", Check.OWN_POWER),
    should("5.5", Check.USE_MODEL, UseModel.BATTERY),
    shall("5.7", common.ANALYSED),
    shall("5.7", common.INTERPRETED),
    shall("5.7, 6.2.2 c)", Check.SCENARIOS),
    shall("6.2.2", _REPORT),
    shall("6.2.2 d)", Check.SOURCES),
    should("6.2.3, 6.2.4", kinds.Judge(_VALIDITY)),
    shall("6.4.3", kinds.Judge(_ASSURANCE)),
    shall("A.1–A.3", Check.DQR),
    should("B.1", Check.GWP),
)
