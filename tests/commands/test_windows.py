"""What differs on Windows, as far as it can be shown on any system, and the log of an internal error."""

import errno
import io
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest
from typer.testing import CliRunner

import cfp_xl
from cfp_xl.batch import run
from cfp_xl.cli import app, expand_wildcards
from cfp_xl.commands.terminal import Pipe
from cfp_xl.model.disk import for_windows, is_in_use, unextended
from tests.batch import faults
from tests.building import entries, save, sheets


def test_only_stars_and_question_marks_are_expanded(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("temp", "elsewhere")
    for name in ("电芯[1].xlsx", "电芯1.xlsx", "b.csv"):
        Path(name).touch()
    literal = ["电芯[1].xlsx", "$temp.xlsx", "%temp%.xlsx", "100%%.xlsx", "~$a.xlsx", "none*.xlsx", "--json"]
    assert list(map(expand_wildcards, literal)) == [[one] for one in literal]
    assert expand_wildcards("*.xlsx") + expand_wildcards("?.csv") == ["电芯1.xlsx", "电芯[1].xlsx", "b.csv"]
    assert expand_wildcards("~/a.xlsx") == [str(Path.home() / "a.xlsx")]
    assert expand_wildcards("电芯[1]*") == ["电芯[1].xlsx"]


def test_only_a_long_path_is_given_to_windows_in_its_extended_form():
    long = "\\".join(["供应商" * 20] * 5)
    assert for_windows("D:\\碳足迹\\a.xlsx") == "D:\\碳足迹\\a.xlsx"
    assert for_windows(f"D:\\x\\..\\{long}/a.xlsx") == f"\\\\?\\D:\\{long}\\a.xlsx"
    assert for_windows(f"\\\\server\\share\\{long}") == f"\\\\?\\UNC\\server\\share\\{long}"
    assert for_windows("D:\\" + "😀" * 125).startswith("\\\\?\\")
    for path in (f"D:\\{long}", f"\\\\server\\share\\{long}"):
        assert unextended(for_windows(path)) == path


def test_a_closed_pipe_costs_no_file_and_prints_no_complaint(tmp_path):
    source = save(tmp_path / "a.xlsx", sheets(原材料获取="名称|物料编码|数量|单位|供应商\n电池|B|1|件|甲"))
    reader, writer = os.pipe()
    os.close(reader)
    line = [sys.executable, "-m", "cfp_xl", "request", source, "-o", tmp_path / "ask"]
    done = subprocess.run(line, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr, len(list(tmp_path.glob("ask/*.xlsx")))) == (0, b"", 1)


def test_windows_error_for_a_closed_pipe_is_passed_over_but_a_full_disk_is_not():
    class Failing(io.FileIO):
        def write(self, data):
            raise OSError(int(data), "refused")

    class FailingPipe(Pipe, Failing):
        pass

    with FailingPipe(os.devnull, "w") as pipe:
        assert pipe.write(b"%d" % errno.EINVAL) == 2
        with pytest.raises(OSError, match="refused"):
            pipe.write(b"%d" % errno.ENOSPC)


@pytest.fixture
def log_in(tmp_path, monkeypatch):
    """The text of the log that a message names."""
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    monkeypatch.setattr(tempfile, "tempdir", None)
    return lambda message: (tmp_path / re.search(r"cfp-xl-error-\S+\.log", message)[0]).read_text("utf-8")


def test_a_workers_internal_error_names_the_log_of_its_traceback(tmp_path, monkeypatch, log_in):
    files = [save(tmp_path / f"{name}.xlsx", sheets()) for name in ("raises", "unpicklable")]
    faults.plant(monkeypatch)
    found = {name: entry["findings"][0] for name, entry in entries(cfp_xl.check(files, jobs=2)).items()}
    assert {finding["code"] for finding in found.values()} == {"internal-error"}
    assert re.search(r'faults\.py", line \d+, in start\n +raise KeyError', log_in(found["raises"]["message"]))
    assert "cannot pickle" in log_in(found["unpicklable"]["message"])


def test_the_main_process_keeps_its_traceback_too(tmp_path, monkeypatch, log_in):
    def discover(*arguments):
        raise KeyError("planted")

    monkeypatch.setattr(run, "discover", discover)
    done = CliRunner().invoke(app, ["check", str(save(tmp_path / "a.xlsx", sheets()))])
    assert (done.exit_code, "Traceback" in done.output) == (1, False)
    assert all(part in log_in(done.output) for part in ("in discover", "KeyError: 'planted'", cfp_xl.__version__))


def test_a_path_is_extended_from_248_characters_and_never_twice():
    longest = "D:\\" + "a" * 244
    extended = for_windows(longest + "a")
    assert (for_windows(longest), extended, for_windows(extended)) == (longest, f"\\\\?\\{longest}a", extended)
    assert unextended("\\\\?\\Volume{1}") == "\\\\?\\Volume{1}"


@pytest.mark.parametrize(("winerror", "is_held"), [(1224, True), (5, False)])
def test_a_file_that_another_program_has_mapped_is_in_use(winerror, is_held):
    (fault := OSError()).winerror = winerror
    assert is_in_use(fault) is is_held
