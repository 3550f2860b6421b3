"""The choices of method: allocation, and the use scenario."""

import math
import re

from cfp_xl.locale import conformity as words
from cfp_xl.locale.factory import BY_OUTPUT_MASS
from cfp_xl.model.mentions import mentioned
from cfp_xl.model.names import plain
from cfp_xl.model.placeholders import stated
from cfp_xl.model.text import Words, figure, join, some
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.clauses import OwnScenario
from cfp_xl.review.evidence import Evidence
from cfp_xl.review.judgement import NOT_APPLICABLE, Judgement, met, not_met, to_judge

_PHYSICAL = (
    *("产量", "数量", "台数", "质量", "重量", "净重", "毛重", "工时", "机时", "时间", "体积", "容积", "面积", "功率"),
    *("count", "output", "mass", "weight", "hour", "time", "volume", "area", "power"),
)
_ECONOMIC = ("价", "产值", "利润", "销售额", "收入", "成本", "price", "value", "revenue", "profit", "cost")


def by_count(evidence: Evidence) -> Judgement:
    footprint = evidence.footprint
    bases = [*(group.basis for group in footprint.allocations), *footprint.co_products]
    if (total := footprint.total_by_count) is not None:
        others = [each for each in bases if not each.by_count] or bases
        if all(each.by_mass for each in others):  # GB/T 46041 4.5.2.1 gives pieces only as an example of output.
            return met(BY_OUTPUT_MASS)
        said = words.NOT_BY_COUNT(names=some(each.name for each in others), total=total)
        return not_met(said, words.MEND_NOT_BY_COUNT, next(each.place for each in others if not each.by_mass))
    if evidence.facts.unlike_co_products:
        return to_judge(words.NO_COMMON_COUNT, *evidence.facts.unlike_co_products)
    return met()


def basis(evidence: Evidence) -> Judgement:
    physical: list[Words] = []
    doubtful: dict[Place, Words] = {}
    blank: dict[Place, Words] = {}
    for group in evidence.footprint.allocations:
        reason, place = stated(next(iter(group.basis.reasons), "")), group.basis.reason_place
        if group.basis.by_count:
            physical.append(words.OUTPUT)
        elif not reason:
            blank[place] = group.name
        elif mentioned(reason, _PHYSICAL) and not mentioned(reason, _ECONOMIC):
            physical.append(reason)
        else:
            doubtful[place] = words.BRACKETED(name=group.name, detail=reason)
    for form in evidence.footprint.co_products:
        if form.by_count:
            physical.append(words.OUTPUT)
        else:
            doubtful[form.place] = words.BRACKETED(name=form.name, detail=words.CO_PRODUCTS)
    if blank:
        return not_met(words.BASIS_BLANK(names=some(blank.values())), words.MEND_BASIS_BLANK, *blank)
    if doubtful:
        return to_judge(words.NOT_PHYSICAL(bases=some(doubtful.values())), *doubtful)
    return met(some(physical))


def sensitivity(evidence: Evidence) -> Judgement:
    footprint = evidence.footprint
    if (other := footprint.total_by_count) is not None:
        return met(words.TOTAL_BY_COUNT(total=footprint.total, other=other))
    return to_judge(words.NO_COMMON_COUNT if evidence.facts.unlike_co_products else "", action=words.JUDGE_OTHER_BASIS)


def own_scenario(check: OwnScenario, evidence: Evidence) -> Judgement:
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
    if not check.needs_evidence and (reason or re.search(life, plain(info.text("functional_unit")))):
        return met(words.LIFE_STATED(years=float(energy.years)), *places)
    if reason:
        return to_judge(words.OWN_SCENARIO(labels=labels, reason=reason), *places)
    return not_met(words.SCENARIO_UNSUPPORTED(labels=labels), words.MEND_SCENARIO_UNSUPPORTED, *places)
