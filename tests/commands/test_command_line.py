import json
import subprocess
import sys

import openpyxl
import pytest
from typer.testing import CliRunner

import cfp_xl
from cfp_xl.cli import app
from tests.building import command, save, sheets, values

FAULTY = sheets(原材料获取=[["名称", "数量", "单位"], ["[red]\u009b31m甲", 1, "kg"], ["XK-77³", 1, "kg"]])


def invoke(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)))


def test_help_does_not_import_pandas():
    imported = subprocess.run([sys.executable, "-X", "importtime", "-m", "cfp_xl", "--help"], capture_output=True)
    assert imported.returncode == 0
    assert b"typer" in imported.stderr
    assert b"pandas" not in imported.stderr


@pytest.mark.parametrize("name", ["template", "check", "run", "request", "factors", "compare", "init", "workspace"])
def test_each_commands_help_has_an_example(name):
    assert f"cfp-xl {name} " in invoke(name, "--help").output.partition("Example")[2]


def test_version():
    assert invoke("--version").output == f"cfp-xl {cfp_xl.__version__}\n"


def test_json_is_utf_8_and_alone_on_a_gbk_console(tmp_path):
    source = save(tmp_path / "甲 [1]/产品 (新).xlsx", sheets())
    done = command("run", source.parent, "-o", tmp_path / "出", "--json", env={"PYTHONIOENCODING": "gbk"})
    [entry] = json.loads(done.stdout.decode("utf-8"))["workbooks"]
    assert (done.returncode, entry["file"], entry["total"]) == (0, str(source), 1)


@pytest.mark.parametrize(("console", "read_as"), [("gbk", "gbk"), ("ascii", "utf-8")])
def test_findings_survive_a_console_and_stay_text(tmp_path, console, read_as):
    done = command("check", save(tmp_path / "a.xlsx", FAULTY), env={"PYTHONIOENCODING": console})
    text = done.stdout.decode(read_as)
    assert (done.returncode, done.stderr) == (1, b"")
    assert "原材料获取!A2" in text
    assert "[red] 31m甲" in text
    assert ("XK-773" if console == "gbk" else "XK-77³") in text


def test_wrong_calls_exit_with_2(tmp_path):
    source = save(tmp_path / "a.xlsx", sheets())
    (tmp_path / "empty").mkdir()
    for arguments in (
        ["run", tmp_path / "none.xlsx"],
        ["run", source, "-o", source],
        ["run", source, "--jobs", "0"],
        ["run", source, "--lang", "fr"],
        ["run", source, "--factors", tmp_path / "none.csv"],
        ["run", source, "--logo", source],
        ["check", tmp_path / "empty"],
        ["template", "iso14067"],
        ["compare", source, source, "-o", source],
    ):
        assert invoke(*arguments).exit_code == 2, arguments


def test_a_template_never_replaces_a_filled_one(tmp_path):
    path = tmp_path / "a.xlsx"
    assert [invoke("template", "supplier", "-o", path).exit_code for _ in range(2)] == [0, 0]
    before = save(path, sheets()).read_bytes()
    assert (invoke("template", "supplier", "-o", path).exit_code, path.read_bytes()) == (2, before)


def test_the_exported_library_reads_back_as_a_company_list(tmp_path):
    assert "2.788" in invoke("factors", "ABS").output
    assert "3.11" in invoke("factors", "galvanised", "--lang", "en").output
    for lang, name in (("zh", "ABS树脂"), ("en", "ABS resin")):
        own = tmp_path / f"{lang}.xlsx"
        assert invoke("factors", "-o", own, "--lang", lang).exit_code == 0
        workbook = openpyxl.load_workbook(own)
        next(row for row in workbook.active.iter_rows() if row[0].value == name)[1].value = 9
        workbook.save(own)
        source = save(tmp_path / "a.xlsx", sheets(原材料获取=f"名称|数量|单位\n{name}|1|kg"))
        assert cfp_xl.check(source, factors=own)["workbooks"][0]["total"] == 9


def test_compare_warns_first_and_splits_the_change(tmp_path):
    table = "名称|数量|单位|因子值|因子单位\n外壳|{}|kg|{}|kgCO2e/kg"
    old = save(tmp_path / "old.xlsx", sheets(原材料获取=table.format(2, 3)))
    new = save(tmp_path / "new.xlsx", sheets(info={"声明单位": "1 kg"}, 原材料获取=table.format(4, 5)))
    done = invoke("compare", old, new, "-o", tmp_path / "change.xlsx", "--lang", "en")
    assert done.exit_code == 0
    assert done.output.startswith("R-1: the two are not fully comparable")
    assert "Changed factors +8 (外壳); Real changes +6 (外壳)" in done.output
    assert any(20 in row for row in values(openpyxl.load_workbook(tmp_path / "change.xlsx", data_only=True).active))
    bad = save(tmp_path / "bad.xlsx", sheets(原材料获取=table.format("很多", 3)))
    for pair in ((old, bad), (bad, old)):
        done = invoke("compare", *pair, "-o", tmp_path / "none.xlsx")
        assert (done.exit_code, "[错误]" in done.output, (tmp_path / "none.xlsx").exists()) == (1, True, False)


def test_request_writes_sheets_although_the_product_cannot_be_computed_yet(tmp_path):
    save(tmp_path / "a.xlsx", sheets(原材料获取="名称|物料编码|数量|单位|供应商\n电池|B|1|件|甲"))
    for _ in range(2):
        assert invoke("request", tmp_path, "-o", tmp_path / "ask").exit_code == 0
    assert [path.name for path in (tmp_path / "ask").iterdir()] == ["甲_供应商数据表.xlsx"]


def test_factors_says_when_it_finds_nothing_and_a_file_that_cannot_be_written_exits_with_1(tmp_path):
    assert "没有与“qqq zzz”相关" in invoke("factors", "qqq", "zzz").output
    (tmp_path / "file").touch()
    done = invoke("factors", "ABS", "-o", tmp_path / "file/a.xlsx")
    assert (done.exit_code, "无法写入" in done.output) == (1, True)


def test_compare_says_when_parts_are_computed_without_their_suppliers(tmp_path):
    source = save(tmp_path / "a.xlsx", sheets(原材料获取="名称|物料编码|数量|单位\nABS|R-1|1|kg"))
    (empty := tmp_path / "empty").mkdir()
    done = invoke("compare", source, source, "-o", tmp_path, "--old-suppliers", empty)
    assert (done.exit_code, done.output.count("--suppliers")) == (0, 1)
    assert invoke("compare", empty, source, "-o", tmp_path).exit_code == 2
