"""The equations with their numbers and citations."""

from compliance.reports.blocks import Block, Folded, Section, Text, Workings
from compliance.reports.contents import Contents
from compliance.reports.sections.wording import period_of


def workings(contents: Contents) -> Section | None:
    blocks: list[Block] = []
    for track in contents.tracks:
        highest = track.highest
        for result in track.results:
            telling = not track.limit.window.is_daily or result.is_over or result is highest
            if telling and (steps := contents.workings_of(result)):
                record = f"Revision {result.revision}, SHA-256 {result.sha256}"
                title = f"{track.limit.title}, {period_of(result)}"
                blocks.append(Folded(title, [Workings(steps), Text(record, quiet=True)]))
    if blocks and any(track.limit.window.is_daily for track in contents.tracks):
        note = (
            "Given here for each monthly result, each day over its limit and each line's highest"
            " day. The other days follow the same steps from the sums under Daily results."
        )
        blocks.insert(0, Text(note, quiet=True))
    return Section("workings", "Workings", blocks) if blocks else None
