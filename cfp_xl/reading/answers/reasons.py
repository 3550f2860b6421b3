"""What counts as a reason that confirms a doubted figure."""

import re

from cfp_xl.locale.questions import IS_WRONG
from cfp_xl.model.names import name_key, name_keys
from cfp_xl.model.placeholders import stated
from cfp_xl.model.units import find_factor_unit, find_unit
from cfp_xl.reading.tables.numbers import parse_number

_WRONG = re.compile(
    r"\s*(?:[填写输]?错|有误|不对|不正确|应该?[是为]|改[为成]|已经?改|(?:wrong|incorrect|should be|corrected)\b)", re.I
)


def is_a_reason(text: str) -> bool:
    """Someone who types the right figure, or says that it is wrong, has not confirmed the doubted one."""
    number = parse_number(text)
    is_figure = number is not None and (not number.unit or find_unit(number.unit) or find_factor_unit(number.unit))
    return bool(stated(text)) and not (is_figure or name_key(text) in name_keys(IS_WRONG) or _WRONG.match(text))
