"""The use stage: parameters of the use models, markets, consumables and waste."""

from typing import Any

from cfp_xl.model.terms import Kind, Stage, UseModel
from cfp_xl.model.text import Text, Words
from cfp_xl.model.workbook.believable import Believable, Trait
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.tables import Column, Layout, Pick, Role, Table, Type
from cfp_xl.standards.tables import columns as c

_TEST_REPORT = Text("见检测报告或铭牌", "From the test report or rating plate")
_TIME_SHARE = Text("三种状态合计 100", "The three states add up to 100")


# In each parameter's own unit. The first two also judge what any use model comes to.
YEARLY_ENERGY = Believable(
    0.3,
    800,
    "The heat that a product can shed grows with its size. Heaters and equipment at full load all day take more, "
    "and small battery devices less.",
    growth=0.8,
    unless={Trait.FRUGAL: (0, 800), Trait.HEATER: (0.5, 6000), Trait.POWER_DENSE: (0.3, 8000)},
)
CHARGE_ENERGY = Believable(
    200,
    450_000,
    "Even a product that is all lithium cells stores only some 300 Wh for each kilogram.",
    growth=1,
    unless={Trait.FRUGAL: (0, 450_000)},
)
_RUNNING = Believable(
    0.3,
    2500,
    "Motors and electronics draw only so much for each kilogram. Heaters draw more, and small battery devices less.",
    growth=0.8,
    unless={Trait.FRUGAL: (0, 2500), Trait.HEATER: (4, 12_000)},
)
_RESTING = Believable(0, 50, "Off, asleep or on standby, a product draws a few watts.")
_WORKING = Believable(0.2, 3000, "A computer or printer runs from one wall socket.")
_BAKING = Believable(100, 15_000, "An oven's elements draw hundreds or thousands of watts.")


def _measured(
    key: Key, label: Text, unit: str, hint: Words, example: float, believable: Believable, **more: Any
) -> Column:
    return Column(key, label, Type.NUMBER, hint, example, unit, needs_unit=True, believable=believable, **more)


def _power(key: Key, zh: str, en: str, example: float, believable: Believable, hint: Text = _TEST_REPORT) -> Column:
    return _measured(key, Text(zh, en), "W", hint, example, believable)


def _time_share(key: Key, zh: str, en: str, example: float) -> Column:
    return Column(key, Text(f"{zh}状态时间占比", f"Share of time {en}"), Type.SHARE, _TIME_SHARE, example)


LIFE = Column(
    "years",
    Text("使用年限", "Service life"),
    Type.NUMBER,
    Text("产品用多少年", "How long the product is used"),
    5,
    "a",
    ("预计使用期限", "参考使用寿命", "设计使用寿命", "使用寿命"),
    positive=True,
    maximum=100,
    believable=Believable(
        0.2, 40, "Electrical goods last more than weeks and no more than forty years.", slips=(12, 365)
    ),
)
PARAMETERS = (
    LIFE,
    _measured(
        "yearly_energy",
        Text("年耗电量", "Yearly energy"),
        "kWh",
        Text("能效标识上有就只填它", "From an energy label, in place of all the others"),
        220,
        YEARLY_ENERGY,
        period="a",
    ),
    _power(
        "running_power", "运行功率", "Running power", 9, _RUNNING, Text("运行时的平均功率", "Its mean while it runs")
    ),
    _measured(
        "daily_hours",
        Text("每天运行时间", "Hours a day"),
        "h",
        Text("用到的日子里的平均", "On a usual day of use"),
        16,
        Believable(0.005, 24, "On a day of use it runs for more than seconds.", slips=(60,)),
        period="d",
        maximum=24,
    ),
    Column(
        "yearly_days",
        Text("每年运行天数", "Days a year"),
        Type.NUMBER,
        Text("平均每年", "On average"),
        260,
        "d",
        period="a",
        maximum=366,
        believable=Believable(1, 366, "It is used on one day a year at least."),
    ),
    _power("standby_power", "待机功率", "Standby power", 1.1, _RESTING),
    _measured(
        "standby_hours",
        Text("每天待机时间", "Standby hours a day"),
        "h",
        Text("只算用到的日子；不填就是全年其余时间", "On days of use; blank is all the rest of the year"),
        6,
        Believable(0, 24, "A day has 24 hours."),
        period="d",
        maximum=24,
    ),
    _measured(
        "output_power",
        Text("输出功率", "Output power"),
        "W",
        Text(
            "不带电池的充电器和电源填它，不填运行功率",
            "Of a charger or supply with no battery, in place of running power",
        ),
        65,
        Believable(1, 5000, "A power supply delivers only so much for each kilogram.", growth=0.8),
    ),
    Column(
        "efficiency",
        Text("转换效率", "Efficiency"),
        Type.RATE,
        Text("输出 ÷ 输入，见能效检测报告", "Output ÷ input, from the test report"),
        "88%",
        aliases=("平均效率", "电源效率", "Conversion efficiency"),
        printed=Text("转换效率(%)", "Efficiency (%)"),
        positive=True,
        believable=Believable(0.4, 0.995, "No power supply loses nothing, and few lose half."),
    ),
    _measured(
        "charge_energy",
        Text("单次充电电量", "Energy of one charge"),
        "mWh",
        Text(
            "带电池的产品，含充电宝；或改填容量和电压", "With a battery, as a power bank; or give capacity and voltage"
        ),
        19000,
        CHARGE_ENERGY,
        maximum=1e10,
    ),
    _measured(
        "capacity",
        Text("电池容量", "Battery capacity"),
        "mAh",
        _TEST_REPORT,
        5000,
        Believable(5, 5e6, "From a button cell to a storage cabinet."),
    ),
    _measured(
        "voltage",
        Text("额定电压", "Rated voltage"),
        "V",
        Text("电池的额定电压", "The battery's"),
        3.87,
        Believable(
            0,
            60,
            "A battery's voltage comes from cells in series, and a small product holds few. 220 V is the mains.",
            growth=0.45,
            allowance=4,
        ),
    ),
    _measured(
        "hours_per_charge",
        Text("单次使用时间", "Use on one charge"),
        "h",
        Text("充满一次能用多久", "How long a full charge lasts"),
        30,
        Believable(0.05, 20_000, "From minutes to a little over two years."),
        positive=True,
    ),
    _measured(
        "charging_hours",
        Text("单次充电时间", "Time to charge"),
        "h",
        Text("从 0 充到 100%", "From 0 to 100%"),
        1.5,
        Believable(0, 48, "A charge takes two days at most.", slips=(60,)),
    ),
    _power("off_power", "关闭状态功耗", "Power when off", 0.5, _RESTING),
    _power("sleep_power", "睡眠状态功耗", "Power when asleep", 1.2, _RESTING),
    _power("idle_power", "空闲状态功耗", "Power when idle", 18, _WORKING),
    _time_share("off_share", "关闭", "off", 55),
    _time_share("sleep_share", "睡眠", "asleep", 5),
    _time_share("idle_share", "空闲", "idle", 40),
    _measured(
        "add_on_energy",
        Text("附加功能能耗", "Add-on energy"),
        "kWh",
        Text("每年；见 GB 28380，没有可不填", "A year, after GB 28380; blank for none"),
        46,
        Believable(0, 2000, "Add-ons take no more than a whole computer."),
        period="a",
    ),
    _power("operating_power", "操作模式功率", "Operating power", 12, _WORKING),
    _measured(
        "weekly_energy",
        Text("典型能耗", "Typical energy consumption"),
        "kWh",
        Text("每周，见 GB 21521", "A week, after GB 21521"),
        0.6,
        Believable(
            0.005,
            0.5,
            "A desktop printer takes a few kWh a week at most, and a floor-standing one a dozen or so.",
            growth=0.8,
            allowance=1,
            slips=(52,),
        ),
        period="week",
    ),
    _power("rated_power", "额定输入功率", "Rated input power", 1600, _BAKING),
    _power("grill_power", "烧烤功率", "Grill power", 2000, _BAKING),
    _power("steam_power", "蒸汽功率", "Steam power", 1200, _BAKING),
    _power("oven_off_power", "关机功率", "Off-mode power", 0.5, _RESTING),
)
TIME_SHARES = tuple(parameter.key for parameter in PARAMETERS if parameter.type is Type.SHARE)
# Besides the life.
MODEL_PARAMETERS: dict[UseModel, tuple[Key, ...]] = {
    UseModel.KNOWN_ENERGY: ("yearly_energy",),
    UseModel.DUTY: ("running_power", "daily_hours", "yearly_days", "standby_power", "standby_hours"),
    UseModel.SUPPLY: ("output_power", "efficiency", "daily_hours", "yearly_days", "standby_power", "standby_hours"),
    UseModel.BATTERY: ("charge_energy", "capacity", "voltage", "hours_per_charge", "charging_hours"),
    UseModel.POWER_STATES: ("off_power", "sleep_power", "idle_power", *TIME_SHARES, "add_on_energy"),
    UseModel.INKJET: ("operating_power", "standby_power"),
    UseModel.PRINTER: ("weekly_energy",),
    UseModel.OVEN: ("rated_power", "oven_off_power"),
    UseModel.STEAM_OVEN: ("grill_power", "steam_power", "oven_off_power"),
}

PARAMETER = c.text(
    "name",
    "参数",
    "Parameter",
    Text("只填适用的一组", "Fill in one set only"),
    LIFE.label,
    aliases=("数据类型", "Data type", "参数名称"),
    options=tuple(parameter.label for parameter in PARAMETERS),
    required=True,
)
VALUE = Column(
    "value", Text("数值", "Value"), Type.RAW, Text("用不到的留空", "Leave the others blank"), aliases=("数量", "Amount")
)
VALUE_UNIT = c.text(
    "unit",
    "单位",
    "Unit",
    Text("注意 W 和 kW", "Mind W and kW"),
    options=("W", "kW", "kWh", "Wh", "mWh", "mAh", "V", "h", "min", Text("天", "d"), Text("年", "a"), "%"),
)


def _prompt(parameter: Column) -> dict[Key, Text | str]:
    spoken = {"a": Text("年", "a"), "d": Text("天", "d")}
    return {"name": parameter.label, "unit": spoken.get(parameter.unit or "", parameter.unit or "%")}


def parameter_table(*models: UseModel) -> Table:
    """Lists the parameters of `models`, and reads those of any."""
    by_key = {parameter.key: parameter for parameter in PARAMETERS}
    keys = dict.fromkeys(("years", *(key for model in models for key in MODEL_PARAMETERS[model])))
    return Table(
        "use_parameters",
        Role.USE,
        Text("使用参数", "Use parameters"),
        Text(
            "填使用年限，再填适合本产品的一组参数。填了哪一组，就按哪种方法算耗电量。",
            "Give the service life and the one set of parameters that suits the product. They choose the use model.",
        ),
        (PARAMETER, VALUE, VALUE_UNIT, c.REMARK),
        (c.SERIAL, c.SOURCE),
        fields=PARAMETERS,
        signature=("name", "value", "unit"),
        stage=Stage.USE,
        prompts=tuple(_prompt(by_key[key]) for key in keys),
    )


MARKETS = Table(
    "markets",
    Role.MARKETS,
    Text("销售市场", "Markets"),
    Text(
        "产品在哪里使用。不填就按“分销”里的销售区域。",
        "Where the product is used. Left empty, it follows the sales regions of Distribution.",
    ),
    (
        c.text("name", "销售市场", "Market", example=Text("德国", "Germany"), pick=Pick.MARKETS, required=True),
        Column(
            "sales_share",
            Text("销量占比", "Sales share"),
            Type.SHARE,
            Text("合计 100", "Adds up to 100"),
            45,
            aliases=("销售占比", "销量比例"),
        ),
        c.like(c.FACTOR_NAME, "", Text("不填用该市场的缺省值", "Blank takes the market's default")),
        c.REMARK,
    ),
    (c.SERIAL, *c.OWN_FACTOR, c.SOURCE, c.DATA_TYPE),
    signature=("name", "sales_share"),
    stage=Stage.USE,
)

ITEM, WASTE_ITEM = c.NAME.called("项目", "Item"), c.WASTE_NAME.called("项目", "Item")
_LIFELONG = Text("整个使用年限内的总量", "Over the whole life")
_WEAR = (
    c.like(
        c.PIECE_MASS.called("单体质量", "Mass of each"),
        0.9,
        Text("与寿命一起可代替数量", "With its life, for the amount"),
    ),
    Column(
        "item_life",
        Text("使用寿命", "Life of each"),
        Type.NUMBER,
        Text("一个耗材用多少年", "How many years one lasts"),
        1.5,
        "a",
        positive=True,
        believable=Believable(0.002, 40, "From a day to the longest life of a product.", slips=(12, 365)),
    ),
)
CONSUMABLES = Table(
    "consumables",
    Role.ACTIVITIES,
    Text("耗材、维修和泄漏", "Consumables, repairs and leaks"),
    Text(
        "使用期间补充的耗材、更换的零件和泄漏的制冷剂。",
        "What is refilled, replaced or leaks while the product is in use.",
    ),
    (
        c.like(ITEM, Text("滤芯", "Filter"), pick=Pick.GOODS),
        c.category(Kind.CONSUMABLE, Kind.REPAIR, Kind.DIRECT, Kind.WATER, Kind.FUEL),
        *(c.UNIT, c.like(c.AMOUNT, 2.4, _LIFELONG), *_WEAR, c.FACTOR_NAME, c.REMARK),
        *c.folded(*c.OWN_FACTOR, c.CODE, c.SUPPLIER, c.MODE, c.DISTANCE, c.SOURCE, c.DATA_TYPE),
    ),
    c.ANY_ACTIVITY,
    aliases=("耗材", "Consumables"),
    stage=Stage.USE,
    kind=Kind.CONSUMABLE,
)
USE_WASTE = Table(
    "use_waste",
    Role.ACTIVITIES,
    Text("使用期间的废弃物", "Waste during use"),
    Text("用完的耗材等怎样处理。", "What is done with spent consumables and the like."),
    (
        WASTE_ITEM,
        *(c.UNIT, c.like(c.AMOUNT, 2.4, _LIFELONG), c.TREATMENT, c.WASTE_FACTOR, c.REMARK),
        *c.folded(*c.OWN_FACTOR, c.SHARE, c.MODE, c.DISTANCE, c.SOURCE, c.DATA_TYPE),
    ),
    (*_WEAR, *c.ANY_ACTIVITY),
    aliases=("废弃物", "Waste"),
    stage=Stage.USE,
    kind=Kind.WASTE,
)


def use_sheet(parameters: Table, name: Text = Stage.USE.label) -> Layout:
    return Layout(name, (parameters, MARKETS, CONSUMABLES, USE_WASTE))
