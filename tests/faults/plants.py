"""Runs inside a site's own process: made-up plants, and what must hold after any fault."""

from datetime import timedelta

from django.db.models import Count

from compliance.closing.run import close
from compliance.models import PerformanceTest
from compliance.verification import verify
from facilities.models import Facility
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.kind import all_kinds
from tests.plant import Plant

DAYS = 40
LINES = ("a", "b", "c")


def build():
    for code in ("first", "second"):
        plant = Plant(code, timezone="UTC")
        plant.load("metal-furniture", without=["operations", "requirements", "usage", "idle-days"])
        days = [plant.facility.today() - timedelta(ago) for ago in range(DAYS, 0, -1)]
        for line in LINES:
            plant.add("operations", code=line, name=line, default_method="dip")
            since = {"operation": line, "effective_from": days[0]}
            plant.add(
                "requirements", **since, standard="ga-2.33-daily", limit="3.0", limit_unit="lb/gal"
            )
            plant.add("requirements", **since, standard="nsps-ee")
            used = {"operation": line, "material": "grey-enamel", "unit": "gal"}
            plant.add_all("usage", [{**used, "date": day, "quantity": day.day} for day in days])


def outcomes(facility):
    found = PerformanceTest.objects.filter(facility=facility).current()
    return sorted((r.operation.code, r.standard, r.period_start, r.outcome) for r in found)


def assert_sound():
    """Each period has one current result, equal to a clean close's, and `verify` passes."""
    for facility in list(Facility.objects.all()):
        twin = Plant(f"{facility.code}-twin", timezone="UTC")
        for slug in ("operations", "requirements", "materials", "formulations", "usage"):
            kind = all_kinds()[slug]
            show = kind.reader(Context(facility)).to_representation
            twin.add_all(slug, [show(each) for each in kind.records(facility).order_by("id")])
        close(twin.facility)
        assert len(outcomes(facility)) > len(LINES) * DAYS
        assert outcomes(facility) == outcomes(twin.facility)
        assert verify(facility).problems == []
    alike = PerformanceTest.objects.values("operation", "standard", "period_start", "snapshot")
    assert not alike.annotate(count=Count("id")).filter(count__gt=1).exists()
