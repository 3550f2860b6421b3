"""Bills as programs export them and people type them. All are invented."""

import pytest

from cfp_xl.model.findings import Findings, Refusal
from cfp_xl.model.inventory.components import PartClass
from cfp_xl.model.workbook.bills import Choices, Meaning
from cfp_xl.model.workbook.cells import Area, Cell
from cfp_xl.model.workbook.rows import Omission
from cfp_xl.reading.bills import designators, is_bill, read_bill
from cfp_xl.reading.files import load_book
from cfp_xl.reading.parts import listing
from tests.building import book_of, rows, sheets


class Read:
    def __init__(self, text=None, *, merged=(), choices=None, book=None, **tables):
        self.book = book or book_of({name: rows(each) for name, each in (tables or {"BOM": text}).items()})
        self.book.sheets[0].merged += [Area(*area) for area in merged]
        self.findings = Findings()
        self.bill = read_bill(self.book, self.findings, choices=choices or Choices())
        self.codes = {finding.code.removeprefix("bill-") for finding in self.findings}
        self.counted = [row for row in self.bill.rows if not row.omission]
        self.amounts = [(row.name, row.number("amount")) for row in self.counted]
        self.tree = [(row.number("level"), row.name, row.number("amount")) for row in self.counted]
        self.omitted = {row.name: row.omission for row in self.bill.rows if row.omission}
        passed = (each for each in self.findings if each.code == "bill-rows-passed")
        self.passed = {each.message.en.split(": ")[1].split(",")[0]: 1 + len(each.also) for each in passed}
        self.meanings = {use.heading: use.meaning for use in self.bill.columns}


KINGDEE = """物料清单正查
父项物料编码：9.01.001|父项物料名称：台扇
BOM层级|子项物料编码|子项物料名称|规格型号|子项类型|用量:分子|用量:分母|子项单位|变动损耗率%
'.1|5.001|控制板|PCBA|标准件|2|1|Pcs|0
..2|1.001|贴片电阻|0603 10K|标准件|3|1|Pcs|2
..2|1.002|贴片电阻B|0603 10K|替代件|3|1|Pcs|0
'.1|3.001|外箱|K=A|标准件|1|40|Pcs|0
制表：张三"""
YONYOU = """母件结构表-多阶
母件编码|A100||母件名称|台灯
级别|子件编码|子件名称|子件规格|子件计量单位|基本用量|基础数量|子件损耗率%|使用数量
+|B01|灯头组件||个|1|1|0|1
++|C01|灯罩|PC|个|1|1|0|1
++|C02|导线|22AWG|米|3|10|0|0.3
+|B02|底座|ABS|个|1|1|0|1"""
SAP = """Material|FG-1
Base quantity|1000
Explosion level|Item|Component number|Object description|Comp. Qty (CUn)|Component unit|AltItemGroup|Usage prob.
'.1|'0010|'400100|Housing ABS|1000|ST||0
'.1|'0020|'400200|Screw M3x8|4000|EA|A1|75
'.1|'0030|'400201|Screw M3x10|4000|EA|A1|25
'.1|'0040|'400300|Label A|1000|EA|B1|0
'.1|'0050|'400301|Label B|1000|EA|B1|100"""
DIGIWIN = """階次|元件品號|品名|規格|單位|組成用量|底數|損耗率%|插件位置
0|F01|電源|12V|PCS|1|1||
'.1|E01|貼片電容|0805 10uF|PCS|2|1||C1,C2
'.1|P01|紙箱|A=B|PCS|1|20||"""


def test_kingdee():
    read = Read(KINGDEE)
    assert read.tree == [(1, "控制板", 2), (2, "贴片电阻", 3), (1, "外箱", 0.025)]
    assert read.omitted == {"贴片电阻B": Omission.ALTERNATE}
    assert (read.bill.product, read.bill.product_code) == ("台扇", "9.01.001")
    assert read.counted[1].number("scrap") == 0.02
    assert str(read.counted[1].place("amount")) == "BOM!F5"
    assert read.passed == {"Title": 2, "Subheading or note": 1}
    assert read.codes == {"layout", "rows-omitted", "rows-passed"}


def test_kingdees_main_part_counts_and_its_alternate_does_not():
    read = Read("""子项物料编码|物料名称|项次|用量:分子|用量:分母|单位|变动损耗率%|替代方式|替代主料
1.1|电阻(替代)|1|3|1|ROLL|2|替代|是
1.2|贴片电阻|1|3|1|ROLL|2|替代|否
1.3|电容|2|1|1|个|||否""")
    assert (read.amounts, read.omitted) == ([("电阻", 3), ("电容", 1)], {"贴片电阻": Omission.ALTERNATE})
    assert (read.counted[0].values["unit"].symbol, read.counted[0].number("scrap")) == ("卷", 0.02)
    assert read.codes == {"layout", "rows-omitted"}


@pytest.mark.parametrize(
    ("lines", "asked"),
    [
        ("1|10|Module|1\n1|20|Screw|4\n2|10|Resistor|2", True),
        ("1|10|Kit|1\n1|20|Module|1\n2|10|Screw|4\n2|20|Nut|4\n2|10|Resistor|2", True),
        ("1|10|Screw|4\n1|20|Module|1\n2|10|Resistor|2", False),
        ("1|10|Motor|1\n2|10|Shaft|1\n1|20|Screw|4", False),
    ],
)
def test_a_grid_that_may_go_level_by_level_is_asked_about(lines, asked):
    assert ("maybe-level-by-level" in Read(f"Level|Item|Object description|Comp. Qty (CUn)\n{lines}").codes) == asked


@pytest.mark.parametrize(("sheet", "is_product"), [("QX130_32", True), ("BOM", False)])
def test_a_first_row_with_no_quantity_that_names_the_file_is_the_product(sheet, is_product):
    read = Read(**{sheet: "Number|Name|Quantity\n1600|QX130|\n4085|Resistor|1\n4086|Diode|2"})
    assert (read.omitted.get("QX130") is Omission.PRODUCT, "quantity-blank" not in read.codes) == (is_product,) * 2


@pytest.mark.parametrize(("odd", "asked"), [(1, True), (2, False)])
def test_a_few_odd_quantities_do_not_disprove_that_all_are_multiplied(odd, asked):
    lines = (f"2|螺钉M{at}|{3 if at < odd else 4}" for at in range(20))
    assert ("quantities-multiplied" in Read("\n".join(("层级|名称|数量|\n1|外壳|1\n1|组件|2", *lines))).codes) == asked


def test_a_sole_row_whose_parts_are_on_another_sheet_is_no_batch():
    assert Read(整机="名称|数量\n控制板|2", 控制板="名称|数量\n乙|3").tree == [(1, "控制板", 2), (2, "乙", 3)]


def test_common_parts_under_the_last_models_are_every_models():
    read = Read("名称|数量\n机型：A-1\n甲|1\n机型：B-2\n乙|1\n通用\n丙|2")
    assert read.amounts == [("甲", 1), ("丙", 2)]


def test_yonyou():
    read = Read(YONYOU)
    assert read.tree == [(1, "灯头组件", 1), (2, "灯罩", 1), (2, "导线", 0.3), (1, "底座", 1)]
    assert read.counted[2].values["unit"].symbol == "m"
    assert read.bill.product == "台灯"


def test_sap():
    read = Read(SAP)
    assert read.amounts == [("Housing ABS", 1), ("Screw M3x8", 4), ("Screw M3x10", 4), ("Label B", 1)]
    assert [row.number("usage") for row in read.counted] == [None, 0.75, 0.25, None]
    assert read.omitted == {"Label A": Omission.ALTERNATE}
    assert not read.findings.failed


def test_digiwin_in_traditional_characters():
    assert Read(DIGIWIN).tree == [(1, "電源", 1), (2, "貼片電容", 2), (2, "紙箱", 0.05)]


@pytest.mark.parametrize(("encoding", "separator"), [("gbk", ","), ("utf-16", "\t"), ("utf-8-sig", ";")])
def test_text_exports(tmp_path, encoding, separator):
    path = tmp_path / "bill.csv"
    path.write_text(KINGDEE.replace("'", "").replace("|", separator), encoding)
    assert Read(book=load_book(path, allow_text=True)).tree == Read(KINGDEE).tree


@pytest.mark.parametrize(
    ("text", "count"),
    [("R1", 1), ("R1, R4-R7", 5), ("C1~3 C9", 4), ("R1至R3，R8", 4), ("U1/U2", 2), ("POWER LED", 1), ("R9-R2", 1)],
)
def test_designators(text, count):
    assert designators.count(text) == count


def test_without_a_quantity_column_designators_count_and_may_run_on():
    read = Read("Comment|Designator|Footprint\n10k|R1-R4,|R0402\n|R7, R8\n100nF|C1|C0402")
    assert read.amounts == [("10k", 6), ("100nF", 1)]
    assert "quantity-from-designators" in read.codes


@pytest.mark.parametrize(
    ("typed", "amount", "unit"),
    [
        ("1/40", 0.025, "pcs"),
        ("3+1", 4, "pcs"),
        ("x2", 2, "pcs"),
        ("两个", 2, "pcs"),
        ("约5g", 5, "g"),
        ("0.3米", 0.3, "m"),
    ],
)
def test_typed_quantities(typed, amount, unit):
    [row] = Read(f"名称|数量\n外壳|'{typed}").counted
    symbol = row.values["unit"].symbol
    assert (row.number("amount"), getattr(symbol, "en", symbol)) == (amount, unit)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("名称|数量\n导线|若干", "quantity-unclear"),
        ("名称|数量\n导线|2-3", "quantity-unclear"),
        ("名称|规格|数量\n螺丝|M3|4\n导线|22AWG", "quantity-blank"),
        ("名称|数量\n螺丝|4\n导线\n外壳|1", "quantity-blank"),
        ("名称|用量|底数\n纸箱|1|0", "base-unclear"),
        ("名称|数量\n螺丝|-1", "negative"),
        ("名称|数量\n螺丝|4\n|3\n外壳|1", "value-missing"),
        ("父项编码|子件编码|名称|用量\nA|B|乙|1\nB|C|丙|1\nC|B|乙|1", "parent-loop"),
        ("父项编码|子件编码|名称|用量\nB|C|丙|1\nC|B|乙|1", "parent-loop"),
    ],
)
def test_what_cannot_be_counted_is_an_error(text, code):
    read = Read(text)
    assert code in read.codes
    assert read.findings.failed


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("名称|Qty|数量\n螺丝|4|400\n外壳|1|100", "quantity-columns"),
        ("名称|采购数量\n螺丝|400\n外壳|100", "quantity-is-total"),
        ("Value|Designator|Qty\n10k|R1,R2|3", "quantity-differs"),
        ("名称|数量|重量(g)\n螺丝|4|2", "mass-of-one"),
        ("名称|数量|位号|备注\n电阻|2|R1,R2|R2不贴", "partly-fitted"),
        ("名称|数量|替代标志\n螺丝|4|\n外壳|1|*", "alternate-unsure"),
        ("层级|名称|数量\n1|轮组|2\n2|轮|2\n2|螺丝|8\n1|外壳|1", "quantities-multiplied"),
        ("层级|名称|数量\n0|台扇|100\n1|外壳|1", "product-quantity"),
        ("父项编码|名称|用量\nA|外壳|1\nB|螺丝|4", "several-products"),
    ],
)
def test_doubts(text, code):
    read = Read(text)
    assert [finding.code for finding in read.findings if finding.doubt] == [f"bill-{code}"]
    assert not read.omitted


def test_designators_show_that_quantities_are_multiplied_already():
    read = Read("层级|名称|数量|位号\n1|灯板|3\n2|电阻|6|R1,R2\n2|PCB|3\n1|外壳|1")
    assert read.amounts == [("灯板", 3), ("电阻", 2), ("PCB", 1), ("外壳", 1)]


def test_masses_need_a_unit():
    assert Read("名称|数量|单重(g)\n外壳|2|35").counted[0].number("piece_mass") == pytest.approx(0.035)
    assert Read("名称|数量|单重|重量单位\n外壳|2|35|G").counted[0].number("piece_mass") == pytest.approx(0.035)
    assert "piece_mass" not in Read("名称|数量|单重(g)\n外壳|2|0").counted[0]
    bare = Read("名称|数量|单重\n外壳|2|35")
    assert "piece_mass" not in bare.counted[0]
    assert "mass-unit-missing" in bare.codes


def test_parts_that_count_for_nothing_are_kept():
    read = Read("""层级|名称|位号|数量|DNP|备注
        1|甲|R1|1|DNP
        1|乙|R2|1||不贴
        1|丙|R3|0
        2|丁||1
        1|戊|R4|1
        1|己|R4|1||备选物料""")
    assert read.amounts == [("戊", 1)]
    whys = Omission.NOT_FITTED, Omission.NOT_FITTED, Omission.NONE_USED, Omission.PARENT_OMITTED, Omission.ALTERNATE
    assert read.omitted == dict(zip("甲乙丙丁己", whys, strict=True))
    assert all(row.values["part_class"] is PartClass.NONE for row in read.bill.rows if row.omission)


def test_a_subheading_can_head_parts_that_are_not_fitted():
    read = Read("名称|位号|数量\n10k|R1|1\n以下不贴：\n1k|R2|1\n插件：\n排针|J1|1")
    assert (read.amounts, list(read.omitted)) == ([("10k", 1), ("排针", 1)], ["1k"])


def test_a_struck_row_counts_for_nothing():
    book = book_of({"BOM": [["名称", "数量"], [Cell("旧外壳", struck=True), Cell(1, struck=True)], ["外壳", 1]]})
    assert Read(book=book).omitted == {"旧外壳": Omission.STRUCK_OUT}


def test_merged_cells():
    alternates = Read("Item|Qty|Reference|Value\n1|2|Q1,Q2|AO3401\n|||AP2301", merged=[(1, c, 2, c) for c in range(3)])
    assert (alternates.amounts, list(alternates.omitted)) == ([("AO3401", 2)], ["AP2301"])
    shared = Read("名称|材质|数量\n左盖|ABS|1\n右盖", merged=[(1, 1, 2, 1), (1, 2, 2, 2)])
    assert [(row.text("material"), row.number("amount")) for row in shared.counted] == [("ABS", 1)] * 2
    assert "quantity-merged" in shared.codes


def test_totals_subheadings_and_repeated_headers_are_no_parts():
    read = Read("名称|数量\n电阻\n贴片电阻 10K|4\n小计|4\n名称|数量\n外壳|1\n|1")
    assert read.amounts == [("贴片电阻 10K", 4), ("外壳", 1)]
    assert read.passed == {"Subheading or note": 1, "Total": 2}


def test_levels_from_running_numbers():
    read = Read("序号|名称|数量\n1|轮组|2\n1.1|轮|1\n2|外壳|1")
    assert read.tree == [(1, "轮组", 2), (2, "轮", 1), (1, "外壳", 1)]
    assert "levels-from-numbers" in read.codes


PARENTS = "父项编码|子件编码|名称|用量\nA|B|左臂|1\nA|C|右臂|1\nB|D|关节|2\nC|D|关节|3\nD|E|轴承|1"


def test_an_assembly_listed_once_is_expanded_wherever_it_is_used():
    arm = [(3, "轴承", 1)]
    assert Read(PARENTS).tree == [(1, "左臂", 1), (2, "关节", 2), *arm, (1, "右臂", 1), (2, "关节", 3), *arm]


def test_expansion_has_a_limit(monkeypatch):
    monkeypatch.setattr(listing, "MOST_ROWS", 5)
    with pytest.raises(Refusal) as refused:
        Read(PARENTS)
    assert refused.value.finding.code == "bill-too-many-rows"


def test_a_sheet_that_breaks_a_row_down_hangs_under_it():
    read = Read(整机="名称|数量\n主板|2\n螺丝|4", 主板="名称|位号|数量\n10k|R1|1", 螺丝="名称|数量\nM3螺丝|6")
    assert read.tree == [(1, "主板", 2), (2, "10k", 1), (1, "螺丝", 4), (1, "M3螺丝", 6)]
    assert "list-under-row" in read.codes


BOARD = "名称|位号|数量\n10k|R1|1\n1k|R2|1\n1uF|C1|1"


def test_a_second_version_on_another_sheet_counts_only_if_chosen():
    read = Read(V1=BOARD, V2=BOARD)
    assert [row.sheet for row in read.counted] == ["V1"] * 3
    assert "list-repeated" in read.codes
    assert len(Read(V1=BOARD, V2=BOARD, choices=Choices(sheets={"V2": True})).counted) == 6
    assert {row.sheet for row in Read(V1=BOARD, V2=BOARD, choices=Choices(sheets={"V1": False})).counted} == {"V2"}
    assert "lists-overlap" in Read(V1=BOARD, V2=BOARD + "\n2k|R3|1\n3k|R4|1").codes


def test_what_is_not_read_is_reported():
    book = book_of({"BOM": rows(BOARD), "旧": rows("名称|数量\n外壳|1"), "履历": rows("版本|日期\nA|2025")})
    book.sheets[1].hidden = True
    read = Read(book=book)
    assert len(read.counted) == 3
    assert read.codes == {"sheet-hidden", "rows-passed"}


def test_columns_are_told_from_their_cells_and_can_be_corrected():
    text = "品名|甲|乙\n螺丝|4|8\n外壳|1|1\n电机|1|2"
    assert {"column-inferred", "quantity-columns"} <= Read(text).codes
    read = Read(text, choices=Choices({"乙": Meaning.QUANTITY, "丙": Meaning.UNIT}))
    assert read.amounts == [("螺丝", 8), ("外壳", 1), ("电机", 2)]
    assert read.codes == {"choice-unused", "column-unsure"}
    assert Read(text, choices=Choices({"BOM!C": Meaning.QUANTITY})).amounts == read.amounts


def test_a_typed_list_needs_no_header():
    assert Read("M3螺丝|4\nABS外壳|1\n锂电池|2").amounts == [("M3螺丝", 4), ("ABS外壳", 1), ("锂电池", 2)]


def test_a_printed_report_that_repeats_a_quantity_for_each_designator(tmp_path):
    lines = [("Code", "Name", "Qty", "Designator"), *(("63.1", "RES 10K", 2, f"R{n}") for n in (1, 2))]
    text = "".join("{:8}{:16}{:>4}  {}\n".format(*line) for line in (*lines, ("78.2", "CAP 1U  X5R", 1, "C1")))
    (tmp_path / "report.txt").write_text(f"Main board\n{text}")
    read = Read(book=load_book(tmp_path / "report.txt", allow_text=True))
    assert read.amounts == [("RES 10K", 1), ("RES 10K", 1), ("CAP 1U X5R", 1)]


def test_designators_on_lines_of_their_own():
    read = Read("Item|Qty|Description\n01002|3|RES 1K\nR1,R2\nR7\n01003|1|CAP 1U\nC1")
    assert [(row.name, row.text("designators")) for row in read.counted] == [("RES 1K", "R1,R2,R7"), ("CAP 1U", "C1")]


def test_a_parents_name_does_not_describe_its_parts():
    read = Read("父项物料编码|物料名称|子项物料名称|用量\nF1|电源板|电阻|1\n||外壳|2")
    assert ([row.text("spec") for row in read.counted], read.meanings["物料名称"]) == (["", ""], Meaning.PARENT)


@pytest.mark.parametrize(("first", "second", "name"), [("10k", "1uF", "10k"), ("Passive", "Passive", "Resistor")])
def test_a_part_type_is_a_value_only_where_it_has_figures(first, second, name):
    assert Read(f"Part Type|Description|Qty\n{first}|Resistor|1\n{second}|Capacitor|1").counted[0].name == name


def test_a_cut_length_may_have_a_unit_of_its_own():
    assert Read("Description|Qty|Length|UofM\nPipe|2|1.500mm|m").amounts == [("Pipe", pytest.approx(0.003))]


def test_a_base_with_a_point_beside_decimal_commas_is_asked_about():
    assert "point-ambiguous" in Read("名称|用量|底数|单位\nABS|'350,5|'1.000|kg").codes


def test_a_group_above_the_headings_does_not_hide_them():
    read = Read("Details||Values\n名称|规格|用量|失效日期\n外壳|ABS|1|2020-01-01", merged=[(0, 0, 0, 1), (0, 2, 0, 3)])
    assert read.meanings["失效日期"] is Meaning.VALID_UNTIL


def test_a_list_folded_to_fit_a_page():
    assert Read("名称|数量|名称|数量\n螺丝|4|外壳|1").amounts == [("螺丝", 4), ("外壳", 1)]


@pytest.mark.parametrize(
    "text",
    [
        "月份|用电量|金额\n1月|4100|2900\n2月|3800|2700",
        "姓名|部门|工龄\n张三|生产|3\n李四|采购|1",
        "会议纪要\n下周交货",
        "1|2\n3|4",
    ],
)
def test_a_file_that_is_no_bill(text):
    assert not is_bill(book_of({"表": rows(text)}))
    with pytest.raises(Refusal) as refused:
        Read(text)
    assert refused.value.finding.code == "not-a-bill"


def test_a_footprint_workbook_is_no_bill():
    with pytest.raises(Refusal) as refused:
        Read(book=book_of(sheets()))
    assert refused.value.finding.code == "bill-is-workbook"


@pytest.mark.parametrize("heading", ["每块板用量", "单台消耗数量(个)", "每套所需个数"])
def test_what_one_product_uses_wins_over_what_was_bought(heading):
    assert Read(f"名称|数量|{heading}\n电阻|100|3\n电容|50|2").amounts == [("电阻", 3), ("电容", 2)]


def test_a_title_may_stand_in_place_of_the_heading_of_the_names():
    read = Read("Parts of the desk lamp|Vendor|Qty|Price\nShade|Acme|1|4\nScrew M3x8|Boltco|4|0.1")
    assert read.amounts == [("Shade", 1), ("Screw M3x8", 4)]
    assert read.meanings["Vendor"] is Meaning.SUPPLIER


def test_a_link_does_not_name_a_part():
    read = Read("Description|MPN|Qty\nhttps://example.com/cable/7|NE555|1\nResistor|https://example.com/8|2")
    assert [(row.name, row.text("spec")) for row in read.counted] == [("NE555", ""), ("Resistor", "")]


def test_a_subheading_tells_how_the_shaped_parts_under_it_are_made():
    read = Read("Name|Qty\n3D printed parts:\nArm|2\nWidget|1\nScrew M3x8|4\nCNC spindle set:\nBracket|1")
    assert [row.text("forming") for row in read.counted] == ["3D printed parts", "3D printed parts", "", ""]


@pytest.mark.parametrize("tables", [{"钣金件": "名称|数量\n侧板|2"}, {"BOM": "钣金件\n名称|数量\n侧板|2"}])
def test_so_does_a_sheets_name_or_title(tables):
    assert Read(**tables).counted[0].text("forming") == "钣金件"


def test_a_part_number_column_of_words_names_the_rows_with_no_description():
    read = Read("Part no|Description|Qty\nside plate||2\nidler arm||2\nX-100|Screw M3x8|4\nfoot pad||4")
    assert read.amounts == [("side plate", 2), ("idler arm", 2), ("Screw M3x8", 4), ("foot pad", 4)]


@pytest.mark.parametrize("heading", ["Thing", "Stockholm lamp"])
def test_an_unused_column_names_the_rows_that_have_no_name(heading):
    read = Read(f"{heading}|Description|Qty\nbracket||2\nwasher||6\nscrew|M3x8|4")
    assert read.amounts == [("bracket", 2), ("washer", 6), ("M3x8", 4)]


@pytest.mark.parametrize("row", ["zorb||4\nq|Nut|1", "zorb||6\nq|Nut|1", "zorb||9", "||4\nq|Nut|1"])
def test_a_quantity_that_equals_those_above_by_chance_is_no_total(row):
    read = Read(f"Thing|Name|Qty\nq|Screw|2\nq|Washer|4\n{row}")
    assert "Total" not in read.passed


def test_a_column_of_packages_is_told_by_its_cells():
    read = Read("Ref|Value|Body\nR1|10k|_0603\nC1|1uF|_0805\nU1|NE555|SOIC-8")
    assert [row.text("package") for row in read.counted] == ["_0603", "_0805", "SOIC-8"]
    assert "column-inferred" in read.codes


def test_a_makers_number_describes_a_part_under_a_vague_heading():
    read = Read("Ref|Value|Part Number\nC1|1uF|GRM188R61A105KA61D\nC2|1uF|7700-12\nC3|1uF|7700-13")
    assert [row.text("spec") for row in read.counted] == ["GRM188R61A105KA61D", "", ""]
    assert read.counted[0].text("code") == "GRM188R61A105KA61D"
    assert Read("Name|Qty|Mfr / Part No\nTimer|1|NE555").meanings["Mfr / Part No"] is Meaning.MAKERS_NUMBER


def test_a_category_that_names_a_class_leads_the_specification():
    read = Read("名称|型号|商品分类|数量\n甲|A1|无源晶振|1\n乙|B2|主板|1")
    assert [row.text("spec") for row in read.counted] == ["无源晶振; A1", "B2; 主板"]


def test_a_sized_name_with_no_quantity_is_no_subheading():
    read = Read("名称|数量\n铜柱\n铜柱M3*10\n铜柱M3*20|4")
    assert [row.name for row in read.counted] == ["铜柱M3*10", "铜柱M3*20"]
    assert "quantity-blank" in read.codes


def test_items_for_one_product_win_over_items_in_a_pack():
    read = Read("Name|Items per package|Items per lamp\nScrew|50|4\nNut|100|2")
    assert read.amounts == [("Screw", 4), ("Nut", 2)]
