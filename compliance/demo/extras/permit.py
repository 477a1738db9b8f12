"""The furniture plant's permit, with its conditions and the causes of its deviations."""

from datetime import timedelta
from typing import Any

from django.contrib.auth.models import User

from compliance.conditions.kinds import CONDITIONS, PERMITS
from compliance.conditions.proofs import proofs_of
from compliance.deviations.kinds import REPORTED_DEVIATIONS
from compliance.deviations.listing import deviations, explain
from compliance.results.reader import Reader
from facilities.models import Facility
from facilities.recordkeeping.storing import store, store_one
from vocrules import Period

# Each one's number, what it requires, and how the keys of its proofs begin.
_PROVED = [
    ("2.1", "Keep the facility's VOC under its cap in any twelve months.", "cap:facility-voc"),
    ("2.2", "Keep each hazardous air pollutant under 10 tons in any twelve months.", "cap:any"),
    ("2.3", "Keep all of them together under 25 tons in any twelve months.", "cap:all"),
    ("2.4", "Use no coating on Booth 2 over 3.5 lb/gal, less water.", "limit:voc-in-each"),
    ("2.5", "Use no more than 2,500 gallons in a month.", "limit:gallons"),
    ("3.1", "Booth 1 must meet the state and federal limits.", "requirement:booth-1"),
    ("3.2", "Booth 2 must meet the state and federal limits.", "requirement:booth-2"),
    ("4.1", "Spray only with the booth's filters in place.", "check:filters"),
    ("4.2", "Read Booth 1's pressure drop on each day of use.", "check:pressure-drop"),
    ("4.3", "Keep containers of paint, solvent and waste closed.", "check:containers"),
    ("4.4", "Train each painter once a year.", "check:training"),
    ("6.1", "Report deviations every six months.", "report:half-year"),
]
_ELSEWHERE = [
    ("5.1", "Keep visible emissions under 40% opacity.", "The maintenance office's stack log"),
    ("7.1", "Pay the yearly emissions fee.", "The accounts office's receipts"),
]
_CAUSES = {
    "check_failed": ("The filters were left in past their change date.", None),
    "reported": ("The lid's clamp had broken.", "Replaced the clamp and briefed both shifts."),
}


def after_close(facility: Facility, manager: User, days: Period) -> None:
    if facility.code != "furniture" or PERMITS.records(facility).exists():
        return
    permit = {
        "code": "operating",
        "name": facility.permit_number,
        "agency": "State air agency (made up)",
        "effective_from": str(days.start),
        "expires_on": str(days.end + timedelta(days=320)),
        "certification_due": "02-28",
    }
    store_one(PERMITS, facility, manager, permit)
    proofs = proofs_of(Reader(facility))
    items: list[dict[str, Any]] = [
        {"number": number, "text": text, "tracked_elsewhere": where}
        for number, text, where in _ELSEWHERE
    ]
    for number, text, beginning in _PROVED:
        own = [each for key, each in proofs.items() if key.startswith(beginning)]
        first = own[0].dates[0].start
        since = first if first > days.start else None
        tied = {"proved_by": [each.key for each in own], "effective_from": since and str(since)}
        items.append({"number": number, "text": text, **tied})
    stored = store(CONDITIONS, facility, manager, [{"permit": "operating", **e} for e in items])
    day = days.end - timedelta(days=9)
    drum = {
        "description": "A drum of waste solvent stood open in the mix room overnight.",
        "start": str(day),
        "condition": next(each.record.pk for each in stored if each.record.number == "4.3"),
    }
    store_one(REPORTED_DEVIATIONS, facility, manager, drum)
    for each in deviations(Reader(facility), days, of_limits=False):
        if each.kind in _CAUSES:
            cause, action = _CAUSES[each.kind]
            explain(facility, manager, each, {"cause": cause, "corrective_action": action})
