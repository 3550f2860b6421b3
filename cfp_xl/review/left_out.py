"""All that the total is known to leave out, with its likely size."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from cfp_xl.locale import gaps
from cfp_xl.model.findings import Finding
from cfp_xl.model.results.conformity import LeftOut
from cfp_xl.model.text import Words
from cfp_xl.review.evidence import Evidence


class _Gap(NamedTuple):
    what: Words
    kgco2e: float | None
    may_be_before_gate: bool = True


def _cut_off(evidence: Evidence) -> Iterator[_Gap]:
    """An item with only a mass is taken to be like the rest of the product, kilogram for kilogram."""
    gate, standard = evidence.footprint.gate, evidence.standard
    for omission in (omission for omission in evidence.cutoff.omissions if not omission.exempt):
        by_mass = gate.total * omission.mass_share if gate and omission.mass_share is not None else None
        is_early = any(item.stage in (None, *standard.gate, *standard.merged_stages) for item in omission.activities)
        yield _Gap(gaps.CUT_OFF, by_mass if omission.estimate is None else omission.estimate, is_early)


def _gaps(evidence: Evidence, findings: Iterable[Finding]) -> Iterator[_Gap]:
    yield from _cut_off(evidence)
    if (inbound := evidence.uncarried).goods:
        yield _Gap(gaps.INBOUND, inbound.kgco2e)
    notes = (finding for finding in findings if not finding.doubt)
    # To confirm what was not read is to say that it is no data.
    doubts = (doubt.finding for doubt in evidence.doubts if doubt.is_open or doubt.finding.gap != gaps.UNREAD)
    for finding in (*notes, *doubts):
        if finding.gap:
            yield _Gap(finding.gap, finding.stake, finding.gap not in (gaps.FREIGHT, gaps.USE))
    for line in evidence.footprint.lines:
        answer, is_early = line.factor.answer, line.stage in evidence.standard.gate
        if answer and answer.omitted_share != 0:
            yield _Gap(gaps.SUPPLIERS, answer.omitted(line.kgco2e), is_early)
        if answer and answer.is_unpacked and not line.factor.biogenic:
            yield _Gap(gaps.PACKAGING, None, is_early)


def left_out(evidence: Evidence, findings: Iterable[Finding]) -> tuple[list[LeftOut], float | None, int]:
    """Each kind of gap, be it cut off, harmless, confirmed or in doubt.

    With them come the share from cradle to gate of those whose size is known, and the number of the others there.
    """
    found, total, gate = list(_gaps(evidence, findings)), abs(evidence.footprint.total), evidence.footprint.gate
    entries = []
    for what in dict.fromkeys(gap.what for gap in found):
        sizes = [gap.kgco2e for gap in found if gap.what == what]
        share = sum(filter(None, sizes)) / total if total and None not in sizes else None
        entries.append(LeftOut(what, len(sizes), share))
    early = [gap.kgco2e for gap in found if gap.may_be_before_gate]
    known = sum(filter(None, early), 0.0)
    return entries, known and known / (abs(gate.total) + known) if gate else None, early.count(None)
