"""The data quality rating of GB/T 46041 annex A, used under every standard."""

import math
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import replace

from cfp_xl.calculation.amounts.shares import grouped
from cfp_xl.calculation.context import Context
from cfp_xl.calculation.quality.proposals import DIGITS, precision_points, propose
from cfp_xl.locale.findings import quality as problems
from cfp_xl.locale.findings.reading import suggest
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.names import name_key, name_keys, nearest
from cfp_xl.model.results.footprint import DEFAULT_SCORE, Dqr, Item
from cfp_xl.model.terms import Answer, Grade, Stage
from cfp_xl.model.text import LANGS, join, say
from cfp_xl.model.workbook.keys import INDICATORS, OPTIONAL_INDICATORS, Indicator, Key
from cfp_xl.model.workbook.rows import Row, Score
from cfp_xl.model.workbook.tables import Role

TOP_SHARE, MOST_ITEMS = 0.8, 8
GRADE_LIMITS = (1.6, 2.0, 3.0, 4.0)  # table A.3; each limit belongs to the better grade
_UNSCORED = {key: Score(DEFAULT_SCORE) for key in INDICATORS if key not in OPTIONAL_INDICATORS}
_CONTRADICTED = 2  # points. One point is a matter of judgement.


def completeness_points(share: float) -> int:
    """The score for completeness (C), from the share of flows covered. Table A.1."""
    share = round(share, DIGITS)
    return 1 if share > 0.95 else 2 + sum(share < limit for limit in (0.85, 0.75, 0.5))


def grade_of(score: float) -> Grade:
    return list(Grade)[bisect_left(GRADE_LIMITS, round(score, DIGITS))]


def item_dqr(scores: dict[Indicator, Score]) -> float | None:
    """One item's rating: the mean of its scores that are not 0, or None where all are. Formula (A.1).

    A blank counts as 3, except that the optional M and RE are left out.
    """
    points = [score.points for score in (_UNSCORED | scores).values() if score.points]
    return sum(points) / len(points) if points else None


def ranked_items(lines: Iterable[Line]) -> list[Item]:
    """The data items of `lines`, largest absolute contribution first, and as yet unscored."""
    groups = grouped(lines, lambda line: (line.stage, name_key(say(line.item, "zh"))))
    sums = [math.fsum([line.kgco2e for line in group]) for group in groups]
    whole = sum(map(abs, sums)) or 1.0
    items = [
        Item(group[0].stage, group[0].item, group[0].kind, group, kgco2e, abs(kgco2e) / whole)
        for group, kgco2e in zip(groups, sums, strict=True)
    ]
    order = {stage: index for index, stage in enumerate(Stage)}
    items.sort(key=lambda item: (order[item.stage], name_key(say(item.name, "zh"))))
    return sorted(items, key=lambda item: -float(f"{abs(item.kgco2e):.12g}"))  # Floating point must not part equals.


def _with_points(key: Key, score: Score) -> Score:
    points = precision_points if key == "P" else completeness_points
    return score if score.share is None else Score(points(score.share), score.share)


def _assign_scores(items: Sequence[Item], ctx: Context) -> None:
    """Gives each item the scores that the user typed for it.

    A row for one stage overrides a row for all stages, and what was typed on a result's DQR sheet overrides both.
    """
    rows = [row for row in ctx.study.rows(Role.QUALITY) if any(key in row for key in INDICATORS)]
    by_name: dict[str, list[Item]] = {}
    for item in items if rows else ():
        for key in name_keys(item.name):
            by_name.setdefault(key, []).append(item)
    seen: dict[tuple[object, ...], Row] = {}
    for row in sorted(rows, key=lambda row: ("as_written" in row, "stage" in row)):
        stage, typed = row.get("stage", Stage), "as_written" in row
        if seen.setdefault((name_key(row.name), stage, typed), row) is not row:
            ctx.findings.add(problems.SCORES_UNMATCHED, row.place(), name=row.name, hint="")
            continue
        matched = [item for item in by_name.get(name_key(row.name), ()) if stage in (None, item.stage)]
        if not matched:
            hint = suggest(nearest(row.name, [say(item.name, lang) for item in items[:500] for lang in LANGS]))
            ctx.findings.add(problems.SCORES_UNMATCHED, row.place(), name=row.name, hint=hint)
        scores = {key: _with_points(key, score) for key in INDICATORS if (score := row.get(key, Score))}
        for item in matched:
            item.scores |= scores
            item.typed |= scores.keys() if typed else set()


def _overrule(item: Item, ctx: Context) -> None:
    """Replaces typed scores that the factors' own place or year contradict, and the precision claimed with them."""
    stated = [line.factor for line in item.lines if line.kgco2e]
    shown: list[Indicator] = ["GR"] if all(factor.region for factor in stated) else []
    shown += ["TiR"] if all(factor.year for factor in stated) else []
    found = propose(replace(item, scores={}), ctx) if item.scores and shown else {}
    typed = {key: score.points for key, score in item.scores.items() if score.points and score.share is None}
    wrong = {key: points for key, points in typed.items() if found and found[key].points - points >= _CONTRADICTED}
    if wrong.keys().isdisjoint(shown):
        return
    for key in (key for key in wrong if key in (*shown, "P")):
        item.scores[key] = Score(found[key].points)
        values = {"indicator": key, "typed": wrong[key], "points": found[key].points, "reason": found[key].reason}
        ctx.findings.add(problems.SCORE_OVERRULED, item.lines[0].place, name=item.name, **values)


def _is_scored(scores: dict[Indicator, Score]) -> bool:
    return scores.keys() >= _UNSCORED.keys() and item_dqr(scores) is not None


def _with_proposals(item: Item) -> dict[Indicator, Score]:
    return {key: Score(proposal.points) for key, proposal in item.proposals.items()} | item.scores


def _overall(top: Sequence[Item], ratings: Iterable[float | None]) -> float:
    """The mean rating by contribution, in which every item outside `top` counts as 3."""
    gains = (item.weight * (own - DEFAULT_SCORE) for item, own in zip(top, ratings, strict=True) if own)
    return float(DEFAULT_SCORE + sum(gains))


def rate(items: Sequence[Item], ctx: Context) -> Dqr:
    """Scores the top items, in place, and returns the overall rating. `items` come largest first.

    The top items are the first that together exceed 80%, and eight at most. Annex A does not say how their ratings
    combine; here each weighs as its absolute contribution.
    """
    _assign_scores(items, ctx)
    reply = ctx.study.reply_to(ctx.info.label("accept_scores"))
    accepts = (ctx.info.get("accept_scores", Answer) or Answer.find(reply)) is Answer.YES
    covered, top = 0.0, []
    for item in items[:MOST_ITEMS]:
        if round(covered, DIGITS) > TOP_SHARE or item.weight == 0:
            break
        covered += item.weight
        top.append(item)
        _overrule(item, ctx)
        # Someone who has scored the six required indicators has left M and RE unjudged on purpose.
        item.proposals = {} if _is_scored(item.scores) else propose(item, ctx)
        if accepts:
            item.scores = _with_proposals(item)
        item.top, item.dqr = True, item_dqr(item.scores) or DEFAULT_SCORE
    unscored = [item.name for item in top if not _is_scored(item.scores)]
    if unscored:
        ctx.findings.add(problems.DQR_PROVISIONAL, names=join(unscored))
    score, offered = _overall(top, (item.dqr for item in top)), not accepts and any(item.proposals for item in top)
    return Dqr(
        score=score,
        grade=grade_of(score),
        provisional=bool(unscored) or not top,
        note=3 if round(covered, DIGITS) <= TOP_SHARE else 1 if len(top) == 1 else 2,
        proposed=sum(len(item.accepted) for item in top),
        if_accepted=_overall(top, (item_dqr(_with_proposals(item)) for item in top)) if offered else None,
    )
