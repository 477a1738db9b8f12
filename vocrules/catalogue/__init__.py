"""The catalogue: one module for each rule, with its standards, tables and citations."""

from decimal import Decimal

from vocrules.catalogue import (
    georgia,
    neshap_jjjj,
    neshap_mmmm,
    neshap_nnnn,
    neshap_rrrr,
    neshap_ssss,
    nsps_ee,
    nsps_mm,
    nsps_mma,
    nsps_rr,
    nsps_ss,
    nsps_tt,
    nsps_ww,
    permit,
    wisconsin,
)
from vocrules.catalogue.standard import BASES, INDUSTRIES, METHODS, SmallUser, Standard

__all__ = [
    "BASES",
    "HAP_RULES",
    "INDUSTRIES",
    "METHODS",
    "PURGE",
    "STANDARDS",
    "SmallUser",
    "Standard",
]

_RULES = (
    georgia,
    wisconsin,
    nsps_tt,
    nsps_ee,
    nsps_ss,
    nsps_mm,
    nsps_mma,
    nsps_ww,
    nsps_rr,
    permit,
)
STANDARDS: dict[str, Standard] = {each.id: each for rule in _RULES for each in rule.STANDARDS}
_HAP_RULES = (neshap_rrrr, neshap_mmmm, neshap_nnnn, neshap_ssss, neshap_jjjj)
HAP_RULES = {each.RULE.id: each.RULE for each in _HAP_RULES}
PURGE = tuple(nsps_mm.TABLES)
_TABLES = {"EE": nsps_ee.TABLE, "SS": nsps_ss.TABLE, "MMa": nsps_mma.TABLE}


def table_efficiency(
    table: str | None, purge: str, method: str, waterborne: bool | None
) -> Decimal | None:
    """The table's value; None for a blank, or where it hangs on an unknown water content."""
    if table != "MM":
        return _TABLES.get(table or "", {}).get(method)
    if method in nsps_mm.WATERBORNE.get(purge, {}) and waterborne is not False:
        return nsps_mm.WATERBORNE[purge][method] if waterborne else None
    return nsps_mm.TABLES.get(purge, {}).get(method)
