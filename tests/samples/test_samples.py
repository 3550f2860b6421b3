from pathlib import Path

import pytest

import cfp_xl
from cfp_xl.factors.library import EDITIONS, open_library
from cfp_xl.model.terms import Stage
from cfp_xl.samples import SAMPLES, air_purifier, desktop, laptop, oven, printer, supply_chain
from cfp_xl.standards import STANDARDS, TEMPLATES
from cfp_xl.writing.template import Filling, template_bytes

FOLDER = Path(__file__).parents[2] / "samples"
ANSWERS = [sample for sample in SAMPLES if sample.template == "supplier"]
BY_PATH = {"ids": lambda sample: sample.path}


@pytest.fixture(scope="module")
def results():
    checked = cfp_xl.check([FOLDER / sample.path for sample in SAMPLES])["workbooks"]
    return {Path(result["file"]).stem: result for result in checked}


def test_every_sample_computes(results):
    errors = [
        finding for result in results.values() for finding in result["findings"] if finding["severity"] == "error"
    ]
    assert errors == []
    assert len(results) == len(SAMPLES)
    assert {result["standard"] for result in results.values()} == set(STANDARDS)


def test_the_products_have_scores_for_their_top_items(results):
    products = [Path(sample.path).stem for sample in SAMPLES if sample not in ANSWERS]
    assert [name for name in products if results[name]["dqr"]["provisional"]] == []


def test_the_silent_supplier_gets_a_stand_in(results):
    stand_ins = [finding for finding in results["vacuum-cleaner"]["findings"] if finding["code"] == "stand-in"]
    assert ["示例星驰能源有限公司" in finding["message"] for finding in stand_ins] == [True]


def test_the_desktop_is_annex_d(results):
    result = results["db11-1860-desktop"]
    assert round(result["stages"]["manufacturing"], 2) == 418.62
    assert result["reported_total"] == 1061.62


def test_annex_d_with_its_printed_yearly_energy(tmp_path):
    filling = desktop.SAMPLE.filling
    use = [{"name": "years", "value": 5}, {"name": "yearly_energy", "value": 99.43 + 46}]
    path = tmp_path / "printed.xlsx"
    path.write_bytes(
        template_bytes(TEMPLATES["db11-1860"], "zh", Filling(filling.info, {**filling.rows, "use_parameters": use}))
    )
    assert cfp_xl.check([path])["workbooks"][0]["reported_total"] == 1061.64


def test_the_compound_is_declared_by_the_kilogram(results):
    goods = 730 * 1.95 + 240 * 0.4426 + 242 * 2.25
    freight = (730 * 480 + 240 * 120 + 242 * 650) * 0.2157 / 1000
    assert results["pp-compound"]["stages"]["raw_materials"] == pytest.approx((goods + freight) / 1200)


@pytest.mark.parametrize(("sample", "table"), [(air_purifier.SAMPLE, "raw_materials"), (oven.SAMPLE, "oven_materials")])
def test_two_samples_go_mostly_by_plain_library_names(sample, table):
    names = [row["name"] for key in (table, "oven_parts") for row in sample.filling.rows.get(key, ()) if "name" in row]
    assert sum(bool(open_library(EDITIONS[-1]).find(name, 2024)) for name in names) > 0.6 * len(names)


@pytest.mark.parametrize("sample", SAMPLES, **BY_PATH)
def test_a_sample_says_what_is_invented(sample):
    filling = sample.filling
    assert "虚构" in filling.info["profile"] or "invented" in filling.info["profile"]
    assert all(value.endswith("@example.com") for key, value in filling.info.items() if key.endswith("email"))
    factors = [*filling.rows.get("factors", ()), *filling.rows.get("printer_factors", ())]
    assert all(row["source"].startswith(("示例值", "DB11/T 1860")) for row in factors)


def test_only_the_supply_chain_shares_part_codes():
    owners = {}
    for sample in SAMPLES:
        tables = [*sample.filling.rows.values(), *(form.rows.get("inputs", ()) for form in sample.filling.forms)]
        for row in (sample.filling.info, *(row for table in tables for row in table)):
            if "code" in row:
                owners.setdefault(row["code"], set()).add(sample.path.split("/")[0])
    assert {len(folders) for folders in owners.values()} == {1}


def kilograms(rows):
    def one(row):
        return row.get("piece_mass") or {"kg": 1, "t": 1000}.get(row.get("unit"), 0)

    return sum(row.get("row_mass") or row.get("amount", 0) * one(row) for row in rows)


def test_the_products_weigh_what_their_bills_of_materials_say():
    vacuum = supply_chain.SAMPLES[0].filling
    bills = [
        (air_purifier.SAMPLE.filling, ("raw_materials", "omitted"), 0),
        (oven.SAMPLE.filling, ("oven_materials", "oven_parts", "omitted"), 0),
        (laptop.SAMPLE.filling, ("raw_materials", "omitted"), -0.018),  # the second hinge
        (vacuum, ("raw_materials",), 2 * 0.38 + 0.02),  # the pack's other suppliers, and the moulding waste
    ]
    for filling, tables, surplus in bills:
        bought = sum(kilograms(filling.rows[table]) for table in tables)
        assert bought - surplus == pytest.approx(filling.info["gross_mass"], rel=0.005), filling.info["product"]
        treated = sum(row["amount"] * row["share"] / 100 for row in filling.rows["end_of_life"])
        assert treated == pytest.approx(filling.info["gross_mass"]), filling.info["product"]


def test_the_printers_forms_balance():
    masses = {"黑白激光打印机": 8.3, "鼓粉盒": 0.75, "显影辊": 0.09, "废弃激光打印机": 8.3}
    for form in printer.SAMPLE.filling.forms:
        (output,) = form.rows["outputs"]
        made = output["amount"] * masses[output["name"]]
        left = kilograms([*form.rows["solid_waste"], *form.rows.get("recyclables", ())])
        kept = left if form.stage is Stage.END_OF_LIFE else kilograms(form.rows["inputs"]) - left
        assert kept == pytest.approx(made, rel=0.005), output["name"]


@pytest.mark.parametrize("sample", ANSWERS, **BY_PATH)
def test_a_suppliers_form_balances(sample):
    (form,) = sample.filling.forms
    made = kilograms([{**form.rows["outputs"][0], "piece_mass": sample.filling.info.get("net_mass")}])
    assert kilograms(form.rows["inputs"]) - kilograms(form.rows["solid_waste"]) == pytest.approx(made, rel=0.005)
