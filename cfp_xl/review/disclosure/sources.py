"""Where the factors come from, without the records that would name a material."""

from collections import defaultdict

from cfp_xl.locale import disclosure as words
from cfp_xl.model.inventory.factor import Factor, Origin
from cfp_xl.model.results.footprint import Footprint
from cfp_xl.model.text import Text, Words, say
from cfp_xl.model.workbook.study import Study
from cfp_xl.review.disclosure.own_words import has_chinese

_SHIPPED = (Origin.LIBRARY, Origin.STANDARD)
_FIRST_HAND = (Origin.SUPPLIER, Origin.MEASURED, Origin.GWP)


def rough(share: float) -> float:
    return float(f"{share:.3g}")


def publisher_of(factor: Factor) -> Text:
    """The publisher of a factor, always in the program's own words, since a user's source text may be secret."""
    source = say(factor.source, "en") if factor.origin is Origin.LIBRARY else ""
    known = (name for start, name in words.PUBLISHERS.items() if source.startswith(start))
    return next(known, words.SOURCES[factor.origin])


def grid_source(factor: Factor) -> Words:
    """A published grid factor is cited in full, unless that has a title that a reader of English could not read."""
    publisher = publisher_of(factor)
    if factor.origin not in _SHIPPED:
        return publisher
    english = say(factor.source, "en")
    short = ", ".join(filter(None, (publisher.en, str(factor.year or ""))))
    return Text(say(factor.source, "zh"), short if has_chinese(english) else english)


def by_publisher(footprint: Footprint) -> dict[Words, float]:
    shares: dict[Text, float] = defaultdict(float)
    for factor, share in footprint.inventory.shares_by("factor").items():
        if share:  # A row that is only recorded has no publisher.
            shares[publisher_of(factor)] += share
    return {name: rough(share) for name, share in sorted(shares.items(), key=lambda pair: -pair[1])}


def secondary(study: Study, footprint: Footprint) -> dict[Text, bool]:
    sums = footprint.inventory.sum_by("stage", "factor", measure="absolute")
    used = (factor for (stage, factor), kgco2e in sums.items() if kgco2e and stage in study.standard.gate)
    return {publisher_of(factor): factor.origin in _SHIPPED for factor in used if factor.origin not in _FIRST_HAND}
