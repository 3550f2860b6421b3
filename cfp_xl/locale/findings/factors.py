"""Findings about emission factors, fuels and gases."""

from cfp_xl.locale import gaps
from cfp_xl.model.findings import doubt, error, note
from cfp_xl.model.text import Text

BECAUSE = Text("{reason}", " {reason}")
OR_FILL_IN = Text("也可以填上“{label}”，由程序换算。", " Or fill in {label}, which converts it.")

FACTOR_MISSING = error(
    "factor-missing",
    "找不到“{name}”的排放因子。请改用因子库里的名称，或在“排放因子”表里加一行同名的因子。{hint}",
    'There is no emission factor for "{name}". Use a name from the library, or add a row of this name to the factor '
    "table.{hint}",
)
PART_FACTOR_MISSING = error(
    "part-factor-missing",
    "“{name}”既没有供应商的表，也没有排放因子。请把供应商填好的表放进同一个文件夹（空表在“输出/待发供应商”里，或用 "
    "cfp-xl request 生成），或先在“排放因子”表里给它一个因子。{hint}",
    '"{name}" has neither a supplier\'s workbook nor a factor. '
    "Put the supplier's workbook in the same folder (blank ones are in output/requests, or come from cfp-xl request), "
    "or give it a factor in the factor table for now.{hint}",
)
WASTE_FACTOR_MISSING = error(
    "waste-factor-missing",
    "找不到处理“{name}”的排放因子。请填上处理方式并改用因子库里的名称（如“废塑料”加“焚烧”），"
    "或在“排放因子”表里加一行“{name}”。{hint}",
    'There is no factor for treating "{name}". Give a treatment and a name from the library, such as Plastic waste '
    'with Incineration, or add a row "{name}" to the factor table.{hint}',
)
NUMBER_FOR_NAME = error(
    "number-for-name",
    "“排放因子”列填的是因子的名称，不是数值。请把 {name} 移到“因子值”列（可能被折叠了），并填上“因子单位”。",
    "The Emission factor column takes a factor's name, not its value. "
    "Move {name} to Factor value, which may be folded away, and fill in Factor unit.",
)
UNIT_MISMATCH = error(
    "unit-mismatch",
    "“{name}”按 {unit} 计，而“{target}”按 {per} 计，无法换算。请把数量改为按 {per} 计，或换一个因子。{hint}",
    '"{name}" is in {unit}, but "{target}" is per {per}. Give the amount in {per}, or use another factor.{hint}',
)
VEHICLE_UNKNOWN = note(
    "vehicle-unknown",
    "运输工具“{vehicle}”没有因子，已改用“{mode}”的。",
    'The vehicle "{vehicle}" has no factor, so that of "{mode}" is used.',
)
FACTOR_TWICE = error(
    "factor-twice",
    "“{name}”有两个互相重叠的因子（另一个在 {other}）。请删除一个；"
    "如果它们是不同的气体或不同的环节，请填上“温室气体”或“边界”。",
    '"{name}" has two factors that overlap (the other is at {other}). '
    "Delete one, or fill in Gas or Boundary if they differ in that.",
)
FACTOR_PARTIAL = doubt(
    "factor-partial",
    "因子“{name}”只包含“{coverage}”，不是完整的碳足迹，结果可能偏低。请尽量换成从摇篮到大门或全生命周期的因子。",
    'The factor "{name}" covers {coverage} alone and is no whole footprint, so the result may be too low. '
    "Use a cradle-to-gate or life-cycle factor if you can.",
    times_rows=10,
    gap=gaps.UPSTREAM,
)
FACTOR_DIRECT_ONLY = note(
    "factor-direct-only",
    "因子“{name}”只含直接排放，不含能源的上游。",
    'The factor "{name}" has direct emissions alone, without those of supplying the energy.',
    times_rows=0.1,
    gap=gaps.UPSTREAM,
)
OTHER_KIND = Text(
    "这一行是按“{kind}”计算的；如果不对，请填写或改正“类别”。",
    "The row counts as {kind}; if that is wrong, fill in or correct Category.",
)
FACTOR_NEEDS_NO_HEAT = Text(
    "您给的因子已包含燃烧；如果它只是上游部分，请把边界填为“上游”。",
    "Your factor covers the burning; if it is upstream only, set its boundary to Upstream.",
)
WASTE_BY_BARE_NAME = doubt(
    "waste-by-bare-name",
    "废弃物“{name}”用的是同名原材料的因子，那多半是生产它的排放，而不是处理它的。"
    "请给废弃物另起名称，或在因子表里加一行“{full}”。",
    'The waste "{name}" takes the factor of the material of that name, which is probably for making it and not for '
    'treating it. Rename the waste, or add a factor "{full}".',
    times_rows=1,
)

GAS_UNKNOWN = error(
    "gas-unknown",
    "“{name}”不是已知的温室气体。请填具体的名称，例如 CO2、CH4、R134a 或 R410A；或给这一行填因子值。{hint}",
    '"{name}" is no known greenhouse gas. Enter its exact name, such as CO2, CH4, R134a or R410A, or give the row a '
    "factor value.{hint}",
)
GAS_BESIDE_EQUIVALENT = doubt(
    "gas-beside-equivalent",
    "“{name}”既有 CO2e 因子，又有单种气体的因子，已经相加。如果 CO2e 已包含那种气体，请删除其中一行。",
    '"{name}" has both a CO2e factor and one for a single gas, and they are added. '
    "Delete one if the CO2e holds that gas already.",
    times_rows=1,
)
GWP_UNKNOWN = error(
    "gwp-unknown",
    "{table} 及其依据的 IPCC 报告里都没有 {gas} 的 GWP。请把有出处的 GWP 填作这一行的“因子值”，单位 kgCO2e/kg。",
    "Neither {table} nor its IPCC report has a GWP for {gas}. "
    "Enter one from a source as the row's Factor value, in kgCO2e/kg.",
)
GWP_BOUND = note("gwp-bound", "{caveat}", "{caveat}")
GAS_AS_GOODS = doubt(
    "gas-as-goods",
    "“{name}”是温室气体，这里只计了生产它的排放。如果它最终排入大气，请再加一行，类别选“直接排放”。",
    '"{name}" is a greenhouse gas, and only its making counts here. '
    "If it ends up in the air, add a row of the category Direct emission.",
    gap=gaps.GASES,
)
TREATED_AS_RELEASED = doubt(
    "treated-as-released",
    "“{name}”的处理方式是“{treatment}”，却按直接排放全部计入了。没有排入大气的部分，请把类别填为“废弃物”。",
    '"{name}" has the treatment "{treatment}", yet counts in full as a direct emission. '
    "For what does not reach the air, set the category to Waste.",
    times_rows=1,
)
RECORDED_UNKNOWN = doubt(
    "recorded-unknown",
    "“{name}”不是已知的温室气体，只作记录，没有计排放。如果它是，请填具体的气体名称和质量。{hint}",
    '"{name}" is no known greenhouse gas, so it is recorded and adds nothing. '
    "If it is one, enter its exact name and its mass.{hint}",
    gap=gaps.GASES,
)
FEED_GAS_DEFAULTS = note(
    "feed-gas-defaults",
    "空着的比例取了 DB11/T 1860 表 A.2 的推荐值。有实测值时请优先填写。",
    "Blank rates take the values of DB11/T 1860 table A.2. Measured ones come first where you have them.",
)

OWN_GRID_NOT_FOR_USE = note(
    "own-grid-not-for-use",
    "因子表里的“电力”没有用于使用阶段，那里用的是缺省值。",
    "Your own Electricity factor is not applied to the use stage, which takes the default.",
)
MARKET_UNKNOWN = error(
    "market-unknown",
    "不知道市场“{name}”的电网因子。请填具体的国家，或在“排放因子”列指定一个，例如“全球平均电力(2025)”。{hint}",
    'The grid of the market "{name}" is unknown. Enter a country, or name a factor under Emission factor, such as '
    "elec-glo-2025 for the world average.{hint}",
)
TAKEN_AS_GRID = doubt(
    "taken-as-grid",
    "“{name}”已按缺省的电网因子计算。如果不对，请填“电力来源”，或在“排放因子”列指定它的因子。",
    '"{name}" counts at the default grid factor. If that is wrong, fill in Power source, or name its factor under '
    "Emission factor.",
    times_rows=1,
)
OWN_POWER_FACTOR = error(
    "own-power-factor",
    "“{name}”的电力来源是“{source}”，不能用电网因子。请在“排放因子”列填它的生命周期因子，例如“{example}”。",
    '"{name}" has the power source {source}, so the grid factor does not apply. '
    "Name its life-cycle factor under Emission factor, such as {example}.",
)
SOLAR = Text("光伏发电", "Solar PV")
OWN_POWER_UNSUITED = doubt(
    "own-power-unsuited",
    "“{name}”的电力来源是“{source}”，因子却是 0 或电网的。请在“排放因子”列填它的生命周期因子，例如“光伏发电”。",
    '"{name}" has the power source {source}, but a factor of 0 or the grid\'s. '
    "Name its life-cycle factor under Emission factor, such as Solar PV.",
    times_rows=1,
)
CERTIFICATE_FACTOR = note(
    "certificate-factor",
    "绿证电力按电网计算，这一行自己的因子没有用到。",
    "Power with certificates counts as grid power, so this row's own factor is not used.",
)

FUEL_UNKNOWN = error(
    "fuel-unknown",
    "燃料“{name}”没有缺省参数。请改用列表里的燃料名称；或填全低位发热量、单位热值含碳量和碳氧化率；或给它一个因子。"
    "{hint}",
    'The fuel "{name}" has no default data. Use a fuel from the list, fill in its calorific value, carbon content and '
    "oxidation rate, or give it a factor.{hint}",
)
FUEL_IMPLAUSIBLE = doubt(
    "fuel-implausible",
    "“{label}”是 {value}，与这种燃料通常的 {usual} 相差一倍以上。请检查单位。",
    "{label} is {value}, over a factor of two from this fuel's usual {usual}. Check its unit.",
    times_rows=1000,
)
FUEL_WITHOUT_CO2 = doubt(
    "fuel-without-co2",
    "“{name}”的燃烧排放用的是您给的因子，其中没有二氧化碳，结果严重偏低。请在因子表里加一行同名的 CO2 因子。",
    'Burning "{name}" counts at your factors, and none is for CO2, so the result is far too low. '
    "Add a CO2 factor of the same name.",
)
FUEL_FACTOR_FOR_BOTH = doubt(
    "fuel-factor-for-both",
    "“{name}”的因子没有填边界，已当作包含上游和燃烧两部分。请把边界填为“上游”“燃烧”或“全生命周期”。",
    'The factor for "{name}" has no boundary, and is taken to cover both upstream and combustion. '
    "Set it to Upstream, Combustion or Life cycle.",
    times_rows=0.25,
)
UPSTREAM_UNKNOWN = doubt(
    "upstream-unknown",
    "没有“{name}”开采和加工的因子，只计了燃烧，结果偏低。请在“排放因子”表里加一行同名的因子，边界填“上游”。",
    'There is no factor for extracting and refining "{name}", so only its burning counts and the result is too low. '
    "Add one to the factor table with the boundary Upstream.",
    times_rows=0.2,
    gap=gaps.UPSTREAM,
)

CREDIT_ELSEWHERE = note(
    "credit-elsewhere",
    "可回收材料只在生命末期计收益（T/CESA 1360 的 6.4.3），这里的只作记录。",
    "Recyclable materials earn a credit at end of life only (T/CESA 1360 6.4.3), so these are just recorded.",
)

FACTOR_NAMES_COMPETE = doubt(
    "factor-names-compete",
    "您的因子 {names} 都可能指“{name}”，所以都没有用于它。请在“排放因子”列写明用哪一个，或只保留一个。",
    'Your factors {names} could each mean "{name}", so none was used for it. '
    "Name one under Emission factor, or keep only one.",
    times_rows=10,
)
FACTOR_UNUSED = note("factor-unused", "因子“{name}”没有被任何一行用到。", 'No row uses the factor "{name}".')
PART_ABSENT = doubt(
    "factor-without-part",
    "因子表里有按件计的“{name}”，清单里却没有它。漏了就请补上，名称不一致请改成一致；不用就删掉这个因子。",
    'The factor table has "{name}" by the piece, but no row has it. Add the row or spell it alike, or else delete '
    "the factor.",
)
