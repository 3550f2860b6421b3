"""What a study must have on record."""

from cfp_xl.locale import conformity as words
from cfp_xl.model.clauses import Fields
from cfp_xl.model.footprint import round_half_up
from cfp_xl.model.text import join
from cfp_xl.review.evidence import Evidence
from cfp_xl.review.judgement import Judgement, met, not_applicable, not_met, to_judge
from cfp_xl.review.wording import some


def fields(check: Fields, evidence: Evidence) -> Judgement:
    info = evidence.info
    choices = [(entry,) if isinstance(entry, str) else entry for entry in check.keys]
    filled = [next((key for key in keys if key in info.values), None) for keys in choices]
    if blank := [keys for keys, key in zip(choices, filled, strict=True) if key is None]:
        labels = [join(map(info.label, keys), words.SLASH) for keys in blank]
        judgement = not_met(words.BLANK(labels=join(labels)), words.FILL_IN, evidence.field(blank[0][0]))
        judgement.blanks = labels
        return judgement
    keys = [key for key in filled if key]
    said, place = words.FILLED(labels=join(map(info.label, keys))), evidence.field(keys[0])
    return to_judge(said, check.question, place) if check.question else met(said, place)


def form_heads(evidence: Evidence) -> Judgement:
    forms = evidence.study.forms
    if not forms:
        return not_applicable(words.NO_FORMS)
    if blank := [form for form in forms if "author" not in form.head or "date" not in form.head]:
        names = some(form.name for form in blank)
        return not_met(words.FORMS_UNSIGNED(names=names), words.SIGN_FORMS, blank[0].head.place("author", "date"))
    return met(words.FORMS_SIGNED)


def dqr(evidence: Evidence) -> Judgement:
    rating = evidence.footprint.dqr
    if not any(item.top for item in evidence.footprint.items):
        return not_applicable(words.NO_EMISSIONS)
    if rating.provisional:
        return not_met(words.DQR_PROVISIONAL, words.SCORE)
    return met(words.DQR_IS(score=f"{round_half_up(rating.score):.2f}", grade=rating.grade.label))
