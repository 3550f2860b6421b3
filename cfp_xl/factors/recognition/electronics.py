"""The packages and ratings of the components that sit on a board."""

import re
from collections.abc import Callable
from dataclasses import replace

from cfp_xl.factors.recognition.packages import NamedPackage, chip_size_in, packages_in, packages_of_number
from cfp_xl.factors.recognition.quantities import NUMBER, count, lone_lengths, measure, measures
from cfp_xl.factors.recognition.vocabulary import marked
from cfp_xl.model.inventory.components import Component, Description, PartClass

_FARADS = rf"(?<![\d.a-z])(?:({NUMBER}) ?([pnuμm]?)f|(\d+)([pnuμ])(\d*)f?)(?![a-z\d])"
_FARAD_CODE = r"(?<![\da-z.*])([1-9]\d)([1-7])[jkmz]?(?![\da-z.*%])"  # 104 is 10 and four zeros, in pF
# Old-fashioned `MF` on a can is microfarads, so `m` is not to be trusted.
_PREFIXES = {"p": 1e-12, "n": 1e-9, "u": 1e-6, "μ": 1e-6, "m": 0.0, "": 1.0}
_TANTALUM_CASE = r"(?:case[-_ ]?|kemet-|avx-|taj|t49\d)([a-e])(?![a-z])|(?<![a-z\d])([a-e]) ?(?:型|壳|case|/\d{4})"
_FOUR_DIGITS = r"(?<![\d.])(\d{4})(?![\d.]| ?(?:[pnuμm][fh]|[mk]?hz|k\b|ma|mcd|v\b))"
_MEMORY = rf"(?<![\d.A-Za-z])({NUMBER}) ?([KkMGT])(bits?|BITS?|Bits?|[Bb]ytes?|i?B|b)?(?![A-Za-z\d]|/s| ?[x*×] ?\d)"
_WORDS_BY_WIDTH = r"(?<![\d.])(\d+) ?([KMG]) ?[xX*×] ?(4|8|16|32|64)(?!\d)"
_GIGA = {"K": 2**-20, "M": 2**-10, "G": 1.0, "T": 2**10}
_LEAST_CAN_FARADS, _LEAST_SUPER_FARADS = 2e-4, 0.1
_LARGEST_CHIP_MM = 60  # `512 x 16` is how a memory is organised


def memory_gb(row: Description, *, in_bits: bool) -> float | None:
    """Chips are sold by the bit and drives by the byte, which settles a bare `4G`."""
    if organised := re.search(_WORDS_BY_WIDTH, row.words):
        return int(organised[1]) * _GIGA[organised[2]] * int(organised[3]) / 8 or None
    for number, prefix, unit in re.findall(_MEMORY, row.words):
        if unit or (prefix in "GT" and not in_bits):
            bits = unit.lower().startswith("bit") or (unit == "b" and in_bits)
            return float(number) * _GIGA[prefix.upper()] / (8 if bits else 1) or None
    return None


def _farads(text: str) -> float | None:
    if found := re.search(_FARADS, text):
        number, prefix = (found[1], found[2]) if found[1] else (f"{found[3]}.{found[5]}", found[4])
        return float(f"{float(number) * _PREFIXES[prefix]:.6g}") or None
    found = re.search(_FARAD_CODE, text)
    return float(f"{found[1]}e{int(found[2]) - 12}") if found else None


def _packaged(part: Component, row: Description, find: Callable[[str], list[NamedPackage]]) -> Component | None:
    """The footprint is what was laid out, so it comes before what the name says."""
    found = [package for cell in (row.package, row.name, row.spec) for package in find(cell)]
    if not found:
        return None
    family = found[0].family["family"]
    package = next((each for each in found if each.pins and each.family["family"] == family), found[0])
    pins, mounting = package.pins or (3 if family == "SOT-23" else None), package.family["mounting"] or part.mounting
    size = package.size_mm or part.size_mm
    return replace(part, package=package.name, family=family, mounting=mounting, pins=pins, size_mm=size)


def _chip(part: Component, row: Description, variety: str = "") -> Component | None:
    """With its chip size, and as that `variety` if one is given."""
    size = next(filter(None, map(chip_size_in, (row.package, row.name, row.spec))), None)
    if not size or marked("never-chip", part.variety):
        return None
    return replace(part, variety=variety or part.variety, package=size, family="chip", mounting="smd", size_mm=())


def _coded(part: Component, text: str, mark: str) -> Component | None:
    """A metric code, such as 3225 for 3.2 by 2.5 mm."""
    if code := next((code for code in re.findall(_FOUR_DIGITS, text) if marked(mark, code)), None):
        size = part.size_mm or (int(code[:2]) / 10, int(code[2:]) / 10)
        return replace(part, package=code, family="metric", mounting="smd", size_mm=size)
    return None


def resistor(part: Component, row: Description, text: str) -> Component:
    variety = part.variety or {"smd": "chip", "tht": "leaded"}.get(part.mounting, "")
    # A chip thermistor, varistor or choke is built like any chip of its class, and not like a leaded one.
    return _chip(part, row, "array" if variety == "array" else "chip") or replace(part, variety=variety, size_mm=())


def capacitor(part: Component, row: Description, text: str) -> Component:
    farads, size, across, variety = _farads(text), part.size_mm, measure("diameter", text), part.variety
    part = replace(part, capacitance_f=farads, voltage_v=measure("volts", text))
    if variety == "tantalum":
        letter = re.search(_TANTALUM_CASE, text)
        coded = marked("tantalum-case", " ".join(re.findall(_FOUR_DIGITS, text)))
        if case := (letter[1] or letter[2]).upper() if letter else coded:
            return replace(part, package=case, family="case", mounting="smd", size_mm=())
    if chip := _chip(part, row, "mlcc" if variety in ("", "ceramic") else variety):
        return chip
    if not variety and farads and farads >= _LEAST_CAN_FARADS:
        variety = "super" if farads >= _LEAST_SUPER_FARADS else "electrolytic"
    if variety not in ("electrolytic", "polymer", "super"):
        return replace(part, variety=variety or ("ceramic" if part.mounting == "tht" else ""), diameter_mm=across)
    across, long = size if len(size) == 2 and "-w" not in text else (across, None)
    return replace(part, variety=variety, family="can", size_mm=(), diameter_mm=across, length_mm=long)


def inductor(part: Component, row: Description, text: str) -> Component:
    size = measures("inductor", text)
    if not size and (chip := _chip(part, row, "power" if part.variety == "power" else "chip")):
        return chip
    size = size or part.size_mm or (measures("power-inductor", text) if part.variety in ("", "power") else ())
    variety = part.variety or ("power" if size and part.mounting != "tht" else "")
    return replace(part, variety=variety, size_mm=size, diameter_mm=measure("diameter", text))


def semiconductor(part: Component, row: Description, text: str) -> Component:
    memory = memory_gb(row, in_bits=not marked("in-bytes", text)) if part.variety in ("dram", "nand", "flash") else None
    size = () if max(part.size_mm, default=0) > _LARGEST_CHIP_MM else part.size_mm
    part = replace(part, size_mm=size, memory_gb=memory)
    if packaged := _packaged(part, row, packages_in):
        if packaged.size_mm and not packaged.pins and "-" not in packaged.family and (pins := count("pins", text)):
            return replace(packaged, pins=pins, package=f"{packaged.family}-{pins}")
        return packaged
    chip = _chip(part, row) if part.part_class is PartClass.DIODE else None
    return chip or _packaged(part, row, packages_of_number) or part


def led(part: Component, row: Description, text: str) -> Component:
    lone = lone_lengths(text)
    if part.variety == "strip":
        return replace(part, size_mm=(), length_mm=measure("length", text) or max(lone, default=None))
    across = measure("diameter", text) or next((mm for mm in lone if mm in (3, 5, 8, 10)), None)
    is_leaded = part.mounting == "tht" or (across and not part.mounting)
    loose = replace(part, variety=part.variety or "leaded", mounting="tht") if is_leaded else part
    return _coded(part, text, "led-size") or _chip(part, row) or replace(loose, diameter_mm=across)


def crystal(part: Component, row: Description, text: str) -> Component:
    return _coded(part, text, "crystal-size") or _packaged(part, row, packages_in) or part


def connector(part: Component, row: Description, text: str) -> Component:
    return replace(part, size_mm=(), pins=count("contacts", text) or count("pins", text))


def switch(part: Component, row: Description, text: str) -> Component:
    return (_chip(part, row) if part.variety in ("fuse", "ptc") else None) or part
