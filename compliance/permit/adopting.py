"""The pages on which a rule is chosen, tried out and adopted."""

from datetime import date
from typing import Any, NamedTuple

from django.http import HttpResponse
from django.shortcuts import render

from compliance.federal.models import AdoptedRule, adopted_by, lines_left_out
from compliance.permit import trial, wording
from compliance.permit.from_rules import equipment_for, limits_of
from compliance.permit.kinds import ADOPTED_RULES, LIMITS
from compliance.results.reader import Reader
from facilities import formatting
from facilities.access import MANAGERS, PageRequest, facility_page
from facilities.models import ControlDevice, Facility, Operation
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.errors import Refused, messages
from facilities.recordkeeping.pages import form_for, form_page
from facilities.recordkeeping.storing import draft, store_one
from facilities.routes import url
from records.checks.models import EVERY, Check
from records.control.models import OperatingLimit
from vocrules import HAP_RULES
from vocrules.limits.adoption import Asked
from vocrules.plant import checks


def new_rule(request: PageRequest, facility: Facility) -> HttpResponse:
    rule = HAP_RULES.get(request.POST.get("rule") or request.GET.get("rule", ""))
    if rule is None:
        industries = {line.industry for line in Context(facility).live(Operation)}
        rules = [(each, bool(industries & set(each.industries))) for each in HAP_RULES.values()]
        shown = {"rules": sorted(rules, key=lambda each: not each[1])}
        return render(request, "permit/choose_rule.html", shown)
    form = form_for(ADOPTED_RULES, request, suggested={"rule": rule.id})

    def save() -> str:
        record = store_one(ADOPTED_RULES, facility, request.user, form.item())
        return url("adopted-rules-detail", facility, record.pk)

    titles = {"title": rule.name, "cancel_url": url("adopted-rules-list", facility)}
    return form_page(request, [form], save, "permit/adopt.html", **titles)


class Equipment(NamedTuple):
    name: str
    citation: str
    terms: str


def _in_words(asked: Asked, context: Context) -> Equipment:
    place = context.find(Operation, asked.operation) or context.find(ControlDevice, asked.device)
    if isinstance(asked.terms, checks.Check):
        allowed = Check(least=asked.terms.least, unit=asked.unit).allowed
        terms = [", ".join(filter(None, (EVERY[asked.terms.every], allowed)))]
    else:
        terms = OperatingLimit(**asked.terms._asdict()).terms
    return Equipment(f"{asked.name}: {place}", asked.citation, ". ".join(terms))


def _cautions(record: AdoptedRule, has_oxidizer: bool, context: Context) -> list[str]:
    found, others, rule = [], adopted_by(context.facility), record.catalogued
    lines = [line for line in context.live(Operation) if record.covers(line)]
    for other in others:
        if other.dates.overlap(record.dates) and any(map(other.covers, lines)):
            found.append(
                f"“{other}” covers some of these lines on these dates, so both would be judged. If"
                " you are changing options, end that one first."
            )
    if left_out := lines_left_out([*others, record], context):
        names = formatting.listed([line.name for line in left_out])
        found.append(f"No adopted option would cover {names}.")
    if has_oxidizer:
        found.append(
            "The months above were tried without these operating limits. Once they apply, a day"
            " that misses one earns no credit, so results can be worse."
        )
    if has_oxidizer and rule.work_practices:
        found.append(
            f"40 CFR {rule.work_practices} also asks for a written work practice plan. It is not"
            " kept here, but you can add a check for it."
        )
    return found


@facility_page(MANAGERS)
def rule_trial(request: PageRequest, facility: Facility) -> HttpResponse:
    """What the answers so far would have judged. Nothing is stored."""
    form, page = form_for(ADOPTED_RULES, request), "permit/rule_trial.html"
    questions = getattr(form, "questions", ())
    if not form.is_valid() or not all(form.cleaned_data.get(name) for name in questions):
        return render(request, page)
    reader = Reader(facility)
    context, limits = reader.context, []
    try:
        record = draft(ADOPTED_RULES, context, form.item())
    except Refused as refused:
        problems = [text for each in refused.first.values() for text in messages(each)]
        return render(request, page, {"problems": problems})
    for wanted in limits_of(record):
        made = draft(LIMITS, context, wanted.item | {"code": wanted.code})
        made.rule = wanted.extra["rule"]
        item = LIMITS.reader(context).to_representation(made)
        # Twelve months can be tried now, though the rule would wait a year for its first result.
        made.rule = made.rule | {"whole_windows": False}
        limit = reader.stated(made)
        words: dict[str, Any] = {"sentence": wording.sentence(item, context), "limit": limit}
        words["fine_print"] = [*wording.fine_print(item), f"({limit.citation})"]
        limits.append(words | {"trial": trial.tried(reader, limit)})
    adoption = record.for_engine()
    asked = equipment_for([adoption.duty], context)
    first_limit = adoption.limits[0]
    shown = {
        "limits": limits,
        "first": next(first_limit.periods(date.max), None),
        "equipment": list(dict.fromkeys(_in_words(each, context) for each in asked)),
        "cautions": _cautions(record, bool(asked), context),
    }
    return render(request, page, shown)
