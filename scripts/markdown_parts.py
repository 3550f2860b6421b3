"""The little Markdown that the generated pages need."""

import re
from collections.abc import Iterable, Sequence

GENERATED = "<!-- Written by scripts/regenerate.py. Edit the code that it reads, then run it. -->"


def escaped(text: str) -> str:
    return re.sub(r"([|*<\\~$])", r"\\\1", text).replace("\n", " ")


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """The cells are Markdown already."""
    return "\n".join(f"| {' | '.join(row)} |" for row in (header, ["---"] * len(header), *rows))


def page(*blocks: str) -> str:
    return "\n\n".join((GENERATED, *(block.strip() for block in blocks if block))) + "\n"
