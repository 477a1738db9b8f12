"""From a plant's records to one period's snapshot."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal

from vocrules.arithmetic import ONE, exact
from vocrules.catalogue import STANDARDS, table_efficiency
from vocrules.limits.credit import Control, Credits
from vocrules.limits.findings import Finding
from vocrules.limits.requirements import Requirement, Terms
from vocrules.measures.average.exemptions import usage_contradicts, year_of_use
from vocrules.measures.average.snapshot import CountedEntry, Snapshot
from vocrules.periods import Period, days, describe_days
from vocrules.plant.devices import Device
from vocrules.plant.formulations import Sheet, compose, overfills
from vocrules.plant.records import Entry, Plant


@exact
def gather(
    plant: Plant, requirement: Requirement, period: Period, as_of: date | None = None
) -> Snapshot:
    """`as_of` previews an open period: days after it are not yet missing."""
    standard = STANDARDS[requirement.standard]
    operation = plant.operations[requirement.operation]
    noted: dict[tuple[str, str], list[date]] = {}

    def note(code: str, subject: str, dates: Iterable[date]) -> None:
        for day in dates:
            if day <= due or code not in (
                "shared_device_incomplete",
                "missing_days",
                "not_monitored",
            ):
                noted.setdefault((code, subject), []).append(day)

    due = as_of or date.max
    note("missing_days", operation.code, plant.missing_days(operation, period))
    credits = Credits(plant, operation, standard, period, note)
    served = plant.is_ever_served(operation.code)
    sheets: list[Sheet] = []
    lines = []
    for entry in plant.counted_entries(operation, period):
        material = plant.materials[entry.material]
        if entry.added_to or entry.mix:  # no part of an average, so no cause for a revision
            entry = entry._replace(added_to="", mix="", mix_coating="")
        if entry.through and (entry.date < period.start or entry.through > period.end):
            note("no_daily_figures", material.code, days(entry.date, entry.last))
            lines.append(CountedEntry(entry, material.kind, None, None, None))
            continue
        sheet = material.sheet(entry.date, entry.batch)
        if entry.through and plant.formulation_changes_within(entry):
            note("change_within_span", material.code, days(entry.date, entry.last))
        index = efficiency = None
        if sheet is None:
            note("no_formulation", material.code, [entry.date])
        else:
            if sheet not in sheets:
                sheets.append(sheet)
            index = sheets.index(sheet)
            if material.lab_results:
                if material.has_unapplied_lab_result(sheet, entry.last, entry.batch):
                    note("method24_not_applied", material.code, [entry.date])
                if overfills(sheet, material.kind):
                    note("method24_conflicts", material.code, [entry.date])
            if standard.basis == "applied_solids" and material.kind == "coating":
                efficiency = _transfer_efficiency(requirement.terms, entry.method, sheet)
        control = credits.control_for(entry) if served else None
        share = None if control is None else plant.deviation_share(operation, entry) or None
        if standard.control and control is not None:
            credit = credits.controls[control]
            share = _withheld(plant.devices[credit.device], credit, entry, share)
            note("credit_withheld", credit.device, operation.working_days(entry) if share else ())
        lines.append(CountedEntry(entry, material.kind, index, control, efficiency, share))
    for credited in credits.controls:
        device = plant.devices[credited.device]
        idle = [each.date for each in credited.recoveries if not device.serves_any(each.date)]
        note("recovery_outside_service", device.code, idle)
    if requirement.exemption and usage_contradicts(plant, requirement, period.end):
        note("exemption_contradicted", operation.code, [period.end])
    return Snapshot(
        operation.code,
        period.start,
        period.end,
        requirement.terms,
        tuple(lines),
        tuple(sheets),
        tuple(credits.controls),
        tuple(Finding(*key, describe_days(dates)) for key, dates in sorted(noted.items())),
        year_of_use(plant, requirement, period.end, due) if requirement.exemption else None,
    )


def _withheld(
    device: Device, control: Control, entry: Entry, in_deviation: Decimal | None
) -> Decimal | None:
    """Recovered solvent is weighed, so only an oxidizer's credit is withheld: 60.393a(j), (l)."""
    if not control.efficiency:
        return None
    return ONE if device.is_too_old(control.efficiency.tested_on, entry.last) else in_deviation


def _transfer_efficiency(terms: Terms, method: str, sheet: Sheet) -> Decimal | None:
    for approved in terms.transfer_efficiencies:
        if approved.method == method:
            return approved.value
    table = STANDARDS[terms.standard].transfer_table
    return table_efficiency(table, terms.purge, method, compose(sheet, "coating").waterborne)
