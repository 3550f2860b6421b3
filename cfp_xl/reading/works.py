"""What a works says once, and what goes without saying, brought to the rows that it is about."""

import re
from collections import defaultdict
from functools import lru_cache

from cfp_xl.locale.findings import factory as problems
from cfp_xl.model.findings import Findings
from cfp_xl.model.names import name_key
from cfp_xl.model.terms import Basis, PowerSource, Stage
from cfp_xl.model.units import ENERGY, Unit
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.study import Study
from cfp_xl.model.workbook.tables import Role
from cfp_xl.reading.factory.places import take
from cfp_xl.reading.factory.scope import rows_for, scopes_of
from cfp_xl.reading.parts.tree import grow, walk

TRANSPORT: tuple[Key, ...] = ("mode", "vehicle", "distance")
_OTHERS = re.compile(r"(?:其[他它余]|所有|全部|默认)的?(?:供应商|供方|厂家)?|(?:all|allother|other)s?(?:suppliers?)?")
_DAYS_A_MONTH = 30.4
_BILL = re.compile(
    r"(?=\d)(?:(?P<year>20\d\d)年度?)?(?:0?(?P<month>\d\d?)月份?)?的?(?:(?:[电水气]费|账单|抄表|发票|用电?量)\D*)?"
)
_LEGAL_FORM = re.compile(r"(?:股份)?有限(?:责任)?公司$|公司$|,?(?:co\.?,?)?(?:ltd|limited|inc|gmbh)\.?$")
_AROUND_SOLAR = (
    r"(?:厂[区房]|屋[顶面]|分布式|自[建有发用]|发电|用电|电[力量站]?|系统|[-()]|rooftop|own|power|electricity)*"
)
_SOLAR = re.compile(rf"{_AROUND_SOLAR}(?:光伏|太阳能|solar|pv|photovoltaic)+{_AROUND_SOLAR}")


def settle(study: Study, findings: Findings) -> None:
    """May be repeated, once a parts list has named further suppliers."""
    clients = study.rows(Role.CLIENTS)  # A product's own workbook may hold the works' whole table.
    study.tables[Role.CLIENTS] = rows_for(0, clients, scopes_of(clients, [study.info], Findings()))
    _check_bills(study, findings)
    for row in filter(_is_rooftop_solar, study.activity_rows()):
        row.values["power_source"] = PowerSource.OWN
    if suppliers := _suppliers(study, findings):
        for node, parent in walk(grow(list(study.activity_rows()))):
            carriers = {row.text("supplier") for row in parent.rows} if parent else ()
            for row in node.rows:
                # What comes within an assembly is carried with it.
                _fill(row, suppliers, is_carried=row.table.goods and row.text("supplier") not in carriers)


def _check_bills(study: Study, findings: Findings) -> None:
    """A meter may have a row for each bill, with its month or year as the remark. Together they must be the period."""
    meters: dict[tuple[str, str], list[tuple[Row, re.Match[str] | None]]] = defaultdict(list)
    if (period := study.period) is None:
        return
    for row in study.activity_rows():
        if row.table.stage is Stage.MANUFACTURING and row.get("basis", Basis) is Basis.PERIOD_TOTAL:
            meters[row.name, row.text("process")].append((row, _BILL.fullmatch(name_key(row.text("remark")))))
    for (name, _), bills in meters.items():
        rows, dated = [row for row, _ in bills], [found for _, found in bills if found]
        if len(dated) < len(bills):
            continue
        years = range(period.first.year, period.last.year + 1)
        months = {(found["year"], found["month"]) for found in dated if found["month"]}
        is_short = _is_energy(rows[0]) and 0 < len(months) < round(period.days / _DAYS_A_MONTH)
        if is_short or any(found["year"] and int(found["year"]) not in years for found in dated):
            for row in rows:
                findings.add(problems.BILLS_NOT_PERIOD, row.place("amount"), rows[0], name=name, period=period)


def _is_energy(row: Row) -> bool:
    return (unit := row.get("unit", Unit)) is not None and unit.dimension == ENERGY


def _is_rooftop_solar(row: Row) -> bool:
    """A meter that is called solar power and nothing else. One for a 光伏车间 (solar workshop) is not."""
    if row.table.stage not in (Stage.MANUFACTURING, None) or row.table.goods or "power_source" in row:
        return False
    names = (row.name, row.text("process") + row.name)
    return _is_energy(row) and any(_SOLAR.fullmatch(name_key(name)) for name in names)


def _suppliers(study: Study, findings: Findings) -> dict[str, Row]:
    found: dict[str, Row] = {}
    for row in study.rows(Role.SUPPLIERS):
        name = row.text("supplier")
        first = found.setdefault(name_key(name), row)
        if name and any(first.values.get(key) != row.values.get(key) for key in TRANSPORT):
            findings.add(problems.SUPPLIER_TWICE, row.place("supplier"), name=name, other=first.place("supplier"))
    return {key: row for key, row in found.items() if not is_for_others(row)}


def is_for_others(supplier: Row) -> bool:
    """A row for 其他供应商 (other suppliers) is an average, which `calculation/amounts/inbound.py` applies."""
    return _OTHERS.fullmatch(name_key(supplier.text("supplier"))) is not None


@lru_cache(maxsize=4096)
def _short(key: str) -> str:
    return _LEGAL_FORM.sub("", key)


def _fill(row: Row, suppliers: dict[str, Row], *, is_carried: bool) -> None:
    """Bills shorten 东莞市宏达塑胶有限公司 to 宏达塑胶. That gives the transport, but is too unsure for an address."""
    if not (name := name_key(row.text("supplier"))):
        return
    same = [name] if name in suppliers else [key for key in suppliers if _short(key) == _short(name)]
    alike = same or [key for key in suppliers if _short(key) and (_short(name) in key or _short(key) in name)]
    if len(alike) != 1:
        return
    keys: list[Key] = ["supplier_email"] if same else []
    if is_carried and not row.is_further_leg and (same or min(len(_short(name)), len(_short(alike[0]))) > 1):
        # A vehicle's factor comes before a mode's, so the supplier's must not overrule the row's own mode.
        keys += ["distance"] if "mode" in row or "vehicle" in row else TRANSPORT
    for key in keys:
        take(row, key, suppliers[alike[0]])
