"""40 CFR part 63, subpart MMMM: miscellaneous metal parts, and magnet wire."""

from vocrules.catalogue.hap_rule import Bound, Bounds, HapRule, usual_options
from vocrules.catalogue.standard import ControlTerms

# In the order of 63.3890's paragraphs: kg/L and lb/gal for an existing source, then a new one.
_SUBCATEGORIES = {
    "general": ("General use", ("0.31", "2.6"), ("0.23", "1.9")),
    "high_performance": ("High performance", ("3.3", "27.5"), ("3.3", "27.5")),
    "magnet_wire": ("Magnet wire", ("0.12", "1.0"), ("0.050", "0.44")),
    "rubber_to_metal": ("Rubber-to-metal", ("4.5", "37.7"), ("0.81", "6.8")),
    "fluoropolymer": ("Extreme performance fluoropolymer", ("1.5", "12.4"), ("1.5", "12.4")),
}
_BOUNDS = {
    key: Bounds(Bound(f"63.3890(b)({number})", *existing), Bound(f"63.3890(a)({number})", *new))
    for number, (key, (_, existing, new)) in enumerate(_SUBCATEGORIES.items(), 1)
}
RULE = HapRule(
    "MMMM",
    "Miscellaneous metal parts and magnet wire",
    ("wire",),
    usual_options(
        "12_months", _BOUNDS, "63.3941", "63.3951", "63.3961(f)-(l)", credit="63.3961(h)"
    ),
    ControlTerms(
        "63.3967(a)",
        "63.3967(b)",
        enclosure="63.3967(f)",
        no_bypass=True,
        plan_replaces_retest=True,  # 63.3960(a)(1)(ii)
    ),
    report="63.3920(a)",
    subcategories={key: name for key, (name, _, _) in _SUBCATEGORIES.items()},
    blend_defaults=True,
    work_practices="63.3893",
)
