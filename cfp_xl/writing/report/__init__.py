"""The Word report: its cover, its summary, and then whatever the outline of the workbook's standard lists."""

from collections.abc import Sequence
from itertools import count, groupby

from cfp_xl.locale import client
from cfp_xl.locale import report as words
from cfp_xl.locale.findings.client import REPORT_GAPS
from cfp_xl.model.findings import Findings
from cfp_xl.model.results.assessment import Assessment
from cfp_xl.model.results.disclosure import Disclosure, Fact, Openness
from cfp_xl.model.text import Lang, Text, join
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.outline import Collected, Field, Outline, Part, Passage, Section
from cfp_xl.review.disclosure import disclose
from cfp_xl.review.disclosure.blanks import blank_for_the_claim, by_table
from cfp_xl.writing import styles
from cfp_xl.writing.blocks import Block, filled
from cfp_xl.writing.client import statements
from cfp_xl.writing.client.logo import redrawn
from cfp_xl.writing.client.statements import FIELDS
from cfp_xl.writing.report import internal, inventory, markup, passages
from cfp_xl.writing.report.document import Document, Gap

_COVER = (Field("product"), Field("model"), Field("producer"), Field("report_number"), Field("report_date"))
_EVIDENCE = ("life_evidence", "disposal_evidence", "period_reason", "secondary_reason")
_SAID_ANYWAY = ("declared_unit", "limitations", "advice", *words.IN_PLACE_OF)  # in the program's words


def report(assessment: Assessment, lang: Lang, logo: bytes | None = None) -> bytes:
    """The company's own copy, with the whole inventory."""
    return _compose(disclose(assessment, Openness.AMOUNTS), assessment, lang, logo)


def client_report(disclosure: Disclosure, lang: Lang, logo: bytes | None = None) -> bytes:
    return _compose(disclosure, None, lang, logo)


def report_gaps(assessment: Assessment, findings: Findings) -> None:
    """One finding, which lists the fields that the report highlights, and those that withhold the claim."""
    study, info = assessment.study, assessment.study.info
    parts = (*_COVER, *(part for chapter in study.standard.report.chapters for part in chapter.walk()))
    needed = (part.key for part in parts if isinstance(part, Field) and part.is_needed(study.boundary))
    blank = [key for key in needed if key not in info.values and key not in _SAID_ANYWAY]
    if blank := list(dict.fromkeys(blank + blank_for_the_claim(assessment))):
        places: list[Place | None] = [info.place(key) for key in blank if info.has_column(key)]
        for place in places or [None]:
            findings.add(REPORT_GAPS, place, REPORT_GAPS, fields=by_table(study, blank))


def _field(shown: Disclosure, field: Field, *, is_internal: bool) -> Fact:
    [(label, value)], key = statements.stated(shown, field.key), field.key
    if value := value or words.IN_PLACE_OF.get(key, ""):
        return Fact(label, value)
    if key in shown.withheld:
        return Fact(label, words.ON_FILE if shown.withheld[key] and key in _EVIDENCE else "")
    if not field.is_needed(shown.stages) or key in _SAID_ANYWAY:
        return Fact(label, "")
    # The client's copy is attached to a mail as it is, so it carries no prompts.
    return Gap(label, FIELDS[key].label) if is_internal else Fact(label, client.NOT_GIVEN)


def _compose(shown: Disclosure, private: Assessment | None, lang: Lang, logo: bytes | None) -> bytes:
    """`private` is None for a client, so that no passage has a secret to print."""
    outline, product = shown.standard.report, statements.one_line(statements.product(shown), lang)
    doc = Document(lang, statements.one_line(join((product, outline.title), " "), lang))
    said = passages.of(shown, doc)
    if private:
        said[Passage.INVENTORY] = []  # Its own takes the place of the client's list.
        said |= {key: [*said.get(key, ()), *blocks] for key, blocks in internal.additions(private).items()}

    def blocks_of(part: Part) -> Sequence[Block]:
        if isinstance(part, Section):
            return filled(block for inner in part.parts for block in blocks_of(inner))
        if isinstance(part, Collected):
            return inventory.listing(private, part) if private else []
        return [_field(shown, part, is_internal=bool(private))] if isinstance(part, Field) else said.get(part, [])

    copy = words.INTERNAL if private else words.CLIENT_COPY
    _title_page(doc, shown, copy, logo)
    issuer = shown.field("issuer") or shown.field("producer")
    seal = Fact(FIELDS["issuer"].label, issuer and words.SEAL(issuer=issuer))
    doc.write([*(block for field in _COVER for block in blocks_of(field)), seal])
    doc.text(words.SUMMARY, "TOCHeading", "<w:pageBreakBefore/>")
    doc.write(passages.summary(shown))
    _contents(doc, outline)
    for chapter, section in enumerate(outline.chapters, 1):
        doc.chapter(chapter, outline.heading(section, chapter))
        numbers = count(1)
        for inner, parts in groupby(section.parts, lambda part: part if isinstance(part, Section) else None):
            if (blocks := [block for part in parts for block in blocks_of(part)]) and isinstance(inner, Section):
                doc.text(outline.heading(inner, chapter, next(numbers)), "Heading2")
            doc.write(blocks)
    return doc.finish(join((product[:40], copy), "  ·  "))


def _title_page(doc: Document, shown: Disclosure, copy: Text, logo: bytes | None) -> None:
    doc.add(markup.paragraph(doc.package.picture(redrawn(logo)) if logo else ""))
    rule = f'<w:pBdr><w:bottom w:val="single" w:sz="18" w:space="10" w:color="{styles.ACCENT[1:]}"/></w:pBdr>'
    doc.text(shown.standard.report.title, "Title", rule + '<w:spacing w:before="2200"/>')
    doc.text(statements.product(shown), "Subtitle")
    doc.text(statements.standard_in_full(shown.standard).value)
    look = markup.BOLD + markup.colour("B42318" if copy is words.INTERNAL else styles.MUTED)
    doc.add(markup.paragraph(doc.run(copy, look), layout='<w:spacing w:after="3400"/>'))


def _contents(doc: Document, outline: Outline) -> None:
    """Links with no page numbers: only a word processor knows where the pages break."""
    doc.text(words.CONTENTS, "TOCHeading")
    for chapter, section in enumerate(outline.chapters, 1):
        link = f'<w:hyperlink w:anchor="_Toc{chapter}">{doc.run(outline.heading(section, chapter))}</w:hyperlink>'
        start = markup.field_start(r'TOC \o "1-1" \h \n') if chapter == 1 else ""
        end = markup.field_mark("end") if chapter == len(outline.chapters) else ""
        doc.add(markup.paragraph(start + link + end, "TOC1"))
