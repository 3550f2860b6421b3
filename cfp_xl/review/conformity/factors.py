"""The choice of emission factors and GWPs."""

from collections.abc import Iterable

from cfp_xl.calculation.emissions.electricity import OFF_GRID
from cfp_xl.calculation.quality.proposals import is_foreign
from cfp_xl.factors.library import EDITIONS, open_library
from cfp_xl.locale import conformity as words
from cfp_xl.locale.findings.doubts import GREEN_POWER_UNSOURCED
from cfp_xl.model.inventory.factor import Origin
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.placeholders import stated
from cfp_xl.model.terms import Coverage, Kind, PowerSource
from cfp_xl.model.text import Words, some
from cfp_xl.model.workbook.clauses import FactorAge, LocalFactor
from cfp_xl.model.workbook.tables import Role
from cfp_xl.review.evidence import Evidence
from cfp_xl.review.judgement import NOT_APPLICABLE, Judgement, met, not_met, to_judge

NEWEST_REPORT = "AR6"
_USERS = (Origin.TYPED, Origin.WORKBOOK, Origin.COMPANY)


def _factor_names(lines: Iterable[Line]) -> Words:
    return some(line.factor.name or line.item for line in lines)


def _from_grid(evidence: Evidence, kind: Kind = Kind.ELECTRICITY) -> list[Line]:
    return [line for line in evidence.of_kind(kind) if line.amount and line.activity.power_source not in OFF_GRID]


def national_grid(evidence: Evidence) -> Judgement:
    footprint, library = evidence.footprint, open_library(evidence.footprint.library_edition)
    newest = library.grid_years[-1]
    lines = [
        line
        for line in _from_grid(evidence)
        if line.activity.table.role is not Role.MARKETS or library.is_domestic(line.activity.name)
    ]
    if not lines:
        return NOT_APPLICABLE
    place, entry = evidence.field("grid_year"), library.grid(newest).entry
    national = any(line.factor.entry == library.grid(footprint.grid_year).entry for line in lines)
    period = evidence.study.period
    if national and footprint.grid_year < newest:
        return not_met(words.GRID_OLD(year=footprint.grid_year), words.USE_NEWEST(year=newest), place)
    if others := [line for line in lines if line.factor.entry != entry]:
        return to_judge(words.FACTORS_USED(names=_factor_names(others)), others[0].place)
    said = words.GRID_NEWEST(year=newest, edition=library.edition)
    if (national and period and newest < period.last.year) or open_library(EDITIONS[-1]).grid_years[-1] > newest:
        return to_judge(said, place)
    return met(said, place)


def local_factor(check: LocalFactor, evidence: Evidence) -> Judgement:
    lines = [line for line in _from_grid(evidence, check.kind) if check.stage in (None, line.stage)]
    if not lines:
        return NOT_APPLICABLE
    library = open_library(evidence.footprint.library_edition)
    national = {library.heat.entry, *(library.grid(year).entry for year in library.grid_years)}
    if general := [line for line in lines if line.factor.entry in national or line.factor is evidence.standard.grid]:
        said = words.FACTOR_NOT_LOCAL(kind=check.kind.label, factor=general[0].factor.name)
        return not_met(said, words.MEND_FACTOR_NOT_LOCAL, general[0].place)
    return to_judge(words.FACTORS_USED(names=_factor_names(lines)), lines[0].place)


def factor_age(check: FactorAge, evidence: Evidence) -> Judgement:
    period, items = evidence.study.period, evidence.footprint.items
    earliest = (period.last.year if period else evidence.footprint.grid_year) - check.years
    secondary = (Origin.LIBRARY, *_USERS)
    lines = [line for item in items for line in item.lines if line.kgco2e and line.factor.origin in secondary]
    if not lines:
        return NOT_APPLICABLE
    library = open_library(evidence.footprint.library_edition)

    def abroad(line: Line) -> bool:
        if line.factor.origin is Origin.LIBRARY:
            return is_foreign(line.factor, line.stage) and not line.factor.region.startswith("CN")
        return library.market(line.factor.region) is not None and line.activity.table.role is not Role.MARKETS

    if weak := [line for line in lines if (line.factor.year or 0) < earliest or abroad(line)]:
        said = words.FACTORS_OLD(year=earliest, names=_factor_names(weak))
        return not_met(said, words.MEND_FACTORS_OLD, weak[0].place)
    if unplaced := [
        line for line in lines if line.factor.origin in _USERS and not library.is_domestic(line.factor.region)
    ]:
        return to_judge(words.REGION_UNKNOWN(names=_factor_names(unplaced)), unplaced[0].place)
    return met()


def whole_factors(evidence: Evidence) -> Judgement:
    if partial := evidence.facts.partial_factors + evidence.facts.fuels_without_upstream:
        return not_met(words.FACTORS_PARTIAL, words.USE_WHOLE, *partial)
    lines = (line for line in evidence.footprint.lines if line.kgco2e and line.kind is not Kind.DIRECT)
    if blank := [line for line in lines if line.factor.origin in _USERS and line.factor.coverage is None]:
        return to_judge(words.FACTORS_UNBOUNDED(names=_factor_names(blank)), blank[0].place)
    return met()


def measured_fuel(evidence: Evidence) -> Judgement:
    burnt = [line for line in evidence.of_kind(Kind.FUEL) if line.factor.coverage is not Coverage.UPSTREAM]
    default = [line for line in burnt if line.factor.origin not in _USERS and not line.activity.fuel_measured]
    if default:
        return to_judge(words.FUEL_DEFAULT(names=some(line.item for line in default)), default[0].place)
    if typed := [line for line in burnt if not line.activity.fuel_measured]:
        return to_judge(words.FACTORS_USED(names=_factor_names(typed)), typed[0].place)
    return met()


def own_power(evidence: Evidence) -> Judgement:
    """Judges whether the factory has grounds to claim the own, contracted or green power that it counts."""
    if green := [doubt for doubt in evidence.doubts if GREEN_POWER_UNSOURCED.code in doubt.codes]:
        return not_met(green[0].meaning, GREEN_POWER_UNSOURCED.action, *filter(None, [green[0].finding.place]))
    apart = evidence.apart
    own = [power for power in apart.powers if power.source in OFF_GRID]
    if not own:
        return met(words.ONLY_CERTIFICATES) if apart.powers else NOT_APPLICABLE
    if free := [power.activity for power in own if power.kwh and not power.kgco2e]:
        return not_met(words.POWER_ZERO, words.USE_LIFE_CYCLE, free[0].place("factor_name"))
    contracted = (power.activity for power in own if power.source is PowerSource.CONTRACT)
    if blank := [power for power in contracted if not stated(power.certificate)]:
        said = words.CONTRACT_UNPROVEN(names=some(power.name for power in blank))
        return not_met(said, words.MEND_CONTRACT_UNPROVEN, blank[0].place("certificate", "power_source"))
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
