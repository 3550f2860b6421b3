import pytest
from pytest import approx

from cfp_xl.model.results.plan import Measure
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import say
from cfp_xl.model.workbook.tables import Role
from cfp_xl.review import plan as planning
from cfp_xl.review.plan.answers import plan_questions
from cfp_xl.writing.plan import verdict_of
from tests.analysing import FULL, TOTAL, WHOLE_LIFE, assess, assessed, whole_life
from tests.building import CESA, CNLIC, GRID, compute

SOLAR, SEA, RAIL = 0.052, 0.01612 + 0.00365, 0.01
SCENARIOS = "情景|对象|改哪一列|新值|单位\n"


def saving(done, measure):
    found = [step.saving for step in done.analysis.plan.steps if step.measure is measure]
    return approx(found[0]) if found else None


def answers(**replies):
    rows = (f"{name if name == '减排目标' else '减排措施：' + name}||'{reply}" for name, reply in replies.items())
    return {"数据确认": "\n".join(("疑问对象|确认的数值|确认理由", *rows))}


def shipped(mode, distance):
    return whole_life(分销=f"运输方式|运输距离(km)|运输质量(kg)\n{mode}|{distance}|100")


def test_sea_for_air():
    assert saving(shipped("空运", 5000), Measure.SEA) == 500 * (1.16 - SEA)
    assert saving(shipped("国际空运(英国)", 5000), Measure.SEA) == 500 * (0.5313 + 0.13516 - SEA)
    assert saving(shipped("海运", 5000), Measure.SEA) is None


def test_an_air_purifier_is_no_aircraft():
    routes = "名称|阶段|运输距离(km)|运输质量(kg)|因子值|因子单位\nAir purifier|分销|5000|100|1|kgCO2e/tkm"
    assert saving(whole_life({}, CESA, 分销=None, **{"B.3 运输": routes}), Measure.SEA) is None


def test_flown_parts_keep_their_own_factor():
    parts = "名称|数量|单位|因子值|因子单位|运输方式|运输距离(km)\n屏|2|kg|30|kgCO2e/kg|空运|1000"
    assert saving(assessed(原材料获取=parts), Measure.SEA) == 2 * (1.16 - SEA)


def test_only_long_road_hauls_go_to_rail():
    assert saving(shipped("公路运输", 800), Measure.RAIL) == 80 * (0.2157 - RAIL)
    assert saving(shipped("公路运输", 799), Measure.RAIL) is None
    parts = "名称|数量|单位|因子值|因子单位|运输距离(km)|运输质量(kg)|阶段\n汽车音响|||1|kgCO2e/tkm|900|100|分销"
    assert saving(whole_life({}, CESA, 分销=None, **{"B.3 运输": parts}), Measure.RAIL) is None


def test_solar_replaces_only_the_grid_power_of_the_works():
    power = "名称|数量|单位|电力来源|排放因子\n电力|0.01|MWh\n电力|5|kWh|自发自用|燃煤发电"
    assert saving(whole_life(制造=power), Measure.GREEN_POWER) == 5 * (GRID - SOLAR)


def test_recycled_content_is_raised_where_there_is_a_recycled_grade_and_no_food():
    rows = "名称|数量|单位|材质|再生含量(%)\nABS|2|kg\n底座|1|kg|ABS|20\n面盖|1|kg|ABS|80\n内胆|1|kg|PP\n铜|1|kg"
    assert saving(assessed(原材料获取=rows), Measure.RECYCLED) == (2 * 0.5 + 0.3) * (2.788 - 0.57)


def test_a_charger_keeps_its_output_and_loses_less():
    use = "参数|数值|单位\n使用年限|5|年\n输出功率|60|W\n转换效率|80|%\n每天运行时间|2|h\n每年运行天数|300|天"
    done = whole_life({"产品名称": "充电器"}, 使用=use, 分销="运输方式|运输距离(km)\n卡车甲|1")
    assert saving(done, Measure.LOSSES) == 0.1 * 0.015 * 600 * 5 * GRID
    assert saving(done, Measure.EFFICIENCY) is None


def test_a_battery_lasts_longer_and_its_cell_is_a_main_part():
    use = "参数|数值|单位\n使用年限|3|年\n电池容量|10000|mAh\n额定电压|3.7|V\n单次使用时间|72|h\n单次充电时间|4|h"
    parts = "名称|规格型号|数量|单位\n锂电芯|3.7V 10000mAh|2|个\nABS||0.1|kg"
    done = whole_life({"产品名称": "移动电源"}, 使用=use, 原材料获取=parts)
    cell = sum(line.kgco2e for line in done.footprint.lines if line.activity.name == "锂电芯")
    assert saving(done, Measure.EFFICIENCY) == 0.037 * 3 * (8760 / 76 - 8760 / 84) * GRID
    assert saving(done, Measure.MAIN_PARTS) == cell / 10


def test_scrap_is_halved():
    done = assessed(原材料获取="名称|数量|单位|因子值|因子单位|损耗率(%)\n壳|2|kg|3|kgCO2e/kg|10")
    assert saving(done, Measure.SCRAP) == 6 * 0.05


def test_a_supplier_improves_or_matches_the_best():
    rows = "名称|数量|单位|因子值|因子单位|供应商|供货比例\n壳|2|kg|3|kgCO2e/kg|甲|60\n|||1000|kgCO2e/t|乙|40"
    assert saving(assessed(原材料获取=rows), Measure.SUPPLIERS) == 2 * 0.6 * (3 - 1) + 2 * 0.4 * 0.1


def test_an_oven_keeps_its_power_and_loses_its_standby():
    done = whole_life(standard=CNLIC, 使用="参数|数值|单位\n使用年限|5|年\n额定输入功率|1000|W\n关机功率|1|W")
    assert saving(done, Measure.STANDBY) == 0.5 * 8.656 * 5 * GRID
    assert saving(done, Measure.EFFICIENCY) is None


@pytest.mark.parametrize(("product", "saved"), [("路由器", 18.25), ("65W 充电器", None), ("Air fryer", None)])
def test_a_product_that_delivers_power_is_never_told_to_deliver_less(product, saved):
    assert saving(whole_life({"产品名称": product}), Measure.EFFICIENCY) == saved


def test_goods_shipped_abroad_save_on_that_grid():
    use = "参数|数值|单位\n使用年限|5|年\n年耗电量|200|kWh"
    done = whole_life(使用=use, 分销="销售区域|运输方式|运输距离(km)\n法国|轮船乙|9000")
    assert done.footprint.stages[Stage.USE] < 1000 * GRID / 2
    assert saving(done, Measure.EFFICIENCY) == done.footprint.stages[Stage.USE] / 10


def test_power_in_a_form_that_a_part_draws_on_is_saved_too():
    form = "过程名称|制板\n所属阶段|生产\n产品输出\n项目|单位|数量\n板|件|1\n能源输入\n项目|单位|数量\n电力|kWh|4"
    done = assessed(原材料获取="名称|数量|单位\nABS|1|kg\n板|3|件", 制板=form)
    assert saving(done, Measure.GREEN_POWER) == 6 * (GRID - SOLAR)


def test_a_trifle_is_left_out_unless_it_is_committed_to():
    little = {"制造": "名称|数量|单位\n电力|0.1|kWh"}
    assert saving(whole_life(**little), Measure.GREEN_POWER) is None
    assert saving(whole_life(**little, **answers(制造改用光伏电力=2028)), Measure.GREEN_POWER) == 0.05 * (GRID - SOLAR)


def product(box=0.5, scrap=10, power="", mode="空运", watts=20, shell=3, **more):
    return FULL | {"产品毛重(kg)": 1.5 + box}, WHOLE_LIFE | {
        "原材料获取": f"""名称|类别|数量|单位|因子值|因子单位|供应商|损耗率(%)
            外壳||1.5|kg|{shell}|kgCO2e/kg|甲|{scrap}
            纸箱|包装|{box}|kg|8|kgCO2e/kg""",
        "制造": f"名称|数量|单位|因子值|因子单位\n电力|20|kWh|{power}|{power and 'kgCO2e/kWh'}",
        "分销": f"运输方式|运输距离(km)\n{mode}|9000",
        "使用": WHOLE_LIFE["使用"].replace("|20|W", f"|{watts}|W"),
        "生命末期": "名称|数量|单位|处理方式\n废料|包装质量|kg|焚烧",
        **more,
    }


def planned(**more):
    info, tables = product(**more)
    return assessed(info=info, **tables)


def typed(**changes):
    info, tables = product(**changes)
    return compute(info=info, **tables).total


def test_the_combined_plan_equals_the_same_changes_typed_into_the_inputs():
    plan = planned(情景=SCENARIOS + "短途|产品|运输距离|8000|km").analysis.plan
    assert len(plan.steps) == 7
    changes = {"box": 0.45, "scrap": 5, "power": (GRID + SOLAR) / 2, "watts": 18, "shell": 2.7}
    assert plan.total - plan.combined == approx(typed(**changes, 分销="运输方式|运输距离(km)\n海运|8000"))
    assert plan.combined < 0.97 * sum(step.saving for step in plan.steps)


def test_only_what_has_a_year_is_committed_and_to_the_extent_given():
    plan = planned(
        **answers(包装减重="2028年 20%", 空运改海运=2027, 提高能效="否", 降低损耗="2026 限 R-2、R-3")
    ).analysis.plan
    assert [(each.measure, each.year) for each in plan.commitments] == [
        (Measure.SEA.label, 2027),
        (Measure.PACKAGING.label, 2028),
    ]
    assert plan.commitments[1].share == approx(1 - typed(box=0.4) / typed())
    assert plan.committed_share == approx(1 - typed(box=0.4, mode="海运") / typed())


@pytest.mark.parametrize("reply", ["2026 限 R-2、R-1", "2026，仅限R-1", "2026 only r-1, R-2"])
def test_a_commitment_may_name_its_models(reply):
    assert [each.year for each in planned(**answers(空运改海运=reply)).analysis.plan.commitments] == [2026]


def test_a_scenario_of_the_product_is_a_measure_whose_name_no_client_sees():
    rows = "改用甲厂的壳|外壳|数量|1\n少用|使用年限||3\n多回收|废料 回收|占比|100"
    plan = whole_life(情景=SCENARIOS + rows, **answers(改用甲厂的壳=2027)).analysis.plan
    assert [step.name for step in plan.steps if step.measure is Measure.OWN] == ["改用甲厂的壳"]
    assert (plan.commitments, plan.committed) == (((Measure.OWN.label, 2027, approx(3 / TOTAL)),), approx(3))


@pytest.mark.parametrize(
    ("replies", "said"),
    [
        ({"减排目标": "5%"}, "还需要：空运改海运。"),
        ({"减排目标": 15}, "还需要：空运改海运、提高能效。"),
        ({"减排目标": 0.05, "提高能效": 2027}, "已承诺的措施减排 8.1%，达到 5%"),
        ({"减排目标": "50%"}, "达不到 50%"),
    ],
)
def test_what_it_takes_to_reach_a_target(replies, said):
    assert said in say(verdict_of(planned(**answers(**replies)).analysis.plan), "zh")


def test_the_least_that_some_steps_save_is_no_more_than_they_do():
    plan = planned(**answers(减排目标="15%")).analysis.plan
    assert 0.15 * plan.total <= plan.needed()[1] <= typed() - typed(mode="海运", watts=18)


def test_each_measure_and_the_target_are_asked_with_the_present_answer():
    asked = {say(one.subject, "zh"): one for one in plan_questions(whole_life(**answers(提高能效=2027)))}
    assert list(asked) == ["减排措施：提高能效", "减排措施：制造改用光伏电力", "减排目标"]
    assert "（幅度 10%）" in asked["减排措施：提高能效"].text.zh
    assert ["现在：2027" in asked["减排措施：提高能效"].text.zh, "现在：未填" in asked["减排目标"].text.zh] == [
        True,
        True,
    ]


@pytest.mark.parametrize(
    ("info", "first"), [({"统计周期": "2025-01-01至2025-12-31"}, 2026), ({"统计周期": None}, 2025)]
)
def test_the_years_on_offer_follow_the_data(info, first):
    assert next(plan_questions(whole_life(info))).options[:-1] == tuple(map(str, range(first, first + 6)))


@pytest.mark.parametrize(
    ("offered_for", "reply", "years"),
    [("R-1", "2027", [2027]), ("R-2", "2027", [2030]), ("R-2", "2027 限 R-1", [2027]), ("R-2", "否", [])],
)
def test_a_bare_year_binds_only_the_models_that_it_was_offered_for(offered_for, reply, years):
    note = next(plan_questions(whole_life({"产品型号": offered_for}))).note
    done = compute(
        info=FULL, **WHOLE_LIFE, 数据确认=answers(提高能效=2030)["数据确认"] + f"\n减排措施：提高能效||'{reply}"
    )
    done.study.rows(Role.CONFIRMATIONS)[-1].values["as_written"] = str(note)  # as the list of questions keeps it
    assert [each.year for each in assess(done).analysis.plan.commitments] == years


def test_a_suppliers_sheet_has_no_plan():
    assert not assessed(info={"物料编码": "P1"}, 制造="名称|数量|单位\n电力|9|kWh").analysis.plan.steps


def test_a_large_study_computes_only_its_commitments(monkeypatch):
    monkeypatch.setattr(planning, "MOST_ROWS", 2)
    plan = whole_life(**answers(提高能效=2027)).analysis.plan
    assert ([step.saving for step in plan.steps], plan.combined) == ([approx(18.25), None, None], None)


@pytest.mark.parametrize("info", [{"系统边界": "全生命周期"}, {"客户名称": "示例客户"}])
def test_a_part_with_a_life_or_a_client_of_its_own_has_a_plan(info):
    assert whole_life({"系统边界": "从摇篮到大门", "物料编码": "P1"} | info).analysis.plan.steps


def test_only_a_large_part_that_is_not_one_material_is_a_main_part():
    rows = "名称|规格型号|数量|单位|因子值|因子单位\n电机||1|个|{}|kgCO2e/个\n外壳||9|kg|1|kgCO2e/kg"
    assert saving(assessed(原材料获取=rows.format(1.1)), Measure.MAIN_PARTS) == 0.11
    assert saving(assessed(原材料获取=rows.format(0.9)), Measure.MAIN_PARTS) is None


@pytest.mark.parametrize("info", [{}, {"产品毛重": 3}, {"产品净重": 3}, {"产品净重": 3, "产品毛重": 3}])
def test_packaging_saves_only_itself_where_the_scales_do_not_show_it(info):
    rows = "名称|类别|数量|单位|因子值|因子单位\n纸箱|包装|2|kg|3|kgCO2e/kg"
    assert saving(assessed(info=info, 原材料获取=rows), Measure.PACKAGING) == 0.6


def test_a_question_is_weighed_by_its_measures_share():
    asked = {say(one.subject, "zh"): one for one in plan_questions(whole_life())}
    assert asked["减排措施：提高能效"].stake == approx(18.25 / TOTAL)


def test_recycled_content_that_a_name_states_is_not_raised_again():
    rows = "名称|数量|单位|材质|单件质量(kg)\n底座 PCR30%|1|件|ABS|1\n连接器|1|件|ABS|1"
    assert saving(assessed(原材料获取=rows), Measure.RECYCLED) == 0.2 * (2.788 - 0.57)


def test_a_scenario_that_fails_is_no_measure_and_two_that_clash_save_as_the_better():
    rows = "坏|外壳|颜色|1\n甲|外壳|排放因子|再生ABS\n乙|外壳|因子值|减少10%"
    plan = whole_life(情景=SCENARIOS + rows, **answers(甲=2027, 乙=2027)).analysis.plan
    assert [step.name for step in plan.steps if step.measure is Measure.OWN] == ["甲", "乙"]
    assert plan.committed == approx(6 - 2 * 0.57)


def test_a_measure_names_its_rows_and_leaves_alone_what_a_scenario_has_set():
    tables = {"制造": "名称|数量|单位\n电力|10|kWh", "情景": SCENARIOS + "甲|电力|因子值|0.3|kgCO2e/kWh"}
    plan = assessed(**tables).analysis.plan
    assert say(plan.steps[1].action, "zh").startswith("电力：50%")
    assert plan.combined == approx(10 * (GRID - 0.3))
