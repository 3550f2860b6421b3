"""A second run redoes only what a change touches, and gives what a fresh run would."""

import os
import shutil
from pathlib import Path

import openpyxl
import pytest

import cfp_xl
from cfp_xl.batch.cache.record import Record, setting_of
from cfp_xl.batch.jobs import Job, Options
from cfp_xl.batch.steps.scheduler import Step, Steps, call
from cfp_xl.batch.steps.workers import Pool
from tests.answering import answer, buyer
from tests.building import entries, save, sheets, values
from tests.factories import BILLS, by_model, factory


def supplier(kilograms):
    table = f"名称|数量|单位|因子值|因子单位\n电芯|{kilograms}|kg|1|kgCO2e/kg"
    return sheets(info={"物料编码": "B-1", "生产者名称": "甲厂"}, 原材料获取=table)


@pytest.fixture
def folder(tmp_path):
    save(tmp_path / "in/product.xlsx", buyer("电池|B-1|2|件|甲厂\n风扇|F-1|1|件|乙厂"))
    save(tmp_path / "in/battery.xlsx", supplier(3))
    save(tmp_path / "in/fan.xlsx", answer("乙厂", "物料编码|碳足迹(kgCO2e)\nF-1|0.5"))
    save(tmp_path / "in/other.xlsx", sheets())
    return tmp_path


def run(folder, **options):
    return cfp_xl.run(folder / "in", folder / "out", jobs=1, **options)


def rewritten(folder, **options):
    """The next run's report, and the results that it wrote again."""
    for path in (folder / "out").rglob("*.xlsx"):
        os.utime(path, (0, 0))
    report = run(folder, **options)
    written = (path for path in (folder / "out").rglob("*.结果.xlsx") if path.stat().st_mtime)
    return report, {path.name.partition(".")[0] for path in written}


def cells(path):
    return {sheet.title: values(sheet) for sheet in openpyxl.load_workbook(path)}


def assert_equals_a_fresh_run(folder, report, **options):
    paths = [report["summary"], *(entry["outputs"]["result"] for entry in report["workbooks"])]
    kept = list(map(cells, paths))
    assert run(folder, fresh=True, **options) == report
    assert list(map(cells, paths)) == kept


def test_nothing_is_done_again_where_only_dates_changed(folder):
    first = run(folder)
    os.utime(folder / "in/battery.xlsx", (1e9, 1e9))
    assert rewritten(folder) == (first, set())


def test_fresh_does_everything_again(folder):
    run(folder)
    assert rewritten(folder, fresh=True)[1] == {"product", "battery", "other"}


def test_a_changed_supplier_redoes_its_customer_whatever_its_date(folder):
    run(folder)
    before = (folder / "in/battery.xlsx").stat()
    os.utime(save(folder / "in/battery.xlsx", supplier(4)), ns=(before.st_atime_ns, before.st_mtime_ns))
    report, done = rewritten(folder)
    assert (entries(report)["product"]["total"], done) == (2 * 4 + 0.5, {"product", "battery"})
    assert_equals_a_fresh_run(folder, report)


def test_a_changed_short_answer_redoes_its_customer(folder):
    run(folder)
    save(folder / "in/fan.xlsx", answer("乙厂", "物料编码|碳足迹(kgCO2e)\nF-1|0.75"))
    report, done = rewritten(folder)
    assert (entries(report)["product"]["total"], done) == (2 * 3 + 0.75, {"product"})


def test_a_withdrawn_answer_leaves_no_result_standing(folder):
    run(folder)
    (folder / "in/battery.xlsx").unlink()
    assert entries(run(folder))["product"]["status"] == "error"
    assert not (folder / "out/product.结果.xlsx").exists()


def test_a_lost_output_is_written_again(folder):
    run(folder)
    (folder / "out/other.结果.xlsx").unlink()
    report, done = rewritten(folder)
    assert done == {"other"}
    assert_equals_a_fresh_run(folder, report)


def test_a_new_option_takes_effect(folder):
    run(folder)
    assert Path(entries(run(folder, client=True))["other"]["outputs"]["client"]).exists()


def test_a_changed_factor_list_takes_effect(folder):
    save(folder / "in/other.xlsx", sheets(原材料获取="名称|数量|单位\n秘方料|2|kg"))
    for value in (3, 5):
        (folder / "factors.csv").write_text(f"名称,数值,单位,数据来源\n秘方料,{value},kgCO2e/kg,自测\n", "utf-8")
        assert entries(run(folder, factors=folder / "factors.csv"))["other"]["total"] == 2 * value


def test_a_changed_program_redoes_everything(folder, monkeypatch):
    run(folder)
    monkeypatch.setattr("cfp_xl.batch.cache.record._program", lambda: "another release")
    assert rewritten(folder)[1] == {"product", "battery", "other"}


@pytest.mark.parametrize("damage", [lambda text: text[: len(text) // 2], lambda _: b"[1, 2]", lambda _: b"\xff\x00"])
def test_a_damaged_record_only_costs_time(folder, damage):
    first, record = run(folder), folder / "out/.cfp-xl-record"
    record.write_bytes(damage(record.read_bytes()))
    assert run(folder) == first


def test_a_figure_that_someone_changed_in_the_record_does_not_count(folder):
    first, record = run(folder), folder / "out/.cfp-xl-record"
    assert b"6.5" in record.read_bytes()
    record.write_bytes(record.read_bytes().replace(b"6.5", b"1.5"))
    assert run(folder) == first


def test_a_moved_folder_names_its_new_place(folder):
    run(folder)
    for name in ("in", "out"):
        shutil.move(folder / name, folder / "moved" / name)
    report = run(folder / "moved")
    assert all(Path(entry["outputs"]["result"]).exists() for entry in report["workbooks"])
    assert_equals_a_fresh_run(folder / "moved", report)


def test_a_changed_bill_redoes_its_model_alone_and_a_changed_meter_all(tmp_path):
    factory(tmp_path / "in")
    run(tmp_path)
    save(tmp_path / "in/B.xlsx", {"物料清单": [["物料编码", "物料名称", "用量", "单位"], ["P1", "外壳", 5, "个"]]})
    report, done = rewritten(tmp_path)
    assert (by_model(report)["B"]["stages"]["raw_materials"], done) == (5 * 0.5 * 4, {"B"})
    assert_equals_a_fresh_run(tmp_path, report)
    factory(tmp_path / "in", bills={"B": BILLS["B"]}, 制造="名称|数量|单位\n电力|0|kWh")
    assert [entry["total"] for entry in run(tmp_path)["workbooks"]] == [6, 6]


def test_a_step_is_on_record_only_under_its_key_and_while_its_outputs_stand(tmp_path):
    (output := tmp_path / "a.txt").write_text("one")
    (record := Record(tmp_path)).note("step", "key", 7, [output])
    assert (record.recall("step", "key"), record.recall("step", "other")) == ([7], [])
    output.write_text("two")
    assert record.recall("step", "key") == []


def test_a_step_that_failed_for_the_moment_is_done_again(tmp_path):
    save(tmp_path / "in/灯/a.xlsx", sheets())
    (tmp_path / "out").mkdir()
    (tmp_path / "out/灯").touch()
    assert entries(run(tmp_path))["a"]["status"] == "error"
    (tmp_path / "out/灯").unlink()
    assert entries(run(tmp_path))["a"]["status"] == "ok"


def test_the_logo_and_the_language_are_part_of_the_setting_and_the_number_of_workers_is_not():
    every = Options(), Options(logo=b"one"), Options(logo=b"two"), Options(lang="en"), Options(jobs=3)
    settings = list(map(setting_of, every))
    assert (len(set(settings)), settings[-1]) == (4, settings[0])


def test_nothing_is_recorded_where_an_input_was_saved_during_the_run(tmp_path):
    source = save(tmp_path / "a.xlsx", sheets())
    with Pool(1, isolated=False) as pool:
        steps = Steps(pool, Options(tmp_path), tmp_path)
        list(steps.run([Step(call(lambda *_: 7), Job(source, "a", "a"), (source,))]))
    source.write_bytes(b"saved again")
    steps.finish()
    assert not (tmp_path / ".cfp-xl-record").exists()
