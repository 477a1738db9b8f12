"""Opening totals and permit caps: one plant has nearly used its VOC cap up."""

from datetime import date
from decimal import ROUND_CEILING, Decimal
from random import Random
from typing import Any

from django.contrib.auth.models import User

from compliance.limits import Books
from compliance.permit.kinds import CAPS
from compliance.totals.kinds import GROUPS, OPENING_TOTALS
from facilities.models import Facility
from facilities.recordkeeping.storing import store
from vocrules import Period
from vocrules.measures.totals import total_of
from vocrules.periods import month_start, months_ending
from vocrules.units import TON_KG


def before_close(facility: Facility, manager: User, days: Period) -> None:
    if facility.code not in ("furniture", "coil") or CAPS.records(facility).exists():
        return
    ledger = Books(facility).ledger
    yearly = {"limit_unit": "ton", "period": "12_months", "effective_from": str(days.start)}
    if facility.code == "coil":
        lines = [line.code for line in ledger.lines]
        store(
            GROUPS, facility, manager, [{"code": "coil", "name": "Coil line", "operations": lines}]
        )
        monthly = {"limit": "2500", "limit_unit": "kg", "period": "month", "group": "coil"}
        store(CAPS, facility, manager, [yearly | monthly | _cap("Coil line VOC", "voc", "2.4")])
        return
    before = months_ending(month_start(days.start, -1), 11)
    store(OPENING_TOTALS, facility, manager, [_opening(month) for month in before])
    ledger = Books(facility).ledger
    # The demo is built on any day of the month, so the cap is set from what was emitted.
    *closed, to_date = (
        total_of(ledger.months(months_ending(month))).voc.emitted_kg / TON_KG
        for month in months_ending(ledger.open_month, 16)
    )
    limit = max(to_date / Decimal("0.91"), max(closed) * Decimal("1.005")).quantize(
        Decimal("0.1"), ROUND_CEILING
    )
    caps = [
        _cap("Facility VOC", "voc", "2.1") | {"limit": str(limit)},
        _cap("Any single pollutant", "each_hap", "2.2") | {"limit": "10"},
        _cap("All pollutants together", "all_haps", "2.3") | {"limit": "25"},
    ]
    store(CAPS, facility, manager, [yearly | each for each in caps])


def _cap(name: str, pollutant: str, condition: str) -> dict[str, Any]:
    code = name.lower().replace(" ", "-")
    stated = {"pollutant": pollutant, "permit_condition": f"Condition {condition}"}
    return {"code": code, "name": name, **stated}


def _opening(month: date) -> dict[str, Any]:
    scale = Random(str(month)).uniform(0.9, 1.05)
    named = {("1330-20-7", "Xylenes"): 680, ("100-41-4", "Ethylbenzene"): 44}
    return {
        "month": f"{month:%Y-%m}",
        "unit": "lb",
        "voc_emitted": round(4000 * scale),
        "haps": [
            {"cas": c, "name": n, "emitted": round(lb * scale)} for (c, n), lb in named.items()
        ],
        "note": "The plant's earlier spreadsheet (made up)",
    }
