"""Process forms that draw on one another, scaled to one product. T/CESA 1360 annex B.

Forms are worked through in order of supply, each once for all that is asked of it, so depth costs nothing.
"""

import math
from collections import defaultdict
from dataclasses import dataclass
from difflib import SequenceMatcher
from graphlib import CycleError, TopologicalSorter

from cfp_xl.calculation.amounts import allocation
from cfp_xl.calculation.amounts.bom import counted_flows
from cfp_xl.calculation.amounts.describe import lists_of
from cfp_xl.calculation.amounts.flows import Flow, has_own_factor, in_bare_units, unit_of
from cfp_xl.calculation.amounts.kinds import WASTES
from cfp_xl.calculation.amounts.measuring import Setting, declared_units_made, is_period_total
from cfp_xl.calculation.context import Context
from cfp_xl.calculation.emissions.activities import add_activity
from cfp_xl.calculation.emissions.fuels import add_burning
from cfp_xl.calculation.emissions.lines import converted
from cfp_xl.calculation.emissions.transport import add_transport_of
from cfp_xl.locale import working
from cfp_xl.locale.findings import forms as problems
from cfp_xl.locale.findings.reading import UNIT_MISSING, suggest
from cfp_xl.model.inventory.activity import Activity, Status
from cfp_xl.model.names import name_key, nearest
from cfp_xl.model.terms import Kind, Stage
from cfp_xl.model.text import Words, join, percent
from cfp_xl.model.units import Quantity
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.sharing import Sharing
from cfp_xl.model.workbook.study import Form

_NEVER_MADE = (Kind.DIRECT, Kind.CREDIT)
_WHOLE_PRODUCT = ("整机", "成品", "产品", "product")


@dataclass(slots=True)
class _Demand:
    """How much of one output a functional unit needs, in that output's unit."""

    amount: float = 0.0
    amount_by_count: float = 0.0


def _made(output: Row) -> float:
    return float(output.values.get("amount", math.nan))


class Network:
    """Takes the flow of every row. One that a form makes is a demand on that form, and any other becomes lines.

    Take a printer with two forms:

        assembly    makes 1,000 printers    from 2,000 rollers and 500 kWh
        moulding    makes 10,000 rollers    from 300 kg of ABS and 4,000 kWh

    No row asks for printers, so assembly is a root, and is scaled to the declared unit: 2 rollers and 0.5 kWh. The
    power becomes a line at once. The rollers become a demand on moulding, which waits until every form that could ask
    for rollers has done so, and is then scaled by 2 / 10,000: lines for 0.06 kg of ABS and 0.8 kWh.

    The ABS counts in raw materials and the power in manufacturing, as both forms are the maker's own production. Had
    the use stage asked for a spare roller, all that goes into it would count in the use stage: its `fixed_stage`.
    """

    def __init__(self, ctx: Context) -> None:
        self._ctx = ctx
        # By form, then by output and fixed stage.
        self._demands: dict[Form, dict[tuple[Row, Stage | None], _Demand]] = defaultdict(lambda: defaultdict(_Demand))
        self._askers: dict[Row, list[Activity]] = defaultdict(list)  # by output
        outputs: dict[str, list[tuple[Form, Row]]] = defaultdict(list)
        for form in ctx.study.forms:
            for output in form.outputs:
                outputs[name_key(output.name)].append((form, output))
                ctx.report_unused(output, ("allocation",), problems.GROUP_ON_ROWS)
                if "unit" not in output and "amount" not in output.faulty:
                    ctx.findings.add(UNIT_MISSING, output.place("unit", "amount"), label=output.name, unit="kg")
        for each in ctx.listed if outputs else ():
            for form, output in outputs.get(name_key(each.name), ()):
                # Waste goes to a form that treats it, never to the one that made the thing.
                suits = form.stage is Stage.END_OF_LIFE if each.kind in WASTES else each.kind not in _NEVER_MADE
                if suits and each.name and form is not each.form:
                    each.makers += ((form, output),)
                    self._askers[output].append(each)

    def add(self, flow: Flow, stage: Stage, stage_is_fixed: bool = False) -> None:
        """Adds a flow's lines, or its demand on the form that makes it, and its transport."""
        ctx, row = self._ctx, flow.row
        if flow.recorded_only:
            if stage in ctx.study.boundary:
                ctx.record(flow, stage)
            return
        makers = flow.activity.makers if flow.status is Status.COUNTED and not has_own_factor(row) else ()
        flow.status = Status.MADE if makers else flow.status
        if ctx.admit(stage, flow.place):
            ctx.record(flow, stage)
            if flow.status is Status.COUNTED:
                add_activity(flow, stage, ctx)
            elif makers and flow.kind is Kind.FUEL:  # the form makes it, and it is burnt here
                add_burning(flow, stage, ctx)
            add_transport_of(flow, stage, ctx)
        if not makers:
            return
        form, output = makers[0]
        if len(makers) > 1:
            forms = join(form.name for form, _ in makers)
            ctx.findings.add(problems.TWO_MAKERS, row.place(), row.name, name=row.name, forms=forms)
        own_production = form.stage is Stage.MANUFACTURING and stage in (Stage.RAW_MATERIALS, Stage.MANUFACTURING)
        demand = self._demands[form][output, None if own_production and not stage_is_fixed else stage]
        drawn = converted(flow, unit_of(output), form.name, ctx)
        demand.amount += drawn.amount
        demand.amount_by_count += drawn.amount * drawn.by_count

    def add_forms(self) -> None:
        """Works through the forms. The tables outside them come first, since their rows may draw on a form."""
        ctx = self._ctx
        for form in self._in_order():
            if not form.outputs:
                ctx.findings.add(problems.OUTPUT_MISSING, form.rows[0].place(), name=form.name)
                ctx.incomplete = True
                continue
            main = next((row for row in form.outputs if name_key(row.name) in ctx.product_names), form.outputs[0])
            if not any(self._askers[output] for output in form.outputs):
                self._add_root(form, main)
            elif self._makes_the_product(form, main):
                for each in self._drawing_on(main):
                    ctx.findings.add(problems.PRODUCT_DRAWN_ON, each.place(), name=each.name)
                self._add_root(form, main)
                if form in self._demands:
                    self._add_drawn(form, is_root=True)
            elif form not in self._demands and not ctx.findings.failed:
                ctx.findings.add(problems.FORM_UNUSED, form.outputs[0].place(), name=form.name)
            else:
                self._add_drawn(form)

    def _drawing_on(self, *outputs: Row) -> list[Activity]:
        return [each for output in outputs for each in self._askers[output] if not has_own_factor(each.source_row)]

    def _makes_the_product(self, form: Form, output: Row) -> bool:
        """Whether a form is a root though rows ask for its by-product, or for spares in a later stage."""
        stages = {(each.form or each.table).stage for each in self._askers[output]}
        is_product = form.stage is Stage.MANUFACTURING and name_key(output.name) in self._ctx.product_names
        return is_product and stages <= {Stage.USE, Stage.END_OF_LIFE}

    def _in_order(self) -> list[Form]:
        """The forms, each after all that draw on it, and otherwise as in the workbook. Empty where they form a loop."""
        ctx = self._ctx
        graph = {form: [each.form for each in self._drawing_on(*form.outputs) if each.form] for form in ctx.study.forms}
        try:
            return list(TopologicalSorter(graph).static_order())
        except CycleError as cycle:
            loop: list[Form] = cycle.args[1]
            ctx.findings.add(problems.FORM_LOOP, loop[0].outputs[0].place(), forms=join((f.name for f in loop), " → "))
            ctx.incomplete = True
            return []

    def _add_root(self, form: Form, output: Row) -> None:
        """Adds a form that no row draws on, scaled to the declared unit."""
        ctx = self._ctx
        if form.stage is Stage.RAW_MATERIALS:
            hint = suggest(self._inputs_like(form, output))
            ctx.findings.add(problems.FORM_UNDRAWN, output.place(), name=output.name, hint=hint)
            return
        if form.stage is Stage.END_OF_LIFE and not ctx.admit(form.stage, output.place()):
            return
        self._check_is_product(form, output)
        amount, made = ctx.declared_in(unit_of(output), output.place("unit")), declared_units_made(ctx.study)
        products = _made(output) / amount
        flows = self._flows(form, Setting(period=products > 1.5))
        if products > 1.5 and made and abs(made - products) > 0.01 * products:
            for flow in flows:  # A total is divided by the form's output, and the user may expect 统计期产量.
                if not (flow.is_divided or flow.recorded_only) and is_period_total(flow.row):
                    ctx.findings.add(problems.OUTPUTS_DIFFER, flow.place, output, output=output.place("amount"))
        fixed_stage = form.stage if form.stage is Stage.END_OF_LIFE else None
        self._expand(form, output, _Demand(amount, amount), fixed_stage, flows, 1.0)

    def _add_drawn(self, form: Form, *, is_root: bool = False) -> None:
        """Adds a form that rows draw on, once for each demand on it."""
        period = any(in_bare_units(Quantity(_made(output), unit_of(output))) != 1 for output in form.outputs)
        demands = self._demands[form]
        # What a root allocates to the product has been counted there.
        whole = 0.0 if is_root else sum(demand.amount for demand in demands.values())
        # Where an error has kept every demand away, the form's own faults are still to be found.
        for output in dict.fromkeys(output for output, _ in demands) or form.outputs[:1]:
            flows = self._flows(form, Setting(period, output))
            for (wanted, fixed_stage), demand in demands.items():
                if wanted is output:
                    self._expand(form, output, demand, fixed_stage, flows, demand.amount / whole if whole else 0.0)

    def _flows(self, form: Form, setting: Setting) -> list[Flow]:
        sections = lists_of(self._ctx.activities[row] for row in form.rows)
        return [flow for section in sections for flow in counted_flows(section, self._ctx, setting)]

    def _expand(
        self, form: Form, output: Row, demand: _Demand, fixed_stage: Stage | None, flows: list[Flow], portion: float
    ) -> None:
        """Adds a form's flows for one of its demands, which takes `portion` of those that are for a product already."""
        ctx, by_count = self._ctx, allocation.by_count(demand.amount_by_count, demand.amount)
        scale = working.FORM_SCALE(
            needed=demand.amount, output=_made(output), unit=unit_of(output).symbol, name=output.name
        )
        # Co-products need no allocation parameters where every row that counts is divided already.
        needed = any(not (flow.is_divided or flow.recorded_only) for flow in flows)
        output_share = _co_product_share(form, output, ctx if needed else ctx.silent)
        for flow in map(Flow.copy, flows):
            flow.process = join((form.name, flow.process), " / ") if flow.process else form.name
            if flow.per_product:
                flow = flow.scaled(portion, working.PORTION(share=percent(portion), name=output.name))
            elif flow.per_part:
                flow = flow.scaled(demand.amount, working.PARENT(count=demand.amount, name=output.name), by_count)
            else:
                flow = flow.scaled(demand.amount / _made(output), scale, by_count).scaled(*output_share)
            stage = fixed_stage or (Stage.RAW_MATERIALS if flow.row.table.goods else Stage.MANUFACTURING)
            self.add(flow, ctx.standard.merged_stages.get(stage, stage), fixed_stage is not None)

    def _inputs_like(self, form: Form, output: Row) -> list[str]:
        inputs = (each.name for each in self._ctx.listed if each.table.goods and each.form is not form)
        return nearest(output.name, inputs)

    def _check_is_product(self, form: Form, output: Row) -> None:
        ctx, name = self._ctx, name_key(output.name)
        products = [name_key(ctx.info.text(key)) for key in ("product", "model", "code") if ctx.info.text(key)]
        if name in products or not name:
            return
        least = min(4 if name.isascii() else 2, len(name))
        alike = not products or any(
            SequenceMatcher(None, name, word).find_longest_match().size >= min(least, len(word)) for word in products
        )
        inputs = self._inputs_like(form, output) if form.stage is Stage.MANUFACTURING else []
        if inputs or not (alike or any(word in name for word in _WHOLE_PRODUCT)):
            ctx.findings.add(problems.FORM_SEEMS_A_PART, output.place(), name=output.name, hint=suggest(inputs))


def _co_product_share(form: Form, output: Row, ctx: Context) -> tuple[float, Words, float]:
    """The step of `Flow.scaled` that gives `output` its share, m × N / Σ(m × N). T/CESA 1360 6.4.2."""
    outputs = form.outputs
    if len(outputs) == 1:
        return 1.0, "", 1.0
    if not any("parameter" in row for row in outputs):
        if sum("amount" not in row.faulty for row in outputs) > 1:
            ctx.findings.add(problems.CO_PRODUCTS, outputs[1].place("parameter"), name=form.name)
        return math.nan, "", 1.0
    made = list(zip(allocation.weights_of(outputs, Sharing.PARAMETER, ctx), map(_made, outputs), strict=True))
    share = _made(output) * allocation.share_of_one(made[outputs.index(output)][0], made)
    if len(set(map(unit_of, outputs))) > 1:
        ctx.facts.unlike_co_products.append(output.place("parameter"))
    # Outputs in units of different kinds have no common count, and this is then NaN.
    counted = _made(output) / sum(_made(row) * unit_of(row).per(unit_of(output)) for row in outputs)
    return share, working.CO_PRODUCT(share=percent(share)), allocation.by_count(counted, share)
