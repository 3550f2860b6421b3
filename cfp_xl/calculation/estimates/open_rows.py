"""Rows of goods that are asked about: what each needs, how much it could matter, and its error if it has no figure."""

import math

from cfp_xl.calculation.amounts.flows import Flow, in_bare_units
from cfp_xl.calculation.context import Context
from cfp_xl.calculation.emissions import choice
from cfp_xl.factors.estimating.products import is_board, sits_on_board
from cfp_xl.locale.findings import estimates as problems
from cfp_xl.locale.findings.factors import FACTOR_MISSING, PART_FACTOR_MISSING
from cfp_xl.model.inventory.activity import Activity
from cfp_xl.model.inventory.estimates import Need, OpenRow
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import join
from cfp_xl.model.units import COUNT, PACKS, Quantity
from cfp_xl.model.workbook.rows import Row

# Only to rank a row that has no figure: a piece's mass, a formed part's factor, and a small board.
_ANY_KG, _ANY_KGCO2E_PER_KG, _BOARD_KGCO2E = 0.04, 4.0, 0.4


def is_in_product(activity: Activity) -> bool:
    """Whether it is of the product or its packaging, as against what the works or the user consumes."""
    return activity.stage in (Stage.RAW_MATERIALS, Stage.MANUFACTURING) and activity.table.goods


def opened(activity: Activity, needs: tuple[Need, ...], rough: float = 0.0, *, blocking: bool = True) -> OpenRow:
    in_pieces = activity.amount is None or activity.amount.unit.dimension in (COUNT, *PACKS)
    return OpenRow(activity, activity.name, activity.place(), needs, rough, in_pieces, blocking)


def record(flow: Flow, needs: tuple[Need, ...], *, blocking: bool = True) -> OpenRow:
    """Notes what a row `needs`. A form's row comes once for each demand on it, and the rough figures add up."""
    found = flow.activity.open_row = flow.activity.open_row or opened(flow.activity, needs, blocking=blocking)
    kg = _ANY_KG * in_bare_units(Quantity(flow.amount, flow.unit)) if flow.kilograms is None else flow.kilograms
    found.rough += _ANY_KGCO2E_PER_KG * (kg if math.isfinite(kg) else _ANY_KG)
    return found


def report(found: OpenRow, row: Row, ctx: Context) -> None:
    """Adds the error for an open row.

    An unknown name or 材质 (material) may be misspelt, so it gets the error of any missing factor, with suggestions.
    """
    needs = found.needs
    if Need.CLASS in needs or Need.FACTOR in needs:
        choice.missing(row.name, row.place(), ctx, PART_FACTOR_MISSING if "code" in row else FACTOR_MISSING)
    elif Need.MATERIAL in needs and row.text("material").strip("-/\\— "):
        choice.missing(row.text("material"), row.place("material"), ctx)
    else:
        asks = (problems.WHOLE_MASS if found.column(need) == "row_mass" else problems.ASKS[need] for need in needs)
        place = row.place(found.column(needs[0]))
        ctx.findings.add(problems.ROW_OPEN, place, name=row.name, asks=join(asks, problems.AND))


def _missing_board(ctx: Context) -> OpenRow | None:
    """An open row for the bare board, where the bill has estimated components and no board. It is reported too.

    Any row for a board will do, counted or not: an amount of 0 is how a user says that there is none.
    """
    estimated = (line.activity for line in ctx.lines if line.estimate and is_in_product(line.activity))
    first = next((each for each in estimated if each.component and sits_on_board(each.component)), None)
    boards = (each for each in ctx.activities.values() if each.component and is_board(each.component))
    if first is None or not all(each.is_assembly for each in boards):
        return None
    ctx.findings.add(problems.BOARD_MISSING, first.place(), name=first.name)
    return OpenRow(None, Need.BOARD.label, first.place(), (Need.BOARD,), _BOARD_KGCO2E)


def list_open_rows(ctx: Context) -> list[OpenRow]:
    """All open rows, and one for a missing board. Only after the last table is it known whether a board is listed."""
    return list(filter(None, (*(each.open_row for each in ctx.activities.values()), _missing_board(ctx))))
