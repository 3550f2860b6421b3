"""The wording of the uncertainty analysis."""

from cfp_xl.model.text import Text

TITLE = Text("不确定性分析", "Uncertainty analysis")

METHOD = Text(
    "蒙特卡洛模拟 {runs} 次（拉丁超立方抽样，种子固定）。每个数据项服从对数正态分布，均值即其计算值；负值保持为负。",
    "{runs} Monte Carlo runs, by Latin hypercube sampling with a fixed seed. Each data item is lognormal, with its "
    "computed value as the mean. A credit stays negative.",
)
DEVIATIONS = Text(
    "相对标准偏差取数据质量的 P：填了百分数就用它，否则 1 至 5 分依次取 {values}，"
    "即 GB/T 46041 表 A.1 各区间的中点；5 分的区间没有上限，它的取值是本程序的假设。",
    "The relative standard deviation is the data quality indicator P: its percentage, or for scores 1 to 5 {values}. "
    "These are the middles of the ranges in GB/T 46041 table A.1. That of 5 has no upper end, so it is assumed.",
)
DEFAULTS = Text(
    "没有百分数时，P 空着或为 0 的，以及 DQR 主要数据项以外的，都按 3 分计；按绝对值，它们占排放的 {share}。",
    "With no percentage, an item counts as score 3 if its P is blank or 0, or it is no top item of the DQR. "
    "Such items make up {share} of the absolute contributions.",
)
TAIL = Text(
    "方差最大的 {drawn} 项逐项抽样；其余 {count} 项按正负各合成一项，均值和方差不变。",
    "The {drawn} widest items are drawn alone, and the other {count} pooled by sign with their mean and variance.",
)
SUPPLIERS = Text("供应商给了相对标准偏差的，就用它。", "A supplier's figure that comes with a deviation keeps it.")
ESTIMATES = Text(
    "估算值不按 P，而按因子和用量各自可能相差的倍数，计算值是它的中位数。共用一个因子的估算值同升同降，不会互相抵消。"
    "估算方法本身也有偏差，所以用粗估因子的估算值还可能一起相差 {times} 倍。",
    "An estimate's deviation comes from how many times its factor and its amount may be off, and its computed value "
    "is its median. Estimates that share a factor move together, so their errors do not average away. "
    "The method itself may be biased, so all that rest on screening factors may also be off {times} times together.",
)
INDEPENDENT = Text(
    "其余视为相互独立；共用一个因子的其实会同升同降，所以真实的区间可能更宽。"
    "GWP、系统边界、取舍、分配和使用情景的选择不在此区间之内。",
    "Items are otherwise taken as independent. Those that share a factor in fact move together, so the true interval "
    "may be wider. It does not cover GWPs, or the choice of boundary, cut-off, allocation and use scenario.",
)

SHARING = Text("{names}：{factor}", "{names}: {factor}")
ALL_ESTIMATES = Text("全部估算值", "All estimates together")
OF_METHOD = Text("估算方法的偏差", "Bias of the method")
BY_SUPPLIER = Text("供应商的数据", "The supplier's own")
ESTIMATED = Text("估算，{count} 行同升同降", "Estimated; rows moving together: {count}")
IN_STAGE = Text("{name}（{stage}）", "{name} ({stage})")
AS_GIVEN = Text("填写的百分数", "Percentage given")
BY_SCORE = Text("P 评 {score} 分", "P scored {score}")
UNSCORED = Text("未评分，按 3 分", "Not scored; counts 3")
NOT_TOP = Text("非主要项，按 3 分", "Not a top item; counts 3")

SUMMARY = Text(
    "在下面的假设下，模拟结果有 95% 落在 {low} 到 {high} kgCO2e 之间。",
    "Under the assumptions below, 95% of the runs lie between {low} and {high} kgCO2e.",
)
NO_SPREAD = Text("各项排放或偏差都是 0，结果没有波动。", "Each item's emissions or deviation is 0, so nothing varies.")
MEAN = Text("模拟均值", "Mean of the runs")
SD = Text("标准差", "Standard deviation")
SPREADS = Text("不确定性主要来自哪里（先改善这些数据）", "Where the uncertainty comes from (improve these data first)")
SPREAD_COLUMNS = (
    Text("数据项", "Data item"),
    "kgCO2e",
    Text("相对标准偏差", "Relative deviation"),
    Text("取值依据", "Taken from"),
    Text("占总方差", "Share of variance"),
)
