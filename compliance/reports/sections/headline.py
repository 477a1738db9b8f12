"""Whose report it is, and its answer in a few sentences."""

from compliance.reports.contents import Contents
from facilities import formatting
from facilities.formatting import counted


def facts(contents: Contents) -> list[tuple[str, str]]:
    facility, (start, end) = contents.facility, contents.period
    stated = [
        ("Facility", facility.name),
        ("Permit", facility.permit_number or "Not stated"),
        ("Address", facility.address),
        ("Period", f"{formatting.day(start)} – {formatting.day(end)} ({facility.timezone})"),
    ]
    return [each for each in stated if each[1]]


def sentences(contents: Contents) -> list[str]:
    verdict, said = contents.verdict, []
    exceeded, incomplete = verdict.counts["exceeded"], verdict.counts["incomplete"]
    if exceeded:
        said.append(f"A limit was exceeded in {counted(exceeded, 'period')}.")
    if incomplete:
        said.append(
            f"The records of {counted(incomplete, 'period')} are incomplete, so whether the limit"
            " was met there is not known."
        )
    if any(each.is_over and not each.complete for each in contents.results):
        said.append("The emissions that are known are already over a limit.")
    if verdict.is_open:
        said.append(_provisional(contents))
    elif verdict.status == "no_requirement":
        said.append("No requirement applied in this period.")
    elif not verdict.has_problems:
        said.append(f"There were no exceedances in {contents.report.when}.")
        said.append(f"Every period is closed: {verdict.tally}.")
    return said + _monitoring(contents)


def _monitoring(contents: Contents) -> list[str]:
    """These leave the status alone, but no reader of the first page should miss them."""
    outages = sum(each.kind == "downtime" for each in contents.events)
    unread = {day for days in contents.unmonitored.values() for day in days}
    found = [
        f"{counted(count, noun)}{more}"
        for count, noun, more in (
            (len(contents.events) - outages, "excursion", ""),
            (outages, "spell", " of monitor downtime"),
            (len(unread), "day", " of controlled use with no reading"),
        )
        if count
    ]
    return [f"Temperature monitoring shows {', '.join(found)}."] if found else []


def _provisional(contents: Contents) -> str:
    through = contents.closed_through
    closed = "No day of it is closed yet"
    if through and through >= contents.period.start:
        closed = f"It is closed only through {formatting.day(min(through, contents.period.end))}"
    monthly = any(track.unclosed and track.limit.step == "month" for track in contents.tracks)
    waiting = ", and the monthly results still to close have no verdict" if monthly else ""
    return f"This report is provisional. {closed}{waiting}."
