"""A native bar chart. Word and WPS draw it from its cached values, and open its workbook for editing."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple
from xml.sax.saxutils import escape, quoteattr

from docx.oxml.ns import nsdecls

from cfp_xl.model.text import Lang
from cfp_xl.writing import styles
from cfp_xl.writing.workbook import Workbook

_SHEET = "data"
_LABEL_ROOM = 1.18  # times the longest bar
_UNWRAPPED = '<c:txPr><a:bodyPr wrap="none"/><a:p><a:pPr><a:defRPr/></a:pPr></a:p></c:txPr>'
_LABEL_PARTS = ("LegendKey", "Val", "CatName", "SerName", "Percent", "BubbleSize")


class Bar(NamedTuple):
    name: str
    value: float
    colour: str


def data_workbook(title: str, bars: Sequence[Bar], lang: Lang) -> bytes:
    book = Workbook(lang)
    page = book.add_page(_SHEET)
    page.put(0, 1, title)
    for row, bar in enumerate(bars, 1):
        page.put(row, 0, bar.name)
        page.put(row, 1, bar.value)
    return book.finish()


def _set(**values: object) -> str:
    """Every switch is spelt out, since programs disagree on what an absent one means."""
    return "".join(f'<c:{name} val="{value}"/>' for name, value in values.items())


def _paint(colour: str) -> str:
    return f'<a:solidFill><a:srgbClr val="{colour.lstrip("#")}"/></a:solidFill>'


def _cells(kind: str, area: str, values: Iterable[object]) -> str:
    points = [f'<c:pt idx="{at}"><c:v>{escape(str(value))}</c:v></c:pt>' for at, value in enumerate(values)]
    cache = f"<c:{kind}Cache>{_set(ptCount=len(points))}{''.join(points)}</c:{kind}Cache>"
    return f"<c:{kind}Ref><c:f>{_SHEET}!{area}</c:f>{cache}</c:{kind}Ref>"


def _series(title: str, bars: Sequence[Bar]) -> str:
    last, solid = len(bars) + 1, _set(invertIfNegative=0)
    points = "".join(
        f"<c:dPt>{_set(idx=at)}{solid}<c:spPr>{_paint(bar.colour)}</c:spPr></c:dPt>" for at, bar in enumerate(bars)
    )
    largest = max(abs(bar.value) for bar in bars)
    code = quoteattr(styles.number_format(largest) if largest < 1 else "#,##0.00")
    parts = _set(dLblPos="outEnd", **{f"show{part}": int(part == "Val") for part in _LABEL_PARTS})
    return (
        f"<c:ser>{_set(idx=0, order=0)}<c:tx>{_cells('str', '$B$1', [title])}</c:tx>{solid}{points}"
        f'<c:dLbls><c:numFmt formatCode={code} sourceLinked="0"/>{_UNWRAPPED}{parts}</c:dLbls>'
        f"<c:cat>{_cells('str', f'$A$2:$A${last}', (bar.name for bar in bars))}</c:cat>"
        f"<c:val>{_cells('num', f'$B$2:$B${last}', (bar.value for bar in bars))}</c:val></c:ser>"
    )


def chart_xml(title: str, bars: Sequence[Bar], lang: Lang) -> str:
    """Horizontal, first bar on top, with the names clear of any negative one."""
    ticks = _set(majorTickMark="none", minorTickMark="none", tickLblPos="low")
    line = f"<c:spPr><a:ln>{_paint(styles.RULE)}</a:ln></c:spPr>"
    names = f"{_set(axId=1)}<c:scaling>{_set(orientation='maxMin')}</c:scaling>{_set(delete=0, axPos='l')}{ticks}{line}"
    # Left to itself the hidden axis may start above 0, and the bars would be out of proportion.
    scale = _set(orientation="minMax")
    if min(bar.value for bar in bars) >= 0:
        scale += _set(max=f"{max(bar.value for bar in bars) * _LABEL_ROOM:.3g}", min=0)
    values = f"{_set(axId=2)}<c:scaling>{scale}</c:scaling>{_set(delete=1, axPos='t')}{ticks}"
    latin, han = styles.font_name(lang), styles.font_name("zh")
    font = f'{_paint(styles.INK)}<a:latin typeface="{latin}"/><a:ea typeface="{han}"/>'
    heading = f'<a:p><a:r><a:rPr sz="1050" b="1">{font}</a:rPr><a:t>{escape(title)}</a:t></a:r></a:p>'
    return (
        f"<c:chartSpace {nsdecls('c', 'a', 'r')}>{_set(roundedCorners=0)}<c:chart>"
        f"<c:title><c:tx><c:rich><a:bodyPr/>{heading}</c:rich></c:tx>{_set(overlay=0)}</c:title>"
        f"{_set(autoTitleDeleted=0)}<c:plotArea><c:layout/>"
        f"<c:barChart>{_set(barDir='bar', grouping='clustered', varyColors=0)}{_series(title, bars)}"
        f"{_set(gapWidth=60, axId=1)}{_set(axId=2)}</c:barChart>"
        f"<c:catAx>{names}{_set(crossAx=2, crosses='autoZero')}</c:catAx>"
        f"<c:valAx>{values}{_set(crossAx=1, crosses='autoZero', crossBetween='between')}</c:valAx>"
        f"</c:plotArea>{_set(plotVisOnly=1)}</c:chart>{line}"
        f'<c:txPr><a:bodyPr/><a:p><a:pPr><a:defRPr sz="900">{font}</a:defRPr></a:pPr></a:p></c:txPr>'
        "</c:chartSpace>"
    )
