"""Workbooks started from invented bills, by `bom` and in a workspace, and answered as far as a result."""

import json
from functools import partial
from pathlib import Path

import openpyxl
import pytest

import cfp_xl
from cfp_xl.batch.as_json import bills_as_json
from cfp_xl.batch.inputs import bills
from cfp_xl.batch.inputs.starting import draft_workbook, look_at, start_workbook
from cfp_xl.batch.jobs import Options
from cfp_xl.batch.steps import assess
from cfp_xl.commands.bills import choices_from
from cfp_xl.commands.calls import WrongCall
from cfp_xl.model.findings import Refusal
from cfp_xl.model.workbook.bills import Choices, Meaning
from cfp_xl.model.workbook.started import Origin, Started, Wishes
from cfp_xl.reading.bills import export
from cfp_xl.reading.bills.origin import read_origin
from cfp_xl.reading.files import load_book
from cfp_xl.reading.files.load import book_from
from tests.batch import test_questions
from tests.building import GRID, Computed, book_of, codes, command, compute, entries, rows, save, sheets
from tests.factories import checked, factory

RESISTOR = 0.8e-6 * 170  # kgCO2e for one 0402 chip: its mass times the factor per kg
FOUR_LAYERS = 89.21 + 46 * GRID  # kgCO2e/m²: the bare board, and the power for its assembly
MOULDED_ABS = 2.788 + 1.044  # kgCO2e/kg: the resin and its moulding
LAMP = """台灯物料清单
层级|名称|规格型号|数量|单位
1|灯板||2|件
2|贴片电阻|0402 10K|50|件
2|PCB|80*45mm 4层|1|件
1|面壳|ABS|3|件"""
BOARDS = 2 * (50 * RESISTOR + 0.08 * 0.045 * FOUR_LAYERS)
LAMP_WITH_ANSWERS = BOARDS + 3 * 0.04 * MOULDED_ABS + 2 * GRID


def near(value):
    """The factors above are rounded as the manual gives them."""
    return pytest.approx(value, rel=1e-3)


def started(path, *options):
    done = command("bom", path, "-o", path.parent / "out", "--json", *options)
    (bill,) = json.loads(done.stdout)["bills"]
    return bill


def put(sheet, name, heading, value):
    """Types `value` under `heading`, in the row that holds `name`."""
    cells = [cell for row in sheet.iter_rows() for cell in row]
    header = next(cell for cell in cells if cell.value == heading)
    row = next(cell.row for cell in cells if cell.value == name and cell.row > header.row)
    sheet.cell(row, header.column, value)


def answer(path):
    workbook = openpyxl.load_workbook(path)
    put(workbook["原材料获取"], "面壳", "单件质量(kg)", 0.04)
    put(workbook["制造"], "电力", "数量", 2)
    info = {"产品名称": "台灯", "生产者名称": "某灯具厂", "功能单位": "1台台灯", "统计周期": "2024-01-01至2024-12-31"}
    for label, value, *_ in workbook["基本信息"].iter_rows():
        if label.value in info:
            value.value = info[label.value]
    workbook.save(path)


def test_the_json_gives_each_row_its_class_and_figure_or_what_it_needs(tmp_path):
    path = tmp_path / "board.csv"
    lines = ["Designator,Comment,Footprint", "R1-R4,10K,RESC1005", "R5,DNP,RESC1005", "PCB1,PCB 50*20mm 4 layers,"]
    path.write_text("\n".join([*lines, "MP1,ABS cover,"]), encoding="utf-16")
    bill = started(path)
    found = [(row["row"], row["class"], row["package"], row["kgco2e"], row["needs"]) for row in bill["rows"]]
    assert found == [
        (2, "resistor", "0402", near(4 * RESISTOR), []),
        (3, "none", None, 0, []),
        (4, "pcb", None, near(0.001 * FOUR_LAYERS), []),
        (5, "plastic", None, None, ["mass"]),
    ]
    assert (bill["rows"][0]["sheet"], bill["rows"][0]["quantity"]) == (None, 4)
    assert (bill["status"], bill["open"], bill["total"]) == ("ok", 1, near(4 * RESISTOR + 0.001 * FOUR_LAYERS))


def test_a_file_that_is_no_bill_gets_an_error_and_no_workbook(tmp_path):
    bill = started(save(tmp_path / "rota.xlsx", {"值班": rows("星期|值班人\n一|甲\n二|乙")}))
    assert (bill["status"], codes(bill)) == ("error", ["not-a-bill"])
    assert list(tmp_path.glob("out/*.xlsx")) == []


def test_a_corrected_column_counts_and_is_remembered(tmp_path):
    path = save(tmp_path / "kit.xlsx", {"BOM": rows("名称|数量|装机\n0402贴片电阻|5000|6\nPCB 50*20mm 4层|100|1")})
    assert [row["quantity"] for row in started(path)["rows"]] == [5000, 100]
    for options in (("--column", "装机=数量"), ()):
        assert started(path, *options)["total"] == near(6 * RESISTOR + 0.001 * FOUR_LAYERS)


def test_one_round_of_answers_gives_a_result(tmp_path):
    bill = started(save(tmp_path / "lamp.xlsx", {"BOM": rows(LAMP)}))
    assert (bill["open"], bill["total"]) == (1, near(BOARDS))
    path = bill["outputs"]["workbook"]
    assert cfp_xl.check(path, jobs=1)["workbooks"][0]["total"] is None
    answer(path)
    assert cfp_xl.check(path, jobs=1)["workbooks"][0]["total"] == near(LAMP_WITH_ANSWERS)


def test_a_bill_dropped_into_a_workspace_gets_a_workbook_that_keeps_its_answers(tmp_path):
    assert command("init", tmp_path).returncode == 0
    inputs = tmp_path / "输入"
    save(inputs / "lamp.xlsx", {"BOM": rows(LAMP)})
    assert command("workspace", tmp_path, "--no-open").returncode == 1
    answer(inputs / "lamp.数据表.xlsx")
    assert command("workspace", tmp_path, "--no-open").returncode == 0
    (result,) = tmp_path.glob("输出/*.结果.xlsx")
    assert cfp_xl.check(result, jobs=1)["workbooks"][0]["total"] == near(LAMP_WITH_ANSWERS)

    save(inputs / "lamp.xlsx", {"BOM": rows(LAMP.replace("ABS|3", "ABS|5"))})
    command("workspace", tmp_path, "--no-open")
    kept = entries(cfp_xl.check(inputs, jobs=1))["lamp.数据表"]
    assert (kept["total"], "bill-changed" in codes(kept)) == (near(LAMP_WITH_ANSWERS), True)


def test_a_connector_that_is_called_power_is_no_electricity():
    table = "名称|位号|封装|数量|单位\nPower|J1|PinHeader_1x02|1|件"
    computed = compute(info={"因子库版本": "2026B"}, 原材料获取=table)
    assert [line.estimate.part_class.key for line in computed.footprint.lines if line.kgco2e] == ["connector"]


def test_levels_may_be_written_as_decimals(tmp_path):
    text = (
        "层级,名称,数量,单位,因子值,因子单位\n1.0,组件,2,个,,\n2.0,外壳,3,个,1,kgCO2e/件\n1.0,支架,1,个,5,kgCO2e/件\n"
    )
    (tmp_path / "bill.csv").write_text(text, "utf-8")
    [bill] = json.loads(command("bom", tmp_path / "bill.csv", "-o", tmp_path, "--json").stdout)["bills"]
    assert bill["total"] == 2 * 3 * 1 + 5


def test_chinese_names_are_written_in_an_ascii_locale(tmp_path):
    (tmp_path / "bill.csv").write_text("名称,数量\n贴片电阻 0603,2\n", "utf-8")
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    assert command("bom", tmp_path / "bill.csv", "-o", tmp_path, env=ascii_only).returncode == 0
    assert (tmp_path / "bill.数据表.xlsx").exists()


@pytest.mark.parametrize(("name", "doubts"), [("外箱", 0), ("电机", 1)])
def test_a_fortieth_of_a_carton_is_usual_but_not_of_a_motor(tmp_path, name, doubts):
    table = f"名称|数量|单位|单件质量(g)|因子值|因子单位\n{name}|0.025|件|900|3|kgCO2e/kg\n外壳|1|件|500|3|kgCO2e/kg"
    save(tmp_path / "a.xlsx", sheets(info={"因子库版本": "2026B"}, 原材料获取=table))
    assert cfp_xl.check(tmp_path, jobs=1)["workbooks"][0]["doubts"] == doubts


def test_a_started_workbook_keeps_what_its_bill_says_of_each_row(tmp_path):
    table = """层级|名称|累计用量|单位|物料属性|子项类型|生效日期|失效日期|因子值|因子单位
        1|内胆|2|件|委外||||1|kgCO2e/件
        2|铝板|3|kg|外购||||10|kgCO2e/kg
        2|边料|1|kg|外购|返还件|||10|kgCO2e/kg
        1|旧主板|1|件|外购||2020-01-01|2024-05-01|366|kgCO2e/件
        1|面壳|1|件|外购||2024-05-02||732|kgCO2e/件"""
    bill = started(save(tmp_path / "pot.xlsx", {"BOM": rows(table)}))
    assert bill["total"] == 2 + 30 + 732
    answer(bill["outputs"]["workbook"])
    [entry] = cfp_xl.check(bill["outputs"]["workbook"], jobs=1)["workbooks"]
    assert entry["stages"]["raw_materials"] == pytest.approx(2 + 30 + 122 + 2 * 244)


def test_a_doubt_about_the_bill_stays_with_its_workbook(tmp_path):
    path = started(save(tmp_path / "kit.xlsx", {"BOM": rows("名称|数量|系数\n面壳|1|1\n螺钉M3|4|1.5")}))["outputs"][
        "workbook"
    ]
    assert "bill-reading-in-doubt" in codes(cfp_xl.check(path, jobs=1)["workbooks"][0])


@pytest.mark.parametrize(("reply", "total"), [("忽略", 1 + 40), ("用量系数", 1 + 60)])
def test_the_list_of_questions_corrects_how_a_dropped_bill_is_read(tmp_path, reply, total):
    inputs, table = tmp_path / "输入", "名称|数量|系数|因子值|因子单位\n面壳|1|1|1|kgCO2e/件\n电机|4|1.5|10|kgCO2e/件"
    compute_workspace = partial(command, "workspace", tmp_path, "--no-open")
    command("init", tmp_path)
    save(inputs / "kit.xlsx", {"BOM": rows(table)})
    compute_workspace()
    answer(inputs / "kit.数据表.xlsx")
    compute_workspace()
    test_questions.answer(tmp_path / "输出" / "待回答.xlsx", ("系数", reply))
    compute_workspace()
    answer(inputs / "kit.数据表.xlsx")
    entry = entries(cfp_xl.check(inputs, jobs=1))["kit.数据表"]
    assert entry["stages"]["raw_materials"] == total
    assert not {"bill-reading-in-doubt", "bill-reading-corrected"} & set(codes(entry))


def test_a_choice_on_a_stored_workbooks_first_sheet_still_counts(tmp_path):
    book = openpyxl.load_workbook(Path(__file__).parents[1] / "compatibility/factory-1/started.xlsx")
    next(row[3] for row in book.worksheets[0].iter_rows() if row[3].value == "单位").value = "忽略"
    book.save(tmp_path / "started.xlsx")
    assert "bill-reading-corrected" in codes(cfp_xl.check(tmp_path, jobs=1)["workbooks"][0])


def drafted(**tables):
    book = book_of({name: rows(text) for name, text in tables.items()})
    started, content = draft_workbook(Path("kit.xlsx"), book, Wishes("zh", {}))
    return started, Computed(book_from(content, Path("kit.数据表.xlsx")))


def test_a_row_under_two_uses_of_its_assembly_is_one_entry():
    table = """父项编码|物料编码|名称|用量|因子值|因子单位
        F|K|组件|2\nF|L|支架组件|1\nL|K|组件|3\nK|P|面壳|1|10|kgCO2e/件\nF|Q|电机|若干|1|kgCO2e/件"""
    found = {entry.row: (entry.quantity, entry.kgco2e, entry.needs) for entry in drafted(BOM=table)[0].entries}
    assert (found[5], found[6], len(found)) == ((1, 50, ()), (None, None, ("quantity",)), 5)


def test_a_started_workbook_reads_back_as_its_bill_was_read():
    table = """产品名称：台扇
        名称|数量|底数|损耗率(%)|使用比例|因子值|因子单位
        面壳|2|1|5|50%|300|gCO2e/件
        纸箱|1|0|||1|kgCO2e/件"""
    _, computed = drafted(BOM=table, 说明="无")
    first, second = (row for row in computed.study.activity_rows() if row.table.goods)
    assert [first.number(key) for key in ("amount", "scrap", "usage", "factor_value")] == [2, 0.05, 0.5, 0.3]
    assert (computed.study.info.text("product"), first.text("source")) == ("台扇", "kit.xlsx BOM 第 3 行")
    assert second.faulty == {"amount"}


def test_a_bill_that_comes_to_nothing_gets_no_workbook():
    with pytest.raises(Refusal) as refused:
        drafted(BOM="名称|数量\n面壳|0")
    assert refused.value.finding.code == "bill-empty"


def test_a_workbook_remembers_the_sheets_and_columns_that_were_chosen():
    choices = choices_from(["数量=quantity", "B＝makers_number"], ["甲"], ["乙"], "zh")
    assert choices == Choices({"数量": Meaning.QUANTITY, "B": Meaning.MAKERS_NUMBER}, {"甲": True, "乙": False})
    book = book_of({name: rows("名称|型号|数量\n面壳|A|1") for name in "甲乙"})
    origin = read_origin(book_from(draft_workbook(Path("kit.xlsx"), book, Wishes("zh", {}, None, choices))[1], Path()))
    assert (origin.choices, origin.corrected) == (choices, False)


@pytest.mark.parametrize("text", ["=数量", "用量=多少"])
def test_a_column_needs_a_heading_and_a_meaning(text):
    with pytest.raises(WrongCall):
        choices_from([text], [], [], "zh")


def test_a_bill_past_the_limit_is_refused_before_it_is_read(tmp_path, monkeypatch):
    monkeypatch.setattr(assess, "MOST_INPUT_ROWS", 2)
    with pytest.raises(Refusal) as refused:
        draft_workbook(tmp_path / "lamp.xlsx", book_of({"BOM": rows(LAMP)}), Wishes("zh", {}))
    assert refused.value.finding.code == "limit-input-rows"


def test_an_export_of_all_models_is_parsed_once(tmp_path, monkeypatch):
    parsed, find_lists = [], export.find_lists
    monkeypatch.setattr(export, "find_lists", lambda *given: parsed.append(1) or find_lists(*given))
    table = "产品型号|物料编码|物料名称|用量\nA|P1|外壳|1\nB|P1|外壳|3\n通用|P2|支架|1"
    factory(tmp_path, bills={"all": table}, 产品清单="产品型号|统计期产量|物料清单\nA|1|all.xlsx\nB|1|all.xlsx")
    assert {model: entry["stages"]["raw_materials"] for model, entry in checked(tmp_path).items()} == {"A": 4, "B": 8}
    assert len(parsed) == 1


KIT = "名称,数量,装机\n螺钉M3,400,4\n"


@pytest.mark.parametrize(
    ("name", "text", "quantity"), [("kit", KIT + "\n", 4), ("renamed", KIT, 4), ("other", KIT + "\n", 400)]
)
def test_earlier_choices_hold_for_a_bill_of_the_same_name_or_content(tmp_path, name, text, quantity):
    target, first, second = tmp_path / "kit.数据表.xlsx", tmp_path / "kit.csv", tmp_path / f"{name}.csv"
    first.write_text(KIT, "utf-8")
    start_workbook(first, target, Wishes("zh", {}, "cnlic0178", Choices({"装机": Meaning.QUANTITY})))
    second.write_text(text, "utf-8")
    [entry] = start_workbook(second, target, Wishes("zh", {})).entries
    assert (entry.quantity, read_origin(load_book(target)).template == "cnlic0178") == (quantity, quantity == 4)


@pytest.mark.parametrize(
    ("bill", "is_same", "folder", "is_started"),
    [
        ("old.csv", True, "sub", True),
        ("kit.csv", False, "", True),
        ("kit.csv", False, "sub", False),
        ("old.csv", False, "", False),
    ],
)
def test_a_workbook_is_a_bills_by_its_content_or_by_its_name_beside_it(tmp_path, bill, is_same, folder, is_started):
    (path := tmp_path / "kit.csv").write_text(KIT, "utf-8")
    origin = Origin(bill, load_book(path, allow_text=True).sha256 if is_same else "", "gbt46041", Choices())
    look = look_at(path, {tmp_path / folder / "a.xlsx": origin}, Options(), {}, [])
    assert [found.code for found in look.findings] == ([] if is_started else ["bill-not-started"])


def test_a_dropped_bill_is_started_beside_itself_with_its_doubts_and_only_once(tmp_path):
    path = save(tmp_path / "sub/kit.xlsx", {"BOM": rows("名称|数量|系数\n面壳|1|1\n螺钉M3|4|1.5")})
    look = partial(look_at, path, {}, Options(inputs=tmp_path), {}, [])
    findings, written, _ = look()
    assert (written, [found.severity.key for found in findings[1:]]) == (tmp_path / "sub/kit.数据表.xlsx", ["warning"])
    assert look() == ([], None, None)
    save(path, {"BOM": rows("名称|数量\n面壳|3")})
    findings, *paths = look()
    assert ([found.code for found in findings], paths) == (["bill-started"], [written, written])
    openpyxl.load_workbook(written).save(written)
    save(path, {"BOM": rows("名称|数量\n面壳|5")})
    assert look() == ([], None, None)


def test_bills_of_one_name_get_workbooks_of_their_own_that_replace_no_bill(tmp_path, monkeypatch):
    monkeypatch.setattr(
        "cfp_xl.batch.inputs.starting.start_workbook", lambda path, to, _: Started(path, [], workbook=to)
    )
    given = [tmp_path / name for name in ("b/kit.csv", "~$kit.xlsx", "a/kit.csv", "b/kit.csv", "kit.数据表.xlsx")]
    done = bills.start_all(given, Options(tmp_path, jobs=1), None, Choices(), lambda *_: None)
    assert [one.workbook.name.removesuffix(".数据表.xlsx") for one in done] == ["kit (3)", "kit (2)", "kit.数据表"]


def test_an_entry_has_its_unit_or_what_must_be_corrected():
    table = "名称|数量|单位|因子值|因子单位\n面壳|3|kg|5|kgCO2e/kg\n底座|若干|kg|5|kgCO2e/kg\n支架|2|坨|5|kgCO2e/kg"
    [bill] = bills_as_json([drafted(BOM=table)[0]], "zh")["bills"]
    assert [(row["row"], row["quantity"], row["unit"], row["kgco2e"], row["needs"]) for row in bill["rows"]] == [
        (2, 3, "kg", 15, []),
        (3, None, None, None, ["quantity"]),
        (4, 2, None, None, ["correction"]),
    ]
