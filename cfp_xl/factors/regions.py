"""Sales markets by name: mainland China, or a place with a grid of its own."""

import re

from cfp_xl.factors.editions import keys, name_in, read_table
from cfp_xl.model.names import name_key

# What may follow a mainland place, or stand between two.
_FILLERS = frozenset("省 市 地区 区域 区 自治区 市场 province city region market , 、 / - · ( )".split())  # noqa: SIM905
_LONGEST_PLACE = 60


class Regions:
    def __init__(self, edition: str) -> None:
        rows = read_table(edition, "regions")
        self.names = {row["code"]: name_in(row) for row in rows if row["code"]}
        self.markets = [(name_in(row), row["grid"]) for row in rows if row["grid"]]  # with the id of its grid's entry
        self._codes = {key: row["code"] for row in rows if row["code"] for key in keys(row)}
        self._grids = {key: row["grid"] for row in rows if row["grid"] for key in keys(row)}
        self._mainland = {key for row in rows if not row["grid"] for key in keys(row)}

    def grid_of(self, name: str) -> str | None:
        return self._grids.get(name_key(name).removesuffix("市场").removesuffix("market"))

    def country_of(self, name: str) -> str:
        """The ISO 3166-1 code of a country or territory, from its name or its code. Empty for anything else."""
        key = name_key(name)
        code = "CN" if self.is_domestic(name) else self._codes.get(key, key.upper())
        return code if re.fullmatch("[A-Z]{2}", code) and code != "EU" else ""

    def is_domestic(self, name: str) -> bool:
        """The whole name must consist of mainland places, as 广东省深圳市 does and 中国台湾 does not."""
        key = name_key(name)
        if not 0 < len(key) <= _LONGEST_PLACE:
            return False
        reached = [0]
        for end in range(1, len(key) + 1):
            if any(key[start:end] in self._mainland or (start and key[start:end] in _FILLERS) for start in reached):
                reached.append(end)
        return reached[-1] == len(key)
