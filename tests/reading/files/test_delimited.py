import pytest

from cfp_xl.model.findings import Refusal
from tests.reading.files.builders import load, refusal_code, values


def read(folder, content):
    return load(folder, content, "公司因子.csv", allow_text=True).sheets[0]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "gb18030", "utf-16", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize(("delimiter", "line_end"), [(",", "\r\n"), (";", "\n"), ("\t", "\r")])
def test_dialects(tmp_path, encoding, delimiter, line_end):
    lines = ["因子表", "", "名称|数值|来源", '铜|001|"甲, ""乙""; 丙\n丁"', "铝| |NA"]
    sheet = read(tmp_path, line_end.join(lines).replace("|", delimiter).encode(encoding))
    assert sheet.name == "公司因子"
    assert {row: [cell.value for cell in cells.values()] for row, cells in sheet.rows.items()} == {
        0: ["因子表"],
        2: ["名称", "数值", "来源"],
        3: ["铜", "001", '甲, "乙"; 丙\n丁'],
        4: ["铝", "NA"],
    }


def test_decimal_commas_between_semicolons(tmp_path):
    assert values(read(tmp_path, b"Factors, 2025\nname;value\nsteel;2,3\ncopper;4,1\n"))[2, 1] == "2,3"


def test_declared_delimiter(tmp_path):
    assert values(read(tmp_path, b"sep=|\r\na,b|c")) == {(0, 0): "a,b", (0, 1): "c"}


def test_error_values(tmp_path):
    assert read(tmp_path, b"steel,#N/A").rows[0][1].fault == "#N/A"


def test_an_open_quote_does_not_swallow_rows(tmp_path):
    assert refusal_code(tmp_path, b'a,1\n"b,2\nc,3\n', allow_text=True) == "csv-quotes"


@pytest.mark.parametrize("stray", [b"\xe9", b"\0"])
def test_a_stray_byte_is_refused_with_its_cause(tmp_path, stray):
    content = "名称,数值,单位\n铜,4.1,kg/kg".encode() + stray + "\n铝,9,kg/kg\n".encode()
    with pytest.raises(Refusal) as refusal:
        read(tmp_path, content)
    assert refusal.value.finding.code == "csv-encoding"
