"""Suppliers' PACT files. Every company here is invented."""

import json
from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cfp_xl.locale import gaps
from cfp_xl.locale.client import UNCONFIRMED
from cfp_xl.model.inventory.supply import Sources, code_family
from cfp_xl.model.units import KG, PIECE, Quantity
from cfp_xl.model.workbook.rows import Period
from cfp_xl.reading.pact import document, read_pact
from tests.building import Computed, sheets
from tests.conforming import Checked

YEAR = {"referencePeriodStart": "2024-01-01T00:00:00Z", "referencePeriodEnd": "2025-01-01T00:00:00Z"}
CELLS = YEAR | {
    "declaredUnitOfMeasurement": "piece",
    "declaredUnitAmount": "1000",
    "productMassPerDeclaredUnit": "50",
    "pcfExcludingBiogenicUptake": "670",
    "fossilGhgEmissions": "600",
    "ipccCharacterizationFactors": ["AR6"],
}
RESIN = YEAR | {
    "declaredUnit": "kilogram",
    "unitaryProductAmount": "25",
    "pCfExcludingBiogenic": "3.05",
    "fossilGhgEmissions": "3.05",
    "characterizationFactors": "AR5",
}


def footprint(code="P-3", pcf=CELLS, top=None, **changes):
    return {
        "id": f"id-{code}",
        "specVersion": "3.0.3" if pcf is CELLS else "2.3.0",
        "status": "Active",
        "companyName": "Example Cells",
        "productNameCompany": "Cell",
        "productIds": [f"urn:pact:buyer.example:buyer-id:{code}"],
        "pcf": pcf | changes,
    } | (top or {})


@pytest.fixture
def read(tmp_path):
    def reading(content):
        path = tmp_path / "answer.json"
        path.write_bytes(content if isinstance(content, bytes) else json.dumps(content).encode())
        return read_pact(path, "answer.json")

    return reading


def codes(file):
    return [finding.code for finding in file.findings]


def buying(file, row):
    offers = {code_family(offer.code): [offer] for offer in file.offers}
    return Computed(sheets(原材料获取=f"名称|物料编码|数量|单位|供应商\n{row}|Example Cells"), Sources(offers=offers))


def test_version_3_is_for_the_whole_amount(read):
    scores = {"technologicalDQR": "1", "geographicalDQR": "2", "temporalDQR": "4.5"}
    file = read(footprint(primaryDataShare="35.5", dqi=scores, verification={"providerName": "Example Audits"}))
    (offer,) = file.offers
    assert (offer.code, offer.producer, offer.name, offer.gwp) == ("P-3", "Example Cells", "Cell", "AR6")
    assert (offer.declared, offer.gate, offer.fossil, offer.biogenic) == (Quantity(1000, PIECE), 670, 600, 70)
    assert (offer.mass, offer.primary_share, offer.representativeness, offer.dqr) == (50, 0.355, (1, 2, 4.5), 2.5)
    assert (offer.valid_until, offer.verifier, file.findings) == (date(2027, 12, 31), "Example Audits", [])
    assert buying(file, "电芯|P-3|4|件").total == pytest.approx(4 * 0.67)


def test_version_2_is_for_one_unit_and_scores_up_to_3(read):
    scores = {"technologicalDQR": 1, "geographicalDQR": 2, "temporalDQR": 3.0}
    unchecked = {"assurance": False, "providerName": "none"}
    file = read(footprint("P-2", RESIN, primaryDataShare=12, dqi=scores, assurance=unchecked))
    (offer,) = file.offers
    assert (offer.declared, offer.gwp, offer.primary_share) == (Quantity(1, KG), "AR5", 0.12)
    assert (offer.representativeness, offer.verifier) == ((1, 3, 5), "")
    assert buying(file, "改性料|P-2|300|g").total == pytest.approx(0.3 * 3.05)


@pytest.mark.parametrize(
    "wrap",
    [
        lambda one: [one],
        lambda one: {"data": one},
        lambda one: {"data": [one]},
        lambda one: {"footprints": [one]},
        lambda one: {"type": "event", "data": {"requestEventId": "1", "pfs": [one]}},
    ],
)
def test_every_envelope_is_opened(read, wrap):
    assert [offer.gate for offer in read(wrap(footprint())).offers] == [670]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "gb18030"])
def test_chinese_survives_each_encoding_of_notepad(read, encoding):
    content = json.dumps(footprint("%E7%94%B5%20A%3A1", top={"companyName": "甲电池厂"}), ensure_ascii=False)
    (offer,) = read(content.encode(encoding)).offers
    assert (offer.producer, offer.code) == ("甲电池厂", "电 A:1")


@pytest.mark.parametrize(
    ("start", "end"),
    [
        ("2024-01-01T00:00:00Z", "2025-01-01T00:00:00Z"),
        ("2024-01-01T00:00:00+08:00", "2024-12-31T00:00:00+08:00"),
        ("2024-01-01", "2024-12-31T23:59:59.999Z"),
        ("2023-12-31T16:00:00Z", "2024-12-31T16:00:00Z"),
    ],
)
def test_each_way_to_write_a_year_is_that_year(read, start, end):
    (offer,) = read(footprint(referencePeriodStart=start, referencePeriodEnd=end)).offers
    assert offer.period == Period(date(2024, 1, 1), date(2024, 12, 31))


@pytest.mark.parametrize(
    ("field", "value"),
    [
        *(("pcfExcludingBiogenicUptake", bad) for bad in ("-1", "NaN", float("inf"), "1e999", "1,5", True, [1], None)),
        *(("declaredUnitAmount", bad) for bad in ("-0.5", "0", "1 kg", "1_000", "1e-320", None)),
        *(("declaredUnitOfMeasurement", bad) for bad in ("box", 3, None)),
        ("fossilGhgEmissions", "-2"),
        ("referencePeriodEnd", "2023-01-01T00:00:00Z"),
        ("referencePeriodEnd", "9999-12-31T23:00:00Z"),
        ("referencePeriodStart", "last year"),
    ],
)
def test_a_faulty_footprint_concerns_only_the_product_that_needs_it(read, field, value):
    file = read([footprint("GOOD"), footprint("BAD", **{field: value})])
    assert codes(file) == ["pact-footprint-faulty"]
    assert buying(file, "电芯|GOOD|1|件").total == pytest.approx(0.67)
    findings = buying(file, "电芯|BAD|1|件").findings
    assert any(found.doubt and field in found.message.zh for found in findings)


@pytest.mark.parametrize("top", [{"specVersion": "4.0.0"}, {"specVersion": None}, {"status": "Draft"}])
def test_an_unknown_version_or_status_is_not_guessed_at(read, top):
    (offer,) = read(footprint(top=top)).offers
    assert offer.gate is None
    assert next(iter(top)) in offer.obstacle.en


def test_a_footprint_with_no_product_id_is_reported(read):
    file = read(footprint(top={"productIds": []}))
    assert (file.offers, codes(file)) == ([], ["pact-footprint-faulty"])


def test_a_footprint_of_nothing_is_no_figure(read):
    assert read(footprint(pcfExcludingBiogenicUptake="0", fossilGhgEmissions="0")).offers[0].gate is None


@pytest.mark.parametrize("is_packed", [True, False])
def test_the_client_is_told_of_packaging_that_a_footprint_lacks(read, is_packed):
    offers = read(footprint(packagingEmissionsIncluded=is_packed)).offers
    buyer = Checked(
        sheets(原材料获取="名称|物料编码|数量|单位\n电芯|P-3|2|件"), Sources(offers={code_family("P-3"): offers})
    )
    assert ((gaps.PACKAGING, 1, None) in buyer.conformity.left_out) is not is_packed


def test_a_figure_that_is_given_twice_is_no_figure(read):
    content = json.dumps(footprint()).replace('"670"', '"670", "pcfExcludingBiogenicUptake": "6.7"')
    assert read(content.encode()).offers[0].gate is None


@pytest.mark.parametrize(
    ("changes", "attribute"),
    [
        ({"primaryDataShare": "250"}, "primary_share"),
        ({"dqi": {"technologicalDQR": "9", "geographicalDQR": "1", "temporalDQR": "1"}}, "dqr"),
        ({"productMassPerDeclaredUnit": "-1"}, "mass"),
        ({"biogenicCO2Uptake": "10"}, "obstacle"),
    ],
)
def test_a_faulty_detail_is_left_out_with_a_warning(read, changes, attribute):
    file = read(footprint(**changes))
    assert (codes(file), file.offers[0].gate, getattr(file.offers[0], attribute)) == (["pact-value-ignored"], 670, None)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"fossilGhgEmissions": "0"}, ["pact-parts-disagree"]),
        ({"fossilGhgEmissions": "6700"}, ["pact-parts-disagree"]),
        ({"fossilGhgEmissions": "700", "technologicalCO2Removals": "-30"}, []),
    ],
)
def test_figures_that_cannot_be_right_are_doubts(read, changes, expected):
    file = read(footprint(**changes))
    assert [finding.code for finding in file.findings if finding.doubt] == expected
    assert file.offers[0].biogenic == 0


def test_deprecated_and_replaced_footprints_do_not_count(read):
    old = {"pcfExcludingBiogenicUptake": "NaN"}
    file = read(
        [
            footprint("A", top={"status": "Deprecated"}, **old),
            footprint("B", top={"id": "old"}, **old),
            footprint("B", top={"precedingPfIds": ["old"]}),
            footprint("C", RESIN, top={"version": 2}),
            footprint("C", RESIN, top={"version": 1}, pCfExcludingBiogenic="9"),
        ]
    )
    assert [(offer.code, offer.gate) for offer in file.offers] == [("B", 670), ("C", 3.05)]
    assert codes(file) == ["pact-withdrawn"]


def test_each_id_answers_but_the_buyers_code_wins(read):
    ids = ["urn:pact:cells.example:supplier-id:7", "urn:pact:buyer.example:buyer-id:8", "urn:gtin:690"]
    file = read([footprint(top={"productIds": ids}), footprint("7", RESIN)])
    assert [(offer.code, offer.gate) for offer in file.offers] == [("8", 670), ("690", 670), ("7", 3.05)]


@pytest.mark.parametrize(
    "content",
    [b"", b"\xff\x00\x81", b"{broken", b"[" * 100_000, b'{"name": "app", "pcf": 3}', b'{"a": {"pcf": {}}}', b"[1]"],
    ids=range(7),
)
def test_other_files_are_passed_over(read, content):
    assert read(content) is None


def test_a_pact_file_that_cannot_be_parsed_says_so(read, monkeypatch):
    whole = json.dumps(footprint()).encode()
    deep = whole[:-1] + b', "extensions": ' + b"[" * 500_000 + b"]" * 500_000 + b"}"
    assert codes(read(whole[:-40])) == ["pact-damaged"]
    assert codes(read(deep)) == ["pact-too-large"]
    assert read(footprint(top={"comment": '\\"' + "[" * 5000})).is_readable
    monkeypatch.setattr(document, "MOST_BYTES", len(whole) - 1)
    assert (codes(read(whole)), read(whole).is_readable) == (["pact-too-large"], False)


def test_text_from_the_file_is_one_printable_line(read):
    (offer,) = read(footprint(top={"companyName": "A\x1b[2J\r\n\ud800B"})).offers
    assert offer.producer == "A [2J B"


ANYTHING = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.text(max_size=8),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.text(max_size=3), inner, max_size=2),
    max_leaves=4,
)


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.sampled_from([*footprint(), *CELLS, "dqi", "version", "validityPeriodEnd", "precedingPfIds"]), ANYTHING)
def test_any_value_anywhere_gives_a_figure_or_a_reason(tmp_path_factory, field, value):
    path = tmp_path_factory.getbasetemp() / "any.json"
    path.write_text(
        json.dumps(footprint(top={field: value}) | ({} if field == "pcf" else {"pcf": CELLS | {field: value}}))
    )
    file = read_pact(path, "any.json")
    assert file.offers or file.findings
    assert all(offer.obstacle or (offer.gate >= 0 and offer.declared.value > 0) for offer in file.offers)


IN_KILOGRAMS = {"declaredUnitOfMeasurement": "kilogram", "declaredUnitAmount": "80", "productMassPerDeclaredUnit": "80"}


@pytest.mark.parametrize(("content", "each"), [(footprint(pcf=RESIN), 25 * 3.05), (footprint(**IN_KILOGRAMS), 670)])
def test_a_part_in_pieces_takes_the_amount_in_one_product(read, content, each):
    assert buying(read(content), "桶|P-3|2|个").total == pytest.approx(2 * each)


def test_goods_in_bulk_say_nothing_of_a_piece(read):
    assert read(footprint(pcf=RESIN, unitaryProductAmount="1")).offers[0].per_piece is None


@pytest.mark.parametrize("top", [{"id": "new", "precedingPfIds": ["id-P-3"]}, {"version": 1}])
def test_a_footprint_gives_way_to_its_successor_in_another_file(read, top):
    old, new = read(footprint()), read(footprint(top=top, pcfExcludingBiogenicUptake="900"))
    bought = sheets(原材料获取="名称|物料编码|数量|单位\n电芯|P-3|1000|个")
    assert Computed(bought, Sources(offers={"p3": [*old.offers, *new.offers]})).total == pytest.approx(900)


def test_what_a_footprint_leaves_out_travels_with_it(read):
    little, much = (read(footprint(exemptedEmissionsPercent=share)) for share in ("2", "40"))
    assert (codes(little), little.offers[0].omitted_share) == ([], pytest.approx(0.02))
    assert codes(much) == ["pact-incomplete"]
    assert any(found.doubt for found in buying(much, "电芯|P-3|1|个").findings)


def test_land_use_change_is_not_biogenic(read):
    (offer,) = read(footprint(landUseChangeGhgEmissions="50")).offers
    assert (offer.gate, offer.land_use, offer.biogenic) == (670, 50, 20)


@pytest.mark.parametrize(
    ("pcf", "share", "doubted"),
    [(CELLS, "3", None), (CELLS, "4", 4 / 96), (RESIN, "5", None), (RESIN, "20", 0.25)],
)
def test_each_version_has_its_own_limit_of_exemptions(read, pcf, share, doubted):
    (offer,) = read(footprint(pcf=pcf, exemptedEmissionsPercent=share)).offers
    assert (offer.open_doubts, offer.doubted_share) == (bool(doubted), pytest.approx(doubted))


def test_an_exemption_that_cannot_be_read_is_a_doubt_of_unknown_size(read):
    (offer,) = read(footprint(exemptedEmissionsPercent="100")).offers
    assert (offer.open_doubts, offer.doubted_share, offer.omitted_share) == (1, None, None)


@pytest.mark.parametrize("comment", [UNCONFIRMED.zh, UNCONFIRMED.en])
def test_a_doubt_in_the_comment_travels(read, comment):
    (offer,) = read(footprint(top={"comment": comment}, exemptedEmissionsPercent="40")).offers
    assert (offer.open_doubts, offer.doubted_share) == (2, None)


def test_what_version_2_may_leave_out(read):
    absent = dict.fromkeys((*YEAR, "unitaryProductAmount", "fossilGhgEmissions"))
    file = read(footprint(pcf=RESIN, characterizationFactors=["AR5", "other"], **absent))
    (offer,) = file.offers
    assert (offer.gate, offer.biogenic, offer.period, offer.valid_until, offer.gwp) == (3.05, 0, None, None, "AR5")
    assert codes(file) == ["pact-value-ignored"]


@pytest.mark.parametrize("field", YEAR)
def test_half_a_period_is_faulty(read, field):
    assert f"{field} is missing" in read(footprint(**{field: None})).offers[0].obstacle.en


def test_a_footprint_that_names_itself_as_its_predecessor_stands(read):
    top = {"precedingPfIds": ["id-P-3"], "validityPeriodEnd": "2026-07-15T00:00:00Z"}
    (offer,) = read(footprint(top=top)).offers
    assert (offer.replaces, offer.valid_until) == ((), date(2026, 7, 14))


@pytest.mark.parametrize(("fossil", "is_doubted"), [("676", False), ("677", True)])
def test_fossil_emissions_may_pass_the_total_by_rounding(read, fossil, is_doubted):
    assert bool(read(footprint(fossilGhgEmissions=fossil)).findings) is is_doubted


def test_a_footprint_replaces_the_withdrawn_ones_of_its_product_and_the_file_names_them(read):
    old = footprint(top={"id": "old", "status": "Deprecated"})
    other = footprint("Q-7", top={"status": "Deprecated", "productNameCompany": None})
    file = read([old, other, footprint()])
    assert ([offer.replaces for offer in file.offers], file.producer) == ([("old",)], "Example Cells")
    assert all(name in file.findings[0].message.en for name in ("Cell", "Q-7"))
    assert read([footprint(), footprint("Q-7", top={"companyName": "Another"})]).producer == ""


@pytest.mark.parametrize(("length", "kept"), [(200, "a" * 200), (201, "a" * 200 + "…")], ids=["whole", "cut"])
def test_a_long_name_is_cut_and_shows_it(read, length, kept):
    assert read(footprint(top={"productNameCompany": "a" * length})).offers[0].name == kept


def test_a_file_that_cannot_be_opened_could_be_anyones_answer(read, tmp_path, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "held by another")

    read(footprint())
    monkeypatch.setattr(type(tmp_path), "open", refuse)
    file = read_pact(tmp_path / "answer.json", "answer.json")
    assert (file.is_readable, "held by another" in file.findings[0].message.en) == (False, True)
    assert read_pact(tmp_path, "folder.json") is None
