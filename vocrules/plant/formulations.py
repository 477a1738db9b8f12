"""A formulation as its data sheet or lab report states it, and what follows from it."""

from datetime import date
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from vocrules.arithmetic import ONE, ZERO, exact, plain, within
from vocrules.errors import InvalidInput
from vocrules.units import WATER_KG_PER_L, to_kg_per_l

MATERIAL_KINDS = ("coating", "diluent", "cleanup", "powder")
COUNTED_KINDS = ("coating", "diluent")
FRACTIONS = (
    "voc_weight_fraction",
    "solids_volume_fraction",
    "solids_weight_fraction",
    "water_volume_fraction",
    "water_weight_fraction",
    "exempt_volume_fraction",
)
_ROUNDED_WHOLE = Decimal("1.01")  # data sheets round each share, so a sum may pass 1 a little
_WATERBORNE_SHARE = Decimal("0.05")  # 40 CFR 60.391


class Formulation(NamedTuple):
    effective_from: date
    source: str  # "manufacturer" or "method24"
    density: Decimal
    density_unit: str
    voc_weight_fraction: Decimal | None = None
    voc_content: Decimal | None = None
    voc_content_unit: str = ""
    voc_content_basis: str = ""
    solids_volume_fraction: Decimal | None = None
    solids_weight_fraction: Decimal | None = None
    water_volume_fraction: Decimal | None = None
    water_weight_fraction: Decimal | None = None
    exempt_volume_fraction: Decimal | None = None
    batch: str = ""
    id: int | None = None


class Sheet(NamedTuple):
    """The formulation that applies and, under a lab result, the one that fills its blanks."""

    formulation: Formulation
    fallback: Formulation | None = None


class Composition(NamedTuple):
    """A sheet in the equations' terms. None is unknown, which is never zero."""

    density_kg_l: Decimal  # D
    voc_weight: Decimal | None  # W
    solids_volume: Decimal | None  # Vs
    solids_weight: Decimal | None  # Ws
    water_volume: Decimal | None  # Bw
    exempt_volume: Decimal  # Bx
    voc_kg_l: Decimal | None  # D·W
    less_water_volume: Decimal | None  # 1 − Bw − Bx
    waterborne: bool | None


def _water_volume(stated: Formulation) -> Decimal | None:
    if stated.water_weight_fraction is None:
        return stated.water_volume_fraction
    density_kg_l = to_kg_per_l(stated.density, stated.density_unit)
    return stated.water_weight_fraction * density_kg_l / WATER_KG_PER_L


def _is_neat(stated: Formulation) -> bool:
    """A solvent with no VOC figure, which is taken to be all VOC."""
    return stated.voc_weight_fraction is None and stated.voc_content is None


def _first(*figures: Decimal | None) -> Decimal | None:
    return next((figure for figure in figures if figure is not None), None)


@lru_cache(maxsize=4096)
@exact
def compose(sheet: Sheet, kind: str) -> Composition:
    stated, fallback = sheet.formulation, sheet.fallback or sheet.formulation
    density = to_kg_per_l(stated.density, stated.density_unit)
    water = _first(_water_volume(stated), ZERO if _is_neat(fallback) else _water_volume(fallback))
    exempt = _first(stated.exempt_volume_fraction, fallback.exempt_volume_fraction) or ZERO
    if water and not within(water + exempt, _ROUNDED_WHOLE) and sheet.fallback:
        water = None  # the two sheets cannot both be right, and would leave no room for VOC
    voc_kg_l: Decimal | None
    if stated.voc_weight_fraction is not None:
        voc_kg_l = density * stated.voc_weight_fraction
    elif stated.voc_content is None:
        voc_kg_l, water, exempt = density, ZERO, ZERO
    else:
        voc_kg_l = to_kg_per_l(stated.voc_content, stated.voc_content_unit)
        if stated.voc_content_basis == "less_water":
            # An uncounted material need not state water; taking none gives it the most VOC.
            unknown = water is None and kind in COUNTED_KINDS
            voc_kg_l = None if unknown else voc_kg_l * _less_water(water or ZERO, exempt)
    return Composition(
        density,
        None if voc_kg_l is None else voc_kg_l / density,
        _first(stated.solids_volume_fraction, fallback.solids_volume_fraction),
        _first(stated.solids_weight_fraction, fallback.solids_weight_fraction),
        water,
        exempt,
        voc_kg_l,
        None if water is None else _less_water(water, exempt),
        None if water is None or voc_kg_l is None else _is_waterborne(water, voc_kg_l),
    )


def overfills(sheet: Sheet, kind: str) -> bool:
    """Whether a lab result and the figures borrowed for it come to more than the whole volume."""
    if sheet.fallback is None:
        return False
    parts = compose(sheet, kind)
    water = _first(parts.water_volume, *map(_water_volume, (sheet.formulation, sheet.fallback)))
    whole = (parts.solids_volume or ZERO) + (water or ZERO) + parts.exempt_volume
    return not within(whole, _ROUNDED_WHOLE)


def _less_water(water_volume: Decimal, exempt_volume: Decimal) -> Decimal:
    # Water stated by weight can come out a rounding above the whole; VOC must not go negative.
    return max(ZERO, ONE - water_volume - exempt_volume)


def _is_waterborne(water_volume: Decimal, voc_kg_l: Decimal) -> bool:
    water_kg_l = water_volume * WATER_KG_PER_L
    return not within(water_kg_l, _WATERBORNE_SHARE * (water_kg_l + voc_kg_l))


@exact
def check_density(density: Decimal, unit: str) -> None:
    density_kg_l = to_kg_per_l(density, unit)
    if not Decimal("0.5") <= density_kg_l <= 5:
        raise InvalidInput(
            "density",
            f"{density} {unit} is {plain(density_kg_l, 3)} kg/L, outside 0.5 to 5 kg/L. Check the"
            " unit: paint is about 1.2 kg/L, or 10 lb/gal.",
        )


def check_fraction(field: str, fraction: Decimal | None) -> None:
    if fraction is not None and not 0 <= fraction <= 1:
        raise InvalidInput(
            field, f"{fraction:f} is not a fraction from 0 to 1. Is it a percentage? 45% is 0.45."
        )


@exact
def check_formulation(stated: Formulation, kind: str) -> None:
    """Refuse figures that cannot be true, or that leave out what a result depends on."""
    check_density(stated.density, stated.density_unit)
    for name in FRACTIONS:
        check_fraction(name, getattr(stated, name))
    _check_stated(stated, kind)
    _check_sums(stated, compose(Sheet(stated), kind))


def _check_stated(stated: Formulation, kind: str) -> None:
    waters = (stated.water_volume_fraction, stated.water_weight_fraction)
    if None not in waters:
        raise InvalidInput("water_weight_fraction", "Give water by volume or by weight, not both.")
    if stated.voc_content is not None:
        if stated.voc_weight_fraction is not None:
            raise InvalidInput("voc_content", "Give VOC by weight or as a content, not both.")
        if stated.voc_content < 0:
            raise InvalidInput("voc_content", "A VOC content cannot be negative.")
        if not stated.voc_content_unit:
            raise InvalidInput("voc_content_unit", "Give the VOC content's unit.")
        if stated.voc_content_basis not in ("actual", "less_water"):
            raise InvalidInput("voc_content_basis", "Say if the content is actual or less water.")
    elif stated.voc_weight_fraction is None:
        if kind not in ("diluent", "cleanup") or any(waters) or stated.exempt_volume_fraction:
            raise InvalidInput(
                "voc_weight_fraction",
                "State the VOC, even as 0. Only a thinner or cleanup solvent with no water and no"
                " exempt solvent is taken to be all VOC.",
            )
        return
    if stated.source == "manufacturer" and kind in COUNTED_KINDS and waters == (None, None):
        raise InvalidInput(
            "water_volume_fraction",
            "State the water content, even as 0: a forgotten one can halve a result.",
        )


def _check_sums(stated: Formulation, parts: Composition) -> None:
    water, voc = parts.water_volume or ZERO, parts.voc_weight or ZERO
    if not within(voc, ONE):
        raise InvalidInput(
            "voc_content", "This is more VOC than the material weighs. Check its unit and basis."
        )
    by_volume = (parts.solids_volume or ZERO) + water + parts.exempt_volume
    if not within(by_volume, _ROUNDED_WHOLE):
        raise InvalidInput(
            "solids_volume_fraction",
            f"Solids, water and exempt solvent come to {plain(by_volume * 100, 4)}% of the volume."
            " Is one of them a share by weight?",
        )
    by_weight = voc + water * WATER_KG_PER_L / parts.density_kg_l + (parts.solids_weight or ZERO)
    if not within(by_weight, _ROUNDED_WHOLE):
        raise InvalidInput(
            "voc_weight_fraction" if stated.voc_content is None else "voc_content",
            f"VOC, water and solids come to {plain(by_weight * 100, 4)}% of the weight. Does the"
            " VOC figure include water (total volatiles), or is it less water?",
        )
