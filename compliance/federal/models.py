from collections.abc import Iterable
from datetime import date

from django.db import models

from compliance.totals.models import Scoped, engine_scope
from facilities.models import Facility, Operation, Record
from facilities.models.fields import choice_field, unit_field
from facilities.recordkeeping.context import Context
from vocrules import Adoption, Period
from vocrules.catalogue import HAP_RULES
from vocrules.catalogue.hap_rule import SOURCES, HapRule
from vocrules.periods import days, holds


class AdoptedRule(Record, Scoped):
    # The catalogue checks these three, so that a new rule needs no migration.
    rule = models.CharField(max_length=40)
    option = models.CharField(max_length=40)
    subcategory = models.CharField(max_length=40, blank=True)
    source = choice_field("new or existing source", SOURCES)
    effective_from = models.DateField("applies from")
    effective_to = models.DateField("applies through", null=True, blank=True)
    limit_unit = unit_field(("kg/L", "lb/gal", "kg/kg", "%"), "limit's unit", blank=True)
    approval = models.CharField(
        "approval of the alternative limit",
        max_length=300,
        blank=True,
        help_text="The agency's letter that lets a new furniture line meet 0.094 kg/L.",
    )
    before_control = models.BooleanField(
        "take no credit for control equipment",
        default=False,
        help_text="The rule's operating limits then do not apply.",
    )
    catalyst_plan = models.BooleanField(
        "the catalyst has an inspection and maintenance plan",
        default=False,
        help_text="Its monthly and yearly checks take the place of a least temperature rise.",
    )
    enclosure = choice_field(
        "a total enclosure is checked by",
        {"pressure": "Pressure drop", "velocity": "Air speed"},
        blank=True,
        default="pressure",
        help_text="Only where a stack test states 100% capture.",
    )
    limits = models.JSONField(default=list)  # the codes of those that it makes

    def __str__(self) -> str:
        return f"Subpart {self.catalogued.subpart}, {self.scope or 'whole facility'}"

    @property
    def catalogued(self) -> HapRule:
        return HAP_RULES[self.rule]

    @property
    def option_name(self) -> str:
        return self.catalogued.options[self.option].name

    @property
    def dates(self) -> Period:
        return Period(self.effective_from, self.effective_to or date.max)

    def covers(self, line: Operation) -> bool:
        return line.code in (engine_scope(self.scope).operations or [line.code])

    def for_engine(self) -> Adoption:
        return Adoption(
            self.rule,
            self.option,
            self.source,
            engine_scope(self.scope),
            self.effective_from,
            self.effective_to,
            self.subcategory,
            self.limit_unit,
            self.approval,
            self.before_control,
            self.catalyst_plan,
            self.enclosure,
        )


def adopted_by(facility: Facility) -> list[AdoptedRule]:
    found = AdoptedRule.objects.filter(facility=facility, voided=False)
    return list(found.select_related("operation", "group").order_by("effective_from", "id"))


def uncovered(
    adopted: list[AdoptedRule], lines: Iterable[Operation], period: Period
) -> dict[Operation, list[date]]:
    """Each line's days under no option, while another line is under one."""
    in_force = [day for day in days(*period) if holds((each.dates for each in adopted), day)]
    found = {}
    for line in lines:
        own = [each.dates for each in adopted if each.covers(line)]
        found[line] = [day for day in in_force if not holds(own, day)]
    return {line: dates for line, dates in found.items() if dates and not line.voided}


def lines_left_out(adopted: list[AdoptedRule], context: Context) -> list[Operation]:
    """Today, or on the first day of a rule that is still to come."""
    if not adopted:
        return []
    coming = [each.effective_from for each in adopted if context.today <= each.dates.end]
    day = max(context.today, min(coming, default=context.today))
    return list(uncovered(adopted, context.live(Operation), Period(day, day)))
