"""The result workbook, a file for each sheet."""

from cfp_xl.writing.result.book import result_workbook

__all__ = ["result_workbook"]
