"""What portals ask besides emissions: packaging, recycled content, and where the works' power comes from."""

from cfp_xl.locale import client as words
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.mentions import mentioned
from cfp_xl.model.results.disclosure import Contents, share_text
from cfp_xl.model.results.footprint import Footprint
from cfp_xl.model.terms import Kind, PowerSource, Stage
from cfp_xl.model.text import Text, join, say
from cfp_xl.model.units import ENERGY, KWH
from cfp_xl.model.workbook.study import Study
from cfp_xl.review.activity import amount_in, by_activity
from cfp_xl.review.apart import average_grid
from cfp_xl.review.disclosure.sources import grid_source, rough
from cfp_xl.review.plan.measures import recycled_share

_GOODS = (Kind.MATERIAL, Kind.PART, Kind.PACKAGING)
_RECYCLED = ("再生", "recycled")
_RENEWABLE = (
    *("光伏", "光热", "太阳能", "风电", "风力", "水电", "水力", "绿电", "生物质"),
    *("solar", "pv", "wind", "hydro"),
)


def _mentions(line: Line, terms: tuple[str, ...]) -> bool:
    return bool(mentioned(line.activity.name, terms) or mentioned(say(line.factor.name, "zh"), terms))


def contents_of(study: Study, footprint: Footprint) -> Contents:
    number, net, gross = study.info.number, footprint.inventory.balance.net, footprint.inventory.balance.gross
    return Contents(
        *(net, number("fossil_carbon"), number("biogenic_carbon"), number("packaging_carbon")),
        packaging=round(gross - net, 9) if gross and net and gross >= net else None,
        recycled_share=_recycled_share(study, footprint),
    )


def _recycled_share(study: Study, footprint: Footprint) -> float | None:
    """By mass. What is not stated to be recycled counts as new, and None is where nothing is stated."""
    goods = (line for line in footprint.lines if line.kind in _GOODS and line.stage in study.standard.gate)
    whole, recycled, is_stated = 0.0, 0.0, False
    for lines in by_activity(goods):
        activity = lines[0].activity
        whole += activity.mass or 0.0
        recycled += (activity.mass or 0.0) * (recycled_share(activity) or float(_mentions(lines[0], _RECYCLED)))
        is_stated |= activity.recycled is not None
    return rough(recycled / whole) if whole and (recycled or is_stated) else None


def electricity_of(study: Study, footprint: Footprint) -> tuple[Text, float | None, float | None]:
    """How the works' power is counted, and the shares of its kWh that are renewable and that have certificates."""
    electric = [line for line in footprint.lines if line.kind is Kind.ELECTRICITY and not line.is_use_electricity]
    works = [line for line in electric if line.stage is Stage.MANUFACTURING and line.factor.per.dimension == ENERGY]
    certified = [line for line in works if line.activity.power_source is PowerSource.CERTIFICATE]
    off_grid = (line for line in works if line.activity.power_source not in (PowerSource.GRID, PowerSource.CERTIFICATE))
    renewable = [line for line in off_grid if _mentions(line, _RENEWABLE)]
    default, kwh = average_grid(study, footprint), amount_in(works, KWH)
    is_used = any(line.factor.name == default.name and line.factor.origin is default.origin for line in electric)
    green, backed = (rough(amount_in(lines, KWH) / kwh) if kwh else None for lines in (renewable, certified))
    sentences = (
        words.GRID(value=default.value, source=grid_source(default)) if is_used else words.NO_DEFAULT_GRID,
        words.RENEWABLE(share=share_text(green)) if green else "",
        words.CERTIFIED(share=share_text(backed)) if backed else "",
    )
    return join(sentences, words.SENTENCES), green, backed
