"""The words around a doubt."""

from cfp_xl.model.text import Text

PRODUCT = Text("一件产品", "one product")
PRODUCT_OF = Text("一件 {mass} kg 的产品", "a product of {mass} kg")
FOR = Text("对{product}，{limit}", "for {product}, {limit}")
AT_MOST = Text("一般不超过 {limit}", "at most {limit} is believable")
AT_LEAST = Text("一般不少于 {limit}", "at least {limit} is to be expected")
WEIGHING = Text("{name}（重 {mass}）", "{name} (of {mass})")
IN_STAGE = Text("{stage}阶段的“{kind}”", "{kind} in {stage}")
GATE = Text("从摇篮到大门", "cradle to gate")
WHOLE_LIFE = Text("全生命周期", "the whole life")
USUAL = Text("而公开的{kind}是 {usual}", "a published {kind} has {usual}")
PER = Text("{kgco2e} kgCO2e/{unit}", "{kgco2e} kgCO2e/{unit}")
OF = Text("{name} {label}", "{label} of {name}")

THOUSAND = Text(
    "可能是单位差了 1000 倍（如 g 和 kg、W 和 kW）。", "The unit may be out by 1000, as with g and kg or W and kW."
)
OTHER_UNIT = Text("可能是时间单位不对（如月和年）。", "It may be in another unit of time, as with months and years.")
FRACTION = Text("可能是把百分数和小数弄混了。", "A percentage may have been taken for a fraction.")
DIGITS = Text("可能是小数点或位数不对。", "The decimal point may have slipped.")
FOR_PERIOD = Text(
    "可能填的是全年总量：是的话，把“数据口径”选为“统计期总量”。",
    "It may be the whole period's. If so, set Data basis to Period total.",
)
FOR_ONE = Text("可能填的是一台的量，而这里要填统计期的总量。", "It may be one product's, where the period's is wanted.")
IF_IT_IS = Text("如果“{label}”是 {value}，", "If {label} is {value}, ")
IF_EACH = Text("如果依次是 {first}、{second}……，", "If they are {first}, {second} and so on, ")
IF_DELETED = Text("如果不计这一行，", "Without this row, ")
THEN = Text(
    "{change}碳足迹就是 {total} kgCO2e（现在是 {now}）。", "{change}the footprint is {total} kgCO2e instead of {now}."
)
LAPSED = Text("数值变了，原来的确认已失效。", "The figure has changed, so its confirmation has lapsed.")
