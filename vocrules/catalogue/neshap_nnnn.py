"""40 CFR part 63, subpart NNNN: large appliances."""

from vocrules.catalogue.hap_rule import Bound, Bounds, HapRule, usual_options
from vocrules.catalogue.standard import ControlTerms

_BOUNDS = Bounds(
    existing=Bound("63.4090(a)", "0.13", "1.1"), new=Bound("63.4090(b)", "0.022", "0.18")
)
RULE = HapRule(
    "NNNN",
    "Large appliances",
    ("appliance",),
    usual_options(
        "month", {"": _BOUNDS}, "63.4141", "63.4151", "63.4161(e)-(h)", credit="63.4161(g)"
    ),
    ControlTerms("63.4167(a)", "63.4167(b)", enclosure="63.4167(f)", no_bypass=True),
    report="63.4120",
    blend_defaults=True,
    work_practices="63.4093",
)
