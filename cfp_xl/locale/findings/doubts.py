"""Figures that cannot be right. Each says what the figure would mean, and then what to do."""

from dataclasses import dataclass, replace

from cfp_xl.locale import gaps
from cfp_xl.model.findings import Problem, Severity, doubt, note
from cfp_xl.model.text import Text, Words


@dataclass(frozen=True, slots=True)
class Suspicion(Problem):
    """A doubt in two halves, so that a likely correction can take the action's place."""

    evidence: Text
    action: Text

    def __call__(self, **values: object) -> "Suspicion":
        return replace(self, evidence=self.evidence(**values), action=self.action(**values))


def suspicion(code: str, evidence: Text, action: Text, gap: Words = "") -> Suspicion:
    message = Text(evidence.zh + action.zh, f"{evidence.en} {action.en}")
    return Suspicion(Severity.WARNING, code, message, evidence, action, doubt=True, gap=gap)


_FIGURE = Text("“{label}”是 {value}，而{limit}。", "{label} is {value}; {limit}.")
_SUM = Text("{product}，{what}合计 {amount}，{limit}。", "For {product}, {what} comes to {amount}; {limit}.")
_CHECK_UNIT = Text("请核对数值和单位。", "Check the figure and its unit.")
_CHECK_BASIS = Text(
    "请核对单位、“数据口径”（单台还是统计期总量）和“统计期产量”。",
    "Check the unit, Data basis (per unit or period total) and Output in the period.",
)

OUT_OF_RANGE = suspicion("figure-out-of-range", _FIGURE, _CHECK_UNIT)
POWER_IMPLAUSIBLE = suspicion("power-implausible", _FIGURE, _CHECK_UNIT)
ENERGY_IMPLAUSIBLE = suspicion("energy-implausible", _SUM, _CHECK_BASIS)
AMOUNT_IMPLAUSIBLE = suspicion("amount-implausible", _SUM, _CHECK_BASIS)
STAGE_IMPLAUSIBLE = suspicion(
    "stage-implausible",
    _SUM,
    Text("请核对最大的几项和产品净重，以及有无遗漏。", "Check the largest items and Net mass, and look for gaps."),
)
FACTOR_IMPLAUSIBLE = suspicion(
    "factor-implausible",
    Text("“{name}”的因子是 {value}，这类东西{limit}。", 'The factor for "{name}" is {value}; for its kind, {limit}.'),
    _CHECK_UNIT,
)
GREEN_POWER_UNSOURCED = suspicion(
    "green-power-unsourced",
    Text(
        "“{name}”按“{factor}”的低碳因子计，却看不出这些电不来自电网。",
        '"{name}" counts at the low factor of "{factor}", and nothing shows that it is not from the grid.',
    ),
    Text(
        "请选“电力来源”并填“凭证编号”；电网的电和使用阶段请用电网因子。",
        "Give its Power source and certificate; for the grid's power, and in use, take the grid's factor.",
    ),
)
FACTOR_UNSUITED = suspicion(
    "factor-unsuited",
    Text("“{name}”用的“{factor}”是{meant}的因子。", 'The factor "{factor}" of "{name}" is for {meant}.'),
    Text("请换成适合这一行的因子，或清空它。", "Choose a factor that suits the row, or clear it."),
)
FOR_MAKING = Text("生产它，而不是排放或处理它", "making it, and not for releasing or treating it")
FOR_A_LIFE = Text("它的一生，而不只是生产它", "its whole life, and not for making it alone")
FOR_METAL = Text("纯的贵金属，而不是整块废料", "pure precious metal, and not for all of the scrap")
FOR_A_PAGE = Text("打印一页，而不是一件", "one printed page, and not for a piece")
POWER_NOT_USED = suspicion(
    "power-not-as-used",
    Text("“{name}”已按整个周期的用电计入，但{why}。", '"{name}" counts as the period\'s use of power, but {why}.'),
    Text("请只填本厂在整个统计周期用掉的电。", "Enter only what the works itself used, for the whole period."),
)
NAMED_AS_OTHER = Text("看名称不是本厂用掉的电", "its name says that the works did not use it")
FEW_MONTHS = Text("它只有 {count} 个月的用量", "it holds only {count} month(s) of use")
ROW_REPEATED = suspicion(
    "row-repeated",
    Text("“{name}”与 {other} 是同一项，两行都计入了。", '"{name}" repeats {other}, and both rows count.'),
    Text(
        "重复的请删除；如果是第二段运输，请把这一行的名称和数量留空。",
        "Delete a repeat; for a second leg of transport, leave this row's name and amount blank.",
    ),
)
SPLIT_TWICE = suspicion(
    "amount-split-twice",
    Text(
        "“{name}”各行的数量已经按供货比例分过，程序又乘了一次比例。",
        'The amounts of "{name}" are split by supply share already, and the shares apply again.',
    ),
    Text("每一行都应填总量 {total}。", "Each row takes the whole amount, {total}."),
)
USE_POWER_TWICE = suspicion(
    "use-power-twice",
    Text(
        "使用参数已经算出 {model} kWh，这一行又加了 {row} kWh。",
        "The use parameters give {model} kWh, and this row adds {row} kWh.",
    ),
    Text("如果是同一份电，请删除这一行。", "If it is the same electricity, delete this row."),
)
METER_READINGS = suspicion(
    "months-look-cumulative",
    Text("“{name}”月月递增，像是电表的累计读数。", '"{name}" rises every month, like a meter\'s running total.'),
    Text("请填每个月的用量，即相邻两次读数之差。", "Enter each month's use, which is the difference of two readings."),
)
STATEMENTS_DIFFER = suspicion(
    "statements-differ",
    Text("“{label}”是 {value}，“{other}”里却是 {stated}。", "{label} is {value}, but {other} has {stated}."),
    Text("请改正不对的那一处。", "Correct the one that is wrong."),
)
NO_ENERGY = suspicion(
    "no-production-energy",
    Text("制造阶段没有任何用电。", "Manufacturing has no electricity at all."),
    Text("请按电费单填上用电量。", "Enter the electricity from the bills."),
    gaps.ENERGY,
)
NO_NET_MASS = suspicion(
    "net-mass-missing",
    Text(
        "没有填“产品净重”，看不出物料清单是否读全、读对。",
        "Net mass is blank, so nothing shows that the bill was read whole and rightly.",
    ),
    Text("请称一台，填上“产品净重”。", "Weigh one product, and fill in Net mass."),
)
ANSWER_IN_DOUBT = doubt(
    "answer-in-doubt",
    "供应商给“{name}”的数据（{file}）自己还有 {count} 个疑问没有处理。请让供应商更正或确认。",
    'The supplier\'s data for "{name}" ({file}) has open doubts of its own: {count}. Ask them to settle those.',
)
SCRAP_AS_FRACTION = doubt(
    "scrap-may-be-fraction",
    "损耗率 {value} 没有写 %，按 {value}% 计了。如果是 {percent}%，请连 % 一起写；如果没错，请写成 {value}%。",
    "The scrap rate {value} has no % sign, and counts as {value}%. Write {percent}% or {value}%, as you mean it.",
)
DOUBT_CONFIRMED = note(
    "doubt-confirmed", "“{subject}”的 {figure} 已确认：{reason}", '{figure} for "{subject}" is confirmed: {reason}'
)
FUEL_TWICE = suspicion(
    "fuel-co2-twice",
    Text(
        "直接排放的二氧化碳 {released} kg 可能就是 {fuels} 燃烧产生的，而燃烧的 {burnt} kg 已经自动计入。",
        "The {released} kg of CO2 released may come from burning {fuels}, whose {burnt} kg is counted already.",
    ),
    Text(
        "如果是，请删去二氧化碳这一行；如果不是，请在备注里写明“制程排放”。",
        'If so, delete the CO2 row; if not, write "process emission" in its remark.',
    ),
)
SCRAP_UNBOUGHT = suspicion(
    "scrap-not-bought",
    Text(
        "每台的生产废料有 {waste} kg，其中 {unexplained} kg 在物料里找不到来源，而它们也是买来的。",
        "Production waste is {waste} kg a product, and no input explains {unexplained} kg of it, which was bought too.",
    ),
    Text("请给产生废料的材料填上“损耗率”，或核对废料。", "Give the materials their Scrap rate, or check the waste."),
)

# The breaches of a clause that move the total, and so are doubts too
MODEL_UNSUITED = suspicion(
    "use-model-unsuited",
    Text(
        "“{label}”里写着“{word}”，耗电量却按“{model}”计算。",
        '{label} says "{word}", but the energy follows the "{model}" model.',
    ),
    Text("请改填“{wanted}”的参数，或更正产品描述。", 'Fill in the parameters of "{wanted}", or mend the description.'),
)
OFFSET = suspicion(
    "offset-counted",
    Text("{names} 像是碳抵消或避免的排放，却列在清单里。", "The inventory has what looks like an offset: {names}."),
    Text("抵消不属于碳足迹，请删去这些行。", "Offsets and avoided emissions are no part of a footprint. Delete them."),
)
EXCLUDED = suspicion(
    "excluded-activity-counted",
    Text("{names} 看来不属于系统边界，却已计入。", "These are counted, but seem to lie outside the boundary: {names}."),
    Text("请删去这些行；如果它们确是生产过程，请改一个名称。", "Delete them, or rename them if they are production."),
)

INPUTS_LIGHT = suspicion(
    "inputs-too-light",
    Text(
        "材料和部件共 {inputs} kg，产品却有 {product} kg，可能漏了物料。",
        "Materials and parts add up to {inputs} kg, but the product weighs {product} kg, so some may be missing.",
    ),
    Text("请核对物料清单、单位（g 和 kg）和产品重量。", "Check the bill, its units (g and kg) and the product's mass."),
)
INPUTS_HEAVY = suspicion(
    "inputs-too-heavy",
    Text(
        "材料和部件共 {inputs} kg，产品连同包装和生产废料却只有 {outputs} kg。",
        "Materials and parts add up to {inputs} kg, but product, packaging and production waste only to {outputs} kg.",
    ),
    Text(
        "请核对单位（g 和 kg）、重复的行和产品重量；确有这么多废料的，请填入废弃物。",
        "Check units (g and kg), repeated rows and the product's mass; if that much is scrap, enter it as waste.",
    ),
)
END_OF_LIFE_UNBALANCED = suspicion(
    "end-of-life-unbalanced",
    Text(
        "生命末期共处理 {treated} kg，产品连同包装是 {product} kg。",
        "End of life treats {treated} kg in all, and product and packaging weigh {product} kg.",
    ),
    Text(
        "请核对有无遗漏或重复；填了“占比”时，数量是该名称的总量，不要先乘占比。",
        "Look for missing or repeated rows. Beside a Share, the amount is all of that name, before its share.",
    ),
)
