"""The client's PACT file. Expected figures are worked out here; PACT's rules are restated in `keeps_pacts_rules`."""

import json
import re
import uuid
from dataclasses import replace
from datetime import datetime

import openpyxl
import pytest
from typer.testing import CliRunner

import cfp_xl
from cfp_xl.cli import app
from cfp_xl.model.findings import Findings
from cfp_xl.model.text import LANGS
from cfp_xl.reading.pact import read_pact
from cfp_xl.review.disclosure import disclose
from cfp_xl.samples import sample_files
from cfp_xl.writing.pact import pact_file
from cfp_xl.writing.pact.gaps import report_gaps
from tests.building import GRID, codes, entries, save, sheets
from tests.disclosing import THREE_STAGES, assessed, parsed_mail

INFO = {
    "生产者名称": "甲公司",
    "产品净重": 0.4,
    "报告日期": "2025-03-01",
    "企业标识": "example.com",
    "生产国家": "中国",
    "化石碳含量(kgC)": 0.25,
}
COMPLETE = {
    "原材料获取": "名称|数量|单位|因子值|因子单位|运输方式\n外壳|0.4|kg|2|kgCO2e/kg|自产",
    "制造": "名称|数量|单位|因子值|因子单位\n电力|0.4|kWh|0.5|kgCO2e/kWh",
}
POWER = "名称|数量|单位\n电力|1|kWh"
UNITS = {"piece", "kilogram", "liter", "cubic meter", "square meter", "kilowatt hour", "megajoule", "ton kilometer"}
NOT_NEGATIVE = ("pcfExcludingBiogenicUptake", "fossilGhgEmissions", "fossilCarbonContent", "productMassPerDeclaredUnit")
PERCENTS = ("exemptedEmissionsPercent", "primaryDataShare")


def leaves(value):
    if isinstance(value, dict | list):
        assert value
        for inner in value.values() if isinstance(value, dict) else value:
            yield from leaves(inner)
    else:
        yield value


def keeps_pacts_rules(content):
    [footprint] = json.loads(content.decode("utf-8"))["data"]
    pcf = footprint["pcf"]
    assert all(isinstance(leaf, str | bool) for leaf in leaves(footprint))  # no JSON number, and no null
    assert uuid.UUID(footprint["id"])
    assert (footprint["specVersion"], footprint["status"]) == ("3.0.3", "Active")
    assert all((footprint["companyName"], footprint["productNameCompany"], "productDescription" in footprint))
    for ids in (footprint["companyIds"], footprint["productIds"]):
        assert len(set(ids)) == len(ids)
        assert all(re.fullmatch(r"urn:[a-z0-9-]+:[!-~]+", urn) for urn in ids)
    for field in (*NOT_NEGATIVE, *PERCENTS, "declaredUnitAmount"):
        assert re.fullmatch(r"\d+(\.\d+)?", pcf[field]), field
    assert re.fullmatch(r"-?\d+(\.\d+)?", pcf["pcfIncludingBiogenicUptake"])
    assert pcf["declaredUnitOfMeasurement"] in UNITS
    assert float(pcf["declaredUnitAmount"]) > 0
    assert all(float(pcf[field]) <= 100 for field in PERCENTS)
    assert all(re.fullmatch(r"AR\d", report) for report in pcf["ipccCharacterizationFactors"])
    assert pcf["packagingEmissionsIncluded"] or "packagingGhgEmissions" not in pcf
    times = [pcf["referencePeriodStart"], pcf["referencePeriodEnd"]]
    times += [footprint[key] for key in ("validityPeriodStart", "validityPeriodEnd") if key in footprint]
    moments = [datetime.strptime(time, "%Y-%m-%dT%H:%M:%S%z") for time in (*times, footprint["created"])][:-1]
    assert moments == sorted(moments)
    assert not {"verification", "dqi"} & set(pcf)
    assert not any("PACT" in name for name in pcf["crossSectoralStandards"])
    return footprint


def attempt(info=None, lang="zh", **tables):
    assessment, findings = assessed(info=INFO | (info or {}), **tables), Findings()
    shown = disclose(assessment)
    has_gaps = report_gaps(shown, assessment.study.info, findings)
    return None if has_gaps else keeps_pacts_rules(pact_file(shown, lang)), list(findings)


def written(info=None, lang="zh", **tables):
    footprint, findings = attempt(info, lang, **tables)
    assert footprint, [finding.message.en for finding in findings]
    return footprint


@pytest.mark.parametrize("lang", LANGS)
def test_the_file_stops_at_the_gate(lang):
    footprint = written({"系统边界": "原材料获取、制造、使用", "核查机构": "乙认证"}, lang, **THREE_STAGES)
    pcf = footprint["pcf"]
    for field in ("pcfExcludingBiogenicUptake", "pcfIncludingBiogenicUptake", "fossilGhgEmissions"):
        assert float(pcf[field]) == pytest.approx(2 * 3.004 + 4 + 2 * GRID, rel=1e-14)
    assert (pcf["referencePeriodStart"], pcf["referencePeriodEnd"]) == ("2024-01-01T00:00:00Z", "2025-01-01T00:00:00Z")
    assert (
        pcf["geographyCountry"],
        pcf["fossilCarbonContent"],
    ) == ("CN", "0.25")
    assert (pcf["crossSectoralStandards"], pcf["ipccCharacterizationFactors"]) == (["GB/T 46041-2025"], ["AR6"])
    assert (footprint["created"], pcf["packagingEmissionsIncluded"]) == ("2025-03-01T00:00:00Z", False)
    assert "乙认证" in footprint["comment"]


@pytest.mark.parametrize(
    ("declared", "expected"),
    [
        ("1000 件", ("piece", "1000", "400")),
        ("500 g", ("kilogram", "0.5", "0.5")),
        ("2 m²", ("square meter", "2", "0.4")),
    ],
)
def test_amount_and_mass_are_for_the_whole_declared_unit(declared, expected):
    pcf = written({"声明单位": declared})["pcf"]
    assert (pcf["declaredUnitOfMeasurement"], pcf["declaredUnitAmount"], pcf["productMassPerDeclaredUnit"]) == expected
    assert pcf["pcfExcludingBiogenicUptake"] == "1"


def test_a_tiny_figure_has_no_exponent():
    pcf = written(原材料获取="名称|数量|单位|因子值|因子单位\n电阻|1.2|mg|10|kgCO2e/kg")["pcf"]
    assert pcf["pcfExcludingBiogenicUptake"] == "0.000012"


@pytest.mark.parametrize(
    ("dated", "validity"),
    [
        ("2025-03-01", ("2025-03-01", "2027-03-01")),
        ("2026-06-01", ("2026-06-01", "2028-01-01")),
        ("2024-12-01", ("2025-01-01", "2026-12-01")),
        ("2028-06-01", ("", "")),
    ],
)
def test_validity_lies_within_three_years_after_the_period(dated, validity):
    footprint = written({"报告日期": dated})
    assert tuple(footprint.get(key, "")[:10] for key in ("validityPeriodStart", "validityPeriodEnd")) == validity


def test_uptake_is_only_that_of_the_product_and_only_where_it_is_known():
    unsplit = written({"生物碳含量": 0.5})["pcf"]
    assert "biogenicCO2Uptake" not in unsplit
    pcf = written({"生物碳含量": 0.5, "包装生物碳含量": 0.2})["pcf"]
    assert (pcf["biogenicCarbonContent"], pcf["packagingBiogenicCarbonContent"]) == ("0.3", "0.2")
    assert (pcf["biogenicCO2Uptake"], pcf["pcfExcludingBiogenicUptake"]) == ("-1.1", "1")
    assert float(pcf["pcfIncludingBiogenicUptake"]) == pytest.approx(1 - 1.1)


def test_packaging_keeps_only_the_digits_that_the_client_sees_anyway():
    pcf = written(原材料获取="名称|类别|数量|单位|因子值|因子单位\n纸箱|包装|0.731973|kg|2|kgCO2e/kg")["pcf"]
    assert (pcf["packagingEmissionsIncluded"], pcf["packagingGhgEmissions"]) == (True, "1.464")


@pytest.mark.parametrize(
    ("typed", "urns"),
    [
        ("https://www.Example.com/", ["urn:pact:example.com:supplier-id:example.com"]),
        ("example.com　4711", ["urn:pact:example.com:supplier-id:4711"]),
        ("91440300ma5example", ["urn:pathfinder:company:customcode:vendor-assigned:91440300MA5EXAMPLE"]),
        ("URN:duns:1；urn:company:甲 A%20", ["urn:duns:1", "urn:company:%E7%94%B2%20A%20"]),
    ],
)
def test_a_company_is_identified_by_what_staff_know(typed, urns):
    assert written({"企业标识": typed})["companyIds"] == urns


def test_the_product_is_identified_by_its_model_and_the_clients_code():
    buyers = "urn:pathfinder:product:customcode:buyer-assigned:00731"
    assert written({"产品型号": "R:1 型", "物料编码": "00731"})["productIds"] == [
        "urn:pact:example.com:supplier-id:R%3A1%20%E5%9E%8B",
        buyers,
    ]
    assert written({"产品标识": "urn:gtin:1", "物料编码": "00731"})["productIds"] == ["urn:gtin:1", buyers]
    assert written({"产品标识": "urn:shop:00731", "物料编码": "00731"})["productIds"] == ["urn:shop:00731"]


@pytest.mark.parametrize(
    ("info", "named"),
    [
        *(({label: None}, label[:4]) for label in INFO if label != "生产国家"),
        ({"产品型号": None}, "产品标识"),
        ({"企业标识": "甲公司"}, "“甲公司”"),
        ({"企业标识": "4711"}, "“4711”"),
        ({"产品标识": "urn:gtin"}, "urn:gtin"),
        ({"声明单位": "1 m"}, "声明单位"),
        ({"系统边界": "原材料获取"}, "系统边界"),
        ({"化石碳含量(kgC)": 250}, "产品的质量"),
        ({"生物碳含量": 0.1, "包装生物碳含量": 0.2}, "包装生物碳含量"),
    ],
)
def test_what_only_the_user_can_give_is_asked_for_and_never_made_up(info, named):
    footprint, [finding] = attempt(info, **({"制造": None} if "系统边界" in info else {}))
    assert (footprint, finding.code) == (None, "pact-not-written")
    assert named in finding.message.zh


def test_a_product_with_no_carbon_says_0():
    assert written({"化石碳含量(kgC)": 0})["pcf"]["fossilCarbonContent"] == "0"


def test_a_cut_off_item_needs_its_estimate():
    footprint, [finding] = attempt(取舍="名称|估算排放|类别\n标签||包装")
    assert (footprint, "估算排放" in finding.message.zh) == (None, True)
    assert written(取舍="名称|估算排放\n标签|0.01", **COMPLETE)["pcf"]["exemptedEmissionsPercent"] == "0.99"


@pytest.mark.parametrize(("typed", "code"), [("广东省", "CN"), ("Vietnam", "VN"), ("UK", "GB"), ("kh", "KH")])
def test_a_country_is_known_by_name_or_code(typed, code):
    assert written({"生产国家": typed})["pcf"]["geographyCountry"] == code


@pytest.mark.parametrize("typed", [None, "欧盟", "火星"])
def test_no_country_is_a_warning(typed):
    footprint, [finding] = attempt({"生产国家": typed})
    assert (finding.code, "geographyCountry" in footprint["pcf"]) == ("pact-no-country", False)


def test_other_standards_are_named_but_never_pacts_method():
    footprint, [finding] = attempt({"跨行业标准": "ISO 14067:2018、PACT-3.0；GB/T 24067-2024"})
    assert footprint["pcf"]["crossSectoralStandards"] == ["ISO14067", "GB/T 24067-2024"]
    assert footprint["pcf"]["productOrSectorSpecificRules"][0]["ruleNames"] == ["GB/T 46041-2025"]
    assert finding.code == "pact-method-not-claimed"


def test_any_change_gives_a_new_id():
    assert written()["id"] == written()["id"] != written({"化石碳含量(kgC)": 0.26})["id"]


def run(folder, **options):
    return cfp_xl.run(folder / "in", folder / "out", jobs=1, lang="en", **options)["workbooks"][0]


def test_packaging_is_known_by_its_name():
    pcf = written(原材料获取="名称|数量|单位|因子值|因子单位\n外壳|0.4|kg|1|kgCO2e/kg\n瓦楞纸箱|0.1|kg|2|kgCO2e/kg")[
        "pcf"
    ]
    assert (pcf["packagingEmissionsIncluded"], pcf["packagingGhgEmissions"]) == (True, "0.2")


def test_transport_that_nobody_entered_is_named_and_is_not_0():
    pcf = written(制造=POWER)["pcf"]
    assert (float(pcf["exemptedEmissionsPercent"]) > 0, "到厂运输" in pcf["exemptedEmissionsDescription"]) == (
        True,
        True,
    )


def test_the_mail_attaches_the_file_and_never_the_model(tmp_path):
    save(tmp_path / "in/a.xlsx", sheets(info=INFO | {"产品净重": 1}, 制造=POWER))
    run(tmp_path, pact=True, olca=True, mail=True)
    workbook, attached = parsed_mail((tmp_path / "out/a.mail.eml").read_bytes()).iter_attachments()
    assert (workbook.get_filename()[-5:], attached.get_content_type()) == (".xlsx", "application/json")
    assert attached.get_payload(decode=True) == (tmp_path / "out/a.pact.json").read_bytes()


def test_the_file_is_ours_until_someone_changes_it(tmp_path):
    path = tmp_path / "out/a.pact.json"
    save(tmp_path / "in/a.xlsx", sheets(info=INFO))
    assert set(run(tmp_path, pact=True)["outputs"]) == {"result", "pact"}
    first = path.read_bytes()
    assert ("edited-output-kept" in codes(run(tmp_path, pact=True)), path.read_bytes()) == (False, first)
    path.write_bytes(edited := first.replace(b'"0.25"', b'"0.26"'))
    assert "edited-output-kept" in codes(run(tmp_path, pact=True))
    assert path.with_name("a.pact.edited.json").read_bytes() == edited
    save(tmp_path / "in/a.xlsx", sheets(info=INFO | {"企业标识": None}))
    entry = run(tmp_path, pact=True)
    assert (entry["status"], set(entry["outputs"]), "pact-not-written" in codes(entry)) == ("ok", {"result"}, True)
    assert (path.exists(), path.with_name("a.pact.json.outdated").read_bytes()) == (False, first)


def test_each_samples_file_keeps_the_rules_and_reads_back_as_its_gate_figures(tmp_path):
    for name, content in sample_files().items():
        (tmp_path / "in" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "in" / name).write_bytes(content)
    samples = entries(cfp_xl.run(tmp_path / "in", tmp_path / "out", jobs=1, pact=True))
    paths = {name: tmp_path / entry["outputs"]["pact"] for name, entry in samples.items() if "pact" in entry["outputs"]}
    assert set(paths) >= {"cesa1360-printer", "cnlic0178-oven", "gbt46041-air-purifier", "shenzhen-pc-laptop"}
    assert set(paths) >= {"vacuum-cleaner", "motor", "pp-compound"}
    assert "pact-not-written" in codes(samples["db11-1860-desktop"])
    for name, path in paths.items():
        keeps_pacts_rules(path.read_bytes())
        answer, stages = read_pact(path, name), samples[name]["stages"]
        assert answer.findings == []
        assert answer.offers[0].gate == pytest.approx(stages["raw_materials"] + stages["manufacturing"], rel=1e-13)


def test_what_is_cut_off_after_the_gate_does_not_count():
    rows = "名称|估算排放|所属阶段\n标签|0.25|原材料获取\n清洁剂||使用"
    pcf = written({"系统边界": "原材料获取、制造、使用"}, 使用=THREE_STAGES["使用"], 取舍=rows, **COMPLETE)["pcf"]
    assert pcf["exemptedEmissionsPercent"] == "20"


def test_the_estimated_share_is_of_the_gate_figure_and_not_of_the_whole_life():
    # A board of 0.01 m² is estimated at 73.59 kgCO2e/m², and the power makes as much again.
    footprint = written(
        {"因子库版本": "2026B", "系统边界": "原材料获取、制造、使用"},
        "en",
        原材料获取="名称|规格型号|数量|单位\nPCB|双面|0.01|m2",
        制造="名称|数量|单位|因子值|因子单位\n电力|1|kWh|0.7359|kgCO2e/kWh",
        使用=THREE_STAGES["使用"],
    )
    assert re.findall(r"([\d.]+%) of the footprint is estimated", footprint["comment"]) == ["50.0%"]


def test_biogenic_emissions_are_in_the_total_and_out_of_the_fossil_part():
    factors = "名称|数值|单位|温室气体|碳来源\n纸浆|0.25|kg/kg|CO2|生物\n塑料|3|kgCO2e/kg||"
    pcf = written(原材料获取="名称|数量|单位\n纸浆|2|kg\n塑料|1|kg", 排放因子=factors)["pcf"]
    assert (pcf["pcfExcludingBiogenicUptake"], pcf["fossilGhgEmissions"]) == ("3.5", "3")


def test_a_workspace_has_the_switch_and_the_notice(tmp_path):
    assert CliRunner().invoke(app, ["init", str(tmp_path)]).exit_code == 0
    save(tmp_path / "输入/a.xlsx", sheets(info=INFO | {"产品净重": 1}, 制造=POWER))
    settings = openpyxl.load_workbook(tmp_path / "设置.xlsx")
    shown = [cell for row in settings["许可声明"].values for cell in row]
    printed = CliRunner().invoke(app, ["--notice"]).output.splitlines()
    disclaimer = [line for line in printed if re.match(r"5\.\d ", line)]
    assert (len(disclaimer), set(disclaimer) <= set(shown)) == (3, True)
    for label, value, _ in settings.active.iter_rows(max_col=3):
        if label.value in ("PACT 文件", "openLCA 模型"):
            assert value.value == "否"
            value.value = "是"
    settings.save(tmp_path / "设置.xlsx")
    assert CliRunner().invoke(app, ["workspace", str(tmp_path), "--no-open"]).exit_code == 0
    assert {"a.pact.json", "a.openLCA模型.zip"} <= {path.name for path in (tmp_path / "输出").iterdir()}


def test_a_buyer_rolls_up_the_file_with_its_biogenic_part_primary_share_and_gwps(tmp_path):
    factors = "名称|数值|单位|温室气体|碳来源\n纸浆|0.25|kg/kg|CO2|生物"
    direct = "名称|类别|数量|单位|数据类型\nCO2|直接排放|1.5|kg|现场"
    part = written({"物料编码": "M-1"}, 原材料获取="名称|数量|单位\n纸浆|2|kg", 制造=direct, 排放因子=factors)
    part["pcf"]["ipccCharacterizationFactors"] = ["AR5"]
    bought = "名称|数量|单位|物料编码|供应商\n电机|2|件|M-1|甲公司"
    save(tmp_path / "in/a.xlsx", sheets(info=INFO | {"生产者名称": "乙公司"}, 原材料获取=bought))
    (tmp_path / "in/motor.pact.json").write_text(json.dumps({"data": [part]}))
    entry = run(tmp_path, pact=True)
    assert entry["gate"] == pytest.approx({"total": 4, "fossil": 3, "biogenic": 1, "primary_share": 0.75})
    pcf = keeps_pacts_rules((tmp_path / "out/a.pact.json").read_bytes())["pcf"]
    assert (pcf["primaryDataShare"], pcf["ipccCharacterizationFactors"]) == ("75", ["AR5", "AR6"])


@pytest.mark.parametrize(
    ("change", "fossil", "land_use", "packaging"),
    [({"land_use": 3.0, "packaging": 0.0}, "5", "3", None), ({"land_use": 9.0, "packaging": 2.0}, "0", "8", "2")],
)
def test_land_use_is_taken_out_of_the_fossil_part_and_never_exceeds_it(change, fossil, land_use, packaging):
    shown = disclose(assessed(info=INFO))
    shown = replace(shown, gate=replace(shown.gate, total=10.0, biogenic=2.0, **change), valid_until=None)
    footprint = keeps_pacts_rules(pact_file(shown, "zh"))
    keys = ("fossilGhgEmissions", "landUseChangeGhgEmissions", "packagingGhgEmissions")
    assert [footprint["pcf"].get(key) for key in keys] == [fossil, land_use, packaging]
    assert "validityPeriodStart" not in footprint


@pytest.mark.parametrize(("total", "biogenic", "is_refused"), [(-1.0, -2.0, True), (1.0, 2.0, True), (0.0, 0.0, False)])
def test_emissions_below_nought_get_no_file(total, biogenic, is_refused):
    assessment = assessed(info=INFO)
    shown = disclose(assessment)
    shown = replace(shown, gate=replace(shown.gate, total=total, biogenic=biogenic))
    assert report_gaps(shown, assessment.study.info, Findings()) is is_refused


def test_a_model_stands_in_for_the_name_and_a_plain_id_becomes_a_urn():
    footprint = written({"产品名称": None, "产品标识": "A 1"})
    assert (footprint["productNameCompany"], footprint["productIds"]) == (
        "R-1",
        ["urn:pact:example.com:supplier-id:A%201"],
    )
