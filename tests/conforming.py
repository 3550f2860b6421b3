"""Small workbooks, computed and checked against their standard."""

from cfp_xl.review.conformity import check_conformity
from cfp_xl.review.doubts import find_doubts
from cfp_xl.review.scenarios import run_scenarios
from cfp_xl.review.scenarios.draft import Base
from tests.building import GBT, Computed, sheets

GOODS = "名称|数量|单位|因子值|因子单位"


class Checked(Computed):
    def __init__(self, content, sources=None):
        super().__init__(content, sources)
        assert not self.errors, [found.message.en for found in self.findings]
        self.scenarios = run_scenarios(Base(self.study, self.footprint, self.sources), self.findings)
        earlier = list(self.findings)
        self.doubts = find_doubts(self.study, self.footprint, self.sources, self.findings)
        self.conformity = check_conformity(self.study, self.footprint, self.findings, self.scenarios, self.doubts)
        self.cutoff, self.apart = self.conformity.cutoff, self.conformity.apart
        self.added = [found for found in self.findings if not any(found is other for other in earlier)]

    def result(self, check, number=None):
        """Of the first clause with this check, or with a check of this type."""
        return next(
            result
            for clause, result in zip(self.study.standard.checklist, self.conformity.clauses, strict=True)
            if check in (clause.check, type(clause.check)) and number in (None, clause.number)
        )


def checked(standard=GBT, info=None, sources=None, **tables):
    return Checked(sheets(standard, info, **tables), sources)
