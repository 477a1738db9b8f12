"""Capture and destruction efficiency from a stack test: Georgia 2.33.3(c)(2)(i)."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from vocrules.arithmetic import ZERO, exact, within
from vocrules.errors import InvalidInput
from vocrules.plant.formulations import check_fraction
from vocrules.units import DSCM_PER_HOUR

STREAM_KINDS = ("inlet", "outlet", "uncaptured")
LEAST_RUNS = 3
LEAST_MINUTES = Decimal(60)
LEAST_SAMPLE_DSCM = Decimal("0.003")


class Stream(NamedTuple):
    kind: str
    ppmv_carbon: Decimal
    flow: Decimal
    flow_unit: str
    operation: str = ""


class RunLoads(NamedTuple):
    """Σ C·Q of one run in ppmv·dscm/h: the device's, then one operation's (None if untested)."""

    inlet: Decimal
    outlet: Decimal
    own_inlet: Decimal | None
    own_uncaptured: Decimal | None

    @property
    def destruction(self) -> Decimal:
        """E, equation of 2.33.3(c)(2)(i)(B)."""
        return (self.inlet - self.outlet) / self.inlet

    @property
    def capture(self) -> Decimal | None:
        """F, equation of 2.33.3(c)(2)(i)(A). A forgotten stream must not give 100%."""
        if self.own_inlet is None or self.own_uncaptured is None:
            return None
        total = self.own_inlet + self.own_uncaptured
        return self.own_inlet / total if total else None


class Run(NamedTuple):
    minutes: Decimal
    sample_dscm: Decimal
    streams: Sequence[Stream]

    def _load(self, kind: str, operation: str | None = None) -> Decimal | None:
        loads = [
            each.ppmv_carbon * each.flow * DSCM_PER_HOUR[each.flow_unit]
            for each in self.streams
            if each.kind == kind and operation in (None, each.operation)
        ]
        return sum(loads, ZERO) if loads else None

    @exact
    def loads(self, operation: str) -> RunLoads:
        return RunLoads(
            self._load("inlet") or ZERO,
            self._load("outlet") or ZERO,
            self._load("inlet", operation),
            self._load("uncaptured", operation),
        )

    def shortfalls(self) -> list[str]:
        short = []
        if self.minutes < LEAST_MINUTES:
            short.append(f"lasted {self.minutes} minutes, under {LEAST_MINUTES}")
        if self.sample_dscm < LEAST_SAMPLE_DSCM:
            short.append(f"sampled {self.sample_dscm} dscm, under {LEAST_SAMPLE_DSCM}")
        return short


class StatedCapture(NamedTuple):
    operation: str
    value: Decimal
    method: str


class Efficiency(NamedTuple):
    """What one stack test shows for one operation."""

    test_id: int | None
    tested_on: date
    runs: tuple[RunLoads, ...]
    stated_capture: StatedCapture | None

    @property
    def destruction(self) -> Decimal:
        return sum(run.destruction for run in self.runs) / Decimal(len(self.runs))

    @property
    def capture(self) -> Decimal | None:
        if self.stated_capture:
            return self.stated_capture.value
        measured = [each for run in self.runs if (each := run.capture) is not None]
        return sum(measured) / Decimal(len(measured)) if len(measured) == len(self.runs) else None

    @property
    def reduction(self) -> Decimal | None:
        """R = E·F, equation of 2.33.3(c)(2)(i)(C)."""
        capture = self.capture
        return None if capture is None else self.destruction * capture


@dataclass(frozen=True, eq=False)
class StackTest:
    tested_on: date
    runs: Sequence[Run]
    capture_efficiencies: Sequence[StatedCapture] = ()
    valid_until: date | None = None
    approval: str = ""
    id: int | None = None

    def __post_init__(self) -> None:
        if not self.runs:
            raise InvalidInput("runs", "A test needs at least one run.")
        for number, run in enumerate(self.runs, 1):
            if fault := run_fault(run):
                raise InvalidInput("runs", f"Run {number} {fault}")
        if self.valid_until and self.valid_until < self.tested_on:
            raise InvalidInput("valid_until", "This is before the day of the test.")
        stated = self.capture_efficiencies
        if len({each.operation for each in stated}) < len(stated):
            raise InvalidInput("capture_efficiencies", "An operation is listed twice.")
        for each in stated:
            check_fraction("capture_efficiencies", each.value)

    def shortfalls(self) -> list[str]:
        """How the test falls short of Georgia 2.33.5(c), approved or not."""
        short = [
            f"Run {number} {text}."
            for number, run in enumerate(self.runs, 1)
            for text in run.shortfalls()
        ]
        if len(self.runs) < LEAST_RUNS:
            short.insert(0, f"The test has {len(self.runs)} of the {LEAST_RUNS} runs needed.")
        return short

    @property
    def counts(self) -> bool:
        return bool(self.approval) or not self.shortfalls()

    def efficiency(self, operation: str) -> Efficiency:
        stated = next((c for c in self.capture_efficiencies if c.operation == operation), None)
        loads = tuple(run.loads(operation) for run in self.runs)
        return Efficiency(self.id, self.tested_on, loads, stated)


def run_fault(run: Run) -> str | None:
    """Why this run cannot have happened, as the end of a sentence that starts "Run 1"."""
    if run.minutes <= 0 or run.sample_dscm <= 0:
        return "needs a duration and a sample volume above 0."
    for stream in run.streams:
        if stream.flow <= 0:
            return f"has an {stream.kind} stream with no flow."
        if not 0 <= stream.ppmv_carbon <= 1_000_000:
            return "has a concentration outside 0 to 1,000,000 ppmv."
        if stream.kind == "outlet" and stream.operation:
            return "names an operation on an outlet, which belongs to the device."
        if stream.kind == "uncaptured" and not stream.operation:
            return "has an uncaptured stream that names no operation."
    for kind in ("inlet", "outlet"):
        if not any(stream.kind == kind for stream in run.streams):
            return f"has no {kind} stream."
    loads = run.loads("")
    if not loads.inlet:
        return "has no VOC at the inlet."
    if not within(loads.outlet, loads.inlet):
        return "has more VOC at the outlet than at the inlet. Are the two swapped?"
    return None
