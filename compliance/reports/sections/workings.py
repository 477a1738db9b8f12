"""The equations with their numbers and citations."""

from compliance.reports.blocks import Block, Folded, Section, Text, Workings
from compliance.reports.contents import Contents
from compliance.reports.sections.wording import period_of
from vocrules.measures.average.workings import MISPRINT


def workings(contents: Contents) -> Section | None:
    blocks: list[Block] = []
    misprints: dict[str, None] = {}
    for track in contents.tracks:
        window, worst = track.limit.window, track.worst
        for result in track.results:
            telling = (
                not window.is_daily or result is worst or (result.is_over and window.length == 1)
            )
            if telling and (steps := contents.workings_of(result)):
                misprints |= {each.note: None for each in steps if each.title == MISPRINT}
                steps = [each for each in steps if each.title != MISPRINT]
                record = f"Revision {result.revision}, SHA-256 {result.sha256}"
                title = f"{track.limit.title}, {period_of(result)}"
                blocks.append(Folded(title, [Workings(steps), Text(record, quiet=True)]))
    if blocks and any(track.limit.window.is_daily for track in contents.tracks):
        note = (
            "Given here for each monthly result, each single day over its limit, and each daily"
            " limit's worst result. Every other result has its workings on its own page."
        )
        blocks.insert(0, Text(note, quiet=True))
    blocks += [Text(f"{MISPRINT}. {note}", quiet=True) for note in misprints]
    return Section("workings", "Workings", blocks) if blocks else None
