"""The client's PACT 3 file. It is written from a Disclosure alone, and so cannot reach a secret."""

import json
import uuid
from datetime import date, timedelta
from decimal import Decimal
from typing import Any

from cfp_xl.locale import estimates
from cfp_xl.locale import exchange as words
from cfp_xl.locale.client import CLAUSES
from cfp_xl.model.inventory.gate import Gate
from cfp_xl.model.results.disclosure import Disclosure, share_text
from cfp_xl.model.text import Lang, Text, join, say
from cfp_xl.model.workbook.pact import in_pact_units, latest_validity
from cfp_xl.model.workbook.rows import Period
from cfp_xl.writing.client import statements
from cfp_xl.writing.client.statements import one_line
from cfp_xl.writing.pact import identifiers

SPEC_VERSION = "3.0.3"
_CO2_PER_CARBON = 44 / 12
_DAY = timedelta(1)
_NAMESPACE = uuid.UUID("c3b1f6de-58a4-4f7b-8d0c-2e9a41b7a6f3")


def _serialised(footprint: dict[str, Any]) -> bytes:
    """In the envelope of PACT's API, which upload forms want. The id is a digest, as any change needs a new one."""
    identified = {"id": str(uuid.uuid5(_NAMESPACE, json.dumps(footprint))), **footprint}
    return (json.dumps({"data": [identified]}, ensure_ascii=False, indent=2) + "\n").encode("utf-8")


def is_untouched_pact(content: bytes) -> bool:
    """An edit no longer fits the id. Raises for what is no such file at all."""
    (footprint,) = json.loads(content)["data"]
    del footprint["id"]
    return _serialised(footprint) == content


def _decimal(value: float) -> str:
    """PACT's numbers are strings with no exponent. Fifteen digits drop only floating point's noise."""
    return f"{Decimal(f'{value + 0.0:.15g}'):f}"


def _instant(day: date) -> str:
    return f"{day.isoformat()}T00:00:00Z"


def _stated(fields: dict[str, Any]) -> dict[str, Any]:
    """What is unknown is absent, never null."""
    return {
        key: _decimal(value) if isinstance(value, float) else value
        for key, value in fields.items()
        if value is not None
    }


def pact_file(shown: Disclosure, lang: Lang) -> bytes:
    """Only for a disclosure in which `report_gaps` has found none."""
    gate, period, created, declared = shown.gate, shown.period, shown.report_date, in_pact_units(shown.declared)
    if gate is None or period is None or created is None or declared is None:
        raise ValueError("a PACT file with gaps")
    name = statements.product(shown) if shown.field("product") else shown.field("model")
    return _serialised(
        {
            "specVersion": SPEC_VERSION,
            "created": _instant(created),
            "status": "Active",
            **_validity(created, shown.valid_until, period),
            "companyName": one_line(shown.field("producer"), lang),
            "companyIds": identifiers.company_ids(shown).values,
            "productNameCompany": one_line(name, lang),
            "productDescription": one_line(join(map(shown.field, ("function", "specification")), CLAUSES), lang),
            "productIds": identifiers.product_ids(shown).values,
            "comment": one_line(_comment(shown, gate), lang),
            "pcf": _stated(_scope(shown, period, *declared, lang) | _figures(shown, gate) | _method(shown, gate, lang)),
        }
    )


def _validity(created: date, valid_until: date | None, period: Period) -> dict[str, str]:
    """PACT's validity lies within the three years after the period, and its end is exclusive."""
    first, last = max(created, period.last + _DAY), min(valid_until or date.min, latest_validity(period))
    if last < first:
        return {}
    return {"validityPeriodStart": _instant(first), "validityPeriodEnd": _instant(last + _DAY)}


def _comment(shown: Disclosure, gate: Gate) -> Text:
    return statements.sentences(
        words.NOT_PACT_METHOD(standard=shown.standard.citation),
        statements.assurance(shown).value,
        statements.conformity(shown),
        estimates.STATEMENT(share=share_text(gate.estimated_share)) if gate.estimated_share else "",
        shown.comes_out_low,
        words.RATED(quality=statements.quality(shown).value),
        words.NO_DQI,
        words.NO_UPTAKE if shown.contents.product_carbon is None else "",
        words.NOT_SPLIT,
        statements.software(shown).value,
    )


def _scope(shown: Disclosure, period: Period, amount: float, unit: str, lang: Lang) -> dict[str, Any]:
    stages = join(map(shown.standard.stage_name, shown.standard.gate))
    return {
        "declaredUnitOfMeasurement": unit,
        "declaredUnitAmount": float(amount),
        "productMassPerDeclaredUnit": shown.contents.mass,
        "referencePeriodStart": _instant(period.first),
        "referencePeriodEnd": _instant(period.last + _DAY),
        "geographyCountry": shown.field("country") or None,
        "boundaryProcessesDescription": say(words.BOUNDARY(stages=stages), lang),
    }


def _figures(shown: Disclosure, gate: Gate) -> dict[str, Any]:
    contents = shown.contents
    uptake = None if contents.product_carbon is None else -_CO2_PER_CARBON * contents.product_carbon
    return {
        "pcfExcludingBiogenicUptake": gate.total,
        "pcfIncludingBiogenicUptake": gate.total + (uptake or 0),
        "fossilGhgEmissions": max(gate.fossil - gate.land_use, 0.0),
        "landUseChangeGhgEmissions": min(gate.land_use, gate.fossil) or None,
        "fossilCarbonContent": contents.fossil_carbon,
        "biogenicCarbonContent": contents.product_carbon,
        "biogenicCO2Uptake": uptake,
        "packagingEmissionsIncluded": gate.packaging is not None,
        "packagingGhgEmissions": gate.packaging if gate.packaging and gate.packaging > 0 else None,
        "packagingBiogenicCarbonContent": contents.packaging_carbon,
        "ccsTechnologicalCO2CaptureIncluded": False,
    }


def _method(shown: Disclosure, gate: Gate, lang: Lang) -> dict[str, Any]:
    standard, library = shown.standard, words.LIBRARY_VERSION(edition=shown.library_edition)
    citation, exempted = say(standard.citation, lang), shown.left_out_at_gate
    rule = {"operator": "Other", "otherOperatorName": say(standard.issuer, lang), "ruleNames": [citation]}
    sources = [
        {"name": say(name, lang), "version": say(library if is_shipped else words.NO_VERSION, lang)}
        for name, is_shipped in sorted(shown.secondary_sources.items(), key=lambda source: source[0].en)
    ]
    named = [one_line(name, lang) for name in identifiers.named_standards(shown).values]
    return {
        "ipccCharacterizationFactors": list(gate.gwp_reports),
        "crossSectoralStandards": list(dict.fromkeys(named)) or [citation],
        "productOrSectorSpecificRules": [rule] if standard.issuer else None,
        "exemptedEmissionsPercent": min(exempted or 0.0, 1.0) * 100,
        "exemptedEmissionsDescription": say(statements.left_out(shown).value, lang) if shown.left_out else None,
        "allocationRulesDescription": say(statements.allocation(shown).value, lang),
        "secondaryEmissionFactorSources": sources or None,
        "primaryDataShare": gate.primary_share * 100,
    }
