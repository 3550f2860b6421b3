"""What PACT demands and only the user can give. None of it is ever made up."""

from collections.abc import Iterator

from cfp_xl.locale.findings import exchange as problems
from cfp_xl.locale.gaps import CUT_OFF
from cfp_xl.model.findings import Findings
from cfp_xl.model.results.disclosure import Disclosure
from cfp_xl.model.text import Text, join
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.pact import in_pact_units
from cfp_xl.model.workbook.rows import Row
from cfp_xl.standards.tables.shared import ESTIMATE
from cfp_xl.writing.client.statements import FIELDS
from cfp_xl.writing.pact import identifiers

_Gap = tuple[Key | None, Text]  # the field of 基本信息 to go to, and what to do


def report_gaps(shown: Disclosure, info: Row, findings: Findings) -> bool:
    """Reports them all at once, at their cells of `info`, and returns whether any keeps the file from being written."""

    def place_of(key: Key | None) -> Place | None:
        return info.place(key) if key and info.has_column(key) else None

    gaps = [*_blanks(shown), *_identifiers(shown), *_figures(shown), *_carbon(shown)]
    for key, reason in gaps:
        findings.add(problems.PACT_NOT_WRITTEN, place_of(key), reason=reason)
    if not shown.field("country"):
        findings.add(problems.PACT_NO_COUNTRY, place_of("country"))
    if claimed := identifiers.named_standards(shown).refused:
        findings.add(problems.PACT_METHOD_NOT_CLAIMED, place_of("other_standards"), value=join(claimed))
    return bool(gaps)


def _blanks(shown: Disclosure) -> Iterator[_Gap]:
    given: dict[Key, object] = {
        "producer": shown.field("producer"),
        "product": shown.field("product") or shown.field("model"),
        "period": shown.period,
        "net_mass": shown.contents.mass,
        "report_date": shown.report_date,
        "company_id": any(identifiers.company_ids(shown)),
        "product_id": any(identifiers.product_ids(shown)),
        "fossil_carbon": shown.contents.fossil_carbon is not None,
    }
    for key, value in given.items():
        if not value:
            yield key, problems.FILL_IN(label=FIELDS[key].heading, hint=FIELDS[key].hint)


def _identifiers(shown: Disclosure) -> Iterator[_Gap]:
    if refused := identifiers.company_ids(shown).refused:
        yield "company_id", problems.NOT_AN_ID(label=FIELDS["company_id"].label, value=join(refused))
    if refused := identifiers.product_ids(shown).refused:
        yield "product_id", problems.NOT_A_URN(label=FIELDS["product_id"].label, value=join(refused))


def _figures(shown: Disclosure) -> Iterator[_Gap]:
    if in_pact_units(shown.declared) is None:
        yield "declared_unit", problems.UNIT_NOT_IN_PACT(unit=shown.declared.unit.symbol)
    if shown.gate is None:
        yield "boundary", problems.NO_GATE(stages=join(map(shown.standard.stage_name, shown.standard.gate)))
    elif min(shown.gate.total, shown.gate.fossil) < 0:
        yield None, problems.BELOW_ZERO
    elif shown.unsized_at_gate and (CUT_OFF, None) in ((each.what, each.share) for each in shown.left_out):
        yield None, problems.NO_CUT_OFF_ESTIMATE(label=ESTIMATE.heading)


def _carbon(shown: Disclosure) -> Iterator[_Gap]:
    """A figure in grams, or one in CO2, would pass every schema."""
    contents = shown.contents
    limits: tuple[tuple[Key, float | None, Text, float | None], ...] = (
        ("fossil_carbon", contents.fossil_carbon, problems.THE_MASS, contents.mass),
        ("packaging_carbon", contents.packaging_carbon, FIELDS["biogenic_carbon"].label, contents.biogenic_carbon),
        ("biogenic_carbon", contents.product_carbon, problems.THE_MASS, contents.mass),
    )
    for key, value, other, most in limits:
        if value is not None and most is not None and value > most:
            yield key, problems.CARBON_OVER(label=FIELDS[key].label, value=value, other=other, most=most)
