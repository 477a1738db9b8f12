"""How the last months would have fared under a limit that is still being typed."""

from collections import Counter
from dataclasses import replace
from datetime import date
from decimal import ROUND_FLOOR, Context, Decimal
from itertools import groupby
from typing import NamedTuple

import vocrules
from compliance.advice import Advice, advice_on, namer
from compliance.limits import Books, Limit
from compliance.permit import wording
from compliance.statuses import Verdict
from facilities import formatting
from records.kinds.materials import categories
from vocrules import Outcome, Period
from vocrules.periods import DAY, month_start
from vocrules.plant.substances import EACH_HAP, VOC, shares

MONTHS, MONTHS_OF_DAYS = 6, 2  # ended months that are tried, for a monthly and a daily limit
MOST_ADVICE = 3


class TriedMonth(NamedTuple):
    month: date
    verdict: Verdict
    worst: Outcome
    subject: str


class Trial(NamedTuple):
    months: list[TriedMonth]  # the latest first
    advice: list[Advice]  # what the latest incomplete period lacks


def tried(books: Books, limit: Limit) -> Trial:
    """Whatever its own dates are. Nothing is stored."""
    terms, today = limit.terms[0], books.context.today
    starts = books.ledger.starts
    begun = [starts[code].month for code in terms.scope.operations or starts if code in starts]
    earliest = month_start(today, -(MONTHS_OF_DAYS if terms.window.is_daily else MONTHS))
    first = max(earliest, min(filter(None, begun), default=today))
    terms = replace(terms, effective_from=first, effective_to=None)
    periods = list(terms.periods(today - DAY))
    if not periods:
        return Trial([], [])
    records = books.records(limit, Period(periods[0].start, periods[-1].end))
    judged = [(each, vocrules.evaluate(vocrules.gather(records, terms, each))) for each in periods]

    def badness(outcome: Outcome) -> tuple[bool, Decimal]:
        if outcome.value is None or outcome.limit is None:
            return False, Decimal(0)
        return True, (outcome.value - outcome.limit) * (-1 if terms.measure == "reduction" else 1)

    months = []
    for month, own in groupby(judged, lambda each: month_start(each[0].end)):
        outcomes = [outcome for _, outcome in own]
        worst = max(outcomes, key=badness)
        verdict = Verdict(Counter(each.status for each in outcomes), False)
        varies = terms.terms.apart or terms.substance == EACH_HAP
        subject = limit.subject(worst, namer(books.context)) if varies and worst.value else ""
        months.append(TriedMonth(month, verdict, worst, subject))
    advice: list[Advice] = []
    for period, outcome in [each for each in judged if each[1].status == "incomplete"][-1:]:
        gaps = [each for each in outcome.findings if each.blocking][:MOST_ADVICE]
        advice = advice_on(gaps, limit.line_code, period, books.context)
    return Trial(months[::-1], advice)


class OnSolids(NamedTuple):
    """For a controlled line, under a limit that gives control no credit."""

    devices: str
    limit: Decimal | None  # the equivalent, where there is one
    blanks: dict[str, str]  # what to type in the form's fields to use it


def on_solids(books: Books, limit: Limit, item: wording.Item) -> OnSolids | None:
    terms = limit.terms[0]
    devices = devices_behind(books, limit)
    if not devices or terms.before_control or not wording.takes_no_credit(item):
        return None
    bounds = {"limit": terms.limit} | {
        f"category_limits-{number}-limit": each.limit
        for number, each in enumerate(terms.category_limits)
    }
    found = {name: _equivalent(bound, terms.unit) for name, bound in bounds.items()}
    if terms.substance != VOC or None in found.values():
        return OnSolids(formatting.listed(devices), None, {})
    blanks = {name: f"{bound:f}" for name, bound in found.items()} | {"per": "solids"}
    return OnSolids(formatting.listed(devices), found["limit"], blanks)


def _equivalent(bound: Decimal, unit: str) -> Decimal | None:
    """To three digits, rounded down so that it is never the looser."""
    exact = vocrules.equivalent_on_solids(bound, unit)
    return None if exact is None else Context(3, ROUND_FLOOR).plus(exact)


def devices_behind(books: Books, limit: Limit) -> list[str]:
    """The names of those that serve any of its lines, now or later."""
    lines, today = limit.terms[-1].scope.operations, books.context.today
    return [
        device.name
        for device in books.setup.devices
        if any(today <= last and code in (lines or [code]) for code, _, last in device.services())
    ]


def cautions(books: Books, item: wording.Item) -> list[str]:
    """What is allowed, but would let the limit pass for a reason that the user may not intend."""
    context, found = books.context, []
    known = {" ".join(each.casefold().split()) for each in categories(context)}
    for row in item.get("category_limits") or ():
        if " ".join(row["category"].casefold().split()) not in known:
            found.append(
                f"No material has the category “{row['category']}” yet. Until one does, every"
                f" coating is held to {item['limit']}."
            )
    cas = item.get("cas")
    lists = (each for m in books.setup.materials.values() for each in m.contents.values())
    if cas and not any(shares(each).of(cas) for each in lists):
        found.append(
            f"No data sheet lists CAS {cas}, so none of it would be counted. Check the number"
            " against your sheets."
        )
    return found
