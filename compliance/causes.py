"""The one record of cause and corrective action, for every kind of deviation.

Deviations are worked out from the records and change with them. So a cause names a subject and a
span of time, and shows on whichever deviation of that subject overlaps the span.
"""

import json
from collections import defaultdict
from collections.abc import Sequence
from datetime import UTC, date, datetime, time
from typing import Any, NamedTuple

from django.db import models
from django.db.models import Q
from django.utils import timezone
from rest_framework import serializers

from compliance.totals.models import Cap
from facilities import formatting, journal
from facilities.journal import Actor
from facilities.models import Facility, JournalEntry, Operation, Record
from facilities.models.requirement import standard_choices
from facilities.recordkeeping.correcting import ReasonSerializer
from facilities.recordkeeping.errors import as_refusal
from facilities.recordkeeping.forms import RecordForm
from facilities.sealing import as_text
from vocrules.periods import DAY

EXCEEDANCE = "exceedance"


class Occasion(NamedTuple):
    """What a cause is written for."""

    kind: str
    subject: str
    start: datetime
    end: datetime

    @classmethod
    def of_days(cls, kind: str, subject: str, first: date, last: date) -> "Occasion":
        """Days are set down in UTC, so that a change of time zone moves no cause."""
        return cls(kind, subject, *(datetime.combine(d, time(), UTC) for d in (first, last + DAY)))

    def overlaps(self, other: "Occasion") -> bool:
        return self[:2] == other[:2] and self.start < other.end and other.start < self.end


class Cause(Record):
    """An exceedance's is corrected like any record. Any other gives way to a later one."""

    kind = models.CharField(max_length=30, default=EXCEEDANCE)
    cause = models.TextField(blank=True)
    corrective_action = models.TextField(blank=True)

    # An exceedance is named by its limit and its period.
    operation = models.ForeignKey(
        Operation, models.PROTECT, null=True, blank=True, related_name="+", verbose_name="line"
    )
    standard = models.CharField(max_length=60, choices=standard_choices, blank=True)
    cap = models.ForeignKey(
        Cap,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        verbose_name="permit cap",
        help_text="For a cap, in place of the line and the standard.",
    )
    period_start = models.DateField(
        "period's first day",
        null=True,
        help_text="For a cap, the first day of the month that was judged.",
    )

    # Any other deviation.
    subject = models.CharField(max_length=200, blank=True)
    start = models.DateTimeField(null=True)
    end = models.DateTimeField(null=True)
    written_by = models.TextField(blank=True)
    written_at = models.DateTimeField(null=True)

    class Meta:
        app_label = "reports"
        db_table = "reports_exceedancecause"

    def __str__(self) -> str:
        if self.kind != EXCEEDANCE:
            return self.cause
        when = formatting.day(self.period_start)
        return f"Cause of the exceedance: {self.operation or self.cap}, {when}"

    @property
    def limit_key(self) -> tuple[Any, ...]:
        return (self.cap_id,) if self.cap_id else (self.operation_id, self.standard)

    @property
    def occasion(self) -> Occasion:
        if self.start and self.end:
            return Occasion(self.kind, self.subject, self.start, self.end)
        assert self.period_start
        subject = "-".join(map(str, self.limit_key))
        return Occasion.of_days(EXCEEDANCE, subject, self.period_start, self.period_start)

    def as_journalled(self) -> dict[str, Any]:
        """Stored journal rows have this form. Times are in UTC."""
        times = {name: as_text(getattr(self, name)) for name in ("start", "end", "written_at")}
        names = ("cause", "corrective_action", "kind", "subject", "written_by")
        return {name: getattr(self, name) for name in names} | times


class Words(NamedTuple):
    cause: str
    corrective_action: str
    written: list[Cause]  # all that bear on the occasion, oldest first


def words_for(facility: Facility, occasions: Sequence[Occasion]) -> list[Words]:
    """Occasions that merged show each one's words, until new words are written over them all."""
    if not occasions:
        return []
    start, end = min(each.start for each in occasions), max(each.end for each in occasions)
    found = Cause.objects.filter(
        Q(start__lt=end, end__gt=start) | Q(period_start__range=(start.date(), end.date())),
        facility=facility,
        kind__in={each.kind for each in occasions},
        voided=False,
    )
    by_subject = defaultdict(list)
    for each in found.order_by("id"):
        by_subject[each.occasion[:2]].append((each.occasion, each))

    def words(occasion: Occasion) -> Words:
        written = [each for each in by_subject[occasion[:2]] if each[0].overlaps(occasion)]
        current: list[tuple[Occasion, Cause]] = []
        for each in written:
            current = [*(older for older in current if not older[0].overlaps(each[0])), each]
        current.sort(key=lambda each: each[0].start)
        return Words(
            _joined([each.cause for _, each in current]),
            _joined([each.corrective_action for _, each in current]),
            [each for _, each in written],
        )

    return list(map(words, occasions))


def _joined(texts: list[str]) -> str:
    return "\n".join(dict.fromkeys(filter(None, texts)))


def _text(**options: Any) -> serializers.CharField:
    style = {"base_template": "textarea.html"}
    optional: dict[str, Any] = {"required": False, "allow_blank": True, "allow_null": True}
    return serializers.CharField(max_length=4000, style=style, **optional, **options)


class ExplanationSerializer(ReasonSerializer):
    cause = _text(help_text="What went wrong, as far as is known.")
    corrective_action = _text(help_text="What was done about it, and to keep it from recurring.")

    def cleared(self, name: str) -> str:
        return ""


class ExplanationForm(RecordForm):
    omitted = ("reason",)


def read_words(item: dict[str, Any]) -> tuple[dict[str, str], str]:
    """The cause, the corrective action or both, and the reason for a change."""
    with as_refusal():
        words = dict(ExplanationSerializer().run_validation(item))
    return words, words.pop("reason", "")


def explain(
    facility: Facility,
    actor: Actor,
    occasion: Occasion,
    item: dict[str, Any],
    about: tuple[str, int | None, str],
) -> None:
    """What `item` leaves out stays as it is. `about` is the journal row's type, id and label."""
    words, reason = read_words(item)
    with journal.locked(facility):
        (now,) = words_for(facility, [occasion])
        before = {"cause": now.cause, "corrective_action": now.corrective_action}
        if before | words == before:
            return
        written = Cause.objects.create(
            facility=facility,
            written_by=journal.actor_name(actor),
            written_at=timezone.now(),
            **occasion._asdict(),
            **before | words,
        )
        change = journal.Change("explained", *about, before, written.as_journalled(), reason)
        journal.write(facility, actor, [change])


def match_the_journal(facility: Facility) -> bool:
    """Of those that `explain` wrote. An exceedance's is checked as any record is."""
    rows = JournalEntry.objects.filter(facility=facility, action="explained").order_by("sequence")
    written = Cause.objects.filter(facility=facility)
    unused = {"operation": None, "standard": "", "cap": None, "period_start": None}
    with journal.locked(facility):
        noted = [json.loads(after) for after in rows.values_list("after", flat=True)]
        stored = list(written.exclude(kind=EXCEEDANCE).order_by("id"))
        intact = written.filter(voided=False, **unused).count()
        has_strays = written.filter(kind=EXCEEDANCE).exclude(start=None, end=None).exists()
    for each in noted:
        if "device_id" in each:  # as the first release wrote it
            each["subject"] = f"device {each.pop('device_id')}"
            del each["id"]
    return noted == [e.as_journalled() for e in stored] and intact == len(stored) and not has_strays
