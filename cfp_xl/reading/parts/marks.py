"""What each row says of itself: that it is disabled, not fitted, an output or a phantom, and what its amount is for."""

import re
from collections import defaultdict
from collections.abc import Sequence

from cfp_xl.locale import bills as words
from cfp_xl.locale.findings import bills as problems
from cfp_xl.locale.findings.parts import WORD_UNSURE
from cfp_xl.locale.findings.reading import quote
from cfp_xl.model.findings import Findings
from cfp_xl.model.names import name_key, plain
from cfp_xl.model.terms import Answer, Sourcing
from cfp_xl.model.text import percent
from cfp_xl.model.workbook.keys import Key, TextKey
from cfp_xl.model.workbook.rows import Omission, Row
from cfp_xl.reading.parts.alternates import mark_alternates
from cfp_xl.reading.parts.batches import count_as_one
from cfp_xl.reading.parts.dates import read_dates
from cfp_xl.reading.parts.vocabulary import Mark, asides, base_in, says, stated

_KNOWN_WORDS: tuple[Mark, ...] = ("usual", "yes", "fitted", "phantom", "alternate", "no", "blank", "made", "bought")
_KINDS: tuple[TextKey, ...] = ("state", "line_type")
_FLAGS: tuple[TextKey, ...] = ("fitted", "not_fitted", "disabled", "by_product", "phantom", "alternate")
_SAYING = frozenset((*_KINDS, *_FLAGS, "remark", "category", "source", "sourcing", "yield_rate"))


def qualify(row: Row, heading: str) -> None:
    """Applies what the heading of a row's amount says: 累计用量, 千台用量, 用量(含损耗)."""
    if says("cumulative", heading):
        row.values["cumulative"] = Answer.YES
    if (amount := row.number("amount")) is None:
        return
    if (base := base_in(heading)) != 1:
        row.working = words.OVER_BASE(quantity=amount, base=base)
        row.values["amount"] = amount = amount / base
    if says("gross", heading):
        row.values.pop("yield_rate", None)
        if (scrap := row.number("scrap")) and scrap > 0:
            row.working = words.LESS_SCRAP(quantity=amount, rate=percent(scrap))
            row.values["amount"] = amount / (1 + scrap)


def mark(rows: Sequence[Row], findings: Findings) -> None:
    """Gives one list's rows their omissions, dates and parents, before their values are validated."""
    read_dates(rows, findings)
    if rows and "parent" in rows[0].columns:  # A subheading has told each row its own.
        _fill_down(rows, "parent")
    named = [name_key(row.text("applies")) for row in rows if "applies" in row.values]
    if len(set(named)) == len(named) < len(rows) / 2 and not any(says("everyone", name) for name in named):
        _fill_down(rows, "applies")  # Each model is named once, above its rows.
    for row in rows:
        if not _SAYING.isdisjoint(row.values) or row.values.get("amount", 0) < 0:
            _read_marks(row)
        if row.omission and (amount := row.number("amount")):
            row.values["amount"] = abs(amount)
    mark_alternates(rows, findings)
    counted = [row for row in rows if not row.omission]
    _report_words(counted, findings)
    for row in counted:
        _report_remarks(row, findings)


def _read_marks(row: Row) -> None:
    if stated(row, "phantom", "line_type") or stated(row, "yes", "phantom"):
        row.values["sourcing"] = Sourcing.PHANTOM
    if sourcing := Sourcing.find(row.text("source")):  # 来源 heads the evidence, or in an ERP 自制 and 外购.
        row.values.setdefault("sourcing", sourcing)
    if row.values.get("sourcing") is Sourcing.PHANTOM and not row.number("amount"):
        count_as_one(row)
    row.omission = row.omission or _omission(row)
    if (made := row.number("yield_rate")) and 0 < made < 1:
        row.values["scrap"] = (1 + (row.number("scrap") or 0.0)) / made - 1
        row.elsewhere.setdefault("scrap", row.place("yield_rate"))


def _fill_down(rows: Sequence[Row], key: TextKey) -> None:
    """Programs write a parent only beside its first part. Where the first row has none, a blank is the product."""
    for above, row in zip(rows, rows[1:] if rows and key in rows[0] else (), strict=False):
        if key not in row and key in above.values:
            row.values[key], row.elsewhere[key] = above.values[key], above.place(key)


def _omission(row: Row) -> Omission | None:
    is_off = stated(row, "yes", "disabled") or stated(row, "no", "state")
    if is_off or stated(row, "disabled", "state", "fitted", "remark"):
        return Omission.DISABLED
    is_waste = row.values.get("amount", 0) < 0 and any(says("waste", text) for text in (row.name, row.text("remark")))
    if is_waste or stated(row, "output", "line_type", "remark", "category") or stated(row, "yes", "by_product"):
        return Omission.OUTPUT
    is_absent = stated(row, "not_fitted", "fitted", "not_fitted", "state", "line_type", "remark")
    return Omission.NOT_FITTED if is_absent or stated(row, "no", "fitted") or stated(row, "yes", "not_fitted") else None


def _casts_doubt(text: str) -> bool:
    """Whether a remark, a subheading or the like may mean that a part does not count, or not in full."""
    return says("withdrawn", text) or says("conditional", text)


def add_remark(row: Row, text: str) -> None:
    """A subheading, a sheet's name or a cell that is not used speaks of a row as its own remark would."""
    if _casts_doubt(text):
        row.values["remark"] = "; ".join(filter(None, (row.text("remark"), text)))


def ask_about(row: Row, key: Key, text: str, findings: Findings) -> None:
    findings.add(WORD_UNSURE, row.place(key), (key, text), label=row.label(key), text=quote(text))


def _report_words(rows: Sequence[Row], findings: Findings) -> None:
    """A word that is not understood, where a column decides what counts. Most rows' state or type is the usual one."""
    present = set().union(*(row.values for row in rows))
    for key in (key for key in (*_KINDS, *_FLAGS) if key in present):
        said = defaultdict(list)
        for row in (row for row in rows if key in row.values):
            for word in re.split(r";\s*", row.text(key)):
                said[word].append(row)
        for word, saying in said.items():
            is_usual = len(saying) > (len(rows) / 2 if key in _KINDS else len(rows) - 1)
            is_code = key == "alternate" and len(word) > 3  # of the part's own alternate
            if not (is_usual or is_code or any(says(each, word) for each in _KNOWN_WORDS)):
                for row in saying:
                    ask_about(row, key, word, findings)


def _report_remarks(row: Row, findings: Findings) -> None:
    if (remark := row.text("remark")) and says("mentions_not_fitted", plain(remark)):
        findings.add(problems.PARTLY_FITTED, row.place(), name=quote(row.name), text=quote(remark))
    elif remark and any(map(_casts_doubt, remark.split("; "))):
        ask_about(row, "remark", remark, findings)
    for key in ("name", "spec"):
        if says("withdrawn", text := row.text(key)) or any(map(_casts_doubt, asides(text))):
            ask_about(row, key, text, findings)
