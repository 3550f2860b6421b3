"""One plain process that loads the inputs with openpyxl and writes the results' cells, unformatted, with XlsxWriter.

    python benchmarks/baseline.py INPUTS CELLS OUT

CELLS holds the results' values, read back beforehand so that doing so is not timed.
"""

import marshal
import sys
from pathlib import Path

import openpyxl
import xlsxwriter


def main(inputs: Path, cells: Path, out: Path) -> None:
    for path in sorted(inputs.glob("*.xlsx")):
        openpyxl.load_workbook(path, data_only=True)
    for number, sheets in enumerate(marshal.loads(cells.read_bytes())):
        with xlsxwriter.Workbook(out / f"{number}.xlsx") as workbook:
            for values in sheets:
                sheet = workbook.add_worksheet()
                for row, column, value in values:
                    sheet.write(row, column, value)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
