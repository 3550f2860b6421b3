"""What the company's own report adds to each passage. It names items, amounts and files."""

from collections.abc import Sequence

from cfp_xl.locale import client, proposals
from cfp_xl.locale import report as words
from cfp_xl.locale.comparison import BY_COUNT
from cfp_xl.model.results.assessment import Assessment
from cfp_xl.model.results.disclosure import Fact
from cfp_xl.model.text import figure, join, some
from cfp_xl.model.workbook.outline import Passage as P
from cfp_xl.review.sensitivity import other_allocation
from cfp_xl.writing.blocks import Block, Remark
from cfp_xl.writing.plan import plan_table
from cfp_xl.writing.report.document import Gap
from cfp_xl.writing.report.inventory import first_rows, inventory
from cfp_xl.writing.result.cutoff import omissions_table
from cfp_xl.writing.result.hot_spots import processes_table, sensitivity_table
from cfp_xl.writing.sections import Table


def additions(assessment: Assessment) -> dict[P, Sequence[Block]]:
    footprint, analysis = assessment.footprint, assessment.analysis
    allocations = [
        (group.name, some(group.basis.reasons) if group.basis.has_parameters else BY_COUNT, group.working)
        for group in footprint.allocations
    ]
    proposed = [
        (item.name, key, str(points), reason)
        for item in footprint.items
        for key, (points, reason) in item.proposals.items()
        if key in item.accepted
    ]
    gwps = [(gas, figure(value), source) for gas, (value, source) in footprint.gwps.items()]
    confirmed = [
        (doubt.subject, doubt.figure, doubt.meaning, join((one.reason, one.author), " — "))
        for doubt in assessment.doubts
        if (one := doubt.confirmation)
    ]
    assumptions = Remark(join(analysis.uncertainty.assumptions, client.SENTENCES))
    other_bases = other_allocation(footprint) or ""
    return {
        P.ASSURANCE: [Fact(words.INPUT_FILE, f"{name}\nSHA-256 {sha}") for name, sha in assessment.digests.items()],
        P.PICTURE: [Gap(words.PICTURE, words.PICTURE)],
        P.CUT_OFF: first_rows(omissions_table(assessment.conformity.cutoff)),
        P.PROCESSES: first_rows(processes_table(assessment)),
        P.ALLOCATION: [*first_rows(Table(words.ALLOCATION_TABLE, words.ALLOCATION_COLUMNS, allocations)), other_bases],
        P.INVENTORY: list(inventory(assessment)),
        P.QUALITY: [Table(proposals.HEADING, proposals.COLUMNS, proposed)],
        P.IMPACT: [Table(words.GWP_TABLE, (client.GAS, "GWP", client.SOURCE), gwps)],
        P.UNCERTAINTY: [assumptions, *first_rows(sensitivity_table(assessment))],
        P.LIMITS: first_rows(Table(words.CONFIRMED_TABLE, words.CONFIRMED_COLUMNS, confirmed)),
        P.ADVICE: first_rows(plan_table(analysis.plan)),
        P.CONFORMITY: [Remark(words.TO_JUDGE)],
    }
