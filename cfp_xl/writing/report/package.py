"""The .docx file around the text: its page, styles, properties and embedded parts."""

import io
import re
import zipfile
from functools import cache
from typing import Any, NamedTuple

import docx
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part, XmlPart
from docx.oxml.ns import nsdecls, nsmap
from docx.oxml.parser import parse_xml
from docx.shared import Mm

from cfp_xl.model.text import Lang
from cfp_xl.writing import styles
from cfp_xl.writing.client.logo import Logo
from cfp_xl.writing.report import markup
from cfp_xl.writing.workbook import CREATED

_NAMESPACES = nsdecls("w", "r", "wp", "a", "c")
_LOGO_BOX = (Mm(60), Mm(22))
_LONGEST_PROPERTY, _CHART_ID = 255, 1000  # python-docx numbers the logo
# XlsxWriter leaves these out of a chart, which in a Word file means that they are on. By what each must come before.
_SWITCHED_OFF = {
    "<c:chart>": ("roundedCorners",),
    "</c:title>": ("overlay",),
    "<c:ser>": ("varyColors",),
    "<c:showVal ": ("showLegendKey",),
    "</c:dLbls>": ("showCatName", "showSerName", "showPercent", "showBubbleSize"),
    '<c:axPos val="l"': ("delete",),
}


class _Style(NamedTuple):
    name: str
    points: float
    before: float = 0
    after: float = 0
    colour: str = styles.INK
    bold: bool = False
    keep: bool = False  # with the next paragraph
    layout: str = ""
    line: int = 240


# By id. Names in lower case are Word's own, by which it and WPS know a heading in any language.
_STYLES = {
    "Normal": _Style("Normal", 10.5, after=6, line=276),
    "Title": _Style("Title", 26, 6, 10, styles.ACCENT, bold=True),
    "Subtitle": _Style("Subtitle", 16, after=6),
    "Heading1": _Style("heading 1", 15, 20, 8, styles.ACCENT, True, True, '<w:outlineLvl w:val="0"/>'),
    "Heading2": _Style("heading 2", 12, 14, 6, styles.ACCENT, True, True, '<w:outlineLvl w:val="1"/>'),
    "TOCHeading": _Style("TOC Heading", 15, 20, 8, styles.ACCENT, True, True),
    "TOC1": _Style("toc 1", 10.5, after=4),
    "Caption": _Style("caption", 9.5, 8, 4, bold=True, layout=markup.aligned("center")),
    "Header": _Style("header", 8.5, colour=styles.MUTED),
    "Footer": _Style("footer", 8.5, colour=styles.MUTED, layout=markup.aligned("center")),
    "Fact": _Style("Fact", 10, 3, 3),
    "TableText": _Style("Table Text", 8.5, 2, 2),
    "Remark": _Style("Remark", 8.5, 0, 6, styles.MUTED),
    "Spacer": _Style("Spacer", 5),
}


def _style(key: str, style: _Style) -> str:
    kind = 'w:default="1"' if key == "Normal" else ""
    spacing = f'w:before="{style.before * 20:.0f}" w:after="{style.after * 20:.0f}" w:line="{style.line}"'
    layout = (
        f'{markup.KEEP_WITH_NEXT * style.keep}<w:widowControl/><w:spacing {spacing} w:lineRule="auto"/>{style.layout}'
    )
    look = markup.BOLD * style.bold + markup.colour(style.colour) + f'<w:sz w:val="{style.points * 2:.0f}"/>'
    return (
        f'<w:style w:type="paragraph" {kind} w:styleId="{key}"><w:name w:val="{style.name}"/><w:qFormat/>'
        f"<w:pPr>{layout}</w:pPr><w:rPr>{look}</w:rPr></w:style>"
    )


def _elements(xml: str) -> list[Any]:
    return list(parse_xml(f"<w:body {_NAMESPACES}>{xml}</w:body>"))


@cache
def _blank(lang: Lang) -> bytes:
    """Made once, since python-docx's own template is slow to load."""
    document: Any = docx.Document()
    # That template carries a thumbnail, and the properties of whoever made it.
    wanted = ("officeDocument", "core-properties", "styles", "settings", "theme")
    for relationships in (document.part.package.rels, document.part.rels):
        for key in [key for key, one in relationships.items() if one.reltype.rpartition("/")[2] not in wanted]:
            del relationships[key]
    properties, section = document.core_properties, document.sections[0]
    properties.author = properties.last_modified_by = properties.comments = ""
    properties.created = properties.modified = CREATED
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.right_margin = Mm(22)
    section.top_margin = section.bottom_margin = Mm(25)
    section.different_first_page_header_footer = True
    section.header.is_linked_to_previous = section.footer.is_linked_to_previous = False
    latin, han = styles.font_name(lang), styles.font_name("zh")
    document.styles.element[:] = _elements(
        f'<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="{latin}" w:hAnsi="{latin}" w:eastAsia="{han}"/>'
        '<w:lang w:val="en-GB" w:eastAsia="zh-CN"/></w:rPr></w:rPrDefault></w:docDefaults>'
        + "".join(_style(*pair) for pair in _STYLES.items())
    )
    document.settings.element[:] = _elements(
        '<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" '
        'w:val="15"/></w:compat><w:themeFontLang w:val="en-GB" w:eastAsia="zh-CN"/>'
    )
    document.save(saved := io.BytesIO())
    return saved.getvalue()


class Package:
    def __init__(self, lang: Lang, title: str) -> None:
        self._document: Any = docx.Document(io.BytesIO(_blank(lang)))
        self._document.core_properties.title = title[:_LONGEST_PROPERTY]

    def picture(self, logo: Logo) -> str:
        """A run that shows it."""
        inline = self._document.part.new_pic_inline(io.BytesIO(logo.png), round(logo.width * logo.scale(*_LOGO_BOX)))
        return f"<w:r><w:drawing>{inline.xml}</w:drawing></w:r>"

    def chart(self, workbook: bytes, height_mm: float) -> str:
        """A run that shows the one chart of `workbook`, as a native chart with that workbook for its data."""
        main = self._document.part
        with zipfile.ZipFile(io.BytesIO(workbook)) as parts:
            xml = parts.read("xl/charts/chart1.xml").decode()
        for before, switches in _SWITCHED_OFF.items():
            xml = re.sub(f"(?={before})", "".join(f'<c:{name} val="0"/>' for name in switches), xml)
        chart = parse_xml(xml.encode())
        sheet = Part(PackURI("/word/embeddings/data1.xlsx"), CONTENT_TYPE.SML_SHEET, workbook, main.package)
        part = XmlPart(PackURI("/word/charts/chart1.xml"), CONTENT_TYPE.DML_CHART, chart, main.package)
        data = part.relate_to(sheet, RELATIONSHIP_TYPE.PACKAGE)
        link = f'<c:externalData r:id="{data}"><c:autoUpdate val="0"/></c:externalData>'
        chart[-1:] = _elements(link)  # in place of the print settings, which are for a sheet
        return (
            f'<w:r><w:drawing><wp:inline><wp:extent cx="{Mm(155)}" cy="{Mm(height_mm)}"/>'
            f'<wp:docPr id="{_CHART_ID}" name="chart"/><a:graphic><a:graphicData uri="{nsmap["c"]}">'
            f'<c:chart r:id="{main.relate_to(part, RELATIONSHIP_TYPE.CHART)}"/>'
            "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
        )

    def finish(self, body: str, header: str, footer: str) -> bytes:
        section = self._document.sections[0]
        section.header.part.element[:], section.footer.part.element[:] = _elements(header), _elements(footer)
        self._document.element.body[:0] = _elements(body)
        saved, steady = io.BytesIO(), io.BytesIO()
        self._document.save(saved)
        # python-docx dates each entry by the clock, and the same content should give the same bytes.
        with zipfile.ZipFile(saved) as source, zipfile.ZipFile(steady, "w") as target:
            for name in source.namelist():
                target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
        return steady.getvalue()
