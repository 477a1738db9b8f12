"""The catalogue. A standard on an existing basis is one more entry here, and no code."""

from dataclasses import dataclass, replace
from decimal import Decimal

from vocrules import citations as cite
from vocrules.citations import Citations

BASES = {
    "applied_solids": "of solids applied",
    "solids": "of solids",
    "less_water": "of coating, less water",
    "solids_mass": "of solids, by weight",
}
INDUSTRIES = {
    "metal_furniture": "Metal furniture",
    "paper": "Paper, film, foil or tape",
    "wire": "Wire",
    "metal_coil": "Metal coil",
    "automobile": "Automobiles and light trucks",
    "appliance": "Large appliances",
    "can": "Beverage cans",
}


@dataclass(frozen=True)
class SmallUser:
    """A yearly amount of coating (L) or VOC (kg) below which a standard does not apply."""

    threshold: Decimal
    unit: str
    threshold_is_exempt: bool


@dataclass(frozen=True)
class Standard:
    id: str
    name: str
    rule: str
    industry: str | None  # None fits any
    period: str
    basis: str
    citations: Citations
    fixed_limit: Decimal | None = None  # kg/L; with no formula either, the permit states it
    limit_formula: str | None = None  # "coil", "tape" or "electrodeposition"
    transfer_table: str | None = None
    diluent_volume: str = "excluded"
    small_user: SmallUser | None = None
    each_coating_route: bool = False
    reduction_route: bool = False
    daily_recovery_readings: bool = False
    least_rounding_places: int = 0
    counts_three_hour_excursion: bool = True
    note: str = ""  # shown where the standard is chosen
    erratum: str = ""  # shown in every result's workings


_FURNITURE_SMALL_USER = SmallUser(Decimal(3842), "L", threshold_is_exempt=False)
_FACTOR_ERRATUM = (
    "The rule prints lb/gal = kg/L × 1.717. That factor was not used: it is 3.785 ÷ 2.205, where"
    " the two should multiply, and it understates a result 4.86 times. The factor used is"
    " 3.785411784 ÷ 0.45359237 = 8.345404."
)
_MMA_NOTE = (
    "Automobile lines begun after 18 May 2022 fall under subpart MMa, which is not covered yet."
)


def _georgia(
    id: str, name: str, rule: str, industry: str, citations: Citations, note: str = ""
) -> Standard:
    daily = id.endswith("daily")
    return Standard(
        id,
        f"Georgia {name}, {'daily' if daily else 'monthly'}",
        f"Georgia {rule}",
        industry,
        period="day" if daily else "month",
        basis="less_water" if daily else "applied_solids",
        citations=citations,
        transfer_table=None if daily else "EE",
        small_user=_FURNITURE_SMALL_USER if citations.exemption else None,
        daily_recovery_readings=True,
        note=note,
        erratum=_FACTOR_ERRATUM if daily else "",
    )


def _federal(
    id: str, name: str, rule: str, industry: str, basis: str, citations: Citations, limit: str = ""
) -> Standard:
    return Standard(
        id,
        f"Federal {name}",
        f"40 CFR {rule}",
        industry,
        "month",
        basis,
        citations,
        fixed_limit=Decimal(limit) if limit else None,
        least_rounding_places=2,
    )


def _automobile(suffix: str, coat: str, rule: str, limit: str = "") -> Standard:
    name = f"automobile {coat} (subpart MM)"
    base = _federal(f"nsps-mm-{suffix}", name, rule, "automobile", "applied_solids", cite.MM, limit)
    formula = None if limit else "electrodeposition"
    return replace(base, transfer_table="MM", note=_MMA_NOTE, limit_formula=formula)


def _can(suffix: str, coat: str, rule: str, limit: str) -> Standard:
    name = f"beverage can {coat} (subpart WW)"
    return _federal(f"nsps-ww-{suffix}", name, rule, "can", "solids", cite.WW, limit)


def _permit(period: str, basis: str) -> Standard:
    often = "daily" if period == "day" else "monthly"
    return Standard(
        f"permit-{often}-{basis.replace('_', '-')}",
        f"Permit limit, {often}, {basis.replace('_', ' ')}",
        "Permit condition",
        None,
        period,
        basis,
        cite.PERMIT,
        diluent_volume="included",
    )


_PAPER_NOTE = "For a federally regulated line, add the federal tape and label rule as well."
_WIRE_NOTE = (
    "For an approved longer averaging period, choose the monthly permit limit, less water, with"
    " the thinner's volume excluded."
)
# fmt: off
_CATALOGUE = [
    _georgia("ga-2.33-monthly", "metal furniture", "2.33.3(c)", "metal_furniture",
             cite.GEORGIA_FURNITURE),
    _georgia("ga-2.33-daily", "metal furniture", "2.33.3(d)", "metal_furniture",
             cite.GEORGIA_FURNITURE_DAILY),
    _georgia("ga-2.43-monthly", "paper", "2.43.3(c)", "paper", cite.GEORGIA_PAPER, _PAPER_NOTE),
    _georgia("ga-2.43-daily", "paper", "2.43.3(d)", "paper", cite.GEORGIA_PAPER_DAILY, _PAPER_NOTE),
    _georgia("ga-2.53-daily", "wire", "2.53.3(c)", "wire", cite.GEORGIA_WIRE, _WIRE_NOTE),
    Standard("wi-440.53", "Wisconsin automobiles, monthly", "Wisconsin NR 440.53(4)(c)",
             "automobile", "month", "applied_solids", cite.WISCONSIN,
             transfer_table="MM", note=_MMA_NOTE),
    replace(
        _federal("nsps-tt", "metal coil (subpart TT)", "60.462(a)", "metal_coil", "solids",
                 cite.TT),
        limit_formula="coil", each_coating_route=True, reduction_route=True,
        counts_three_hour_excursion=False),
    replace(
        _federal("nsps-ee", "metal furniture (subpart EE)", "60.312(a)", "metal_furniture",
                 "applied_solids", cite.EE, "0.90"),
        transfer_table="EE", small_user=_FURNITURE_SMALL_USER, each_coating_route=True,
        daily_recovery_readings=True, note="Covers lines begun after 28 November 1980."),
    replace(
        _federal("nsps-ss", "large appliances (subpart SS)", "60.452", "appliance",
                 "applied_solids", cite.SS, "0.90"),
        transfer_table="SS", each_coating_route=True),
    _automobile("prime", "prime coat", "60.392(a)(2)", "0.17"),
    _automobile("prime-edp", "electrodeposition prime coat", "60.392(a)(1)"),
    _automobile("guide", "guide coat", "60.392(b)", "1.40"),
    _automobile("topcoat", "topcoat", "60.392(c)", "1.47"),
    _can("base", "exterior base coat", "60.492(a)", "0.29"),
    _can("clear", "clear base coat or overvarnish", "60.492(b)", "0.46"),
    _can("inside", "inside spray", "60.492(c)", "0.89"),
    replace(
        _federal("nsps-rr", "tape and labels (subpart RR)", "60.442(a)", "paper", "solids_mass",
                 cite.RR),
        limit_formula="tape", reduction_route=True,
        small_user=SmallUser(Decimal(45000), "kg", threshold_is_exempt=True)),
    *(_permit(period, basis) for period in ("day", "month")
      for basis in ("less_water", "solids", "applied_solids")),
]
# fmt: on
STANDARDS = {standard.id: standard for standard in _CATALOGUE}
