"""A rule of part 63 as a plant adopts it: its limits, and what it asks of control equipment."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from vocrules.arithmetic import ONE, ZERO
from vocrules.catalogue import HAP_RULES, STANDARDS
from vocrules.catalogue.hap_rule import SOURCES, Bound, HapRule, Provision
from vocrules.catalogue.standard import ControlTerms
from vocrules.errors import InvalidInput
from vocrules.limits.permit import Limit, Rule
from vocrules.limits.requirements import Requirement
from vocrules.limits.windows import Scope, Window
from vocrules.periods import Period, check_order, month_end
from vocrules.plant.checks import Check
from vocrules.plant.devices import Device
from vocrules.plant.operating_limits import OperatingLimit, stretches
from vocrules.plant.substances import ORGANIC_HAPS

RETEST_YEARS = 5
# A total enclosure shows one of these: the check's name, its unit and its least reading.
ENCLOSURE = {
    "pressure": ("Pressure drop across the enclosure", "in H2O", Decimal("0.007")),
    "velocity": ("Air speed through the enclosure's openings", "ft/min", Decimal(200)),
}
_CATALYST_PLAN = {
    "inspection": ("Inspection of the oxidizer and its catalyst bed, from outside", "month"),
    "activity": ("Test of the catalyst's activity", "year"),
    "bed": ("Inspection inside the catalyst bed", "year"),
}


class Duty(NamedTuple):
    """A rule's terms for the oxidizers that serve some lines on some dates."""

    subpart: str
    terms: ControlTerms
    scope: Scope
    dates: Period
    catalyst_plan: bool = False
    enclosure: str = "pressure"


@dataclass(frozen=True)
class Adoption:
    rule: str
    option: str
    source: str
    scope: Scope
    effective_from: date
    effective_to: date | None = None
    subcategory: str = ""
    limit_unit: str = ""  # "lb/gal" takes the rule's other figure
    approval: str = ""  # of the alternative limit for a new source
    before_control: bool = False
    catalyst_plan: bool = False
    enclosure: str = "pressure"

    def __post_init__(self) -> None:
        if self.rule not in HAP_RULES:
            raise InvalidInput("rule", f"“{self.rule}” is not one of {', '.join(HAP_RULES)}.")
        rule = self.catalogued
        subpart = f"Subpart {rule.subpart}"
        if self.option not in rule.options:
            raise InvalidInput("option", f"{subpart} has these options: {', '.join(rule.options)}.")
        if self.source not in SOURCES:
            raise InvalidInput("source", "Say whether the source is new or existing.")
        if self.subcategory not in (rule.subcategories or [""]):
            named = ", ".join(rule.subcategories) or "none"
            raise InvalidInput("subcategory", f"{subpart} has these subcategories: {named}.")
        check_order(self.effective_from, self.effective_to, "effective_to")
        first = self.provisions[0]
        if self.approval and self._bound(first) == first.bound(
            self.subcategory, self.source, False
        ):
            raise InvalidInput("approval", f"{subpart} has no alternative limit for this source.")
        printed = [_metric_unit(first), *["lb/gal"] * bool(self._bound(first).lb_gal)]
        if self.limit_unit not in ("", *printed):
            raise InvalidInput(
                "limit_unit", f"The rule gives this limit in {' or '.join(printed)}."
            )
        if self.before_control and first.measure == "reduction":
            raise InvalidInput("before_control", "A reduction rests on credit for control.")
        if self.enclosure not in ENCLOSURE:
            raise InvalidInput("enclosure", f"Choose {' or '.join(ENCLOSURE)}.")

    @property
    def catalogued(self) -> HapRule:
        return HAP_RULES[self.rule]

    @property
    def provisions(self) -> tuple[Provision, ...]:
        return self.catalogued.options[self.option].provisions

    @property
    def limits(self) -> list[Limit]:
        """One for each provision."""
        return [self._limit(each) for each in self.provisions]

    @property
    def dates(self) -> Period:
        """The days that its limits' periods cover."""
        limit = self.limits[0]
        first, last = limit.judged_days
        return Period(limit.period_on(first).start, last)

    @property
    def duty(self) -> Duty | None:
        """Only an option that takes credit for control has operating limits."""
        if not self.limits[0].takes_credit:
            return None
        rule = self.catalogued
        more = self.catalyst_plan, self.enclosure
        return Duty(rule.subpart, rule.control, self.scope, self.dates, *more)

    def _bound(self, provision: Provision) -> Bound:
        return provision.bound(self.subcategory, self.source, bool(self.approval))

    def _limit(self, provision: Provision) -> Limit:
        bound, window = self._bound(provision), Window.named(provision.period)
        figure, unit = Decimal(bound.metric), _metric_unit(provision)
        if self.limit_unit == "lb/gal" and bound.lb_gal:
            figure, unit = Decimal(bound.lb_gal), "lb/gal"
        # "No organic HAP" is shown from the materials alone, and allows traces: 63.4890(a).
        none_allowed = figure == ZERO
        before_control = self.before_control or provision.as_purchased or none_allowed
        return Limit(
            provision.measure,
            figure,
            unit,
            window,
            self.scope,
            self.effective_from,
            self.effective_to,
            substance=ORGANIC_HAPS,
            materials=provision.materials,
            before_control=before_control,
            reclaim_credit=bool(provision.paragraphs.waste) and not none_allowed,
            per=provision.per,
            judged="each_coating" if provision.as_purchased else "together",
            rule=Rule(
                f"40 CFR {bound.paragraph}",
                whole_windows=window.length > 1,
                as_purchased=provision.as_purchased,
                blend_defaults=self.catalogued.blend_defaults,
                without_traces=none_allowed,
                recovery_of_volatiles=not before_control,
                paragraphs=provision.paragraphs,
            ),
        )


def _metric_unit(provision: Provision) -> str:
    return {"": "%", "solids": "kg/L"}.get(provision.per, "kg/kg")


def duty_of(requirement: Requirement) -> Duty | None:
    """Of a standard that has operating limits."""
    terms = STANDARDS[requirement.standard].control
    return terms and Duty(terms.subpart, terms, requirement.scope, requirement.judged_days)


class Asked(NamedTuple):
    """An operating limit or a check that a rule asks for. It names a device or a line."""

    key: str  # the same for as long as it is asked for
    name: str
    citation: str
    terms: OperatingLimit | Check
    device: str = ""
    operation: str = ""
    unit: str = ""  # of a check's reading


def asked_for(duties: Iterable[Duty], devices: Iterable[Device]) -> list[Asked]:
    """Duties under one rule share a device's operating limit, so no deviation is counted twice."""
    found: dict[Asked, list[Period]] = defaultdict(list)
    oxidizers = [device for device in devices if device.kind != "recovery"]
    for duty in duties:
        for device in oxidizers:
            for line, served in stretches(device):
                if line in (duty.scope.operations or [line]) and (
                    dates := served.overlap(duty.dates)
                ):
                    for each in _asked(duty, device, line, dates.start):
                        found[each].append(dates)
    return [
        each._replace(
            key=f"{each.key}:{number}",
            terms=each.terms._replace(
                effective_from=first, effective_to=None if last == date.max else last
            ),
        )
        for each, periods in found.items()
        for number, (first, last) in enumerate(Period.joined(periods), 1)
    ]


def _asked(duty: Duty, device: Device, line: str, day: date) -> Iterator[Asked]:
    """Without their dates."""
    terms, rule, is_catalytic = duty.terms, duty.subpart, device.kind == "catalytic"
    has_plan = is_catalytic and duty.catalyst_plan
    citation = f"40 CFR {terms.catalytic if is_catalytic else terms.thermal}"
    limit = OperatingLimit(
        date.min,
        margin=terms.margin_f,
        unit="F",
        least_rise=terms.least_rise if is_catalytic and not has_plan else None,
        no_bypass=terms.no_bypass,
        retest_years=None if has_plan and terms.plan_replaces_retest else RETEST_YEARS,
    )
    key = f"{rule}:{'inlet' if has_plan else 'oxidizer'}:{device.code}"
    name = f"{'Catalyst' if is_catalytic else 'Oxidizer'} operation (subpart {rule})"
    yield Asked(key, name, citation, limit, device.code)
    for part, (name, every) in _CATALYST_PLAN.items() if has_plan else ():
        check = Check(every, date.min)
        yield Asked(f"{rule}:{part}:{device.code}", name, citation, check, device.code)
    shown = device.efficiency(line, day, Period(day, month_end(day)))
    # Only a total enclosure may be taken to capture everything.
    if terms.enclosure and shown and shown.stated_capture and shown.capture == ONE:
        name, unit, least = ENCLOSURE[duty.enclosure]
        key, citation = f"{rule}:{duty.enclosure}:{line}", f"40 CFR {terms.enclosure}"
        check = Check("operating_day", date.min, least=least)
        yield Asked(key, name, citation, check, operation=line, unit=unit)
