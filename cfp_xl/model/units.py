"""Units as people write them, and conversion between units of one kind."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache

from cfp_xl.model.names import plain
from cfp_xl.model.text import LANGS, Text, Words, figure, say

MASS, COUNT, ENERGY, VOLUME, FREIGHT, TIME = "mass", "count", "energy", "volume", "freight", "time"
# How many pieces a box or a pair holds is unknown, so each is a dimension of its own.
PACKS = dict.fromkeys("箱盒包袋卷桶瓶罐对双组次", "") | {
    "箱": "ctn ctns",
    "卷": "roll rolls rol",
    "瓶": "btl",
    "对": "pair pairs",
}
CONCENTRATIONS = frozenset({"mass/volume", "mass/mass", "fraction"})


@dataclass(frozen=True, slots=True)
class Unit:
    symbol: Words
    dimension: str
    size: float  # in the dimension's base unit

    def per(self, other: "Unit") -> float:
        """How many of `other` make one of these. NaN across dimensions, never a number."""
        return self.size / other.size if self.dimension == other.dimension else math.nan

    def same(self, other: "Unit") -> bool:
        return math.isclose(self.per(other), 1)

    def __reduce__(self) -> str | tuple[type["Unit"], tuple[Words, str, float]]:
        """The units that code asks for with `is` stay themselves in a study that is stored between steps."""
        named = {"UNREADABLE": UNREADABLE, "KG": KG, "PIECE": PIECE, "KWH": KWH}
        fields = self.symbol, self.dimension, self.size
        return next((name for name, unit in named.items() if unit is self), (Unit, fields))


# Stands for a unit whose cell already has an error, so that nothing reports it again.
UNREADABLE = Unit("?", "unreadable", math.nan)

_PIECES = "个 台 只 套 片 块 根 条 张 支 颗 粒 枚 部 本 份 pc pcs piece pieces item items ea each unit units set sets"
KNOWN_UNITS: tuple[tuple[Words, str, float, str], ...] = (
    ("kg", MASS, 1, "千克 公斤 kgs kilogram kilograms kgm"),
    ("g", MASS, 1e-3, "克 公克 gram grams grm"),
    ("mg", MASS, 1e-6, "毫克"),
    ("t", MASS, 1e3, "吨 公吨 tonne tonnes"),
    ("斤", MASS, 0.5, "市斤"),
    ("lb", MASS, 0.45359237, "lbs 磅 pound pounds"),
    ("oz", MASS, 0.45359237 / 16, "盎司 ounce ounces"),
    (Text("件", "pcs"), COUNT, 1, f"{_PIECES} sheet sheets"),
    ("kpcs", COUNT, 1e3, "k kpc k个 k件 k只 k片 k颗 千"),
    ("KKpcs", COUNT, 1e6, "kk"),
    ("kWh", ENERGY, 1, "度 度电 千瓦时 千瓦小时 kwhr"),
    ("Wh", ENERGY, 1e-3, "瓦时"),
    ("mWh", ENERGY, 1e-6, "毫瓦时"),
    ("MWh", ENERGY, 1e3, "兆瓦时"),
    ("GWh", ENERGY, 1e6, "吉瓦时"),
    ("kJ", ENERGY, 1 / 3600, "千焦"),
    ("MJ", ENERGY, 1 / 3.6, "兆焦"),
    ("GJ", ENERGY, 1e3 / 3.6, "吉焦"),
    ("TJ", ENERGY, 1e6 / 3.6, "太焦"),
    ("kcal", ENERGY, 4.1868 / 3600, "千卡 大卡"),
    ("m³", VOLUME, 1, "m^3 米3 立方米 立方 方 立方公尺 cbm"),
    ("Nm³", VOLUME, 1, "nm^3 标准立方米 标立方米 标方"),
    ("L", VOLUME, 1e-3, "升 公升 litre litres liter liters ltr"),
    ("mL", VOLUME, 1e-6, "毫升 cm3 cc ccm millilitre millilitres milliliter milliliters"),
    ("m²", "area", 1, "m^2 米2 平方米 平方 平米 平方公尺 sqm squaremetre squaremeter"),
    ("cm²", "area", 1e-4, "平方厘米"),
    ("mm²", "area", 1e-6, "平方毫米"),
    ("ft²", "area", 0.09290304, "sqft sqf 平方英尺"),
    ("in²", "area", 0.0254**2, "sqin 平方英寸"),
    ("m", "length", 1, "米 公尺 metre metres meter meters mtr"),
    ("cm", "length", 1e-2, "厘米 公分 centimetre centimetres centimeter centimeters"),
    ("mm", "length", 1e-3, "毫米 millimetre millimetres millimeter millimeters"),
    ("in", "length", 0.0254, "inch inches 英寸"),
    ("ft", "length", 0.3048, "foot feet 英尺"),
    ("yd", "length", 0.9144, "yard yards"),
    ("km", "length", 1e3, "千米 公里"),
    ("mi", "length", 1609.344, "英里 mile miles"),
    ("nmi", "length", 1852, "海里"),
    ("t·km", FREIGHT, 1, "吨公里 吨千米 t-km 延吨公里 tonne-km"),
    ("kg·km", FREIGHT, 1e-3, "千克千米 千克公里 公斤公里 kg-km"),
    ("W", "power", 1, "瓦 瓦特"),
    ("kW", "power", 1e3, "千瓦"),
    ("mW", "power", 1e-3, "毫瓦"),
    ("MW", "power", 1e6, "兆瓦"),
    ("h", TIME, 1, "小时 时 hr hrs hour hours"),
    ("min", TIME, 1 / 60, "分钟 分 minute minutes"),
    (Text("天", "d"), TIME, 24, "日 day days"),
    (Text("周", "week"), TIME, 168, "星期 weeks"),
    (Text("月", "month"), TIME, 730, "个月 months"),
    (Text("年", "a"), TIME, 8760, "y yr yrs year years"),
    ("mAh", "charge", 1, "毫安时"),
    ("Ah", "charge", 1e3, "安时"),
    ("V", "voltage", 1, "伏 伏特"),
    ("GB", "storage", 1, ""),
    ("TB", "storage", 1e3, ""),
    ("tC", "carbon", 1e3, "吨碳"),
    ("kgC", "carbon", 1, "千克碳"),
    ("kgCO2e", "emission", 1, "kgco2 kgco2eq"),
    ("gCO2e", "emission", 1e-3, "gco2"),
    ("tCO2e", "emission", 1e3, "tco2"),
    ("ppm", "fraction", 1e-6, ""),
    *((pack, pack, 1, others) for pack, others in PACKS.items()),
)
_MULTIPLES = {"百万": 1e6, "万": 1e4, "亿": 1e8, "千": 1e3, "百": 1e2, "10^4": 1e4, "10^3": 1e3}
_COUNTED = re.compile(r"(24|10{0,6})([^0-9^].*)")
_SEPARATORS = re.compile(r"[\s·*×.()]")


def _bare(text: str) -> str:
    return _SEPARATORS.sub("", plain(text))


def _fold(spelling: str) -> str:
    """Case is ignored, except where it tells milli from mega: those differ a billion times."""
    lower = spelling.lower()
    if lower in ("mw", "mwh") and spelling[0] == "M":
        return "M" + lower[1:]
    return spelling if lower in ("mw", "mwh", "mg") else lower


def _index() -> dict[str, Unit]:
    index: dict[str, Unit] = {}
    for symbol, dimension, size, others in KNOWN_UNITS:
        unit = Unit(symbol, dimension, size)
        symbols = [symbol] if isinstance(symbol, str) else [symbol.zh, symbol.en]
        index |= {_fold(_bare(spelling)): unit for spelling in (*symbols, *others.split())}
    return index


_UNITS = _index()


def _simple(bare: str) -> Unit | None:
    if found := _UNITS.get(_fold(bare)):
        return found
    bare = re.sub(r"^104(?=nm3$)", "万", bare, flags=re.IGNORECASE)  # as DB11/T 1860 table A.1 prints 10⁴
    for prefix, times in _MULTIPLES.items():
        if bare.startswith(prefix) and (base := _UNITS.get(_fold(bare.removeprefix(prefix)))):
            symbol = Text("{prefix}{base}", "{times} {base}")(prefix=prefix, times=times, base=base.symbol)
            return Unit(symbol, base.dimension, base.size * times)
    return None


def _halves(text: str) -> list[str]:
    return re.split("/|每", _bare(re.sub(r"\bper\b", "/", text)), maxsplit=1)


def _denominator(bare: str, text: str) -> Unit | None:
    """It may hold a round number, as in `kWh/24h` or `kg/1000pcs`. `text` still has any decimal point."""
    counted = _COUNTED.fullmatch(bare)
    base = _simple(counted[2]) if counted and not re.search(r"[0-9]\.[0-9]", text) else None
    if counted and base:
        symbol = Text("{times}{base}", "{times} {base}")(times=counted[1], base=base.symbol)
        return Unit(symbol, base.dimension, base.size * int(counted[1]))
    return _simple(bare)


@lru_cache(maxsize=4096)
def split_ratio(text: str) -> tuple[Unit, Unit] | None:
    """The two units of `GJ/t`."""
    first, *rest = _halves(text)
    top, bottom = _simple(first), _denominator(rest[0], text) if rest else None
    return (top, bottom) if top and bottom else None


@lru_cache(maxsize=4096)
def find_unit(text: str) -> Unit | None:
    if ratio := split_ratio(text):
        top, bottom = ratio
        symbol = Text("{a}/{b}", "{a}/{b}")(a=top.symbol, b=bottom.symbol)
        return Unit(symbol, f"{top.dimension}/{bottom.dimension}", top.size / bottom.size)
    return _simple(_bare(text))


def unit(symbol: str) -> Unit:
    """A unit that the program itself names."""
    found = find_unit(symbol)
    if found is None:
        raise ValueError(f"unknown unit {symbol!r}")
    return found


KG, TONNE, PIECE, KWH, GJ, LITRE, M3, TKM = map(unit, ("kg", "t", "件", "kWh", "GJ", "L", "m³", "t·km"))
DAY, WEEK, MONTH, YEAR = map(unit, ("d", "week", "month", "a"))


def times_in(period: Unit, other: Unit) -> float:
    """How often `other` goes into `period`. A year has 52 weeks, as in T/CESA 1360 (A.2) and T/CNLIC 0178 (C.1)."""
    if period.same(YEAR) and other.same(WEEK):
        return 52
    return 1 / 52 if period.same(WEEK) and other.same(YEAR) else period.per(other)


@dataclass(frozen=True, slots=True)
class Quantity:
    value: float
    unit: Unit

    def to(self, other: Unit) -> float:
        return self.value * self.unit.per(other)

    @property
    def is_one_piece(self) -> bool:
        return self.to(PIECE) == 1

    @property
    def words(self) -> Text:
        value, symbol = figure(self.value), self.unit.symbol
        return Text(f"{value} {say(symbol, 'zh')}", f"{value} {say(symbol, 'en')}")


@dataclass(frozen=True, slots=True)
class FactorUnit:
    """`tCO2e/MWh`: a mass of something emitted, per unit of activity."""

    kilograms: float
    gas: str | None  # a gas named in the unit
    equivalent: bool  # the unit says CO2e
    per: Unit


_EMITTED = re.compile(
    r"(kg|mg|g|t|千克|公斤|克|吨|公吨)(?:(co2|二氧化碳)(-?e|-?eq|当量)?|(ch4|n2o|sf6|nf3))?", re.IGNORECASE
)


@lru_cache(maxsize=4096)
def find_factor_unit(text: str) -> FactorUnit | None:
    top, *bottom = _halves(text)
    emitted = _EMITTED.fullmatch(top)
    if not emitted or not bottom:
        return None
    mass, per = _simple(emitted[1]), _denominator(re.sub("[/每](?=km$|公里$|千米$)", "", bottom[0]), text)
    if mass is None or per is None:
        return None
    equivalent = emitted[3] is not None
    gas = emitted[4].upper() if emitted[4] else "CO2" if emitted[2] and not equivalent else None
    return FactorUnit(mass.size, gas, equivalent, per)


def spellings() -> list[str]:
    """Each unit's usual names, for suggestions."""
    return [say(symbol, lang) for symbol, *_ in KNOWN_UNITS for lang in LANGS] + [
        other for *_, others in KNOWN_UNITS for other in others.split() if not other.isascii()
    ]
