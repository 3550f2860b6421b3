"""PACT footprints as offers."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from statistics import fmean
from typing import TypeVar
from urllib.parse import unquote

from cfp_xl.locale.answers import UNPACKED
from cfp_xl.locale.client import UNCONFIRMED
from cfp_xl.locale.findings import exchange as problems
from cfp_xl.locale.findings.suppliers import IS_ZERO
from cfp_xl.model.findings import Findings, Problem
from cfp_xl.model.inventory.supply import Offer, Representativeness
from cfp_xl.model.names import name_key
from cfp_xl.model.text import percent, some
from cfp_xl.model.units import PIECE, Quantity
from cfp_xl.model.workbook.pact import latest_validity
from cfp_xl.reading.pact import values
from cfp_xl.reading.pact.document import Record
from cfp_xl.reading.pact.values import Unusable

T = TypeVar("T")

_SCORES = ("technologicalDQR", "geographicalDQR", "temporalDQR")
_GWPS = ("ipccCharacterizationFactors", "ipccCharacterizationFactorsSources", "characterizationFactors")
_REMOVALS = ("landManagementBiogenicCO2Removals", "technologicalCO2Removals", "ccsTechnologicalCO2Capture")
_BUYERS_ID = re.compile(":buyer-(?:id|assigned):", re.IGNORECASE)
_ROUNDING = 1.01  # fossil emissions may exceed the total by this much
_LEAST_AMOUNT = 1e-9
_EXEMPTED = "exemptedEmissionsPercent"
_BULK = (1, 1000)  # Such an amount is the unit that goods are sold by, and no piece of them.


def read_offers(footprints: Sequence[Record], file: str, findings: Findings) -> list[Offer]:
    current = _current(footprints)
    withdrawn = [entry for number, entry in enumerate(footprints, 1) if number not in current]
    buyers = {name_key(_code(urn)) for entry in current.values() for urn in _ids(entry) if _BUYERS_ID.search(urn)}
    retired: dict[str, list[str]] = defaultdict(list)  # by product; they may stand as current in an earlier file
    for entry in withdrawn:
        for urn in _ids(entry):
            retired[urn].append(values.text(entry.get("id")))
    offers: list[Offer] = []
    for number, entry in current.items():
        # The supplier's own code for one product may happen to be the buyer's code for another.
        ids = [urn for urn in _ids(entry) if _BUYERS_ID.search(urn) or name_key(_code(urn)) not in buyers]
        own = values.text(entry.get("id"))
        earlier = (other for urn in ids for other in retired.get(urn, ()))
        replaces = tuple(sorted({*values.texts(entry.get("precedingPfIds")), *earlier} - {own}))
        offer = _Reader(entry, number, findings).offer(file)
        offer = replace(offer, footprint_id=own, revision=_revision(entry), replaces=replaces)
        offers += [replace(offer, code=code) for code in {name_key(code): code for code in map(_code, ids)}.values()]
    if withdrawn:
        findings.add(problems.PACT_WITHDRAWN, count=len(withdrawn), products=some(map(_title, withdrawn)))
    return offers


def _revision(entry: Record) -> int:
    """Version 2 keeps the id of a corrected footprint, and counts its revisions."""
    stated = values.text(entry.get("version"))
    return int(stated) if stated.isdecimal() else 0


def _current(footprints: Sequence[Record]) -> dict[int, Record]:
    """By their numbers: those that are not deprecated, and that no later footprint in the same file replaces."""
    replaced: set[str] = set()
    latest: dict[str, int] = {}
    for entry in footprints:
        if own := values.text(entry.get("id")):
            replaced.update(other for other in values.texts(entry.get("precedingPfIds")) if other != own)
            latest[own] = max(latest.get(own, 0), _revision(entry))
    return {
        number: entry
        for number, entry in enumerate(footprints, 1)
        if values.text(entry.get("status")).lower() != "deprecated"
        and (own := values.text(entry.get("id"))) not in replaced
        and _revision(entry) >= latest.get(own, 0)
    }


def _ids(entry: Record) -> list[str]:
    return [urn for urn in values.texts(entry.get("productIds")) if _code(urn)]


def _code(urn: str) -> str:
    return values.text(unquote(urn.rpartition(":")[2]))


def _title(entry: Record) -> str:
    return values.text(entry.get("productNameCompany")) or next(map(_code, _ids(entry)), "?")


class _Reader:
    """One footprint. A fault in what the result rests on makes it unusable; any other value is only left out."""

    def __init__(self, entry: Record, number: int, findings: Findings) -> None:
        self._entry, self._pcf = entry, values.record(entry.get("pcf"))
        self._number, self._findings = number, findings
        self._version = values.text(entry.get("specVersion")).partition(".")[0]

    def _by_version(self, second: T, third: T) -> T:
        """What versions 2 and 3 name or limit differently."""
        return second if self._version == "2" else third

    def offer(self, file: str) -> Offer:
        """Still without its part code."""
        producer, name = (values.text(self._entry.get(field)) for field in ("companyName", "productNameCompany"))
        offer = Offer(file, "", producer, Quantity(1.0, PIECE), None, name=name)
        try:
            # The period comes first, so that a faulty footprint of another year stops nobody.
            offer = replace(offer, period=values.period(self._pcf))
            self._check_heading()
            return self._with_details(self._with_figures(offer))
        except Unusable as fault:
            self._report(problems.PACT_FOOTPRINT_FAULTY, reason=fault.args[0])
            return replace(offer, obstacle=fault.args[0])

    def _report(self, problem: Problem, **details: object) -> None:
        self._findings.add(problem, number=self._number, product=_title(self._entry), **details)

    def _check_heading(self) -> None:
        if values.text(self._entry.get("status", "Active")).lower() != "active":
            raise values.unwanted(self._entry, "status", problems.A_STATUS)
        if not _ids(self._entry):
            raise Unusable(problems.NO_PRODUCT_ID)
        if self._version not in ("2", "3"):
            raise values.unwanted(self._entry, "specVersion", problems.A_VERSION)

    def _with_figures(self, offer: Offer) -> Offer:
        """Those of version 2 are for one unit, and those of version 3 for the whole amount."""
        pcf, either = self._pcf, self._by_version
        total = values.number(pcf, either("pCfExcludingBiogenic", "pcfExcludingBiogenicUptake"))
        unit = values.unit(pcf, either("declaredUnit", "declaredUnitOfMeasurement"))
        amounts = either({"unitaryProductAmount": "1"} | pcf, pcf)
        amount = values.number(amounts, either("unitaryProductAmount", "declaredUnitAmount"), _LEAST_AMOUNT)
        if total == 0:
            raise Unusable(IS_ZERO)
        not_fossil = self._not_fossil(total)
        stated = self._optional(pcf, either("dLucGhgEmissions", "landUseChangeGhgEmissions"), values.number)
        land_use = min(stated or 0.0, not_fossil)
        # Uptake never enters a result, but the supplier should hear of a wrong sign.
        self._optional(pcf, either("biogenicCarbonWithdrawal", "biogenicCO2Uptake"), values.number, -math.inf, 0)
        return replace(
            offer,
            per_piece=None if unit is PIECE or amount in _BULK else amount,
            declared=Quantity(either(1.0, amount), unit),
            gate=total,
            biogenic=not_fossil - land_use,
            land_use=land_use,
            mass=self._optional(pcf, "productMassPerDeclaredUnit", values.number) or None,
        )

    def _with_details(self, offer: Offer) -> Offer:
        pcf, either, comment = self._pcf, self._by_version, values.text(self._entry.get("comment"))
        omitted, most = self._share(_EXEMPTED, 99) if _EXEMPTED in pcf else 0.0, either(0.05, 0.03)
        if is_incomplete := omitted is None or omitted > most + 1e-9:
            self._report(problems.PACT_INCOMPLETE, share=values.quoted(pcf[_EXEMPTED]) + "%", most=percent(most))
        is_doubted = UNCONFIRMED.zh in comment or UNCONFIRMED.en in comment
        is_unpacked, scores = pcf.get("packagingEmissionsIncluded") is False, self._scores(either(3, 5))
        reports = {report for field in _GWPS for report in values.texts(pcf.get(field))}
        stated_end = self._optional(self._entry, "validityPeriodEnd", values.last_day)
        check = values.record(pcf.get(either("assurance", "verification")))
        return replace(
            offer,
            open_doubts=is_doubted + is_incomplete,
            doubted_share=omitted / (1 - omitted) if omitted and is_incomplete and not is_doubted else None,
            omitted_share=omitted,
            working=UNPACKED if is_unpacked else "",
            is_unpacked=is_unpacked,
            gwp=" ".join(sorted(report for report in reports if re.fullmatch("AR[0-9]{1,2}", report))),
            primary_share=self._share("primaryDataShare", 100),
            dqr=fmean(scores) if scores else None,
            representativeness=scores,
            valid_until=stated_end or (latest_validity(offer.period) if offer.period else None),
            verifier="" if check.get("assurance") is False else values.text(check.get("providerName")),
        )

    def _optional(self, source: Record, field: str, read: Callable[..., T], *limits: float) -> T | None:
        try:
            return read(source, field, *limits) if field in source else None
        except Unusable as fault:
            self._report(problems.PACT_VALUE_IGNORED, reason=fault.args[0])
            return None

    def _share(self, field: str, most: int) -> float | None:
        stated = self._optional(self._pcf, field, values.number, 0, most)
        return None if stated is None else stated / 100

    def _not_fossil(self, total: float) -> float:
        """The stated parts seldom add up to the total, so they are not asked to."""
        if "fossilGhgEmissions" not in self._pcf:
            self._report(problems.PACT_VALUE_IGNORED, reason=problems.ABSENT(field="fossilGhgEmissions"))
            return 0.0
        fossil = values.number(self._pcf, "fossilGhgEmissions")
        removes = any(self._optional(self._pcf, field, values.number, -math.inf, 0) for field in _REMOVALS)
        # Nothing is made without any fossil emissions, so 0 is a mandatory field that nobody worked out.
        if (fossil == 0 < total) or (fossil > total * _ROUNDING and not removes):
            self._report(problems.PACT_PARTS_DISAGREE, total=total, fossil=fossil)
            return 0.0
        return max(total - fossil, 0.0)

    def _scores(self, worst: int) -> Representativeness | None:
        """Version 2's scale of 1 to 3 is stretched to 1 to 5."""

        def read(pcf: Record, field: str) -> Representativeness:
            stated = (values.number(values.record(pcf[field]), score, 1, worst) for score in _SCORES)
            return Representativeness(*(1 + (score - 1) * 4 / (worst - 1) for score in stated))

        has_scores = any(score in values.record(self._pcf.get("dqi")) for score in _SCORES)
        return self._optional(self._pcf, "dqi", read) if has_scores else None
