import contextlib
import errno
import random
from pathlib import Path

import pytest

from cfp_xl.model.findings import Refusal
from cfp_xl.reading.files import load_book
from tests.reading.files import builders
from tests.reading.files.builders import compound_file, load, ods, refusal_code, xls, xlsx, xlsx_parts, zipped

ROW = "<row><c><v>1</v></c></row>"
NUMBER = builders.record(0x203, "HHHd", 0, 0, 17, 0.05)


def office_file(part):
    relation = f"<Relationship Id='a' Type='{builders.RELATIONS}/officeDocument' Target='{part}'/>"
    return zipped({"_rels/.rels": f"<Relationships>{relation}</Relationships>", part: ""})


OTHER_FILES = [
    ("file-empty", b""),
    ("file-empty", bytes(4096)),
    ("file-cut-off", xlsx(ROW)[:-200]),
    ("file-password", compound_file("EncryptedPackage", b"secret")),
    ("file-password", ods("", manifest="<file-entry><encryption-data/></file-entry>")),
    ("file-is-web-page", "<html><table><tr><td>铜</td></tr></table>".encode("gb18030")),
    ("file-is-web-page", b"MIME-Version: 1.0\r\nX-Document-Type: Workbook"),
    ("file-is-xml", b'<?xml version="1.0"?><Workbook><Worksheet><Table ></Table></Worksheet></Workbook>'),
    ("file-is-text", "名称,数量\n铜,1".encode("utf-16")),
    ("file-is-document", office_file("word/document.xml")),
    ("file-is-document", compound_file("WordDocument", b"text")),
    ("file-is-document", ods("", kind="text")),
    ("file-is-pdf", b"%PDF-1.7\n"),
    ("file-is-xlsb", office_file("xl/workbook.bin")),
    ("file-is-archive", zipped({"供应商.xlsx": xlsx(ROW)})),
    ("file-not-workbook", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\x01"),
    ("file-not-workbook", zipped({"Index/Document.iwa": ""})),
    ("file-is-archive", zipped({"mimetype": "application/epub+zip"})),
    ("file-is-xml", b"<?xml version='1.0'?><office:document><office:body><table >"),
    ("file-damaged", xlsx(sheets=0)),
]


@pytest.mark.parametrize(("code", "content"), OTHER_FILES, ids=[code for code, _ in OTHER_FILES])
def test_each_kind_of_file_has_its_own_refusal(tmp_path, code, content):
    assert refusal_code(tmp_path, content, "book.xls") == code


def test_the_temporary_file_beside_an_open_workbook(tmp_path):
    assert refusal_code(tmp_path, b"\x05Admin".ljust(165), "~$book.xlsx") == "file-is-temporary"
    assert refusal_code(tmp_path, b"a,b\n" * 300, "~$book.xlsx") == "file-is-text"


@pytest.mark.parametrize(("name", "code"), [("absent.xlsx", "file-missing"), (".", "not-a-file")])
def test_paths(tmp_path, name, code):
    with pytest.raises(Refusal) as caught:
        load_book(tmp_path / name)
    assert caught.value.finding.code == code


@pytest.mark.parametrize(("number", "code"), [(errno.EACCES, "file-locked"), (errno.EIO, "file-unreadable")])
def test_faults_of_the_disk(tmp_path, monkeypatch, number, code):
    def fail(_):
        raise OSError(number, "fault")

    monkeypatch.setattr(Path, "read_bytes", fail)
    assert refusal_code(tmp_path, xlsx(ROW)) == code


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize("part", ["xl/workbook.xml", "xl/styles.xml", "xl/sharedStrings.xml", builders.SHEET_PART])
def test_entities_are_never_expanded(tmp_path, part, encoding):
    parts = xlsx_parts(ROW)
    parts[part] = f"<!--{' ' * 70_000}--><!DOCTYPE x [<!ENTITY a 'b'>]>{parts[part]}".encode(encoding)
    assert refusal_code(tmp_path, zipped(parts)) == "file-has-dtd"


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("content", [xlsx(ROW), xls(NUMBER)], ids=["xlsx", "xls"])
def test_changed_bytes_give_a_book_or_a_refusal(tmp_path, content):
    chance, read = random.Random(4), 0
    for _ in range(300):
        changed = bytearray(content)
        for _ in range(3):
            changed[chance.randrange(min(len(changed), 2200))] = chance.randrange(256)
        with contextlib.suppress(Refusal):
            read += bool(load(tmp_path, changed).sheets)
    assert 0 < read < 300
