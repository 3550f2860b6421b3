"""What a study must have on record."""

from cfp_xl.locale import conformity as words
from cfp_xl.model.placeholders import is_stated
from cfp_xl.model.results.footprint import Item, round_half_up
from cfp_xl.model.text import join, some
from cfp_xl.model.workbook.clauses import Fields
from cfp_xl.model.workbook.keys import INDICATORS, OPTIONAL_INDICATORS
from cfp_xl.review.conformity.judgement import NOT_APPLICABLE, Judgement, met, not_met, to_judge
from cfp_xl.review.evidence import Evidence

_REQUIRED = tuple(key for key in INDICATORS if key not in OPTIONAL_INDICATORS)


def fields(check: Fields, evidence: Evidence) -> Judgement:
    info = evidence.info
    choices = [(entry,) if isinstance(entry, str) else entry for entry in check.keys]
    filled = [next((key for key in keys if is_stated(info, key)), None) for keys in choices]
    if blank := [keys for keys, key in zip(choices, filled, strict=True) if key is None]:
        labels = [join(map(info.label, keys), words.SLASH) for keys in blank]
        return not_met(words.BLANK(labels=join(labels)), words.FILL_IN, evidence.field(blank[0][0]))
    place = evidence.field(next(filter(None, filled)))
    return to_judge("", place, action=check.question) if check.question else met("", place)


def form_heads(evidence: Evidence) -> Judgement:
    forms = evidence.study.forms
    if not forms:
        return NOT_APPLICABLE
    if blank := [form for form in forms if not is_stated(form.head, "author") or not is_stated(form.head, "date")]:
        names = some(form.name for form in blank)
        return not_met(words.FORMS_UNSIGNED(names=names), words.SIGN_FORMS, blank[0].head.place("author", "date"))
    return met()


def dqr(evidence: Evidence) -> Judgement:
    rating = evidence.footprint.dqr
    if not any(item.top for item in evidence.footprint.items):
        return NOT_APPLICABLE
    if rating.provisional:
        return not_met(words.DQR_PROVISIONAL, words.SCORE)
    said = words.DQR_IS(score=f"{round_half_up(rating.score):.2f}", grade=rating.grade.label)
    waived = {item.name: count for item in evidence.footprint.items if item.top and (count := _waived(item))}
    if hollow := [name for name, count in waived.items() if count >= len(_REQUIRED) / 2]:
        return not_met(words.SOME_WAIVED(names=some(hollow)), words.MEND_SCORES_WAIVED)
    return to_judge(join((said, words.SOME_WAIVED(names=some(waived))), " ")) if waived else met(said)


def _waived(item: Item) -> int:
    """How many of the six indicators that annex A always asks for are scored 0, "not applicable"."""
    return sum(key in item.scores and item.scores[key].points == 0 for key in _REQUIRED)


def apart(evidence: Evidence) -> Judgement:
    if evidence.apart.biogenic_assessed:
        return met(words.APART_SHOWN)
    return to_judge(words.BIOGENIC_UNASSESSED, action=words.JUDGE_BIOGENIC)
