"""What a person should know of a reading, and what to ask the supplier for."""

from collections.abc import Sequence
from decimal import Decimal

from records.data_sheets.reading.found import Figure, Ingredient, Reading
from records.data_sheets.reading.ingredients import component_of
from records.data_sheets.reading.properties import quote


def voc_figures(reading: Reading) -> dict[str, Figure]:
    """By "less_water", "actual", "unknown" and "weight", as the form tells them apart."""
    return {"weight" if each["unit"] == "%" else each["basis"]: each for each in reading["voc"]}


def has_both_voc(reading: Reading) -> bool:
    """Whether water and exempt solvent follow from its VOC figures. They do not from bounds."""
    pair = [voc_figures(reading).get(each) for each in ("actual", "less_water")]
    return all(each and not each["is_range"] and Decimal(each["value"]) for each in pair)


def _listing(names: Sequence[str]) -> str:
    return "; ".join(dict.fromkeys(names))


def _exempt_solvents(ingredients: Sequence[Ingredient]) -> str:
    return _listing([e["name"] for e in ingredients if component_of(e["cas"], e["name"]).exempt])


def cautions(reading: Reading, ingredients: Sequence[Ingredient]) -> list[str]:
    """For the person who confirms it."""
    found = list(reading["doubts"])
    tops = ["density"] if reading["density"] and reading["density"]["is_range"] else []
    tops += ["VOC"] if any(each["is_range"] for each in reading["voc"]) else []
    tops += ["ingredients"] if any(each["is_range"] for each in ingredients) else []
    if tops:
        found.append(f"The sheet gives a range or a bound for: {', '.join(tops)}. The top is used.")
    if any(each["is_range"] for each in reading["shares"].values()):
        found.append("The sheet gives a range for solids. The bottom is used.")
    voc = voc_figures(reading)
    if {"less_water", "unknown"} <= voc.keys() and "actual" not in voc:
        found.append(
            f"The sheet also gives {quote(voc['unknown'])}. If that is the actual VOC, enter it"
            " too, and the water will follow."
        )
    if blank := _listing([each["name"] for each in ingredients if not each["percent"]]):
        found.append(f"No share by weight could be read for: {blank}.")
    if unlisted := _listing(reading["haps_with_no_share"]):
        found.append(f"The sheet names these HAPs, but no share was found for them: {unlisted}.")
    if exempt := _exempt_solvents(ingredients):
        found.append(
            f"It holds exempt solvent ({exempt}). Leaving out its share by volume can understate"
            " VOC less water."
        )
    return found


def for_supplier(reading: Reading, ingredients: Sequence[Ingredient]) -> list[str]:
    """A question for each figure that the sheet lacks, or gives only roughly."""
    voc, shares = voc_figures(reading), reading["shares"]
    exact = {name for name, each in (voc | shares).items() if not each["is_range"]}
    asks = []
    if not reading["density"] or reading["density"]["is_range"]:
        asks.append("What is its density?")
    if "unknown" in exact and len(exact & voc.keys()) == 1:
        figure = f"{voc['unknown']['value']} {voc['unknown']['unit']}"
        asks.append(f"Is the VOC content of {figure} the actual VOC, or VOC less water?")
    elif not exact & voc.keys():
        asks.append("What is its VOC content, both actual and less water and exempt solvents?")
    exempt = _exempt_solvents(ingredients)
    if not any("water" in name for name in shares) and (exempt or not has_both_voc(reading)):
        asks.append("What percentage of it is water, by volume? Please say so if there is none.")
    if exempt and "exempt_volume_fraction" not in shares:
        asks.append(f"What percentage of it is exempt solvent ({exempt}), by volume?")
    if "solids_volume_fraction" not in exact:
        asks.append("What percentage of it is solids, by volume?")
    rough = [e for e in ingredients if e["is_range"] or not e["percent"]]
    haps = [e["name"] for e in rough if component_of(e["cas"], e["name"]).haps]
    if not ingredients:
        asks.append(
            "Which hazardous air pollutants does it hold, with the CAS number and percentage by"
            " weight of each?"
        )
    elif names := _listing([*haps, *reading["haps_with_no_share"]]):
        asks.append(f"What is the exact percentage by weight of each of these: {names}?")
    return asks


def letter(reading: Reading, ingredients: Sequence[Ingredient], product: str, plant: str) -> str:
    """Empty if there is nothing to ask."""
    asks = for_supplier(reading, ingredients)
    if not asks:
        return ""
    code = reading["identity"].get("code")
    named = f"{product} (product code {code['text']})" if code else product
    numbered = "\n".join(f"{n}. {ask}" for n, ask in enumerate(asks, 1))
    return (
        f"We use {named} at {plant}. For the records of our air permit, please answer the"
        f" following for the product as supplied, before any thinning or mixing.\n\n{numbered}\n\n"
        "An environmental data sheet or a certified product data sheet usually has all of this."
        " Thank you."
    )
