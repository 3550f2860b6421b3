"""What a workbook lacks altogether, and the breaches of a clause that also make the total wrong."""

from collections.abc import Iterator

from cfp_xl.locale.findings import doubts as problems
from cfp_xl.model.terms import Kind, Stage
from cfp_xl.model.workbook.clauses import Excludes
from cfp_xl.model.workbook.factory import FileRole
from cfp_xl.review.conformity import scope, use
from cfp_xl.review.doubts.anomaly import Anomaly, Reach, short
from cfp_xl.review.doubts.inspection import Inspection

_USUAL_A_KG = 0.6  # kgCO2e: a kWh from the grid, which is about what assembling a kilogram takes


def production_energy(inspection: Inspection) -> Iterator[Anomaly]:
    """Finds manufacturing with no electricity. A typed 0 stands while the product has no mass to gainsay it."""
    study = inspection.study
    lines = [line for line in inspection.of_kind(Kind.ELECTRICITY) if line.stage in study.standard.gate]
    is_stated_nil = lines and not inspection.size.is_known
    if Stage.MANUFACTURING in study.boundary and not is_stated_nil and not any(line.amount for line in lines):
        place = lines[0].place if lines else study.headers.get(Stage.MANUFACTURING)
        stake = inspection.size.most * inspection.count * _USUAL_A_KG if inspection.size.is_known else None
        yield Anomaly(problems.NO_ENERGY, place or inspection.field("boundary"), measure="0 kWh", stake=stake)


def net_mass(inspection: Inspection) -> Iterator[Anomaly]:
    if not inspection.size.is_known and any(file.role is FileRole.BILL for file in inspection.study.files):
        yield Anomaly(problems.NO_NET_MASS, inspection.field("net_mass"), measure="?")


def breaches(inspection: Inspection) -> Iterator[Anomaly]:
    checks = (clause.check for clause in inspection.standard.checklist)
    excluded = (scope.excludes(check, inspection) for check in checks if isinstance(check, Excludes))
    for *_, places, breach in (use.use_model(inspection), scope.no_offsets(inspection), *excluded):
        if breach:
            rows = {place.row_start for place in places}
            sizes = [abs(line.kgco2e) for line in inspection.footprint.lines if line.place.row_start in rows]
            if not sizes or inspection.matters(sum(sizes)):
                measure, stake = short(sum(sizes), "kgCO2e"), sum(sizes) if sizes else None
                yield Anomaly(breach, places[0], (), Reach.COMPARISON, measure=measure, also=places[1:], stake=stake)
