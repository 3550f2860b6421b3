"""What is counted and what is not: boundary, required processes, exclusions and cut-off."""

import re
from collections.abc import Sequence

from cfp_xl.calculation.amounts.kinds import WASTES
from cfp_xl.locale import conformity as words
from cfp_xl.locale import cutoff as cutoff_words
from cfp_xl.locale.findings import doubts as problems
from cfp_xl.model.inventory.activity import Activity, Status
from cfp_xl.model.inventory.factor import Origin
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.mentions import mentioned
from cfp_xl.model.names import plain
from cfp_xl.model.placeholders import stated
from cfp_xl.model.results.conformity import Verdict
from cfp_xl.model.terms import GOODS, Kind, Stage
from cfp_xl.model.text import join, percent, some
from cfp_xl.model.workbook.clauses import Boundary, Covers, Data, Excludes, Limit, Process
from cfp_xl.model.workbook.keys import Key
from cfp_xl.review.conformity.judgement import NOT_APPLICABLE, Judgement, breached, met, not_met, to_judge
from cfp_xl.review.conformity.validation import end_of_life_balance
from cfp_xl.review.evidence import Evidence
from cfp_xl.review.substances import ENERGY_KINDS

_OFFSETS = (
    *("抵消", "抵销", "碳汇", "碳信用", "减排量", "避免排放", "避免的排放"),
    *("ccer", "carbon offset", "carbon credit", "avoided emission"),
)
_PACKAGING = ("包装", "包材", "纸箱", "彩盒", "纸盒", "瓦楞", "packaging", "carton", "corrugated", "cardboard")
_WITH_MORE = re.compile(r"产品[及和与、+]|整机|[及和与含带+]其?包装|\b(?:and|with|including)\b")  # than packaging
_TRANSPORT = frozenset((Kind.TRANSPORT,))
# Each process: the stage that it belongs to, and where and as what it would stand in the inventory.
_PROCESSES: dict[Process, tuple[Stage, tuple[Data, ...], frozenset[Kind]]] = {
    Process.GOODS: (Stage.RAW_MATERIALS, (Data.INPUTS, Data.PART_MAKING), frozenset((Kind.MATERIAL, Kind.PART))),
    Process.PACKAGING: (
        Stage.RAW_MATERIALS,
        (Data.INPUTS, Data.PART_MAKING, Data.FACTORY),
        frozenset((Kind.PACKAGING,)),
    ),
    Process.INBOUND: (Stage.RAW_MATERIALS, (Data.INBOUND,), _TRANSPORT),
    Process.ENERGY: (Stage.MANUFACTURING, (Data.FACTORY,), ENERGY_KINDS),
    Process.WATER: (Stage.MANUFACTURING, (Data.INPUTS, Data.PART_MAKING, Data.FACTORY), frozenset((Kind.WATER,))),
    Process.WASTE: (Stage.MANUFACTURING, (Data.FACTORY,), WASTES),
    Process.DELIVERY: (Stage.DISTRIBUTION, (Data.DELIVERY,), _TRANSPORT | ENERGY_KINDS),
    Process.USE_ENERGY: (Stage.USE, (Data.USE,), ENERGY_KINDS),
    Process.CONSUMABLES: (Stage.USE, (Data.USE,), GOODS),
    Process.USE_WASTE: (Stage.USE, (Data.USE,), WASTES),
    Process.COLLECTION: (Stage.END_OF_LIFE, (Data.END_OF_LIFE,), _TRANSPORT),
    Process.DISPOSAL: (Stage.END_OF_LIFE, (Data.END_OF_LIFE,), WASTES | {Kind.CREDIT}),
}
_OTHER_OVENS, _MOST_VOLTS = ("商用", "微波", "微蒸烤", "commercial", "microwave"), 250  # T/CNLIC 0178 1
_VOLTS = re.compile(r"(?<![a-z0-9.-])([0-9]{3,4})\s*(?:v(?:ac)?(?![a-z0-9])|伏)")
_PHRASE_END = re.compile(r"[,;。、\n]")
_TESTED_AT = (
    *("电气强度", "介电", "耐压", "耐电压", "绝缘", "试验", "测试", "浪涌", "冲击", "脉冲", "静电"),
    *("electric strength", "dielectric", "withstand", "hipot", "hi-pot", "insulation", "test", "surge", "impulse"),
)
_MOST_SUPPLY_VOLTS = 1000  # low voltage ends here, so a higher figure is no appliance's rating


def no_offsets(evidence: Evidence) -> Judgement:
    terms = _OFFSETS if mentioned("\n".join(each.name for each in evidence.activities), _OFFSETS) else ()  # for speed
    lines = [line for line in evidence.lines if line.kgco2e < 0 or (terms and mentioned(line.activity.name, terms))]
    if lines := [line for line in lines if line.kgco2e and line.kind is not Kind.CREDIT]:
        return breached(problems.OFFSET(names=some(line.item for line in lines)), *(line.place for line in lines))
    if credits := [line for line in evidence.of_kind(Kind.CREDIT) if line.kgco2e]:
        return to_judge(words.CREDITS(value=sum(line.kgco2e for line in credits)), credits[0].place)
    nil = (line for line in evidence.lines if not line.factor.value)
    if free := [line for line in nil if line.factor.origin is not Origin.NONE and not line.factor.biogenic]:
        return to_judge(words.ZERO_FACTORS(names=some(line.item for line in free)), free[0].place)
    return met()


def partial_sums(evidence: Evidence) -> Judgement:
    origins = (Origin.SUPPLIER, Origin.STAND_IN)
    if not any(line.factor.origin in origins for line in evidence.lines):
        return NOT_APPLICABLE
    if unlike := evidence.facts.answers_of_other_gwp + evidence.facts.answers_of_other_period:
        return not_met(words.SUPPLIERS_DIFFER, words.ALIGN_SUPPLIERS, *unlike)
    return to_judge(action=words.JUDGE_OVERLAP)


def boundary(check: Boundary, evidence: Evidence) -> Judgement:
    study, place = evidence.study, evidence.field("boundary")
    stages = set(study.boundary)
    if any(stages == set(choice) if check.exact else stages >= set(choice) for choice in check.choices):
        return met(study.boundary_name, place)
    wanted = join((join(map(study.standard.stage_name, choice)) for choice in check.choices), words.OR)
    return not_met(words.BOUNDARY(boundary=study.boundary_name), words.MEND_BOUNDARY(wanted=wanted), place)


def _lines_of(process: Process, evidence: Evidence) -> list[Line]:
    _, parts, kinds = _PROCESSES[process]
    return [line for line in evidence.entered(*parts) if line.kind in kinds]


def _is_present(process: Process, evidence: Evidence) -> bool:
    stage, _, kinds = _PROCESSES[process]
    lines = _lines_of(process, evidence)
    if process is Process.DISPOSAL:
        # Every product is scrapped in the end, so neither a 0, a cut-off record nor its carton alone will do.
        names = (plain(line.activity.name).casefold() for line in lines if line.amount)
        return any(not mentioned(name, _PACKAGING) or _WITH_MORE.search(name) for name in names)
    if process is Process.INBOUND and evidence.uncarried.goods:
        return not evidence.uncarried.is_gap
    if lines:
        return True
    if process is Process.USE_ENERGY:
        return evidence.footprint.use is not None
    # Many bills have no 类别, and a packaging form's lines bear the names of its materials.
    names = (f"{each.name}, {each.part}" for each in evidence.activities if each.table.goods)
    if process is Process.PACKAGING and mentioned("\n".join(names), _PACKAGING):
        return True
    early = (None, *evidence.standard.gate) if stage in (Stage.RAW_MATERIALS, Stage.MANUFACTURING) else ()
    omitted = (each for each in evidence.activities if each.status is Status.CUT_OFF)
    return any(each.kind in kinds and each.stage in (stage, *early) for each in omitted)


def covers(check: Covers, evidence: Evidence) -> Judgement:
    merged, study = evidence.standard.merged_stages, evidence.study
    stages = {process: merged.get(_PROCESSES[process][0], _PROCESSES[process][0]) for process in check.processes}
    wanted = [process for process, stage in stages.items() if stage in study.boundary]
    if not wanted:
        return NOT_APPLICABLE
    if absent := [process for process in wanted if not _is_present(process, evidence)]:
        said = words.PROCESS_ABSENT(processes=join(process.label for process in absent))
        if absent == [Process.INBOUND] and (unmoved := evidence.uncarried.goods):
            return not_met(said, words.ENTER_INBOUND, unmoved[0].place("mode"))
        place = study.headers.get(stages[absent[0]]) or evidence.field("boundary")
        return not_met(said, words.MEND_PROCESS_ABSENT, place)
    return _in_part(wanted, evidence) or met()


def _in_part(present: Sequence[Process], evidence: Evidence) -> Judgement | None:
    """The judgement where a required process is entered but seems incomplete, or else None.

    One row shows that a process was thought of, not that all of it is there.
    """
    if Process.DISPOSAL in present and (treated := end_of_life_balance(evidence)).verdict is not Verdict.MET:
        return treated
    by_process = {process: _lines_of(process, evidence) for process in present}
    if nil := [process for process, lines in by_process.items() if lines and not any(line.amount for line in lines)]:
        labels = join(process.label for process in nil)
        return to_judge(words.ENTERED_AS_NIL(processes=labels), by_process[nil[0]][0].place)
    if Process.INBOUND in present and (unmoved := evidence.uncarried.goods):
        detail = words.NOT_CARRIED(names=some(each.name for each in unmoved))
        return to_judge(detail, unmoved[0].place("mode"), action=words.JUDGE_CARRIED)
    return None


def excludes(check: Excludes, evidence: Evidence) -> Judgement:
    """Judges whether the factory's rows count something that the standard excludes, by their names.

    Names can show that it is counted, never that it is not: a factory's one meter may feed its offices.
    """
    found = {
        line.activity: said
        for line in evidence.of_part(Data.FACTORY)
        if line.kgco2e
        for said in (line.activity.process, line.activity.name)
        if mentioned(said, check.words)
    }
    if found:
        return breached(problems.EXCLUDED(names=some(found.values())), *(activity.place() for activity in found))
    return to_judge()


def _overrated(text: str) -> str | None:
    """A voltage over the limit that is not said to be a test's, such as 电气强度 1250 V (electric strength)."""
    for phrase in _PHRASE_END.split(plain(text).casefold()):
        hits = list(_VOLTS.finditer(phrase))
        for at, hit in enumerate(hits):
            about = phrase[hits[at - 1].end() if at else 0 : None if hit is hits[-1] else hit.start()]
            if _MOST_VOLTS < float(hit[1]) <= _MOST_SUPPLY_VOLTS and not mentioned(about, _TESTED_AT):
                return hit[0].upper()
    return None


def oven_scope(evidence: Evidence) -> Judgement:
    for key, text in evidence.description.items():
        if word := mentioned(text, _OTHER_OVENS) or _overrated(text):
            said = words.OUT_OF_SCOPE(label=evidence.info.label(key), word=word)
            return not_met(said, words.MEND_OUT_OF_SCOPE, evidence.field(key))
    return to_judge()


def cut_off(evidence: Evidence) -> Judgement:
    cutoff, rule = evidence.cutoff, evidence.standard.cutoff
    if not cutoff.omissions:
        return to_judge(cutoff_words.NOTHING_OMITTED)
    place = cutoff.omissions[0].activities[0].place()
    if not cutoff.is_shown:
        every = (*cutoff.omissions, cutoff.total)
        faults = [(each, each.queries if cutoff.conforms else each.breaches) for each in every]
        named = [cutoff_words.NAMED(name=each.name, breach=fault) for each, own in faults for fault in own]
        first = next(each.activities[0] for each, own in faults if own)
        return not_met(some(named, words.SEMICOLON), words.MEND_CUT_OFF, first.place())
    within, share = words.CUT(count=len(cutoff.total.activities)), cutoff.total.mass_share
    goods = [item for item in cutoff.total.activities if item.kind in (None, *GOODS)]
    unanswered: dict[Key, list[Activity]] = {
        "substances": [item for item in goods if rule.barred and not stated(item.substances)],
        "hazardous": [item for item in goods if rule.bars_hazardous and item.hazardous is None],
    }
    for key, blank in unanswered.items():
        if blank:
            action = words.JUDGE_CONTENTS(names=some(item.name for item in blank), label=blank[0].column(key).label)
            return to_judge(within, blank[0].place(key), action=action)
    if share and share > Limit().total and rule.emissions:
        return to_judge(within, place, action=words.JUDGE_ESTIMATES(share=percent(share)))
    return met(within, place)


def kept_parts(evidence: Evidence) -> Judgement:
    """Judges whether the making of every part that is not cut off is counted. DB11/T 1860 7.2.

    A part with no factor adds nothing, and only a person knows whether 制造 (manufacturing) includes its making.
    """
    if listed := [each for each in evidence.activities if each.status is Status.LISTED]:
        said = words.PARTS_UNCOUNTED(names=some(each.name for each in listed))
        return to_judge(said, listed[0].place(), action=words.JUDGE_PART_MAKING)
    if not _lines_of(Process.GOODS, evidence):
        return to_judge(words.NO_INPUTS, action=words.JUDGE_PART_MAKING)
    return met()
