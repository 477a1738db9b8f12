"""Each line's emissions by month. An ended month is kept until the journal reaches it."""

from collections.abc import Collection, Mapping
from datetime import date
from decimal import Decimal
from functools import cached_property

from compliance.closing import pending
from compliance.loading import Setup
from compliance.totals.models import MonthTally, TallyState
from compliance.totals.models.tallies import ByLine, UsesByLine
from facilities import journal
from facilities.models import Facility
from records.models import Formulation
from vocrules import ENGINE_VERSION, Period, Plant, codec
from vocrules.measures.emissions import Pollutants, emissions
from vocrules.periods import DAY, month_start

# Journal rows that reach results, but never a mass.
NO_MASS = ("purchases", "temperatures")
_NOT_TALLIED = (*NO_MASS, "requirements", "caps", "operation-groups", "opening-totals")


class Adder:
    """Adds months up from the records as they are."""

    def __init__(self, facility: Facility, plant: Plant | None = None) -> None:
        """`plant` spares a second reading: it has every line, for any month that is asked for."""
        self.facility = facility
        self.plant = plant

    @cached_property
    def setup(self) -> Setup:
        return Setup(self.facility)

    @cached_property
    def _pollutants(self) -> Pollutants:
        found = Formulation.objects.filter(facility=self.facility, voided=False).exclude(haps=[])
        return {
            id: {each["cas"]: Decimal(each["weight_fraction"]) for each in haps}
            for id, haps in found.values_list("id", "haps")
        }

    def count(self, month: date, as_of: date = date.max) -> MonthTally:
        """The month's tally, not stored. Days after `as_of` are not yet missing."""
        plant = self.plant or self.setup.plant(self.setup.operations.values(), Period(month, month))
        lines: ByLine = {}
        uses: UsesByLine = {}
        for code in sorted(plant.operations):
            lines[code], uses[code] = emissions(plant, code, month, self._pollutants, as_of)
        figures = {"emissions": codec.dumps(lines), "uses": codec.dumps(uses)}
        return MonthTally(facility=self.facility, month=month, **figures)


def tallied(facility: Facility, wanted: Mapping[date, Collection[str]]) -> dict[date, MonthTally]:
    """These ended months, each with at least these lines. It writes only if one is out of date."""
    if not wanted:
        return {}
    if stale_months(facility) is None:
        kept = _kept(facility, wanted)
        if len(kept) == len(wanted):
            return kept
    with journal.locked(facility):
        forget_stale(facility)
        kept, adder = _kept(facility, wanted), Adder(facility)
        counted = {month: adder.count(month) for month in wanted if month not in kept}
        MonthTally.objects.filter(facility=facility, month__in=counted).delete()
        MonthTally.objects.bulk_create(counted.values())
    return kept | counted


def _kept(facility: Facility, wanted: Mapping[date, Collection[str]]) -> dict[date, MonthTally]:
    found = MonthTally.objects.filter(facility=facility, month__range=(min(wanted), max(wanted)))
    return {
        tally.month: tally
        for tally in found
        if tally.month in wanted and set(wanted[tally.month]) <= tally.lines.keys()
    }


def stale_months(facility: Facility) -> Period | None:
    state = TallyState.objects.filter(facility=facility, engine_version=ENGINE_VERSION).first()
    if state is None:
        return Period(date.min, date.max)
    through = month_start(facility.today()) - DAY
    changes = pending.changes_since(facility, state.journal_seen, through)
    return pending.stale_months(changes.exclude(record_type__in=_NOT_TALLIED), through, False)


def forget_stale(facility: Facility) -> None:
    """The caller holds the facility's lock."""
    if stale := stale_months(facility):
        MonthTally.objects.filter(facility=facility, month__range=stale).delete()
    now = {"journal_seen": facility.journal_length, "engine_version": ENGINE_VERSION}
    if not TallyState.objects.filter(facility=facility).update(**now):
        TallyState.objects.create(facility=facility, **now)
