import os
import shutil
import subprocess

import openpyxl
import pytest
from typer.testing import CliRunner

import cfp_xl
from cfp_xl.cli import app
from cfp_xl.commands.workspace import planned
from cfp_xl.workspace.settings import settings_workbook
from tests.building import save, sheets


def invoke(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)))


@pytest.fixture(scope="module")
def pristine(tmp_path_factory):
    root = tmp_path_factory.mktemp("workspace") / "new"
    assert invoke("init", root).exit_code == 0
    return root


@pytest.fixture
def root(pristine, tmp_path):
    return shutil.copytree(pristine, tmp_path / "碳足迹 (2026) & 'co'")


def settle(root, **cells):
    workbook = openpyxl.load_workbook(root / "设置.xlsx")
    for address, value in cells.items():
        workbook.active[address] = value
    workbook.save(root / "设置.xlsx")


def test_a_workspace_has_all_that_staff_need(pristine):
    shown = {path.name for path in pristine.iterdir() if not path.name.startswith(".")}
    assert shown == {
        "输入",
        "输出",
        "模板",
        "示例",
        "设置.xlsx",
        "使用说明.html",
        "计算.bat",
        "计算.command",
        "计算.sh",
    }
    assert len(list((pristine / "模板").iterdir())) == 11
    assert "计算.bat" in (pristine / "使用说明.html").read_text("utf-8")


def test_init_again_overwrites_nothing_and_restores_what_is_gone(root):
    changed = [root / "设置.xlsx", root / "计算.bat", next((root / "模板").iterdir()), root / "输入/a.xlsx"]
    for path in changed:
        path.write_bytes(b"mine")
    (root / "使用说明.html").unlink()
    assert invoke("init", root, "--lang", "en").exit_code == 0
    assert {path.read_bytes() for path in changed} == {b"mine"}
    assert (root / "使用说明.html").is_file()


def test_the_windows_launcher_is_safe_in_any_code_page(pristine):
    script = (pristine / "计算.bat").read_bytes()
    assert script.partition(b"\n:missing")[0].isascii()
    assert script.count(b"\n") == script.count(b"\r\n")
    assert script.index(b"chcp 65001") < script.index(b"set /p")
    assert b'if not "%CFP_STATUS%"=="0" pause' in script


@pytest.mark.skipif(os.name == "nt", reason="runs the POSIX launcher")
def test_the_launcher_computes_the_input_folder_or_what_is_dropped_on_it(root, tmp_path):
    opener = tmp_path / "bin/xdg-open"
    opener.parent.mkdir()
    opener.write_text(f'#!/bin/sh\nprintf %s "$1" > "{tmp_path}/opened"\n')
    opener.chmod(0o755)
    shutil.copy(opener, opener.with_name("open"))
    os.mkfifo(tmp_path / "opened")
    environment = os.environ | {"PATH": f"{opener.parent}:/usr/bin:/bin", "CFP_IN_TERMINAL": "1"}

    def launch(*dropped):
        done = subprocess.run(
            [root / "计算.sh", *dropped], env=environment, cwd=tmp_path, capture_output=True, input=b""
        )
        assert "汇总.xlsx" in done.stdout.decode()
        return done.returncode, (tmp_path / "opened").read_text("utf-8")

    save(root / "输入/a.xlsx", sheets(原材料获取="名称|物料编码|数量|单位|供应商\nABS|R-1|1|kg|甲"))
    assert launch() == (0, str(root / "输出/汇总.xlsx"))
    written = {path.name for path in (root / "输出").rglob("a.*")} | {
        path.name for path in (root / "输出/待发供应商").iterdir()
    }
    assert written == {
        "a.结果.xlsx",
        "a.客户版.xlsx",
        "a.报告.docx",
        "a.客户报告.docx",
        "a.邮件.eml",
        "甲_供应商数据表.xlsx",
    }
    assert launch(save(tmp_path / "拖来 的.xlsx", sheets(制造=None)))[0] == 1
    assert (root / "输出/拖来 的.待更正.xlsx").is_file()


def test_the_settings_choose_language_outputs_and_factors(root):
    save(root / "输入/a.xlsx", sheets(原材料获取="名称|数量|单位\n搪瓷|2|kg"))
    (root / "因子.csv").write_text("名称,数值,单位\n搪瓷,1.5,kgCO2e/kg\n", "gb18030")
    settle(root, B2="English", B3="否", B4="否", B5="否", B8="因子.csv")
    done = invoke("workspace", root, "--no-open")
    assert (done.exit_code, "3.00" in done.output) == (0, True)
    assert {path.name for path in (root / "输出").glob("[!.]*")} == {"a.result.xlsx", "summary.xlsx", "questions.xlsx"}


def test_a_mistake_in_the_settings_names_its_cell(root):
    settle(root, B3="也许")
    done = invoke("workspace", root, "--no-open")
    assert (done.exit_code, "设置!B3" in done.output) == (2, True)


def test_a_file_in_the_settings_may_lack_the_ending_that_windows_hides(root):
    save(root / "输入/a.xlsx", sheets(原材料获取="名称|数量|单位\n搪瓷|2|kg"))
    settle(root, B3="否", B4="否", B5="否", B8="公司 因子")
    done = invoke("workspace", root, "--no-open")
    assert (done.exit_code, "“企业因子表”填的是“公司 因子”" in done.output) == (2, True)
    (root / "公司 因子.csv").write_text("名称,数值,单位\n搪瓷,1.5,kgCO2e/kg\n", "utf-8")
    assert invoke("workspace", root, "--no-open").exit_code == 0


def test_nothing_stale_or_absurd_stands_ready_to_send(root):
    def outputs():
        invoke("workspace", root, "--no-open")
        return {path.name for path in (root / "输出").rglob("[!.]*.*") if not path.name.endswith(".已过期")}

    settle(root, B4="否")
    first = save(root / "输入/a.xlsx", sheets(原材料获取="名称|物料编码|数量|单位|供应商\nABS|R-1|1|kg|甲"))
    assert {"a.邮件.eml", "甲_供应商数据表.xlsx"} <= outputs()
    first.unlink()
    save(root / "输入/b.xlsx", sheets(制造="名称|数量|单位\n电力|186000|kWh"))
    assert outputs() == {"b.结果.xlsx", "汇总.xlsx", "待回答.xlsx"}
    save(root / "输入/b.xlsx", sheets(制造="名称|数量|单位|数据口径\n电力|186000|kWh|单台"))
    assert outputs() == {"b.结果.xlsx", "汇总.xlsx", "待回答.xlsx"}
    save(root / "输入/b.xlsx", sheets(制造="名称|数量|单位|数据口径\n电力|5|kWh|单台"))
    assert "b.邮件.eml" in outputs()


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ({}, ("top", None, "zh", False)),
        ({"B11": "是", "B12": 3, "B2": None, "B10": "是"}, ("all", 3, "zh", True)),
        ({"B6": "否", "B11": "是", "B2": "English"}, ("nobody", None, "en", False)),
    ],
)
def test_the_settings_choose_whom_to_ask_and_how_many_processes(tmp_path, cells, expected):
    (tmp_path / "设置.xlsx").write_bytes(settings_workbook("zh"))
    settle(tmp_path, **cells)
    _, options = planned(tmp_path, [], fresh=False)
    assert (options.asks, options.jobs, options.lang, options.pact) == expected


def test_a_folder_without_readable_settings_is_a_wrong_call(tmp_path):
    assert "没有设置文件" in invoke("workspace", tmp_path).output
    (tmp_path / "设置.xlsx").write_bytes(b"PK damaged")
    done = invoke("workspace", tmp_path)
    assert (done.exit_code, "请先更正" in done.output) == (2, True)


@pytest.mark.parametrize(
    ("folders", "chosen"),
    [(["2023", "2024/输入", ".2025"], "2024/输入"), (["2024", "去年"], "去年"), (["输入/2024"], None)],
)
def test_last_year_is_the_folder_named_so_or_else_the_latest_beside_the_inputs(tmp_path, folders, chosen):
    (tmp_path / "设置.xlsx").write_bytes(settings_workbook("zh"))
    for folder in folders:
        (tmp_path / folder).mkdir(parents=True)
    assert planned(tmp_path, [], fresh=False)[1].last_year == (chosen and (tmp_path / chosen, None))


def test_a_suppliers_sheet_gets_clients_files_only_if_it_names_its_client(tmp_path):
    (tmp_path / "设置.xlsx").write_bytes(settings_workbook("zh"))
    settle(tmp_path, B4="否", B12=1)
    for name, address in (("a", None), ("b", "b@example.com")):
        save(tmp_path / f"输入/{name}.xlsx", sheets(info={"模板类型": "supplier", "客户邮箱": address}))
    assert ["client" in one["outputs"] for one in cfp_xl.run_workspace(tmp_path)["workbooks"]] == [False, True]
