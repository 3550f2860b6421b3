import io
import re
import zipfile
from dataclasses import replace

import pytest
from PIL import Image, PngImagePlugin

from cfp_xl.model.findings import Refusal
from cfp_xl.model.text import LANGS
from cfp_xl.review.disclosure import disclose
from cfp_xl.writing.client import card_of, client_workbook, package_workbook
from cfp_xl.writing.client.logo import redrawn
from cfp_xl.writing.report import client_report
from tests.building import CNLIC, opened
from tests.disclosing import disclosed, document, sheet_rows, three_stages, unpacked, workbook_text
from tests.writing.pages import all_flaws, height, outline, widths


def written(shown=None, lang="zh", logo=None):
    return client_workbook(shown or disclose(three_stages()), lang, logo)


def picture(kind, size=(40, 20), mode="RGB", **options):
    buffer = io.BytesIO()
    Image.new(mode, size).save(buffer, kind, **options)
    return buffer.getvalue()


def test_the_total_is_the_sum_of_the_rounded_stages_and_their_shares_make_100():
    cover = sheet_rows(written(), "封面")
    # Unrounded it is 300.0134, of which the stages are 3.336%, 0.385% and 96.279%.
    assert [300.02] in cover
    assert [row for row in cover if len(row) == 3] == [
        ["原材料获取", 10.01, 0.033],
        ["制造", 1.16, 0.004],
        ["使用", 288.85, 0.963],
    ]
    assert "300.01" not in workbook_text(written())


@pytest.mark.parametrize("lang", LANGS)
def test_nothing_is_cut_off_and_all_is_printed(lang):
    book = opened(written(lang=lang))
    cover, declaration, portal, _ = book.worksheets
    assert all_flaws(book) == {}
    assert (outline(cover).rstrip("r"), outline(declaration)[:3]) == ("pTHHTp  p p p  ", "pTT")
    assert [page.page_setup.fitToHeight for page in (cover, declaration, portal)] == [None, 0, None]
    assert portal.freeze_panes == {"zh": "C4", "en": "B4"}[lang]
    assert "部分" in workbook_text(written())  # Three stages of five are a partial footprint.


@pytest.mark.parametrize(("count", "orientation", "pages"), [(3, "portrait", None), (4, "landscape", 0)])
def test_several_models_stand_side_by_side(count, orientation, pages):
    book = opened(package_workbook([card_of(disclose(three_stages()), "zh")] * count, "zh"))
    cover, portal, supply = book.worksheets
    assert (outline(cover).partition(" ")[2].startswith(f"H{'r' * count}TH{'r' * count} r"), all_flaws(book)) == (
        True,
        {},
    )
    assert [cell.value for cell in cover[7]] == ["路由器 R-1", "1 件", None, None, 300.02, 0]
    assert [cell.value for cell in cover[9 + count]] == ["路由器 R-1", None, None, 10.01, 1.16, 288.85]
    assert (portal.page_setup.orientation, portal.page_setup.fitToHeight) == (orientation, pages)
    assert (int(widths(portal)[3]), [int(widths(supply)[column]) for column in (1, 2)]) == (26, [16, 24])


def test_a_long_name_makes_its_band_taller():
    cover = opened(written(replace(disclose(three_stages()), fields={"producer": "长" * 40})))["封面"]
    assert [height(cover, row) for row in (2, 3)] == pytest.approx([44 + 14.5 * 1.3, 58], abs=0.75)


@pytest.mark.parametrize(("size", "pixels", "mm"), [((400, 40), 24, (60, 6)), ((40, 80), 64, (11, 22))])
def test_a_logo_is_fitted_into_its_box(size, pixels, mm):
    logo = picture("PNG", size)
    [image] = opened(written(logo=logo))["封面"]._images
    top, bottom = (corner.rowOff / 9525 for corner in (image.anchor._from, image.anchor.to))
    assert (bottom - top, top + bottom) == pytest.approx((pixels, 84))  # in the middle of its row
    shape = document(client_report(disclose(three_stages()), "zh", logo)).inline_shapes[0]
    assert (shape.width.mm, shape.height.mm) == pytest.approx(mm, abs=0.01)


def test_categories_add_up_to_their_stage_and_dust_has_no_row():
    goods = "名称|类别|数量|单位|因子值|因子单位\n" + "\n".join(
        f"{kind}|{kind}|{kg}|kg|1|kgCO2e/kg"
        for kind, kg in (("原材料", 1.006), ("零部件", 1.007), ("包装", 1.008), ("辅料", 0.00002))
    )
    rows = sheet_rows(written(disclosed(原材料获取=goods)), "声明")
    # Each would round up, to 3.03 for a stage of 3.02.
    assert [row[:2] for row in rows if len(row) == 3 and row[0].startswith("原材料获取：")] == [
        ["原材料获取：包装", 1.01],
        ["原材料获取：零部件", 1.01],
        ["原材料获取：原材料", 1.0],
    ]


def test_it_has_four_sheets_and_a_preview_needs_to_calculate_nothing():
    with zipfile.ZipFile(io.BytesIO(written())) as archive:
        sheets = [archive.read(name).decode() for name in archive.namelist() if name.startswith("xl/worksheets/sheet")]
    assert len(sheets) == 4
    assert all("<f>" not in sheet and 'paperSize="9"' in sheet for sheet in sheets)


def test_the_reports_bars_start_at_nought():
    assert '<c:min val="0"/>' in unpacked(client_report(disclose(three_stages()), "zh", None))


def test_only_the_last_sheet_is_input_and_none_is_hidden():
    pages = opened(written()).worksheets
    assert [page["A1"].value for page in pages] == ["cfp-xl · 客户版"] * (len(pages) - 1) + ["基本信息"]
    assert {page.sheet_state for page in pages} == {"visible"}


def test_a_small_footprint_has_digits_enough_to_read():
    content = written(disclosed(原材料获取="名称|数量|单位|因子值|因子单位\n电阻|1|g|1.23456|kgCO2e/kg"))
    assert [0.001235] in sheet_rows(content, "封面")
    assert "按标准修约到两位小数为 0.00 kgCO2e" in workbook_text(content)


def test_a_footprint_of_nothing_can_be_written():
    shown = disclosed(原材料获取="名称|数量|单位|因子值|因子单位\n电阻|0|g|1|kgCO2e/kg")
    assert [0] in sheet_rows(written(shown), "封面")
    assert "0.00 kgCO2e" in unpacked(client_report(shown, "zh", None))


def test_the_footprint_per_litre_is_given():
    text = workbook_text(written(disclosed(CNLIC, {"有效容积(L)": 25})))
    assert re.search(r"每升有效容积 0.04 kgCO2e.{,5}T/CNLIC 0178-2024 \d", text)


def test_it_is_self_declared_unless_a_verifier_is_named():
    assert "自我声明" in workbook_text(written())
    verified = workbook_text(written(disclosed(info={"核查机构": "某认证公司"})))
    assert "已由某认证公司核查" in verified
    assert "自我声明" not in verified


def test_conformity_is_claimed_only_with_no_shall_broken():
    shown = replace(disclose(three_stages()), broken=())
    assert "本次量化符合 GB/T 46041-2025" in workbook_text(written(shown))
    text = workbook_text(written(replace(shown, broken=("4.5.1.2（满一年）",))))
    assert "不作符合性声明：4.5.1.2（满一年）" in text
    assert "本次量化符合" not in text
    assert "符合可由" not in text


def test_a_clause_that_the_data_breaks_is_listed():
    assert "4.5.1.2" in str(disclosed(info={"统计周期": "2024-01-01至2024-03-31"}).broken)


def test_a_provisional_rating_says_so():
    assert "DQR 3.00，中等（暂定）" in workbook_text(written())
    # The use's power is 288.85 of 300.0134.
    assert [row[:2] for row in sheet_rows(written(), "声明") if row[-1] == 3] == [
        *(["使用：电力", 0.963], ["其余数据项", 0.037], ["整体：中等", 3])
    ]
    text = workbook_text(written(disclosed(数据质量="数据项|TeR|GR|TiR|C|P|R\n外壳|1|2|1|2|1|2")))
    assert "DQR 1.50，非常好" in text
    assert "暂定" not in text


def test_english_has_no_chinese():
    shown = disclosed(info={"产品名称": "Router"}, 制造="名称|数量|单位|因子值|因子单位\n电力|1|kWh|0.5|kgCO2e/kWh")
    chinese = {
        page.title for page in opened(written(shown, "en")) if re.search("[\u4e00-\u9fff]", str(list(page.values)))
    }
    assert chinese == set()


@pytest.mark.parametrize("lang", LANGS)
def test_users_text_stays_text(lang):
    name = '=HYPERLINK("x") {product} <b>&\x07'
    content = written(disclosed(info={"产品名称": name, "生产者名称": "=1+1", "企业概况": "很长。" * 9000}), lang)
    book = opened(content)
    assert all(cell.data_type != "f" for page in book for row in page.iter_rows() for cell in row)
    assert '=HYPERLINK("x") {product} <b>&' in book.properties.title


def test_the_same_figures_give_the_same_bytes():
    assert written() == written()


def test_a_logo_goes_out_without_its_metadata():
    notes, exif = PngImagePlugin.PngInfo(), Image.Exif()
    notes.add_text("Author", "ZQX")
    exif[0x013B] = "ZQX"
    for logo in (picture("PNG", pnginfo=notes), picture("JPEG", mode="CMYK", exif=exif, comment="ZQX")):
        assert b"ZQX" in logo
        for content in (written(logo=logo), client_report(disclose(three_stages()), "zh", logo)):
            assert "media/image1.png" in unpacked(content)
            assert "ZQX" not in unpacked(content)


def test_a_logo_is_turned_upright_and_scaled_down():
    exif = Image.Exif()
    exif[0x0112] = 6  # a quarter turn
    with zipfile.ZipFile(io.BytesIO(written(logo=picture("JPEG", (1800, 600), exif=exif)))) as archive:
        assert Image.open(archive.open("xl/media/image1.png")).size == (300, 900)


@pytest.mark.parametrize(
    ("content", "code"),
    [
        pytest.param(b"", "logo-unusable", id="empty"),
        pytest.param(b"<svg/>", "logo-unusable", id="svg"),
        pytest.param(picture("GIF"), "logo-unusable", id="gif"),
        pytest.param(picture("PNG", (400, 400))[:200], "logo-unusable", id="cut short"),
        pytest.param(picture("PNG", (8000, 8000), "1"), "logo-too-large", id="huge"),
    ],
)
def test_an_unusable_logo_is_refused(content, code):
    with pytest.raises(Refusal) as refusal:
        redrawn(content)
    assert refusal.value.finding.code == code


def test_sixteen_bit_grey_stays_grey():
    Image.new("I;16", (4, 4), 32768).save(buffer := io.BytesIO(), "PNG")
    assert Image.open(io.BytesIO(redrawn(buffer.getvalue()).png)).getpixel((0, 0)) == (128, 128, 128, 255)


def test_a_text_too_long_for_one_row_takes_several():
    page = opened(written(replace(disclose(three_stages()), fields={"profile": "行\n" * 59 + "行"})))["声明"]
    first = next(row[0].row for row in page if row[0].value == "企业概况")
    assert f"B{first}:L{first + 2}" in page.merged_cells  # 27 lines at most to a row
    assert [page.row_dimensions[row].height for row in range(first, first + 3)] == pytest.approx(
        [20 * 14.5 + 4.5] * 3, abs=0.75
    )
