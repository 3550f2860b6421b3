"""The use stage and its alternatives: whether the model fits the product, and what the model assumes."""

import math
import re

from cfp_xl.calculation.amounts.use_models import assumption_of
from cfp_xl.locale import conformity as words
from cfp_xl.locale.findings import doubts as problems
from cfp_xl.model.mentions import denied, mentioned
from cfp_xl.model.names import plain
from cfp_xl.model.terms import Kind, UseModel
from cfp_xl.model.text import Text, figure, join, some
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.clauses import Data
from cfp_xl.model.workbook.tables import Role
from cfp_xl.review.conformity.judgement import NOT_APPLICABLE, Judgement, breached, met, not_met, to_judge
from cfp_xl.review.evidence import Evidence
from cfp_xl.review.scenarios.required import SCENARIO_STAGES

_STEAM = ("蒸汽", "蒸烤", "蒸箱", "steam")
_CLEANING = re.compile(r"蒸汽自?清[洁洗]|steam[- ]clean", re.IGNORECASE)  # which cooks nothing
_INKJET = ("喷墨", "墨仓", "针式", "击打式", "inkjet", "ink-jet", "dot matrix", "dot-matrix")
_OTHER_PRINTERS = ("激光", "热敏", "热转印", "热升华", "laser", "thermal printer")
# Models that a standard assigns by the kind of product: the words that suggest each, the words that suggest another
# model instead, and that other model.
_MARKS: dict[UseModel, tuple[tuple[str, ...], tuple[str, ...], UseModel]] = {
    UseModel.OVEN: ((), _STEAM, UseModel.STEAM_OVEN),
    UseModel.STEAM_OVEN: (_STEAM, (), UseModel.OVEN),
    UseModel.INKJET: (_INKJET, _OTHER_PRINTERS, UseModel.PRINTER),
    UseModel.PRINTER: (_OTHER_PRINTERS, _INKJET, UseModel.INKJET),
}


def _fits_the_product(model: UseModel, said: Text, place: Place, evidence: Evidence) -> Judgement:
    own_words, other_words, rival = _MARKS[model]
    description = {key: _CLEANING.sub("", text) for key, text in evidence.description.items()}
    described = "\n".join(description.values())
    if mentioned(described, own_words):
        return met(said, place)
    for key, text in description.items():
        if word := mentioned(text, other_words) or denied(text, own_words):
            told = problems.MODEL_UNSUITED(
                label=evidence.info.label(key), word=word, model=model.label, wanted=rival.label
            )
            return breached(told, evidence.field(key), place)
    if not own_words and denied(described, other_words):
        return met(said, place)
    return to_judge(said, place, action=words.JUDGE_MODEL(rival=rival.label))


def use_model(evidence: Evidence) -> Judgement:
    """Judges whether the use model is one that the standard prescribes, and suits the product."""
    energy, use, models = evidence.footprint.use, evidence.study.use, evidence.standard.use_models
    action = words.USE_PRESCRIBED(models=join((model.label for model in models), words.SLASH))
    if energy is None or use is None:
        return not_met(words.NO_MODEL, action if models else words.FILL_PARAMETERS)
    place = use.place(*energy.parameters)
    if models and energy.model not in models:
        return not_met(words.OTHER_MODEL(model=energy.model.label), action, place)
    said = join((words.PRESCRIBED_MODEL(model=energy.model.label, energy=energy.kwh), assumption_of(energy)), " ")
    if energy.model in _MARKS:
        return _fits_the_product(energy.model, said, place, evidence)
    return to_judge(said, place, action=words.JUDGE_CHARGES) if energy.model is UseModel.BATTERY else met(said, place)


def states_only(evidence: Evidence) -> Judgement:
    """Judges as `use_model` does, but add-on energy is a breach.

    Shenzhen's formula (1) has the three power states and, unlike DB11/T 1860 annex D, nothing on top of them.
    """
    energy, use = evidence.footprint.use, evidence.study.use
    if energy and use and (extra := energy.parameters.get("add_on_energy")):
        return not_met(words.ADD_ON_ENERGY(energy=extra), words.MEND_ADD_ON_ENERGY, use.place("add_on_energy"))
    return use_model(evidence)


def own_scenario(evidence: Evidence, *, needs_evidence: bool) -> Judgement:
    """A life or time share other than the standard's is stated; with `needs_evidence`, also supported."""
    energy, use, info = evidence.footprint.use, evidence.study.use, evidence.info
    if energy is None or use is None:
        return NOT_APPLICABLE
    kind, used = evidence.study.product_type, {"years": energy.years, **energy.parameters}
    # With no product type there is no default, so each of these is the user's own.
    asked = dict.fromkeys(key for other in evidence.standard.product_types for key in other.defaults if key in used)
    own = [key for key in asked if not (kind and math.isclose(used[key], kind.defaults.get(key, math.nan)))]
    if kind and not own:
        return met(kind.label)
    places, labels, reason = [use.place(key) for key in own], join(map(use.label, own)), evidence.said("life_evidence")
    life = rf"(?<![0-9.]){re.escape(figure(energy.years))}\s*-?(?:年|a\b|y)"
    if not needs_evidence and (reason or re.search(life, plain(info.text("functional_unit")))):
        return met(words.LIFE_STATED(years=float(energy.years)), *places)
    said = words.OWN_SCENARIO(labels=labels)
    if reason:
        return to_judge(words.EXCUSED(said=said, reason=reason), *places)
    return not_met(said, words.MEND_OWN_SCENARIO, *places)


def consumables(evidence: Evidence) -> Judgement:
    """Judges whether consumables follow T/CESA 1360 formula (A.3), which needs each one's own mass and life."""
    worn = [each for each in evidence.activities if each.wears_out]
    lines = (line for line in evidence.of_part(Data.USE) if line.kind is Kind.CONSUMABLE)
    if typed := [line for line in lines if not line.activity.wears_out and not line.activity.form]:
        return not_met(words.NOT_WORN(names=some(line.item for line in typed)), words.GIVE_LIFE, typed[0].place)
    return met(some(each.name for each in worn), worn[0].place()) if worn else NOT_APPLICABLE


def markets(evidence: Evidence) -> Judgement:
    if evidence.footprint.use is None:
        return NOT_APPLICABLE
    if listed := [each for each in evidence.activities if each.table.role is Role.MARKETS]:
        return met(some(each.name for each in listed), listed[0].place())
    return to_judge(words.NO_MARKETS, action=words.JUDGE_MARKETS)


def scenarios(evidence: Evidence) -> Judgement:
    wanted = [stage for stage in SCENARIO_STAGES if stage in evidence.study.boundary]
    if not wanted:
        return NOT_APPLICABLE
    varied = [each for each in evidence.scenarios if each.varies]
    if absent := [stage for stage in wanted if all(stage not in each.varies for each in varied)]:
        stages = join(map(evidence.standard.stage_name, absent))
        return not_met(words.NO_ALTERNATIVE(stages=stages), words.GIVE_ALTERNATIVE, evidence.field("gross_mass"))
    said = some((each.name for each in varied), most=6)
    return met(said) if all(each.place for each in varied) else to_judge(said, action=words.JUDGE_ALTERNATIVES)
