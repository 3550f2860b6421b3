"""Suppliers' answers and the company's factors, as the text that a result stores them in.

A checksum tells a record that someone has typed over.
"""

import hashlib
import json

from cfp_xl.model.inventory.factor import Factor, Origin
from cfp_xl.model.inventory.supply import Material, Offer, Representativeness
from cfp_xl.model.plain import from_plain, short_name, to_plain
from cfp_xl.model.terms import Coverage
from cfp_xl.model.text import Text
from cfp_xl.model.units import Quantity, Unit
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.rows import Period

# Stored results name these classes and their fields, so none may be renamed without a migration.
_KINDS = {
    short_name(kind): kind
    for kind in (Offer, Factor, Material, Representativeness, Period, Place, Quantity, Unit, Text, Coverage, Origin)
}
_DIGITS = 12


def _checksum(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:_DIGITS]


def record_of(value: Offer | Factor) -> str:
    """In ASCII and without spaces, which no spreadsheet program changes."""
    text = json.dumps(to_plain(value, short_name), separators=(",", ":"))
    text = text.replace(" ", "\\u0020").replace("_x", "_\\u0078")
    return "#" + _checksum(text) + text


def from_record(record: str) -> Offer | Factor | None:
    """None for a record that is damaged."""
    checksum, text = record[1 : _DIGITS + 1], record[_DIGITS + 1 :]
    try:
        value = from_plain(json.loads(text), _KINDS) if checksum == _checksum(text) else None
    except (ValueError, LookupError, TypeError, RecursionError):
        return None
    return value if isinstance(value, Offer | Factor) else None
