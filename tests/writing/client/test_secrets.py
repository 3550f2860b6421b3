"""A marker in every confidential field of every standard, and a search of every byte that a client gets."""

import re
from functools import cache

import pytest

from cfp_xl.batch.jobs import Options
from cfp_xl.batch.run import run_batch
from cfp_xl.locale import mail as mail_words
from cfp_xl.model.results.delivery import Client
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import LANGS
from cfp_xl.model.workbook.tables import Role, Type
from cfp_xl.review.disclosure import disclose
from cfp_xl.standards import STANDARDS
from cfp_xl.standards.tables.info import INFO
from cfp_xl.writing.client import card_of, client_workbook, package_workbook
from cfp_xl.writing.mail import Attachment, client_mail
from cfp_xl.writing.pact import pact_file
from cfp_xl.writing.report import client_report, report
from tests.building import save, sheets
from tests.disclosing import assessment_of, unpacked

MARK = "ZQXSECRET"
# What a declaration must say. Every other field of text, present or future, gets a marker.
PUBLIC = {
    *("standard", "boundary", "template", "edition", "product", "model", "code", "series", "product_type"),
    *("functional_unit", "function", "specification", "producer", "profile", "address", "representative"),
    *("contact", "phone", "email", "client", "client_email", "report_number", "issuer", "verifier", "category_rule"),
    *("company_id", "product_id", "country", "other_standards", "limitations"),
}
NUMBERS = {
    "amount": 7.31973,
    "row_mass": 1.64821,
    "piece_mass": 0.592746,
    "distance": 8641.97,
    "factor_value": 3.85219,
    "freight_mass": 9.27461,
    "shipped": 473829,
    "scrap": 2.93847,
    "estimate": 0.0182736,
    "output": 918273,
    "parameter": 5.46372,
}
GROUP, TRUCK = f"{MARK}-group", f"{MARK}-truck"
# Columns of text that cannot hold a marker, as the program must know the word.
KNOWN_WORDS = {("use_parameters", "name"), ("use_parameters", "unit"), ("feed_gases", "name"), ("scenarios", "unit")}
KNOWN_WORDS |= {("markets", "name")}  # which a client is told
USED_UP = {"parent", "applies", "valid_from", "valid_until"}  # in building the tree of parts
UNPLANTED = {"gas", "as_written"}
OWN_FACTOR = {"factor_value": NUMBERS["factor_value"], "factor_unit": "kgCO2e/kg"}


def is_text(column):
    return column.type in (Type.TEXT, Type.CODE) and column.key not in UNPLANTED


def numbers(*keys):
    return {key: NUMBERS[key] for key in keys}


def text_keys(table):
    """Where the name column is called 部件名称, the usual column of that label cannot be there as well."""
    by_label = {
        column.label: column.key for column in reversed((*table.by_key.values(), *table.fields)) if is_text(column)
    }
    return by_label.values()


def planted_rows(table, tag):
    """Rows that compute, with a marker of its own in each column of text."""
    row = {key: f"{MARK}-{key}-{table.key}{tag}" for key in text_keys(table)}
    row |= {key: value for key, value in (("allocation", GROUP), ("mode", TRUCK), ("vehicle", TRUCK)) if key in row}
    match table.role:
        case Role.ACTIVITIES | Role.PARTS:
            by_piece = table.by_key["amount"].unit == "件"
            row |= numbers("amount", "distance", "scrap") | OWN_FACTOR
            row |= {"unit": "件", "factor_unit": "kgCO2e/件", **numbers("piece_mass")} if by_piece else {"unit": "kg"}
            if "row_mass" in table.signature:
                row |= numbers("row_mass") | {"amount": None, "unit": None, "piece_mass": None, **OWN_FACTOR}
            shared = row | {"name": f"{row['name']}-shared", "recovery": 0.5}
            return [shared, shared | {"name": row["name"], "allocation": None}]
        case Role.FREIGHT:
            row |= {"stage": "分销", "factor_name": TRUCK, "route_share": 100}
            by_energy = {"leg": f"{MARK}-leg", "factor_name": f"{MARK}-grid", "unit": "kWh"} | numbers("amount")
            return [row | {"allocation": None} | numbers("distance", "freight_mass", "shipped"), row | by_energy]
        case Role.OUTPUTS:
            return [row | {"amount": 1, "unit": "件"}]
        case Role.FEED_GASES:
            rates = dict.fromkeys(("heel", "utilisation", "collection", "removal"), 0.5)
            return [row | {"name": "NF3", "unit": "kg", "factor_name": None} | numbers("amount") | rates]
        case Role.USE:
            yearly = row | {"name": "年耗电量", "unit": "kWh"} | {"value": 80}
            return [yearly, row | {"name": "使用年限", "value": 5, "unit": "年"}]
        case Role.MARKETS:
            return [row | {"name": "北欧", "factor_name": f"{MARK}-grid", "sales_share": 100}]
        case Role.FACTORS:
            units = {TRUCK: "kgCO2e/tkm", f"{MARK}-grid": "kgCO2e/kWh"}
            return [row | OWN_FACTOR | {"name": name, "factor_unit": unit} for name, unit in units.items()]
        case Role.ALLOCATION:
            row |= {"group": GROUP} | numbers("output", "parameter")
            return [row | {"ours": "是"}, row | {"name": f"{MARK}-rival", "parameter": 2, "ours": "否"}]
        case Role.QUALITY:
            return [row | {"TeR": 2}]
        case Role.OMITTED:
            return [row | numbers("estimate", "row_mass")]
        case Role.CLIENTS:
            return [row | {"client": f"{MARK}-client-{name}"} for name in "ab"]
        case Role.CONFIRMATIONS | Role.TRANSLATIONS:
            return [row]
        case Role.SCENARIOS:
            return [
                row | {"unit": None} | {"value": 80},
                row | {"scenario": f"{MARK}-life", "name": "使用年限", "column": None, "unit": None, "value": 8},
            ]
    raise AssertionError(f"nothing is planted in {table.key}")


def planted_table(table, tag, stage):
    if table.role is Role.FORM:
        fields = [[field.label.zh, f"{MARK}-{field.key}{tag}"] for field in table.fields if is_text(field)]
        return [*fields, ["所属阶段", stage.label.zh]]
    rows = planted_rows(table, tag)
    columns = [column for key, column in table.by_key.items() if any(row.get(key) is not None for row in rows)]
    header = [column.heading.zh for column in columns]
    return [[table.title.zh], header, *([row.get(column.key) for column in columns] for row in rows), []]


@cache
def planted(key, openness=None):
    standard = STANDARDS[key]
    info = {
        field.label.zh: f"{MARK}-note-{field.key}"
        for field in INFO.fields
        if is_text(field) and field.key not in PUBLIC
    }
    info |= {"依据标准": standard.citation.zh, "产品名称": "路由器", "统计周期": "2024年", "对客户披露": openness}
    info |= {"统计期产量": NUMBERS["output"], "产品净重": 20, "产品毛重": 21}
    info |= {
        "生产者名称": "甲公司",
        "产品型号": "R1",
        "报告日期": "2025-03-01",
        "企业标识": "example.com",
        "化石碳含量": 1,
    }
    content = {"基本信息": [[label, value] for label, value in info.items()]}
    for at, layout in enumerate(standard.sheets):
        if layout.tables[0] is not INFO:
            name = f"{MARK}-sheet-{at}" if layout.stage and layout.tables[0].role is Role.FORM else layout.name.zh
            # Nothing here draws on a form of the raw materials stage, which would be an error.
            stage = Stage.END_OF_LIFE if layout.stage is Stage.END_OF_LIFE else Stage.MANUFACTURING
            content[name] = [row for table in layout.tables for row in planted_table(table, f"-{at}", stage)]
    return assessment_of(content, f"{MARK}-folder/{MARK}-file.xlsx")


def client_bytes(assessment, lang):
    shown = disclose(assessment)
    book, text = client_workbook(shown, lang, None), client_report(shown, lang, None)
    files = {mail_words.WORKBOOK: book, mail_words.REPORT: text, mail_words.PACT: pact_file(shown, lang)}
    card = card_of(shown, lang)
    attached = [Attachment(kind, card.title, content) for kind, content in files.items()]
    mail = client_mail(Client("", "a@example.com", lang), [card], attached)
    return "\n".join(map(unpacked, (*files.values(), package_workbook([card, card], lang), mail)))


def kind(table):
    """T/CNLIC's table B.1 and the general table of raw materials are read alike."""
    return "raw_materials" if table.key == "oven_materials" else table.key


def marked_columns(text):
    return set(re.findall(rf"{MARK}-([a-z_]+)", text, re.IGNORECASE))


def numbers_in(text):
    """By their digits, wherever the point or the commas stand."""
    digits = text.replace(".", "").replace(",", "")
    return {key for key, value in NUMBERS.items() if str(value).replace(".", "").lstrip("0") in digits}


@pytest.mark.parametrize("key", STANDARDS)
def test_every_column_of_text_is_planted_and_read(key):
    study = planted(key).study
    rows = [*study.all_rows(), *(form.head for form in study.forms)]
    read = {(kind(row.table), name) for row in rows for name, value in row.values.items() if MARK in str(value)}
    tables = [
        table for layout in STANDARDS[key].sheets for table in layout.tables if table.role not in (Role.INFO, Role.USE)
    ]
    declared = {(kind(table), name) for table in tables for name in text_keys(table) if name not in USED_UP}
    assert declared - read - KNOWN_WORDS - {("feed_gases", "factor_name")} == set()


@pytest.mark.parametrize("lang", LANGS)
@pytest.mark.parametrize("key", STANDARDS)
def test_no_byte_that_a_client_gets_holds_a_secret(key, lang):
    text = client_bytes(planted(key), lang)
    assert MARK.lower() not in text.lower()
    assert numbers_in(text) == set()
    # The method names the gases that any study covers, which says nothing of this factory.
    assert "NF3" not in text.replace("SF6 and NF3", "")
    assert planted(key).book.sha256 not in text


@pytest.mark.parametrize("key", STANDARDS)
def test_the_search_finds_the_secrets_in_a_mail_with_the_full_report(key):
    assessment = planted(key)
    attached = [Attachment(mail_words.REPORT, "", report(assessment, "zh", None))]
    text = unpacked(client_mail(Client("", "", "zh"), [card_of(disclose(assessment), "zh")], attached))
    assert marked_columns(text) >= {"name", "supplier", "source", "note", "group", "file"}
    assert numbers_in(text) >= {"factor_value", "output", "parameter"}


@pytest.mark.parametrize("key", STANDARDS)
@pytest.mark.parametrize(
    ("openness", "columns"),
    [("加说明文字", {"note"}), ("加说明和名称", {"note", "name"}), ("加说明、名称和用量", {"note", "name"})],
)
def test_disclosing_more_shows_that_and_nothing_else(key, openness, columns):
    text = client_bytes(planted(key, openness), "zh")
    assert marked_columns(text) == columns
    assert numbers_in(text) <= {"amount"} if "用量" in openness else numbers_in(text) == set()


def test_a_choice_that_is_not_understood_discloses_nothing():
    assert MARK not in client_bytes(planted("gbt46041", "全部"), "zh")


def test_a_whole_run_passes_on_nothing_of_a_suppliers_workbook(tmp_path):
    folder, maker, code = tmp_path / f"{MARK}-folder", f"{MARK}-maker", f"{MARK}-code"
    power = "名称|数量|单位|因子值|因子单位\n电力|1|kWh|0.5|kgCO2e/kWh"
    save(
        folder / f"{MARK}-answer.xlsx",
        sheets(info={"物料编码": code, "生产者名称": maker, "产品名称": f"{MARK}-part"}, 制造=power),
    )
    bought = f"名称|数量|单位|物料编码|供应商|供货比例(%)\n{MARK}-part|3|件|{code}|{maker}|70\n||||{MARK}-silent|30"
    info = {"客户邮箱": "a@example.com", "生产者名称": "甲公司", "产品净重": 3, "报告日期": "2025-03-01"}
    info |= {"企业标识": "example.com", "化石碳含量": 0.1}
    save(folder / f"{MARK}-product.xlsx", sheets(原材料获取=bought, 制造=power, info=info))
    options = Options(tmp_path / f"{MARK}-out", jobs=1, client=True, report=True, mail=True, pact=True, olca=True)
    outputs = run_batch([folder], options).outcomes[1].outputs
    texts = {kind: unpacked(path.read_bytes()) for kind, path in outputs.items()}
    assert {kind for kind, text in texts.items() if MARK not in text} == {"client", "client_report", "pact", "mail"}
    assert "5.00 kgCO2e" in texts["mail"]
