"""What is left out, against the standard's cut-off rule."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from cfp_xl.calculation.kinds import GOODS, kind_by_name
from cfp_xl.factors.gases import find_gas
from cfp_xl.locale import cutoff as words
from cfp_xl.model.clauses import CutOffRule, Limit, Substance
from cfp_xl.model.conformity import CutOff, Omission
from cfp_xl.model.footprint import Footprint
from cfp_xl.model.names import name_key, plain
from cfp_xl.model.rows import Row
from cfp_xl.model.study import Study
from cfp_xl.model.tables import Role
from cfp_xl.model.terms import Answer, Kind, Stage
from cfp_xl.model.text import Text, percent
from cfp_xl.review.masses import net_mass
from cfp_xl.review.parts import list_parts
from cfp_xl.review.wording import mentioned

ENERGY_KINDS = frozenset((Kind.ELECTRICITY, Kind.HEAT, Kind.FUEL))
_TRANSPORT = ("运输", "transport", "freight")
# Words that hold a metal's character and none of the metal.
_LOOKALIKES = re.compile("合金|金属|五金|[钣板]金|冶金|金刚|金红石|[金银铜]色|水银|银[灰白]|铜版纸")
_SEPARATORS = re.compile(r"[,;、/+\s]+")
_GAPS = (words.NO_ESTIMATE, words.NO_MASS, words.NO_FIGURE, words.NO_MASS_BASE, words.NO_EMISSION_BASE)
_DIGITS = 10  # past which floating point must not decide a limit


@dataclass(frozen=True, slots=True)
class _Entry:
    row: Row
    mass: float | None


def omitted_kind(row: Row) -> Kind | None:
    """What an omitted row is, as far as it says."""
    if row.table.kind:
        return row.table.kind
    stated, named = row.get("category", Kind), kind_by_name(row.name)
    if named is Kind.ELECTRICITY or stated in (None, Kind.OTHER):
        return named or (Kind.TRANSPORT if mentioned(row.name, _TRANSPORT) else stated)
    return stated


def _is_goods(row: Row) -> bool:
    kind = omitted_kind(row)
    return kind in GOODS if kind else row.get("stage", Stage) in (None, Stage.RAW_MATERIALS)


def _is_exempt(entry: _Entry, rule: CutOffRule) -> bool:
    return entry.mass is None and omitted_kind(entry.row) not in GOODS and bool(mentioned(entry.row.name, rule.exempt))


def _holds(row: Row, substance: Substance) -> bool:
    """By 所含物质 or by the whole name, never by part of a name: 金属卡扣 holds no gold."""
    contents = plain(row.text("substances"))
    if plain(row.name).casefold() in substance.spellings or name_key(row.name) in substance.spellings:
        return True
    if mentioned(_LOOKALIKES.sub(" ", contents), substance.spellings):
        return True
    names = (row.name, contents, *_SEPARATORS.split(contents)) if substance.gases else ()
    return any((find_gas(name) or "").startswith(substance.gases) for name in names if name)


def _barred(rows: Sequence[Row], rule: CutOffRule) -> Iterator[Text]:
    for substance in rule.barred:
        if any(_holds(row, substance) for row in rows):
            yield words.BARRED(substance=substance.label)
    if rule.bars_energy and any(omitted_kind(row) in ENERGY_KINDS for row in rows):
        yield words.ENERGY
    if rule.bars_hazardous and any(row.get("hazardous", Answer) is Answer.YES for row in rows):
        yield words.HAZARDOUS


def _sum(values: Iterable[float | None]) -> float | None:
    """None unless every value is known."""
    total = 0.0
    for value in values:
        if value is None:
            return None
        total += value
    return total


def _share(value: float | None, base: float | None) -> float | None:
    if value == 0:
        return 0.0
    return value / base if value is not None and base and base > 0 else None


def _over(message: Text, share: float, limit: float, included: bool = True) -> Iterator[Text]:
    rounded = round(share, _DIGITS)
    if rounded > limit or (rounded == limit and not included):
        yield message(share=percent(share), limit=(words.AT_MOST if included else words.UNDER)(limit=percent(limit)))


@dataclass(frozen=True, slots=True)
class _Scales:
    """A rule, with what its shares are of."""

    rule: CutOffRule
    emissions: float
    mass: float | None

    def weigh(self, entries: list[_Entry]) -> Omission:
        rows = [entry.row for entry in entries]
        estimate, mass = _sum(row.number("estimate") for row in rows), _sum(entry.mass for entry in entries)
        exempt = all(_is_exempt(entry, self.rule) for entry in entries)
        breaches = () if exempt else (*_barred(rows, self.rule), *self._each(entries))
        name = rows[0].text("like") or rows[0].name
        shares = _share(estimate, self.emissions), _share(mass, self.mass)
        return Omission(name, rows, estimate, mass, *shares, breaches, exempt)

    def _each(self, entries: list[_Entry]) -> Iterator[Text]:
        rule = self.rule
        estimated = [entry for entry in entries if "estimate" in entry.row]
        if rule.emissions and rule.mass and rule.mass_stands_in:
            yield from self._by_emissions(estimated, rule.emissions)
            if len(estimated) < len(entries):
                rest = [entry for entry in entries if "estimate" not in entry.row]
                whole = entries if all(entry.mass is not None for entry in entries) else rest
                yield from self._by_mass(whole, rule.mass, words.NO_FIGURE)
            return
        if rule.emissions:
            yield from self._by_emissions(entries, rule.emissions)
        if rule.mass:
            yield from self._by_mass(self._weighable(entries), rule.mass, words.NO_MASS)

    def _weighable(self, entries: Iterable[_Entry]) -> list[_Entry]:
        """Beside a limit on emissions, one on mass is for materials and parts alone. T/CNLIC 0178 5.3.2."""
        return [entry for entry in entries if not self.rule.emissions or _is_goods(entry.row)]

    def _by_emissions(self, entries: list[_Entry], limit: Limit) -> Iterator[Text]:
        estimate = _sum(entry.row.number("estimate") for entry in entries)
        if (share := _share(estimate, self.emissions)) is None:
            yield words.NO_ESTIMATE if estimate is None else words.NO_EMISSION_BASE
        else:
            yield from _over(words.EMISSIONS_TOO_LARGE, share, limit.each, limit.each_included)

    def _by_mass(self, entries: list[_Entry], limit: Limit, blank: Text) -> Iterator[Text]:
        mass = _sum(entry.mass for entry in entries)
        if (share := _share(mass, self.mass)) is None:
            yield blank if mass is None else words.NO_MASS_BASE
        else:
            yield from _over(words.MASS_TOO_LARGE, share, limit.each, limit.each_included)

    def together(self, entries: list[_Entry]) -> Iterator[Text]:
        """What is known may break a limit even where some figures are blank."""
        rule = self.rule
        emitted = _share(sum(entry.row.number("estimate") or 0 for entry in entries), self.emissions) or 0.0
        if rule.mass_stands_in:
            weighed = [entry for entry in entries if "estimate" not in entry.row]
        else:
            weighed = self._weighable(entries)
        heavy = _share(sum(entry.mass or 0 for entry in weighed), self.mass) or 0.0
        if rule.emissions and rule.mass_stands_in and heavy:
            yield from _over(words.ALL_TOO_LARGE, emitted + heavy, rule.emissions.total)
            return
        if rule.emissions:
            yield from _over(words.ALL_EMISSIONS_TOO_LARGE, emitted, rule.emissions.total)
        if rule.mass:
            yield from _over(words.ALL_MASS_TOO_LARGE, heavy, rule.mass.total)


def check_cutoff(study: Study, footprint: Footprint) -> CutOff:
    """An item that lacks the figure which the rule needs does not conform: nothing shows that it does."""
    standard, rule, parts = study.standard, study.standard.cutoff, list_parts(study)
    entries = [_Entry(part.row, part.mass) for part in parts if part.dropped]
    entries += [_Entry(row, row.number("row_mass")) for row in study.rows(Role.OMITTED)]
    limited = [entry for entry in entries if not _is_exempt(entry, rule)]
    counted = sum(value for stage, value in footprint.stages.items() if stage in standard.gate or not rule.against_gate)
    listed = sum(part.mass or 0 for part in parts if not part.depth) if rule.against_parts else 0
    estimates = [entry.row.number("estimate") for entry in limited]
    scales = _Scales(rule, counted + sum(filter(None, estimates)), listed or net_mass(study))
    groups: dict[str, list[_Entry]] = {}
    for entry in entries:
        groups.setdefault(name_key(entry.row.text("like") or entry.row.name), []).append(entry)
    omissions = [scales.weigh(group) for group in groups.values()]
    breaches = tuple(scales.together(limited))
    masses = [entry.mass for entry in limited if entry.mass is not None or _is_goods(entry.row)]
    estimate, mass = _sum(estimates), _sum(masses) if masses or not limited else None
    return CutOff(
        conforms=not breaches and not any(omission.breaches for omission in omissions),
        rule=words.RULE(clause=standard.clause(rule.clause), wording=rule.wording),
        count=len(entries),
        emission_share=_share(estimate, scales.emissions),
        mass_share=_share(mass, scales.mass),
        omissions=omissions,
        breaches=breaches,
        estimate=estimate,
        mass=mass,
        has_gaps=any(breach in _GAPS for omission in omissions for breach in omission.breaches),
        emission_base=scales.emissions,
        mass_base=scales.mass,
        parts=parts,
    )
