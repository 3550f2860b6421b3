"""The scenario table. GB/T 46041 5.7 and T/CNLIC 0178 8 ask what other use and end-of-life assumptions would give."""

from dataclasses import replace

from cfp_xl.model.text import Text
from cfp_xl.model.workbook.tables import Column, Role, Table, Type
from cfp_xl.standards.tables import columns as c
from cfp_xl.standards.tables.stages import ROUTE_SHARE
from cfp_xl.standards.tables.use import LIFE, MARKETS

_OFFERED = (
    *(c.AMOUNT, c.FACTOR_NAME, c.FACTOR_VALUE, c.MODE, c.DISTANCE, MARKETS.by_key["sales_share"], c.SHARE),
    *(c.TREATMENT, c.SUPPLY_SHARE, ROUTE_SHARE, c.SCRAP),
)
_COLUMNS = (
    c.text(
        "scenario",
        "情景",
        "Scenario",
        Text("不填就是接着上一行的情景", "Blank continues the scenario above"),
        Text("多回收", "More recycling"),
        aliases=("情景名称", "Scenario name"),
    ),
    c.text(
        "name",
        "对象",
        "Target",
        Text(
            "照抄使用参数、物料、市场、销售区域或因子的名称；同名的行加上处理方式、供应商或工序",
            "A use parameter, item, market, sales region or factor, as named in its table. "
            "Add the treatment, supplier or process to pick one row",
        ),
        Text("废塑料 回收", "Plastic waste Recycling"),
        aliases=("名称", "Name"),
        options=(LIFE.label,),
    ),
    c.text(
        "column",
        "改哪一列",
        "Column to change",
        Text("那一行的列名；使用参数不用填", "That row's column; blank for a use parameter"),
        c.SHARE.label,
        options=tuple(column.label for column in _OFFERED),
    ),
    Column(
        "value",
        Text("新值", "New value"),
        Type.RAW,
        Text("新的数值或名称；也可写“减少10%”“增加10%”", "A figure or a name; or 10% less, 10% more"),
        80,
    ),
    c.text(
        "unit",
        "单位",
        "Unit",
        options=(Text("年", "a"), "%", "W", "kWh", "h", "kg", "g", "km", "kgCO2e/kg", "kgCO2e/kWh"),
    ),
    replace(c.STAGE, hint=Text("几个阶段都有这个名称时才填", "Only where several stages have that name")),
    c.REMARK,
)
SCENARIOS = Table(
    "scenarios",
    Role.SCENARIOS,
    Text("情景", "Scenarios"),
    Text(
        "可不填。想看“如果……会怎样”，每行改一处，结果里会与基准并列，碳足迹本身不变。"
        "如：使用年限，新值 8；德国，销量占比，60；ABS，排放因子，再生ABS。改了一个占比，同组其余的按比例凑足 100%。",
        "Optional. Each row changes one input, and the result shows each scenario beside the base, which stays as it "
        "is. Such as: Service life, 8; Germany, Sales share, 60; ABS, Emission factor, Recycled ABS. "
        "When a share changes, the others of its group are scaled to make 100%.",
    ),
    # A fault here stops its own scenario, never the footprint.
    tuple(replace(column, matters=False) for column in _COLUMNS),
    (c.SERIAL, c.SOURCE),
    aliases=("情景分析", "Scenario"),
    signature=("scenario", "value"),
)
