"""What is left out, against the standard's cut-off rule."""

from collections.abc import Iterator
from typing import NamedTuple

from cfp_xl.locale import cutoff as words
from cfp_xl.model.inventory.activity import Activity, Status
from cfp_xl.model.mentions import mentioned
from cfp_xl.model.names import name_key
from cfp_xl.model.results.conformity import CutOff, Omission
from cfp_xl.model.results.footprint import Footprint
from cfp_xl.model.terms import GOODS, Stage
from cfp_xl.model.text import Text, Words, percent
from cfp_xl.model.workbook.clauses import CutOffRule, Limit
from cfp_xl.model.workbook.study import Study
from cfp_xl.review.groups import grouped, sum_of
from cfp_xl.review.substances import barred, unanswered

_OF_EMISSIONS = (words.EMISSIONS_TOO_LARGE, words.NO_ESTIMATE, words.NO_EMISSION_BASE)
_OF_MASS = (words.MASS_TOO_LARGE, words.NO_MASS, words.NO_MASS_BASE)
_OF_EITHER = (words.MASS_TOO_LARGE, words.NO_FIGURE, words.NO_MASS_BASE)
_OF_UNDERSTATED = (words.UNDERSTATED_AND_HEAVY, words.UNDERSTATED, words.UNDERSTATED)
_GAPS = (words.NO_ESTIMATE, words.NO_MASS, words.NO_FIGURE, words.NO_MASS_BASE, words.NO_EMISSION_BASE)
_BY_MASS = Limit()  # GB/T 46041 4.4.2.4, note 2
# kgCO2e for each kg. Concrete, the least of what goes into an appliance, is about this; metals and plastics are over 1.
_LEAST_INTENSITY = 0.1
_DIGITS = 10  # past which floating point must not decide a limit


class _Entry(NamedTuple):
    """Something left out. A dropped part's mass is that of the whole part, over all its suppliers."""

    activity: Activity
    mass: float | None
    estimate: float | None

    @property
    def is_goods(self) -> bool:
        return self.activity.kind in GOODS if self.activity.kind else self.activity.stage in (None, Stage.RAW_MATERIALS)

    @property
    def is_understated(self) -> bool:
        """Whether its estimate is less than any goods of its mass would give. With no mass, only 0 is."""
        if self.estimate is None or not self.is_goods:
            return False
        return self.estimate == 0 if self.mass is None else self.estimate < _LEAST_INTENSITY * self.mass

    def is_exempt(self, rule: CutOffRule) -> bool:
        is_a_thing = self.mass is not None or self.activity.kind in GOODS
        return not is_a_thing and bool(mentioned(self.activity.name, rule.exempt))


def _share(value: float | None, base: float | None) -> float | None:
    if value == 0:
        return 0.0
    return value / base if value is not None and base and base > 0 else None


def _over(message: Text, share: float, limit: float, included: bool = True) -> Iterator[Text]:
    rounded = round(share, _DIGITS)
    if rounded > limit or (rounded == limit and not included):
        yield message(share=percent(share), limit=(words.AT_MOST if included else words.UNDER)(limit=percent(limit)))


def _against(value: float | None, base: float | None, limit: Limit, sayings: tuple[Text, Text, Text]) -> Iterator[Text]:
    too_large, blank, no_base = sayings
    if (share := _share(value, base)) is None:
        yield blank if value is None else no_base
    else:
        yield from _over(too_large, share, limit.each, limit.each_included)


class _Scales(NamedTuple):
    """A cut-off rule, with the emissions and the mass against which omitted items are weighed."""

    rule: CutOffRule
    emissions: float
    mass: float | None

    def weigh(self, entries: list[_Entry], edition: str) -> Omission:
        first = entries[0].activity
        omission = self._sized(first.like or first.name, entries, sum_of(entry.mass for entry in entries))
        if all(entry.is_exempt(self.rule) for entry in entries):
            return omission._replace(exempt=True)
        queries = [query for entry in entries if entry.is_goods for query in unanswered(entry.activity, self.rule)]
        if masses := self._understated(entries):
            queries += _against(sum_of(masses), self.mass, _BY_MASS, _OF_UNDERSTATED)
        breaches = (*barred(omission.activities, self.rule, edition), *self._each(entries))
        return omission._replace(breaches=breaches, queries=tuple(dict.fromkeys(queries)))

    def total(self, entries: list[_Entry]) -> Omission:
        masses = [entry.mass for entry in entries if entry.mass is not None or entry.is_goods]
        omission = self._sized(words.TOTAL, entries, sum_of(masses) if masses or not entries else None)
        share = _share(sum(filter(None, self._understated(entries))), self.mass) or 0.0
        queries = _over(words.UNDERSTATED_AND_HEAVY, share, _BY_MASS.total)
        return omission._replace(breaches=tuple(self._together(entries)), queries=tuple(queries))

    def _sized(self, name: Words, entries: list[_Entry], mass: float | None) -> Omission:
        items, estimate = [entry.activity for entry in entries], sum_of(entry.estimate for entry in entries)
        return Omission(name, items, estimate, mass, _share(estimate, self.emissions), _share(mass, self.mass))

    def _understated(self, entries: list[_Entry]) -> list[float | None]:
        """The masses of those whose estimate is too small to believe. It is as good as none, so they go by mass."""
        return [entry.mass for entry in entries if self.rule.emissions and entry.is_understated]

    def _by_mass(self, entries: list[_Entry]) -> list[_Entry]:
        """Beside a limit on emissions, that on mass is for materials and parts alone. T/CNLIC 0178 5.3.2."""
        if self.rule.mass_stands_in:
            return [entry for entry in entries if entry.estimate is None]
        return [entry for entry in entries if not self.rule.emissions or entry.is_goods]

    def _each(self, entries: list[_Entry]) -> Iterator[Text]:
        rule, weighed = self.rule, self._by_mass(entries)
        if rule.emissions:
            estimates = (entry.estimate for entry in entries if entry.estimate is not None or not rule.mass_stands_in)
            yield from _against(sum_of(estimates), self.emissions, rule.emissions, _OF_EMISSIONS)
        if rule.mass_stands_in and weighed and all(entry.mass is not None for entry in entries):
            weighed = entries  # Like parts are one item.
        if rule.mass:
            sayings = _OF_EITHER if rule.mass_stands_in else _OF_MASS
            yield from _against(sum_of(entry.mass for entry in weighed), self.mass, rule.mass, sayings)

    def _together(self, entries: list[_Entry]) -> Iterator[Text]:
        """The limits that all omitted items break together. A blank counts as 0, since the rest may break one alone."""
        rule = self.rule
        emitted = _share(sum(entry.estimate or 0 for entry in entries), self.emissions) or 0.0
        heavy = _share(sum(entry.mass or 0 for entry in self._by_mass(entries)), self.mass) or 0.0
        if rule.emissions and rule.mass_stands_in and heavy:
            yield from _over(words.EITHER_TOO_LARGE, emitted + heavy, rule.emissions.total)
            return
        if rule.emissions:
            yield from _over(words.EMISSIONS_TOO_LARGE, emitted, rule.emissions.total)
        if rule.mass:
            yield from _over(words.MASS_TOO_LARGE, heavy, rule.mass.total)


def check_cutoff(study: Study, footprint: Footprint) -> CutOff:
    """Weighs the omitted items against the standard's rule, by group and all together.

    An item that lacks the figure which the rule needs does not conform, since nothing shows that it does. One may also
    keep to every limit on paper alone, with an estimate of 0 or with nothing said of what a copper wire contains. The
    rule's own verdict then stands, but conformity is not claimed.
    """
    standard, rule, inventory = study.standard, study.standard.cutoff, footprint.inventory
    omitted = [(part.activity, part.mass) for part in inventory.parts if part.dropped]
    omitted += [(item, item.mass) for item in inventory.activities if item.status is Status.CUT_OFF]
    entries = [_Entry(item, mass, item.estimate) for item, mass in omitted]
    limited = [entry for entry in entries if not entry.is_exempt(rule)]
    counted = sum(value for stage, value in footprint.stages.items() if stage in standard.gate or not rule.against_gate)
    listed = sum(part.mass or 0 for part in inventory.parts if not part.depth) if rule.against_parts else 0
    scales = _Scales(rule, counted + sum(entry.estimate or 0 for entry in limited), listed or inventory.balance.net)
    groups = grouped(entries, lambda entry: name_key(entry.activity.like or entry.activity.name))
    omissions = [scales.weigh(group, footprint.library_edition) for group in groups.values()]
    has_gaps = any(breach in _GAPS for omission in omissions for breach in omission.breaches)
    wording = words.RULE(clause=standard.clause(rule.clause), wording=rule.wording)
    return CutOff(wording, omissions, scales.total(limited), has_gaps, scales.emissions, scales.mass, inventory.parts)
