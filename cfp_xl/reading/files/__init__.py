"""From a file of any format to bare cells. A file is judged by its content, never by its ending."""

from cfp_xl.reading.files.load import load_book

__all__ = ["load_book"]
