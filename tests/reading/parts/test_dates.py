"""Dates of validity, as ERPs write them."""

from datetime import date

import pytest

from tests.reading.test_bills import Read

MARCH_14 = date(2024, 3, 14)


@pytest.mark.parametrize(
    ("texts", "days", "codes"),
    [
        ("2024年3月14日|20240314|2024-03-14 08:00", [MARCH_14] * 3, set()),
        ("14-Mar-24|14 MAR 2024|45365", [MARCH_14] * 3, set()),
        ("14/3/2024|4/3/2024", [MARCH_14, date(2024, 3, 4)], set()),
        ("3/14/2024|4/3/2024", [MARCH_14, date(2024, 4, 3)], set()),
        ("4.3.2024|5/5/2024", [date(2024, 3, 4), date(2024, 5, 5)], set()),
        ("4/3/2024|永久", [date(2024, 3, 4), None], {"day-or-month"}),
        ("14/3/2024|3/14/2024|00.00.0000", [MARCH_14, None, None], {"validity-unreadable"}),
    ],
)
def test_the_whole_list_tells_whether_the_day_comes_first(texts, days, codes):
    read = Read("名称|数量|生效日期\n" + "\n".join(f"件{at}|1|'{text}" for at, text in enumerate(texts.split("|"))))
    assert ([row.values.get("valid_from") for row in read.counted], read.codes) == (days, codes)
