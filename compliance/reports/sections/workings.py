"""The equations with their numbers and citations."""

from compliance.reports.blocks import Block, Folded, Section, Text, Workings
from compliance.reports.contents import Contents
from compliance.reports.sections.wording import period_of
from vocrules.measures.average.workings import MISPRINT


def workings(contents: Contents) -> Section | None:
    blocks: list[Block] = []
    misprints: dict[str, str] = {}
    for track in contents.tracks:
        window, worst = track.limit.window, track.worst
        # Rolling windows repeat each other, and a day of parts has steps for every coating.
        record = track.limit.record
        each_day = window.length == 1 and (not record or record.judged == "together")
        for result in track.results:
            telling = not window.is_daily or result is worst or (result.is_over and each_day)
            if telling and (steps := contents.workings_of(result)):
                misprints |= {s.note: s.citation for s in steps if s.title == MISPRINT}
                steps = [each for each in steps if each.title != MISPRINT]
                sealed = f"Revision {result.revision}, SHA-256 {result.sha256}"
                title = f"{track.limit.title}, {period_of(result)}"
                blocks.append(Folded(title, [Workings(steps), Text(sealed, quiet=True)]))
    if blocks and any(track.limit.window.is_daily for track in contents.tracks):
        note = (
            "Given here for each monthly result, each daily limit's worst result, and each day"
            " whose own average or total is over. The others are on each result's own page."
        )
        blocks.insert(0, Text(note, quiet=True))
    notes = [Text(f"A misprint in {rule}. {note}", True) for note, rule in misprints.items()]
    return Section("workings", "Workings", [*notes, *blocks]) if blocks else None
