import shutil

import openpyxl
import pytest
from pytest import approx
from typer.testing import CliRunner

from cfp_xl.batch import run
from cfp_xl.batch.jobs import Options
from cfp_xl.cli import app
from cfp_xl.commands.last_year import of_this_year
from cfp_xl.workspace.settings import settings_workbook
from tests.building import GRID, values
from tests.factories import BILLS, MODELS, factory

THIS_YEAR = {"统计周期": "2025-01-01至2025-12-31"}


@pytest.fixture(autouse=True)
def in_this_process(monkeypatch):
    monkeypatch.setattr(run, "Pool", lambda *_, pool=run.Pool, **__: pool(1, isolated=False))


def workspace(root):
    (root / "输出").mkdir(parents=True)
    (root / "设置.xlsx").write_bytes(settings_workbook("zh"))
    return root


def call(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)))


@pytest.fixture
def years(tmp_path):
    """A loses a bracket of 2 kgCO2e, OLD is no longer made, and the same 800 kWh make 800 lamps in place of 500."""
    old, new = workspace(tmp_path / "old"), workspace(tmp_path / "new")
    factory(old / "输入", bills=BILLS | {"OLD": BILLS["B"]}, 产品清单=MODELS + "\nOLD|旧灯|100|OLD.xlsx")
    lighter = BILLS | {"A": BILLS["A"].replace("支架|2", "支架|1")}
    factory(new / "输入", THIS_YEAR, lighter, 产品清单=MODELS.replace("300", "700"))
    return old, new


def check_changes(path):
    book = openpyxl.load_workbook(path, data_only=True)
    rows = [row for row in values(book["与上期对比"]) if row]
    said = {row[0]: row[1] for row in rows if row[0] in ("A", "B", "OLD")}
    assert said["A"].endswith("实际变化 −2（支架）；产量和分摊 −0.347（电力）。")
    assert said["OLD"].startswith("本期没有")
    start = rows.index(["全年产量合计（tCO2e）"]) + 1
    old, *steps, new = [row[1] for row in rows[start : start + 5]]
    assert (old, new) == approx(((3000 + 800 * GRID) / 1000, (4600 + 800 * GRID) / 1000))
    assert sum(steps) == approx(new - old)
    assert not [row for row in values(book["逐项变化"]) if "外壳" in row]


@pytest.mark.parametrize(
    ("part", "place"),
    [("", "去年"), ("输入", "2024年"), ("", "输入/碳足迹"), ("输入", "输入/去年"), ("", "去年/碳足迹")],
)
def test_last_years_folder_is_compared_and_never_computed_as_this_years(years, part, place):
    old, new = years
    shutil.copytree(old / part, new / place)
    before = sorted((new / place).rglob("*"))
    assert call("workspace", new, "--no-open").exit_code == 0
    check_changes(new / "输出/汇总.xlsx")
    assert not [path for path in (new / "输出").rglob("*") if "OLD" in path.name]
    assert sorted((new / place).rglob("*")) == before


def test_last_years_folder_dropped_on_the_launcher_is_not_this_years(years):
    old, new = years
    shutil.copytree(old, new / "去年")
    assert call("workspace", new, new / "去年/输入/工厂.xlsx", old, "--no-open").exit_code == 0
    check_changes(new / "输出/汇总.xlsx")


def test_a_second_run_says_the_same_and_notices_a_change_in_last_year(years):
    old, new = years
    shutil.copytree(old, new / "去年")
    for _ in range(2):
        call("workspace", new, "--no-open")
    check_changes(new / "输出/汇总.xlsx")
    (new / "去年/输入/A.xlsx").unlink()
    assert call("workspace", new, "--no-open").exit_code == 0
    rows = values(openpyxl.load_workbook(new / "输出/汇总.xlsx")["与上期对比"])
    assert next(row[1] for row in rows if row[:1] == ["A"]).startswith("上期的算不出来")
    assert ["全年产量合计（tCO2e）"] not in rows


@pytest.mark.parametrize("inner", ["", "输入/工厂.xlsx"])
def test_compare_takes_folders_or_factory_workbooks(years, tmp_path, inner):
    assert call("compare", *(year / inner for year in years), "-o", tmp_path).exit_code == 0
    check_changes(tmp_path / "对比.xlsx")


def test_compare_never_writes_over_a_bill(years):
    bill = years[1] / "输入/A.xlsx"
    before = bill.read_bytes()
    assert call("compare", *(year / "输入/工厂.xlsx" for year in years), "-o", bill).exit_code == 2
    assert bill.read_bytes() == before


def test_only_what_lies_in_or_around_last_years_folder_is_kept_from_this_years_run(tmp_path):
    earlier, other = tmp_path / "2024/输入", tmp_path / "2025"
    dropped = [earlier / "a.xlsx", earlier.parent, other]
    assert of_this_year(dropped, Options(last_year=(earlier, None))) == [other]
    assert of_this_year(dropped, Options()) == dropped
