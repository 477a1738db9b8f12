"""The paragraph behind each step of the workings, for each rule text."""

from typing import NamedTuple


class Citations(NamedTuple):
    mass: str
    denominator: str
    average: str
    uncontrolled: str
    capture: str
    destruction: str
    reduction: str
    destroyed: str
    recovered: str
    recovery_share: str
    after_recovery: str
    transfer: str = ""
    each_coating: str = ""
    exemption: str = ""


def _usual(section: str, exemption: str = "") -> Citations:
    """The layout that subparts EE, SS and WW share, and that Georgia copied."""
    return Citations(
        mass=f"{section}(1)(i)(A)",
        denominator=f"{section}(1)(i)(B)",
        transfer=f"{section}(1)(i)(B)",
        average=f"{section}(1)(i)(C)",
        uncontrolled=f"{section}(1)(ii)",
        each_coating=f"{section}(1)(iv)",
        capture=f"{section}(2)(i)(A)",
        destruction=f"{section}(2)(i)(B)",
        reduction=f"{section}(2)(i)(C)",
        destroyed=f"{section}(2)(iii)",
        recovered=f"{section}(3)(ii)",
        recovery_share=f"{section}(3)(iii)",
        after_recovery=f"{section}(3)(iv)",
        exemption=exemption,
    )


def _georgia_daily(monthly: Citations, section: str) -> Citations:
    return monthly._replace(
        mass=f"{section}(1)(i)(A)",
        denominator=f"{section}(1)(i)(B)",
        average=f"{section}(1)(i)(B)",
        uncontrolled=f"{section}(1)(i)",
        destroyed=f"{section}(2)",
        after_recovery=f"{section}(2)",
    )


def _automobile(section: str, paragraphs: str) -> Citations:
    return Citations._make([*(section + each for each in paragraphs.split()), "", ""])


GEORGIA_FURNITURE = _usual("Georgia 2.33.3(c)", exemption="Georgia 2.33.1(c)")
GEORGIA_FURNITURE_DAILY = _georgia_daily(GEORGIA_FURNITURE, "Georgia 2.33.3(d)")
GEORGIA_PAPER = _usual("Georgia 2.43.3(c)")
GEORGIA_PAPER_DAILY = _georgia_daily(GEORGIA_PAPER, "Georgia 2.43.3(d)")
GEORGIA_WIRE = _usual("Georgia 2.53.3(c)")._replace(uncontrolled="Georgia 2.53.3(c)(1)(i)")
WISCONSIN = _automobile(
    "Wisconsin NR 440.53(4)(c)",
    "1.a.1) 1.a.2) 1.a.4) 1.b. 2.b.1) 2.b.2) 2.b. 2.b. 3. 3. 3. 1.a.3)",
)
MM = _automobile(
    "40 CFR 60.393(c)",
    "(1)(i)(A) (1)(i)(B) (1)(i)(D) (1)(ii) (2)(ii)(A) (2)(ii)(B) (2)(ii) (2)(ii) (3) (3) (3)"
    " (1)(i)(C)",
)
EE = _usual("40 CFR 60.313(c)", exemption="40 CFR 60.310(c)")
SS = _usual("40 CFR 60.453(b)")
WW = _usual("40 CFR 60.493(b)")
TT = _usual("40 CFR 60.463(c)")._replace(after_recovery="40 CFR 60.463(c)(3)(v)")
RR = Citations._make(
    [
        *["40 CFR 60.443(a)"] * 4,
        *["40 CFR 60.443(d)"] * 4,
        *["40 CFR 60.443(c)"] * 3,
        *("", "", "40 CFR 60.440(b)"),
    ]
)
PERMIT = Citations._make(["Permit condition"] * len(Citations._fields))
