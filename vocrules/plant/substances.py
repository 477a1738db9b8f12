"""From what a data sheet lists to the share, by weight, of each substance that a limit can name.

A substance is `VOC`, `ALL_HAPS`, `ORGANIC_HAPS`, `EACH_HAP` or a CAS number. One HAP is known by
its CAS number, by that of its mixed isomers, or by its group ("glycol_ethers", "lead_compounds").
"""

import csv
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import cache, lru_cache
from importlib.resources import files
from typing import NamedTuple

from vocrules.arithmetic import ZERO, exact

VOC, ALL_HAPS, ORGANIC_HAPS, EACH_HAP = "voc", "all_haps", "organic_haps", "each_hap"

# What staff may say of an ingredient in place of the tables, besides naming its group.
NOT_HAP, ORGANIC_HAP, INORGANIC_HAP = "not_hap", "organic_hap", "inorganic_hap"
# Table 4 to subparts MMMM and RRRR: the organic HAP in a petroleum blend that table 3 lacks.
OTHER_BLENDS = {"aliphatic_blend": Decimal("0.03"), "aromatic_blend": Decimal("0.06")}

# Whether a formulation that lists nothing has no HAPs. ASSUMED_NONE does for caps and totals only.
STATED, ASSUMED_NONE, UNSTATED = "stated", "assumed_none", "unstated"

_MIXED_ISOMERS = ("1330-20-7", "1319-77-3")  # xylenes, cresols
# 40 CFR 63.3941(a): under these shares, a HAP does not count against "no organic HAP".
_CARCINOGEN_TRACE, _OTHER_TRACE = Decimal("0.001"), Decimal("0.01")
_METALS = {
    "antimony_compounds": "antimon",
    "arsenic_compounds": "arsen",
    "beryllium_compounds": "beryll",
    "cadmium_compounds": "cadmium",
    "chromium_compounds": "chrom",
    "cobalt_compounds": "cobalt",
    "lead_compounds": r"(?<!un)lead(?!ing|er)",
    "manganese_compounds": "mangan",
    "mercury_compounds": "mercur",
    "nickel_compounds": "nickel",
    "selenium_compounds": "selen",
}
_FREE_OF = re.compile(r"\w+[ -]free\b")
_PETROLEUM = re.compile(r"\b(naphtha|petroleum (distillate|solvent)|(mineral|white) spirit)s?\b")
_FILLER = re.compile(r"\b(mixed|mixture|isomers?|all|of|and)\b")


class Ingredient(NamedTuple):
    cas: str  # blank where the sheet gives none
    name: str
    weight_fraction: Decimal
    counts_as: str = ""  # blank follows the tables
    exempt: bool | None = None  # from VOC; None follows the table
    carcinogen: bool | None = None  # None is taken to be one


class Contents(NamedTuple):
    """What one formulation lists."""

    ingredients: tuple[Ingredient, ...] | None = None  # None is not stated, and () is none
    haps: tuple[Ingredient, ...] = ()  # these are HAPs, whatever the tables say
    status: str = UNSTATED  # matters only where both are empty


class Component(NamedTuple):
    """An ingredient, and what the tables or staff make of it."""

    cas: str  # as listed, or found by its name
    name: str
    weight_fraction: Decimal
    haps: tuple[str, ...]  # the HAPs it counts as: none, one, or two for lead chromate
    organic: bool  # it is an organic HAP
    exempt: bool
    carcinogen: bool
    blend_default: Decimal  # the share of it that part 63 takes to be organic HAP


class Shares(NamedTuple):
    """A formulation's substances by weight. Read them with `of`, which knows what is unknown."""

    components: tuple[Component, ...] = ()
    status: str = UNSTATED
    has_ingredients: bool = False

    def knows(self, substance: str, for_totals: bool = False) -> bool:
        """`for_totals` is for caps and mass totals, where whatever is named is named as a HAP."""
        if for_totals:
            return self.status != UNSTATED
        if self.status != STATED:
            return False
        if self.has_ingredients or substance in (ALL_HAPS, ORGANIC_HAPS, EACH_HAP):
            return True
        return is_hap(substance) or any(each.cas == substance for each in self.components)

    @exact
    def of(self, substance: str, for_totals: bool = False) -> dict[str, Decimal] | None:
        """{substance: share}, or under EACH_HAP every HAP's share. None if it is unknown.

        A substance that the material does not hold is left out.
        """
        if not self.knows(substance, for_totals):
            return None
        found: dict[str, Decimal] = defaultdict(Decimal)
        for each in self.components:
            for key in _counted_under(substance, each):
                found[key] += each.weight_fraction
        return dict(sorted(found.items()))

    @exact
    def organic_haps(
        self, *, blend_defaults: bool = False, without_traces: bool = False
    ) -> Decimal | None:
        """As part 63 counts them: with the defaults for solvent blends, or for "no organic HAP"."""
        if not self.knows(ORGANIC_HAPS):
            return None
        haps: dict[tuple[str, ...], list[tuple[Decimal, bool]]] = defaultdict(list)
        for each in self.components:
            if each.organic:
                haps[each.haps].append((each.weight_fraction, each.carcinogen))
            elif blend_defaults:
                haps[()].append((each.weight_fraction * each.blend_default, each.carcinogen))
        whole = ZERO
        for parts in haps.values():
            share = sum((weight for weight, _ in parts), ZERO)
            trace = _CARCINOGEN_TRACE if any(marked for _, marked in parts) else _OTHER_TRACE
            whole += ZERO if without_traces and share < trace else share
        return whole

    @exact
    def exempt_weight(self) -> Decimal | None:
        """The solvents that are not VOC. None with no list of ingredients."""
        exempt = (each.weight_fraction for each in self.components if each.exempt)
        return sum(exempt, ZERO) if self.has_ingredients else None


def _counted_under(substance: str, component: Component) -> tuple[str, ...]:
    if substance == EACH_HAP:
        return component.haps
    if substance == ALL_HAPS:
        counts = bool(component.haps)
    elif substance == ORGANIC_HAPS:
        counts = component.organic
    else:
        is_isomer = substance in _MIXED_ISOMERS and substance in _listed_as(component.cas)
        counts = component.cas == substance or is_isomer
    return (substance,) if counts else ()


@lru_cache(maxsize=4096)
def shares(contents: Contents | None, fallback: Contents | None = None) -> Shares:
    """`fallback` is the data sheet under a lab result. Method 24 names no substances, so a lab
    result that lists none takes its data sheet's."""
    contents = contents or Contents()
    if fallback and not (contents.ingredients or contents.haps):
        borrowed = shares(fallback)
        if borrowed.status == STATED or _status(contents) != STATED:
            return borrowed
    return Shares(tuple(_components(contents)), _status(contents), contents.ingredients is not None)


def _status(contents: Contents) -> str:
    return STATED if contents.haps or contents.ingredients is not None else contents.status


def _components(contents: Contents) -> Iterator[Component]:
    """A CAS number in both lists counts once, at the higher share."""
    haps = {each.cas: each for each in contents.haps}
    for each in contents.ingredients or ():
        twin = haps.pop(each.cas or cas_named(each.name), None)
        share = max(each.weight_fraction, twin.weight_fraction if twin else ZERO)
        yield classify(each._replace(weight_fraction=share), listed_as_hap=twin is not None)
    for each in haps.values():
        yield classify(each, listed_as_hap=True)


def classify(ingredient: Ingredient, listed_as_hap: bool = False) -> Component:
    cas, name = ingredient.cas or cas_named(ingredient.name), ingredient.name
    said = ingredient.counts_as
    haps = _listed_as(cas) or _groups_named(name)
    organic = _is_organic(cas, haps)
    if said in hap_groups():
        haps, organic = (said,), _is_organic("", (said,))
    elif said in (ORGANIC_HAP, INORGANIC_HAP):
        haps, organic = haps or (cas or " ".join(name.split()).upper(),), said == ORGANIC_HAP
    elif listed_as_hap:
        haps = haps or (cas,)
    elif said:
        haps = ()
    return Component(
        cas,
        name or name_of(cas),
        ingredient.weight_fraction,
        haps,
        organic and bool(haps),
        cas in _by_cas("voc-exempt") if ingredient.exempt is None else ingredient.exempt,
        ingredient.carcinogen is not False,
        ZERO if haps or said == NOT_HAP else OTHER_BLENDS.get(said) or _blend_default(cas, name),
    )


def has_check_digit(digits: str) -> bool:
    """Whether the last digit of a CAS number, given with no dashes, agrees with the others."""
    total = sum(place * int(digit) for place, digit in enumerate(reversed(digits[:-1]), 1))
    return total % 10 == int(digits[-1])


def is_hap(cas: str) -> bool:
    return cas in _by_cas("haps")


def name_of(substance: str) -> str:
    """The tables' name for a CAS number or a group. Blank if they have none."""
    row = _by_cas("haps").get(substance) or _by_cas("voc-exempt").get(substance)
    return row["name"] if row else hap_groups().get(substance, "")


def cas_named(name: str) -> str:
    """The number of the HAP or exempt solvent that goes by this name. Blank if there is none."""
    return next(filter(None, map(_cas_by_name().get, _spellings(name))), "")


@cache
def hap_groups() -> dict[str, str]:
    """The HAPs that have no CAS number, with their names."""
    return {row["group"]: row["name"] for row in _table("hap-groups")}


def _listed_as(cas: str) -> tuple[str, ...]:
    row = _by_cas("haps").get(cas)
    return tuple((row["counted_as"] or cas).split(";")) if row else ()


def _is_organic(cas: str, haps: tuple[str, ...]) -> bool:
    """One that no table knows is taken to be organic, which counts it under more limits."""
    groups = [row for row in _table("hap-groups") if row["group"] in haps]
    rows = [_by_cas("haps")[cas]] if is_hap(cas) else groups
    return all(row["organic"] == "yes" for row in rows)


def _groups_named(name: str) -> tuple[str, ...]:
    text, spellings = _FREE_OF.sub("", name.casefold()), _spellings(name)
    metals = [group for group, pattern in _METALS.items() if re.search(pattern, text)]
    named = [group for group, title in hap_groups().items() if _bare(title) in spellings]
    return tuple(metals or named)


def _blend_default(cas: str, name: str) -> Decimal:
    """Table 3's row for both the name and the number, else the highest for either, else table 4."""
    rows, spellings = _table("solvent-blends"), set(_spellings(name))
    by_name = [row for row in rows if spellings.intersection(_names(row))]
    by_number = [row for row in rows if cas and row["cas"] == cas]
    if found := [row for row in by_name if row in by_number] or by_name + by_number:
        return max(Decimal(row["organic_hap_weight_fraction"]) for row in found)
    text = name.casefold()
    if not _PETROLEUM.search(text):
        return ZERO
    return OTHER_BLENDS["aliphatic_blend" if "aliph" in text else "aromatic_blend"]


def _bare(name: str) -> str:
    return "".join(filter(str.isalnum, _FILLER.sub("", name.casefold()))).removesuffix("s")


def _spellings(name: str) -> list[str]:
    """ "Xylol (xylene)" is looked up whole, and then as each of its two names."""
    match = re.fullmatch(r"(.*?)\s+\((.*)\)\s*", name)
    return [_bare(each) for each in (name, *(match.groups() if match else ()))]


def _names(row: dict[str, str]) -> Iterable[str]:
    return map(_bare, filter(None, (row["name"], *row["other_names"].split(";"))))


@cache
def _table(name: str) -> list[dict[str, str]]:
    text = (files("vocrules") / "plant" / "substance_tables" / f"{name}.csv").read_text("utf-8")
    return list(csv.DictReader(text.splitlines()))


@cache
def _by_cas(name: str) -> dict[str, dict[str, str]]:
    return {row["cas"]: row for row in _table(name) if row["cas"]}


@cache
def _cas_by_name() -> dict[str, str]:
    rows = [*_by_cas("voc-exempt").values(), *_by_cas("haps").values()]
    return {name: row["cas"] for row in reversed(rows) for name in _names(row)}
