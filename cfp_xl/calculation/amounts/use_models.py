"""Electricity over the product's life. Powers are in watts."""

import math
import re
from collections.abc import Collection, Mapping

from cfp_xl.calculation.amounts.shares import whole_shares
from cfp_xl.calculation.context import Context
from cfp_xl.locale import working
from cfp_xl.locale.findings import calculation as problems
from cfp_xl.locale.findings.use import ALWAYS_CYCLING, DAY_TOO_LONG, LOSSES_ALONE, SUPPLY_AT_RATING, WANTED
from cfp_xl.model.names import plain
from cfp_xl.model.results.footprint import UseEnergy
from cfp_xl.model.terms import Stage, UseModel
from cfp_xl.model.text import Text, Words, figure, join, percent
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.study import Study
from cfp_xl.standards.tables.use import LIFE, MODEL_PARAMETERS, PARAMETERS, TIME_SHARES

_HOURS_A_YEAR = 8760
_OVEN_HOURS, _STEAM_HOURS = 2 * 52, 20 / 60 * 2 * 52  # in a year: twice a week, for an hour and for 20 minutes
_SHARES = (*TIME_SHARES, "efficiency")
# What a product is stands last in its name, before any remark on what comes with it.
_REMARK = re.compile(r"\(.*?\)|\b(?:with|for)\b.*|[,;]?(?:不含|含|附|配)\S*(?:充电器|适配器|电源)$")
_SUPPLY_WORDS = (
    r"充电[器头座板桩机]|快充头?|[车闪旅座墙]充|无线充|火牛|氮化镓|适配器|电源|供应器|(?:逆变|变压|整流|镇流|变换)器"
    r"|led ?驱动器?|[ad]c[-/ ]?dc ?(?:转换器|converter)|(?<![a-z])gan\b"
    r"|\b(?:charger|adapt[eo]r|power suppl(?:y|ies)|psu|inverter|transformer|led driver)s?\b"
)
_RATING = r"(?<![a-z])[ -~]++| [!-/:-~]*+\d[ -~]*+| unit| module|, .*+|模[块组]|套装|.[色版款规口]|型"
_SUPPLY = re.compile(rf"(?:{_SUPPLY_WORDS})(?:{_RATING})*+$")
_MAY_SUPPLY = re.compile(rf"{_SUPPLY_WORDS}|充|转换|驱动|稳压|ups|power|convert|driver", re.IGNORECASE)
_NO_SUPPLY = re.compile(
    r"(?:网络|蓝牙|无线|视频|音频|电力线)适配器|(?:移动|户外|储能)电源|(?:network|wi-?fi|bluetooth|hdmi|ethernet) adapt"
)
_BATTERY = re.compile(
    r"充电|(?:移动|户外|储能)电源|电池|锂电|手机|耳机|手表|手环|rechargeable|battery|cordless|phone|earbud|watch"
)


def _hours_on_standby(given: Mapping[Key, float]) -> float:
    """In a year: all that the product does not run, unless its hours on a day of use are given."""
    if "standby_hours" in given:
        return given["standby_hours"] * given["yearly_days"]
    return max(_HOURS_A_YEAR - given["daily_hours"] * given["yearly_days"], 0)


def charges_a_year(hours_per_charge: float, charging_hours: float) -> float:
    """GB/T 46041, formula (7), which takes the product to be in use or charging at every hour of the year."""
    return _HOURS_A_YEAR / (hours_per_charge + charging_hours)


def _yearly_wh(model: UseModel, given: Mapping[Key, float]) -> float:
    match model:
        case UseModel.KNOWN_ENERGY:
            return given["yearly_energy"] * 1000
        case UseModel.DUTY | UseModel.SUPPLY:  # GB/T 46041 4.5.1.9
            # What a charger or power supply delivers belongs to the product that it feeds.
            is_supply = model is UseModel.SUPPLY
            running = given["output_power"] * (1 / given["efficiency"] - 1) if is_supply else given["running_power"]
            standby = given.get("standby_power", 0.0) * _hours_on_standby(given)
            return running * given["daily_hours"] * given["yearly_days"] + standby
        case UseModel.BATTERY:  # GB/T 46041 5.5 and formula (6)
            charge_mwh = given["capacity"] * given["voltage"] if "capacity" in given else given["charge_energy"]
            return charge_mwh / 1000 * charges_a_year(given["hours_per_charge"], given["charging_hours"])
        case UseModel.POWER_STATES:  # DB11/T 1860 annex D; Shenzhen, formula (1)
            at_rest = given["off_power"] * given["off_share"] + given["sleep_power"] * given["sleep_share"]
            return (at_rest + given["idle_power"] * given["idle_share"]) * _HOURS_A_YEAR + given["add_on_energy"] * 1000
        case UseModel.INKJET:  # T/CESA 1360, formula (A.1): 2 hours at work and 6 on standby, on 260 days
            return (given["operating_power"] * 2 + given["standby_power"] * 6) * 260
        case UseModel.PRINTER:  # T/CESA 1360, formula (A.2)
            return given["weekly_energy"] * 1000 * 52
        case UseModel.OVEN:  # T/CNLIC 0178, formula (C.1)
            return given["rated_power"] * _OVEN_HOURS + given["oven_off_power"] * (_HOURS_A_YEAR - _OVEN_HOURS)
        case UseModel.STEAM_OVEN:  # T/CNLIC 0178, formula (C.3)
            at_work = given["grill_power"] * _OVEN_HOURS + given["steam_power"] * _STEAM_HOURS
            return at_work + given["oven_off_power"] * (_HOURS_A_YEAR - _OVEN_HOURS - _STEAM_HOURS)


def lifetime_kwh(model: UseModel, parameters: Mapping[Key, float], years: float) -> float:
    return _yearly_wh(model, parameters) / 1000 * years


def working_of(energy: UseEnergy) -> Text:
    given = energy.parameters
    shown: dict[str, object] = {key: percent(each) if key in _SHARES else each for key, each in given.items()}
    shown["standby"] = ""
    if "capacity" in given:
        shown["charge_energy"] = working.CHARGE(capacity=given["capacity"], voltage=given["voltage"])
    if "daily_hours" in given and "standby_power" in given:
        shown["standby"] = working.STANDBY(power=given["standby_power"], hours=_hours_on_standby(given))
    return join((working.USE_MODELS[energy.model](years=energy.years, **shown), assumption_of(energy)), " ")


def assumption_of(energy: UseEnergy) -> Words:
    """The pattern of use that a standard's formula has built in, which no cell of the workbook shows."""
    if energy.model is not UseModel.BATTERY:
        return working.ASSUMED_USE.get(energy.model, "")
    charges = charges_a_year(energy.parameters["hours_per_charge"], energy.parameters["charging_hours"])
    return working.ASSUMED_CHARGES(charges=figure(charges, 3))


def _parameter(key: Key, ctx: Context, because: Place) -> float:
    """A use parameter as entered, or else the standard's default for the product's type. NaN, reported, if neither."""
    use, kind = ctx.study.use, ctx.study.product_type
    if use and key in use:
        return float(use.values[key])
    label = use.label(key) if use else LIFE.label
    place = use.place(key) if use and use.has_column(key) else because
    if kind and key in kind.defaults:
        value = percent(kind.defaults[key]) if key in TIME_SHARES else float(kind.defaults[key])
        clause = ctx.standard.clause(kind.clause)
        ctx.findings.add(problems.USE_DEFAULT, place, key, label=label, value=value, kind=kind.label, clause=clause)
        return float(kind.defaults[key])
    kinds = [kind.label for kind in ctx.standard.product_types if key in kind.defaults]
    hint = problems.OR_PRODUCT_TYPE(kinds=join(kinds)) if kinds else ""
    ctx.findings.add(problems.PARAMETER_MISSING, place, key, label=label, hint=hint)
    return math.nan


def service_life(ctx: Context, because: Place) -> float:
    return _parameter(LIFE.key, ctx, because)


def suited_model(study: Study) -> UseModel:
    """The use model that the product's name suggests, where its standard prescribes none."""
    names = [_REMARK.sub("", plain(study.info.text(key)).casefold()).strip() for key in ("product", "product_type")]
    if any(_SUPPLY.search(name) and not _NO_SUPPLY.search(name) for name in names):
        return UseModel.SUPPLY
    return UseModel.BATTERY if any(map(_BATTERY.search, names)) else UseModel.DUTY


def wanted_parameters(study: Study) -> Text:
    """A sentence that names the parameters which this product needs."""
    labels = {column.key: column.label for column in PARAMETERS}
    models = study.standard.use_models or (suited_model(study),)
    sets = (join(labels[key] for key in _needed(model, ())) for model in models)
    return WANTED(labels=join(sets, Text("；或", "; or ")))


def _model(use: Row, filled: list[Key], ctx: Context) -> UseModel | None:
    """The one whose parameters these are. Where several share them, the standard and the product's name decide."""
    suited, product = suited_model(ctx.study), ctx.info.text("product") or ctx.info.text("product_type")
    likeliest = (*ctx.standard.use_models, suited, *MODEL_PARAMETERS)
    model = next((model for model in likeliest if set(filled) <= set(MODEL_PARAMETERS[model])), None)
    if model is None:
        for key in filled:
            ctx.findings.add(problems.TWO_USE_MODELS, use.place(key), (), labels=join(map(use.label, filled)))
    elif "running_power" in filled and suited is UseModel.SUPPLY:
        ctx.findings.add(SUPPLY_AT_RATING, use.place("running_power"), product=product)
    elif "output_power" in filled and product and not (suited is UseModel.SUPPLY or _MAY_SUPPLY.search(plain(product))):
        ctx.findings.add(LOSSES_ALONE, use.place("output_power"), product=product)
    return model


def _needed(model: UseModel, filled: Collection[Key]) -> list[Key]:
    """The model's parameters that must have a value, and the optional ones that have."""
    by_capacity: set[Key] = {"capacity", "voltage"}
    unneeded = by_capacity if "charge_energy" in filled or by_capacity.isdisjoint(filled) else {"charge_energy"}
    optional = {"add_on_energy", "standby_hours"}
    if model is not UseModel.INKJET and "standby_hours" not in filled:
        optional.add("standby_power")
    return [key for key in MODEL_PARAMETERS[model] if key not in unneeded and (key in filled or key not in optional)]


def use_energy(use: Row, filled: list[Key], ctx: Context) -> UseEnergy:
    """The electricity over the product's life. The parameters that are `filled` in choose the model."""
    place, model = use.place(filled[0]), _model(use, filled, ctx)
    years = service_life(ctx, place)
    if model is None:
        return UseEnergy(UseModel.KNOWN_ENERGY, math.nan, years, {"yearly_energy": math.nan})
    values = {key: _parameter(key, ctx, place) for key in _needed(model, filled)}
    if unused := [key for key in filled if key not in values]:
        ctx.findings.add(problems.CAPACITY_UNUSED, use.place(unused[0]))
    if (running := values.get("daily_hours", 0)) + (standby := values.get("standby_hours", 0)) > 24 and standby:
        ctx.findings.add(DAY_TOO_LONG, use.place("standby_hours"), running=running, standby=standby)
    if model is UseModel.POWER_STATES:
        values["add_on_energy"] = use.values.get("add_on_energy", 0.0)
        if typed := [key for key in TIME_SHARES if key in use]:
            rest = sum(values[key] for key in TIME_SHARES if key not in use)
            shares = whole_shares([(use, key) for key in typed], Stage.USE.label, ctx.findings, rest)
            values |= zip(typed, shares, strict=True)
    energy = UseEnergy(model, lifetime_kwh(model, values, years), years, values)
    if model is UseModel.BATTERY and math.isfinite(energy.kwh):
        ctx.findings.add(ALWAYS_CYCLING, use.place("hours_per_charge"), assumption=assumption_of(energy))
    return energy
