"""What DB11/T 1860-2021 asks of a study."""

from cfp_xl.model.clauses import CutOffRule, Limit
from cfp_xl.model.text import Text

CUT_OFF = CutOffRule(
    "7.1.3",
    Text(
        "小于产品重量 1% 的零部件可舍弃，同类物料按合计重量判断；舍弃的总重量不超过产品重量的 5%。",
        "A part under 1% of the product's mass may be left out, with like parts judged together. "
        "All that is left out is at most 5% of the mass.",
    ),
    mass=Limit(each_included=False),
    against_parts=True,
    exempt=("人员", "员工", "通勤", "staff", "personnel", "commuting"),
)
