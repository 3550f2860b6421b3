"""Suppliers' footprints from PACT files of versions 2 and 3."""

from pathlib import Path

from cfp_xl.model.findings import Findings, Refusal
from cfp_xl.model.results.outcome import Listing, ListKind
from cfp_xl.reading.pact.document import load_document
from cfp_xl.reading.pact.footprints import read_offers


def read_pact(path: Path, name: str) -> Listing | None:
    """An offer for each part code of each current footprint. None for a file that is not PACT. Never raises."""
    try:
        footprints = load_document(path)
    except Refusal as refusal:
        return Listing(path, name, ListKind.PACT, [refusal.finding], is_readable=False)
    if footprints is None:
        return None
    findings = Findings()
    offers = read_offers(footprints, name, findings)
    producers = {offer.producer for offer in offers}
    producer, count = producers.pop() if len(producers) == 1 else "", len(footprints)
    return Listing(path, name, ListKind.PACT, list(findings), producer, count, offers)
