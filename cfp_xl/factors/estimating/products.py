"""What is usual for a type of product: its main board, and its composition.

The shares of mass are from Babbitt et al. 2020 (figshare 11306792, CC0), and the kettle's from the EU's preparatory
study. The rest of products.csv is assumed.
"""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from cfp_xl.factors.editions import read_csv, spellings
from cfp_xl.factors.estimating.tables import HERE, cells
from cfp_xl.factors.recognition.agreement import ON_BOARD
from cfp_xl.model.inventory.activity import Activity
from cfp_xl.model.inventory.components import Component, PartClass
from cfp_xl.model.names import plain

# What may follow the noun: a remark in brackets, and words with a digit or a hyphen, as in a model's code.
_AFTER_NOUN = r"\(.*?\)|(?<=[^ -~])[ -~]+$|\s\S*[\d-]\S*(?=(\s\S*[\d-]\S*)*$)"

# A switch, connector or LED may as well sit in a panel, and so may the varieties below.
_ON_BOARD = ON_BOARD - {PartClass.SWITCH, PartClass.CONNECTOR, PartClass.LED}
_LOOSE = frozenset(("potentiometer", "thermistor", "motor-run", "transformer", "coil", "core", "processor", "bridge"))
_CHIPS = {"processor": "processor", "dram": "dram", "memory": "dram", "nand": "nand", "ssd": "nand", "hdd": "nand"}


class Product(NamedTuple):
    main_board: str = "control"  # a key of the boards' BUILDS
    layers: float = 0.0  # of its main board
    chips: str = ""  # entries for the processor and what comes with it
    dram_gb: float = 0.0
    nand_gb: float = 0.0
    low: bool = False  # Estimates of it are often under half of the published figures.
    # Shares of its mass, by the key of a class
    plastic: float = 0.0
    metal: float = 0.0
    module: float = 0.0
    battery: float = 0.0
    display: float = 0.0
    # What its bill lists: `processor`, `dram`, `nand`, other `components` of a board, and several `boards`
    listed: frozenset[str] = frozenset()


@lru_cache(maxsize=256)
def product_named(name: str) -> Product:
    """By the longest noun that ends its name, so that 手机充电器 is a charger and no phone."""
    noun = re.sub(_AFTER_NOUN, "", plain(name).lower()).strip()
    rows = {
        each: row for row in read_csv(HERE / "products.csv") for each in spellings(row["zh"]) + spellings(row["en"])
    }
    endings = (noun[at:] for at in range(len(noun)) if not (at and re.fullmatch("[a-z]{2}", noun[at - 1 : at + 1])))
    return next((Product(**cells(rows[end], Product._field_defaults)) for end in endings if end in rows), Product())


def sits_on_board(part: Component) -> bool:
    return part.mounting == "smd" or (part.part_class in _ON_BOARD and part.variety not in _LOOSE)


def is_board(part: Component) -> bool:
    """Bare or populated: components that are listed beside it may be its own."""
    is_module = part.part_class is PartClass.MODULE and part.variety in ("board", "main", "computer", "power")
    return is_module or part.part_class is PartClass.PCB


def product_of(name: str, activities: Iterable[Activity]) -> Product:
    parts = [each.component for each in activities if each.component and not each.is_assembly]
    listed = {_CHIPS[part.variety] for part in parts if part.variety in _CHIPS}
    listed |= {"components"} if any(sits_on_board(part) and part.variety not in _CHIPS for part in parts) else set()
    listed |= {"boards"} if sum(map(is_board, parts)) > 1 else set()
    return product_named(name)._replace(listed=frozenset(listed))
