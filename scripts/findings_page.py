"""docs/findings.md: every kind of finding, in both languages."""

import re

from markdown_parts import escaped, page, table

from cfp_xl.locale.findings import all_problems
from cfp_xl.model.findings import Severity

_INTRODUCTION = """
# Findings

`cfp-xl check` and `cfp-xl run` report all of a workbook's findings at once, each with its sheet and cell.
The code is stable, and is the `code` of `--json`. A word in braces stands for a value from the workbook.
"""
_EFFECTS = {
    Severity.ERROR: "The workbook gets no footprint, or the file is not written.",
    Severity.WARNING: "The result stands, but rests on a weighty default, a doubtful figure or a broken requirement.",
    Severity.NOTE: "The result stands.",
}


def _message(text: str) -> str:
    return re.sub(r"\{[^{}]+\}", r"`\g<0>`", escaped(text)).replace("``", "")


def findings_page() -> str:
    blocks = [_INTRODUCTION]
    for severity, effect in _EFFECTS.items():
        problems = [problem for problem in all_problems() if problem.severity is severity]
        # One code may have several wordings, which come in no order of their own.
        rows = sorted((f"`{each.code}`", _message(each.message.zh), _message(each.message.en)) for each in problems)
        blocks += [f"## {severity.label.en}s ({severity.label.zh})", effect, table(("Code", "中文", "English"), rows)]
    return page(*blocks)
