"""Stock on hand, the balance between counts, and turning that into usage."""

from datetime import date
from typing import Any

from django.http import HttpResponse
from django.shortcuts import render
from rest_framework import serializers
from rest_framework.exceptions import ValidationError

from facilities.access import READERS, STAFF, PageRequest, facility_page
from facilities.models import Facility, Operation, Requirement
from facilities.models.fields import unit_label
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.fields import ByCode, Choice, Number, read_day
from facilities.recordkeeping.pages import form_page
from facilities.routes import url
from records.inventory import ledger
from records.inventory.bookkeeping import MOST_DAYS, log_differences, loggable
from records.inventory.forms import TaskForm
from records.inventory.matching import queue
from vocrules import STANDARDS, Period
from vocrules.arithmetic import plain
from vocrules.catalogue import METHODS


@facility_page(READERS)
def stock(request: PageRequest, facility: Facility) -> HttpResponse:
    context = Context(facility)
    accounts = ledger.stock_on_hand(context, context.today)
    shown = {
        "accounts": [each for each in accounts if not each.material.voided],
        "unmatched": sum(len(each.purchases) for each in queue(context).values()),
    }
    return render(request, "inventory/stock.html", shown)


def _closing_day(request: PageRequest, days: list[date], context: Context) -> date:
    try:
        return read_day(request.GET.get("date"))
    except ValidationError:
        return days[0] if days else context.today


@facility_page(READERS)
def balance(request: PageRequest, facility: Facility) -> HttpResponse:
    context = Context(facility)
    days = ledger.count_days(context)
    day = _closing_day(request, days, context)
    accounts = ledger.balances(context, day)
    shown = {
        "days": days,
        "day": day,
        "accounts": accounts,
        "unmatched": ledger.unmatched_within(accounts, context),
        "may_log": request.role in STAFF and any(map(loggable, accounts)),
        "tolerance": ledger.TOLERANCE,
    }
    return render(request, "inventory/balance.html", shown)


class LogForm(TaskForm):
    folded = {"Method and bypass": ("method", "controlled")}
    period: Period

    def doubt(self) -> str:
        line = self.values["operation"]
        for each in Requirement.objects.filter(operation=line, voided=False):
            overlaps = each.effective_from <= self.period.end and self.period.start <= (
                each.effective_to or date.max
            )
            if overlaps and STANDARDS[each.standard].period == "day":
                return (
                    f"{line} has a daily limit, and a total for several days makes each of them"
                    " incomplete. If you can tell the day that it was used, enter it on that day."
                )
        return ""


@facility_page(STAFF)
def log_balance(request: PageRequest, facility: Facility) -> HttpResponse:
    context = Context(facility)
    day = _closing_day(request, ledger.count_days(context), context)
    every = {f"amount{each.material.pk}": each for each in ledger.balances(context, day)}
    # What was sent stays on the form even if it has been logged since, to be refused by name.
    accounts = {name: a for name, a in every.items() if loggable(a) or request.POST.get(name)}
    fields: dict[str, Any] = {"operation": ByCode(Operation, label="Line that used it")}
    for name, account in accounts.items():
        unlogged = f"{plain(loggable(account), 20)} {unit_label(account.unit)} is unlogged"
        close = ", which is within what a count can be off by" * (account.status == "balanced")
        fields[name] = Number(
            required=False, label=account.material.name, help_text=f"{unlogged}{close}."
        )
    fields["method"] = Choice(
        list(METHODS.items()),
        required=False,
        label="Application method",
        help_text="Blank takes the line's usual method.",
    )
    fields["controlled"] = serializers.BooleanField(
        label="Controlled, if a device serves the line", help_text="Untick for a bypass."
    )
    amounts = {n: plain(loggable(a), 20) for n, a in accounts.items() if a.status == "unlogged"}
    form = LogForm(request, fields, controlled=True, **amounts)
    form.period = Period(min((a.period.start for a in accounts.values()), default=day), day)
    for name, account in accounts.items():
        form.fields[name].suffix = unit_label(account.unit)  # type: ignore[attr-defined]
    balance_url = url("balance", facility, date=day)

    def save() -> str:
        values = form.values
        typed = {a.material.code: values[name] for name, a in accounts.items() if values.get(name)}
        entry = {"operation": values["operation"].code, "method": values.get("method")}
        bypass = {} if values["controlled"] else {"controlled": False}
        log_differences(facility, request.user, day, typed, entry | bypass)
        return balance_url

    shown = {"accounts": accounts, "day": day, "most_days": MOST_DAYS, "cancel_url": balance_url}
    title = "Turn the balance into usage"
    return form_page(request, [form], save, "inventory/log_balance.html", title=title, **shown)
