"""The Word report, in the outline of the workbook's standard."""

from cfp_xl.writing.report.compose import client_report, report
from cfp_xl.writing.report.fields import report_gaps

__all__ = ["client_report", "report", "report_gaps"]
