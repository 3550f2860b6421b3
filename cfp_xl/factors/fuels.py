"""Default properties of fossil fuels: DB11/T 1860-2021 table A.1, the commonest fuels first."""

import re
from functools import cache
from typing import NamedTuple

from cfp_xl.factors.editions import keys, name_in, read_table
from cfp_xl.model.names import name_key
from cfp_xl.model.text import Lang, Text, say

_USED_BY = re.compile("^(?:叉车|货车|公务车|车辆?|锅炉|烘炉|食堂|(?:备用)?发电机|生产)用?")


class Fuel(NamedTuple):
    name: Text
    ncv: float  # GJ/t, or GJ/万Nm³ if gaseous
    carbon: float  # tC/TJ
    oxidation: float  # a fraction
    gaseous: bool


@cache
def _fuels(edition: str) -> dict[str, Fuel]:
    return {
        key: Fuel(name_in(row), float(row["ncv"]), float(row["carbon"]), float(row["oxidation"]), bool(row["gaseous"]))
        for row in read_table(edition, "fuels")
        for key in keys(row)
    }


def without_burner(name: str) -> str:
    """叉车柴油 (forklift diesel) is diesel."""
    return _USED_BY.sub("", name)


def find_fuel(name: str, edition: str) -> Fuel | None:
    """LNG is not in the table: a cubic metre of it holds some 600 of natural gas."""
    return _fuels(edition).get(name_key(without_burner(name)))


def fuel_names(lang: Lang, edition: str) -> list[str]:
    return list(dict.fromkeys(say(fuel.name, lang) for fuel in _fuels(edition).values()))
