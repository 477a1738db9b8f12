"""40 CFR part 60, subpart WW: beverage cans."""

from vocrules.catalogue.standard import federal, usual_citations

_CITATIONS = usual_citations("40 CFR 60.493(b)")
STANDARDS = [
    federal(
        f"nsps-ww-{suffix}",
        f"beverage can {coat} (subpart WW)",
        rule,
        "can",
        "solids",
        _CITATIONS,
        limit,
        # 60.493(b)(2)(i)(A) builds F from approved terms, and not from the streams in the ducts.
        cites_measured_capture=False,
    )
    for suffix, coat, rule, limit in (
        ("base", "exterior base coat", "60.492(a)", "0.29"),
        ("clear", "clear base coat or overvarnish", "60.492(b)", "0.46"),
        ("inside", "inside spray", "60.492(c)", "0.89"),
    )
]
