"""The limits, operating limits and checks that federal rules ask for, kept in step with them.

They are ordinary records with an `origin`. What should exist is worked out afresh after each change
to a rule, a requirement, a device, a stack test or a group, and only the differences are stored.
"""

from collections.abc import Collection, Iterable
from datetime import date
from decimal import Decimal
from itertools import count
from typing import Any, NamedTuple

from compliance.equipment.coverage import with_tests
from compliance.federal.models import AdoptedRule, adopted_by
from facilities.models import ControlDevice, Operation, Requirement
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.correcting import correct, void
from facilities.recordkeeping.kind import RecordKind, Values, all_kinds
from facilities.recordkeeping.storing import store
from vocrules import STANDARDS
from vocrules.limits.adoption import Asked, Duty, asked_for, duty_of
from vocrules.plant.checks import Check

_SLUGS = ("limits", "operating-limits", "checks")
_WITH_CONTROL = [id for id, standard in STANDARDS.items() if standard.control]


class Wanted(NamedTuple):
    slug: str
    code: str  # a number is added if it is taken
    item: Values  # as the API takes it
    extra: Values  # the columns that no client may set


def free_code(stem: str, taken: Collection[str]) -> str:
    codes = (f"{stem[:55]}-{number}" if number > 1 else stem[:60] for number in count(1))
    return next(code for code in codes if code.casefold() not in taken)


def _sent(item: Values) -> Values:
    return {k: str(v) if isinstance(v, Decimal | date) else v for k, v in item.items()}


def limits_of(record: AdoptedRule) -> list[Wanted]:
    adoption, found = record.for_engine(), []
    for code, provision, limit in zip(
        record.limits, adoption.provisions, adoption.limits, strict=True
    ):
        same = "measure limit substance per judged before_control reclaim_credit"
        item = {name: getattr(limit, name) for name in same.split()} | {
            "name": f"{provision.name} (subpart {record.catalogued.subpart})",
            "limit_unit": limit.unit,
            "period": limit.window.name,
            "materials": list(limit.materials),
            "operation": record.operation and record.operation.code,
            "group": record.group and record.group.code,
            "effective_from": record.effective_from,
            "effective_to": record.effective_to,
            "permit_condition": limit.rule.citation,
        }
        rule = limit.rule._replace(paragraphs=provision.paragraphs._asdict())._asdict()  # type: ignore[arg-type]
        extra = {"origin": f"adopted-rules:{record.pk}:{code}", "rule": rule}
        found.append(Wanted("limits", code, _sent(item), extra))
    return found


def equipment_for(duties: Iterable[Duty | None], context: Context) -> list[Asked]:
    if not (own := list(filter(None, duties))):
        return []
    lines = {line.code for line in context.live(Operation)}
    devices = sorted(context.live(ControlDevice), key=lambda each: each.pk)
    asked = asked_for(own, map(with_tests, devices))
    return [each for each in asked if each.device or each.operation in lines]


def _as_wanted(asked: Asked) -> Wanted:
    item = asked.terms._asdict() | {"name": asked.name, "permit_condition": asked.citation}
    item["device"] = asked.device or None
    if is_check := isinstance(asked.terms, Check):
        item |= {"operation": asked.operation or None, "unit": asked.unit}
        item["withholds_credit"] = bool(asked.operation)  # an enclosure's
    code = "-".join(asked.key.split(":")[:-1]).lower()
    return Wanted(_SLUGS[2 if is_check else 1], code, _sent(item), {"origin": asked.key})


def keep_in_step(context: Context, reason: str) -> None:
    adopted = adopted_by(context.facility)
    required = Requirement.objects.filter(
        facility=context.facility, standard__in=_WITH_CONTROL, voided=False
    )
    duties = [
        *(each.for_engine().duty for each in adopted),
        *(duty_of(each.for_engine()) for each in required.select_related("operation")),
    ]
    wanted = [limit for each in adopted for limit in limits_of(each)]
    wanted += map(_as_wanted, equipment_for(duties, context))
    for slug in _SLUGS:
        own = {each.extra["origin"]: each for each in wanted if each.slug == slug}
        _store_differences(all_kinds()[slug], own, context, reason)


def _store_differences(
    kind: RecordKind[Any], wanted: dict[str, Wanted], context: Context, reason: str
) -> None:
    who, why = (context.facility, context.actor), reason or "It follows its federal rule."
    for record in kind.records(context.facility).filter(voided=False, origin__gt=""):
        if still := wanted.pop(record.origin, None):
            correct(kind, *who, record.pk, still.item, why, by_origin=still.extra)
        elif kind.slug == "checks" and kind.users(record, context):
            # What staff recorded must stand, so the check ends and becomes the plant's own.
            last = min(record.effective_to or date.max, context.today)
            correct(
                kind, *who, record.pk, {"effective_to": str(last)}, why, by_origin={"origin": ""}
            )
        else:
            void(kind, *who, [record.pk], why, by_origin=True)
    for each in wanted.values():
        codes = kind.model.objects.filter(facility=context.facility).values_list("code", flat=True)
        code = free_code(each.code, {taken.casefold() for taken in codes})
        store(kind, *who, [each.item | {"code": code}], reason, each.extra)
