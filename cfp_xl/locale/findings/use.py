"""Findings about how a product is used, and where."""

from cfp_xl.model.findings import doubt, error, note
from cfp_xl.model.text import Text

SUPPLY_AT_RATING = doubt(
    "power-supply-at-rating",
    "“{product}”把电送给别的设备，只应计它自己的损耗，现在却按运行功率全部计入了。请改填“输出功率”和“转换效率”。",
    '"{product}" passes power on, so only its own losses should count, and all of its running power does. '
    "Give Output power and Efficiency instead.",
)
LOSSES_ALONE = doubt(
    "losses-alone",
    "只计了“{product}”的转换损耗，这只适用于充电器和电源。它自己用电的话，请改填“运行功率”（输入的功率）。",
    'Only the losses of "{product}" count, which is right for a charger or power supply. If it uses the power itself, '
    "give what it draws as Running power instead.",
)
DAY_TOO_LONG = error(
    "day-too-long",
    "每天运行 {running} h、待机 {standby} h，加起来超过 24 h。请核对。",
    "{running} h of running and {standby} h of standby make more than a day. Check both.",
)
WANTED = Text("这种产品请填：{labels}。", " For such a product, give: {labels}.")

MARKET_ASKED = doubt(
    "market-unclear",
    "运往“{name}”的产品在哪个国家或地区使用？暂按中国大陆的电网计算。不止一个的话，请填“销售市场”表。",
    'Where are the products that go to "{name}" used? Mainland China\'s grid stands in. '
    "For several places, fill in the Markets table.",
)
MARKET_UNNAMED = note(
    "market-unnamed",
    "“{name}”这条路线没有写目的地，已按在中国大陆使用计算。是出口的话，在哪个国家或地区使用？",
    'The route "{name}" names no destination, so its products count as used in mainland China. If not, where?',
)
MARKET_SUBJECT = Text("{name}：销售市场", "{name}: Market")
MARKET_SHARES_UNKNOWN = doubt(
    "market-shares-unknown",
    "产品运往几个国家或地区，但看不出各占多少，暂按平分计算。请填运输比例或分销量，或填“销售市场”表。",
    "The products go to several markets in unknown shares, so equal ones stand in. "
    "Give the route shares or the units shipped, or fill in the Markets table.",
)
ALWAYS_CYCLING = note(
    "battery-charges-assumed",
    "{assumption}如果实际充电没有这么频繁，请改填“年耗电量”。",
    "{assumption} If it is charged less often than that, enter the yearly energy instead.",
)
