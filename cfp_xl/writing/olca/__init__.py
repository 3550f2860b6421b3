"""The whole model as an openLCA package (JSON-LD, schema 2). It holds the inventory, so it stays in the company.

The product draws on its stages, and each stage on one process for each factor.
A line of 2 kg of ABS at 3.1 kgCO2e/kg is an input of 2 kg to its stage, from a process that makes 1 kg of ABS and emits
3.1 kg of CO2e. Credits are negative inputs and waste treatment is an input too, because Brightway counts an avoided
product as a burden and refuses a waste flow.
"""

from collections.abc import Sequence
from typing import NamedTuple

from cfp_xl.locale import exchange as words
from cfp_xl.locale.client import CLAUSES, LABELLED, THE_PRODUCT
from cfp_xl.model.inventory.factor import Factor
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.results.assessment import Assessment
from cfp_xl.model.text import Lang, Words, join
from cfp_xl.model.units import KG, PIECE, Quantity
from cfp_xl.version import VERSION
from cfp_xl.writing.olca.package import Entity, Package

_FOLDER = "cfp-xl"
_TO_AIR = "Elementary flows/Emission to air/unspecified"


class _Provider(NamedTuple):
    process: Entity
    flow: Entity  # as `Package.flow` gives it


class _Processes(Package):
    def __init__(self, lang: Lang) -> None:
        super().__init__(lang)
        # Brightway needs a location. Where a factor comes from is in its description.
        self._location = self.add("Location", words.UNLOCATED, code="GLO")
        self._factors: dict[tuple[Words, Factor, float], _Provider] = {}
        self.gases: dict[str, Entity] = {}  # their characterisation factors, by the flow's id
        self.processes: dict[str, Entity] = {}  # by id
        self.links: list[Entity] = []

    def process(
        self,
        name: Words,
        description: Words,
        output: Quantity,
        inputs: Sequence[tuple[_Provider, float, Words]],
        emission: Entity | None = None,
    ) -> _Provider:
        """Each has a product flow of its own, since Brightway links by flow and ignores the provider."""
        others = [
            source.flow | {"amount": amount, "isInput": True, "defaultProvider": source.process, "description": trail}
            for source, amount, trail in inputs
        ] + ([emission] if emission else [])
        folder = join((_FOLDER, words.FACTORS_FOLDER if emission else ""), "/")
        flow = self.flow(name, "PRODUCT_FLOW", folder, output.unit, [description, others])
        exchanges = [
            {"internalId": at, "isInput": False, "isQuantitativeReference": at == 1, **exchange}
            for at, exchange in enumerate((flow | {"amount": output.value}, *others), 1)
        ]
        fields = {"processType": "UNIT_PROCESS", "location": self._location, "lastInternalId": len(exchanges)}
        process = self.add("Process", name, category=folder, description=description, exchanges=exchanges, **fields)
        self.processes[process["@id"]] = process
        self.links += [
            {
                "provider": source.process,
                "flow": source.flow["flow"],
                "process": process,
                "exchange": {"internalId": at},
            }
            for at, (source, _, _) in enumerate(inputs, 2)
        ]
        return _Provider(process, flow)

    def input_of(self, line: Line) -> tuple[_Provider, float, Words]:
        factor, name = line.factor, line.factor.name or line.item
        if (key := (name, factor, line.gwp)) not in self._factors:
            facts = (factor.origin.label, factor.source, factor.coverage.label if factor.coverage else "")
            details = (factor.region, str(factor.year or ""), factor.technology, str(factor.place or ""))
            about, emission = join((*facts, *details, factor.caveat or ""), CLAUSES), self._emission(line)
            self._factors[key] = self.process(name, about, Quantity(1.0, factor.per), (), emission)
        # Estimated rows of one class share a data item, which does not name them.
        row = line.activity.name if line.estimate else ""
        trail = join((line.item, row, line.detail, str(line.place), line.clause, *line.working), CLAUSES)
        return self._factors[key], line.amount, trail

    def _emission(self, line: Line) -> Entity:
        factor = line.factor
        gas: Words = words.EQUIVALENTS if factor.equivalent or not factor.gas else factor.gas
        flow = self.flow(
            words.BIOGENIC_GAS(gas=gas) if factor.biogenic else gas, "ELEMENTARY_FLOW", _TO_AIR, KG, line.gwp
        )
        self.gases[flow["flow"]["@id"]] = flow | {"value": line.gwp}
        return flow | {"amount": factor.value}


def olca_package(assessment: Assessment, lang: Lang) -> bytes:
    study, footprint, standard, model = (
        assessment.study,
        assessment.footprint,
        assessment.study.standard,
        _Processes(lang),
    )
    product = join((study.info.text("product") or THE_PRODUCT, study.info.text("model")), " ")
    note = words.PRODUCT_NOTE(
        unit=study.unit,
        standard=standard.citation,
        version=VERSION,
        edition=footprint.library_edition,
        total=repr(footprint.total),
        files="; ".join(f"{name} {digest}" for name, digest in assessment.digests.items()),
    )
    stages = []
    for stage in footprint.stages:
        name = LABELLED(label=product, value=standard.stage_name(stage))
        inputs = [model.input_of(line) for line in footprint.lines if line.stage is stage]
        stages.append((model.process(name, standard.cite(stage), Quantity(1.0, PIECE), inputs), 1.0, ""))
    process, flow = model.process(product, note, study.declared, stages)
    model.add(
        "ProductSystem",
        product,
        description=note,
        refProcess=process,
        refExchange={"internalId": 1},
        targetAmount=study.declared.value,
        targetUnit=flow["unit"],
        targetFlowProperty=flow["flowProperty"],
        processes=list(model.processes.values()),
        processLinks=model.links,
    )
    how, gwps = words.METHOD_NOTE(table=standard.gwp.source), list(model.gases.values())
    category = model.add("ImpactCategory", words.CLIMATE_CHANGE, description=how, refUnit="kg CO2e", impactFactors=gwps)
    method = words.METHOD(standard=standard.citation, report=standard.gwp.report)
    model.add("ImpactMethod", method, description=how, impactCategories=[category])
    return model.finish()
