"""The permit's one list, the choice of a condition, and the trial of a limit being typed."""

import json
from datetime import date
from itertools import groupby
from typing import Any, cast

from django.http import HttpResponse
from django.shortcuts import render

from compliance.limits import Limit
from compliance.permit import trial, wording
from compliance.permit.forms import LimitForm, in_own_units
from compliance.permit.kinds import CAPS, LIMITS
from compliance.results.overview import Overview
from compliance.results.reader import Reader
from compliance.results.standing import standings
from facilities.access import MANAGERS, PageRequest, facility_page
from facilities.models import Facility, Requirement
from facilities.recordkeeping.errors import Refused, messages
from facilities.recordkeeping.pages import form_for, form_page
from facilities.recordkeeping.storing import draft, store_one
from facilities.recordkeeping.submitting import next_address
from facilities.routes import url
from vocrules.periods import month_end


def limit_list(request: PageRequest, facility: Facility) -> HttpResponse:
    """Requirements, caps and limits together, each as a sentence."""
    overview = Overview(facility)
    in_force, others = [], []
    stored = [
        *Requirement.objects.filter(facility=facility, voided=False).order_by("effective_from")
    ]
    current = [each for each in overview.limits if each.on(overview.today)]
    statuses = standings(overview, overview.statuses_of(current))
    for limit in overview.limits:
        status = next((each for each in statuses if each.limit is limit), None)
        own = (
            [limit.record]
            if limit.record
            else [r for r in stored if (r.operation_id, r.standard) == limit.key]
        )
        for record in own:
            row: dict[str, Any] = {"limit": limit, "record": record, "url": _address(limit, record)}
            row["sentence"] = sentence_of(limit, record, overview)
            is_current = limit.record or record.for_engine().covers(overview.today)
            if status and is_current:
                in_force.append(row | {"status": status})
            elif first := _first_result_to_come(limit, overview.today):
                in_force.append(row | {"first_result": first})
            else:
                others.append(row)
    others.sort(key=lambda row: row["record"].voided)
    shown: dict[str, Any] = {"in_force": in_force, "others": others}
    shown["nothing_to_export"] = not any(
        each.record and each.source == "limit" and not each.record.is_from_rule
        for each in overview.limits
    )
    shown["add_url"] = url("limits-new", facility) if request.role in LIMITS.writers else ""
    return render(request, "permit/list.html", shown)


def _first_result_to_come(limit: Limit, today: date) -> date | None:
    """A twelve-month rule applies for a year before it has a result."""
    for terms in limit.terms:
        first, last = terms.judged_days
        if terms.effective_from <= today < first <= last:
            return month_end(first)
    return None


def _address(limit: Limit, record: Any) -> str:
    return url(f"{limit.source}s-detail", limit.facility, record.pk)


def sentence_of(limit: Limit, record: Any, reader: Reader) -> str:
    context = reader.context
    if limit.source == "requirement":
        return wording.requirement_sentence(record.for_engine(), limit.scope_name)
    kind: Any = CAPS if limit.source == "cap" else LIMITS
    item = context.once(kind, lambda: kind.reader(context)).to_representation(record)
    return wording.sentence(wording.cap_as_limit(item) if kind is CAPS else item, context)


def new_limit(request: PageRequest, facility: Facility) -> HttpResponse:
    condition = wording.CONDITIONS.get(request.GET.get("condition", ""))
    if condition is None and request.method != "POST":
        return _choose(request, facility)
    suggested = {
        "operation": request.GET.get("operation"),
        **(condition.filled if condition else {}),
    }
    form = form_for(LIMITS, request, suggested=suggested)

    def save() -> str:
        return url(
            "limits-detail", facility, store_one(LIMITS, facility, request.user, form.item()).pk
        )

    title = in_own_units(condition.wording, facility) if condition else "New limit"
    cancel_url = url("limits-list", facility)
    return form_page(request, [form], save, "permit/new.html", title=title, cancel_url=cancel_url)


def _choose(request: PageRequest, facility: Facility) -> HttpResponse:
    kept = {"operation": request.GET.get("operation"), "next": next_address(request)}
    groups = [
        (
            group,
            [
                (
                    in_own_units(each.wording, facility),
                    each.hint,
                    url("limits-new", facility, condition=key, **kept),
                )
                for key, each in own
            ],
        )
        for group, own in groupby(wording.CONDITIONS.items(), lambda item: item[1].group)
    ]
    shown = {"groups": groups, "standard_url": url("requirements-new", facility, **kept)}
    return render(request, "permit/choose.html", shown)


@facility_page(MANAGERS)
def limit_trial(request: PageRequest, facility: Facility) -> HttpResponse:
    """The part of the form that answers as one types."""
    form = cast(LimitForm, form_for(LIMITS, request))
    if not request.POST.get("limit", "").strip():
        return render(request, "permit/trial.html")
    if not form.is_valid():
        problems = [text for each in form.errors.values() for text in each]
        return render(request, "permit/trial.html", {"problems": problems})
    reader = Reader(facility)
    try:
        # Its own dates and names make no difference to the months that are tried.
        neutral = {"code": form.free_code("trial"), "effective_from": str(reader.context.today)}
        record = draft(LIMITS, reader.context, form.item() | neutral | {"effective_to": None})
    except Refused as refused:
        problems = [text for each in refused.first.values() for text in messages(each)]
        return render(request, "permit/trial.html", {"problems": problems})
    limit, item = reader.stated(record), LIMITS.reader(reader.context).to_representation(record)
    on_solids = trial.on_solids(reader, limit, item)
    shown = {
        "limit": limit,
        "sentence": wording.sentence(item, reader.context),
        "fine_print": wording.fine_print(item),
        "cautions": trial.cautions(reader, item),
        "on_solids": on_solids,
        "fills": json.dumps(on_solids.blanks) if on_solids else "",
        "unit": item["limit_unit"],
        "trial": trial.tried(reader, limit),
    }
    return render(request, "permit/trial.html", shown)
