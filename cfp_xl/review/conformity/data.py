"""Where the activity data comes from: its type, its source and its period."""

from collections.abc import Sequence
from datetime import date

from cfp_xl.calculation.quality.dqr import TOP_SHARE
from cfp_xl.locale import conformity as words
from cfp_xl.model.inventory.factor import Origin
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.mentions import mentioned
from cfp_xl.model.placeholders import is_stated, stated
from cfp_xl.model.results.conformity import Verdict
from cfp_xl.model.results.footprint import Item
from cfp_xl.model.terms import GOODS, DataType, Kind, Stage
from cfp_xl.model.text import Text, percent, say, some
from cfp_xl.model.units import MASS
from cfp_xl.model.workbook.clauses import Data, DataPeriod, DataTypes, Fields
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Period
from cfp_xl.review.conformity.records import fields
from cfp_xl.review.evidence import Evidence
from cfp_xl.review.judgement import NOT_APPLICABLE, Judgement, met, not_met, to_judge
from cfp_xl.review.validation import dates

_RANK = {kind: rank for rank, kind in enumerate(DataType)}  # best first
# The standards let these stages rest on assumptions, for which 基本信息 gives the evidence.
_SCENARIOS: dict[Stage, Key] = {Stage.USE: "life_evidence", Stage.END_OF_LIFE: "disposal_evidence"}
_OUTSOURCED = ("委外", "outsourced")
_MOST_ESTIMATED = 0.5  # of the footprint. No standard gives a figure; all of them want real data for most of it.
_RECENT_DAYS, _STALE_DAYS = 366, 731  # from the period's end to the report


def _stated_type(line: Line) -> DataType | None:
    """An exported bill has no column for it, and is the works' own record."""
    is_exported = line.activity.amount_source != line.activity.source
    return line.data_type or (DataType.SITE if is_exported else None)


def _amount_type(line: Line) -> DataType | None:
    """The data type of a line's amount: as its row states, or else by its factor's origin. None is unknown."""
    by_origin = {Origin.SUPPLIER: DataType.PRIMARY, Origin.STAND_IN: DataType.SECONDARY}
    return _stated_type(line) or by_origin.get(line.factor.origin)


def _process_type(line: Line) -> DataType | None:
    """The data type of the process behind a line.

    A supplier's answer counts as site data, since it comes from inside the product system. T/CNLIC 0178 3.9.
    """
    by_origin = {Origin.SUPPLIER: DataType.SITE, Origin.STAND_IN: DataType.SECONDARY}
    return by_origin.get(line.factor.origin) or _stated_type(line)


def _shortfall(
    typed: Sequence[tuple[Line, DataType | None]], least: DataType, excusable: bool, evidence: Evidence
) -> Judgement | None:
    blank = [line for line, kind in typed if kind is None]
    low = [line for line, kind in typed if kind and _RANK[kind] > _RANK[least]]
    if not blank and not low:
        return None
    place = (blank or low)[0].activity.place("data_type")
    names, label = some(line.item for line in blank or low), Text(least.label.zh, least.label.en.lower())
    if blank:
        return not_met(words.DATA_TYPE_BLANK(names=names, least=label), words.MEND_DATA_TYPE_BLANK, place)
    if excusable and (reason := evidence.said("secondary_reason")):
        return to_judge(words.EXCUSED(names=names, least=label, reason=reason), place)
    if not excusable and all(line.estimate for line in low):  # Changing 数据类型 would not help.
        return not_met(words.ESTIMATES_SECONDARY(names=names, least=label), words.MEND_ESTIMATES_SECONDARY, place)
    excuse = words.OR_EXPLAIN(label=evidence.info.label("secondary_reason")) if excusable else ""
    return not_met(words.DATA_TYPE_LOW(names=names, least=label), words.MEND_DATA_TYPE_LOW(excuse=excuse), place)


def data_types(check: DataTypes, evidence: Evidence) -> Judgement:
    lines = {line.activity: line for line in reversed(evidence.of_part(*check.parts)) if line.amount}
    if not lines:
        return NOT_APPLICABLE
    typed = [(line, _amount_type(line)) for line in reversed(lines.values())]
    return _shortfall(typed, check.least, check.excusable, evidence) or met()


def _top_items(items: Sequence[Item]) -> list[Item]:
    """The largest items, up to 80% of the footprint. The DQR's limit of eight does not apply."""
    top, covered = [], 0.0
    for item in items:
        if round(covered, 10) >= TOP_SHARE or not item.weight:
            break
        top.append(item)
        covered += item.weight
    return top


def top_processes(evidence: Evidence) -> Judgement:
    top = _top_items(evidence.footprint.items)
    if not top:
        return NOT_APPLICABLE
    lines = [line for item in top for line in item.lines if line.amount]
    typed = [(line, _process_type(line)) for line in lines if line.stage not in _SCENARIOS]
    if shortfall := _shortfall(typed, DataType.SITE, True, evidence):
        return shortfall
    if modelled := [item for item in top if any(map(_is_modelled, item.lines))]:
        stage_name = evidence.standard.stage_name
        names = some(words.BRACKETED(name=item.name, detail=stage_name(item.stage)) for item in modelled)
        return to_judge(words.TOP_ARE_MODELLED(names=names), modelled[0].lines[0].place, action=words.JUDGE_TOP)
    return met(some(item.name for item in top))


def _has_general_factor(line: Line) -> bool:
    return bool(line.amount) and line.kind in GOODS and line.factor.origin is not Origin.SUPPLIER


def _is_modelled(line: Line) -> bool:
    return _has_general_factor(line) or (bool(line.amount) and line.stage in _SCENARIOS)


def _is_part(line: Line) -> bool:
    """Whether a line may be a part. A row with no 类别 (category) counts as a material, but may be a processor."""
    return line.kind is Kind.PART or (line.kind is Kind.MATERIAL and line.activity.category is None)


def main_parts(evidence: Evidence) -> Judgement:
    """Judges whether the main parts have their suppliers' data.

    Which parts are the main ones is the maker's choice, so anything between all and none is left to a person.
    """
    lines = [line for line in evidence.of_part(Data.INPUTS) if line.amount]
    supplied = any(line.factor.origin is Origin.SUPPLIER for line in lines) or bool(evidence.of_part(Data.PART_MAKING))
    others = [line for line in lines if _is_part(line) and line.factor.origin is not Origin.SUPPLIER]
    if supplied and not others:
        return met()
    if supplied or any(line.factor.origin not in (Origin.LIBRARY, Origin.STAND_IN) for line in others):
        return to_judge(words.PARTS_MIXED(names=some(line.item for line in others)), others[0].place)
    places = (line.activity.place("code") for line in others or lines)
    return not_met(words.MAIN_PARTS, words.MEND_MAIN_PARTS, *places)


def part_production(evidence: Evidence) -> Judgement:
    """Judges whether the making of parts and packaging has primary data. T/CESA 1360 6.1.3.1 a).

    The clause is about what goes into them, not about how many of them are bought.
    """
    inputs = [line for line in evidence.of_part(Data.INPUTS) if line.amount]
    bought = [line for line in inputs if _is_part(line) or line.kind is Kind.PACKAGING]
    others = [line for line in bought if line.factor.origin is not Origin.SUPPLIER]
    # A row with no 类别 that is bought by mass may be a raw material, whose factor may be secondary.
    parts = (line for line in others if line.kind is not Kind.MATERIAL or line.factor.per.dimension != MASS)
    if general := [line for line in parts if line.factor.origin in (Origin.LIBRARY, Origin.STAND_IN)]:
        return not_met(
            words.PARTS_GENERAL(names=some(line.item for line in general)), words.ASK_MAKERS, general[0].place
        )
    made = data_types(DataTypes((Data.PART_MAKING,), DataType.PRIMARY), evidence)
    if others and made.verdict is not Verdict.NOT_MET:
        return to_judge(words.PARTS_MIXED(names=some(line.item for line in others)), others[0].place)
    return met() if bought and made.verdict is Verdict.NOT_APPLICABLE else made


def sources(evidence: Evidence) -> Judgement:
    excused = {stage for stage, key in _SCENARIOS.items() if is_stated(evidence.info, key)}
    lines = [line for line in evidence.of_part(*Data) if line.amount and line.stage not in excused]
    blank = {
        line.activity.place("source"): line.activity.name or line.item
        for line in lines
        if not stated(line.activity.amount_source)
    }
    for line in evidence.footprint.lines:
        factor = line.factor
        # A typed factor has its row's source.
        if line.amount and factor.origin in (Origin.WORKBOOK, Origin.COMPANY) and not stated(say(factor.source, "zh")):
            place = factor.place if factor.place and not factor.file else line.place
            blank.setdefault(place, words.FACTOR_OF(name=factor.name))
        elif line.amount and factor.origin is Origin.TYPED and not stated(line.activity.source):
            blank.setdefault(line.activity.place("source"), factor.name)
    return not_met(words.SOURCE_BLANK(names=some(blank.values())), words.MEND_SOURCE_BLANK, *blank) if blank else met()


def secondary_reason(evidence: Evidence) -> Judgement:
    """Judges whether a reason is given for using secondary data.

    The standards themselves send energy, transport and treatment to secondary factors, so those need none.
    """
    lines = (line for line in evidence.footprint.lines if line.amount)
    if not any(_amount_type(line) is DataType.SECONDARY or _has_general_factor(line) for line in lines):
        return NOT_APPLICABLE
    if reason := evidence.said("secondary_reason"):
        return to_judge(reason, evidence.field("secondary_reason"))
    return fields(Fields(("secondary_reason",)), evidence)


def _lasts(period: Period, months: int) -> bool:
    """Whether a period lasts `months` by the calendar: February is a month, and 1 March to 28 February a year."""
    after = date.fromordinal(min(period.last.toordinal() + 1, date.max.toordinal()))
    whole = (after.year - period.first.year) * 12 + after.month - period.first.month - (after.day < period.first.day)
    return whole >= months or period.days >= months * 365 / 12


def data_period(check: DataPeriod, evidence: Evidence) -> Judgement:
    if not (periods := evidence.periods):
        return not_met(words.PERIOD_BLANK, words.MEND_PERIOD_BLANK, evidence.field("period"))
    period, place = min(periods, key=lambda pair: pair[0].days)
    if not _lasts(period, check.months):
        if check.excusable and (reason := evidence.said("period_reason")):
            return to_judge(words.PERIOD_EXCUSED(period=period, reason=reason), place)
        excuse = words.OR_EXPLAIN(label=evidence.info.label("period_reason")) if check.excusable else ""
        said = words.PERIOD_SHORT(period=period, months=check.months)
        return not_met(said, words.MEND_PERIOD_SHORT(excuse=excuse), place)
    if check.excusable and evidence.facts.missing_months:
        return not_met(words.MONTHS_MISSING, words.FILL_MONTHS, *evidence.facts.missing_months)
    if (finished := dates(evidence)).verdict is Verdict.NOT_MET:
        return finished
    # Against the report's date, never today's, so that a workbook's verdicts do not change as it ages.
    (oldest, cell), reported = min(periods, key=lambda pair: pair[0].last), evidence.info.get("report_date", date)
    age = (reported - oldest.last).days if reported else None
    # A period must be representative even where it need not be the latest. GB/T 46041 4.5.1.2; DB11/T 1860 4.
    if check.excusable and age and age > _STALE_DAYS:
        if not check.recent and (reason := evidence.said("period_reason")):
            return to_judge(words.PERIOD_EXCUSED(period=oldest, reason=reason), cell)
        excuse = "" if check.recent else words.OR_EXPLAIN(label=evidence.info.label("period_reason"))
        return not_met(words.PERIOD_OLD(period=oldest, date=reported), words.MEND_PERIOD_OLD(excuse=excuse), cell)
    if check.recent and (age is None or age > _RECENT_DAYS):
        return to_judge(words.PERIOD_IS(period=oldest, days=oldest.days), cell)
    return met(words.PERIOD_IS(period=period, days=period.days), place)


def estimates(evidence: Evidence) -> Judgement:
    share = evidence.footprint.inventory.share("estimated")
    said = words.ESTIMATED(share=percent(round(share, 2)))
    return not_met(said, words.MEND_MOSTLY_ESTIMATED) if share > _MOST_ESTIMATED else met(said)


def stand_ins(evidence: Evidence) -> Judgement:
    lines = [line for line in evidence.footprint.lines if line.factor.origin is Origin.STAND_IN]
    if not lines:
        return NOT_APPLICABLE
    return to_judge(some(line.item for line in lines), lines[0].place)


def routes(evidence: Evidence) -> Judgement:
    if evidence.facts.scaled_routes:
        return to_judge(words.ROUTES_SCALED, *evidence.facts.scaled_routes)
    return NOT_APPLICABLE


def waste_freight(evidence: Evidence) -> Judgement:
    wastes = dict.fromkeys(
        line.activity for line in evidence.of_part(Data.FACTORY) if line.kind is Kind.WASTE and line.amount
    )
    outsourced = [waste for waste in wastes if mentioned(waste.treatment, _OUTSOURCED) or waste.has_transport]
    if not wastes:
        return NOT_APPLICABLE
    if blank := [waste for waste in outsourced if not waste.has_transport]:
        said = words.WASTE_FREIGHT(names=some(waste.name for waste in blank))
        return not_met(said, words.MEND_WASTE_FREIGHT, blank[0].place("mode"))
    if unsaid := [waste for waste in wastes if not waste.has_transport and not waste.mode]:
        said = words.NOT_CARRIED(names=some(waste.name for waste in unsaid))
        return to_judge(said, unsaid[0].place("mode"), action=words.JUDGE_OUTSOURCED)
    return met()
