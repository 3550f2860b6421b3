import random
import shutil

import openpyxl
import pytest

import cfp_xl
from cfp_xl.batch.jobs import Options
from cfp_xl.batch.run import run_batch
from tests.building import GRID, command, rows, save, sheets, values
from tests.disclosing import unpacked
from tests.factories import BILLS, LIBRARY, MODELS, by_model, checked, errors, factory

PARTS_HEAD = "物料编码|名称|单件质量(kg)|因子值|因子单位"


def made(entry):
    return entry["stages"]["manufacturing"] / GRID


def test_each_model_gets_its_bill_and_its_share_of_the_meter(tmp_path):
    factory(tmp_path)
    found = checked(tmp_path)
    assert set(found) == {"A", "B"}
    for entry in found.values():
        assert entry["stages"] == pytest.approx({"raw_materials": 6, "manufacturing": 800 / 400 * GRID})


def test_a_model_without_a_bill_bears_its_share_and_gets_no_result(tmp_path):
    factory(tmp_path, 产品清单=f"{MODELS}\n其他产品||400|")
    found = checked(tmp_path)
    assert set(found) == {"A", "B"}
    assert made(found["A"]) == pytest.approx(1)


def test_a_meter_serves_only_the_models_that_it_names(tmp_path):
    factory(tmp_path, 制造="名称|数量|单位|适用产品\n电力|800|kWh|\n电力|900|kWh|B")
    found = checked(tmp_path)
    assert (made(found["A"]), made(found["B"])) == pytest.approx((2, 2 + 900 / 300))


@pytest.mark.parametrize("seed", range(8))
def test_the_shares_conserve_every_meter(tmp_path, seed):
    chance = random.Random(seed)
    names = [f"M{number}" for number in range(chance.randint(2, 5))]
    outputs = {name: chance.randint(1, 10**6) for name in names}
    weights = {basis: {name: round(chance.uniform(0.5, 40), 2) for name in names} for basis in ("分配参数", "质量")}
    weights |= {"产量": dict.fromkeys(names, 1), None: weights["分配参数"]}
    models = [["产品型号", "产品名称", "统计期产量", "分配参数", "产品净重(kg)", "物料清单"]]
    models += [[name, "台灯", outputs[name], weights[None][name], weights["质量"][name], "A.xlsx"] for name in names]
    meters = [(chance.randint(1, 10**6), chance.sample(names, chance.randint(0, len(names))), by) for by in weights]
    table = [["名称", "数量", "单位", "适用产品", "分配依据"]]
    table += [["电力", kwh, "kWh", "、".join(to) or None, by] for kwh, to, by in meters]
    factory(tmp_path, bills={"A": BILLS["A"]}, 产品清单=models, 制造=table)
    found = checked(tmp_path)
    assert sum(made(found[name]) * outputs[name] for name in names) == pytest.approx(sum(kwh for kwh, *_ in meters))
    for name in names:
        shares = (
            kwh * weights[by][name] / sum(weights[by][each] * outputs[each] for each in to or names)
            for kwh, to, by in meters
            if name in (to or names)
        )
        assert made(found[name]) == pytest.approx(sum(shares))


def test_a_meter_that_names_no_model_stops_them_all(tmp_path):
    factory(tmp_path, 制造="名称|数量|单位|适用产品\n电力|800|kWh|Z")
    assert [entry["status"] for entry in checked(tmp_path).values()] == ["error", "error"]


def test_a_lost_bill_stops_its_own_model_alone(tmp_path):
    factory(tmp_path, bills={"A": BILLS["A"]})
    found = checked(tmp_path)
    assert (found["A"]["status"], found["B"]["status"]) == ("ok", "error")
    assert made(found["A"]) == pytest.approx(2)


def test_a_fault_is_marked_in_the_bill_that_has_it(tmp_path):
    factory(tmp_path / "in", bills=BILLS | {"B": "物料编码|物料名称|用量|单位\nP1|外壳|若干|个"})
    entry = by_model(cfp_xl.run(tmp_path / "in", tmp_path / "out", jobs=1))["B"]
    (fault,) = [found for found in entry["findings"] if found["severity"] == "error"]
    assert (fault["file"], fault["sheet"], fault["cell"]) == (str(tmp_path / "in/B.xlsx"), "物料清单", "C2")
    assert [path.name for path in (tmp_path / "out").rglob("*.待更正.xlsx")] == ["B.待更正.xlsx"]


@pytest.mark.parametrize("way", ["relative", "absolute", "link"])
def test_a_bill_cannot_lie_outside_the_inputs(tmp_path, way):
    outside = save(tmp_path / "别处.xlsx", {"物料清单": rows(BILLS["B"])})
    named = {"relative": "../别处.xlsx", "absolute": str(outside), "link": "链接.xlsx"}[way]
    factory(tmp_path / "in", bills={"A": BILLS["A"]}, 产品清单=MODELS.replace("B.xlsx", named))
    if way == "link":
        try:
            (tmp_path / "in" / named).symlink_to(outside)
        except OSError:
            pytest.skip("This account may not make links.")
    found = checked(tmp_path / "in")
    assert (found["A"]["status"], errors(found["B"])) == ("ok", ["bill-outside-inputs"])


def test_a_parts_list_of_its_own_serves_the_models(tmp_path):
    factory(tmp_path, 物料库=None)
    save(tmp_path / "清单.xlsx", {"物料库": rows(LIBRARY)})
    assert [entry["stages"]["raw_materials"] for entry in checked(tmp_path).values()] == pytest.approx([6, 6])


def test_two_lists_that_disagree_stop_the_models_that_use_the_part(tmp_path):
    factory(tmp_path)
    save(tmp_path / "清单.xlsx", {"物料库": rows(f"{PARTS_HEAD}\nP2|支架|0.3|8|kgCO2e/kg")})
    found = checked(tmp_path)
    assert (found["A"]["status"], found["B"]["status"]) == ("error", "ok")


def test_a_suppliers_file_is_no_parts_list_of_the_buyers(tmp_path):
    factory(tmp_path, 物料库=None)
    save(
        tmp_path / "供应商.xlsx", sheets(info={"生产者名称": "示例塑胶厂"}, 原材料获取=None, 制造=None, 物料库=LIBRARY)
    )
    found = checked(tmp_path)
    assert (found["A"]["status"], found["B"]["status"]) == ("error", "error")


def test_a_models_result_runs_again_alone(tmp_path):
    factory(tmp_path / "in", 制造="名称|数量|单位|适用产品\n电力|800|kWh|\n电力|900|kWh|B")
    result = by_model(cfp_xl.run(tmp_path / "in", tmp_path / "out", jobs=1))["B"]["outputs"]["result"]
    (tmp_path / "alone").mkdir()
    shutil.copy(result, tmp_path / "alone")
    shutil.rmtree(tmp_path / "in")
    (entry,) = checked(tmp_path / "alone").values()
    assert entry["stages"] == pytest.approx({"raw_materials": 6, "manufacturing": 5 * GRID})


def test_a_bill_is_the_source_of_its_amounts_but_not_of_a_typed_factor(tmp_path):
    library = "物料编码|名称|单件质量(kg)|材质|因子值|因子单位\nP1|外壳|0.5|ABS||\nP2|支架|0.25||8|kgCO2e/kg"
    factory(tmp_path, {"因子库版本": "2026B"}, 物料库=library, 制造="名称|数量|单位|数据来源\n电力|800|kWh|电费单")
    found = checked(tmp_path)
    assert ["6.2.2 d)" in found[model]["conformity"]["failed"] for model in "AB"] == [True, False]


SECRETS = {
    "产品清单": "产品型号|产品名称|统计期产量|物料清单\nA|台灯|100|A.xlsx\nZQMODEL|ZQNAME|731977|B.xlsx",
    "物料库": f"{PARTS_HEAD}|供应商|材质\nP1|外壳|0.431977|||甲厂|ABS\nZQCODE|ZQPART|0.25|8|kgCO2e/kg|ZQMAKER",
    "制造": "名称|数量|单位|数据来源\n电力|864197|kWh|ZQMETER",
    "bills": {"A": BILLS["B"], "B": "物料编码|物料名称|用量|单位\nP1|外壳|1|个\nZQCODE|ZQPART|2|个"},
}


def leaks(path):
    text = unpacked(path.read_bytes())
    return [mark for mark in ("ZQ", "731977", "864197", "431977") if mark in text]


def test_a_clients_files_show_nothing_of_the_other_models(tmp_path):
    factory(tmp_path / "in", {"因子库版本": "2026B"}, **SECRETS)
    report = cfp_xl.run(tmp_path / "in", tmp_path / "out", jobs=1, report=True, client=True)
    files = {key: tmp_path / path for key, path in by_model(report)["A"]["outputs"].items()}
    assert {key: leaks(files[key]) for key in ("client", "client_report")} == {
        "client": [],
        "client_report": [],
    }
    assert "864197" in leaks(files["result"])


def test_a_request_holds_the_buyers_name_and_that_suppliers_parts_alone(tmp_path):
    factory(tmp_path / "in", {"因子库版本": "2026B"}, **SECRETS)
    assert command("request", tmp_path / "in", "-o", tmp_path / "ask", "--jobs", 1).returncode == 0
    (request,) = (tmp_path / "ask").rglob("*甲厂*.xlsx")
    assert leaks(request) == []
    assert all(word in unpacked(request.read_bytes()) for word in ("示例灯具厂", "P1"))


def test_a_lists_marked_copy_is_not_taken_for_an_outdated_list(tmp_path):
    factory(tmp_path / "in")
    save(tmp_path / "in/待填物料库.xlsx", {"物料库": rows(f"{PARTS_HEAD}\nP2|支架|很轻")})
    cfp_xl.run(tmp_path / "in", tmp_path / "out", jobs=1)
    assert (tmp_path / "out/待填物料库.待更正.xlsx").exists()


def test_the_summary_gives_the_years_total_by_output(tmp_path):
    factory(tmp_path / "in")
    book = openpyxl.load_workbook(cfp_xl.run(tmp_path / "in", tmp_path / "out", jobs=1)["summary"], data_only=True)
    figures = [cell for sheet in book for row in values(sheet) for cell in row if isinstance(cell, float)]
    assert pytest.approx((400 * 6 + 800 * GRID) / 1000) in figures  # in tonnes


def test_the_portfolio_does_not_round_a_small_model_to_nothing(tmp_path):
    bills = BILLS | {"B": "物料编码|物料名称|用量|单位|因子值|因子单位\nP9|垫片|1|个|0.004|kgCO2e/件"}
    factory(tmp_path / "in", bills=bills, 制造="名称|数量|单位\n电力|0|kWh")
    book = openpyxl.load_workbook(cfp_xl.run(tmp_path / "in", tmp_path / "out", jobs=1)["summary"], data_only=True)
    assert [row[2] for row in values(book["全厂产品"]) if row[:1] in (["A"], ["B"])] == pytest.approx([6, 0.004])


def test_a_shared_bill_whose_reading_fails_stops_its_models_alone(tmp_path, monkeypatch):
    def fail(*_):
        raise MemoryError

    monkeypatch.setattr("cfp_xl.batch.steps.tasks.cut_bill", fail)
    factory(tmp_path, 产品清单=f"{MODELS}\nC|壁灯|50|B.xlsx")
    found = {model: errors(entry) for model, entry in checked(tmp_path).items()}
    assert found == {"A": [], "B": ["worker-died"], "C": ["worker-died"]}


def test_a_model_with_no_name_goes_by_its_row(tmp_path):
    factory(tmp_path, 产品清单=MODELS.replace("B|", "|"))
    done = run_batch([tmp_path], Options(jobs=1)).outcomes
    assert [one.name for one in done] == ["工厂.xlsx#3", "工厂.xlsx#A"]


def test_a_fault_in_the_factory_workbook_is_marked_once_for_the_models_that_it_stops(tmp_path):
    factory(tmp_path / "in", 制造="名称|数量|单位|适用产品\n电力|800|kWh|A\n电力|很多|kWh|B")
    found = by_model(cfp_xl.run(tmp_path / "in", tmp_path / "out", jobs=1))
    assert (list(found["A"]["outputs"]), found["B"]["outputs"]) == (
        ["result"],
        {"marked": str(tmp_path / "out/工厂.待更正.xlsx")},
    )


@pytest.mark.parametrize("factories", [1, 2])
def test_a_meter_is_reconciled_with_its_models_and_names_its_factory_only_among_several(tmp_path, factories):
    for name in "ab"[:factories]:
        factory(tmp_path / name, {"生产者名称": name})
    first, *others = run_batch([tmp_path], Options(jobs=1)).meters
    assert (len(others), first.file, first.computed) == (
        factories - 1,
        "a/工厂.xlsx" * (factories - 1),
        {"A": 2, "B": 2},
    )


def test_a_result_carries_its_csv_bill_its_list_and_the_companys_factors(tmp_path):
    factory(tmp_path / "in", bills={}, 物料库=None, 产品清单="产品型号|统计期产量|物料清单\nA|400|A.csv")
    (tmp_path / "in/A.csv").write_text("物料编码,物料名称,用量,单位\nP1,外壳,3,个", "utf-8")
    save(tmp_path / "in/清单.xlsx", {"物料库": rows("物料编码|单件质量(kg)|排放因子\nP1|0.5|秘方料")})
    own = save(tmp_path / "own.xlsx", {"排放因子": rows("名称|数值|单位\n秘方料|7|kgCO2e/kg")})
    [entry] = cfp_xl.run(tmp_path / "in", tmp_path / "out", jobs=1, factors=own)["workbooks"]
    [alone] = cfp_xl.check(entry["outputs"]["result"], jobs=1)["workbooks"]
    assert alone["stages"] == pytest.approx({"raw_materials": 3 * 0.5 * 7, "manufacturing": 2 * GRID})
    assert "sheet-hidden" not in {found["code"] for found in alone["findings"]}


def test_a_lone_products_result_carries_the_companys_factors_and_tells_when_one_is_wiped(tmp_path):
    source = save(tmp_path / "a.xlsx", sheets(原材料获取="名称|数量|单位\n秘方料|3|kg"))
    own = save(tmp_path / "own.xlsx", {"排放因子": rows("名称|数值|单位\n秘方料|7|kgCO2e/kg")})
    result = cfp_xl.run(source, tmp_path / "out", jobs=1, factors=own)["workbooks"][0]["outputs"]["result"]
    assert cfp_xl.check(result, jobs=1)["workbooks"][0]["total"] == 3 * 7
    book = openpyxl.load_workbook(result)
    next(cell for row in book["引用的数据"].iter_rows() for cell in row if "Factor" in str(cell.value)).value = None
    book.save(result)
    assert "result-data-damaged" in errors(cfp_xl.check(result, jobs=1)["workbooks"][0])
