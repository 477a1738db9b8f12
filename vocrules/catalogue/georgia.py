"""Georgia's procedures 2.33, 2.43 and 2.53: metal furniture, paper and wire."""

from vocrules.catalogue import nsps_ee
from vocrules.catalogue.standard import Citations, Standard, usual_citations

_FACTOR_ERRATUM = (
    "The rule prints lb/gal = kg/L × 1.717. That factor was not used: it is 3.785 ÷ 2.205, where"
    " the two should multiply, and it understates a result 4.86 times. The factor used is"
    " 3.785411784 ÷ 0.45359237 = 8.345404."
)
_PAPER_NOTE = "For a federally regulated line, add the federal tape and label rule as well."
_WIRE_NOTE = (
    "For an approved longer averaging period, choose the monthly permit limit, less water, with"
    " the thinner's volume excluded."
)


def _standard(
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
        small_user=nsps_ee.SMALL_USER if citations.exemption else None,
        daily_recovery_readings=True,
        note=note,
        erratum=_FACTOR_ERRATUM if daily else "",
    )


def _daily(monthly: Citations, section: str) -> Citations:
    return monthly._replace(
        mass=f"{section}(1)(i)(A)",
        denominator=f"{section}(1)(i)(B)",
        average=f"{section}(1)(i)(B)",
        uncontrolled=f"{section}(1)(i)",
        destroyed=f"{section}(2)",
        after_recovery=f"{section}(2)",
    )


_FURNITURE = usual_citations("Georgia 2.33.3(c)", exemption="Georgia 2.33.1(c)")
_FURNITURE_DAILY = _daily(_FURNITURE, "Georgia 2.33.3(d)")
_PAPER = usual_citations("Georgia 2.43.3(c)")
_PAPER_DAILY = _daily(_PAPER, "Georgia 2.43.3(d)")
_WIRE = usual_citations("Georgia 2.53.3(c)")._replace(uncontrolled="Georgia 2.53.3(c)(1)(i)")
STANDARDS = [
    _standard("ga-2.33-monthly", "metal furniture", "2.33.3(c)", "metal_furniture", _FURNITURE),
    _standard("ga-2.33-daily", "metal furniture", "2.33.3(d)", "metal_furniture", _FURNITURE_DAILY),
    _standard("ga-2.43-monthly", "paper", "2.43.3(c)", "paper", _PAPER, _PAPER_NOTE),
    _standard("ga-2.43-daily", "paper", "2.43.3(d)", "paper", _PAPER_DAILY, _PAPER_NOTE),
    _standard("ga-2.53-daily", "wire", "2.53.3(c)", "wire", _WIRE, _WIRE_NOTE),
]
