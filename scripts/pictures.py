"""Remake docs/images/ from real output. Needs LibreOffice, Poppler and a Chinese font.

The guide's pictures follow the sample factory through a workspace, as docs/guide.zh.md does.
"""

import argparse
import io
import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple

from PIL import Image, ImageOps

import cfp_xl
from cfp_xl.samples import factory, oven
from cfp_xl.standards import TEMPLATES
from cfp_xl.writing.template import Filling, template_bytes

_DPI, _FOOTER, _MARGIN = 260, 0.055, 10


class Picture(NamedTuple):
    workbook: str
    page_has: str
    width: int = 900
    across: float = 1.0  # the share of the printed content that is kept, from its top left
    down: float = 1.0


PICTURES = {
    "result": Picture("oven", "Largest contributors", 700),
    "guide-models": Picture("filled", "物料清单.xlsx", 1100, across=0.724, down=0.755),
    "guide-meters": Picture("filled", "电费单", 900, across=0.8, down=0.745),
    "guide-questions": Picture("questions", "为什么问", 1000, down=0.518),
    "guide-client": Picture("client", "TL-100", 600),
}


def workbooks(scratch: Path) -> dict[str, bytes]:
    """The files that PICTURES names. The factory is as at its first run, with nothing weighed or translated."""
    inputs = cfp_xl.init(scratch / "workspace")
    info = {key: factory.FILLING.info[key] for key in ("producer", "period")}
    tables = {key: factory.FILLING.rows[key] for key in ("manufacturing", "distribution", "end_of_life", "clients")}
    tables["models"] = [{**row, "function": None} for row in factory.FILLING.rows["models"]]
    for name, content in factory.factory_files(Filling(info, tables)).items():
        (inputs / name).write_bytes(content)
    first = cfp_xl.run_workspace(inputs.parent)

    sample = scratch / "sample.xlsx"
    sample.write_bytes(template_bytes(TEMPLATES[oven.SAMPLE.template], oven.SAMPLE.lang, oven.SAMPLE.filling))
    paths = {
        "filled": inputs / factory.WORKBOOK,
        "questions": first["question_list"],
        "client": next(one for one in first["clients"] if one["lang"] == "zh")["outputs"]["workbook"],
        "oven": cfp_xl.run(sample, scratch / "out", lang="en")["workbooks"][0]["outputs"]["result"],
    }
    return {key: Path(path).read_bytes() for key, path in paths.items()}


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
