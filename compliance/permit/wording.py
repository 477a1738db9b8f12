"""A limit as a sentence. The form fills the same sentence's blanks that the pages read back."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

import vocrules
from compliance.advice import pollutant_names
from compliance.totals.models import OperationGroup
from facilities import formatting
from facilities.formatting import listed
from facilities.models import Operation
from facilities.recordkeeping.context import Context
from vocrules.plant.substances import name_of

Item = Mapping[str, Any]  # a limit as the API shows it

SENTENCES = {
    "content": "{scope}, {substance} {cas} from {judged} {strict} {limit} {limit_unit}"
    " {per} {period}.",
    "mass": "{scope}, {before_control} {substance} {cas} {strict} {limit} {limit_unit} {period}.",
    "mass_per_hour": "{scope}, {before_control} {substance} {cas} {strict} {limit} {limit_unit},"
    " averaged over the hours run {period}.",
    "volume": "{scope}, the volume of {counted} used, {less_water}, {strict} {limit}"
    " {limit_unit} {period}.",
    "hours": "{scope}, the time run {strict} {limit} {limit_unit} {period}.",
    "reduction": "{scope}, control must reduce {substance} {cas} by {strict} {limit}"
    " {limit_unit} {period}.",
}
UNITS = {
    "content": {unit: unit for unit in ("lb/gal", "kg/L", "g/L", "lb/lb", "kg/kg")},
    "mass": {"ton": "tons", "lb": "lb", "kg": "kg"},
    "mass_per_hour": {"lb/h": "lb an hour", "kg/h": "kg an hour"},
    "volume": {"gal": "gallons", "L": "liters"},
    "hours": {"h": "hours"},
    "reduction": {"%": "percent"},
}
PERIODS = {
    "day": "on any day",
    "month": "in any month",
    "calendar_year": "in a calendar year",
    "12_months": "in any 12 months in a row",
    "30_days": "in any 30 days in a row",
    "365_days": "in any 365 days in a row",
}
KINDS = {
    "coating": "coatings",
    "diluent": "thinners",
    "cleanup": "cleanup solvents",
    "powder": "powders",
}
_WORDS: dict[str, dict[Any, str]] = {
    "substance": {
        "voc": "VOC",
        "each_hap": "any single HAP",
        "all_haps": "all HAPs together",
        "organic_haps": "organic HAPs",
        "named": "the substance",
    },
    "per": {
        "less_water": "less water",
        "material_volume": "of material, water included,",
        "solids": "of solids",
        "applied_solids": "of solids applied",
        "material_mass": "of material, by weight,",
        "solids_mass": "of solids, by weight,",
    },
    "before_control": {False: "emissions of", True: "use, before control, of"},
    "less_water": {False: "water included", True: "less water"},
    "strict": {False: "may not exceed", True: "must be less than"},
}


_OF_A_RULE = {
    "as_purchased": "Each is judged as purchased, before any mixing.",
    "without_traces": "A HAP under 0.1% by weight is allowed, or under 1% if it is no carcinogen.",
    "blend_defaults": "A solvent blend with no breakdown takes the rule's default.",
    "whole_windows": "There is no result until twelve whole months have passed.",
}


class Condition(NamedTuple):
    """A condition as permits word it, and the blanks that this wording already fills."""

    group: str
    wording: str
    hint: str
    filled: dict[str, Any]


def _condition(
    group: str, wording: str, hint: str, measure: str, period: str, **filled: Any
) -> Condition:
    return Condition(group, wording, hint, {"measure": measure, "period": period, **filled})


_CONTENT, _EMITTED, _RUNNING = (
    "What coatings may hold",
    "What may be emitted",
    "How the plant may run",
)
# {ratio}, {volume}, {mass} and {large} are the facility's own units.
# fmt: off
CONDITIONS = {
    "each-coating": _condition(
        _CONTENT, "No coating may exceed … {ratio}, less water",
        "Each coating on its own, as applied, with its thinner.",
        "content", "day", per="less_water", judged="each_coating"),
    "categories": _condition(
        _CONTENT, "Clear coats may not exceed …, and all other coatings … {ratio}",
        "A table of limits by category, for each coating or for each category's average.",
        "content", "day", per="less_water", judged="each_coating"),
    "average": _condition(
        _CONTENT, "Coatings may not average more than … {ratio} in a day or month",
        "A weighted average, in which a low coating offsets a high one.",
        "content", "day", per="less_water", judged="together"),
    "hap-rate": _condition(
        _CONTENT, "Organic HAP may not exceed … {ratio} of solids",
        "An average that counts cleanup solvent too.",
        "content", "12_months", substance="organic_haps", per="solids", judged="together",
        materials=["coating", "diluent", "cleanup"]),
    "cleanup": _condition(
        _CONTENT, "No cleanup solvent may exceed … {ratio} of VOC", "Each solvent on its own.",
        "content", "month", per="material_volume", judged="each_coating", materials=["cleanup"]),
    "yearly": _condition(
        _EMITTED, "VOC emissions may not exceed … {large} in any 12 months",
        "Also for a month or a calendar year.", "mass", "12_months"),
    "daily": _condition(
        _EMITTED, "VOC emissions may not exceed … {mass} a day",
        "Also for a rolling number of days.", "mass", "day"),
    "hourly": _condition(
        _EMITTED, "VOC emissions may not exceed … {mass} an hour",
        "Daily entry will ask for the hours run.", "mass_per_hour", "day"),
    "each-hap": _condition(
        _EMITTED, "No single HAP may exceed … {large} in any 12 months",
        "HAP is a hazardous air pollutant. The highest one is judged.",
        "mass", "12_months", substance="each_hap"),
    "all-haps": _condition(
        _EMITTED, "All HAPs together may not exceed … {large} in any 12 months", "",
        "mass", "12_months", substance="all_haps"),
    "named": _condition(
        _EMITTED, "Emissions of … may not exceed … {large}",
        "One named compound, such as xylene or acetone.", "mass", "12_months", substance="named"),
    "volume": _condition(
        _RUNNING, "No more than … {volume} of coating a month",
        "Also for a day or a year, and for thinner or cleanup solvent.", "volume", "month"),
    "before-control": _condition(
        _RUNNING, "No more than … {large} of VOC may be used, before control",
        "An oxidizer or adsorber earns no credit.", "mass", "12_months", before_control=True),
    "hours": _condition(
        _RUNNING, "The line may not run more than … hours a year",
        "Daily entry will ask for the hours run.", "hours", "12_months"),
    "reduction": _condition(
        _RUNNING, "Control must reduce VOC by at least … percent overall",
        "Capture and destruction together, with any bypass counted against them.",
        "reduction", "month"),
}
# fmt: on


def parts_of(measure: str) -> list[str]:
    """Its sentence, as plain words and the names of blanks in turn."""
    return re.split(r"\{(\w+)\}", SENTENCES[measure])


def counted_kinds(limit: Item) -> list[str]:
    usual = (
        ["coating", "diluent"] if limit["measure"] in ("content", "volume", "reduction") else KINDS
    )
    return [kind for kind in KINDS if kind in (limit.get("materials") or usual)]


def words_for(blank: str, limit: Item) -> dict[Any, str]:
    """What may go in a blank, and how each reads."""
    measure = limit["measure"]
    if blank == "limit_unit":
        return UNITS[measure]
    if blank == "strict" and measure == "reduction":
        return {False: "at least", True: "more than"}
    if blank == "judged":
        first = counted_kinds(limit)[0]
        return {
            "each_coating": f"any one {KINDS[first][:-1]}",
            "each_category": f"any category of {KINDS[first]}, on average,",
            "together": f"all {KINDS[first]}, on average,",
        }
    if blank == "substance" and measure == "reduction":
        return {key: text for key, text in _WORDS[blank].items() if key != "each_hap"}
    return _WORDS[blank]


def scopes(context: Context) -> dict[str, str]:
    found = {"facility": "In the whole facility"}
    found |= {f"operation:{each.code}": f"On {each}" for each in context.live(Operation)}
    return found | {f"group:{e.code}": f"On the lines of {e}" for e in context.live(OperationGroup)}


def scope_of(limit: Item) -> str:
    named = (f"{name}:{limit[name]}" for name in ("operation", "group") if limit.get(name))
    return next(named, "facility")


def substance_name(cas: str, context: Context) -> str:
    return name_of(cas) or pollutant_names(context).get(cas) or "the substance"


def _filled(blank: str, limit: Item, context: Context) -> str:
    value = limit.get(blank)
    if blank == "scope":
        return scopes(context).get(scope_of(limit), "On a line that was voided")
    if blank == "limit":
        return formatting.as_entered(limit[blank])
    if blank == "period":
        return PERIODS.get(limit[blank]) or f"in any {limit[blank].replace('_', ' ')} in a row"
    if blank == "counted":
        return listed([KINDS[kind] for kind in counted_kinds(limit)])
    if blank == "cas":
        return f"(CAS {value})" if value else ""
    if blank == "substance" and limit.get("cas"):
        return substance_name(limit["cas"], context)
    return words_for(blank, limit)[
        value or {"substance": "voc", "judged": "together"}.get(blank, False)
    ]


def sentence(limit: Item, context: Context) -> str:
    parts = parts_of(limit["measure"])
    parts[1::2] = [_filled(blank, limit, context) for blank in parts[1::2]]
    text = re.sub(" +", " ", "".join(parts))
    own = [
        f"{formatting.as_entered(each['limit'])} for {each['category']}"
        for each in limit.get("category_limits") or ()
    ]
    return f"{text} The limit is {listed(own)}." if own else text


def cap_as_limit(cap: Item) -> Item:
    substance = "named" if cap["cas"] else cap["pollutant"]
    return {**cap, "measure": "mass", "substance": substance}


def requirement_sentence(requirement: vocrules.Requirement, line: str) -> str:
    terms, rule = requirement.terms, vocrules.STANDARDS[requirement.standard]
    bound = "a limit that is worked out monthly, per unit"
    if terms.limit is not None:
        bound = f"{formatting.as_entered(terms.limit)} {terms.unit}"
    return (
        f"On {line}, VOC from all coatings, on average, may not exceed {bound}"
        f" {_WORDS['per'][rule.basis]} {PERIODS[rule.period]}."
    )


def fine_print(limit: Item) -> list[str]:
    """What the sentence leaves unsaid."""
    measure, said = limit["measure"], []
    if measure == "hours":
        return [] if limit.get("operation") else ["Each line's hours are added up."]
    if measure != "volume":
        said.append(f"{listed([KINDS[kind] for kind in counted_kinds(limit)]).capitalize()} count.")
    if limit.get("per") == "less_water":
        said.append("Exempt solvent is left out with the water.")
    if measure == "mass_per_hour" and not limit.get("operation"):
        said.append("The lines' rates are added, as if they ran at once.")
    if takes_no_credit(limit) or limit.get("before_control"):
        said.append("Control equipment earns no credit.")
    elif measure != "volume":
        said.append(
            "Control equipment earns credit even during a deviation."
            if limit.get("credit_in_deviation")
            else "Control equipment earns credit, except during a deviation."
        )
    if limit.get("reclaim_credit"):
        said.append("Reclaimed amounts are taken off.")
    said += [words for name, words in _OF_A_RULE.items() if (limit.get("rule") or {}).get(name)]
    return said


def takes_no_credit(limit: Item) -> bool:
    return limit.get("per") in ("less_water", "material_volume")


def short_name(limit: Item, context: Context) -> str:
    """For a limit that was given none: "VOC in each coating", "Gallons a month"."""
    measure, period = limit["measure"], limit["period"]
    when = {"day": " a day", "month": " a month", "calendar_year": " a year"}.get(
        period, f" in {period.replace('_', ' ')}"
    )
    what = _filled("substance", limit, context) if "substance" in parts_of(measure) else ""
    one = KINDS[counted_kinds(limit)[0]][:-1]
    apart = {"each_coating": f"{what} in each {one}", "each_category": f"{what} by category"}
    name = {
        "content": apart.get(
            limit.get("judged", ""), f"{what} averaged over{when.removeprefix(' in')}"
        ),
        "mass": f"{what}{' used' if limit.get('before_control') else ''}{when}",
        "mass_per_hour": f"{what} an hour",
        "volume": f"{UNITS['volume'].get(limit['limit_unit'], 'volume')} of {one}{when}",
        "hours": f"hours run{when}",
        "reduction": f"overall reduction of {what}",
    }[measure]
    return name[0].upper() + name[1:]
