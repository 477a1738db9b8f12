"""Monthly books: turning what left the store unlogged into usage."""

from collections.abc import Mapping
from datetime import date
from decimal import ROUND_FLOOR, Decimal
from typing import Any

from facilities import formatting, journal
from facilities.models import Facility
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.errors import GENERAL, refusal
from facilities.recordkeeping.storing import store
from records.inventory.amounts import divide
from records.inventory.ledger import Account, balances, unmatched_within
from records.kinds import USAGE
from vocrules.periods import periods_between

# A month, and a week for a late count. Longer, and the months' figures would be made up.
MOST_DAYS = 38
_PLACES = 6


def loggable(account: Account) -> Decimal:
    """The most that can be turned into usage, to the digits that a person would type."""
    if account.unlogged is None or (account.period.end - account.period.start).days >= MOST_DAYS:
        return Decimal(0)
    return max(Decimal(0), account.unlogged.scaleb(_PLACES).to_integral(ROUND_FLOOR) / 10**_PLACES)


def log_differences(
    facility: Facility,
    actor: journal.Actor,
    day: date,
    amounts: Mapping[str, Decimal],
    entry: Mapping[str, Any],
) -> None:
    """Store these amounts, by material code, as usage between the count on `day` and the one
    before. `entry` has the line and whatever else the entries share.
    """
    with journal.locked(facility):
        context = Context(facility, actor)
        accounts = {each.material.code: each for each in balances(context, day)}
        if unmatched_within(accounts.values(), context):
            raise refusal(GENERAL, "Match the unmatched purchases first: the balance lacks them.")
        items = []
        for code, amount in amounts.items():
            account = accounts.get(code)
            if account is None or amount > loggable(account):
                raise refusal(GENERAL, f"The amount of {code} is more than is still unlogged.")
            items += [{**entry, **each} for each in _by_month(account, amount)]
        if not items:
            raise refusal(GENERAL, "Enter at least one amount.")
        store(USAGE, facility, actor, items)


def _by_month(account: Account, amount: Decimal) -> list[dict[str, str]]:
    months = list(periods_between("month", *account.period, *account.period))
    parts = divide(amount, [Decimal((each.end - each.start).days + 1) for each in months])
    counts = f"{formatting.day(account.counted_on)} and {formatting.day(account.period.end)}"
    how = ", divided between the months by days" if len(months) > 1 else ""
    return [
        {
            "date": str(month.start),
            "through": str(month.end) if month.end > month.start else "",
            "material": account.material.code,
            "quantity": format(part, "f"),
            "unit": account.unit,
            "note": f"From the balance between the counts of {counts}{how}.",
        }
        for month, part in zip(months, parts, strict=True)
    ]
