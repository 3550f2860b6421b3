"""What T/CESA 1360-2024 asks of a study."""

from cfp_xl.model.clauses import CutOffRule, Limit
from cfp_xl.model.text import Text

CUT_OFF = CutOffRule(
    "5.3.2",
    Text(
        "能源输入全部列出；舍去的单项不超过碳足迹的 1%，合计不超过 5%，并记入报告。",
        "Every energy input is counted. Each item left out is at most 1% of the footprint, "
        "all together are at most 5%, and all are recorded.",
    ),
    emissions=Limit(),
    bars_energy=True,
    # 5.3.2 d)
    exempt=(
        *("基础设施", "厂房建设", "道路建设", "设备制造", "生活设施", "食堂", "宿舍", "通勤"),
        *("infrastructure", "capital goods", "canteen", "dormitory", "commuting"),
    ),
)
