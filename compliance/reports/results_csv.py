"""One row for each period of each requirement, those not closed yet too."""

import csv
from collections.abc import Iterator
from io import StringIO
from typing import Any

from compliance.reports.contents import Contents
from compliance.reports.verdicts import is_over
from facilities.sealing import as_text
from records.imports.reading.cells import guard

SYMBOLS = "Mo Md Ls T Lcw Ms G F E Mr Mc Mn R N Lsn Lsc Gn Gc S RT".split()  # noqa: SIM905
COLUMNS = [
    *("facility", "operation", "operation_name", "standard", "period", "period_start"),
    *("period_end", "status", "route", "value", "limit", "unit", *SYMBOLS, "findings"),
    *("cause", "corrective_action", "revision", "sha256", "provisional"),
]


def results_csv(contents: Contents) -> bytes:
    output = StringIO()
    writer = csv.DictWriter(output, COLUMNS)
    writer.writeheader()
    shared = {
        "facility": contents.facility.code,
        "provisional": "true" if contents.verdict.is_open else "false",
    }
    for row in _rows(contents):
        writer.writerow({name: _text(each) for name, each in (shared | row).items()})
    return output.getvalue().encode("utf-8-sig")


def _text(value: Any) -> Any:
    return guard(value) if isinstance(value, str) else as_text(value)


def _rows(contents: Contents) -> Iterator[dict[str, Any]]:
    stored = ("period_start", "period_end", "status", "route", "value", "limit", "unit")
    for track in contents.tracks:
        about = {
            "operation": track.operation.code,
            "operation_name": track.operation.name,
            "standard": track.rule.id,
            "period": track.rule.period,
        }
        for result in track.results:
            row = {name: getattr(result, name) for name in (*stored, "revision", "sha256")}
            row["findings"] = " ".join(each.message for each in result.outcome.findings)
            cause = contents.causes.get((result.operation_id, result.standard, result.period_start))
            if cause and result.status == "exceeded":
                row |= {"cause": cause.cause, "corrective_action": cause.corrective_action}
            yield about | row | result.outcome.symbols
        for start, end in track.unclosed:
            yield about | {"period_start": start, "period_end": end, "status": "not_closed"}
    for cap in contents.caps:
        row = {name: getattr(cap.result, name, "") for name in (*stored, "revision", "sha256")}
        about = {"operation_name": cap.scope, "standard": f"cap:{cap.result.cap.code}"}
        row |= {"period": cap.result.cap.period, "findings": " ".join(cap.notes)}
        cause = contents.causes.get((cap.result.cap_id, "", cap.result.month))
        if cause and is_over(cap.result):
            row |= {"cause": cause.cause, "corrective_action": cause.corrective_action}
        yield about | row
