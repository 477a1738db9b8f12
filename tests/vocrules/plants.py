"""Random plants for property tests: any standard, any kind of control."""

from decimal import Decimal

from hypothesis import strategies as st

from tests.vocrules import build
from vocrules import STANDARDS, ApprovedEfficiency, Operation


def hundredths(low, high):
    return st.integers(low, high).map(lambda n: Decimal(n) / 100)


@st.composite
def coatings(draw, code):
    return build.paint(
        code=code,
        voc=draw(hundredths(0, 60)),
        solids=draw(hundredths(5, 60)),
        water=draw(hundredths(0, 20)),
        solids_weight_fraction=draw(hundredths(5, 15)),
        density=draw(hundredths(90, 160)),
    )


@st.composite
def situations(draw):
    """The arguments of `build.result`."""
    standard = draw(st.sampled_from([*STANDARDS, *["nsps-tt", "nsps-rr", "nsps-mm-prime-edp"] * 3]))
    rule = STANDARDS[standard]
    terms = {
        "transfer_efficiencies": (ApprovedEfficiency("air_atomized", Decimal("0.7"), "Letter"),)
    }
    if not rule.fixed_limit and not rule.limit_formula:
        terms |= {"limit": draw(hundredths(100, 600)), "limit_unit": "lb/gal"}
    if rule.limit_formula == "electrodeposition":
        terms["edp_volume_l"] = Decimal(draw(st.integers(100, 5000)))
    if rule.small_user and draw(st.booleans()):
        terms |= {"exemption": "usage", "prior_year_use": Decimal(draw(st.integers(3000, 4300)))}
    if draw(st.integers(0, 3)) == 3:
        terms["rounding_approval"] = "Permit"
    entries = st.builds(
        build.use,
        hundredths(1, 30000),
        st.sampled_from(["paint", "paint", "primer", "thinner"]),
        st.sampled_from([3, 3, 3, 12]),
        method=st.sampled_from(["air_atomized", "electrodeposition"]),
        controlled=st.sampled_from([True, True, False]),
    )
    readings = [(3, draw(hundredths(0, 3000)))]
    tests = [
        build.stack_test(runs=[build.run(outlet=draw(st.integers(0, 400)), uncaptured=5)] * 3),
        build.stack_test(10),
    ]
    devices = [
        [],
        [build.oxidizer(*tests)],
        [build.adsorber(*readings)],
        [build.adsorber(*readings, lines=("line", "other"))],
    ]
    return {
        "standard": standard,
        "terms": terms,
        "entries": draw(st.lists(entries, min_size=1, max_size=6)),
        "materials": [draw(coatings("paint")), draw(coatings("primer")), build.solvent()],
        "devices": draw(st.sampled_from(devices)),
        "others": [Operation("other", [build.use(50)], idle_weekdays=build.ALWAYS_IDLE)],
    }
