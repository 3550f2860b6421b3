"""What each file of a batch is, which others it needs, and what it offers."""

import zipfile
from dataclasses import replace
from pathlib import Path

import pytest

from cfp_xl.batch.inputs.discovery import Found, discover, seems_open, workbooks_beside
from cfp_xl.batch.inputs.factories import plan_models, sharing_a_bill, with_lists
from cfp_xl.batch.inputs.named_files import find_named
from cfp_xl.batch.inputs.offers import announced_offer, offer_of
from cfp_xl.batch.inputs.shared_files import each_once, left_over, of_list
from cfp_xl.batch.inputs.stray_bills import settle_bills
from cfp_xl.batch.jobs import Job, Options, PartsFile, Waiting, Works
from cfp_xl.batch.steps.workers import Pool
from cfp_xl.locale.findings.reading import NOT_A_FOOTPRINT_WORKBOOK
from cfp_xl.model.findings import Findings, Severity
from cfp_xl.model.results.outcome import Listing, ListKind, Outcome
from cfp_xl.model.workbook.cells import Place
from cfp_xl.writing.workbook import Workbook
from tests.building import compute, rows, save
from tests.disclosing import THREE_STAGES, assessed
from tests.outcomes import finding

HERE = Place("产品清单", 1, 3)


def touch(folder, *names):
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(b"")


def test_a_spreadsheet_is_told_by_its_ending_or_its_content(tmp_path):
    touch(tmp_path, "a.xlsx", "~$a.xlsx", "a.bak", "notes.txt", "sub/b.ET", "Thumbs.db")
    for name, part in {"mailed.bin": "xl/workbook.xml", "letter.docx": "word/document.xml"}.items():
        with zipfile.ZipFile(tmp_path / name, "w") as archive:
            archive.writestr(part, "")
    for name in ("old", "old.doc"):
        (tmp_path / name).write_bytes(b"\xd0\xcf\x11\xe0")
    with zipfile.ZipFile(tmp_path / "open.bin", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
    (tmp_path / "cut.zip").write_bytes(b"PK")
    found = discover([tmp_path, tmp_path / "~$a.xlsx"], Options())
    assert [job.name for job in found.jobs] == ["a.xlsx", "mailed.bin", "old", "open.bin", "sub/b.ET"]
    assert [path.name for path in found.others] == ["cut.zip", "letter.docx", "notes.txt", "old.doc"]
    touch(tmp_path, "a.结果.xlsx")
    assert workbooks_beside(tmp_path / "a.xlsx") == [tmp_path / "a.xlsx"]


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("“A.xlsx”", "A.xlsx"),
        ("a", "A.xlsx"),
        ("sub\\c.CSV", "sub/c.csv"),
        ("B", "bill-ambiguous"),
        ("D", "bill-missing"),
        ("factory", "bill-missing"),
        ("none/A.xlsx", "bill-missing"),
        ("../A.xlsx", "bill-outside-inputs"),
        ("Z:A.xlsx", "bill-outside-inputs"),
    ],
)
def test_a_bill_is_found_as_people_type_its_name(tmp_path, text, found):
    touch(tmp_path, "A.xlsx", "B.xlsx", "B.csv", "D.pdf", "sub/c.csv", "factory.xlsx")
    named = find_named(text, HERE, tmp_path / "factory.xlsx", [])
    assert named.samefile(tmp_path / found) if isinstance(named, Path) else named.code == found


def job(name, folder=Path("in")):
    return Job(folder / name, name, Path(name).stem)


def parts(producer, name="parts.xlsx", suppliers=(), folder=Path("in")):
    listing = Listing(folder / name, name, ListKind.PARTS, [], producer, 1)
    return PartsFile(job(name, folder), listing, "stored", frozenset(suppliers))


@pytest.mark.parametrize(
    ("ours", "theirs", "named_a_supplier", "has_copies", "problem"),
    [
        ("甲厂", "甲厂", True, False, None),
        ("甲厂", "乙厂", False, False, "bill-of-other-producer"),
        ("甲厂", "", False, False, None),
        ("", "乙厂", False, False, None),
        ("甲厂", "", True, False, "bill-of-other-producer"),
        ("甲厂", "甲厂", False, True, "bill-of-other-kind"),
    ],
)
def test_whose_workbook_may_be_a_models(tmp_path, ours, theirs, named_a_supplier, has_copies, problem):
    touch(tmp_path, "A.xlsx")
    works = Works(parts(ours, "factory.xlsx", folder=tmp_path), "stored", [(0, "A", "A.xlsx", HERE)], (), False)
    read = {(tmp_path / "A.xlsx").resolve(): Waiting(job("A.xlsx", tmp_path), "stored", theirs, has_copies=has_copies)}
    read[Path("buyer")] = parts("丙厂", suppliers=[ours] * named_a_supplier)
    plan = plan_models([works], read, Found())
    assert (getattr(plan.models[0].model.bill, "code", None), bool(plan.named)) == (problem, not problem)


def test_two_companies_that_name_one_bill_are_both_suspect(tmp_path):
    touch(tmp_path, "sub/A.csv")
    listed = [(0, "A", "sub/A.csv", HERE)]
    factories = [Works(parts(name, f"{name}.xlsx", folder=tmp_path), "", listed, (), False) for name in ("甲", "乙")]
    models = plan_models(factories, {}, Found()).models
    assert [(bool(one.job.suspicion), one.model.bill_name) for one in models] == [(True, "sub/A.csv")] * 2


@pytest.mark.parametrize(
    ("listed", "product", "is_served"),
    [
        (parts("甲厂"), {}, True),
        (parts("乙厂"), {}, False),
        (parts(""), {}, True),
        (parts("", suppliers=["甲厂"]), {}, False),
        (parts("甲厂", "sub/parts.xlsx"), {}, False),
        (parts("甲厂"), {"has_copies": True}, False),
        (parts("甲厂"), {"is_an_answer": True}, False),
        (parts(""), {"job": replace(job("a.xlsx"), suspicion="a supplier's")}, False),
        (parts("")._replace(answers_of={"乙厂"}), {}, False),
        (parts(""), {"is_an_answer": True}, False),
        (parts(""), {"producer": "乙厂", "offer": "for its buyer"}, False),
        (parts(""), {"offer": "for its buyer"}, True),
        (parts("")._replace(answers_of={"甲厂"}), {"has_copies": True}, True),
        (parts("")._replace(answers_of={"甲厂"}), {"is_an_answer": True}, False),
    ],
)
def test_which_products_a_parts_list_serves(listed, product, is_served):
    ours = Waiting(job("a.xlsx"), "stored", "甲厂")
    assert bool(next(with_lists([replace(ours, **product), ours], [listed])).lists) == is_served


@pytest.mark.parametrize(("declared", "mass"), [("10件", 20), ("1 kg", None)])
def test_an_offer_weighs_its_declared_pieces(declared, mass):
    study = compute(info={"物料编码": "P1", "产品净重": "2 kg", "声明单位": declared}).study
    assert announced_offer("a.xlsx", study).mass == mass


@pytest.mark.parametrize(("template", "is_offered"), [("supplier", True), (None, False)])
def test_only_a_suppliers_form_is_offered_without_its_factors(template, is_offered):
    computed = compute(
        info={"物料编码": "P1", "产品净重": "1 kg"}, 原材料获取="名称|数量|单位|排放因子\n某料|1|kg|某料X9"
    )
    computed.study.info.values |= {"template": template} if template else {}
    offer = offer_of("a.xlsx", computed.study, None, computed.inventory, computed.findings)
    assert (offer.obstacle is None) == is_offered


def strays(folder, outcomes=(), *, in_workspace=True):
    outcomes, others = list(outcomes), sorted(path for path in folder.iterdir() if path.suffix != ".xlsx")
    with Pool(1, isolated=False) as pool:
        settle_bills(outcomes, others, Options(inputs=folder if in_workspace else None), {}, pool)
    return {each.name: [found.code for found in each.findings] for each in outcomes}, [path.name for path in others]


def test_a_text_file_is_taken_for_a_bill_only_in_a_workspace(tmp_path):
    (tmp_path / "kit.csv").write_text("名称,数量\n螺钉M3,4\n", "utf-8")
    (tmp_path / "notes.txt").write_text("下周交货\n", "utf-8")
    both, named = ["kit.csv", "notes.txt"], {"kit.csv": tmp_path / "kit.csv"}
    assert strays(tmp_path, in_workspace=False) == ({}, both)
    assert strays(tmp_path, [Outcome(tmp_path / "f.xlsx", "f", [], model="A", files=named)]) == ({"f": []}, both)
    beside_factory = strays(tmp_path, [Outcome(tmp_path / "f.xlsx", "f", [], model="A")])
    assert beside_factory == ({"f": [], "kit.csv": ["bill-not-listed"]}, ["notes.txt"])
    assert strays(tmp_path) == ({"kit.csv": ["bill-started"]}, ["notes.txt"])
    assert strays(tmp_path) == ({}, ["notes.txt"])
    (tmp_path / "kit.csv").write_text("名称,数量\n螺钉M3,5\n", "utf-8")
    assert strays(tmp_path)[0] == {"kit.csv": ["bill-started"]}  # Nobody had filled in the first.
    assert [path.name for path in tmp_path.glob("*.xlsx")] == ["kit.数据表.xlsx"]


def test_names_tell_several_folders_apart_and_a_file_counts_once(tmp_path):
    touch(
        tmp_path, "甲/a.xlsx", "甲/因子.xlsx", "甲/去年/a.xlsx", "甲/out/b.xlsx", "乙/a.xlsx", "丙/a.xlsx", "丁/a.xlsx"
    )
    options = Options(out=tmp_path / "甲/out", factors=tmp_path / "甲/因子.xlsx")

    def found(*paths):
        return [(job.name, job.stem) for job in discover([tmp_path / path for path in paths], options).jobs]

    assert found("甲/a.xlsx", "甲") == [("a.xlsx", "a")]
    assert found("甲", "乙", "丙/a.xlsx") == [("a.xlsx", "a"), ("乙/a.xlsx", "乙/a"), ("甲/a.xlsx", "甲/a")]
    assert found("丙/a.xlsx", "丁/a.xlsx") == [("a.xlsx", "a"), ("丙/a.xlsx", "丙/a")]


@pytest.mark.parametrize(("lock", "is_open"), [("~$a.xlsx", True), (".~lock.a.xlsx#", True), ("~$b.xlsx", False)])
def test_a_lock_file_tells_that_a_workbook_is_open(tmp_path, lock, is_open):
    touch(tmp_path, lock)
    assert seems_open(tmp_path / "a.xlsx") is is_open


def test_each_model_has_a_stem_and_those_of_one_bill_are_read_together(tmp_path):
    touch(tmp_path, "all.csv", "own.csv")
    listed = [(0, "A", "all.csv", HERE), (1, "B", "own.csv", HERE), (4, "~", "all.csv", HERE)]
    listed += [(5, "D", "lost.csv", HERE), (6, "E", "lost.csv", HERE)]
    models = plan_models([Works(parts("甲厂", "f.xlsx", folder=tmp_path), "", listed, (), False)], {}, Found()).models
    assert [[one.job.stem for one in group] for group in sharing_a_bill(models)] == [["f/A", "f/5"]]
    assert not any(one.job.suspicion for one in models)


def test_a_workbook_with_a_part_code_and_no_producer_is_nobodys_own():
    plain = Waiting(job("a.xlsx"), "stored", "")
    assert [one.is_own for one in with_lists([plain, replace(plain, offer="for its buyer")], [])] == [True, False]


def test_a_factorys_finding_is_left_over_unless_a_model_has_told_it():
    there = Place("物料库", 4, 0)
    placed, whole = finding(Severity.ERROR, "甲", place=HERE, also=[there]), finding(Severity.ERROR, "乙")
    works = Works(parts("甲厂"), "", [], (), False)
    works.parts.listing.findings = [placed, whole]
    model = Outcome(Path("f.xlsx"), "f#A", [finding(Severity.ERROR, "甲", place=HERE)], model="A")
    assert [found.places for found in left_over(works, [model])] == [[there]]
    assert left_over(works, []) == [placed, whole]
    assert each_once([*model.findings, placed]) == [placed]


@pytest.mark.parametrize(("entries", "users", "codes"), [(1, 0, ["parts-list-unused"]), (0, 0, []), (1, 1, [])])
def test_only_a_list_with_parts_is_said_to_serve_nobody(entries, users, codes):
    listed = parts("甲厂")
    listed.listing.entries = entries
    assert [found.code for found in of_list(listed, [Outcome(Path("a.xlsx"), "a", [])] * users)] == codes


def offered(goods, **tables):
    done = assessed(info={"物料编码": "P1"}, 原材料获取=f"名称|数量|单位|因子值|因子单位|损耗率(%)\n{goods}", **tables)
    return offer_of("a.xlsx", done.study, done, None, Findings())


def test_an_offers_rating_is_weighed_by_its_items_and_has_a_spread_only_where_precision_is_scored():
    goods, scores = (
        "外壳|3|kg|5|kgCO2e/kg\n支架|1|kg|5|kgCO2e/kg",
        "数据项|TeR|GR|TiR|C|P|R\n外壳|1|1|1|1|1|1\n支架|5|5|5|5|5|5",
    )
    scored = offered(goods, 数据质量=scores)
    assert (scored.gate, scored.dqr) == pytest.approx((20, (15 * 1 + 5 * 5) / 20))
    assert (0 < scored.deviation < 0.5, offered(goods).deviation) == (True, None)
    larger = offered(goods.replace("|5|", "|50|"), 数据质量=scores)
    assert larger.deviation == pytest.approx(scored.deviation)


def test_an_offer_says_how_far_its_open_doubts_could_move_it():
    sure, doubted = (offered(f"外壳|2|kg|3|kgCO2e/kg|{scrap}\n支架|4|kg|9|kgCO2e/kg") for scrap in (5, 500))
    assert (sure.open_doubts, sure.doubted_share, doubted.open_doubts) == (0, 0, 1)
    assert doubted.doubted_share == pytest.approx(6 * (5 - 0.05) / (36 + 36))  # 500% may mean 5%.


@pytest.mark.parametrize(
    ("out", "summary", "inputs"),
    [
        ("", "", ["a", "b.结果"]),
        ("out", "汇总.xlsx", ["a", "b.结果", "汇总"]),
        ("out", "", ["a", "a.结果", "b.结果", "待回答"]),
    ],
)
def test_an_untouched_output_is_no_input_in_a_folder_that_a_run_wrote(tmp_path, out, summary, inputs):
    touch(tmp_path, "sub/b.结果.xlsx")
    for name in filter(None, ("a.xlsx", "a.结果.xlsx", "待回答.xlsx", summary)):
        (tmp_path / "sub" / name).write_bytes(Workbook("zh").finish())
    assert [job.path.stem for job in discover([tmp_path], Options(tmp_path / out)).jobs] == inputs


def test_a_bill_may_lie_anywhere_in_the_folders_given_and_beside_the_files_given(tmp_path):
    touch(tmp_path, "甲/a.xlsx", "乙/b.xlsx")
    assert discover([tmp_path / "甲", tmp_path / "乙/b.xlsx"], Options()).folders == [tmp_path / "甲", tmp_path / "乙"]


def test_an_offers_rating_leaves_out_what_lies_beyond_the_gate():
    info = {"物料编码": "P1", "系统边界": "原材料获取、制造、使用"}
    done = assessed(info=info, **THREE_STAGES)
    assert offer_of("a.xlsx", done.study, done, None, Findings()).dqr == pytest.approx(3)  # Nothing is scored.


def test_a_doubt_of_unknown_size_leaves_an_offers_doubted_share_unknown():
    offer = offered("外壳|2|kg|3|kgCO2e/kg||7\n支架|4|kg|9|kgCO2e/kg||5")
    assert (offer.open_doubts, offer.doubted_share) == (1, None)


@pytest.mark.parametrize(
    ("in_workspace", "found"), [(True, ["bill-started"]), (False, ["not-a-footprint-workbook", "bill-not-started"])]
)
def test_a_refused_bill_has_one_entry_and_other_files_stay_as_they_were(tmp_path, in_workspace, found):
    bill = save(tmp_path / "kit.xlsx", {"BOM": rows("名称|数量\n螺钉M3|4")})
    (tmp_path / "kit.md").write_text("名称,数量\n螺钉M3,4\n", "utf-8")
    refused = [Outcome(bill, "kit", [NOT_A_FOOTPRINT_WORKBOOK.at()]), Outcome(tmp_path / "a.xlsx", "a", [])]
    assert strays(tmp_path, refused, in_workspace=in_workspace) == ({"a": [], "kit": found}, ["kit.md"])
