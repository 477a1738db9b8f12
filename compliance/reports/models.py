import json
from typing import Any

from django.conf import settings
from django.db import models

from compliance.causes.models import Cause  # noqa: F401 (its table belongs to this app)
from compliance.reports.naming import Report, report_named
from facilities import formatting
from facilities.models import Facility, Record
from facilities.sealing import Sealed

STATEMENT = (
    "I have reviewed this report and the records behind it. Based on information and belief formed"
    " after reasonable inquiry, I certify that its statements and figures are true, accurate and"
    " complete, except where the report itself says that they are incomplete."
)


class SignedFile(models.Model):
    """The exact bytes of a signed PDF. They are kept apart so that lists need not read them."""

    refuses = ("UPDATE", "DELETE")

    sha256 = models.CharField(max_length=64, unique=True)
    content = models.BinaryField()

    def __str__(self) -> str:
        return self.sha256


class Signature(Sealed):
    """One signing of one report. A facility's signatures form a chain."""

    SEALED = (
        "facility_id",
        "report_name",
        "period_start",
        "period_end",
        "signer_id",
        "name",
        "title",
        "statement",
        "pdf_sha256",
        "heads",
        "last_result_id",
        "last_cap_result_id",
    )

    facility = models.ForeignKey(Facility, models.PROTECT, related_name="+", db_index=False)
    report_name = models.CharField(max_length=20)
    period_start = models.DateField()
    period_end = models.DateField()
    signer = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    name = models.TextField()
    title = models.TextField()
    statement = models.TextField()
    pdf_sha256 = models.CharField(max_length=64)
    heads = models.TextField()  # JSON as text: {chain: [length, sha256]}
    # Whatever is numbered higher was stored after the signing.
    last_result_id = models.BigIntegerField()
    last_cap_result_id = models.BigIntegerField()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["facility", "sequence"], name="signature_sequence")
        ]

    def __str__(self) -> str:
        return f"{self.report}, signed by {self.name}"

    @property
    def report(self) -> Report:
        return report_named(self.report_name)

    @property
    def chain_heads(self) -> dict[str, Any]:
        return dict(json.loads(self.heads))


class SignatureState(models.Model):
    """Whether a record that the report prints has changed since the signing. It is derived."""

    signature = models.OneToOneField(Signature, models.PROTECT, related_name="state")
    records_changed = models.BooleanField(default=False)
    digest = models.CharField(max_length=64, blank=True)  # `signatures.digest_of`, at the signing

    class Meta:
        db_table = "reports_signaturewatch"

    def __str__(self) -> str:
        return f"State of {self.signature}"


class SentReport(Record):
    report = models.CharField(
        max_length=20,
        help_text="As 2025-03, 2025-Q1, 2025-H1, certification-2025 or initial-2025-03.",
    )
    sent_on = models.DateField()
    sent_to = models.CharField(max_length=200, help_text="The agency or office.")
    note = models.CharField(
        max_length=500, blank=True, help_text="How it went, and any tracking or receipt number."
    )

    # The report's latest signature when this was recorded.
    signature = models.ForeignKey(Signature, models.PROTECT, null=True, related_name="+")

    def __str__(self) -> str:
        return f"{report_named(self.report)}, sent {formatting.day(self.sent_on)}"


class ReportSettings(Record):
    """A facility has one at most. With none, the defaults hold."""

    due_days = models.PositiveSmallIntegerField(
        "days until a report is due",
        default=30,
        help_text="After the end of a quarter, of a requirement's first month, or of a month to be"
        " signed. The half-year report is due on the 30th day, or when the permit says.",
    )
    reports_from = models.DateField(
        "reports are due from",
        null=True,
        blank=True,
        help_text="Periods that ended earlier were reported some other way, and are not asked for.",
    )
    statement = models.CharField(
        "certification statement",
        max_length=2000,
        default=STATEMENT,
        help_text="What a signer certifies. Use your permit's wording if it gives one.",
    )

    def __str__(self) -> str:
        return "Report settings"

    @classmethod
    def of(cls, facility: Facility) -> "ReportSettings":
        return cls.objects.filter(facility=facility, voided=False).first() or cls()
