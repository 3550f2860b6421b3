"""A user's text as part of a file's name."""

import re
from collections.abc import Iterator
from itertools import count

# What some system forbids, what a mail header would have to quote, and what could reorder a line.
_UNSAFE = re.compile(r'[<>:"/\\|?*%;=\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]')
_DEVICES = re.compile(r"(con|prn|aux|nul|com[0-9]|lpt[0-9])(\.|$)", re.IGNORECASE)


def safe_name(text: str, longest: int = 30) -> str:
    name = _UNSAFE.sub("_", text).strip(". ~$-")[:longest].rstrip(". ")
    return f"_{name}" if _DEVICES.match(name) else name


def numbered(name: str) -> Iterator[str]:
    """`name`, `name (2)`, `name (3)` and so on, among which to find a free one."""
    yield name
    yield from (f"{name} ({copy})" for copy in count(2))


def free_name(wanted: str, taken: set[str]) -> str:
    """Adds it to `taken`, where names that differ only in case are one."""
    name = next(name for name in numbered(wanted) if name.casefold() not in taken)
    taken.add(name.casefold())
    return name
