from datetime import date, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
import time_machine

from compliance.alerts.sources import alerts
from compliance.closing.run import revise
from compliance.results.overview import Overview
from tests.plant import Plant, read_case


class Shop(Plant):
    """Lines under 3.0 lb/gal a month from March 2025. Its enamel alone gives 2.808."""

    def __init__(self, code="acme", **details):
        super().__init__(code, **details)
        post = read_case("metal-furniture")["post"]
        for slug in ("materials", "formulations"):
            self.add_all(slug, post[slug])

    def line(self, code="booth", standard="permit-monthly-less-water", **terms):
        self.add("operations", code=code, name=code.title(), default_method="dip")
        if "exemption" not in terms:
            terms = {"limit": "3.0", "limit_unit": "lb/gal", "diluent_volume": "excluded", **terms}
        terms = {"effective_from": "2025-03-01", **terms}
        self.add("requirements", operation=code, standard=standard, **terms)

    def use(self, *days, line="booth", material="grey-enamel", gal="10"):
        entry = {"operation": line, "material": material, "quantity": gal, "unit": "gal"}
        return self.add_all("usage", [entry | {"date": str(march(day))} for day in days])

    def alerts(self, topic=None):
        revise(self.facility)
        return [each for each in alerts(Overview(self.facility)) if topic in (None, each.topic)]


def march(day):
    return date(2025, 3, 1) + timedelta(days=day - 1)


@pytest.fixture
def clock():
    """`clock(day, hour)` sets New York's time, on a day counted from 1 March 2025."""
    with time_machine.travel(0, tick=True) as traveller:

        def set_to(day, hour=6):
            local = datetime(*march(day).timetuple()[:3], hour, 40)
            traveller.move_to(local.replace(tzinfo=ZoneInfo("America/New_York")).timestamp())

        set_to(4)
        yield set_to


@pytest.fixture
def shop(db, clock):
    """One line, with nothing entered, on the morning of 4 March."""
    shop = Shop()
    shop.line()
    shop.close()
    return shop
