"""Fills in the forms of a material and its formulation, with each figure's line beside it."""

import re
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from django.utils.html import format_html
from django.utils.safestring import SafeString

from facilities.recordkeeping.forms import RecordForm
from records.data_sheets.questions import has_both_voc, voc_figures
from records.data_sheets.reading.found import Ingredient, Reading, Source
from records.data_sheets.reading.properties import size
from vocrules.arithmetic import plain
from vocrules.units import from_kg_per_l

_SOLVENT = re.compile(r"(?i)thinner|reducer|retarder|solvent|clean|wash|purge|powder")


def _cited(*sources: Source) -> SafeString:
    found = SafeString()
    for page, line in dict.fromkeys((each["page"], each["line"]) for each in sources):
        found += format_html('<span class="cited">Page {}: <q>{}</q></span>', page, line)
    return found


def _fill(form: RecordForm, name: str, value: Any, *sources: Source) -> None:
    if name in form.fields:
        form.initial[name] = value
        form.fields[name].help_text = format_html(
            "{}{}", _cited(*sources), form.fields[name].help_text
        )


def together(ingredients: Sequence[Ingredient]) -> list[list[Ingredient]]:
    """A sheet may list one substance twice, as two grades of it. A formulation lists it once."""
    groups: dict[str, list[Ingredient]] = {}
    for each in ingredients:
        groups.setdefault(each["cas"] or each["name"], []).append(each)
    return list(groups.values())


def percent_of(group: Sequence[Ingredient]) -> Decimal | None:
    if not all(each["percent"] for each in group):
        return None
    return min(Decimal(100), sum((Decimal(each["percent"]) for each in group), Decimal(0)))


def fill_material(form: RecordForm, reading: Reading, ingredients: Sequence[Ingredient]) -> None:
    name, code = (reading["identity"].get(each) for each in ("name", "code"))
    if name:
        _fill(form, "name", name["text"], name)
    if code:
        _fill(form, "aliases", code["text"], code)
    # No sheet says whether a solvent is used to thin or to clean, so the person has to.
    solids = reading["shares"].get("solids_volume_fraction")
    is_one_substance = any(Decimal(each["percent"] or 0) >= 80 for each in ingredients)
    if (
        not name
        or _SOLVENT.search(name["text"])
        or is_one_substance
        or (solids and not size(solids))
    ):
        form.initial["kind"] = ""


def _fill_voc(form: RecordForm, reading: Reading) -> None:
    figures = voc_figures(reading)
    order = ["less_water", "actual", "weight", "unknown"]
    # An exact figure is better than a bound, whatever its basis.
    order.sort(
        key=lambda each: each not in figures or figures[each]["is_range"] or each == "unknown"
    )
    given = next((each for each in order if each in figures), None)
    if given is None:
        return
    figure = figures[given]
    if given == "weight":
        _fill(form, "voc_weight_fraction", figure["value"], figure)
    else:
        _fill(form, "voc_content", figure["value"], figure)
        form.initial["voc_content_unit"] = figure["unit"]
    if given == "unknown":
        form.fields["voc_given"].help_text = format_html(
            "{}The sheet does not say which this is. The two are the same if it holds no water"
            " and no exempt solvent.",
            _cited(figure),
        )
    else:
        form.initial["voc_given"] = given
    if has_both_voc(reading):
        actual = figures["actual"]
        converted = plain(from_kg_per_l(min(size(actual), size(figure)), figure["unit"]), 6)
        is_same_unit = actual["unit"] == figure["unit"]
        _fill(form, "voc_actual", actual["value"] if is_same_unit else converted, actual)


def fill_formulation(form: RecordForm, reading: Reading, ingredients: Sequence[Ingredient]) -> None:
    if density := reading["density"]:
        _fill(form, "density", density["value"], density)
        form.initial["density_unit"] = density["unit"]
    _fill_voc(form, reading)
    for name, figure in reading["shares"].items():
        _fill(form, name, figure["value"], figure)
    # The sheet's date helps to choose a day, but must not seem to be the source of a default.
    if (date := reading["identity"].get("date")) and not form.initial.get("effective_from"):
        _fill(form, "effective_from", None, date)
    groups = together(ingredients)
    if groups:
        form.initial["haps_given"] = "listed"
        form.initial["ingredients"] = [
            {"name": each[0]["name"], "cas": each[0]["cas"], "weight_fraction": percent_of(each)}
            for each in groups
        ]
        cited = {each[0]["cas"] or each[0]["name"]: _cited(*each) for each in groups}
        rows: Any = form.fields["ingredients"]
        rows.widget.hint_for = lambda row: cited.get(row.get("cas") or row.get("name"), "")
        rows.help_text = "Whatever is not listed counts as absent, so check that none is missing."
