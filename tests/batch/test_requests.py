import zipfile

import openpyxl
import pytest

import cfp_xl
from cfp_xl.batch.jobs import Options
from cfp_xl.batch.run import run_batch
from cfp_xl.model.findings import Refusal
from cfp_xl.writing.file_names import safe_name
from tests.answering import Filler
from tests.building import entries, save, sheets

BILL = """名称|物料编码|数量|单位|供应商|供货比例(%)|因子值|因子单位
    电池|'007|1|件|甲厂|60
    ||||乙厂|40
    粒子|PP-1|300|g|丙厂
    螺钉|S-1|4|件|丁厂||0.01|kgCO2e/件"""


def request(folder):
    batch = run_batch([folder / "in"], Options(jobs=1, requests=folder / "ask", asks="all"))
    return {one.path.name: one for one in batch.requests}


def test_one_sheet_for_each_part_and_supplier_that_lacks_data(tmp_path):
    for name in "ab":
        save(tmp_path / f"in/{name}.xlsx", sheets(原材料获取=BILL))
    save(tmp_path / "in/answer.xlsx", sheets(info={"物料编码": "007", "生产者名称": "甲厂"}))
    requests = request(tmp_path)
    assert sorted(requests) == ["丙厂_供应商数据表.xlsx", "乙厂_供应商数据表.xlsx"]
    with zipfile.ZipFile(requests["乙厂_供应商数据表.xlsx"].path) as archive:
        text = b"".join(map(archive.read, archive.namelist())).decode()
    assert all(word in text for word in ("乙厂", "007", "电池", "2024-01-01至2024-12-31"))
    assert not any(word in text for word in ("甲厂", "丙厂", "丁厂", "PP-1"))


def test_a_filled_request_rolls_up_and_is_not_written_over(tmp_path):
    save(tmp_path / "in/a.xlsx", sheets(原材料获取="名称|物料编码|数量|单位|供应商\n粒子|PP-1|300|g|丙厂"))
    [(path, *_)] = request(tmp_path).values()
    workbook = openpyxl.load_workbook(path)
    form = workbook["生产过程"]
    headers = [row[0].row for row in form.iter_rows() if row[0].value == "项目"]
    for header, cells in zip(headers, ((None, None, 1000), ("PP", "kg", 1000), (None, None, 0)), strict=False):
        for column, value in enumerate(cells, 1):
            form.cell(header + 1, column, value)
    workbook.save(path)
    assert not any(one.written for one in request(tmp_path).values())
    assert entries(cfp_xl.check(tmp_path, jobs=1))["a"]["total"] == 0.3 * 1.95


def test_only_a_request_that_changed_is_written_again(tmp_path):
    save(tmp_path / "in/a.xlsx", sheets(原材料获取=BILL))
    before = {name: one.path.stat().st_ino for name, one in request(tmp_path).items()}
    save(tmp_path / "in/a.xlsx", sheets(原材料获取=BILL.replace("PP-1", "PP-2")))
    after = {name: one.path.stat().st_ino for name, one in request(tmp_path).items()}
    assert [name for name in before if before[name] != after[name]] == ["丙厂_供应商数据表.xlsx"]


def test_a_supplier_is_asked_by_its_effect_on_any_one_model(tmp_path):
    """A general factor is good to 25%, so 40% of a model is an effect of 10%, and 15% one of under 4%."""
    header, own = "名称|物料编码|数量|单位|供应商", "名称|数值|单位\n料|1|kgCO2e/kg"
    bills = {"big": "料|A|850|kg|甲\n料|B|150|kg|乙", "small": "料|C|0.4|kg|丙\n料|D|0.59|kg|丁\n料|E|0.01|kg|丁"}
    for name, bill in bills.items():
        save(tmp_path / f"in/{name}.xlsx", sheets(原材料获取=f"{header}\n{bill}", 排放因子=own))
    paths = cfp_xl.request(tmp_path / "in", tmp_path / "ask", top=True, jobs=1)
    assert [(path.name[0], Filler(path).codes()) for path in paths] == [("甲", ["A"]), ("丁", ["D"]), ("丙", ["C"])]


def test_nobody_is_asked_for_what_the_works_makes(tmp_path):
    bill = "名称|物料编码|数量|单位|材质|单件质量(g)|物料属性\n面壳|K-1|1|件|ABS|50|自制\n底壳|K-2|1|件|ABS|50|外购"
    save(tmp_path / "in/a.xlsx", sheets(原材料获取=bill))
    assert list(request(tmp_path)) == ["K-2_供应商数据表.xlsx"]


def test_a_users_text_is_no_path():
    assert [safe_name(text) for text in ("../a\\b:c", "CON", "~$x", "a\x1b\n.")] == ["_a_b_c", "_CON", "x", "a__"]


def test_many_requests_keep_their_rank_and_a_folder_that_cannot_be_written_is_an_error(tmp_path):
    rows = "\n".join(f"ABS|K{number}|{number}|kg|厂{number}" for number in range(1, 13))
    source = save(tmp_path / "a.xlsx", sheets(原材料获取=f"名称|物料编码|数量|单位|供应商\n{rows}"))
    paths = cfp_xl.request(source, tmp_path / "ask", jobs=1)
    assert [path.name.partition("_")[0] for path in paths] == [f"厂{number}" for number in range(12, 0, -1)]
    with pytest.raises(Refusal):
        cfp_xl.request(source, source / "ask", jobs=1)
