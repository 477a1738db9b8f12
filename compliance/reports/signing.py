"""Signing a report: the exact PDF is kept, with who signed, the wording and the chains' heads."""

import json
from collections.abc import Collection
from hashlib import sha256

from django.contrib.auth.models import User
from django.utils import timezone

from compliance.reports.blocks import Column, Document, Section, Table, Text
from compliance.reports.certification import ConditionStatus
from compliance.reports.contents import Contents
from compliance.reports.documents import document_of
from compliance.reports.models import ReportSettings, Signature, SignatureState, SignedFile
from compliance.reports.naming import Report
from compliance.reports.pdf.render import render
from compliance.reports.signatures import digest_of, signatures_of, stands
from compliance.results.reader import Head, heads_of, last_ids
from facilities import journal, sealing
from facilities.formatting import moment
from facilities.models import Facility
from facilities.recordkeeping.errors import GENERAL, refusal


def obstacle(contents: Contents) -> str:
    """Why the report cannot be signed now, if so."""
    if contents.verdict.is_open:
        return "This report is provisional. It can be signed once its last day is closed."
    last = signatures_of(contents.facility).filter(report_name=contents.report.name).last()
    # A later change of the records may leave a condition to attest that its signer never saw.
    if stands(last) and not contents.verdict.is_uncertified:
        return "This report is signed, and none of its figures has changed since."
    return contents.assessment.obstacle() if contents.report.kind == "certification" else ""


def to_attest(contents: Contents) -> dict[int, ConditionStatus]:
    """By each condition's id: those that a certification takes on the signer's word."""
    found = contents.assessment.to_attest if contents.report.kind == "certification" else []
    return {each.condition.pk: each for each in found if each.condition}


def review_token(document: Document, statement: str) -> str:
    """Stands for all that a signer is shown."""
    return sha256(ascii((document, statement)).encode()).hexdigest()


def sign(
    facility: Facility,
    signer: User,
    report: Report,
    name: str,
    title: str,
    reviewed: str | None = None,
    attested: Collection[int] = (),
) -> Signature:
    """The caller has checked the signer's password. `reviewed` is their `review_token`.

    `attested` are the ids of the conditions that they attest.
    """
    with journal.locked(facility):
        facility.refresh_from_db()
        contents = Contents(facility, report)
        if reason := obstacle(contents):
            raise refusal(GENERAL, reason)
        document, statement = document_of(contents), ReportSettings.of(facility).statement
        if reviewed not in (None, review_token(document, statement)):
            raise refusal(GENERAL, "The report changed while you had it open. Review it again.")
        asked = to_attest(contents)
        if left := [each.number for id, each in asked.items() if id not in attested]:
            raise refusal(GENERAL, f"Attest condition {', '.join(left)} first.")
        if report.kind == "certification":
            document = document_of(Contents(facility, report, name, asked))

        now, heads = timezone.now(), heads_of(facility)
        signed = f"Signed by {name}, {title}, on {moment(now, facility)}"
        chain = Signature.objects.filter(facility=facility).order_by("sequence")
        confirmed = f"{signed}, confirmed with the password of the account {signer.username}."
        lines = [Text(statement), Text(confirmed)]
        if earlier := chain.filter(report_name=report.name).last():
            when = moment(earlier.created_at, facility)
            lines.append(
                Text(f"This amends the copy signed on {when} (SHA-256 {earlier.pdf_sha256}).")
            )
        certified = document._replace(
            summary=[*document.summary, Section("certification", "Certification", lines)],
            details=[*document.details, _heads(heads)],
        )
        pdf = render(certified, signed)
        digest = sha256(pdf).hexdigest()
        SignedFile.objects.get_or_create(sha256=digest, defaults={"content": pdf})

        row = (
            facility.pk,
            report.name,
            *map(str, report.period),
            signer.pk,
            name,
            title,
            statement,
            digest,
            json.dumps({head.chain: [head.length, head.sha256] for head in heads}),
            *last_ids(),
        )
        last = chain.last() or Signature(sequence=0, sha256="")
        end = sealing.append(Signature, [row], last.sequence, last.sha256, now)
        signature = chain.get(sequence=end[0])
        SignatureState.objects.create(signature=signature, digest=digest_of(contents.setup, report))
        after = {"head": end, "pdf_sha256": digest, **({"attested": list(asked)} if asked else {})}
        journal.note(
            facility, signer, "signatures", str(report), "signed", after, record_id=signature.pk
        )
        return signature


def _heads(heads: list[Head]) -> Section:
    note = (
        "The end of each hash chain at the signing. While this copy is kept elsewhere, no record up"
        " to these can be rewritten without the difference showing."
    )
    columns = [
        Column("Chain", 2.6),
        Column("Records", 0.9, True),
        Column("SHA-256 of the last", 5.4),
    ]
    rows = [[head.label, f"{head.length:,}", head.sha256] for head in heads]
    return Section("chains", "Chain heads", [Text(note, quiet=True), Table(columns, rows)])
