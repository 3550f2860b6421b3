import pytest
from pytest import approx

from tests.building import CESA, GRID, compute

FACTORS = "名称|数值|单位\n钢板|2|kgCO2e/kg\n粒子|3|kgCO2e/kg"


def form(output, stage="", inputs="", energy="", more=""):
    text = f"过程名称|某过程\n所属阶段|{stage}\n产品输出\n项目|单位|数量|分配参数\n{output}"
    if inputs:
        text += f"\n原辅料输入\n项目|单位|数量|排放因子\n{inputs}"
    if energy:
        text += f"\n能源输入\n项目|单位|数量|分配|数据口径\n电力|kWh|{energy}"
    return text + more


def printer(info=None, **forms):
    return compute(CESA, {"产品名称": "打印机"} | (info or {}), 原材料获取=None, 制造=None, 排放因子=FACTORS, **forms)


ASSEMBLY = form("打印机|台|100", inputs="钢板|kg|500\n粉盒|kg|80", energy="200")


def test_a_bought_parts_form_counts_wholly_as_raw_materials():
    computed = printer(组装=ASSEMBLY, 粉盒=form("粉盒|t|1", "原材料获取", "粒子|kg|1100", "500"))
    assert computed.stages == approx({"raw_materials": 10 + 0.8 * (3.3 + 0.5 * GRID), "manufacturing": 2 * GRID})


def test_an_own_parts_form_is_split_between_the_stages():
    computed = printer(组装=ASSEMBLY, 粉盒=form("粉盒|t|1", "生产", "粒子|kg|1100", "500"))
    assert computed.stages == approx({"raw_materials": 10 + 0.8 * 3.3, "manufacturing": 2.4 * GRID})


def test_forms_nest_to_any_depth_and_may_be_drawn_on_twice():
    depth = 60
    chain = {
        f"表{level}": form(f"件{level}|kg|2", "原材料获取", f"件{level + 1}|kg|1\n件{level + 1}|kg|1")
        for level in range(depth)
    }
    last = form(f"件{depth}|kg|1", "原材料获取", "钢板|kg|1")
    computed = printer(组装=form("打印机|台|1", inputs="件0|kg|3", energy="0"), 末=last, **chain)
    assert computed.total == approx(6)


def test_a_loop_is_the_one_error():
    computed = printer(甲=form("甲件|kg|1", inputs="乙件|kg|1"), 乙=form("乙件|kg|1", inputs="甲件|kg|1"))
    assert [code for code, _ in computed.errors] == ["form-loop"]


def test_a_raw_material_form_that_nothing_draws_on_is_an_error():
    computed = printer(
        组装=form("打印机|台|1", inputs="钢板|kg|1", energy="1"), 钢=form("钢版|kg|1", "原材料获取", energy="1")
    )
    assert computed.errors == [("form-undrawn", "钢!A5")]
    assert "钢板" in computed.message("form-undrawn")


def test_a_production_form_for_a_part_is_doubted():
    whole = form("打印机|台|1", inputs="钢板|kg|1", energy="1")
    assert "form-seems-a-part" in printer(组装=whole, 注塑=form("面盖|件|1", energy="1")).codes
    assert "form-seems-a-part" not in printer(组装=whole, 测试=form("打印机整机|台|1", energy="1")).codes


def test_a_form_is_not_counted_beside_a_factor_for_its_output():
    computed = printer(
        组装=form("打印机|台|1", inputs="粉盒|kg|1|粒子", energy="0"), 粉盒=form("粉盒|kg|1", energy="9")
    )
    assert computed.total == 3
    assert "form-unused" in computed.codes


def test_an_output_by_mass_goes_through_the_net_mass():
    by_mass = form("打印机|t|1", inputs="钢板|kg|1000", energy="0")
    assert printer({"产品净重(kg)": 8}, 组装=by_mass).total == approx(16)
    assert [code for code, _ in printer(组装=by_mass).errors] == ["info-missing"]
    assert printer({"声明单位": "1 kg"}, 组装=by_mass).total == approx(2)


def test_co_products_need_a_basis():
    outputs = "打印机|台|10|{}\n扫描仪|台|30|{}"
    footprint = printer(组装=form(outputs.format(3, 1), inputs="钢板|kg|120", energy="0")).footprint
    assert (footprint.total, footprint.total_by_count) == approx((240 * 3 / 60, 240 / 40))
    assert printer(组装=form(outputs.format("", ""), inputs="钢板|kg|1", energy="0")).errors == [
        ("co-products", "组装!D6")
    ]


def test_a_shared_or_yearly_row_in_a_form_is_divided_once():
    group = "分配组|产品|产量|本产品\n厂|A|100|是\n厂|B|300"
    shared = printer(组装=form("打印机|台|100", inputs="钢板|kg|0", energy="800|厂"), 分配=group)
    assert shared.total == approx(2 * GRID)
    for output in (1, 100):
        yearly = form(f"打印机|台|{output}", inputs="钢板|kg|0", energy="800||统计期总量")
        assert printer({"统计期产量": 100}, 组装=yearly).total == approx(8 * GRID)


RECYCLABLES = """
    可回收材料
    项目|单位|数量|回收率(%)|替代原生材料|质量修正系数
    废钢|kg|600|90|钢板|1.2
    废塑料|kg|200|0.6|粒子|0.5"""


def test_the_recycling_credit():
    info = {"系统边界": "原材料获取、生产、生命末期", "产品净重(kg)": 10}
    assembly = form("打印机|台|1", inputs="钢板|kg|1", energy="0")
    computed = printer(info, 组装=assembly, 拆解=form("废弃打印机|kg|1000", "生命末期", energy="50", more=RECYCLABLES))
    assert computed.stages["end_of_life"] == approx(0.5 * GRID - 6 * 2 * 0.45 - 2 * 3 * 0.3 * 0.5)


def test_scrap_from_production_earns_no_credit():
    computed = printer(组装=form("打印机|台|1", inputs="钢板|kg|1", energy="0", more=RECYCLABLES))
    assert computed.total == 2
    assert "credit-elsewhere" in computed.codes


def test_all_that_a_consumable_draws_on_counts_in_use():
    use = "数据类型|单位|数量\n典型能耗|kWh|0\n使用年限|年|5\n项目|单位|数量\n粉盒|kg|4"
    cartridge = form("粉盒|kg|1", inputs="粒子|kg|1", energy="2")
    computed = printer({"系统边界": "原材料获取、生产、使用"}, 组装=ASSEMBLY, 粉盒=cartridge, 使用=use)
    assert computed.stages["use"] == approx(4 * (3 + 2 * GRID))


def test_a_section_with_an_unknown_title_is_not_taken_for_the_one_above():
    text = form(
        "打印机|台|1", inputs="钢板|kg|1", energy="1", more="\n其他排放\n项目|单位|数量|处理方式\n甲烷|kg|1|直接排放"
    )
    assert printer(组装=text).errors == [("section-unknown", "组装!A12")]


TWO_CARTRIDGES = form("打印机|台|100", inputs="钢板|kg|0\n粉盒|件|200", energy="0")


def shared_line(products, info=None, output="粉盒|件|500", **more):
    group = f"分配组|产品|产量|本产品\n线|{products}\n线|别的|500"
    return printer(info, 组装=TWO_CARTRIDGES, 粉盒=form(output, energy="1000|线"), 分配=group, **more)


@pytest.mark.parametrize(
    ("ours", "kwh", "doubted"),
    [
        ("R-1|1500", 1000 / 2000, False),  # finished products: one takes W / ΣN, however many cartridges it has
        ("粉盒|500", 2 * 1000 / 1000, False),
        ("黑色粉盒|1500|是", 2 * 1000 / 2000, False),
        ("甲|500|是", 2 * 1000 / 1000, False),  # its 产量 is the form's output
        ("甲|1500|是", 1000 / 2000, True),
    ],
)
def test_a_group_in_a_parts_form_lists_products_or_parts(ours, kwh, doubted):
    computed = shared_line(ours)
    assert computed.total == approx(kwh * GRID)
    assert ("allocation-of-which" in computed.codes) == doubted


def test_a_group_in_a_parts_form_meets_the_declared_unit_once():
    assert shared_line("粉盒|500", {"声明单位": "10 件"}).total == approx(20 * GRID)
    assert shared_line("R-1|1500", {"声明单位": "10 件"}).total == approx(5 * GRID)
    assert shared_line("粉盒|500", output="粉盒|千件|0.5").total == approx(2 * GRID)


def test_a_products_share_is_split_among_the_stages_that_draw_on_the_form():
    use = "数据类型|单位|数量\n典型能耗|kWh|0\n使用年限|年|5\n项目|单位|数量\n粉盒|件|6"
    stages = shared_line("R-1|1500", {"系统边界": "原材料获取、生产、使用"}, 使用=use).stages
    assert (stages["manufacturing"], stages["use"]) == approx((0.5 * GRID * 2 / 8, 0.5 * GRID * 6 / 8))


@pytest.mark.parametrize(("output", "energy"), [("万件|1", "10000||统计期总量"), ("万件|2", "1||单台")])
def test_an_output_in_thousands_is_a_periods(output, energy):
    assert printer(组装=TWO_CARTRIDGES, 粉盒=form(f"粉盒|{output}", energy=energy)).total == approx(2 * GRID)


def test_a_per_unit_row_in_a_yearly_form():
    yearly = form("打印机|台|1000", inputs="钢板|kg|0", energy="3||单台")
    assert printer({"声明单位": "10 件"}, 组装=yearly).total == approx(30 * GRID)
    assert "per-unit-of-part" in printer(组装=ASSEMBLY, 粉盒=form("粉盒|kg|50", energy="3||单台")).codes


def test_a_forms_output_that_is_not_the_periods_is_pointed_out():
    yearly = form("打印机|台|100", inputs="钢板|kg|0", energy="800||统计期总量")
    assert "outputs-differ" in printer({"统计期产量": 5000}, 组装=yearly).codes
    assert "outputs-differ" not in printer({"统计期产量": "100 台"}, 组装=yearly).codes


def test_a_period_total_is_not_multiplied_by_its_parent():
    bill = "\n原辅料输入\n层级|项目|单位|数量|数据口径\n1|机架|件|200\n2|钢板|kg|600|统计期总量\n2|粒子|kg|1"
    assert printer(组装=form("打印机|台|100", energy="0", more=bill)).total == approx(6 * 2 + 2 * 3)


def test_a_fuel_that_a_form_makes_is_still_burnt():
    assembly = form("打印机|台|1", inputs="钢板|kg|0", energy="0\n天然气|m³|2")
    burnt = 2e-4 * 389.31 * 15.3 * 0.99 * 44 / 12
    assert printer(组装=assembly, 制气=form("天然气|m³|100", energy="10")).total == approx(burnt + 0.2 * GRID)


def test_the_product_counts_though_its_by_product_is_drawn_on():
    moulding = form("打印机|台|10|3\n边料|kg|10|1", inputs="钢板|kg|20", energy="0")
    packing = form("打印机|台|1", inputs="边料|kg|0.5")
    assert printer(成型=moulding, 包装=packing).total == approx(40 * 3 / 40 + 0.5 * 40 * 1 / 40)


def test_the_product_counts_though_a_later_stage_asks_for_more_of_it():
    use = "数据类型|单位|数量\n典型能耗|kWh|0\n使用年限|年|5\n项目|单位|数量\n打印机|台|0.1"
    assembly = form("打印机|台|1", inputs="钢板|kg|1", energy="2")
    computed = printer({"系统边界": "原材料获取、生产、使用"}, 组装=assembly, 使用=use)
    assert computed.stages == approx({"raw_materials": 2, "manufacturing": 2 * GRID, "use": 0.1 * (2 + 2 * GRID)})
    assert "product-drawn-on" in computed.codes


def test_an_output_with_no_amount_is_one_error():
    computed = printer(组装=form("打印机|台|1\n扫描仪", inputs="钢板|kg|1", energy="0"))
    assert [place for _, place in computed.errors] == ["组装!C6"]


def test_the_printed_prompt_for_a_by_product_is_no_output():
    assert printer(组装=form("打印机|台|1\n副产品（如果有）", inputs="钢板|kg|1", energy="0")).total == 2


def test_waste_in_use_may_be_given_by_mass_and_life():
    use = "参数|数值|单位\n使用年限|4|年\n使用期间的废弃物\n项目|单体质量(kg)|使用寿命(a)|处理方式\n废塑料|0.5|2|焚烧"
    assembly = form("打印机|台|1", inputs="钢板|kg|1", energy="0")
    assert printer({"系统边界": "原材料获取、生产、使用"}, 组装=assembly, 使用=use).stages["use"] == approx(2.655)


WASTE = "\n固体废弃物\n项目|单位|数量|排放因子\n{}"


def test_waste_goes_to_a_form_that_treats_it_and_never_to_the_one_that_made_it():
    made = form("打印机|台|1", inputs="钢板|kg|0", energy="0", more=WASTE.format("粒子|kg|2"))
    assert printer(组装=made, 处理=form("粒子|kg|1", "生命末期", energy="5")).total == approx(10 * GRID)
    assert printer({"产品净重": 1}, 组装=made, 造粒=form("粒子|kg|1", "生产", energy="0")).total == approx(6)


def test_a_form_may_take_in_what_it_is_named_after():
    computed = printer(
        组装=form("打印机|台|1", inputs="钢板|kg|2", energy="0"), 裁切=form("钢板|kg|1", inputs="钢板|kg|1.5")
    )
    assert computed.total == approx(6)


def test_each_output_that_is_drawn_on_takes_its_own_share():
    both = form("甲件|件|10|3\n乙件|件|10|1", inputs="钢板|kg|20")
    computed = printer(组装=form("打印机|台|1", inputs="甲件|件|1\n乙件|件|2", energy="0"), 冲压=both)
    assert (computed.total, computed.footprint.is_allocated) == (approx(40 * (3 + 2 * 1) / 40), True)
    assert computed.footprint.total_by_count == approx(40 * 3 / 20)


def test_an_assembly_that_a_form_makes_does_not_count_its_rows_too():
    bill = "层级|名称|数量|单位\n1|粉盒|2|件\n2|钢板|1|kg"
    computed = compute(CESA, 原材料获取=bill, 排放因子=FACTORS, 粉盒=form("粉盒|件|1", "原材料获取", "粒子|kg|1"))
    assert computed.total == approx(6)


@pytest.mark.parametrize(("made", "is_doubted"), [(100.9, False), (101.1, True)])
def test_a_forms_output_may_differ_from_the_periods_by_one_percent(made, is_doubted):
    yearly = form("打印机|台|100", inputs="钢板|kg|0", energy="800||统计期总量")
    assert ("outputs-differ" in printer({"统计期产量": made}, 组装=yearly).codes) == is_doubted


@pytest.mark.parametrize(
    ("output", "is_doubted"), [("激光打印设备", False), ("成品A", False), ("机", False), ("印版", True)]
)
def test_a_roots_output_must_be_named_like_the_product(output, is_doubted):
    computed = printer(组装=form(f"{output}|台|1", inputs="钢板|kg|1", energy="0"))
    assert ("form-seems-a-part" in computed.codes) == is_doubted


@pytest.mark.parametrize(("ours", "kwh"), [("粉盒|0.5千件", 4), ("粉盒|500件", 4)])
def test_a_parts_group_may_count_in_any_unit(ours, kwh):
    group = f"分配组|产品|产量\n线|{ours}\n线|墨盒|1500"
    parts = form("粉盒|件|500", energy="4000|线")
    assert printer(组装=form("打印机|台|1", inputs="粉盒|件|2\n钢板|kg|0"), 粉盒=parts, 分配=group).total == approx(
        kwh * GRID
    )


def test_a_shared_row_is_not_divided_by_the_forms_output_and_so_is_not_pointed_out():
    shared = form("打印机|台|100", inputs="钢板|kg|0", energy="800|厂")
    computed = printer({"统计期产量": 50}, 组装=shared, 分配="分配组|产品|产量|本产品\n厂|A|100|是\n厂|B|300")
    assert "outputs-differ" not in computed.codes


def test_a_form_for_the_end_of_life_counts_only_inside_the_boundary():
    assembly, scrapping = (
        form("打印机|台|1", inputs="钢板|kg|1", energy="0"),
        form("废打印机|台|2", "生命末期", energy="6"),
    )
    for boundary, total in (("原材料获取、生产", 2), ("原材料获取、生产、生命末期", 2 + 3 * GRID)):
        assert printer({"系统边界": boundary}, 组装=assembly, 拆解=scrapping).total == approx(total)


def test_all_that_a_bought_parts_form_draws_on_is_raw_materials():
    computed = printer(
        组装=form("打印机|台|1", inputs="粉盒|件|1", energy="0"),
        粉盒=form("粉盒|件|1", "原材料获取", "盒体|件|1"),
        盒体=form("盒体|件|1", "生产", energy="3"),
    )
    assert computed.stages == approx({"raw_materials": 3 * GRID, "manufacturing": 0})


@pytest.mark.parametrize(("cells", "codes"), [("|", ["value-missing"]), ("|钢板", []), ("无名料|", ["factor-missing"])])
def test_a_credit_needs_the_material_that_it_replaces_or_a_factor(cells, codes):
    more = f"\n可回收材料\n项目|单位|数量|回收率(%)|替代原生材料|排放因子\n废钢|kg|1|90|{cells}"
    computed = printer({"系统边界": "生命末期"}, 拆解=form("废打印机|台|1", "生命末期", more=more))
    assert [code for code, _ in computed.errors] == codes


@pytest.mark.parametrize(("share", "is_doubted"), [("", False), (100, True)])
def test_a_waste_gas_is_what_leaves_after_its_treatment_unless_it_is_shared_among_treatments(share, is_doubted):
    more = f"\n大气排放物\n项目|单位|数量|处理方式|占比\nCH4|kg|1|焚烧|{share}"
    computed = printer(组装=form("打印机|台|1", inputs="钢板|kg|1", more=more))
    assert ("treated-as-released" in computed.codes) == is_doubted


def test_co_products_in_unlike_units_of_one_kind_have_a_common_count():
    outputs = "打印机|台|500|3\n扫描仪|千台|1.5|1"
    footprint = printer(组装=form(outputs, inputs="钢板|kg|3000", energy="0")).footprint
    assert footprint.total_by_count == approx(6000 / 2000)


def test_an_output_is_not_taken_for_a_misspelling_of_its_own_forms_input():
    assert (
        "form-seems-a-part"
        not in printer(组装=form("打印机整机|台|1", inputs="打印机整机壳|kg|1|钢板", energy="1")).codes
    )


def test_the_periods_output_is_held_against_a_forms_in_declared_units():
    yearly = form("打印机|台|100", inputs="钢板|kg|0", energy="800||统计期总量")
    assert "outputs-differ" not in printer({"统计期产量": "100 台", "声明单位": "10 件"}, 组装=yearly).codes


def test_a_per_unit_row_of_a_part_that_is_counted_is_no_doubt():
    assert "per-unit-of-part" not in printer(组装=TWO_CARTRIDGES, 粉盒=form("粉盒|件|50", energy="3||单台")).codes


def test_a_fuel_that_a_form_makes_is_burnt_at_the_users_factor_for_burning_alone():
    own = "名称|数值|单位|边界\n天然气|3|kgCO2e/m³|燃烧\n天然气|7|kgCO2e/m³|上游"
    assembly, making = form("路由器|台|1", energy="0\n天然气|m³|5"), form("天然气|m³|100", energy="10")
    computed = compute(CESA, 排放因子=own, 组装=assembly, 制气=making)
    assert computed.stages["manufacturing"] == approx(5 * 3 + 0.5 * GRID)
