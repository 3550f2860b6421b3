"""Scores typed on a result's DQR sheet, and reasons on its sheet of doubts, which count in the next run."""

from cfp_xl.model.findings import Findings
from cfp_xl.model.workbook.cells import Sheet
from cfp_xl.model.workbook.keys import INDICATORS
from cfp_xl.model.workbook.rows import Row, Score
from cfp_xl.reading.tables import headers
from cfp_xl.reading.tables.blocks import read_block
from cfp_xl.reading.tables.numbers import parse_number
from cfp_xl.reading.tables.scan import Block
from cfp_xl.reading.tables.values import Parser
from cfp_xl.standards.tables.confirmations import CONFIRMATIONS, DOUBTS_STAMP
from cfp_xl.standards.tables.shared import DQR_STAMP, QUALITY

_TABLES = {DQR_STAMP: QUALITY, DOUBTS_STAMP.zh: CONFIRMATIONS, DOUBTS_STAMP.en: CONFIRMATIONS}


def typed_on(sheet: Sheet, parser: Parser, findings: Findings) -> list[Row]:
    """The rows of such a sheet's one table, without its computed columns and the lines below it."""
    if (table := _TABLES.get(sheet.stamp or "")) is None:
        return []
    for index, cells in sheet.rows.items():
        header = headers.match(table, index, headers.headings(cells))
        marker = header.columns.get("as_written")
        if header.signed and (marker is not None or table is not QUALITY):
            inputs = {
                number: {column: cell for column, cell in row.items() if column in header.labels}
                for number, row in sheet.rows.items()
                if number > index and (marker is None or marker in row)
            }
            rows = read_block(Block(Sheet(sheet.name, inputs), header, list(inputs)), parser, findings)
            return _changed_scores(rows) if table is QUALITY else rows
    return []


def _changed_scores(rows: list[Row]) -> list[Row]:
    """Drops the scores that only repeat the 数据质量 table, so that a later change there still counts."""
    for row in rows:
        for key, written in zip(INDICATORS, row.text("as_written").split(";"), strict=False):
            mark, _, share = written.partition("@")
            if (score := row.get(key, Score)) and mark == f"{key}={score.points}":
                del row.values[key]
                if number := parse_number(share):  # typed as a percentage, and shown since as its points
                    row.values[key] = Score(share=number.value)
    return [row for row in rows if any(key in row for key in INDICATORS)]
