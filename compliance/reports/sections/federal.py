"""What the part 63 rules ask of a half-year report, as in 40 CFR 63.3920(a)(3) to (7)."""

from collections import defaultdict
from decimal import Decimal

from compliance.advice import namer
from compliance.deviation import OF_RESULTS, Deviation
from compliance.equipment.operating_time import coating_time, hours_in, hours_run
from compliance.equipment.queries import operating_limits_of
from compliance.equipment.use import days_of_use, use_served_by
from compliance.federal.models import AdoptedRule, adopted_by, uncovered
from compliance.reports.blocks import (
    Block,
    Cell,
    Column,
    Folded,
    Heading,
    Section,
    Table,
    Text,
    Workings,
)
from compliance.reports.contents import Contents
from compliance.reports.sections.wording import limit_of, period_of, runs_of, value_of
from compliance.results.reader import Result
from facilities import formatting
from facilities.models import ControlDevice
from records.control.models import OperatingLimit
from records.models import Usage
from vocrules import Period
from vocrules.arithmetic import ZERO
from vocrules.catalogue.hap_rule import SOURCES
from vocrules.measures.summed.excess import excess_kg
from vocrules.measures.summed.workings import part_name

_EXCESS = (
    "The excess is the organic HAP emitted, less what the limit allows for the same use. Periods"
    " of twelve months overlap, so theirs cannot be added up. Causes are under Deviations."
)


def federal_rules(contents: Contents) -> Section | None:
    adopted = [e for e in adopted_by(contents.facility) if e.dates.overlap(contents.period)]
    blocks: list[Block] = []
    for rule in dict.fromkeys(each.rule for each in adopted):
        blocks += _rule(contents, [each for each in adopted if each.rule == rule])
    for line, days in uncovered(adopted, contents.lines, contents.period).items():
        used = {each.day for each in days_of_use(contents.setup, [line.pk], contents.period)}
        if count := len(used.intersection(days)):
            said = (
                f"{line} was in use on {formatting.counted(count, 'day')} under no adopted option."
            )
            blocks.append(Text(f"{said} The statements above do not cover that use."))
    return Section("federal", "Federal HAP rules", blocks) if blocks else None


def _rule(contents: Contents, adopted: list[AdoptedRule]) -> list[Block]:
    rule = adopted[0].catalogued
    codes = {code for each in adopted for code in each.limits}
    results = [each for each in contents.results if each.of.record and each.of.code in codes]
    limits = [
        each
        for each in operating_limits_of(contents.setup)
        if each.origin.startswith(f"{rule.subpart}:")
        and each.for_engine().dates.overlap(contents.period)
    ]
    found = [each for each in contents.deviations if _is_under(each, rule.subpart, limits)]
    blocks: list[Block] = [
        Heading(f"{rule.name}: 40 CFR {rule.report}"),
        Text(" ".join(_statement(contents, adopted, results, found, bool(limits)))),
        _options(contents, adopted),
    ]
    if over := [each for each in results if each.is_over]:
        blocks += [
            Heading("Excess emissions"),
            _excesses(contents, over),
            Text(_EXCESS, quiet=True),
        ]
    if devices := list(dict.fromkeys(each.device for each in limits)):
        blocks += [
            Heading("Shares of operating time"),
            _operating_time(contents, devices, limits, found),
        ]
        unkept = "the monitors, their audits and any changes to the plant"
        unkept += ", and about the work practice plan" * bool(rule.work_practices)
        blocks.append(Text(f"The rule also asks about {unkept}. Those are not given here.", True))
    for result in over:
        title = f"Workings: {result.of.title}, {period_of(result)}"
        blocks.append(Folded(title, [Workings(contents.workings_of(result))]))
    return blocks


def _is_under(deviation: Deviation, subpart: str, limits: list[OperatingLimit]) -> bool:
    """One of the rule's operating limits or checks, or downtime while such a limit applied."""
    if deviation.kind == "downtime":
        own = (each for each in limits if each.device == deviation.record)
        return any(each.for_engine().dates.overlap(deviation.days) for each in own)
    origin = "" if deviation.kind in OF_RESULTS else getattr(deviation.record, "origin", "")
    return origin.startswith(f"{subpart}:")


def _statement(
    contents: Contents,
    adopted: list[AdoptedRule],
    results: list[Result],
    found: list[Deviation],
    is_monitored: bool,
) -> list[str]:
    counts = {
        "period over an emission limit": sum(each.is_over for each in results),
        "period with incomplete records": sum(each.status == "incomplete" for each in results),
        "deviation from an operating limit or check": sum(e.kind != "downtime" for e in found),
        "spell of monitor downtime": sum(each.kind == "downtime" for each in found),
    }
    seen = [
        f"{formatting.counted(count, words.partition(' ')[0])} {words.partition(' ')[2]}"
        for words, count in counts.items()
        if count
    ]
    judged = {each.of.code for each in results}
    waiting = [each for each in adopted if judged.isdisjoint(each.limits)]
    said = [f"The records show {formatting.listed(seen)}."] if seen else []
    if contents.verdict.is_open:
        said.append("The half year is not wholly closed, so there may be deviations to come.")
    elif waiting:
        where = formatting.listed([each.scope_name for each in waiting])
        said.append(f"{where}: no compliance period has ended, so there is no rate to report.")
    elif not seen:
        said.append("There were no deviations from the rule's emission limits")
        said[-1] += " or operating limits, and no monitor downtime." if is_monitored else "."
    return said + ["Each period's figure is under Results by limit."] * bool(results)


def _options(contents: Contents, adopted: list[AdoptedRule]) -> Table:
    rows: list[list[Cell | str]] = []
    for line in contents.lines:
        for each in adopted:
            if each.covers(line) and (dates := each.dates.overlap(contents.period)):
                kind = each.catalogued.subcategories.get(each.subcategory, "")
                served = (s for d in contents.setup.devices for s in d.services())
                controlled = each.for_engine().duty and any(
                    code == line.code and dates.overlap(Period(*days)) for code, *days in served
                )
                control = f"{'with' if controlled else 'without'} add-on controls"
                about = ", ".join(
                    filter(None, (f"{SOURCES[each.source]} source", kind.lower(), control))
                )
                option = Cell(
                    each.option_name, contents.link("adopted-rules-detail", each.pk), below=about
                )
                hours = hours_run(contents.setup, line, dates)
                run = "Not entered in full" if hours is None else f"{formatting.figure(hours)} h"
                rows.append([line.name, option, formatting.span(*dates), run])
    headings = {"Line": 1.5, "Compliance option": 3.8, "Dates": 1.9}
    return Table(
        [*(Column(*each) for each in headings.items()), Column("Hours run", 1.5, True)], rows
    )


def _excesses(contents: Contents, over: list[Result]) -> Table:
    name, rows = namer(contents.context), list[list[Cell | str]]()
    for result in sorted(over, key=lambda each: each.period_end):
        period = Cell(formatting.span(*result.days), result.url)
        for key, mass_kg in excess_kg(result.inputs).items():
            what = Cell(result.of.name, below=f"{value_of(result)}, against {limit_of(result)}")
            if key:
                line, part = key
                used = Usage.objects.filter(
                    facility=contents.facility,
                    operation__code=line,
                    material__code=part.code,
                    date__range=result.days,
                    voided=False,
                ).values_list("date", "through")
                days = runs_of(Period.joined(Period(first, last or first) for first, last in used))
                what = Cell(
                    part_name(part, name), below=f"Used on {name('operation', line)}: {days}"
                )
            excess = formatting.mass(mass_kg, contents.facility)
            rows.append(
                [period, what, excess if result.complete else f"{excess}, of what is known"]
            )
    columns = [Column("Period", 2), Column("Over its limit", 5.2), Column("Excess", 1.5, True)]
    return Table(columns, rows)


def _share(part: Decimal, whole: Decimal, unit: str) -> Cell:
    below = (
        f"{formatting.percent(part / whole, 3)} of {formatting.figure(whole)}"
        if part and whole
        else ""
    )
    return Cell(f"{formatting.figure(part)} {unit}", below=below)


def _operating_time(
    contents: Contents,
    devices: list[ControlDevice],
    limits: list[OperatingLimit],
    found: list[Deviation],
) -> Table:
    rows: list[list[Cell | str]] = []
    for device in devices:
        own = [each.for_engine().dates for each in limits if each.device == device]
        runs = list(filter(None, (each.overlap(contents.period) for each in Period.joined(own))))
        used = {use for run in runs for use in use_served_by(contents.setup, device, run)}
        spans = [span for run in runs for span in coating_time(contents.facility, device, run)]
        whole, basis = hours_in(spans, spans), "by the readings"
        if len(lines := {use.line for use in used}) == 1:
            (line,) = lines
            entered = [hours_run(contents.setup, line, run) for run in runs]
            if None not in entered:
                whole, basis = sum(filter(None, entered), ZERO), "as entered"
        timed = defaultdict(list)
        lost = {use.day for use in used if use.is_bypass}
        for each in found:
            if each.event and each.event.device == device:
                timed[each.kind].append((each.event.start, each.event.end))
            elif not each.event and each.kind not in ("bypass", "check_missed"):
                # A failed enclosure names its line, and the others their device.
                on = [u for u in used if each.record.device == device or u.line.name == each.place]
                lost |= {use.day for use in on if each.days.holds(use.day)}
        days = Decimal(len({use.day for use in used}))
        rows.append(
            [
                device.name,
                Cell(f"{formatting.figure(whole)} h", below=basis)
                if whole or not used
                else "Not known",
                _share(hours_in(spans, timed["under_minimum"]), whole, "h"),
                _share(hours_in(spans, timed["downtime"]), whole, "h"),
                Cell(f"{len(lost)} of {days} days of use"),
            ]
        )
    headings = {
        "Operating time": 1.4,
        "Under its operating limit": 1.7,
        "Monitor downtime": 1.5,
        "Bypassed, not monitored, check failed or test overdue": 2.3,
    }
    return Table([Column("Oxidizer", 1.8), *(Column(*e, True) for e in headings.items())], rows)
