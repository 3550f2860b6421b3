"""CSV, in the encodings and dialects in which Excel and WPS save it."""

import codecs
import csv
import io
import re
from collections import Counter
from itertools import islice

from cfp_xl.locale.findings import files as problems
from cfp_xl.model.cells import ERROR_VALUES, Cell, Sheet
from cfp_xl.model.findings import Refusal
from cfp_xl.reading.files import limits
from cfp_xl.reading.files.number_formats import error_cell

# In a tie the comma comes last, since it also stands inside numbers and sentences.
_DELIMITERS = "\t;,"
_DECLARED = re.compile(r'"?sep=([^\r\n"])"?[,;\t]*(?:\r\n|\r|\n)', re.IGNORECASE)
_BINARY = re.compile("[\x00-\x08\x0e-\x19]")
_SAMPLE_ROWS = 200
_SAMPLE = 64 * 1024


def decode(content: bytes) -> str | None:
    """None for what is not text."""
    for encoding in _encodings(content):
        try:
            text = content.decode(encoding).removeprefix("\ufeff").rstrip("\x1a")
        except UnicodeDecodeError:
            continue
        return None if _BINARY.search(text, 0, _SAMPLE) else text
    return None


def _encodings(content: bytes) -> tuple[str, ...]:
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return ("utf-16",)
    sample = content[:_SAMPLE]
    if sample.count(0) > sample.count(b",") // 2:  # the high halves of digits, delimiters and line ends
        return ("utf-16-le",) if sample[1::2].count(0) >= sample[::2].count(0) else ("utf-16-be",)
    return ("utf-8",) if content.startswith(codecs.BOM_UTF8) else ("utf-8", "gb18030")


def _fit(sample: str, delimiter: str) -> int:
    """How many rows it cuts into the same number of columns. Title rows are outvoted."""
    rows = csv.reader(io.StringIO(sample, newline=""), delimiter=delimiter)
    widths = Counter(len(row) for row in islice(rows, _SAMPLE_ROWS) if len(row) > 1)
    return max(widths.values(), default=0)


def read_delimited(text: str, name: str) -> Sheet:
    if declared := _DECLARED.match(text):
        delimiter, text = declared[1], text[declared.end() :]  # Excel does not show or count that line.
    else:
        delimiter = max(_DELIMITERS, key=lambda delimiter: _fit(text[:_SAMPLE], delimiter))
    lines = max(text.count("\n"), text.count("\r"))
    limits.Tally(rows=lines, cells=text.count(delimiter) + lines).check()
    sheet, line = Sheet(name), 1
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, strict=True)
    try:
        for row, fields in enumerate(reader):
            line = reader.line_num + 1 + bool(declared)
            cells = {
                column: error_cell(field) if field in ERROR_VALUES else Cell(field)
                for column, field in enumerate(fields)
                if field.strip()
            }
            if cells:
                sheet.rows[row] = cells
    except csv.Error as fault:  # An open quote would swallow the rows below it.
        raise Refusal(problems.TEXT_QUOTES.at(line=line)) from fault
    return sheet
