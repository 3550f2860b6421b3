"""Findings about PACT files, read and written."""

from cfp_xl.model.findings import doubt, error, note, warning
from cfp_xl.model.text import Text

# Why a value in a supplier's file cannot be used.
ABSENT = Text("缺少 {field}", "{field} is missing")
NOT_AS_WANTED = Text("{field} 应为{wanted}，实际是“{value}”", '{field} must be {wanted}, and is "{value}"')
A_NUMBER = Text(" {limits} 的数", "a number {limits}")
A_UNIT, A_DATE = Text(" PACT 的单位", "one of PACT's units"), Text("日期", "a date")
AFTER_START = Text("统计周期开始之后的日期", "after the period's start")
A_VERSION = Text("本程序能读的第 2 或 3 版", "2 or 3, the versions that are read")
A_STATUS = Text(" Active 或 Deprecated", "Active or Deprecated")
NO_PRODUCT_ID = Text("productIds 里没有产品编码", "productIds holds no product code")

PACT_DAMAGED = error(
    "pact-damaged",
    "这个 PACT 文件不是完整的 JSON（第 {line} 行），可能没有下载完整或被改坏了。请供应商重新导出。",
    "This PACT file is not well-formed JSON (line {line}), as after a broken download or an edit. "
    "Ask the supplier to export it again.",
)
PACT_TOO_LARGE = error(
    "pact-too-large",
    "这个 PACT 文件超过 {megabytes} MB，或嵌套太深。请供应商只导出您采购的产品。",
    "This PACT file is over {megabytes} MB, or is nested too deeply. "
    "Ask the supplier to export only the products that you buy.",
)
PACT_FOOTPRINT_FAULTY = error(
    "pact-footprint-faulty",
    "第 {number} 条碳足迹（{product}）不能使用：{reason}。用到它的产品暂按没有回复计算。请供应商更正后重新导出。",
    "Footprint {number} ({product}) cannot be used: {reason}. It counts as no answer meanwhile. "
    "Ask the supplier to correct it and export again.",
)
PACT_VALUE_IGNORED = warning(
    "pact-value-ignored",
    "第 {number} 条碳足迹（{product}）：{reason}。这一项按未提供处理，碳足迹的数值不受影响。",
    "Footprint {number} ({product}): {reason}. That value counts as not stated, and the footprint itself stands.",
)
PACT_PARTS_DISAGREE = doubt(
    "pact-parts-disagree",
    "第 {number} 条碳足迹（{product}）的总量是 {total}，化石排放却是 {fossil}，文件没有说明差额的来源。"
    "已采用总量，并全部按化石排放计。请向供应商核实。",
    "Footprint {number} ({product}) has a total of {total} but fossil emissions of {fossil}, and the file does not "
    "account for the difference. The total is used, all of it as fossil. Check it with the supplier.",
)
PACT_INCOMPLETE = doubt(
    "pact-incomplete",
    "第 {number} 条碳足迹（{product}）注明舍去了 {share} 的排放，PACT 最多允许 {most}。请供应商补全。",
    "Footprint {number} ({product}) says that it leaves out {share} of its emissions, where PACT allows {most}. "
    "Ask the supplier to complete it.",
)
PACT_WITHDRAWN = note(
    "pact-withdrawn",
    "有 {count} 条碳足迹已作废或已被新版取代，没有采用：{products}。",
    "Footprints that are deprecated or replaced by newer ones are not used ({count} in all): {products}.",
)

# What keeps a PACT file from being written.
FILL_IN = Text("请在“基本信息”里填写“{label}”（{hint}）", 'enter "{label}" under Basic information ({hint})')
NOT_AN_ID = Text(
    "“{label}”里的“{value}”无法识别，请填统一社会信用代码、公司的域名或以 urn: 开头的标识",
    '"{value}" in "{label}" is not understood; give a unified social credit code, the company\'s domain, or a URN',
)
NOT_A_URN = Text(
    "“{label}”里的“{value}”不是完整的 URN，应形如 urn:gtin:6900000000007",
    '"{value}" in "{label}" is not a whole URN, such as urn:gtin:6900000000007',
)
UNIT_NOT_IN_PACT = Text(
    "PACT 没有“{unit}”这个单位，请把“声明单位”改为按件、质量、面积或体积计",
    "PACT has no unit like {unit}; declare the product by the piece, or by mass, area or volume",
)
NO_GATE = Text("“系统边界”须包含“{stages}”", "the system boundary must include {stages}")
NO_CUT_OFF_ESTIMATE = Text(
    "PACT 要报告舍去的排放占比，请给出厂前舍去的每一项填上“{label}”",
    'PACT reports the share of emissions left out, so give "{label}" for each item that is left out before the gate',
)
BELOW_ZERO = Text(
    "从摇篮到大门的排放是负数，PACT 不接受，请检查回收收益和负的因子",
    "the cradle-to-gate emissions are negative, which PACT does not allow; check the credits and negative factors",
)
CARBON_OVER = Text(
    "“{label}”（{value} kg）不能大于{other}（{most} kg）",
    '"{label}" ({value} kg) cannot be more than {other} ({most} kg)',
)
THE_MASS = Text("产品的质量", "the product's mass")

PACT_NOT_WRITTEN = warning(
    "pact-not-written",
    "没有生成 PACT 文件：{reason}。",
    "No PACT file was written: {reason}.",
)
PACT_NO_COUNTRY = warning(
    "pact-no-country",
    "“生产国家”没有填写或无法识别，所以 PACT 文件没有地域，客户的系统会把它当作全球平均。"
    "请填国家名称或两位代码，如 CN。",
    "Country of production is blank or not understood, so the PACT file has no geography, and the client's system will "
    "take it for a global figure. Give a country's name or its two-letter code, such as CN.",
)
PACT_METHOD_NOT_CLAIMED = warning(
    "pact-method-not-claimed",
    "“跨行业标准”里的“{value}”没有写入 PACT 文件：本程序不按 PACT 方法学计算。请删去它。",
    '"{value}" in Cross-sectoral standards is left out of the PACT file, since this program does not follow the PACT '
    "Methodology. Remove it.",
)
