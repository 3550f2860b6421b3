"""Read a file once, tell what it is, and hand it to the reader of that format."""

import hashlib
import re
import stat
import zipfile
from pathlib import Path

from cfp_xl.locale.findings import files as problems
from cfp_xl.locale.findings.parts import MATERIAL_DECLARATION
from cfp_xl.model.disk import read_shared
from cfp_xl.model.findings import Problem, Refusal
from cfp_xl.model.workbook.cells import Book, Sheet
from cfp_xl.reading.files import limits
from cfp_xl.reading.files.archive import Archive
from cfp_xl.reading.files.delimited import read_delimited
from cfp_xl.reading.files.xlsx import read_xlsx
from cfp_xl.reading.files.xlsx_parts import main_part
from cfp_xl.reading.files.xml_2003 import read_xml_2003

_ZIP = (b"PK\x03\x04", b"PK\x05\x06")
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_OTHER_FILES: dict[bytes, Problem] = {
    b"%PDF-": problems.FILE_IS_PDF,
    b"{\\rtf": problems.FILE_IS_DOCUMENT,
    b"Rar!\x1a": problems.FILE_IS_ARCHIVE,
    b"7z\xbc\xaf": problems.FILE_IS_ARCHIVE,
    b"\x1f\x8b": problems.FILE_IS_ARCHIVE,
}
_WEB_PAGE = re.compile(r"<(!doctype html|html|head|body|meta|table|div|style)[\s>]|^mime-version:", re.IGNORECASE)
_XML_2003 = re.compile(r"<(\w+:)?Workbook[\s>]")
_MATERIAL_DECLARATION = re.compile(r"<(\w+:)?MainDeclaration[\s>]")  # IPC-1752
_OWNER_NOTE_BYTES = 1024


def load_book(path: Path, *, allow_text: bool = False) -> Book:
    """Raises Refusal and nothing else. With `allow_text`, an export is read too: CSV, a web page or XML 2003."""
    return book_from(_read_bytes(path), path, allow_text=allow_text)


def book_from(content: bytes, path: Path, *, allow_text: bool = False) -> Book:
    """As `load_book`, for the content that a file called `path` has or will have."""
    try:
        sheets, has_formats = _read_sheets(content, path, allow_text=allow_text)
        if not sheets or len({sheet.name for sheet in sheets}) < len(sheets):
            raise ValueError("no sheets, or two of one name")
    except Refusal:
        raise
    except Exception as fault:  # Each parser has its own ways to fail, and they all mean the same to the user.
        raise Refusal(problems.FILE_DAMAGED.at()) from fault
    return Book(sheets, hashlib.sha256(content).hexdigest(), has_formats)


def _read_bytes(path: Path) -> bytes:
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise Refusal(problems.NOT_A_FILE.at(file=path))
        if status.st_size > limits.FILE_BYTES:
            raise limits.too_large()
        return read_shared(path)
    except (FileNotFoundError, NotADirectoryError, ValueError) as fault:
        raise Refusal(problems.FILE_MISSING.at(file=path)) from fault
    except PermissionError as fault:
        raise Refusal(problems.FILE_LOCKED.at(file=path)) from fault
    except OSError as fault:
        raise Refusal(problems.FILE_UNREADABLE.at(file=path, reason=fault.strerror or fault)) from fault


def _read_sheets(content: bytes, path: Path, *, allow_text: bool) -> tuple[list[Sheet], bool]:
    if content.startswith(_ZIP):
        return _read_archive(content)
    if content.startswith(_COMPOUND_FILE):
        from cfp_xl.reading.files.xls import read_xls

        return read_xls(content), True
    if path.name.startswith("~$") and len(content) < _OWNER_NOTE_BYTES:
        raise Refusal(problems.FILE_IS_OWNER_NOTE.at())
    if not content.strip(b"\0 \t\r\n\xef\xbb\xbf\xff\xfe"):  # blanks and byte order marks
        raise Refusal(problems.FILE_EMPTY.at())
    for signature, problem in _OTHER_FILES.items():
        if content.startswith(signature):
            raise Refusal(problem.at())
    from cfp_xl.reading.files.encodings import decode

    text = decode(content)
    if text is None:
        is_csv = allow_text and path.suffix.lower() in (".csv", ".tsv", ".txt")
        raise Refusal((problems.TEXT_ENCODING if is_csv else problems.FILE_UNKNOWN).at())
    return _read_text(text, path.stem, allow_text=allow_text), True


def _read_text(text: str, name: str, *, allow_text: bool) -> list[Sheet]:
    from cfp_xl.reading.files.web_page import read_web_page

    start = text[:4096].lstrip()
    is_markup = start.startswith(("<", "MIME-"))
    if is_markup and _XML_2003.search(start):
        problem, sheets = problems.FILE_IS_XML, read_xml_2003(text) if allow_text else []
    elif is_markup and "<office:document" not in start and _WEB_PAGE.search(start):
        problem, sheets = problems.FILE_IS_WEB_PAGE, read_web_page(text, name) if allow_text else []
    elif is_markup and _MATERIAL_DECLARATION.search(start):
        problem, sheets = MATERIAL_DECLARATION, []
    elif start.startswith("<?xml"):
        problem, sheets = problems.FILE_IS_XML, []
    else:
        problem, sheets = problems.FILE_IS_TEXT, [read_delimited(text, name)] if allow_text else []
    if not sheets:
        raise Refusal(problem.at())
    return sheets


def _read_archive(content: bytes) -> tuple[list[Sheet], bool]:
    try:
        archive = Archive(content)
    except zipfile.BadZipFile as fault:
        has_end = _ZIP[1] in content[-65_557:]
        raise Refusal((problems.FILE_DAMAGED if has_end else problems.FILE_CUT_OFF).at()) from fault
    if part := main_part(archive):
        if part.endswith(".bin"):
            raise Refusal(problems.FILE_IS_BINARY_WORKBOOK.at())
        if part.startswith(("word/", "ppt/", "visio/")):
            raise Refusal(problems.FILE_IS_DOCUMENT.at())
        return read_xlsx(archive, part)
    if "mimetype" in archive and "META-INF/manifest.xml" in archive:
        from cfp_xl.reading.files.ods import read_ods

        return read_ods(archive), True
    if "[Content_Types].xml" in archive:
        raise Refusal(problems.FILE_DAMAGED.at())
    raise Refusal((problems.FILE_UNKNOWN if "Index/Document.iwa" in archive else problems.FILE_IS_ARCHIVE).at())
