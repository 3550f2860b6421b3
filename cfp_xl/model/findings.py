"""A fault is data: a stable code, a place and a message. One run collects them all.

Whatever is filled in, or known to be missing, is used, harmless or asked about:

    error    There is no footprint.
    doubt    The total may be off. It is asked about, unless `review/materiality.py` finds it harmless.
    warning  The total is right, and the user has something else to do, such as closing a file.
    note     Harmless. It is on record for the verifier, and out of the user's sight.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from cfp_xl.model.terms import Term
from cfp_xl.model.text import Text, Words
from cfp_xl.model.workbook.cells import Place


class Severity(Term):
    ERROR = "错误", "Error"  # no footprint
    WARNING = "警告", "Warning"
    NOTE = "提示", "Note"


_RANK = {severity: index for index, severity in enumerate(Severity)}
_DOUBT = Text("存疑", "Doubt")


class Query(NamedTuple):
    """What a finding asks in the list of questions. `Study.reply_to(subject)` has the answer in the next run."""

    subject: Words  # the same in every model and year that one answer serves
    options: tuple[Words, ...] = ()  # for its drop-down
    is_for_a_client: bool = False  # it is no doubt, and yet wants an answer before anything is sent


@dataclass(slots=True)
class Finding:
    severity: Severity
    code: str
    message: Text
    place: Place | None = None  # None for the whole file
    also: list[Place] = field(default_factory=list)  # further cells with the same cause
    doubt: bool = False  # a warning that a figure cannot be right, as against a routine one
    hint: Words = ""  # the part of the message that suggests what was meant
    stake: float | None = None  # kgCO2e by which the total may be off; None where that is unknown
    query: Query | None = None  # A doubt without one asks whether the figure is right.
    times_rows: float | None = None  # gives `stake` once the rows at its places are computed
    gap: Words = ""  # what the total leaves out because of it, in fixed words that a client may read

    @property
    def label(self) -> Text:
        return _DOUBT if self.doubt else self.severity.label

    @property
    def places(self) -> list[Place]:
        return [self.place, *self.also] if self.place else self.also

    @property
    def marks(self) -> frozenset[tuple[str, Place | None]]:
        """Its code at each of its places, by which it is known in another list."""
        return frozenset((self.code, place) for place in (self.place, *self.also))

    @property
    def rank(self) -> tuple[int, bool]:
        """Errors come first, and doubts before routine warnings."""
        return _RANK[self.severity], not self.doubt


@dataclass(frozen=True, slots=True)
class Problem:
    """A kind of finding. Its message gives the cause, then what to do."""

    severity: Severity
    code: str
    message: Text
    doubt: bool = field(default=False, kw_only=True)
    # The total can be off by at most this many times what the rows at its places add to it. None for no such bound.
    times_rows: float | None = field(default=None, kw_only=True)
    gap: Words = field(default="", kw_only=True)

    def at(self, place: Place | None = None, /, **values: Any) -> Finding:
        """`values` fill the message. Among them, `hint`, `stake`, `times_rows` and `query` are the finding's own."""
        stake, query = values.get("stake"), values.get("query")
        hint = given if isinstance(given := values.get("hint"), Text) else ""
        times, message = values.get("times_rows", self.times_rows), self.message(**values)
        return Finding(self.severity, self.code, message, place, [], self.doubt, hint, stake, query, times, self.gap)


def error(code: str, zh: str, en: str) -> Problem:
    return Problem(Severity.ERROR, code, Text(zh, en))


def warning(code: str, zh: str, en: str) -> Problem:
    return Problem(Severity.WARNING, code, Text(zh, en))


def doubt(code: str, zh: str, en: str, *, times_rows: float | None = None, gap: Words = "") -> Problem:
    return Problem(Severity.WARNING, code, Text(zh, en), doubt=True, times_rows=times_rows, gap=gap)


def note(code: str, zh: str, en: str, *, times_rows: float | None = None, gap: Words = "") -> Problem:
    return Problem(Severity.NOTE, code, Text(zh, en), times_rows=times_rows, gap=gap)


class Refusal(Exception):
    """Work on one file cannot go on."""

    def __init__(self, finding: Finding) -> None:
        super().__init__(finding)
        self.finding = finding


def only_at(findings: Iterable[Finding], wanted: Callable[[Place | None], bool]) -> Iterator[Finding]:
    """Copies of the findings that have a `wanted` place, without their other places."""
    for finding in findings:
        if places := list(filter(wanted, (finding.place, *finding.also))):
            yield replace(finding, place=places[0], also=list(filter(None, places[1:])))


class Findings:
    """The findings of one workbook, each cause once."""

    def __init__(self) -> None:
        self._by_cause: dict[tuple[str, Hashable], Finding] = {}
        self._seen: set[tuple[str, Hashable, Place | None]] = set()

    def add(self, problem: Problem, place: Place | None = None, /, cause: Hashable = None, **values: object) -> None:
        """Findings with one code and `cause` become one, which lists the further places and adds up the stakes."""
        self.include(problem.at(place, **values), cause)

    def include(self, finding: Finding, cause: Hashable = None) -> None:
        cause = (finding.place, finding.message) if cause is None else cause
        if (finding.code, cause, finding.place) in self._seen:
            return
        self._seen.add((finding.code, cause, finding.place))
        first = self._by_cause.setdefault((finding.code, cause), finding)
        if first is not finding:
            first.also += [finding.place] if finding.place else []
            first.stake = None if first.stake is None or finding.stake is None else first.stake + finding.stake
            if first.times_rows is not None:
                first.times_rows = None if finding.times_rows is None else max(first.times_rows, finding.times_rows)

    def remove(self, finding: Finding) -> None:
        self._by_cause = {key: other for key, other in self._by_cause.items() if other is not finding}

    def has(self, problem: Problem, cause: Hashable) -> bool:
        return (problem.code, cause) in self._by_cause

    @property
    def failed(self) -> bool:
        return any(finding.severity is Severity.ERROR for finding in self._by_cause.values())

    def __len__(self) -> int:
        return len(self._by_cause)

    def __iter__(self) -> Iterator[Finding]:
        """Errors first, and otherwise in the order found."""
        return iter(sorted(self._by_cause.values(), key=lambda finding: finding.rank))
