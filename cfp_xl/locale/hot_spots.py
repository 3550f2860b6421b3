"""The wording of hot spots and sensitivity."""

from cfp_xl.model.text import Text

SHEET = Text("热点与敏感性", "Hot spots")
UNIT = Text("排放量的单位是 kgCO2e，对应：{unit}", "Emissions are in kgCO2e, for: {unit}")

PROCESSES = Text("按工序", "By process")
SUPPLIERS = Text("按供应商（含其运输）", "By supplier, transport included")
PROCESS, SUPPLIER = Text("工序", "Process"), Text("供应商", "Supplier")
STAGE, SHARE = Text("阶段", "Stage"), Text("占总量", "Share of total")
THE_REST = Text("其余 {count} 项", "The other {count}")

NO_SUPPLIER = Text("（未填供应商）", "(rows with no supplier)")

SENSITIVITY = Text(
    "敏感性：每次只把一项增减 10%，总量的变化（kgCO2e）", "Sensitivity: the change in kgCO2e as one input moves by ±10%"
)
TORNADO = Text("总量的变化（kgCO2e）", "Change in the total (kgCO2e)")
INPUT, RANGE = Text("输入", "Input"), Text("取值", "Range")
LOWER, HIGHER = Text("输入减少时", "Input lower"), Text("输入增加时", "Input higher")
LARGEST_SHARE = Text("最大变化率", "Largest change")
AMOUNT_OR_FACTOR = Text("数量或因子 ±10%", "Amount or factor ±10%")
BETWEEN = Text("{low} ～ {high}", "{low} to {high}")
WITH_UNIT = Text("{value} {unit}", "{value} {unit}")
NOTE = Text(
    "运输是单独的数据项。使用参数不超过它可能的上限，各状态的时间合计仍为 100%；直接填了数量的耗材不随使用年限变化。",
    "Transport is a separate item. A use parameter stops at its possible limit, and shares of time still make 100%. "
    "Consumables with a typed amount do not follow the service life.",
)

ALLOCATION = Text("换一种分配依据", "Under the other allocation basis")
BY_COUNT = Text(
    "如果全部改按产量分配，总量是 {other} kgCO2e；按所填的分配参数是 {total} kgCO2e，相差 {difference} kgCO2e{share}。",
    "With every allocation by count, the total is {other} kgCO2e, against {total} kgCO2e by the parameters given: "
    "a difference of {difference} kgCO2e{share}.",
)
ASIDE = Text("（{text}）", " ({text})")
ALREADY_BY_COUNT = Text(
    "现在的分配与按产量分配相同，没有另一种依据可比。"
    "要比较按质量、工时或价格分配的结果，请在“情景”表里改各产品的“分配参数”。",
    "The allocation equals one by count, and there is no other basis to compare. To try mass, hours or price, "
    "change each product's Allocation parameter in the Scenarios table.",
)
