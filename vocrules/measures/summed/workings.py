"""The workings of a limit's result, in pounds and gallons or kilograms and litres."""

from collections.abc import Callable, Iterable
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from vocrules.arithmetic import ONE, ZERO, plain, settle
from vocrules.limits.outcomes import Namer, Outcome, Step, converted, n, total
from vocrules.limits.permit import NO_RULE, PER, LimitTerms
from vocrules.measures.summed.snapshot import Item, LimitSnapshot, Part, Reckoning, Sum
from vocrules.periods import describe_period, month_end
from vocrules.plant.substances import EACH_HAP
from vocrules.units import KILOGRAMS, LITRES, METRIC, US, Units

# What one unit of volume adds to the base.
_BASES = {
    "less_water": "volume × (1 − water − exempt solvent)",
    "material_volume": "volume",
    "material_mass": "volume × density",
    "solids": "volume × solids by volume",
    "solids_mass": "volume × density × solids by weight",
    "applied_solids": "volume × solids by volume × transfer efficiency",
}


def part_name(part: Part, name: Namer) -> str:
    if part.what == "category":
        return part.code or "the other coatings"
    if part.what == "mix":
        return f"{name('mix', part.code)} (as mixed)"
    return f"{name('material', part.code)} ({part.formulation})"


def _when(first: date, last: date) -> str:
    is_month = first.day == 1 and last == month_end(first)
    return f"{first:%B %Y}" if is_month else describe_period(first, last)


class Scale(NamedTuple):
    """The units that a limit is worked in, and the way from them to its own."""

    units: Units
    base_unit: str  # of the volume or hours measured, or of a content's denominator
    base_factor: Decimal  # the litres, kilograms or hours in one
    to_limit: Decimal


def scale_of(terms: LimitTerms, units: Units | None) -> Scale:
    """With no `units`, it takes those that the limit is stated in."""
    units = units or (US if terms.unit.startswith(("lb", "ton", "gal")) else METRIC)
    kg, base = KILOGRAMS[units.mass], (units.volume, LITRES[units.volume])
    if terms.measure in ("hours", "mass_per_hour"):
        base = "h", ONE
    elif terms.per.endswith("_mass"):
        base = units.mass, kg
    one = {"mass": kg, "volume": base[1], "hours": ONE}.get(terms.measure, kg / base[1])
    return Scale(units, *base, ONE if terms.measure == "reduction" else settle(terms.in_unit(one)))


def _in_order(names: list[str]) -> str:
    return f"{'In this order' if len(names) > 1 else 'From'}: {'; '.join(names)}." if names else ""


class Workings:
    """Collects the steps. A method that works out a figure returns it, as later steps quote it."""

    def __init__(self, snapshot: LimitSnapshot, name: Namer, units: Units | None) -> None:
        self.snapshot = snapshot
        self.terms = terms = snapshot.terms
        self.name = name
        self.steps: list[Step] = []
        self.scale = scale = scale_of(terms, units)
        self.mass_unit, self.kg = scale.units.mass, KILOGRAMS[scale.units.mass]
        self.litre = LITRES[scale.units.volume]
        self.base_unit, self.base_factor = scale.base_unit, scale.base_factor

    def _add(self, *step: str, note: str = "", cite: str = "") -> None:
        """`cite` names the step's place among a rule's `Paragraphs`."""
        symbol, title, equation, numbers, result = step
        rule = self.terms.rule or NO_RULE
        paragraph = getattr(rule.paragraphs, cite, "")
        citation = f"40 CFR {paragraph}" if paragraph else rule.citation or "Permit condition"
        self.steps.append(Step(symbol, title, equation, numbers, result, citation, note))

    def _item_name(self, item: Item) -> str:
        under = f" (under {self.name('device', item.device)})" if item.device else ""
        return self.name("material", item.material) + under

    def _whose(self, each: Sum) -> str:
        line = self.name("operation", each.operation) if each.operation else "all the lines"
        whose = f"{part_name(each.part, self.name)} on {line}" if each.part else line
        opening = " (opening total)" if each in self.snapshot.openings else ""
        return f"{whose}, {_when(each.first, each.last)}{opening}"

    def _summed(
        self,
        found: Reckoning,
        heading: tuple[str, str, str, str],
        figure: Callable[[Sum], Decimal],
        product: Callable[[Item], str],
        line: str,
    ) -> str:
        """A step for each sum whose entries are kept, then one that adds up all the sums."""
        symbol, title, equation, unit = heading
        credited = any(used != left for e in found.counted for used, left in e.amounts.values())
        cite = {"U": "used", "E": "emitted" if credited else "used"}.get(symbol, "base")
        counted, itemised = [each for each in found.counted if figure(each)], False
        for each in counted:
            if items := [item for item in self.snapshot.items_of(each) if product(item)]:
                itemised = True
                order = _in_order(list(map(self._item_name, items)))
                numbers, result = total(map(product, items)), f"{n(figure(each))} {unit}"
                step = symbol, f"{title}: {self._whose(each)}", f"{symbol} = Σ {equation}"
                self._add(*step, numbers, result, note=order, cite=cite)
        whole = n(sum(map(figure, counted), ZERO))
        if len(counted) != 1 or not itemised:
            title += f": {self.name('operation', line)}," if line else ","
            title += f" {_when(self.snapshot.start, self.snapshot.end)}"
            numbers, order = (
                total(n(figure(e)) for e in counted),
                _in_order(list(map(self._whose, counted))),
            )
            equation = f"{equation}, by line and dates"
            self._add(
                symbol,
                title,
                f"{symbol} = Σ {equation}",
                numbers,
                f"{whole} {unit}",
                note=order,
                cite=cite,
            )
        return whole

    def _held(self, item: Item, substance: str) -> str:
        if not item.fractions.get(substance):
            return ""
        density = item.density_kg_l * self.litre / self.kg
        return f"{n(item.volume_l / self.litre)} × {n(density)} × {n(item.fractions[substance])}"

    def _title(self, verb: str, substance: str) -> str:
        named = self.name("substance", substance)
        return f"{named} {verb}" if substance != EACH_HAP else verb.capitalize()

    def used(self, found: Reckoning, line: str = "", symbol: str = "U") -> str:
        substance, equation = found.substance, "volume × density × share by weight"
        return self._summed(
            found,
            (symbol, self._title("used", substance), equation, self.mass_unit),
            lambda each: each.of(substance).used_kg / self.kg,
            lambda item: self._held(item, substance),
            line,
        )

    def emitted(self, found: Reckoning, line: str = "") -> str:
        substance, equation = found.substance, "volume × density × share by weight × (1 − R)"
        if self.terms.takes_credit:
            self._credits(item for each in found.counted for item in self.snapshot.items_of(each))
            emitted = self._summed(
                found,
                ("E", self._title("emitted", substance), equation, self.mass_unit),
                lambda each: each.of(substance).emitted_kg / self.kg,
                lambda i: (held := self._held(i, substance)) and f"{held} × (1 − {n(i.removed)})",
                line,
            )
        else:
            emitted = self.used(found, line, "E")
        return self._less_reclaims(found, emitted) if found.reclaims else emitted

    def _credits(self, items: Iterable[Item]) -> None:
        for device, earned, withheld in sorted({item[6:9] for item in items if item.withheld}):
            self._add(
                "R",
                f"Credit withheld for {self.name('device', device)}",
                "R = R as earned × (1 − share withheld)",
                f"{n(earned)} × (1 − {n(withheld)})",
                n(earned * (ONE - withheld)),
                note="Control earns nothing during a deviation, or once a retest is overdue.",
                cite="withheld",
            )

    def _less_reclaims(self, found: Reckoning, emitted: str) -> str:
        products = []
        for each in found.reclaims:
            factor = self.litre if each.unit == "L" else self.kg
            least = each.least_kg.get(found.substance, ZERO) * factor / self.kg
            products.append(f"{n(each.quantity / factor)} × {n(least)} × (1 − {n(each.removed)})")
        order = _in_order([self.name("material", each.material) for each in found.reclaims])
        left = n(found.emitted_kg / self.kg)
        self._add(
            "E",
            "Less what was reclaimed",
            "E − Σ amount reclaimed × content × (1 − R)",
            f"{emitted} − ({total(products)})",
            f"{left} {self.mass_unit}",
            note=f"{order} Each reclaim has the least content, and the highest R, of any of"
            " its entries in the period.",
            cite="waste",
        )
        return left

    def base(self, found: Reckoning, line: str = "") -> str:
        terms = self.terms
        if self.base_unit == "h":
            heading = (
                "H",
                "Hours run",
                "hours" if terms.measure == "hours" else "hours on days of use",
            )
        elif terms.measure == "volume":
            heading = "V", "Volume used", "volume × (1 − water)" if terms.less_water else "volume"
        else:
            heading = "X", f"Amount {PER[terms.per]}", _BASES[terms.per]

        def product(item: Item) -> str:
            volume, share = (
                item.volume_l / self.litre,
                item.base_per_l * self.litre / self.base_factor,
            )
            return "" if not share else n(volume) if share == 1 else f"{n(volume)} × {n(share)}"

        unit, factor = self.base_unit, self.base_factor
        return self._summed(found, (*heading, unit), lambda each: each.base / factor, product, line)

    def content(
        self,
        title: str,
        found: Reckoning,
        value: Decimal | None,
        bound: Decimal | None = None,
        with_loose: Decimal | None = None,
    ) -> None:
        numbers = f"{self.emitted(found)} ÷ {self.base(found)}"
        notes = [f"Its limit is {bound:f} {self.terms.unit}."] if bound is not None else []
        if with_loose is not None:
            notes.append(
                "Thinner that may have gone into it is left out. With all of that thinner's"
                f" emissions, and none of its volume, it would be {n(with_loose)}."
            )
        self.value(title, "E ÷ X", numbers, value, " ".join(notes))

    def value(
        self, title: str, equation: str, numbers: str, value: Decimal | None, note: str = ""
    ) -> None:
        """The last figure, converted if the limit is in another unit."""
        if (factor := self.scale.to_limit) != 1:
            equation = f"{converted(equation, factor)}, to give {self.terms.unit}"
            numbers = converted(f"({numbers})" if "+" in numbers else numbers, factor)
        if value is not None:
            self._add(
                "",
                title,
                equation,
                numbers,
                f"{n(value)} {self.terms.unit}",
                note=note,
                cite="value",
            )

    def ending(self, outcome: Outcome) -> list[Step]:
        """The steps, and last the comparison as the stored result has it."""
        value, limit, terms = outcome.value, outcome.limit, self.terms
        if value is None or limit is None:
            return self.steps
        signs = ("≥", ">", "<", "≤") if terms.measure == "reduction" else ("≤", "<", ">", "≥")
        good, bad = signs[terms.strict], signs[2 + terms.strict]
        meets = terms.allows(value, limit)
        shown = plain(value) if n(value) == n(limit) else n(value)
        result = "meets the limit" if meets else "does not meet the limit"
        if outcome.status == "incomplete":
            result += " so far; with something unknown there is no verdict"
        numbers = f"{shown} {good if meets else bad} {limit:f} {terms.unit}"
        by_volume = terms.per in ("less_water", "material_volume")
        note = "A limit by volume of coating takes no credit for control." if by_volume else ""
        self._add("", "Against the limit", f"value {good} limit", numbers, result, note=note)
        return self.steps
