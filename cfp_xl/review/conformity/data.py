"""Where the activity data comes from: its type, its source and its period."""

from bisect import bisect_left
from collections.abc import Sequence
from datetime import date
from itertools import accumulate

from cfp_xl.calculation.quality.dqr import TOP_SHARE
from cfp_xl.locale import conformity as words
from cfp_xl.model.inventory.factor import Origin
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.mentions import mentioned
from cfp_xl.model.placeholders import stated
from cfp_xl.model.results.conformity import Verdict
from cfp_xl.model.terms import GOODS, DataType, Kind, Stage
from cfp_xl.model.text import Text, say, some
from cfp_xl.model.units import MASS
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.clauses import Data, DataPeriod, DataTypes, Fields
from cfp_xl.model.workbook.keys import TextKey
from cfp_xl.model.workbook.rows import Period
from cfp_xl.review.activity import by_activity
from cfp_xl.review.conformity.factors import USERS
from cfp_xl.review.conformity.judgement import NOT_APPLICABLE, Judgement, met, not_met, to_judge
from cfp_xl.review.conformity.records import fields
from cfp_xl.review.evidence import Evidence

_RANK = {kind: rank for rank, kind in enumerate(DataType)}  # best first
# The standards let these stages rest on assumptions, for which 基本信息 gives the evidence.
_SCENARIOS: dict[Stage, TextKey] = {Stage.USE: "life_evidence", Stage.END_OF_LIFE: "disposal_evidence"}
_OF_AN_AMOUNT = {Origin.SUPPLIER: DataType.PRIMARY, Origin.STAND_IN: DataType.SECONDARY}
_OF_A_PROCESS = _OF_AN_AMOUNT | {Origin.SUPPLIER: DataType.SITE}
_GENERAL = (Origin.LIBRARY, Origin.STAND_IN)
_OUTSOURCED = ("委外", "outsourced")
_RECENT_DAYS, _STALE_DAYS = 366, 731  # from the period's end to the report


def _data_type(line: Line, of_the_process: bool = False) -> DataType | None:
    """Of a line's amount, for which its row speaks first, or of the process behind it. None is unknown.

    A supplier's answer is primary data, and its process site data, being inside the product system. T/CNLIC 0178 3.9.
    """
    is_exported = line.activity.amount_source != line.activity.source  # Such a bill is the works' own record.
    own = line.data_type or (DataType.SITE if is_exported else None)
    if of_the_process:
        return _OF_A_PROCESS.get(line.factor.origin, own)
    return own or _OF_AN_AMOUNT.get(line.factor.origin)


def _shortfall(
    typed: Sequence[tuple[Line, DataType | None]], least: DataType, excusable: bool, evidence: Evidence
) -> Judgement | None:
    blank = [line for line, kind in typed if kind is None]
    if not (lines := blank or [line for line, kind in typed if kind and _RANK[kind] > _RANK[least]]):
        return None
    place = lines[0].activity.place("data_type")
    names, label = some(line.item for line in lines), Text(least.label.zh, least.label.en.lower())
    if blank:
        return not_met(words.DATA_TYPE_BLANK(names=names), words.MEND_DATA_TYPE_BLANK, place)
    said = words.DATA_TYPE_LOW(names=names, least=label)
    if excusable:
        return _unless_excused(said, words.MEND_DATA_TYPE_LOW, place, "secondary_reason", evidence)
    is_estimated = all(line.estimate for line in lines)  # Changing 数据类型 would not help.
    return not_met(said, words.MEND_ESTIMATES if is_estimated else words.MEND_DATA_TYPE_LOW, place)


def _unless_excused(said: Text, action: Text, place: Place, key: TextKey, evidence: Evidence) -> Judgement:
    """A shortfall for which the field `key` may give a reason, which a person then judges."""
    if reason := evidence.said(key):
        return to_judge(words.EXCUSED(said=said, reason=reason), place)
    return not_met(said, words.OR_EXPLAIN(action=action, label=evidence.info.label(key)), place)


def data_types(check: DataTypes, evidence: Evidence) -> Judgement:
    if not (rows := by_activity(evidence.of_part(*check.parts))):
        return NOT_APPLICABLE
    typed = [(lines[0], _data_type(lines[0])) for lines in rows]
    return _shortfall(typed, check.least, check.excusable, evidence) or met()


def top_processes(evidence: Evidence) -> Judgement:
    """The largest items, up to 80% of the footprint. The DQR's limit of eight does not apply."""
    items = [item for item in evidence.footprint.items if item.weight]
    covered = list(accumulate(item.weight for item in items))
    if not (top := items[: 1 + bisect_left(covered, TOP_SHARE, key=lambda share: round(share, 10))]):
        return NOT_APPLICABLE
    lines = [line for item in top for line in item.lines if line.amount]
    typed = [(line, _data_type(line, of_the_process=True)) for line in lines if line.stage not in _SCENARIOS]
    if shortfall := _shortfall(typed, DataType.SITE, True, evidence):
        return shortfall
    if modelled := [line for line in lines if line.stage in _SCENARIOS or _has_general_factor(line)]:
        said = words.TOP_ARE_MODELLED(names=some(line.item for line in modelled))
        return to_judge(said, modelled[0].place, action=words.JUDGE_TOP)
    return met(some(item.name for item in top))


def _has_general_factor(line: Line) -> bool:
    return line.kind in GOODS and line.factor.origin is not Origin.SUPPLIER


def _is_part(line: Line) -> bool:
    """Whether a line may be a part. A row with no 类别 (category) counts as a material, but may be a processor."""
    return line.kind is Kind.PART or (line.kind is Kind.MATERIAL and line.activity.category is None)


def main_parts(evidence: Evidence) -> Judgement:
    """Judges whether the main parts have their suppliers' data.

    Which parts are the main ones is the maker's choice, so anything between all and none is left to a person.
    """
    lines = evidence.of_part(Data.INPUTS)
    supplied = any(line.factor.origin is Origin.SUPPLIER for line in lines) or evidence.of_part(Data.PART_MAKING)
    others = [line for line in lines if _is_part(line) and _has_general_factor(line)]
    if not supplied and all(line.factor.origin in _GENERAL for line in others):
        return not_met(words.MAIN_PARTS, words.ASK_MAKERS, *(line.activity.place("code") for line in others[:1]))
    return _mixed(others) if others else met()


def _mixed(others: Sequence[Line]) -> Judgement:
    return to_judge(words.PARTS_MIXED(names=some(line.item for line in others)), others[0].place)


def part_production(evidence: Evidence) -> Judgement:
    """Judges whether the making of parts and packaging has primary data. T/CESA 1360 6.1.3.1 a).

    The clause is about what goes into them, not about how many of them are bought.
    """
    bought = [line for line in evidence.of_part(Data.INPUTS) if _is_part(line) or line.kind is Kind.PACKAGING]
    others = list(filter(_has_general_factor, bought))
    # A row with no 类别 that is bought by mass may be a raw material, whose factor may be secondary.
    parts = (line for line in others if line.kind is not Kind.MATERIAL or line.factor.per.dimension != MASS)
    if general := [line for line in parts if line.factor.origin in _GENERAL]:
        return _mixed(general)._replace(verdict=Verdict.NOT_MET, action=words.ASK_MAKERS)
    made = data_types(DataTypes((Data.PART_MAKING,), DataType.PRIMARY), evidence)
    if others and made.verdict is not Verdict.NOT_MET:
        return _mixed(others)
    return met() if bought and made is NOT_APPLICABLE else made


def _factor_source(line: Line) -> str:
    """A typed factor has its row's source."""
    return line.activity.source if line.factor.origin is Origin.TYPED else say(line.factor.source, "zh")


def sources(evidence: Evidence) -> Judgement:
    excused = {stage for stage, key in _SCENARIOS.items() if evidence.said(key)}
    amounts = (line for line in evidence.of_part(*Data) if line.stage not in excused)
    if blank := [line for line in amounts if not stated(line.activity.amount_source)]:
        said = words.SOURCE_BLANK(names=some(line.activity.name or line.item for line in blank))
        return not_met(said, words.MEND_SOURCE_BLANK, blank[0].activity.place("source"))
    if own := [line for line in evidence.lines if line.factor.origin in USERS and not stated(_factor_source(line))]:
        said = words.FACTOR_SOURCE_BLANK(names=some(line.factor.name for line in own))
        cell = None if own[0].factor.file else own[0].factor.place  # A company's list is no part of this workbook.
        return not_met(said, words.MEND_SOURCE_BLANK, cell or own[0].place)
    return met()


def secondary_reason(evidence: Evidence) -> Judgement:
    """Judges whether a reason is given for using secondary data.

    The standards themselves send energy, transport and treatment to secondary factors, so those need none.
    """
    if not any(_has_general_factor(line) or _data_type(line) is DataType.SECONDARY for line in evidence.lines):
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
        return fields(Fields(("period",)), evidence)
    period, place = min(periods, key=lambda pair: pair[0].days)
    if not _lasts(period, check.months):
        short = words.PERIOD_SHORT(period=period, months=check.months), words.ADD_MONTHS, place
        return _unless_excused(*short, "period_reason", evidence) if check.excusable else not_met(*short)
    if check.excusable and evidence.facts.missing_months:
        return not_met(words.MONTHS_MISSING, words.ADD_MONTHS, *evidence.facts.missing_months)
    # Against the report's date, never today's, so that a workbook's verdicts do not change as it ages.
    (oldest, cell), reported = min(periods, key=lambda pair: pair[0].last), evidence.info.get("report_date", date)
    age = (reported - oldest.last).days if reported else None
    # A period must be representative even where it need not be the latest. GB/T 46041 4.5.1.2; DB11/T 1860 4.
    if check.excusable and age and age > _STALE_DAYS:
        old = words.PERIOD_OLD(period=oldest), words.MEND_PERIOD_OLD, cell
        return not_met(*old) if check.recent else _unless_excused(*old, "period_reason", evidence)
    if check.recent and (age is None or age > _RECENT_DAYS):
        return to_judge(str(oldest), cell)
    return met(str(period), place)


def stand_ins(evidence: Evidence) -> Judgement:
    lines = [line for line in evidence.lines if line.factor.origin is Origin.STAND_IN]
    return to_judge(some(line.item for line in lines), lines[0].place) if lines else NOT_APPLICABLE


def routes(evidence: Evidence) -> Judgement:
    scaled = evidence.facts.scaled_routes
    return to_judge(words.ROUTES_SCALED, *scaled) if scaled else NOT_APPLICABLE


def waste_freight(evidence: Evidence) -> Judgement:
    if not (wastes := [line.activity for line in evidence.of_part(Data.FACTORY) if line.kind is Kind.WASTE]):
        return NOT_APPLICABLE
    uncarried = [waste for waste in wastes if not waste.has_transport]
    outsourced = [waste for waste in uncarried if mentioned(waste.treatment, _OUTSOURCED)]
    if not (blank := outsourced or [waste for waste in uncarried if not waste.mode]):
        return met()
    said, place = words.NOT_CARRIED(names=some(waste.name for waste in blank)), blank[0].place("mode")
    return Judgement(Verdict.NOT_MET if outsourced else Verdict.TO_JUDGE, said, words.CARRY_WASTE, [place])
