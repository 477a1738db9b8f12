import json
from decimal import Decimal
from functools import cached_property

from django.db import models
from django.db.models import Exists, OuterRef

import vocrules
from facilities.models import Facility, Operation
from facilities.models.fields import ExactDecimalField
from facilities.sealing import Sealed
from vocrules import codec

STATUSES = {
    "compliant": "Compliant",
    "exceeded": "Exceeded",
    "incomplete": "Incomplete",
    "not_operated": "Did not run",
    "exempt": "Exempt",
    "no_limit": "No limit",
    "withdrawn": "Withdrawn",  # its requirement no longer covers the period
}
PROBLEMS = ("exceeded", "incomplete")


class StoredResult(Sealed):
    """What the results of requirements and of caps share."""

    facility = models.ForeignKey(Facility, models.PROTECT, related_name="+", db_index=False)
    period_start = models.DateField()
    period_end = models.DateField()
    revision = models.PositiveIntegerField()
    reason = models.TextField(blank=True)
    changed_by = models.TextField(blank=True)
    causes = models.TextField(blank=True)  # the journal's numbers, apart by spaces
    engine_version = models.PositiveSmallIntegerField()
    # JSON is kept as text: jsonb would reorder and rewrite what was hashed.
    snapshot = models.TextField(blank=True)
    value = ExactDecimalField(null=True)
    limit = ExactDecimalField(null=True)
    findings = models.TextField()

    class Meta:
        abstract = True


class PerformanceTestQuerySet(models.QuerySet["PerformanceTest"]):
    def current(self) -> "PerformanceTestQuerySet":
        """Each period's latest revision, unless that withdrew it."""
        later = PerformanceTest.objects.filter(
            operation=OuterRef("operation"),
            standard=OuterRef("standard"),
            period_start=OuterRef("period_start"),
            revision__gt=OuterRef("revision"),
        )
        return self.filter(~Exists(later)).exclude(status="withdrawn")


class PerformanceTest(StoredResult):
    """One revision of one period's result, with all that it was worked out from."""

    SEALED = (
        "facility_id",
        "operation_id",
        "standard",
        "period",
        "period_start",
        "period_end",
        "revision",
        "reason",
        "changed_by",
        "causes",
        "engine_version",
        "snapshot",
        "status",
        "route",
        "value",
        "limit",
        "unit",
        "symbols",
        "findings",
    )

    operation = models.ForeignKey(Operation, models.PROTECT, related_name="+", db_index=False)
    standard = models.CharField(max_length=60)
    period = models.CharField(max_length=10)
    status = models.CharField(max_length=20, choices=STATUSES)
    route = models.CharField(max_length=20, blank=True)
    unit = models.CharField(max_length=10)
    symbols = models.TextField()

    objects = PerformanceTestQuerySet.as_manager()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["operation", "sequence"], name="result_sequence"),
            models.UniqueConstraint(
                fields=["operation", "period_start", "standard", "revision"], name="result_revision"
            ),
        ]
        indexes = [
            models.Index(fields=["facility", "period_start", "id"], name="result_by_date"),
            models.Index(
                fields=["facility", "status", "period_start"],
                condition=models.Q(status="exceeded") | models.Q(status="incomplete"),
                name="result_problems",
            ),
        ]

    def __str__(self) -> str:
        return f"{self.standard}, {self.period_start}, revision {self.revision}"

    @property
    def rule(self) -> vocrules.Standard:
        return vocrules.STANDARDS[self.standard]

    @cached_property
    def inputs(self) -> vocrules.Snapshot | None:
        """None where the result was withdrawn."""
        return codec.loads(vocrules.Snapshot, self.snapshot) if self.snapshot else None

    @cached_property
    def outcome(self) -> vocrules.Outcome:
        """As stored: nothing is worked out again."""
        symbols = {name: Decimal(each) for name, each in json.loads(self.symbols).items()}
        findings = tuple(vocrules.Finding(*each) for each in json.loads(self.findings))
        return vocrules.Outcome(
            self.status, self.route or None, self.value, self.limit, self.unit, symbols, findings
        )

    @property
    def workings(self) -> list[vocrules.Step]:
        return vocrules.explain(self.inputs, self.outcome) if self.inputs else []


def outcome_columns(outcome: vocrules.Outcome) -> tuple[str | None, ...]:
    """An outcome as the last columns of `PerformanceTest.SEALED`."""
    status, route, value, limit, unit, symbols, findings = outcome
    return (
        status,
        route or "",
        None if value is None else format(value, "f"),
        None if limit is None else format(limit, "f"),
        unit,
        "{" + ",".join([f'"{name}":"{number:f}"' for name, number in symbols.items()]) + "}",
        codec.dumps(findings) if findings else "[]",
    )


class Chain(models.Model):
    """How far an operation is closed, and the end of its results' hash chain."""

    operation = models.OneToOneField(Operation, models.PROTECT, related_name="chain")
    length = models.PositiveIntegerField(default=0)
    head = models.CharField(max_length=64, blank=True)
    closed_through = models.DateField()
    journal_seen = models.PositiveIntegerField()  # its results reflect the journal to this number
    engine_version = models.PositiveSmallIntegerField()

    def __str__(self) -> str:
        return f"{self.operation}, closed through {self.closed_through}"


class CloseState(models.Model):
    """A facility's last close."""

    facility = models.OneToOneField(Facility, models.PROTECT, related_name="close_state")
    closed_through = models.DateField(null=True)
    ran_at = models.DateTimeField(null=True)
    failed_at = models.DateTimeField(null=True)  # cleared by the next close that succeeds

    def __str__(self) -> str:
        return f"{self.facility}, closed through {self.closed_through}"
