"""A report as it is written, from the top down: headings, text, facts, tables and figures."""

import re
from collections.abc import Iterable, Sequence
from itertools import count, groupby

from cfp_xl.locale import report as words
from cfp_xl.model.results.disclosure import Fact
from cfp_xl.model.text import Lang, Words, say
from cfp_xl.writing import styles
from cfp_xl.writing.blocks import Block, Remark, as_shown, filled
from cfp_xl.writing.report import markup
from cfp_xl.writing.report.package import Package
from cfp_xl.writing.sections import Entry, Table
from cfp_xl.writing.workbook import text_width

_GRID = markup.borders("tblBorders", ("top", "left", "bottom", "right", "insideH", "insideV"), styles.RULE)
_RULES = markup.borders("tblBorders", ("top", "bottom", "insideH"), styles.RULE)
_SPACER = markup.paragraph("", "Spacer")
_KEPT_TOGETHER = 12  # rows; a longer table may run over a page's end
_LONG_TEXT = 400  # characters, past which a row may too
_LINE = 96  # how many of a table's digits fit across the page


class Gap(Fact):
    """Text that only the user can supply. Its value says what."""


class Figure(Fact):
    """A caption, and the markup that draws it."""


def _widths(columns: Iterable[Sequence[str]]) -> list[int]:
    """Each column is as wide as its cells, under a heading that may wrap. The widest give way first."""
    wanted = [
        3 + max(text_width(label) / 2, *map(text_width, (*re.findall(r"[A-Za-z0-9]+", label), *cells)))
        for label, *cells in columns
    ]
    most = next(most for most in range(_LINE, 0, -1) if sum(min(width, most) for width in wanted) <= _LINE)
    return markup.widths_of([min(width, most) for width in wanted])


def _keep(at: int, rows: int, together: int = 0) -> str:
    """No first or last row is left alone on a page, and up to `together` rows stay on one."""
    return markup.KEEP_WITH_NEXT * (at < rows - 1 and (rows <= together or at in (0, rows - 2)))


class Document:
    def __init__(self, lang: Lang, title: str) -> None:
        self.lang, self.package = lang, Package(lang, title)
        self._tables, self._figures, self._body = count(1), count(1), list[str]()
        self.add = self._body.append

    def run(self, text: Words, look: str = "") -> str:
        return markup.run(say(text, self.lang), look)

    def text(self, text: Words, style: str = "Normal", layout: str = "") -> None:
        self.add(markup.paragraph(self.run(text), style, layout))

    def chapter(self, number: int, title: Words) -> None:
        start = f'<w:bookmarkStart w:id="{number}" w:name="_Toc{number}"/>'
        self.add(markup.paragraph(f'{start}{self.run(title)}<w:bookmarkEnd w:id="{number}"/>', "Heading1"))

    def write(self, blocks: Iterable[Block]) -> None:
        """Facts that follow one another make one table."""
        for are_facts, alike in groupby(filled(blocks), lambda block: type(block) in (Fact, Gap)):
            run = list(alike)
            if are_facts:
                self._facts([fact for fact in run if isinstance(fact, Fact)])
            for block in run:
                if isinstance(block, Table):
                    self._table(block)
                elif isinstance(block, Figure):
                    self.add(say(block.value, self.lang))
                    caption = words.FIGURE(number=next(self._figures), title=block.label)
                    self.text(caption, "Caption", '<w:spacing w:after="200"/>')
                elif isinstance(block, Remark):
                    self.text(block.text, "Remark")
                elif isinstance(block, Words):
                    self.text(block)

    def _facts(self, facts: Sequence[Fact]) -> None:
        widths, rows = markup.widths_of((1, 3.1)), []
        for at, fact in enumerate(facts):
            value = self.run(words.GAP(label=fact.value), markup.HIGHLIGHT) if isinstance(fact, Gap) else None
            runs = self.run(fact.label, markup.colour(styles.MUTED)), value or self.run(fact.value)
            paragraphs = (markup.paragraph(run, "Fact", _keep(at, len(facts))) for run in runs)
            cells = (markup.cell(text, width, vertical="top") for text, width in zip(paragraphs, widths, strict=True))
            rows.append(markup.row(cells, whole=len(say(fact.value, self.lang)) < _LONG_TEXT))
        self.add(markup.table(rows, widths, _RULES) + _SPACER)

    def _table(self, table: Table) -> None:
        self.text(words.TABLE(number=next(self._tables), title=table.title), "Caption", markup.KEEP_WITH_NEXT)
        entries: list[list[Entry]] = [[(label, styles.HEADER) for label in table.labels], *table.styled()]
        texts = [[say(as_shown(entry), self.lang) for entry in row] for row in entries]
        widths, rows = _widths(zip(*texts, strict=True)), []
        for at, (row, said) in enumerate(zip(entries, texts, strict=True)):
            keep = _keep(at - 1, len(table.rows), _KEPT_TOGETHER) if at else markup.KEEP_WITH_NEXT
            cells = map(markup.styled_cell, said, (style for _, style in row), widths, [keep] * len(row))
            rows.append(markup.row(cells, header=not at, whole=max(map(len, said)) < _LONG_TEXT))
        self.add(markup.table(rows, widths, _GRID) + _SPACER)

    def finish(self, header: Words) -> bytes:
        pages = markup.field("PAGE", "1") + markup.run(" / ") + markup.field("NUMPAGES", "1")
        margins = markup.paragraph(self.run(header), "Header"), markup.paragraph(pages, "Footer")
        return self.package.finish("".join(self._body), *margins)
