"""Findings of `cfp-xl compare`: where two footprints are not comparable."""

from cfp_xl.model.findings import warning

UNIT = warning(
    "compare-unit",
    "功能单位或声明单位不同（{old} → {new}），数字没有换算，不能直接比较（T/CNLIC 0178 6.3 b、9.3 i）。"
    "请按同一单位重算；只是写法不同的，请改成一致。",
    "The functional or declared units differ ({old} → {new}). Nothing is converted, so the figures do not compare "
    "(T/CNLIC 0178 6.3 b, 9.3 i). Compute both for one unit; if only the wording differs, make it the same.",
)
BOUNDARY = warning(
    "compare-boundary",
    "系统边界不同（{old} → {new}），总量不可比（T/CNLIC 0178 6.3 c、9.3 i）。请只看共有的阶段，或改成同一边界。",
    "The boundaries differ ({old} → {new}), so the totals do not compare (T/CNLIC 0178 6.3 c, 9.3 i). "
    "Read only the stages that both have, or give both one boundary.",
)
STANDARD = warning(
    "compare-standard",
    "依据标准不同（{old} → {new}），计算方法、缺省值和取舍准则都可能不同（T/CNLIC 0178 6.3 c）。请按同一标准重算。",
    "The standards differ ({old} → {new}), and with them methods, defaults and cut-off rules "
    "(T/CNLIC 0178 6.3 c). Compute both under one.",
)
GWP = warning(
    "compare-gwp",
    "GWP 取值不同（{old} → {new}），由此带来的变化计在因子里，不是减排（T/CNLIC 0178 9.3 i）。请按同一标准重算。",
    "The GWPs differ ({old} → {new}). What that changes counts under factors, and is no reduction "
    "(T/CNLIC 0178 9.3 i). Compute both under one standard.",
)
PRODUCT = warning(
    "compare-product",
    "产品的描述不同：{differences}。请确认两者的功能、性能和用途相同（T/CNLIC 0178 9.3 i）。",
    "The products are described differently: {differences}. Check that their function, performance and purpose "
    "are the same (T/CNLIC 0178 9.3 i).",
)
CUT_OFF = warning(
    "compare-cut-off",
    "舍去的项目不同：{differences}。多舍去一项不是减排，请按同一准则取舍（T/CNLIC 0178 9.3 i）。",
    "Different items are left out: {differences}. Leaving more out is no reduction, so cut both off alike "
    "(T/CNLIC 0178 9.3 i).",
)
USE = warning(
    "compare-use",
    "使用情景不同：{differences}。请用同一情景重算，或在结论里说明（T/CNLIC 0178 9.3 i）。",
    "The use scenarios differ: {differences}. Compute both with one, or say so in the conclusion (T/CNLIC 0178 9.3 i).",
)
END_OF_LIFE = warning(
    "compare-end-of-life",
    "生命末期情景不同：{differences}。请用同一情景重算，或在结论里说明（T/CNLIC 0178 9.3 i）。",
    "The end-of-life scenarios differ: {differences}. Compute both with one, or say so in the conclusion "
    "(T/CNLIC 0178 9.3 i).",
)
ALLOCATION = warning(
    "compare-allocation",
    "分配方法不同：{differences}。请用同一分配依据重算（T/CNLIC 0178 6.3 c、9.3 i）。",
    "The allocations differ: {differences}. Compute both on one basis (T/CNLIC 0178 6.3 c, 9.3 i).",
)
POWER = warning(
    "compare-power",
    "用电的来源不同：{differences}。请确认是真的换了电源，而不是同样的电换了算法（T/CNLIC 0178 9.3 i）。",
    "The sources of power differ: {differences}. Check that the supply itself changed, and not only how it is "
    "counted (T/CNLIC 0178 9.3 i).",
)
FACTOR_BASIS = warning(
    "compare-factor-basis",
    "缺省因子不同：{differences}。由此带来的变化计在因子里，不是企业自己的减排；要排除它，请把两份改成一致再比较。",
    "The default factors differ: {differences}. What that changes counts under factors, and is not the maker's "
    "own reduction. To leave it out, make the two the same and compare again.",
)
QUALITY = warning(
    "compare-quality",
    "数据质量等级不同（{old} → {new}），一部分变化可能只是换了数据（T/CNLIC 0178 9.3 i）。请核对因子变化大的数据项。",
    "The data quality grades differ ({old} → {new}), so some of the change may be only other data "
    "(T/CNLIC 0178 9.3 i). Check the items whose factors changed most.",
)
NO_PERIOD = warning(
    "compare-no-period",
    "至少有一份没有统计周期，无法核对两次的间隔（T/CNLIC 0178 6.3）。请在“基本信息”里填写。",
    "At least one has no data period, so the interval cannot be checked (T/CNLIC 0178 6.3). "
    "Give it under Basic information.",
)
PERIODS_OVERLAP = warning(
    "compare-periods-overlap",
    "两份的统计周期重叠（{old}；{new}）。追踪绩效时，间隔不应短于统计周期（T/CNLIC 0178 6.3），请用下一周期的数据；"
    "比较同期的两个方案则没有问题。",
    "The data periods overlap ({old}; {new}). To track performance, the interval must be no shorter than the period "
    "(T/CNLIC 0178 6.3), so use the next period's data. For two designs of one period it does not matter.",
)
PERIODS_REVERSED = warning(
    "compare-periods-reversed",
    "新的一份（{new}）比旧的一份（{old}）还早。如果是顺序写反了，请把旧的写在前面。",
    "The new workbook ({new}) is earlier than the old one ({old}). If they are swapped, name the old one first.",
)
PERIOD_LENGTHS = warning(
    "compare-period-lengths",
    "统计周期长短不同（{old} 天 → {new} 天），季节差异会混在变化里（T/CNLIC 0178 9.3 i）。请用同样长的周期。",
    "The data periods differ in length ({old} days → {new} days), so the seasons are mixed into the change "
    "(T/CNLIC 0178 9.3 i). Use periods of one length.",
)
