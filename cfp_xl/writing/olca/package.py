"""The entities of openLCA's schema, and the zip that holds them."""

import hashlib
import io
import json
import uuid
import zipfile
from functools import partial
from typing import Any, TypeAlias

from cfp_xl.model.text import Lang, Words, say
from cfp_xl.model.units import PIECE, Unit
from cfp_xl.writing.workbook import CREATED

Entity: TypeAlias = dict[str, Any]

_NAMESPACE = uuid.UUID("7d0a5c52-3f0b-4c0e-9a55-6b1f0c9e2d41")
_FOLDERS = {
    "Location": "locations",
    "UnitGroup": "unit_groups",
    "FlowProperty": "flow_properties",
    "Flow": "flows",
    "Process": "processes",
    "ImpactCategory": "lcia_categories",
    "ImpactMethod": "lcia_methods",
    "ProductSystem": "product_systems",
}
_PLAIN_SYMBOLS = str.maketrans("²³·", "23*")


class Package:
    """Its entities may hold wording, which is said in its language."""

    def __init__(self, lang: Lang) -> None:
        self._json = partial(json.dumps, ensure_ascii=False, allow_nan=False, default=lambda text: say(text, lang))
        self._entities: dict[str, Entity] = {}  # by path
        self._measures: dict[Unit, Entity] = {}

    def _identifier(self, *content: object) -> str:
        """From the content, so that importing a corrected model beside the old one replaces nothing by accident."""
        return str(uuid.uuid5(_NAMESPACE, self._json(content, ensure_ascii=True)))

    def add(self, kind: str, name: Words, /, key: object = None, **fields: object) -> Entity:
        """Returns a reference to the entity. `key` tells apart those that are otherwise the same."""
        reference = {"@type": kind, "@id": self._identifier(kind, name, key, fields), "name": name}
        stamp = {"version": "01.00.000", "lastChange": f"{CREATED.isoformat()}Z"}
        self._entities[f"{_FOLDERS[kind]}/{reference['@id']}.json"] = reference | stamp | fields
        return reference

    def _measure(self, unit: Unit) -> Entity:
        """Each unit has a group of its own, so that no importer converts anything or alters its own groups."""
        name = "Item(s)" if unit == PIECE else say(unit.symbol, "en").translate(_PLAIN_SYMBOLS)
        reference = {"@type": "Unit", "@id": self._identifier("Unit", name), "name": name}
        units = [reference | {"conversionFactor": 1.0, "isRefUnit": True}]
        fields = {"unitGroup": self.add("UnitGroup", f"Units of {name} (cfp-xl)", units=units)}
        quantity = self.add(
            "FlowProperty", f"Amount in {name} (cfp-xl)", flowPropertyType="PHYSICAL_QUANTITY", **fields
        )
        return {"unit": reference, "flowProperty": quantity}

    def flow(self, name: Words, kind: str, category: Words, unit: Unit, key: object) -> Entity:
        """Returns what an exchange, or a characterisation factor, says about the flow."""
        measure = self._measures.get(unit) or self._measures.setdefault(unit, self._measure(unit))
        properties = [{"flowProperty": measure["flowProperty"], "conversionFactor": 1.0, "isRefFlowProperty": True}]
        reference = self.add("Flow", name, key, flowType=kind, category=category, flowProperties=properties)
        # Brightway reads these two from the reference, and not from the flow.
        return {"flow": reference | {"flowType": kind, "refUnit": measure["unit"]["name"]}, **measure}

    def finish(self) -> bytes:
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w") as archive:
            for path, entity in {"olca-schema.json": {"version": 2}, **dict(sorted(self._entities.items()))}.items():
                entry = zipfile.ZipInfo(path, CREATED.timetuple()[:6])
                entry.create_system = 0  # the same bytes on every platform
                archive.writestr(entry, self._json(entity).encode("utf-8", "replace"), zipfile.ZIP_DEFLATED)
            archive.comment = _seal(archive)
        return buffer.getvalue()


def _seal(archive: zipfile.ZipFile) -> bytes:
    listing = [(entry.filename, entry.CRC, entry.file_size) for entry in archive.infolist()]
    return f"cfp-xl {hashlib.sha256(json.dumps(listing).encode()).hexdigest()}".encode()


def is_untouched_package(archive: zipfile.ZipFile) -> bool:
    """Its comment is a digest of its entries, which no longer fits once one is added, changed or removed."""
    return archive.comment == _seal(archive)
