"""Remake docs/images/ from real output. Needs LibreOffice, Poppler and a Chinese font.

The guide's pictures follow an invented kettle through a workspace, as docs/guide.zh.md does.
"""

import argparse
import io
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from PIL import Image, ImageOps

import cfp_xl
from cfp_xl.samples import oven
from cfp_xl.samples.sample import PERIOD, STUDY, rows, scores
from cfp_xl.standards import TEMPLATES
from cfp_xl.writing.template import Filling, Form, template_bytes

KETTLE = "电热水壶"
THERMOSTATS, HEATERS = "示例恒温电器有限公司", "示例红光电热有限公司"
_DPI, _FOOTER, _MARGIN = 260, 0.055, 10


class Picture(NamedTuple):
    workbook: str
    page_has: str
    width: int = 900
    across: float = 1.0  # the share of the printed content that is kept, from its top left
    down: float = 1.0


PICTURES = {
    "result": Picture("oven", "Largest contributors", 700),
    "guide-fill": Picture("filled", "单件质量", across=0.725, down=0.5),
    "guide-marked": Picture("marked", "请修改以下内容", 1000),
    "guide-suppliers": Picture("waiting", "供应商跟进", 1000),
    "guide-summary": Picture("summary", "产品碳足迹汇总", across=0.603),
    "guide-dqr": Picture("unscored", "整体数据质量评价", width=1000, down=0.585),
    "guide-client": Picture("client", "PRODUCT CARBON", 480),
}


def kettle(*, mistaken: bool = False, scored: bool = False) -> Filling:
    info = {
        **STUDY,
        "product": KETTLE,
        "model": "K-17",
        "producer": "示例暖泉电器有限公司",
        "functional_unit": "1台使用 5 年的 1.7 L 电热水壶",
        "output": 120000,
        "net_mass": 0.95,
        "gross_mass": 1.2,
        "report_number": "NQ-CFP-2026-001",
        "function": "烧水",
        "specification": "220 V，1800 W，1.7 L",
        "life_evidence": "设计寿命试验报告",
        "disposal_evidence": "按回收企业的走访记录估计",
        "limitations": "每天的使用时间因家庭而异",
        "advice": "改用双层保温壶身",
    }
    tables = {
        "raw_materials": rows(
            "name category amount unit piece_mass code supplier distance",
            ("不锈钢", "原材料", 0.38, "kg", None, None, None, "约120" if mistaken else 120),
            ("PP", "原材料", 360, None if mistaken else "g", None, None, None, 80),
            ("温控器", "零部件", 1, "件", 0.04, "WK-01", THERMOSTATS, 300),
            ("发热盘", "零部件", 1, "件", 0.17, "FR-02", HEATERS, 50),
            ("瓦楞纸箱", "包装", 0.25, "kg", None, None, None, 30),
            mode="公路运输",
            source="BOM",
            data_type="现场",
        ),
        "manufacturing": rows(
            "category name amount unit treatment",
            ("电力", "电力", 186000, "kWh"),
            ("水", "自来水", 900, "t"),
            ("废弃物", "废塑料", 1500, "kg", "回收"),
            basis="统计期总量",
            source="账单和台账",
            data_type="现场",
        ),
        "distribution": rows(
            "region distance route_share",
            ("华东", 1200, 60),
            ("华南", 300, 30 if mistaken else 40),
            mode="公路运输",
            source="发货记录",
            data_type="初级",
        ),
        "use_parameters": rows("name value", ("years", 5), ("yearly_energy", 164)),
        "end_of_life": rows(
            "name amount treatment share factor_name",
            ("废电器", 0.95, "回收", 70, "废小家电回收处理"),
            ("废电器", 0.95, "填埋", 30),
            ("废纸箱", 0.25, "回收", 100),
            unit="kg",
            mode="公路运输",
            distance=80,
            source="回收企业走访记录",
            data_type="次级",
        ),
        "quality": scores(("电力", "使用", 2, 2, 1, 2, 3, 2)) if scored else [],
    }
    return Filling(info, tables)


def answer(part: str, code: str, supplier: str, material: str, kilograms: float, kwh: float) -> Filling:
    tables = {
        "outputs": rows("name unit amount", (part, "件", 200000)),
        "inputs": rows("name unit amount", (material, "kg", kilograms)),
        "energy": rows("name unit amount", ("电力", "kWh", kwh)),
    }
    return Filling({"product": part, "code": code, "producer": supplier, "period": PERIOD}, forms=[Form(rows=tables)])


def workbooks(scratch: Path) -> dict[str, bytes]:
    """The files that PICTURES names."""
    root = scratch / "workspace"
    inputs, outputs = root / "输入", root / "输出"

    def command(*arguments: str | Path) -> None:
        # A run with mistakes ends in status 1, as it should; a missing output fails below.
        subprocess.run([sys.executable, "-m", "cfp_xl", *arguments], capture_output=True, check=False)

    def compute(product: Filling, **wanted: str) -> dict[str, bytes]:
        (inputs / f"{KETTLE}.xlsx").write_bytes(template_bytes(TEMPLATES["gbt46041"], "zh", product))
        command("workspace", root, "--no-open")
        return {key: (outputs / name).read_bytes() for key, name in wanted.items()}

    def receive(part: str, code: str, supplier: str, material: str, kilograms: float, kwh: float) -> None:
        filling = answer(part, code, supplier, material, kilograms, kwh)
        (inputs / f"{part}.xlsx").write_bytes(template_bytes(TEMPLATES["supplier"], "zh", filling))

    command("init", root)
    receive("发热盘", "FR-02", HEATERS, "铝合金", 34000, 90000)
    files = compute(kettle(mistaken=True), marked=f"{KETTLE}.待更正.xlsx", waiting="汇总.xlsx")
    receive("温控器", "WK-01", THERMOSTATS, "PA66", 8000, 24000)
    files |= compute(kettle(), unscored=f"{KETTLE}.结果.xlsx", summary="汇总.xlsx")
    files["filled"] = (inputs / f"{KETTLE}.xlsx").read_bytes()
    files |= compute(kettle(scored=True), client=f"{KETTLE}.客户版.xlsx")

    sample = scratch / "oven.xlsx"
    sample.write_bytes(template_bytes(TEMPLATES[oven.SAMPLE.template], oven.SAMPLE.lang, oven.SAMPLE.filling))
    cfp_xl.run(sample, scratch / "out", lang="en")
    return files | {"oven": (scratch / "out/oven.result.xlsx").read_bytes()}


def _output(*command: str | Path) -> bytes:
    return subprocess.run(command, capture_output=True, check=True).stdout


def render(pdf: Path, picture: Picture) -> Image.Image:
    pages = ["".join(page.split()) for page in _output("pdftotext", "-raw", pdf, "-").decode().split("\f")]
    number = str(next(at for at, page in enumerate(pages, 1) if picture.page_has.replace(" ", "") in page))
    page = Image.open(io.BytesIO(_output("pdftoppm", "-r", str(_DPI), "-f", number, "-l", number, pdf))).convert("RGB")
    page = page.crop((0, 0, page.width, int(page.height * (1 - _FOOTER))))
    content = page.crop(ImageOps.invert(page).getbbox())
    kept = content.crop((0, 0, int(content.width * picture.across), int(content.height * picture.down)))
    width = picture.width - 2 * _MARGIN
    small = kept.resize((width, kept.height * width // kept.width), Image.Resampling.LANCZOS)
    return ImageOps.expand(small, _MARGIN, "white").quantize(255, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    default = Path(__file__).parents[1] / "docs/images"
    parser.add_argument("folder", nargs="?", type=Path, default=default, help="default: docs/images")
    folder = parser.parse_args().folder
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        paths = {scratch / f"{key}.xlsx": content for key, content in workbooks(scratch).items()}
        for path, content in paths.items():
            path.write_bytes(content)
        profile = f"-env:UserInstallation={(scratch / 'profile').as_uri()}"
        _output("soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", scratch, *paths)
        for key, picture in PICTURES.items():
            render(scratch / f"{picture.workbook}.pdf", picture).save(folder / f"{key}.png", optimize=True)
            print(folder / f"{key}.png")


if __name__ == "__main__":
    main()
