"""The client's workbook. It is written from a Disclosure alone, and so cannot reach a secret."""

from cfp_xl.writing.client.book import client_workbook
from cfp_xl.writing.client.logo import check_logo

__all__ = ["check_logo", "client_workbook"]
