import errno
import json
import os
import shutil
import signal
import subprocess
import sys
import time
import zipfile
from pathlib import Path

import openpyxl
import pytest

import cfp_xl
from cfp_xl.batch.inputs.listings import read_answers
from cfp_xl.batch.jobs import Job, Options
from cfp_xl.batch.run import run_batch
from cfp_xl.batch.steps import assess, scheduler
from cfp_xl.batch.steps.workers import seconds_for
from tests.answering import answer
from tests.batch import faults
from tests.building import SAMPLES, book_of, codes, entries, save, sheets, values
from tests.factories import factory

FAULTY = sheets(原材料获取="名称|数量|单位\nABS|待定|kg")


def compute(folder, out, **options):
    return cfp_xl.run(folder, out, jobs=1, **options)


def names(folder):
    return sorted(
        path.relative_to(folder).as_posix()
        for path in folder.rglob("*")
        if path.is_file() and not path.name.startswith(".cfp-xl")
    )


def test_results_depend_on_neither_order_nor_jobs():
    files = sorted((SAMPLES / "supply-chain").rglob("*.xlsx"))
    assert cfp_xl.check(files, jobs=1) == cfp_xl.check(files[::-1], jobs=2)


def test_a_file_that_kills_or_hangs_its_worker_stops_only_itself(tmp_path, monkeypatch):
    for name in ("a", "dies", "hangs", "raises", "z"):
        save(tmp_path / f"{name}.xlsx", sheets())
    faults.plant(monkeypatch)
    monkeypatch.setattr(scheduler, "seconds_for", lambda path: 1 if "hangs" in path.name else 300)
    (out := tmp_path / "out").mkdir()
    found = entries(cfp_xl.run(tmp_path, out, jobs=2))
    assert [name for name in names(out) if name.endswith((".tmp", "结果.xlsx"))] == ["a.结果.xlsx", "z.结果.xlsx"]
    assert [found[name]["total"] for name in "az"] == [1, 1]
    assert [codes(found[name]) for name in ("dies", "hangs", "raises")] == [
        ["worker-died"],
        ["worker-hung"],
        ["internal-error"],
    ]


def test_litter_summaries_and_the_output_folder_are_passed_over(tmp_path):
    source = save(tmp_path / "产品 (1).xlsx", sheets())
    for litter in ("~$产品.xlsx", ".~lock.产品.xlsx#", "._产品.xlsx", ".DS_Store", "__MACOSX/产品.xlsx", "说明.pdf"):
        (tmp_path / litter).parent.mkdir(exist_ok=True)
        (tmp_path / litter).write_bytes(b"litter")
    compute(tmp_path, tmp_path / "old")
    shutil.copy(tmp_path / "old/汇总.xlsx", tmp_path / "去年.xlsx")
    for _ in range(2):
        assert [entry["file"] for entry in compute(tmp_path, tmp_path / "out")["workbooks"]] == [str(source)]


def test_outputs_beside_their_inputs_do_not_multiply(tmp_path):
    save(tmp_path / "a.xlsx", sheets())
    for _ in range(2):
        compute(tmp_path, tmp_path)
    assert names(tmp_path) == ["a.xlsx", "a.结果.xlsx", "待回答.xlsx", "汇总.xlsx"]


def test_a_result_among_the_inputs_is_an_input_and_is_never_replaced(tmp_path):
    source = save(tmp_path / "in/a.xlsx", sheets())
    result = Path(shutil.copy(compute(source, tmp_path / "out")["workbooks"][0]["outputs"]["result"], tmp_path / "in"))
    before = result.read_bytes()
    assert [entry["total"] for entry in compute(tmp_path / "in", tmp_path / "out")["workbooks"]] == [1, 1]
    compute([source, result], tmp_path / "in")
    assert result.read_bytes() == before


def test_a_workbook_is_found_by_its_content(tmp_path):
    save(tmp_path / "a.xlsx", sheets()).rename(tmp_path / "附件")
    assert cfp_xl.check(tmp_path)["workbooks"][0]["total"] == 1


def test_equal_names_do_not_overwrite_each_other(tmp_path):
    files = [save(tmp_path / "in" / name, sheets()) for name in ("甲/a.xlsx", "乙/a.xlsx", "甲/a.xlsm")]
    for number, paths in enumerate((tmp_path / "in", files, [tmp_path / "in/甲", tmp_path / "in/乙"])):
        results = {entry["outputs"]["result"] for entry in compute(paths, tmp_path / f"out{number}")["workbooks"]}
        assert len(results) == 3
        assert all(Path(result).is_file() for result in results)


def test_a_workbook_that_now_fails_leaves_nothing_looking_current(tmp_path):
    source, out = save(tmp_path / "a.xlsx", sheets()), tmp_path / "out"
    compute(source, out, client=True)
    save(source, FAULTY)
    assert list(compute(source, out)["workbooks"][0]["outputs"]) == ["marked"]
    assert names(out) == ["a.客户版.xlsx.已过期", "a.待更正.xlsx", "a.结果.xlsx.已过期", "待回答.xlsx", "汇总.xlsx"]
    source.write_bytes(b"no workbook")
    compute(source, out)
    assert [name for name in names(out) if name.endswith(".xlsx")] == ["汇总.xlsx"]


def test_a_result_that_someone_has_saved_is_kept(tmp_path):
    source, out = save(tmp_path / "a.xlsx", sheets()), tmp_path / "out"
    result = compute(source, out)["workbooks"][0]["outputs"]["result"]
    workbook = openpyxl.load_workbook(result)
    workbook["DQR"]["G7"] = 1
    workbook.save(result)
    assert "edited-output-kept" in codes(compute(source, out)["workbooks"][0])
    assert openpyxl.load_workbook(out / "a.结果.已修改.xlsx")["DQR"]["G7"].value == 1


@pytest.mark.parametrize(
    ("step", "fault", "code"),
    [
        ("replace", PermissionError(errno.EACCES, "in use"), "output-locked"),
        ("write_bytes", OSError(errno.ENOSPC, "full"), "disk-full"),
    ],
)
def test_an_output_that_cannot_be_written_leaves_no_half_file(tmp_path, monkeypatch, step, fault, code):
    source, out = save(tmp_path / "a.xlsx", sheets()), tmp_path / "out"
    write = Path.write_bytes

    def fail(path, argument):
        if step == "write_bytes":
            write(path, argument[:100])
        raise fault

    monkeypatch.setattr(Path, step, fail)
    report = compute(source, out)
    assert (report["workbooks"][0]["status"], codes(report["workbooks"][0])[0]) == ("error", code)
    assert (report["summary"], codes(report)) == (None, [code])
    assert names(out) == []


@pytest.mark.skipif(os.name == "nt", reason="sends a POSIX signal")
def test_ctrl_c_leaves_whole_files_and_says_so(tmp_path):
    first, out = save(tmp_path / "in/0.xlsx", sheets()), tmp_path / "out"
    for number in range(1, 400):
        shutil.copy(first, first.with_stem(str(number)))
    line = [sys.executable, "-m", "cfp_xl", "run", tmp_path / "in", "-o", out, "--lang", "en"]
    # A shell's background jobs, which this test may be among, are born ignoring Ctrl-C.
    as_in_a_terminal = {"process_group": 0, "preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)}
    with subprocess.Popen(line, stderr=subprocess.PIPE, stdout=subprocess.DEVNULL, **as_in_a_terminal) as process:
        while not list(out.glob("*.xlsx")) and process.poll() is None:
            time.sleep(0.02)
        os.killpg(process.pid, signal.SIGINT)
        message = process.communicate()[1].decode()
    assert (process.returncode, message.startswith("Stopped.")) == (130, True)
    assert all(zipfile.ZipFile(path).testzip() is None for path in out.iterdir())


@pytest.mark.parametrize(("encoding", "separator"), [("utf-8-sig", ","), ("gb18030", ";"), ("utf-16", "\t")])
def test_a_company_list_as_excel_saves_it(tmp_path, encoding, separator):
    source, own = save(tmp_path / "a.xlsx", sheets(原材料获取="名称|数量|单位\n搪瓷|2|kg")), tmp_path / "因子.csv"
    own.write_text("名称,数值,单位\r\n搪瓷,1.5,kgCO2e/kg\r\n".replace(",", separator), encoding)
    assert cfp_xl.check(source, factors=own)["workbooks"][0]["total"] == 3


def test_a_faulty_company_list_stops_the_batch_and_names_its_cell(tmp_path):
    save(tmp_path / "a.xlsx", sheets())
    own = save(tmp_path / "own.xlsx", {"Sheet1": [["名称", "数值", "单位"], ["搪瓷", "待定", "kgCO2e/kg"]]})
    found = entries(cfp_xl.check(tmp_path, factors=own))
    assert [(one["code"], one["cell"]) for one in found["own"]["findings"]] == [("not-a-number", "B2")]
    assert found["a"]["status"] == "error"


def test_a_suppliers_marked_copy_names_nothing_else_of_the_buyers(tmp_path):
    table = "名称|数量|单位|物料编码\n机密料甲|1|kg|X-1"
    save(tmp_path / "in/answer.xlsx", sheets(info={"物料编码": "K"}, 原材料获取=table))
    (tmp_path / "in/RIVAL.xlsx").write_bytes(b"")
    own = save(tmp_path / "own.xlsx", {"表": [["名称", "数值", "单位", "RIVAL"], ["机密料乙", 1, "kg/kg", "x"]]})
    marked = entries(compute(tmp_path / "in", tmp_path / "out", factors=own))["answer"]["outputs"]["marked"]
    text = json.dumps([values(sheet) for sheet in openpyxl.load_workbook(marked)], ensure_ascii=False)
    assert "机密料甲" in text
    assert "RIVAL" not in text
    assert "机密料乙" not in text


def test_too_many_rows_are_refused_before_they_are_computed(tmp_path, monkeypatch):
    source = save(tmp_path / "a.xlsx", sheets())  # ten rows
    for most, status in ((10, "ok"), (9, "error")):
        monkeypatch.setattr(assess, "MOST_INPUT_ROWS", most)
        [entry] = cfp_xl.check(source)["workbooks"]
        assert (entry["status"], "limit-input-rows" in codes(entry)) == (status, status == "error")


def test_the_batch_itself_leaves_pandas_to_its_workers():
    code = "import sys, cfp_xl.batch.run, cfp_xl.commands.compute; sys.exit('pandas' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_a_company_list_that_cannot_be_opened_stops_the_batch(tmp_path):
    source, own = save(tmp_path / "in/a.xlsx", sheets()), tmp_path / "因子.xlsx"
    own.write_bytes(b"%PDF-1.7")
    found = entries(cfp_xl.check(source, factors=own))
    assert (codes(found["因子"]), found["a"]["status"]) == (["file-is-pdf"], "error")


def test_json_that_is_no_pact_is_passed_over_unless_it_is_named(tmp_path):
    save(tmp_path / "a.xlsx", sheets())
    (tmp_path / "settings.json").write_text('{"colour": "red"}')
    assert (list(entries(found := cfp_xl.check(tmp_path, jobs=1))), found["lists"]) == (["a"], [])
    assert [entry["status"] for entry in cfp_xl.check(tmp_path / "settings.json")["workbooks"]] == ["error"]


def test_a_workbook_of_no_known_standard_names_none(tmp_path):
    [entry] = cfp_xl.run(save(tmp_path / "a.xlsx", sheets("GB/T 0000")), tmp_path / "out")["workbooks"]
    assert (entry["status"], entry["standard"], entry["model"]) == ("error", None, "R-1")


def test_only_files_that_could_be_an_answer_are_suspected_of_it(tmp_path):
    save(tmp_path / "a.xlsx", sheets(原材料获取="名称|物料编码|数量|单位|供应商\n无名之物|K|1|件|甲"))
    save(tmp_path / "faulty.xlsx", FAULTY)
    save(tmp_path / "bill.xlsx", {"BOM": [["物料名称", "用量", "单位"], ["外壳", 1, "个"], ["螺钉", 4, "个"]]})
    save(tmp_path / "minutes.xlsx", {"纪要": [["下周盘点"]]})
    (tmp_path / "cut.xlsx").write_bytes(b"PK\x03\x04")
    found = entries(cfp_xl.check(tmp_path, jobs=1))["a"]["findings"]
    [message] = [one["message"] for one in found if one["code"] == "answer-unreadable"]
    assert [name for name in ("faulty", "bill", "minutes", "cut") if f"{name}.xlsx" in message] == ["minutes", "cut"]


def test_the_json_of_a_failed_workbook_has_a_preview_and_no_figures(tmp_path):
    goods = "名称|数量|单位|因子值|因子单位\n外壳|3|kg|5|kgCO2e/kg\n支架|待定|kg|5|kgCO2e/kg"
    save(tmp_path / "failed.xlsx", sheets(原材料获取=goods))
    save(tmp_path / "good.xlsx", sheets())
    failed, good = cfp_xl.check(tmp_path, jobs=1)["workbooks"]
    figures = ("total", "reported_total", "gate", "dqr", "cutoff", "uncertainty", "estimated_share", "conformity")
    assert [key for key in figures if failed[key] is not None or good[key] is None] == []
    assert (failed["preview"], good["preview"], good["per_litre"]) == ({"total": 15, "open": 1}, None, None)
    assert (good["gate"]["total"], good["uncertainty"]["mean"], good["estimated_share"]) == pytest.approx(
        (1, 1, 0), 0.1
    )
    assert (good["cutoff"], good["conformity"]["claimed"], good["dqr"]["score"]) == ({"conforms": True}, False, 3)


def test_progress_counts_each_file_and_each_model(tmp_path):
    factory(tmp_path)
    steps = []
    run_batch([tmp_path], Options(jobs=1), lambda *step: steps.append(step))
    assert steps == [(0, 3), (1, 3), (2, 3), (3, 3)]


def test_a_workers_time_grows_with_its_file(tmp_path):
    (tmp_path / "a.xlsx").write_bytes(bytes(500_000))
    assert (seconds_for(tmp_path / "a.xlsx"), seconds_for(tmp_path / "none.xlsx")) == (60 + 240 / 2, 60)


@pytest.mark.parametrize(
    ("info", "mail", "outputs"),
    [
        ({"物料编码": "K"}, True, ["marked", "mail"]),
        ({"模板类型": "supplier"}, True, ["marked", "mail"]),
        ({"物料编码": "K"}, False, ["marked"]),
        ({}, True, ["marked"]),
    ],
)
def test_only_a_suppliers_faulty_workbook_is_mailed_back(tmp_path, info, mail, outputs):
    source = save(tmp_path / "a.xlsx", sheets(info=info, 原材料获取="名称|数量|单位\nABS|待定|kg"))
    assert list(compute(source, tmp_path / "out", mail=mail)["workbooks"][0]["outputs"]) == outputs


@pytest.mark.parametrize(
    ("line", "mail", "outputs"),
    [
        ("K|很多", True, ["marked", "mail"]),
        ("K|很多", False, ["marked"]),
        ("K|很多|乙厂", True, ["marked"]),
        ("K|3", True, []),
    ],
)
def test_a_faulty_short_answer_is_mailed_back_unless_it_may_be_the_buyers_own_list(tmp_path, line, mail, outputs):
    book = book_of(answer("甲厂", f"物料编码|碳足迹(kgCO2e)|供应商\n{line}"))
    listing = read_answers(Job(Path("a.xlsx"), "a.xlsx", "a"), book, Options(tmp_path, mail=mail))
    assert (list(listing.outputs), len(names(tmp_path))) == (outputs, len(outputs))


def test_a_list_notes_the_addresses_that_it_has():
    table = "物料编码|碳足迹(kgCO2e)|供应商|供应商邮箱\nK|3|乙厂|b@example.com\nL|3|丙厂"
    listing = read_answers(Job(Path("a.xlsx"), "a.xlsx", "a"), book_of(answer("甲厂", table)), Options())
    assert listing.addresses == [("乙厂", "b@example.com")]
