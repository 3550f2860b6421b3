"""What GB/T 46041-2025 asks of a study."""

from cfp_xl.model.clauses import CutOffRule, Limit, Substance
from cfp_xl.model.text import Text

# 4.4.2.3.3
_OUTSIDE = (
    *(
        "厂房建设",
        "厂房建造",
        "基建",
        "固定资产",
        "设备制造",
        "设备折旧",
        "差旅",
        "出差",
        "公务",
        "通勤",
        "班车",
        "研发",
    ),
    *("委外检测", "第三方检测", "construction", "capital goods", "business travel", "commuting", "r&d"),
    *("third-party test", "third-party testing"),
)
_RARE_EARTHS = (
    *"稀土 钕铁硼 钐钴 镧 铈 镨 钕 钷 钐 铕 钆 铽 镝 钬 铒 铥 镱 镥 钪 钇".split(),
    *("rare earth", "rare-earth", "ndfeb", "smco", "la", "ce", "nd", "sm", "tb", "dy", "er"),
    *"lanthanum cerium praseodymium neodymium promethium samarium europium gadolinium terbium".split(),
    *"dysprosium holmium erbium thulium ytterbium lutetium scandium yttrium".split(),
)
# 4.4.2.4, note 3
_BARRED = (
    Substance(Text("金", "gold"), ("金", "黄金", "金合金", "gold", "gold alloy", "au")),
    Substance(Text("银", "silver"), ("银", "白银", "银合金", "silver", "silver alloy", "ag")),
    Substance(
        Text("铜或铜合金", "copper or its alloys"),
        ("铜", "紫铜", "黄铜", "青铜", "白铜", "磷青铜", "铜合金", "copper", "copper alloy", "brass", "bronze", "cu"),
    ),
    Substance(Text("三氧化二锑", "antimony trioxide"), ("三氧化二锑", "氧化锑", "锑白", "antimony trioxide", "sb2o3")),
    Substance(Text("绝缘气体", "insulating gas"), ("绝缘气体", "insulating gas"), ("SF6", "NF3")),
    Substance(
        Text("冷却剂或制冷剂", "coolant or refrigerant"),
        ("冷却剂", "冷却液", "制冷剂", "冷媒", "雪种", "氟利昂", "coolant", "refrigerant"),
        ("HFC-", "HCFC-", "HFO-", "HCFO-", "R"),
    ),
    Substance(Text("稀土", "rare earths"), _RARE_EARTHS),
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
