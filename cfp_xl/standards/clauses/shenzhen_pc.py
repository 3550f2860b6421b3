"""What the Shenzhen specification for microcomputers asks of a study."""

from cfp_xl.model.clauses import CutOffRule, Limit
from cfp_xl.model.text import Text

# 5.2.2.2
_OUTSIDE = ("软件开发", "系统开发", "软件研发", "software development", "system development")

CUT_OFF = CutOffRule(
    "5.3",
    Text(
        "舍去的单项小于总排放估测值的 1%，累计不超过 5%，并有书面记录；有毒有害物质不得舍去。",
        "Each item left out is under 1% of the estimated emissions, all together are at most 5%, and all are "
        "recorded. Nothing toxic or hazardous may be left out.",
    ),
    emissions=Limit(each_included=False),
    bars_hazardous=True,
    exempt=_OUTSIDE,
)
