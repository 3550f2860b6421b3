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
