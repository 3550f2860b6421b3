"""What T/CNLIC 0178-2024 asks of a study."""

from cfp_xl.model.clauses import CutOffRule, Limit
from cfp_xl.model.text import Text

# 5.3.1
_OUTSIDE = (
    *("基础照明", "厂区照明", "采暖", "供暖", "保洁", "通勤", "班车", "食堂", "宿舍", "办公", "行政", "研发", "实验室"),
    *("市场部", "设备维护", "设备维修", "厂房建设", "厂房维护", "general lighting", "space heating", "commuting"),
    *("canteen", "dormitory", "office", "r&d", "laboratory", "marketing", "plant maintenance"),
)

CUT_OFF = CutOffRule(
    "5.3.2",
    Text(
        "舍去的单项不超过原材料获取和产品制造两个阶段排放的 1%，合计不超过 5%；"
        "舍去的原材料、零部件还须单项不超过产品质量的 1%，合计不超过 5%。",
        "Each item left out is at most 1%, and all together at most 5%, of the emissions of raw materials and "
        "manufacturing. Materials and parts must also keep to 1% each and 5% in all of the product's mass.",
    ),
    emissions=Limit(),
    mass=Limit(),
    against_gate=True,
    exempt=_OUTSIDE,
)
