"""Whether the user stands by a doubted figure."""

from collections.abc import Sequence

from cfp_xl.model.names import name_key, name_keys
from cfp_xl.model.results.doubts import Confirmation, Doubt
from cfp_xl.model.text import LANGS, say
from cfp_xl.reading.answers.reasons import is_a_reason


def confirmation_of(doubt: Doubt, confirmations: Sequence[Confirmation]) -> tuple[Confirmation | None, bool]:
    """The confirmation that holds for a doubt, if any, and whether there is only one for an earlier figure.

    It has a reason, the doubt's subject or address, and the figure as the doubt shows it or as its cell does.
    """
    place, shown = doubt.finding.place, [say(doubt.figure, lang) for lang in LANGS]
    addresses = {name_key(str(place)), name_key(str(place._replace(file=None)))} if place else set()
    subjects, typed = name_keys(doubt.subject) | addresses, [text.partition(" (")[0] for text in shown]
    figures = {name_key(text) for text in (*shown, *typed, typed[0].partition(" ")[0])}
    about = [one for one in confirmations if name_key(one.subject) in subjects and is_a_reason(one.reason)]
    for one in about:
        if figures.intersection(map(name_key, (one.figure, *one.figure.splitlines()))):  # a line for each model
            return one, False
    return None, bool(about)
