"""What a works says once reaches its rows: its suppliers' transport, its bills' period and its own solar power."""

import pytest

from cfp_xl.model.terms import PowerSource
from tests.reading.typing_in import Read

SUPPLIERS = """供应商|运输方式|运输距离(km)|供应商邮箱
    东莞市宏达塑胶有限公司|公路|70|a@example.com
    华星电子|铁路|900
    公司|海运|5"""


def goods(lines, suppliers=SUPPLIERS, header="名称|数量|单位|供应商|运输方式"):
    read = Read(原材料获取=f"{header}\n{lines}", 供应商=suppliers)
    return list(read.study.activity_rows()), read.found


@pytest.mark.parametrize(
    ("cells", "mode", "distance", "has_address"),
    [
        ("东莞市宏达塑胶有限公司", "公路", 70, True),
        ("东莞市宏达塑胶", "公路", 70, True),
        ("宏达", "公路", 70, False),
        ("深圳华星电子厂", "铁路", 900, False),
        ("宏达塑胶|铁路", "铁路", 70, False),
        ("宏", None, None, False),
        ("别家", None, None, False),
        ("", None, None, False),
    ],
)
def test_a_shortened_name_gives_the_suppliers_transport_but_not_its_address(cells, mode, distance, has_address):
    [row], _ = goods(f"外壳|1|kg|{cells}")
    assert (row.values.get("mode"), row.number("distance"), "supplier_email" in row) == (mode, distance, has_address)


def test_a_name_that_fits_two_suppliers_takes_neithers_transport():
    [row], _ = goods("外壳|1|kg|宏达", f"{SUPPLIERS}\n宏达五金|公路|30")
    assert "distance" not in row


def test_a_rows_own_vehicle_is_not_joined_by_the_suppliers_mode():
    [row], _ = goods("外壳|1|kg|华星电子|重型货车", header="名称|数量|单位|供应商|运输工具")
    assert ("mode" in row, row.number("distance")) == (False, 900)


def test_what_comes_within_its_suppliers_assembly_is_not_carried_again():
    rows, _ = goods(
        "1|主板|1|件|华星电子\n2|电阻|9|件|华星电子\n2|支架|1|件|宏达塑胶", header="层级|名称|数量|单位|供应商"
    )
    assert [row.number("distance") for row in rows] == [900, None, 70]


def test_a_further_leg_takes_no_transport_from_the_supplier():
    rows, _ = goods("外壳|1|kg|华星电子\n|||华星电子|海运")
    assert [row.number("distance") for row in rows] == [900, None]


@pytest.mark.parametrize(("distance", "found"), [(900, []), (800, ["supplier-twice A5"])])
def test_a_supplier_that_is_listed_twice_has_one_transport(distance, found):
    assert goods("外壳|1|kg", f"{SUPPLIERS}\n华星电子|铁路|{distance}")[1] == found


@pytest.mark.parametrize(
    ("unit", "basis", "remarks", "is_doubted"),
    [
        ("kWh", "统计期总量", [f"{month}月电费" for month in range(1, 13)], False),
        ("kWh", "统计期总量", [f"{month}月电费" for month in range(1, 12)], True),
        ("kWh", "统计期总量", ["1月", "其余月份"], False),
        ("kWh", "统计期总量", ["2024年"], False),
        ("kWh", "统计期总量", ["2023年"], True),
        ("kWh", "统计期总量", ["2025年"], True),
        ("kWh", "单位产品", ["1月"], False),
        ("kg", "统计期总量", ["1月"], False),
    ],
)
def test_a_meters_bills_must_make_up_the_period(unit, basis, remarks, is_doubted):
    lines = "".join(f"\n能源|{50 + at}|{unit}|{basis}|{remark}" for at, remark in enumerate(remarks))
    read = Read({"统计期产量": 100}, 制造=f"名称|数量|单位|数据口径|备注{lines}")
    assert ("bills-not-period B2" in read.found) is is_doubted


@pytest.mark.parametrize(
    ("sheet", "line", "is_own"),
    [
        ("制造", "|屋顶光伏|5|kWh", True),
        ("制造", "光伏|电力|5|kWh", True),
        ("制造", "光伏车间|电力|5|kWh", False),
        ("制造", "|光伏|5|kg", False),
        ("制造", "|光伏|5|kWh|电网", False),
        ("原材料获取", "|光伏|5|kWh", False),
    ],
)
def test_a_meter_that_is_called_solar_is_the_works_own_power(sheet, line, is_own):
    [row] = Read(**{sheet: f"工序|名称|数量|单位|电力来源\n{line}"}).rows
    assert (row.values.get("power_source") is PowerSource.OWN) is is_own
