"""40 CFR part 63, subpart JJJJ: paper and other web."""

from decimal import Decimal

from vocrules.catalogue import hap_rule
from vocrules.catalogue.hap_rule import WITHOUT_CLEANING, Bound, Bounds, HapRule, Option, Paragraphs
from vocrules.catalogue.standard import ControlTerms


def _bounds(paragraph: str, existing: str, new: str) -> dict[str, Bounds]:
    return {"": Bounds(Bound(paragraph, existing), Bound(paragraph, new))}


_OF_MATERIAL = _bounds("63.3320(b)(2)", "0.04", "0.016")
_OF_SOLIDS = _bounds("63.3320(b)(3)", "0.20", "0.08")
_CONTROL = "63.3370(j) and (l)", "63.3370(l)(4)"


def _rate(of: str, per: str, bounds: dict[str, Bounds], alone: str, controlled: str) -> Option:
    cited = Paragraphs(alone, alone, f"{alone} and {controlled}", *_CONTROL)
    name = f"Emission rate: an average by weight of {of}"
    return hap_rule.rate(name, per, "month", WITHOUT_CLEANING, bounds, cited)


def _each(of: str, per: str, bounds: dict[str, Bounds]) -> Option:
    """A solvent is a coating material too (63.3310), so it has the limit by weight of material."""
    cited = Paragraphs("63.3360(c)", "63.3370(b)", "63.3370(b)")
    name = f"Compliant materials: each one by itself, by weight of {of}"
    return hap_rule.compliant_material(per, bounds, cited, ("diluent",), _OF_MATERIAL, name)


RULE = HapRule(
    "JJJJ",
    "Paper and other web",
    ("paper",),
    {
        "rate_material": _rate("material", "material_mass", _OF_MATERIAL, "63.3370(c)(3)", "(h)"),
        "rate_solids": _rate("solids", "solids_mass", _OF_SOLIDS, "63.3370(c)(4)", "(g)"),
        "reduction": hap_rule.reduction(
            _bounds("63.3320(b)(1)", "95", "98"),
            Paragraphs("63.3320(b)(1)", "", "63.3370(f)", *_CONTROL),
        ),
        "compliant_material": _each("material", "material_mass", _OF_MATERIAL),
        "compliant_solids": _each("solids", "solids_mass", _OF_SOLIDS),
    },
    # A work station may be controlled only at times, so a bypass is no deviation: 63.3370(f)(2).
    ControlTerms(
        "63.3360(e)(3)(i)",
        "63.3360(e)(3)(ii)",
        enclosure="63.3360(f)(1)",
        margin_f=Decimal(50),
        least_rise=Decimal("0.8"),
        plan_replaces_retest=True,  # 63.3360(a)(2)(iii)
    ),
    report="63.3400(c)",
)
