"""Weighs what a row's cells say, to tell a part's class and variety.

Each kind of evidence (the name's noun, a part number, a value, the footprint, the designators, the material) gives
points to the classes that it allows. Evidence of one kind counts once however often it is repeated. A class is chosen
only with enough points and a clear lead, so weak or contradictory evidence leaves the row unsure.
"""

import math
import re

from cfp_xl.factors.recognition.agreement import BY_MATERIAL, ELECTRICAL, Setting, disagrees, is_believed, overruled
from cfp_xl.factors.recognition.materials import formings_in, materials_in
from cfp_xl.factors.recognition.nouns import HEAD, Wording, read_cell
from cfp_xl.factors.recognition.packages import packages_in
from cfp_xl.factors.recognition.vocabulary import Clue, Sort, clue_from_start, clue_in, marked, rows_with
from cfp_xl.model.inventory.components import Description, PartClass

Points = dict[PartClass, float]

_ENOUGH = 3.0
_CLEAR_LEAD = 0.5
_LESS_USUAL = 1.0  # taken from a word's other meanings
# A specification names many things besides the part (`外壳; 适配18650电池`), so alone it cannot overturn the name.
_MOST_AGAINST_A_NAME = 3.0
_BESIDE_THE_NAME = 0.85
_FOOTPRINT_WORDS = 0.7
# A schematic's value is often what a connector or lamp is for. `RELAY` at J3 is a connector, and at D3 it is unclear.
_MOST_FOR_A_PURPOSE = {PartClass.CONNECTOR: 3.0, PartClass.DIODE: 4.0}
_SURE_DESIGNATOR = 4.0
_MATERIAL_CELL, _MATERIAL_IN_TEXT, _FORMING = 4.0, 3.0, 3.0
_NEIGHBOURS = _LESS_USUAL + _CLEAR_LEAD  # just enough to choose a word's other meaning
# These are named for their use and can be of any material, so a nylon screw is as much a screw as a steel one.
_OF_ANY_MATERIAL = (PartClass.FASTENER, PartClass.PACKAGING, PartClass.CONSUMABLE, PartClass.OTHER, PartClass.CABLE)
_OF_NO_COMPONENT = ("printing", "cutting")  # formings; a connector may well be called moulded or stamped
_DESIGNATOR = r"(?<![A-Z\d])([A-Z]+)[_$]?(?:\d+[A-Z]?|\?)(?![A-Z\d])|^([A-Z]{3,})$"


def _points(*clues: Clue | None, scale: float = 1.0) -> Points:
    points: Points = {}
    for sorts, weight in filter(None, clues):
        for at, (part_class, _) in enumerate(sorts):
            if (earned := (weight - _LESS_USUAL if at else weight) * scale) > points.get(part_class, 0):
                points[part_class] = earned
    return points


def _sum(*signs: Points, most: float = math.inf) -> Points:
    total: Points = {}
    for points in signs:
        for part_class, earned in points.items():
            total[part_class] = min(total.get(part_class, 0) + earned, most)
    return total


def _designated(designators: str) -> Clue | None:
    prefixes = [numbered or bare for numbered, bare in re.findall(_DESIGNATOR, designators[:80].upper())]
    prefix = max(prefixes, key=prefixes.count, default="")
    ends = (prefix, prefix[-3:], prefix[:3], prefix[:2])  # CHGLED1 and SWA5 hold a known prefix at one end.
    return next((clue_in(row) for end in ends for row in rows_with("designators", "prefixes", end)), None)


def _footprint(text: str) -> tuple[Clue | None, Wording]:
    """KiCad writes `Library:Footprint`; the footprint says more than its library."""
    own = text.split(":", 1)[-1]
    clue = clue_from_start("footprint", own.lower()) or clue_from_start("footprint", text.lower())
    return clue, read_cell(own if read_cell(own).named else text)


def _is_not_fitted(row: Description, sort: Sort | None) -> bool:
    name, spec = row.name.lower(), row.spec.lower()
    if marked("not-fitted", f"{name}\n{spec}\n{row.package.lower()}"):
        return True
    is_contact = sort and sort.part_class is PartClass.SWITCH and marked("contacts", name + spec)
    if not (row.designators or row.package) or is_contact or (name in ("na", "n/a") and spec):  # an ERP's blank
        return False
    value = spec.partition(";")[0]
    return bool(marked("short-not-fitted", name) or (value not in ("na", "n/a") and marked("short-not-fitted", value)))


def _making_points(total: Points, row: Description) -> Points:
    """A material or a forming tells metal from plastic. In free text it says nothing against an electrical part."""
    leader, lead = max(total.items(), key=lambda pair: pair[1], default=(None, 0.0))
    is_electrical = leader in ELECTRICAL and lead - max(total.get(each, 0) for each in BY_MATERIAL) >= _ENOUGH
    shaped = not is_electrical and any(part_class in total for part_class in BY_MATERIAL)
    texts = (row.name, row.spec) if shaped or (lead < 2 and not (row.designators or row.package)) else ()
    stated = materials_in(row.material, stated=True)
    # Against 材质, it does not count that most bearings are of steel and most feet of rubber.
    earned = (_MATERIAL_CELL + lead * (leader in BY_MATERIAL)) if stated else _MATERIAL_IN_TEXT
    made = {each.part_class: earned for each in stated or next(filter(None, map(materials_in, texts)), ())}
    # `Screen`, laser cut from acrylic, is no display.
    plainly = row.material and any(step.name in _OF_NO_COMPONENT for step in formings_in(row.spec))
    steps = (step for text in (row.forming, *texts, row.spec if plainly else "") for step in formings_in(text))
    if forming := next((step for step in steps if step.classes and not step.finish), None):
        usual = next((part_class for part_class in forming.classes if part_class in made), forming.classes[0])
        if not made or usual in made:
            made[usual] = made.get(usual, 0) + _FORMING
    if made and leader in _OF_ANY_MATERIAL and lead >= _ENOUGH and not (plainly and leader is PartClass.CABLE):
        made[leader] = max(made.values())
    return made


def _name_points(row: Description, name: Wording, designated: Clue | None) -> Points:
    points = _points(*name.words)
    if not designated or designated.weight < _SURE_DESIGNATOR or row.spec or not row.name.isalnum():
        return points
    agrees = any(sort.part_class in points for sort in designated.sorts)
    return points if agrees else _sum(points, most=_MOST_FOR_A_PURPOSE.get(designated.sorts[0].part_class, math.inf))


def weigh(row: Description, setting: Setting | None) -> tuple[Sort | None, bool]:
    """Its sort, and whether no neighbours could change that. The cells are plain, and a stated class is kept."""
    is_laid_out = bool(row.designators or row.package)
    if not (is_laid_out or any(read_cell(row.name)) or materials_in(row.name)):
        row = row._replace(name=row.spec or row.name, spec="")  # Its name is only a code.
    name, spec, designated = read_cell(row.name), read_cell(row.spec), _designated(row.designators)
    outline, footprint = _footprint(row.package)
    family = next((clue_in(each.family) for each in packages_in(row.package) or packages_in(row.words)), None)
    if not (row.package or name.named) and "_" in row.name:
        outline = clue_from_start("footprint", row.name.lower())
    most = _MOST_AGAINST_A_NAME if name.named else math.inf

    of_name = [_name_points(row, name, designated), _points(name.number), _sum(_points(name.value), most=most / 2)]
    is_all_there_is = not (any(of_name) or designated or ";" in row.spec)  # as `USB` beside the value `mini`
    is_material = not (name.words or designated) and materials_in(row.name)  # so a code beside it is its grade
    of_spec = [
        _points(*spec.words, scale=1 if is_all_there_is else _BESIDE_THE_NAME),
        _points(None if name.number or is_material else spec.number),
        _points(None if name.value else spec.value, scale=_BESIDE_THE_NAME),
        _points(None if row.package else family, scale=0.5 if name.named else 1),
    ]
    of_board = [
        _points(outline or (family if row.package else None)) or _points(*footprint.words, scale=_FOOTPRINT_WORDS),
        _points(None if name.number or spec.number else footprint.number, scale=_FOOTPRINT_WORDS),
        _points(designated),
    ]
    total = _sum(*of_name, _sum(*of_spec, most=most), *of_board)
    if PartClass.CONNECTOR in total and not (is_laid_out or name.named) and marked("wire", row.words.lower()):
        total[PartClass.CABLE] = total[PartClass.CONNECTOR] + 1  # `XT30-XT30 20cm` is named for its ends
    made = _making_points(total, row)
    total = _sum(total, made)

    chosen = row.stated_class or _clear_leader(total)
    signs = sum(chosen in points for points in (*of_name, *of_spec, *of_board))
    is_named = (name.named or (spec.named and row.name.isascii())) and chosen in _points(*name.words, *spec.words)
    firm = chosen is not None and (signs > 1 or total.get(chosen, 0) >= HEAD - _LESS_USUAL / 2)
    if setting and not is_laid_out:
        favoured = {each: _NEIGHBOURS for each in setting.value if total.get(each, 0) >= _ENOUGH}
        chosen = _clear_leader(_sum(total, favoured))
    last = [sort for clue in (outline, family, designated, name.value) if clue for sort in clue.sorts]
    mentions = (*name.mentions, *spec.mentions, *footprint.mentions, *last)
    sort = chosen and Sort(chosen, next((kind for of, kind in mentions if kind and of is chosen), ""))
    corrected = sort and overruled(sort, row)
    if row.stated_class:
        return corrected if corrected and corrected.part_class is chosen else sort, True

    is_lone_sign = not (is_named or signs > 1 or is_laid_out)
    is_doubted = sort and is_lone_sign and not is_believed(sort.part_class, setting, strange=name.strange)
    is_contested = sort and disagrees(sort, row, named=is_named, corroborated=signs > 1)
    sort = None if is_doubted or is_contested else corrected
    if chosen and not (sort or (is_contested and is_named)) and (by_material := _clear_leader(made)):
        sort = Sort(by_material)  # what is left when a weak or a mistaken sign has gone
    return (Sort(PartClass.NONE), True) if _is_not_fitted(row, sort) else (sort, firm and sort is not None)


def _clear_leader(total: Points) -> PartClass | None:
    best, second, *_ = *sorted(total.values(), reverse=True), 0.0, 0.0
    return max(total, key=total.__getitem__) if best >= _ENOUGH and best - second >= _CLEAR_LEAD else None
