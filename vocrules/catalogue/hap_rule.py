"""What a rule of 40 CFR part 63 is made of, and the options that several of them share."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from vocrules.catalogue.standard import ControlTerms

SOURCES = {"existing": "Existing", "new": "New or reconstructed"}
WITH_CLEANING = ("coating", "diluent", "cleanup")
WITHOUT_CLEANING = ("coating", "diluent")


class Bound(NamedTuple):
    """A limit as the rule prints it. Its two figures are rounded apart, so they are not equal."""

    paragraph: str
    metric: str
    lb_gal: str = ""


class Bounds(NamedTuple):
    existing: Bound
    new: Bound
    approved: Bound | None = None  # for a new source, with the agency's approval


class Paragraphs(NamedTuple):
    """The paragraph behind each step of the workings. It is stored by position."""

    used: str
    base: str
    value: str
    emitted: str = ""  # after control
    withheld: str = ""  # credit, during a deviation
    waste: str = ""  # blank where waste earns no credit


class Provision(NamedTuple):
    """One of the limits that an option makes."""

    code: str
    name: str
    measure: str
    per: str
    period: str
    materials: tuple[str, ...]
    bounds: dict[str, Bounds]  # by subcategory, or under "" for all
    paragraphs: Paragraphs
    as_purchased: bool = False  # each material by itself, before control

    def bound(self, subcategory: str, source: str, approved: bool) -> Bound:
        bounds = self.bounds.get(subcategory) or self.bounds[""]
        if source == "existing":
            return bounds.existing
        return bounds.approved if approved and bounds.approved else bounds.new


class Option(NamedTuple):
    name: str
    provisions: tuple[Provision, ...]

    @property
    def takes_credit(self) -> bool:
        return not self.provisions[0].as_purchased


@dataclass(frozen=True)
class HapRule:
    subpart: str
    title: str
    industries: tuple[str, ...]
    options: dict[str, Option]
    control: ControlTerms
    report: str  # the section that asks for the half-year report
    subcategories: dict[str, str] = field(default_factory=dict)  # the first is the usual one
    blend_defaults: bool = False
    work_practices: str = ""  # the section that asks a controlled line for a written plan

    @property
    def id(self) -> str:
        return f"neshap-{self.subpart.lower()}"

    @property
    def name(self) -> str:
        return f"{self.title} (subpart {self.subpart})"


# A plant is a major source at this many tons a year of one HAP, or of all: 40 CFR 63.2.
MAJOR_ONE_TON, MAJOR_ALL_TON = Decimal(10), Decimal(25)


def both(paragraph: str, metric: str) -> dict[str, Bounds]:
    """For existing and new sources alike."""
    return {"": Bounds(Bound(paragraph, metric), Bound(paragraph, metric))}


def rate(
    name: str,
    per: str,
    period: str,
    materials: tuple[str, ...],
    bounds: dict[str, Bounds],
    paragraphs: Paragraphs,
) -> Option:
    limit = Provision(
        "rate", "Organic HAP emission rate", "content", per, period, materials, bounds, paragraphs
    )
    return Option(name, (limit,))


def reduction(bounds: dict[str, Bounds], paragraphs: Paragraphs) -> Option:
    terms = "reduction", "", "month", WITHOUT_CLEANING, bounds, paragraphs
    limit = Provision("reduction", "Organic HAP reduction", *terms)
    return Option("Overall reduction by control equipment", (limit,))


def compliant_material(
    per: str,
    bounds: dict[str, Bounds],
    paragraphs: Paragraphs,
    solvents: tuple[str, ...],
    solvent_bounds: dict[str, Bounds],
    name: str = "Compliant materials: each one by itself",
) -> Option:
    """Judged by the month even under a twelve-month rule, since one use is a deviation."""
    which = "thinner and cleaner" if "cleanup" in solvents else "thinner"
    coating = "content", per, "month", ("coating", "powder"), bounds, paragraphs
    by_weight = Paragraphs(*[paragraphs.used] * 3)
    solvent = "content", "material_mass", "month", solvents, solvent_bounds, by_weight
    return Option(
        name,
        (
            Provision("coatings", "Organic HAP in each coating", *coating, as_purchased=True),
            Provision("solvents", f"Organic HAP in each {which}", *solvent, as_purchased=True),
        ),
    )


def usual_options(
    period: str, bounds: dict[str, Bounds], materials: str, rates: str, controlled: str, credit: str
) -> dict[str, Option]:
    """Subparts MMMM, NNNN and RRRR lay out their sections on materials and on rates alike."""
    return {
        "rate": rate(
            "Emission rate: an average over all materials",
            "solids",
            period,
            WITH_CLEANING,
            bounds,
            Paragraphs(
                f"{rates}(e)", f"{rates}(f)", f"{rates}(g)", controlled, credit, f"{rates}(e)(4)"
            ),
        ),
        "compliant_material": compliant_material(
            "solids",
            bounds,
            Paragraphs(f"{materials}(a)", f"{materials}(b)", f"{materials}(d)"),
            ("diluent", "cleanup"),
            both(f"{materials}(e)", "0"),
        ),
    }
