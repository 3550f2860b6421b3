"""The choice of allocation."""

from cfp_xl.locale import conformity as words
from cfp_xl.locale.factory import BY_OUTPUT_MASS
from cfp_xl.model.mentions import mentioned
from cfp_xl.model.placeholders import stated
from cfp_xl.model.text import some
from cfp_xl.review.conformity.judgement import Judgement, met, not_met, to_judge
from cfp_xl.review.evidence import Evidence
from cfp_xl.review.sensitivity import other_allocation

_PHYSICAL = (
    *("产量", "数量", "台数", "质量", "重量", "净重", "毛重", "工时", "机时", "时间", "体积", "容积", "面积", "功率"),
    *("count", "output", "mass", "weight", "hour", "time", "volume", "area", "power"),
)
_ECONOMIC = ("价", "产值", "利润", "销售额", "收入", "成本", "price", "value", "revenue", "profit", "cost")


def by_count(evidence: Evidence) -> Judgement:
    footprint = evidence.footprint
    bases = [*(group.basis for group in footprint.allocations), *footprint.co_products]
    if footprint.total_by_count is not None:
        # GB/T 46041 4.5.2.1 gives pieces only as an example of output.
        if not (others := [each for each in bases if not (each.by_count or each.by_mass)]):
            return met(BY_OUTPUT_MASS)
        said = words.NOT_BY_COUNT(names=some(each.name for each in others), effect=other_allocation(footprint))
        return not_met(said, words.MEND_NOT_BY_COUNT, others[0].place)
    if evidence.facts.unlike_co_products:
        return to_judge(words.NO_COMMON_COUNT, *evidence.facts.unlike_co_products)
    return met()


def basis(evidence: Evidence) -> Judgement:
    footprint = evidence.footprint
    groups = [group.basis for group in footprint.allocations if not group.basis.by_count]
    reasons = {group: stated(next(iter(group.reasons), "")) for group in groups}
    if blank := [group for group, reason in reasons.items() if not reason]:
        said = words.BASIS_BLANK(names=some(group.name for group in blank))
        return not_met(said, words.MEND_BASIS_BLANK, blank[0].reason_place)
    doubtful = {
        group.reason_place: words.BRACKETED(name=group.name, detail=reason)
        for group, reason in reasons.items()
        if not mentioned(reason, _PHYSICAL) or mentioned(reason, _ECONOMIC)
    }
    doubtful |= {form.place: words.CO_PRODUCTS(name=form.name) for form in footprint.co_products if not form.by_count}
    if doubtful:
        return to_judge(words.NOT_PHYSICAL(bases=some(doubtful.values())), *doubtful)
    return met(some(reasons.values()) if reasons else words.OUTPUT)


def sensitivity(evidence: Evidence) -> Judgement:
    if evidence.footprint.total_by_count is not None:
        return met(other_allocation(evidence.footprint))
    return to_judge(words.NO_COMMON_COUNT if evidence.facts.unlike_co_products else "", action=words.JUDGE_OTHER_BASIS)
