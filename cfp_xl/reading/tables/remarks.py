"""Figures that T/CESA 1360's printed forms put into running text: a calorific value, a recovery rate."""

import re

from cfp_xl.locale.findings import reading as problems
from cfp_xl.model.findings import Findings
from cfp_xl.model.names import name_key, plain
from cfp_xl.model.terms import Stage
from cfp_xl.model.units import ENERGY, Quantity, Unit, find_unit
from cfp_xl.model.workbook.keys import Key, TextKey
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.tables import Role
from cfp_xl.reading.tables.numbers import Number, parse_number
from cfp_xl.standards.tables import forms

_FIGURE = r"\s*(?:为|是|is|of|[:=])?\s*([0-9](?:[^;。、()]*?))\s*(?:$|[;。、()]|,(?![0-9]))"
_CALORIFIC = r"发热[值量]|热值|calorific value|\bncv\b"
_GROSS = re.compile("高位|gross|higher", re.IGNORECASE)
_RECOVERY = r"回收率|recovery rate|recycling rate"
_SCRAP = re.compile(r"^废[旧弃]?|\s*\b(?:waste|scrap)\b\s*", re.IGNORECASE)
_OWN_POWER = re.compile("直供|自发|绿证|绿电|光伏")


def _mention(row: Row, subject: str) -> tuple[TextKey, Number | None] | None:
    """The column that speaks of `subject`, and the one figure that follows it there."""
    for key in ("remark", "treatment"):
        text = plain(row.text(key))
        if re.search(subject, text, re.IGNORECASE):
            figures = re.findall(f"(?:{subject}){_FIGURE}", text, re.IGNORECASE)
            return key, parse_number(figures[0]) if len(figures) == 1 else None
    return None


def read_remarks(row: Row, findings: Findings) -> None:
    if not ("remark" in row or "treatment" in row) or row.table.role not in (Role.ACTIVITIES, Role.FREIGHT):
        return
    if "ncv" not in row and (mention := _mention(row, _CALORIFIC)):
        key, number = mention
        unit = find_unit(number.unit) if number and not _GROSS.search(row.text(key)) else None
        _take(row, key, "ncv", Quantity(number.value, unit) if number and unit else None, findings)
    if "recovery" in row.table.by_key and "recovery" not in row and (mention := _mention(row, _RECOVERY)):
        key, number = mention
        _take(row, key, "recovery", number.value if number and number.percent else None, findings)
    is_energy = (stated := row.get("unit", Unit)) and stated.dimension == ENERGY
    if is_energy and "power_source" not in row and _OWN_POWER.search(name_key(row.text("remark"))):
        findings.add(problems.POWER_SOURCE_IN_REMARK, row.place("remark"))


def _take(row: Row, source: TextKey, key: Key, value: object, findings: Findings) -> None:
    if value is None:
        findings.add(
            problems.REMARK_NOT_READ, row.place(source), label=row.label(key), text=problems.quote(row.text(source))
        )
    else:
        row.values[key], row.elsewhere[key] = value, row.place(source)


def read_recovery(row: Row, stage: Stage) -> None:
    """Takes a recovery rate out of a form's 处理方式 (treatment), where the note to T/CESA 1360 table B.1 puts it.

    At end of life it makes the waste a recyclable material, which replaces the one that it is named after.
    """
    key, rate = (row.table is forms.SOLID_WASTE and _mention(row, _RECOVERY)) or (None, None)
    if key != "treatment" or not (rate and rate.percent):
        return
    row.values["treatment"] = (
        re.split(_RECOVERY, row.text("treatment"), flags=re.IGNORECASE)[0].strip(" ,，;；(（") or "回收"
    )
    if stage is Stage.END_OF_LIFE and "factor_value" not in row and "factor_name" not in row:
        row.table = forms.RECYCLABLES
        row.values["recovery"], row.values["virgin"] = rate.value, _SCRAP.sub("", row.name)
        row.elsewhere["recovery"] = row.place("treatment")
