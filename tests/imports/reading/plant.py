"""A made-up plant, and short ways to read a file for it."""

from datetime import date
from decimal import Decimal
from zoneinfo import ZoneInfo

from records.imports.reading.catalogue import Catalogue, Names
from records.imports.reading.choices import Choices, Remembered
from records.imports.reading.kinds import KINDS
from records.imports.reading.reader import read_file


def catalogue():
    materials = [
        ("grey-enamel", "Grey Enamel", ["GE-100", "4711"]),
        ("water-primer", "Water Primer", []),
        ("xylene", "Xylene", []),
        ("total-seal", "Total Seal", []),
        ("clear-a", "Clear", []),
        ("clear-b", "Clear", []),
    ]
    return Catalogue(
        Names("line", [("booth-1", "Booth 1", []), ("booth-2", "Booth 2", [])]),
        Names("material", materials),
        Names("device", [("rto", "Oxidizer 1", []), ("bed", "Carbon Bed", [])]),
        ZoneInfo("America/Chicago"),
        date(2026, 6, 1),
        check=Names("check", [("filter", "Filter", []), ("drop", "Drop", ["Drop (in. w.c.)"])]),
        readings={"filter": ("", None, None), "drop": ("in. w.c.", Decimal("0.1"), Decimal(1))},
    )


def one_oxidizer(kind="thermal"):
    found = catalogue()
    found.device = Names("oxidizer", [("rto", "Oxidizer 1", [])])
    found.thermal = {"rto"} if kind == "thermal" else set()
    return found


def read(data, kind="usage", plant=None, **choices):
    data = data.encode() if isinstance(data, str) else data
    return read_file(data, KINDS[kind], plant or catalogue(), Choices(**choices), Remembered())


def records(data, kind="usage", **choices):
    reading = read(data, kind, **choices)
    assert not reading.problems, [str(problem) for problem in reading.problems]
    return [entry.record for entry in reading.entries]


def usage(data, **choices):
    return [
        (r["date"], r["operation"], r["material"], Decimal(r["quantity"]), r["unit"])
        for r in records(data, **choices)
    ]


def refusal(data, kind="usage", **choices):
    problems = read(data, kind, **choices).problems
    assert problems
    return "\n".join(map(str, problems))


def notes(data, kind="usage", **choices):
    return "\n".join(read(data, kind, **choices).notes)


def asked(data, kind="usage", **choices):
    """The open questions, each with its answers. Nothing else may be wrong, and nothing read."""
    reading = read(data, kind, **choices)
    assert all(each.question for each in reading.problems), list(map(str, reading.problems))
    assert not reading.entries
    return {q.key: [o.value for o in q.options] for q in reading.questions if not q.answer}
