"""Files that staff have left open. Windows refuses to replace, rename or delete those, which `held` imitates."""

import errno
import math
import shutil
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest
from typer.testing import CliRunner

import cfp_xl
from cfp_xl.batch.outputs import output_files
from cfp_xl.cli import app
from cfp_xl.commands import compute as computing
from cfp_xl.locale.summary import TOTAL
from cfp_xl.model import disk
from tests.building import codes, save, sheets, values

OPEN = -1  # a hold that never ends


def product(mass):
    heading = "名称|数量|单位|因子值|因子单位"
    return sheets(
        原材料获取=f"{heading}\n外壳|{mass}|kg|0.5|kgCO2e/kg", 制造=f"{heading}\n电力|{mass}|kWh|0.5|kgCO2e/kWh"
    )


def buyer(*parts):
    return sheets(
        原材料获取="名称|物料编码|数量|单位|供应商\n" + "\n".join(f"ABS|{code}|1|kg|甲" for code in parts),
        制造=f"名称|数量|单位\n电力|{parts[0][-1]}|kWh",
    )


@pytest.fixture
def held(monkeypatch):
    """By file name, how many more attempts to change it fail. Under the key ("read", name), attempts to read it."""
    holds = {}

    def guard(method, keys):
        original = getattr(Path, method)

        def guarded(path, *arguments, **options):
            for key in keys(path, *arguments):
                if holds.get(key):
                    holds[key] -= 1
                    raise PermissionError(errno.EACCES, "in use")
            return original(path, *arguments, **options)

        monkeypatch.setattr(Path, method, guarded)

    guard("replace", lambda source, target: [source.name, target.name])
    guard("unlink", lambda path: [path.name])
    guard("open", lambda path, *_: [("read", path.name)])
    monkeypatch.setattr(disk, "PAUSES", (0,) * len(disk.PAUSES))
    return holds


def run(folder, mass, **options):
    report = cfp_xl.run(save(folder / "a.xlsx", product(mass)), folder / "out", jobs=1, **options)
    return report, report["workbooks"][0]


def names(folder):
    return {
        path.name
        for path in folder.rglob("*")
        if path.is_file() and not path.name.startswith((".cfp-xl", "待回答", "questions"))
    }


def total_in(summary):
    rows = list(openpyxl.load_workbook(summary).active.values)
    at = next(at for at, row in enumerate(rows) if TOTAL.zh in row)
    return rows[at + 1][rows[at].index(TOTAL.zh)]


def test_a_brief_hold_is_waited_out(tmp_path, held):
    run(tmp_path, 1, mail=True)
    before = names(tmp_path / "out")
    held |= {"a.结果.xlsx": 2, "汇总.xlsx": 2, ("read", "a.邮件.eml"): 2}
    report, _ = run(tmp_path, 2, mail=True)
    assert (names(tmp_path / "out"), codes(report), total_in(tmp_path / "out/汇总.xlsx")) == (before, [], 2)


def test_open_outputs_get_substitutes_which_the_next_run_tidies(tmp_path, held):
    run(tmp_path, 1, mail=True)
    usual = names(out := tmp_path / "out")
    held |= {"a.结果.xlsx": OPEN, "汇总.xlsx": OPEN}
    report, entry = run(tmp_path, 2, mail=True)
    assert (entry["status"], entry["total"], entry["outputs"]["result"]) == ("ok", 2, str(out / "a.结果.新.xlsx"))
    assert names(out) == usual | {"a.客户版.xlsx", "a.结果.新.xlsx", "汇总.新.xlsx"}
    assert ("output-in-use" in codes(entry), codes(report)) == (True, ["output-in-use"])
    assert (total_in(out / "汇总.xlsx"), total_in(report["summary"])) == (1, 2)
    cells = (cell for row in openpyxl.load_workbook(report["summary"]).active for cell in row if cell.hyperlink)
    assert "a.结果.新.xlsx" in [cell.hyperlink.target for cell in cells]

    held["汇总.新.xlsx"] = OPEN
    report, _ = run(tmp_path, 3, mail=True)
    assert names(out) == usual | {"a.结果.新.xlsx", "汇总.新.xlsx", "汇总.新2.xlsx"}
    assert (total_in(out / "汇总.新2.xlsx"), codes(report)) == (3, ["output-in-use", "outdated-output-in-use"])

    held |= {"汇总.新.xlsx": 0, "汇总.新2.xlsx": OPEN}
    assert Path(run(tmp_path, 4, mail=True)[0]["summary"]).name == "汇总.新3.xlsx"

    held.clear()
    report, _ = run(tmp_path, 5, mail=True)
    assert (names(out), total_in(out / "汇总.xlsx"), codes(report)) == (usual, 5, [])


def test_what_someone_typed_into_an_open_output_or_its_substitute_is_kept(tmp_path, held):
    def type_in(name):
        workbook = openpyxl.load_workbook(tmp_path / "out" / name)
        workbook["DQR"]["G7"] = name
        workbook.save(tmp_path / "out" / name)

    run(tmp_path, 1)
    type_in("a.结果.xlsx")
    held["a.结果.xlsx"] = OPEN
    run(tmp_path, 2)
    type_in("a.结果.新.xlsx")
    held.clear()
    run(tmp_path, 3)
    kept = {path.name: openpyxl.load_workbook(path)["DQR"]["G7"].value for path in tmp_path.glob("out/*已修改*")}
    assert kept == {"a.结果.已修改.xlsx": "a.结果.xlsx", "a.结果.新.已修改.xlsx": "a.结果.新.xlsx"}


def test_an_open_marked_copy_does_not_fail_the_corrected_product(tmp_path, held):
    run(tmp_path, "待定")
    held["a.待更正.xlsx"] = OPEN
    _, entry = run(tmp_path, 2)
    assert (entry["total"], "outdated-output-in-use" in codes(entry)) == (2, True)
    held.clear()
    run(tmp_path, 2)
    assert names(tmp_path / "out") == {"a.结果.xlsx", "a.待更正.xlsx.已过期", "汇总.xlsx"}


def test_a_clients_file_that_was_open_when_it_lapsed_is_retired_once_its_input_is_gone(tmp_path, held):
    run(tmp_path, 1, client=True)
    held["a.客户版.xlsx"] = math.inf
    run(tmp_path, 2)
    held.clear()
    (tmp_path / "a.xlsx").unlink()
    cfp_xl.run(save(tmp_path / "b.xlsx", product(1)), tmp_path / "out", jobs=1)
    assert [path.name for path in tmp_path.glob("out/a.客户版*")] == ["a.客户版.xlsx.已过期"]


def test_a_substitute_is_retired_like_its_output(tmp_path, held):
    run(tmp_path, 1, lang="en")
    held["a.result.xlsx"] = OPEN
    run(tmp_path, 2, lang="en")
    held.clear()
    run(tmp_path, "待定", lang="en")
    retired = {"a.result.xlsx.outdated", "a.result.new.xlsx.outdated"}
    assert names(tmp_path / "out") == {"a.marked.xlsx", "summary.xlsx", *retired}


def test_a_substitute_is_an_input_only_when_named_and_is_then_left_alone(tmp_path, held):
    source = save(tmp_path / "a.xlsx", product(1))
    cfp_xl.run(tmp_path, tmp_path, jobs=1)
    held["a.结果.xlsx"] = OPEN
    save(source, product(2))
    assert [len(cfp_xl.run(tmp_path, tmp_path, jobs=1)["workbooks"]) for _ in range(2)] == [1, 1]
    held.clear()
    substitute = tmp_path / "a.结果.新.xlsx"
    report = cfp_xl.run([source, substitute], tmp_path, jobs=1)
    assert ([entry["total"] for entry in report["workbooks"]], substitute.is_file()) == ([2, 2], True)


def test_an_open_comparison_gets_a_substitute(tmp_path, held):
    old, new = save(tmp_path / "old.xlsx", product(1)), save(tmp_path / "new.xlsx", product(8))
    arguments = ["compare", str(old), str(new), "-o", str(tmp_path)]
    CliRunner().invoke(app, arguments)
    held["对比.xlsx"] = OPEN
    assert CliRunner().invoke(app, arguments).exit_code == 0
    assert any(7 in row for row in values(openpyxl.load_workbook(tmp_path / "对比.新.xlsx", data_only=True).active))


def test_an_open_input_counts_as_saved_and_the_user_is_told(tmp_path):
    save(tmp_path / "a.xlsx", product(7))
    (tmp_path / "~$a.xlsx").write_bytes(b"owner")
    done = CliRunner().invoke(app, ["check", str(tmp_path)])
    assert (done.exit_code, "7.00" in done.output, "没保存的改动不算：a.xlsx" in done.output) == (0, True, True)


def test_a_brief_hold_on_an_input_is_waited_out(tmp_path, held):
    source = save(tmp_path / "a.xlsx", product(7))
    held["read", "a.xlsx"] = 3
    assert cfp_xl.check(source)["workbooks"][0]["total"] == 7


def test_a_path_too_long_for_office_is_written_and_reported(tmp_path, monkeypatch):
    monkeypatch.setattr(output_files, "_OFFICE_LIMITS_PATHS", True)
    assert "output-path-long" not in codes(run(tmp_path, 1)[1])
    _, entry = run(tmp_path / ("x" * 130) / ("y" * 130), 2)
    assert ("output-path-long" in codes(entry), Path(entry["outputs"]["result"]).is_file()) == (True, True)


def test_the_longest_file_names_leave_room_for_their_outputs(tmp_path):
    for last, mass in (("甲", 1), ("乙", 2)):
        save(tmp_path / "in" / f"{'长' * 82}{last}.xlsx", product(mass))
    found = cfp_xl.run(tmp_path / "in", tmp_path / "out", jobs=1)["workbooks"]
    assert (sorted(entry["total"] for entry in found), len(names(tmp_path / "out"))) == ([1, 2], 3)


@pytest.fixture(scope="module")
def pristine(tmp_path_factory):
    root = tmp_path_factory.mktemp("workspace")
    CliRunner().invoke(app, ["init", str(root)])
    return root


@pytest.fixture
def workspace(pristine, tmp_path, monkeypatch):
    """A workspace, and its launcher, which works in this process so that it meets the holds."""
    root, run_batch = shutil.copytree(pristine, tmp_path / "碳足迹"), computing.run_batch

    def in_process(paths, options, *more, **named):
        return run_batch(paths, replace(options, jobs=1, isolated=False), *more, **named)

    monkeypatch.setattr(computing, "run_batch", in_process)
    return root, lambda: CliRunner().invoke(app, ["workspace", str(root), "--no-open"])


def test_a_workspace_with_everything_left_open_loses_nothing(workspace, held):
    root, launch = workspace
    source, gone = save(root / "输入/a.xlsx", buyer("R-1", "R-2")), save(root / "输入/b.xlsx", product(1))
    launch()
    before = names(root / "输出")
    gone.unlink()
    save(source, buyer("R-2", "R-3"))
    held |= dict.fromkeys(before, OPEN)
    done = launch()
    assert (done.exit_code, "b.结果.xlsx" in done.output) == (0, True)
    substitutes = {f"{Path(name).stem}.新{Path(name).suffix}" for name in before if not name.startswith("b.")}
    assert names(root / "输出") == before | substitutes
    held.clear()
    assert launch().exit_code == 0
    assert names(root / "输出") == {name + ".已过期" if name.startswith("b.") else name for name in before}


def test_a_locked_input_keeps_its_requests(workspace, held):
    root, launch = workspace
    source, folder = save(root / "输入/a.xlsx", buyer("R-1")), root / "输出/待发供应商"
    launch()
    asked = names(folder)
    held["read", "a.xlsx"] = OPEN
    assert (launch().exit_code, names(folder), bool(asked)) == (1, asked, True)
    held.clear()
    save(source, product(1))
    assert (launch().exit_code, names(folder)) == (0, set())
