"""40 CFR part 63, subpart SSSS: metal coil."""

from vocrules.catalogue import hap_rule
from vocrules.catalogue.hap_rule import WITHOUT_CLEANING, HapRule, Paragraphs, both
from vocrules.catalogue.standard import ControlTerms

_RATE = both("63.5120(a)(2)", "0.046")
_CONTROLLED, _WITHHELD = "63.5170(e)-(g)", "63.5170(f)(1)(ix)(B)"
RULE = HapRule(
    "SSSS",
    "Metal coil",
    ("metal_coil",),
    {
        "rate": hap_rule.rate(
            "Emission rate: an average over all materials",
            "solids",
            "12_months",
            WITHOUT_CLEANING,
            _RATE,
            Paragraphs(
                "63.5170(b)(2)", "63.5170(b)(2)", "63.5170(b)(2) and (d)", _CONTROLLED, _WITHHELD
            ),
        ),
        "reduction": hap_rule.reduction(
            both("63.5120(a)(1)", "98"),
            Paragraphs("63.5120(a)(1)", "", "63.5170(c)", _CONTROLLED, _WITHHELD),
        ),
        "compliant_material": hap_rule.compliant_material(
            "solids",
            _RATE,
            Paragraphs("63.5160(b)", "63.5160(c)", "63.5170(a)(2)"),
            ("diluent",),
            both("63.5170(a)", "0"),
        ),
    },
    # A work station may be controlled only at times, so a bypass is no deviation: 63.5170(g).
    ControlTerms("63.5160(d)(3)(i)", "63.5160(d)(3)(ii)", enclosure="63.5160(e)(1)"),
    report="63.5180(g)",
)
