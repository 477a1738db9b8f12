import re
from calendar import monthrange
from datetime import date

from django.db import models
from django.dispatch import Signal

from compliance.due import Due
from facilities.models import CodedRecord, Facility, Record
from facilities.routes import url
from vocrules import Period
from vocrules.periods import month_start

RENEWAL_MONTHS = 6  # 40 CFR 70.5(a)(1)(iii)
RENEWAL_NOTICE_DAYS = 180  # an application takes months to prepare
_ROMAN = {"I": 1, "V": 5, "X": 10}

# Sent with `facility`, under its lock, when a permit or a condition is stored, corrected or voided.
conditions_changed = Signal()


def _day_in(year: int, month: int, day: int) -> date:
    return date(year, month, min(day, monthrange(year, month)[1]))


def next_on(month_day: str, after: date) -> date:
    """The first day after this one that falls on MM-DD."""
    month, day = map(int, month_day.split("-"))
    found = _day_in(after.year, month, day)
    return found if found > after else _day_in(after.year + 1, month, day)


def _yearly(label: str, help_text: str) -> "models.CharField[str, str]":
    return models.CharField(label, max_length=20, blank=True, help_text=help_text)


class Permit(CodedRecord):
    agency = models.CharField("issued by", max_length=200, blank=True)
    effective_from = models.DateField("applies from")
    expires_on = models.DateField(null=True, blank=True)
    renewal_due_on = models.DateField(
        "renewal application is due on",
        null=True,
        blank=True,
        help_text="If left blank, six months before it expires. Some permits ask for it earlier.",
    )
    renewal_applied_on = models.DateField("renewal was applied for on", null=True, blank=True)
    effective_to = models.DateField(
        "applied through",
        null=True,
        blank=True,
        help_text="Only once it is replaced or given up. Until then it applies, even if expired.",
    )
    certification_due = _yearly(
        "yearly certification is due on",
        "A month and day, such as Mar 15. Leave it blank if the permit asks for none.",
    )
    certifications_from = models.PositiveSmallIntegerField(
        "first year to certify here",
        null=True,
        blank=True,
        help_text="If left blank, the first year whose certification is not yet due.",
    )
    first_half_due = _yearly(
        "January–June report is due on", "Such as Sep 15. Blank is Jul 30, as in 40 CFR 60.7(c)."
    )
    second_half_due = _yearly("July–December report is due on", "Such as Mar 15. Blank is Jan 30.")

    @property
    def days(self) -> Period:
        return Period(self.effective_from, self.effective_to or date.max)

    @property
    def renew_by(self) -> date | None:
        if self.renewal_due_on or not self.expires_on:
            return self.renewal_due_on
        month = month_start(self.expires_on, -RENEWAL_MONTHS)
        return _day_in(month.year, month.month, self.expires_on.day)

    def due_on(self, kind: str, period: Period) -> date | None:
        """Of a half-year report or a certification, where the permit sets the day."""
        half = self.first_half_due if period.start.month == 1 else self.second_half_due
        stated = {"half-year": half, "certification": self.certification_due}.get(kind)
        return next_on(stated, period.end) if stated and self.days.overlap(period) else None


class Condition(Record):
    permit = models.ForeignKey(Permit, models.PROTECT, related_name="+")
    number = models.CharField(max_length=200, help_text="As the permit prints it: 2.1, or III.4.a.")
    text = models.CharField(
        "what it requires", max_length=2000, help_text="A few words, or the permit's own."
    )
    proved_by = models.JSONField(default=list, blank=True)  # keys of `proofs.Proof`
    tracked_elsewhere = models.CharField(
        max_length=500,
        blank=True,
        help_text="If records outside Coatledger prove all or part of it, say which. Whoever signs"
        " the yearly certification then attests it.",
    )
    effective_from = models.DateField("applies from", null=True, blank=True)
    effective_to = models.DateField("applies through", null=True, blank=True)
    position = models.SmallIntegerField(
        "place in the list",
        null=True,
        blank=True,
        help_text="Conditions are listed by number. Where the permit's order differs, a higher"
        " figure here moves one down. Blank counts as 0.",
    )

    def __str__(self) -> str:
        return f"{self.number}: {self.text[:80]}{'…' * (len(self.text) > 80)}"

    def days_in(self, period: Period) -> Period | None:
        own = Period(self.effective_from or date.min, self.effective_to or date.max)
        in_force = period.overlap(self.permit.days)
        return in_force and in_force.overlap(own)


def sort_key(number: str) -> list[tuple[int, int, str]]:
    """2.9 comes before 2.10, and V.1 before IX.1."""

    def part(word: str) -> tuple[int, int, str]:
        if word.isdecimal():
            return 0, int(word), ""
        if set(word) <= set(_ROMAN):
            values = [_ROMAN[letter] for letter in word]
            signed = (-v if v < max(values[at:]) else v for at, v in enumerate(values))
            return 1, sum(signed), word
        # A lone I may be a letter, so those before it in the alphabet stay before it.
        return 1, 0 if len(word) == 1 and word < "I" else 1000, word.casefold()

    return [part(word) for word in re.findall(r"[0-9]+|[^\W\d]+", number)]


def permits_of(facility: Facility) -> list[Permit]:
    found = Permit.objects.filter(facility=facility, voided=False)
    return list(found.order_by("effective_from", "id"))


def renewals_due(facility: Facility) -> list[Due]:
    return [
        Due(
            f"renewal-{permit.pk}",
            "renewal application",
            f"Apply to renew permit {permit}",
            permit.renew_by,
            url("permits-detail", facility, permit.pk),
            RENEWAL_NOTICE_DAYS,
        )
        for permit in permits_of(facility)
        if permit.renew_by
        and not permit.renewal_applied_on
        and permit.days.end >= max(permit.expires_on or permit.renew_by, facility.today())
    ]


def has_permit(facility: Facility) -> bool:
    return Permit.objects.filter(facility=facility, voided=False).exists()


def conditions_of(facility: Facility) -> list[Condition]:
    """Permit by permit, each in its own order."""
    found = Condition.objects.filter(facility=facility, voided=False).select_related("permit")
    return sorted(
        found,
        key=lambda c: (c.permit.effective_from, c.permit_id, c.position or 0, sort_key(c.number)),
    )
