"""计算依据: what the result rests on, and all that the program noticed on the way."""

from collections.abc import Iterator, Sequence

from cfp_xl.factors.library import open_library
from cfp_xl.locale import result as words
from cfp_xl.model.results.assessment import Assessment
from cfp_xl.model.text import Words, join
from cfp_xl.version import VERSION
from cfp_xl.writing import styles
from cfp_xl.writing.result.sources import cell_of
from cfp_xl.writing.sections import Sections

_LISTED_PLACES = 12


def _facts(assessment: Assessment) -> Iterator[tuple[Words, Words]]:
    footprint, standard = assessment.footprint, assessment.study.standard
    library, year = open_library(footprint.library_edition), footprint.grid_year
    yield words.PROGRAM, f"cfp-xl {VERSION}"
    yield words.EDITION, library.edition
    if own := standard.grid:
        yield words.GRID_YEAR, words.OWN_GRID(value=own.value, source=own.source)
    else:
        yield words.GRID_YEAR, words.GRID_VALUE(year=year, value=library.grid(year).value)
    yield words.GWP_SET, words.GWP_SET_VALUE(report=standard.gwp.report, table=standard.gwp.source)
    for gas, (value, source) in footprint.gwps.items():
        yield words.GWP_OF(gas=gas), words.GAS_VALUE(value=value, source=source)
    for group in footprint.allocations:
        working = words.ALLOCATION_VALUE(share=group.share, working=group.working, by_count=group.share_by_count)
        yield words.ALLOCATION(name=group.name), working
    yield words.COPIES, words.COPIES_VALUE


def write_basis(sheet: Sections, assessment: Assessment, hidden: Sequence[str] = ()) -> None:
    """`hidden` are the copies whose originals were hidden. The reader takes all others as shown."""
    spans = (1, sheet.last)
    for label, value in (*_facts(assessment), *((words.HIDDEN_INPUT, name) for name in hidden)):
        sheet.line([(label, styles.LABEL), (value, styles.TEXT)], spans)
    sheet.heading(words.FILES)
    for name, digest in assessment.digests.items():
        sheet.line([(name, styles.LABEL), (digest, styles.TEXT)], spans)


def write_findings(sheet: Sections, assessment: Assessment) -> None:
    """With the harmless notes, which no other sheet shows, and the reasons by which doubts were confirmed."""
    rows: list[tuple[Words, Words, Words]] = []
    for finding in assessment.findings:
        places = join(map(cell_of, [finding.place, *finding.also][:_LISTED_PLACES]), " ")
        more = len(finding.also) + 1 - _LISTED_PLACES
        rows.append((words.AND_MORE(places=places, count=more) if more > 0 else places, finding.label, finding.message))
    for doubt in assessment.doubts:
        if given := doubt.confirmation:
            reason = words.REASON(doubt=doubt.meaning, reason=join((given.reason, given.author), " · "))
            rows.append((cell_of(doubt.finding.place), words.CONFIRMED, reason))
    if rows:
        sheet.heading(words.FINDINGS)
        sheet.header(words.FINDING_COLUMNS, spans := (1, 1, sheet.last - 1))
        for where, label, message in rows:
            sheet.line([(where, styles.SMALL), (label, styles.CENTRED), (message, styles.SMALL)], spans)
