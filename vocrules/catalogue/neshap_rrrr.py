"""40 CFR part 63, subpart RRRR: metal furniture."""

from vocrules.catalogue.hap_rule import Bound, Bounds, HapRule, usual_options
from vocrules.catalogue.standard import ControlTerms

_BOUNDS = Bounds(
    existing=Bound("63.4890(c)", "0.10", "0.83"),
    new=Bound("63.4890(a)", "0", "0"),
    approved=Bound("63.4890(b)(2)", "0.094", "0.78"),
)
RULE = HapRule(
    "RRRR",
    "Metal furniture",
    ("metal_furniture",),
    usual_options(
        "month", {"": _BOUNDS}, "63.4941", "63.4951", "63.4961(f)-(j)", credit="63.4961(h)"
    ),
    ControlTerms("63.4966(a)", "63.4966(b)", enclosure="63.4966(e)", no_bypass=True),
    report="63.4920(a)",
    blend_defaults=True,
    work_practices="63.4893",
)
