"""Each shipped template, in both languages, is filled in as a user would and computed."""

from pathlib import Path

import openpyxl
import pytest

import cfp_xl
from cfp_xl.model.text import LANGS, Text, say
from cfp_xl.standards import TEMPLATES
from cfp_xl.standards.tables.use import PARAMETERS
from cfp_xl.writing.template import Filling, template_bytes

FOLDER = Path(__file__).parents[3] / "templates"
# Published figures, in kgCO2e for a kg, a t·km, a kWh and a kg.
ABS, ROAD, GRID, BURNT_PLASTIC = 2.788, 0.2157, 0.5777, 2.655
BY_ROAD, PLASTIC, BURNT = Text("公路运输", "Road"), Text("废塑料", "Plastic waste"), Text("焚烧", "Incineration")
POWER, PIECES, PORTABLE = Text("电力", "Electricity"), Text("件", "pcs"), Text("便携式", "Portable")
WIDGET, MOTOR = Text("小家电", "Widget"), Text("电机", "Motor")


class Clerk:
    """Finds cells by what they say, and types only into yellow ones."""

    def __init__(self, key, lang):
        self.template, self.lang = TEMPLATES[key], lang
        self.book = openpyxl.load_workbook(FOLDER / lang / f"{key}.xlsx")

    def _table(self, key, sheet):
        layouts = [(layout, table) for layout in self.template.sheets for table in layout.tables if table.key == key]
        layout, table = layouts[sheet]
        return self.book[say(layout.name, self.lang)], table

    def _find(self, page, words, below=0):
        return next(cell for row in page.iter_rows(below + 1) for cell in row if cell.value == say(words, self.lang))

    def _type(self, cell, value):
        assert cell.fill.fgColor.rgb == "FFFFFBE6", cell
        cell.value = say(value, self.lang) if isinstance(value, Text) else value

    def fields(self, key, sheet=0, **values):
        page, table = self._table(key, sheet)
        for field in table.fields:
            if field.key in values:
                self._type(self._find(page, field.heading).offset(0, 1), values.pop(field.key))
        assert not values

    def row(self, key, sheet=0, beside=None, **values):
        """In the first empty row, or in the pre-filled one that says `beside`."""
        page, table = self._table(key, sheet)
        title = self._find(page, table.title).row
        headings = {name: self._find(page, table.by_key[name].heading, title) for name in values}
        row = self._find(page, table.columns[0].heading, title).row + 1 + any(c.group for c in table.columns)
        if beside:
            row = self._find(page, beside, row - 1).row
        while not beside and any(cell.value is not None for cell in page[row]):
            row += 1
        for name, value in values.items():
            self._type(page.cell(row, headings[name].column), value)

    def use(self, **values):
        labels = {parameter.key: parameter.label for parameter in PARAMETERS}
        for key, value in values.items():
            self.row("use_parameters", beside=labels[key], value=value)


def general_stages(clerk):
    clerk.fields("info", net_mass=2, gross_mass=2.5, output=1000)
    clerk.row("raw_materials", name="ABS", amount=2, unit="kg", mode=BY_ROAD, distance=500, scrap=5)
    clerk.row("raw_materials", name=MOTOR, amount=2, unit=PIECES, factor_value=4.6, factor_unit="kgCO2e/pcs")
    clerk.row("manufacturing", beside="kWh", amount=3000, basis=Text("统计期总量", "Period total"))
    clerk.row("distribution", mode=BY_ROAD, distance=1000, route_share=60)
    clerk.row("distribution", mode=BY_ROAD, distance=200, route_share=40)
    clerk.row("end_of_life", name=PLASTIC, amount=2, unit="kg", treatment=BURNT)
    return {
        "raw_materials": 2.1 * ABS + 0.0021 * 500 * ROAD + 2 * 4.6,
        "manufacturing": 3 * GRID,
        "distribution": 0.0025 * (600 + 80) * ROAD,
        "end_of_life": 2 * BURNT_PLASTIC,
    }


def gbt46041(clerk):
    clerk.use(years=5, running_power=9, daily_hours=16, yearly_days=260)
    clerk.row("consumables", name="ABS", unit="g", amount=300)
    return general_stages(clerk) | {"use": 9 * 16 * 260 * 5 / 1000 * GRID + 0.3 * ABS}


def shenzhen_pc(clerk):
    clerk.fields("info", product_type=PORTABLE)
    clerk.use(off_power=0.5, sleep_power=1, idle_power=8)
    return general_stages(clerk) | {"use": 8.76 * 4 * (0.5 * 0.6 + 1 * 0.1 + 8 * 0.3) * GRID}


def cnlic0178(clerk):
    clerk.fields("info", net_mass=3, gross_mass=3.5, product_type=PORTABLE, volume=20)
    clerk.row("oven_materials", beside="ABS", row_mass=2, supply_share=70, mode=BY_ROAD, distance=500)
    clerk.row("oven_materials", name="ABS", row_mass=2, supply_share=30, mode=BY_ROAD, distance=100)
    clerk.row("oven_parts", beside=MOTOR, piece_mass=0.5, amount=2, factor_value=4.6, mode=BY_ROAD, distance=300)
    clerk.row("oven_energy", beside=Text("组装", "Assembly"), amount=3)
    clerk.row("oven_waste", beside=PLASTIC, amount=0.1, treatment=BURNT)
    clerk.row("oven_distribution", shipped=1000, mode=BY_ROAD, route_share=100, distance=800)
    clerk.use(rated_power=1500, oven_off_power=0.5)
    clerk.row("end_of_life", name=PLASTIC, amount=2, unit="kg", treatment=BURNT)
    return {
        "raw_materials": 2 * ABS + 0.002 * (350 + 30) * ROAD + 2 * 4.6 + 0.001 * 300 * ROAD,
        "manufacturing": 3 * GRID + 0.1 * BURNT_PLASTIC,
        "distribution": 0.0035 * 800 * ROAD,
        "use": (1.5 * 104 + 0.0005 * 8656) * 5 * GRID,
        "end_of_life": 2 * BURNT_PLASTIC,
    }


def supplier(clerk, factors="factors"):
    clerk.fields("form", process=Text("组装", "Assembly"))
    clerk.row("outputs", name=WIDGET, unit=PIECES, amount=1000)
    clerk.row("inputs", name="ABS", unit="kg", amount=2000, distance=500, mode=BY_ROAD)
    clerk.row("inputs", name=MOTOR, unit=PIECES, amount=2000, code="00731")
    clerk.row("energy", beside=POWER, amount=3000)
    clerk.row("solid_waste", name=PLASTIC, unit="kg", amount=100, treatment=BURNT)
    clerk.row(factors, name=MOTOR, factor_value=4.6, factor_unit="kgCO2e/pcs")
    return {"raw_materials": 2 * ABS + 0.002 * 500 * ROAD + 2 * 4.6, "manufacturing": 3 * GRID + 0.1 * BURNT_PLASTIC}


def cesa1360(clerk):
    """The form for a bought part stays blank."""
    clerk.fields("info", net_mass=3, gross_mass=3.5)
    clerk.row("outputs", 2, name=Text("废弃产品", "Scrapped product"), unit=PIECES, amount=1)
    clerk.row("solid_waste", 2, name=PLASTIC, unit="kg", amount=1, treatment=BURNT)
    clerk.row("recyclables", name=Text("废ABS", "ABS scrap"), unit="kg", amount=1, recovery=80, virgin="ABS")
    clerk.row("printer_transport", name=WIDGET, stage=Text("运输（交付）", "Delivery"), distance=800, mode=BY_ROAD)
    clerk.use(years=5, weekly_energy=0.6)
    return supplier(clerk, "printer_factors") | {
        "distribution": 0.0035 * 800 * ROAD,
        "use": 0.6 * 52 * 5 * GRID,
        "end_of_life": BURNT_PLASTIC - 0.8 / 2 * ABS,
    }


def db11_1860(clerk):
    clerk.row("parts", serial="1", name=MOTOR, amount=1, row_mass=0.5, dropped=Text("否", "No"))
    clerk.row("manufacturing", beside="kWh", amount=400)
    clerk.row("manufacturing", beside="m³", amount=16.2)
    clerk.row("feed_gases", name="CF4", amount=0.01, unit="kg", heel=0.8, utilisation=0.6, collection=90, removal="90%")
    clerk.use(years=5, yearly_energy=145.43)
    gas = 16.2 / 1e4 * 389.31 * 0.0153 * 0.99 * 44 / 12 * 1000
    return {"manufacturing": 400 * 0.604 + gas + 0.2 * 0.01 * 0.4 * 0.19 * 7390, "use": 5 * 145.43 * 0.604}


FILLERS = {
    "gbt46041": gbt46041,
    "cesa1360": cesa1360,
    "cnlic0178": cnlic0178,
    "db11-1860": db11_1860,
    "shenzhen-pc": shenzhen_pc,
    "supplier": supplier,
}


@pytest.mark.parametrize("lang", LANGS)
@pytest.mark.parametrize("key", TEMPLATES)
def test_a_filled_template_computes(key, lang, tmp_path):
    clerk = Clerk(key, lang)
    clerk.fields("info", product=WIDGET, producer="Example", period="2025-01-01至2025-12-31")
    expected = FILLERS[key](clerk)
    clerk.book.save(tmp_path / "filled.xlsx")

    (result,) = cfp_xl.check([tmp_path / "filled.xlsx"])["workbooks"]

    assert [finding for finding in result["findings"] if finding["severity"] == "error"] == []
    assert result["standard"] == TEMPLATES[key].standard.key
    assert result["stages"] == pytest.approx(expected)


@pytest.mark.parametrize("lang", LANGS)
@pytest.mark.parametrize(("key", "table_key"), [("gbt46041", "manufacturing"), ("cnlic0178", "oven_energy")])
def test_pre_filled_energy_rows_need_only_their_amounts(key, table_key, lang, tmp_path):
    template = TEMPLATES[key]
    prompts = next(table for layout in template.sheets for table in layout.tables if table.key == table_key).prompts
    filling = Filling({"boundary": "制造"}, {table_key: [{**prompt, "amount": 1} for prompt in prompts]})
    (tmp_path / "filled.xlsx").write_bytes(template_bytes(template, lang, filling))

    (result,) = cfp_xl.check([tmp_path / "filled.xlsx"])["workbooks"]

    assert [finding for finding in result["findings"] if finding["severity"] == "error"] == []
