"""What the workbook, the report and the mail all say, so that they cannot disagree."""

from collections.abc import Iterator, Sequence

from cfp_xl.locale import client as words
from cfp_xl.locale import estimates
from cfp_xl.model.results.delivery import Card
from cfp_xl.model.results.disclosure import Disclosure, Fact, decimals_for, fixed, share_text
from cfp_xl.model.text import Lang, Text, Words, figure, join, say
from cfp_xl.model.workbook.standard import Standard, Topic
from cfp_xl.model.workbook.tables import Column
from cfp_xl.standards.tables.info import INFO
from cfp_xl.version import VERSION

FIELDS: dict[str, Column] = {field.key: field for field in INFO.fields}
_LEAST_SHOWN = 0.001


def sentences(*parts: Words) -> Text:
    return join((part for part in parts if say(part, "zh")), words.SENTENCES)


def one_line(text: Words, lang: Lang) -> str:
    """For a title or a subject: no line break, and no character that does not print."""
    return " ".join("".join(char if char.isprintable() else " " for char in say(text, lang)).split())


def readable(value: float) -> str:
    """A figure that stands by itself."""
    return figure(value, 4) if decimals_for(value) > 2 else fixed(value)


def stated(shown: Disclosure, *keys: str) -> list[Fact]:
    """Fields of 基本信息."""
    worded = {
        "standard": shown.standard.citation,
        "boundary": shown.boundary_name,
        "declared_unit": shown.declared_words,
    }
    return [Fact(FIELDS[key].heading, worded.get(key) or shown.field(key)) for key in keys]


def product(shown: Disclosure) -> Words:
    name, model = shown.field("product"), shown.field("model")
    return join((name or words.THE_PRODUCT, "" if model in name else model), " ")


def standard_in_full(standard: Standard) -> Fact:
    both = words.STANDARD_IN_FULL(citation=standard.citation, title=standard.title)
    return Fact(FIELDS["standard"].label, standard.title if standard.citation == standard.title else both)


def total_notes(shown: Disclosure) -> Text:
    clause = shown.standard.clause(shown.standard.per_litre_clause or "")
    return sentences(
        words.UNCONFIRMED_FIGURE if shown.open_doubts else "",
        words.SMALL_TOTAL(reported=fixed(shown.reported_total)) if shown.decimals > 2 else "",
        "" if shown.per_litre is None else words.PER_LITRE(value=readable(shown.per_litre), clause=clause),
        estimates.STATEMENT(share=share_text(shown.estimated_share)) if shown.estimated_share else "",
        shown.comes_out_low,
    )


def assurance(shown: Disclosure) -> Fact:
    """GB/T 46041 6.4.3."""
    verifier = shown.field("verifier")
    return Fact(words.ASSURANCE, words.VERIFIED(verifier=verifier) if verifier else words.SELF_DECLARED)


def claim(shown: Disclosure) -> Fact:
    """The conformity in a few words."""
    unclaimed = words.UNCONFIRMED_SHORT if shown.open_doubts else words.OPEN_SHORT
    return Fact(words.CONFORMITY, words.CONFORMS_SHORT if shown.conforms else unclaimed)


def conformity(shown: Disclosure) -> Text:
    return sentences(
        words.UNCONFIRMED if shown.open_doubts else "",
        words.CONFORMS(standard=shown.standard.citation) if shown.conforms else "",
        words.OPEN(standard=shown.standard.citation, clauses=join(shown.broken, words.CLAUSES)) if shown.broken else "",
        words.NOT_FOLLOWED(clauses=join(shown.not_followed, words.CLAUSES)) if shown.not_followed else "",
    )


def validity(shown: Disclosure) -> Fact:
    until = words.VALID(day=shown.valid_until) if shown.valid_until else words.UNDATED
    return Fact(words.VALIDITY, sentences(until, words.VOID_ON_CHANGE))


def quality(shown: Disclosure) -> Fact:
    wording = words.DQR_SHORT_PROVISIONAL if shown.dqr.provisional else words.DQR_SHORT
    return Fact(words.DATA_QUALITY, wording(score=fixed(shown.dqr.score), grade=shown.dqr.grade.label))


def _size(share: float | None) -> Text:
    if share is None:
        return words.SIZE_UNKNOWN
    return words.ABOUT(share=f"{figure(share * 100, 2)}%") if share >= _LEAST_SHOWN else words.NEXT_TO_NOTHING


def left_out(shown: Disclosure) -> Fact:
    """All that is known to be missing from the total, with its likely size."""
    named = [words.WITH_DETAIL(item=each.what, detail=_size(each.share)) for each in shown.left_out]
    if shown.field("limitations"):
        named = [*(named or [words.NONE_FOUND]), words.SEE_LIMITATIONS]
    return Fact(words.LEFT_OUT, join(named or [words.NOTHING_LEFT_OUT], words.CLAUSES))


def commitments(shown: Disclosure) -> Fact:
    each = join((words.BY_YEAR(measure=one.measure, year=one.year) for one in shown.commitments), words.CLAUSES)
    return Fact(words.PROMISED, each.zh and words.COMMITTED(measures=each, share=share_text(shown.committed_share)))


def allocation(shown: Disclosure) -> Fact:
    how = words.ALLOCATED(clause=shown.standard.cite(Topic.ALLOCATION))
    return Fact(words.ALLOCATION, how if shown.allocates else words.NOT_ALLOCATED)


def software(shown: Disclosure) -> Fact:
    return Fact(words.TOOL, words.TOOL_USED(version=VERSION, edition=shown.library_edition))


def said_once(cards: Sequence[Card]) -> Iterator[Fact]:
    """Each fact of a client's models: once where it holds for all, and otherwise after those that it holds for."""
    for facts in zip(*(card.facts for card in cards), strict=True):
        titles: dict[Words, list[str]] = {}
        for card, fact in zip(cards, facts, strict=True):
            titles.setdefault(fact.value, []).append(card.title)
        each = (words.LABELLED(label=join(names), value=value) for value, names in titles.items() if value)
        yield facts[0] if len(titles) == 1 else Fact(facts[0].label, join(each, "\n"))
