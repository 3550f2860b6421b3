"""From a JSON file to the footprints in it, as yet unchecked."""

import json
import re
from contextlib import suppress
from pathlib import Path
from typing import TypeAlias

from cfp_xl.locale.findings import exchange as problems
from cfp_xl.locale.findings.files import FILE_UNREADABLE
from cfp_xl.model.findings import Refusal
from cfp_xl.reading.files.limits import MB

MOST_BYTES = 20 * MB

# A JSON object. Its numbers are kept as the text that they were written in, as PACT 3 has them anyway.
Record: TypeAlias = dict[str, object]

# A key that only PACT has, by which a file is known even where it cannot be parsed.
_PACT_KEY = re.compile(r'"(?:pcf"\s*:\s*\{|productNameCompany"\s*:\s*"|(?:productIds|companyIds)"\s*:\s*\[\s*"urn:)')
# The envelopes of PACT's API, of its events, and of other tools' exports.
_ENVELOPES = ("data", "footprints", "pfs")


def load_document(path: Path) -> list[Record] | None:
    """Its footprints, or None for any other file. Raises Refusal for one that cannot be read."""
    try:
        if not path.is_file():
            return None
        with path.open("rb") as file:
            content = file.read(MOST_BYTES + 1)
    except OSError as fault:
        raise Refusal(FILE_UNREADABLE.at(file=path, reason=fault.strerror or fault)) from fault
    text = _decode(content)
    if not text.lstrip().startswith(("{", "[")) or not _PACT_KEY.search(text):
        return None
    too_large = Refusal(problems.PACT_TOO_LARGE.at(megabytes=MOST_BYTES // MB))
    if len(content) > MOST_BYTES:
        raise too_large
    try:
        parsed = json.loads(text, parse_int=str, parse_float=str, parse_constant=str, object_pairs_hook=_record)
        footprints = _unwrap(parsed)
    except json.JSONDecodeError as fault:
        raise Refusal(problems.PACT_DAMAGED.at(line=fault.lineno)) from fault
    except RecursionError as fault:
        raise too_large from fault
    return footprints or None


def _decode(content: bytes) -> str:
    """JSON is Unicode, but Notepad on a Chinese Windows may have saved it as GBK."""
    encoding = json.detect_encoding(content)
    for attempt in (encoding, "gb18030"):
        with suppress(UnicodeDecodeError):
            return content.decode(attempt)
    return content.decode(encoding, "replace")


def _record(pairs: list[tuple[str, object]]) -> Record:
    """`null` is absent. Where a key has two different values, they stay a pair, which passes for no figure."""
    record: Record = {}
    for key, value in pairs:
        if value is not None and record.setdefault(key, value) != value:
            record[key] = (record[key], value)
    return record


def _unwrap(value: object) -> list[Record]:
    if isinstance(value, list):
        return [footprint for entry in value for footprint in _unwrap(entry)]
    if not isinstance(value, dict):
        return []
    if len(value.keys() & {"pcf", "specVersion", "productIds"}) > 1:
        return [value]
    return [footprint for key in _ENVELOPES for footprint in _unwrap(value.get(key))]
