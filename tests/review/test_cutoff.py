import pytest

from cfp_xl.model.results.conformity import Verdict
from cfp_xl.model.workbook.clauses import Check
from cfp_xl.reading.files import load_book
from tests.building import CESA, CNLIC, DB11, GBT, ROOT, SHENZHEN
from tests.conforming import GOODS, Checked, checked

HEADER = "名称|估算排放(kgCO2e)|质量(kg)|同类物料|所含物质|有毒有害|类别\n"
PARTS = "部件名称|数量|质量|是否舍弃|同类物料|层级|供货比例\n"


def cut(standard, omitted, counted=99, info=None, **tables):
    """A product of 10 kg and `counted` kgCO2e."""
    tables = {"原材料获取": f"{GOODS}\n外壳|10|kg|{counted / 10}|kgCO2e/kg", "取舍": HEADER + omitted} | tables
    return checked(standard, {"产品净重": 10} | (info or {}), **tables)


def with_parts(parts, **tables):
    return checked(DB11, 原材料获取=None, 部件清单=PARTS + parts, **tables).cutoff


@pytest.mark.parametrize(("standard", "at_limit"), [(GBT, False), (SHENZHEN, False), (CESA, True), (CNLIC, True)])
def test_exactly_one_percent_follows_each_standards_words(standard, at_limit):
    assert cut(standard, "胶|0.99|0.01").cutoff.conforms
    assert cut(standard, "胶|1|0.01").cutoff.conforms is at_limit  # 1 ÷ (99 + 1)
    assert not cut(standard, "胶|1.01|0.01").cutoff.conforms


@pytest.mark.parametrize("standard", [GBT, SHENZHEN, CESA, CNLIC])
def test_the_sum_may_reach_five_percent(standard):
    ten = "".join(f"辅料{number}|0.5|0.001\n" for number in range(10))
    assert cut(standard, ten, 95).cutoff.conforms
    assert cut(standard, ten, 95).cutoff.total.emission_share == pytest.approx(0.05)
    assert not cut(standard, ten, 94.9).cutoff.conforms


@pytest.mark.parametrize(
    "omitted", ["螺丝A|0.6||螺丝\n螺丝B|0.6||螺丝", "螺丝|0.6\n螺 丝|0.6", "螺丝|0.6\nM3|0.6||螺丝"]
)
def test_like_parts_are_summed(omitted):
    assert not cut(GBT, omitted).cutoff.conforms
    assert cut(GBT, "螺丝|0.6\n胶|0.6").cutoff.conforms


@pytest.mark.parametrize(
    ("omitted", "conforms"),
    [
        ("胶||0.1", True),
        ("胶||0.101", False),
        ("胶|0.5|3", True),  # an estimate comes before the mass
        ("胶|2|0.001", False),
        ("胶", False),
        ("胶A|0.5|||\n胶A||0.05", True),
        (
            "".join(f"料{n}||0.09\n" for n in range(3)) + "".join(f"件{n}|0.9\n" for n in range(3)),
            False,
        ),  # 2.7% + 2.65%
    ],
)
def test_mass_stands_in_for_a_missing_estimate(omitted, conforms):
    assert cut(GBT, omitted).cutoff.conforms is conforms


def test_what_cannot_be_judged_does_not_conform():
    assert "产品净重" in cut(GBT, "胶||0.001", info={"产品净重": None}).result(Check.CUT_OFF).evidence.zh
    assert "估算排放" in cut(CESA, "胶||0.001").result(Check.CUT_OFF).evidence.zh
    assert "质量" in cut(CNLIC, "胶|0.01").result(Check.CUT_OFF).evidence.zh
    assert cut(CNLIC, "胶|0.01").cutoff.has_gaps


def test_a_kilogram_of_product_is_the_base_for_goods_sold_by_weight():
    assert cut(GBT, "胶||0.005", info={"声明单位": "1 kg"}).cutoff.total.mass_share == pytest.approx(0.005)


@pytest.mark.parametrize(
    "contents",
    [
        "铜",
        "黄铜",
        "镀金",
        "PET、银",
        "Cu",
        "铜合金",
        "无氧铜",
        "Sb2O3",
        "SF6",
        "R134a",
        "钕铁硼",
        "不含铅，含铜",
        "Gold",
    ],
)
def test_barred_contents(contents):
    assert not cut(GBT, f"小件|0.1|||{contents}").cutoff.conforms


@pytest.mark.parametrize(
    "contents", ["金属", "铝合金", "铜版纸", "不含铜", "不含金、银", "copper-free", "laminate", "银色涂料", "CO2"]
)
def test_contents_that_only_look_barred(contents):
    assert cut(GBT, f"小件|0.1|||{contents}").cutoff.conforms


@pytest.mark.parametrize(
    ("name", "conforms"), [("铜", False), ("制冷剂", False), ("R32", False), ("金属卡扣", True), ("铜版纸标签", True)]
)
def test_only_a_whole_name_bars(name, conforms):
    assert cut(GBT, f"{name}|0.1").cutoff.conforms is conforms


@pytest.mark.parametrize("omitted", ["电力|0.01", "天然气|0.01", "蒸汽|0.01", "叉车|0.01|||||燃料"])
def test_printers_may_omit_no_energy(omitted):
    assert not cut(CESA, omitted).cutoff.conforms
    assert cut(GBT, omitted).cutoff.conforms


def test_each_bar_belongs_to_its_own_standard():
    assert not cut(SHENZHEN, "清洗剂|0.01||||是").cutoff.conforms
    assert cut(GBT, "清洗剂|0.01||||是").cutoff.conforms
    assert cut(SHENZHEN, "屏蔽片|0.01|||铜|否").cutoff.conforms


def test_ovens_are_judged_against_the_gate_and_by_mass():
    use = {"info": {"系统边界": "原材料获取、制造、使用"}, "使用": "参数|数值|单位\n使用年限|10|年\n年耗电量|200|kWh"}
    assert not cut(CNLIC, "标签|2|0.01", **use).cutoff.conforms
    assert cut(GBT, "标签|2|0.01", **use).cutoff.conforms
    assert not cut(CNLIC, "脚垫|0.05|0.11").cutoff.conforms
    assert not cut(CNLIC, "".join(f"料{number}|0.01|0.09\n" for number in range(6))).cutoff.conforms
    assert cut(CNLIC, "电力|0.05\n废纸|0.05|3||||废弃物").cutoff.conforms  # neither is a material


def test_what_the_standard_leaves_out_has_no_limit():
    assert cut(GBT, "员工通勤|20").cutoff.conforms
    assert cut(GBT, "员工通勤|20\n胶|1.1").cutoff.omissions[1].emission_share == pytest.approx(1.1 / 100.1)
    assert not cut(GBT, "研发样件|20|1").cutoff.conforms


def test_annex_d_omits_its_share_of_the_mass():
    cutoff = Checked(load_book(ROOT / "samples" / "db11-1860-desktop.xlsx")).cutoff
    assert (cutoff.conforms, len(cutoff.total.activities), len(cutoff.parts)) == (True, 12, 24)
    assert cutoff.total.mass_share == pytest.approx(0.25658 / 11.02658)


def test_dropped_parts_and_the_cut_off_table_are_judged_together():
    parts = "机箱|1|9.94\n螺丝A|4|0.06|是|螺丝"
    assert with_parts(parts).conforms
    assert not with_parts(parts, 取舍=HEADER + "螺丝B||0.06|螺丝").conforms
    assert not with_parts("机箱|1|9.9\n螺丝|4|0.1|是").conforms  # exactly 1%


def test_suppliers_and_levels_count_each_mass_once():
    supplied = with_parts("机箱|1|9.95||||60\n||||||40\n螺丝|1|0.05|是|||70\n||||||30")
    assert (len(supplied.total.activities), supplied.mass_base, supplied.total.mass) == (
        1,
        pytest.approx(10),
        pytest.approx(0.05),
    )
    nested = with_parts("机箱|1|8|||1\n风扇|2||||1\n电机|1|0.94|||2\n卡扣|3|0.06|是||2")
    assert (nested.mass_base, nested.total.mass) == pytest.approx((10, 0.12))
    assert not nested.conforms


@pytest.mark.parametrize(
    ("standard", "omitted", "verdict"),
    [
        (GBT, "胶|0.1|||丙烯酸", Verdict.MET),
        (GBT, "胶|0.1", Verdict.TO_JUDGE),
        (SHENZHEN, "胶|0.1", Verdict.TO_JUDGE),
        (SHENZHEN, "胶|0.1||||否", Verdict.MET),
        (GBT, "", Verdict.TO_JUDGE),
        (GBT, "胶|5\n漆|5", Verdict.NOT_MET),
    ],
)
def test_the_clause_is_met_only_as_far_as_it_was_checked(standard, omitted, verdict):
    study = cut(standard, omitted)
    assert study.result(Check.CUT_OFF).verdict is verdict


@pytest.mark.parametrize(
    ("standard", "omitted", "is_shown"),
    [
        (GBT, "锂电池|0.1|0.01", False),  # its foil is copper
        (GBT, "电池盖|0.1|0.01", True),
        (GBT, "CE标签|0.1|0.01", True),  # a mark, and no cerium
        (GBT, "Silver paste|0.1|0.01", False),
        (GBT, "银浆|0.1|0.01", False),
        (GBT, "有铅焊锡|0.1|0.01", False),  # until it is said to hold no silver
        (GBT, "有铅焊锡|0.1|0.01||锡、铅", True),  # 4.4.2.4 does not bar lead
        (SHENZHEN, "有铅焊锡|0.1|0.01|||否", False),
        (SHENZHEN, "焊点|0.1|0.01||锡、铅", False),
        (SHENZHEN, "纽扣电池|0.1|0.01||锂、锰", False),
        (SHENZHEN, "无铅焊锡|0.1|0.01|||否", True),
        (CESA, "有铅焊锡|0.1|0.01", True),
    ],
)
def test_batteries_and_solder_follow_each_standards_bars(standard, omitted, is_shown):
    assert cut(standard, omitted).cutoff.is_shown is is_shown


@pytest.mark.parametrize(
    ("omitted", "is_shown"),
    [
        ("垫|0.0089|0.09||纸", True),  # too small an estimate, but light
        ("垫|0.0109|0.11||纸", False),
        ("垫|0.0111|0.11||纸", True),
        ("垫|0|0||纸", True),
        ("垫|0|||纸", False),
        ("".join(f"垫{number}|0|0.09||纸\n" for number in range(5)), True),
        ("".join(f"垫{number}|0|0.09||纸\n" for number in range(6)), False),
    ],
)
def test_an_estimate_under_a_tenth_of_its_mass_is_judged_by_that_mass(omitted, is_shown):
    cutoff = cut(GBT, omitted).cutoff
    assert (cutoff.conforms, cutoff.is_shown) == (True, is_shown)


def test_like_parts_go_by_their_whole_mass_where_one_has_no_estimate():
    assert not cut(GBT, "螺丝|0.01|0.06\n螺丝||0.06").cutoff.conforms
    assert cut(GBT, "螺丝|0.01|0.06\n螺丝|0.01|0.06").cutoff.conforms


def test_heavy_items_within_their_estimates_are_for_a_person_to_judge():
    assert cut(GBT, "垫|0.5|0.6||纸").result(Check.CUT_OFF).verdict is Verdict.TO_JUDGE


@pytest.mark.parametrize(
    ("omitted", "mass"), [("胶|0.1|0.03\n电力|0.1", 0.03), ("胶|0.1|0.03\n漆|0.1", None), ("电力|0.1", None), ("", 0)]
)
def test_the_omitted_mass_is_known_once_all_the_goods_have_theirs(omitted, mass):
    assert cut(GBT, omitted).cutoff.total.mass == mass
