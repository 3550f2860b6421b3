"""How a standard lists its clauses, and those that several standards have alike.

A clause gives its number and its check. What it requires is worded from the check, so the two cannot differ.
"""

from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Text, join
from cfp_xl.model.workbook import clauses as kinds
from cfp_xl.model.workbook.clauses import AnyCheck, Check, Clause, Computed, Condition, Fields, Judge
from cfp_xl.standards.tables.info import INFO

_LABELS = {field.key: field.label for field in INFO.fields}
_OR = Text("或", " or ")
_STATES = Text("写明{labels}", "These are stated: {labels}")
_BOUNDARY = Text("系统边界包括{stages}", "The boundary holds {stages}")
_ALL_STAGES = Text("全部五个阶段", "all five stages")
_COUNTS = Text("计入{processes}", "These are counted: {processes}")
_DATA = Text("{parts}用{least}数据", "{least} data for {parts}")
_PERIOD = Text("{recent}数据不少于 {months} 个月{excuse}", "{recent}Data covers at least {months} month(s){excuse}")
_RECENT, _EXCUSE = Text("用最近的数据，", "It is the latest. "), Text("，否则说明原因", ", or the reason is given")
_LOCAL = Text("{kind}用当地最新发布的因子", "{kind} takes the newest local factor")


def _subject(check: AnyCheck) -> Text:
    match check:
        case Check():
            return check.label
        case Computed() | Judge() | kinds.Excludes():
            return check.subject
        case Fields(keys):
            choices = ((key,) if isinstance(key, str) else key for key in keys)
            return _STATES(labels=join(join((_LABELS[key] for key in one), _OR) for one in choices))
        case kinds.Boundary(choices):
            each = (_ALL_STAGES if one == tuple(Stage) else join(stage.label for stage in one) for one in choices)
            return _BOUNDARY(stages=join(each, _OR))
        case kinds.Covers(processes):
            return _COUNTS(processes=join(process.label for process in processes))
        case kinds.DataTypes(parts, least):
            return _DATA(parts=join(part.label for part in parts), least=least.label)
        case kinds.DataPeriod(months, excusable, recent):
            return _PERIOD(months=months, recent=_RECENT if recent else "", excuse=_EXCUSE if excusable else "")
        case kinds.LocalFactor(kind):
            return _LOCAL(kind=kind.label)


def shall(number: str, check: AnyCheck, when: Condition | None = None) -> Clause:
    return Clause(number, _subject(check), check, True, when)


def should(number: str, check: AnyCheck, when: Condition | None = None) -> Clause:
    return Clause(number, _subject(check), check, False, when)


def vital(number: str, check: AnyCheck, when: Condition | None = None) -> Clause:
    return should(number, check, when)._replace(vital=True)


def validation(number: str) -> tuple[Clause, ...]:
    return (
        vital(number, Check.INPUT_BALANCE, Stage.MANUFACTURING),
        vital(number, Check.END_OF_LIFE_BALANCE, Stage.END_OF_LIFE),
        *(vital(number, check) for check in (Check.NO_DOUBTS, Check.DATES, Check.ESTIMATES)),
    )


SUMMED = Computed(Text("各阶段按标准的公式计算", "The stages follow the standard's formulas"))
ANALYSED = Computed(Text("识别重大问题，分析敏感性和不确定性", "Hot spots, sensitivity and uncertainty are analysed"))
PURPOSE = Fields(("purpose", "intended_use", "audience"))
INTERPRETED = Fields(
    ("limitations", "advice"),
    Text("请评估结果的完整性和一致性，并写出结论。", "Assess completeness and consistency, and draw the conclusions."),
)
_CHECK_EVIDENCE = Text("请核对所写的依据。", "Check the evidence that is stated.")
LIFE_EVIDENCE = Fields(("life_evidence",), _CHECK_EVIDENCE)
DISPOSAL_EVIDENCE = Fields(("disposal_evidence",), _CHECK_EVIDENCE)
FUNCTIONAL_UNIT = Fields(
    ("functional_unit",),
    Text("请确认它写明了数量、主要功能和使用寿命。", "Confirm that it states the quantity, main function and life."),
)
