import pytest

from cfp_xl.model.names import nearest


@pytest.mark.parametrize(("name", "suggested"), [("进口一级冷轧板材料甲型", ["冷轧板"]), ("带", []), ("冷轧板", [])])
def test_a_name_inside_another_is_a_near_miss_unless_it_is_one_character_or_the_same(name, suggested):
    assert nearest(name, ["冷轧板", "热镀锌钢带"]) == suggested
