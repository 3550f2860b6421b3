"""The choice of emission factors and GWPs."""

from collections.abc import Sequence

from cfp_xl.calculation.emissions.electricity import OFF_GRID
from cfp_xl.calculation.quality.proposals import is_foreign
from cfp_xl.factors.library import EDITIONS, open_library
from cfp_xl.locale import conformity as words
from cfp_xl.locale.findings.doubts import GREEN_POWER_UNSOURCED
from cfp_xl.model.inventory.factor import Origin
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.placeholders import stated
from cfp_xl.model.terms import Coverage, Kind, PowerSource
from cfp_xl.model.text import Text, some
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.clauses import LocalFactor
from cfp_xl.model.workbook.tables import Role
from cfp_xl.review.conformity.judgement import NOT_APPLICABLE, Judgement, met, not_met, to_judge
from cfp_xl.review.evidence import Evidence

NEWEST_REPORT = "AR6"
_MOST_YEARS = 3  # T/CESA 1360 6.1.4.2 a)
USERS = (Origin.TYPED, Origin.WORKBOOK, Origin.COMPANY)


def _naming(said: Text, lines: Sequence[Line]) -> tuple[Text, Place]:
    return said(names=some(line.factor.name or line.item for line in lines)), lines[0].place


def _from_grid(evidence: Evidence, kind: Kind = Kind.ELECTRICITY) -> list[Line]:
    return [line for line in evidence.of_kind(kind) if line.amount and line.activity.power_source not in OFF_GRID]


def _is_market(line: Line) -> bool:
    return line.activity.table.role is Role.MARKETS


def national_grid(evidence: Evidence) -> Judgement:
    year, library, period = evidence.footprint.grid_year, evidence.library, evidence.study.period
    lines = [line for line in _from_grid(evidence) if not _is_market(line) or library.is_domestic(line.activity.name)]
    if not lines:
        return NOT_APPLICABLE
    newest, place = library.grid_years[-1], evidence.field("grid_year")
    if year < newest and any(line.factor.entry == library.grid(year).entry for line in lines):
        return not_met(words.GRID_OLD(year=year), words.USE_NEWEST(year=newest), place)
    if others := [line for line in lines if line.factor.entry != library.grid(newest).entry]:
        return to_judge(*_naming(words.FACTORS_USED, others))
    said = words.GRID_NEWEST(year=newest, edition=library.edition)
    may_be_old = (period and newest < period.last.year) or open_library(EDITIONS[-1]).grid_years[-1] > newest
    return to_judge(said, place) if may_be_old else met(said, place)


def local_factor(check: LocalFactor, evidence: Evidence) -> Judgement:
    lines = [line for line in _from_grid(evidence, check.kind) if check.stage in (None, line.stage)]
    if not lines:
        return NOT_APPLICABLE
    library = evidence.library
    national = {library.heat.entry, *(library.grid(year).entry for year in library.grid_years)}
    general = [line for line in lines if line.factor.entry in national or line.factor is evidence.standard.grid]
    said, place = _naming(words.FACTORS_USED, general or lines)
    return not_met(said, words.MEND_FACTOR_NOT_LOCAL, place) if general else to_judge(said, place)


def factor_age(evidence: Evidence) -> Judgement:
    period, library = evidence.study.period, evidence.library
    earliest = (period.last.year if period else evidence.footprint.grid_year) - _MOST_YEARS
    ranked = (line for item in evidence.footprint.items for line in item.lines if line.kgco2e)
    if not (lines := [line for line in ranked if line.factor.origin in (Origin.LIBRARY, *USERS)]):
        return NOT_APPLICABLE

    def abroad(line: Line) -> bool:
        if line.factor.origin is Origin.LIBRARY:
            return is_foreign(line.factor, line.stage) and not line.factor.region.startswith("CN")
        return library.market(line.factor.region) is not None and not _is_market(line)

    if weak := [line for line in lines if (line.factor.year or 0) < earliest or abroad(line)]:
        said, place = _naming(words.FACTORS_OLD, weak)
        return not_met(said, words.MEND_FACTORS_OLD(year=earliest), place)
    unplaced = [line for line in lines if line.factor.origin in USERS and not library.is_domestic(line.factor.region)]
    return to_judge(*_naming(words.REGION_UNKNOWN, unplaced)) if unplaced else met()


def whole_factors(evidence: Evidence) -> Judgement:
    if partial := evidence.facts.partial_factors + evidence.facts.fuels_without_upstream:
        return not_met(words.FACTORS_PARTIAL, words.USE_WHOLE, *partial)
    lines = (line for line in evidence.lines if line.kgco2e and line.kind is not Kind.DIRECT)
    blank = [line for line in lines if line.factor.origin in USERS and line.factor.coverage is None]
    return to_judge(*_naming(words.FACTORS_UNBOUNDED, blank)) if blank else met()


def measured_fuel(evidence: Evidence) -> Judgement:
    burnt = (line for line in evidence.of_kind(Kind.FUEL) if line.factor.coverage is not Coverage.UPSTREAM)
    unmeasured = [line for line in burnt if not line.activity.fuel_measured]
    return to_judge(*_naming(words.FACTORS_USED, unmeasured)) if unmeasured else met()


def own_power(evidence: Evidence) -> Judgement:
    """Judges whether the factory has grounds to claim the own, contracted or green power that it counts."""
    if green := [doubt for doubt in evidence.doubts if GREEN_POWER_UNSOURCED.code in doubt.codes]:
        return not_met(green[0].meaning, GREEN_POWER_UNSOURCED.action, *green[0].finding.places)
    apart = evidence.apart
    if not (own := [power for power in apart.powers if power.source in OFF_GRID]):
        return met(words.ONLY_CERTIFICATES) if apart.powers else NOT_APPLICABLE
    if free := [power.activity for power in own if power.kwh and not power.kgco2e]:
        return not_met(words.POWER_ZERO, words.USE_WHOLE, free[0].place("factor_name"))
    contracted = (power.activity for power in own if power.source is PowerSource.CONTRACT)
    if blank := [power for power in contracted if not stated(power.certificate)]:
        return not_met(words.CONTRACT_UNPROVEN, words.MEND_CONTRACT, blank[0].place("certificate", "power_source"))
    names = some(words.BRACKETED(name=power.activity.name, detail=power.source.label) for power in own)
    said = words.OWN_POWER(names=names, total=apart.grid_average_total)
    return to_judge(said, own[0].activity.place("power_source"), action=words.JUDGE_POWER)


def gwp(evidence: Evidence) -> Judgement:
    used = evidence.standard.gwp
    said = words.GWP_NEWEST(table=used.source, report=used.report)
    if used.report != NEWEST_REPORT:
        return to_judge(said, action=words.JUDGE_GWP(report=NEWEST_REPORT))
    if evidence.facts.answers_of_other_gwp:
        return to_judge(said, *evidence.facts.answers_of_other_gwp, action=words.JUDGE_SUPPLIER_GWP)
    return met(said)
