"""Closing step by step, with corrections, gives the same results as closing from scratch."""

from collections import Counter
from contextlib import suppress
from datetime import date, timedelta
from random import Random

import pytest

from compliance.closing.run import revise
from compliance.results.reader import Reader
from compliance.verification import verify
from facilities.recordkeeping.errors import Refused
from tests.plant import Plant

FIRST = date(2025, 1, 20)
DAYS = 75
LINES = ["a", "b", "c"]
STANDARDS = {
    "ga-2.33-daily": {"limit": "3.0", "limit_unit": "lb/gal"},
    "nsps-ee": {},
    "nsps-tt": {},
    "permit-monthly-less-water": {"limit": "300", "limit_unit": "g/L"},
}
LIMITS = [
    ("mass", "kg", "day", {"operation": "a"}),
    ("mass", "kg", "45_days", {}),
    ("mass", "lb", "calendar_year", {"reclaim_credit": True}),
    ("volume", "gal", "7_days", {"operation": "c"}),
    ("hours", "h", "2_months", {}),
    ("mass_per_hour", "kg/h", "month", {"operation": "b"}),
    ("content", "g/L", "month", {"per": "less_water", "judged": "each_coating"}),
    ("content", "g/L", "3_months", {"per": "solids"}),
    ("reduction", "%", "month", {"operation": "c"}),
]


class Story:
    """The same seed tells the same story of entries and corrections to any plant."""

    def __init__(self, plant, seed):
        self.plant, self.random = plant, Random(seed)
        for line in LINES:
            plant.add(
                "operations",
                code=line,
                name=line,
                default_method="dip",
                idle_weekdays=[1, 2, 3, 4, 5, 6, 7],
            )
        for code, kind in (("paint", "coating"), ("thinner", "diluent")):
            plant.add("materials", code=code, name=code, kind=kind)
            plant.add(
                "formulations",
                **self.sheet(),
                material=code,
                source="manufacturer",
                effective_from="2024-01-01",
            )
        for code, kind, lines in (
            ("adsorber", "recovery", ["a", "b"]),
            ("oxidizer", "thermal", ["c"]),
        ):
            plant.add(
                "control-devices",
                code=code,
                name=code,
                kind=kind,
                operations=lines,
                in_service_from="2024-01-01",
            )
        for action in [self.requirement] * 6 + [self.limit] * 4 + [self.usage] * 25:
            self.attempt(action)

    def day(self):
        return FIRST + timedelta(self.random.randrange(DAYS))

    def sheet(self):
        voc = f"0.{self.random.randint(10, 40)}"
        return {
            "density": "1.1",
            "density_unit": "kg/L",
            "voc_weight_fraction": voc,
            "solids_volume_fraction": "0.5",
            "water_volume_fraction": "0",
        }

    def pick(self, slug):
        return self.random.choice(self.plant.records(slug).filter(voided=False) or [None])

    def usage(self):
        day, choice = self.day(), self.random.choice
        through = day + timedelta(3) if self.random.random() < 0.1 else None
        amount = {
            "quantity": self.random.randint(1, 900),
            "unit": choice(["L", "kg"]),
            "batch": choice(["", "", "7"]),
        }
        self.plant.add(
            "usage",
            operation=choice(LINES),
            date=day,
            through=through,
            material=choice(["paint", "paint", "thinner"]),
            **amount,
        )

    def requirement(self):
        standard = self.random.choice(list(STANDARDS))
        terms = dict(STANDARDS[standard])
        if standard in ("ga-2.33-daily", "nsps-ee") and self.random.random() < 0.4:
            terms |= {
                "exemption": self.random.choice(["usage", "purchases"]),
                "prior_year_use": 1200,
            }
        first = FIRST + timedelta(self.random.randrange(25))
        self.plant.add(
            "requirements",
            operation=self.random.choice(LINES),
            standard=standard,
            effective_from=first,
            **terms,
        )

    def limit(self):
        measure, unit, period, more = self.random.choice(LIMITS)
        self.plant.add(
            "limits",
            code=f"limit-{self.random.randrange(10**6)}",
            name="Limit",
            measure=measure,
            limit=self.random.randint(1, 100),
            limit_unit=unit,
            period=period,
            effective_from=FIRST + timedelta(self.random.randrange(25)),
            **more,
        )

    def hours(self):
        if usage := self.pick("usage"):
            self.plant.add(
                "operating-hours", operation=usage.operation.code, date=usage.date, hours=8
            )

    def reclaim(self):
        amount = {"material": "paint", "quantity": self.random.randint(1, 200), "unit": "L"}
        self.plant.add("reclaims", operation=self.random.choice(LINES), date=self.day(), **amount)

    def formulation(self):
        choice = self.random.choice
        which = {"source": choice(["manufacturer", "method24"]), "batch": choice(["", "7"])}
        self.plant.add(
            "formulations", **self.sheet(), **which, material="paint", effective_from=self.day()
        )

    def recovery(self):
        amount = {
            "quantity": self.random.randint(0, 40),
            "unit": "L",
            "density": "0.8",
            "density_unit": "kg/L",
        }
        self.plant.add("recoveries", device="adsorber", date=self.day(), **amount)

    def purchase(self):
        material = self.random.choice(["paint", "paint", "paint", "unknown"])
        amount = {"quantity": self.random.randint(1, 2000), "unit": "L"}
        self.plant.add(
            "purchases",
            external_id=str(self.random.random()),
            date=self.day(),
            material=material,
            **amount,
        )

    def stack_test(self):
        loads = (
            ("inlet", "c", 900),
            ("outlet", None, self.random.randint(1, 200)),
            ("uncaptured", "c", 50),
        )
        streams = [
            {"kind": k, "operation": o, "ppmv_carbon": c, "flow": 1, "flow_unit": "dscfm"}
            for k, o, c in loads
        ]
        runs = [
            {
                "minutes": self.random.choice([60, 60, 30]),
                "sample_dscm": "0.004",
                "streams": streams,
            }
        ] * 3
        self.plant.add(
            "stack-tests",
            device="oxidizer",
            tested_on=self.day(),
            temperature=800,
            temperature_unit="C",
            runs=runs,
        )

    def idle(self):
        self.plant.add(
            "idle-days",
            operation=self.random.choice(LINES),
            date=(day := self.day()),
            through=day + timedelta(9),
        )

    def correction(self):
        choice = self.random.choice
        slug, changes = choice(
            [
                ("usage", {"quantity": self.random.randint(1, 900)}),
                ("usage", {"date": self.day(), "through": None, "operation": choice(LINES)}),
                ("usage", {"controlled": False}),
                ("formulations", {"effective_from": self.day()}),
                ("materials", {"kind": choice(["coating", "diluent", "cleanup"])}),
                ("requirements", {"effective_to": choice([self.day(), None])}),
                ("requirements", {"effective_from": self.day()}),
                (
                    "operations",
                    {
                        "idle_weekdays": choice([[6, 7], [1, 2, 3, 4, 5, 6, 7]]),
                        "change_from": self.day(),
                    },
                ),
                (
                    "control-devices",
                    {
                        "operations": choice([[], ["a"], ["a", "b"], ["c"]]),
                        "change_from": self.day(),
                    },
                ),
                ("control-devices", {"in_service_to": choice([self.day(), None])}),
                ("control-devices", {"in_service_from": self.day()}),
                ("limits", {"effective_to": choice([self.day(), None])}),
                ("limits", {"effective_from": self.day()}),
                ("limits", {"period": choice(["day", "month", "35_days", "2_months"])}),
                ("stack-tests", {"valid_until": self.day()}),
                ("recoveries", {"date": self.day()}),
            ]
        )
        if record := self.pick(slug):
            self.plant.correct(slug, record, **changes)

    def voiding(self):
        slugs = [
            "usage",
            "usage",
            "formulations",
            "requirements",
            "recoveries",
            "stack-tests",
            "idle-days",
            "purchases",
            "limits",
            "operating-hours",
            "reclaims",
        ]
        if record := self.pick(slug := self.random.choice(slugs)):
            self.plant.void(slug, record)

    def attempt(self, action):
        with suppress(Refused):
            action()

    def go_on(self):
        additions = [
            self.usage,
            self.requirement,
            self.formulation,
            self.recovery,
            self.purchase,
            self.stack_test,
            self.idle,
            self.limit,
            self.hours,
            self.reclaim,
        ]
        self.attempt(self.random.choice([*additions, self.voiding, *[self.correction] * 7]))


def summary(plant):
    found = Reader(plant.facility).current()
    return sorted((r.of.line_code, r.of.code, r.days, r.outcome) for r in found)


@pytest.mark.parametrize("seed", range(4))
def test_step_by_step_equals_from_scratch(db, seed):
    stepwise, scratch = Story(Plant("stepwise"), seed), Story(Plant("scratch"), seed)
    pace, through, counts = Random(seed), FIRST, Counter()
    for _ in range(45):
        stepwise.go_on()
        scratch.go_on()
        if pace.random() < 0.5:
            through += timedelta(pace.randrange(9))
            counts += stepwise.plant.close(str(through))
        elif pace.random() < 0.5:
            revise(stepwise.plant.facility)
    revise(stepwise.plant.facility)
    scratch.plant.close(str(through))

    assert counts["revised"] > 0
    assert summary(stepwise.plant) == summary(scratch.plant)
    assert verify(stepwise.plant.facility).problems == []
