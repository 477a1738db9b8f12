from compliance.equipment.queries import current_events
from tests.permissions.cases.facilities import device
from tests.permissions.table import MANAGER, MEMBERS, READERS, SENDERS, STAFF, Route, kind


def stack_test(plant):
    streams = [
        {"kind": kind, "ppmv_carbon": ppmv, "flow": 1000, "flow_unit": "dscm/h"}
        for kind, ppmv in (("inlet", 100), ("outlet", 2))
    ]
    runs = [{"minutes": 60, "sample_dscm": "0.004", "streams": streams}] * 3
    heat = {"temperature": 815, "temperature_unit": "C"}
    return plant.add(
        "stack-tests", device=device(plant).code, tested_on="2025-01-10", runs=runs, **heat
    )


def recovery(plant):
    solvent = {"quantity": 5, "unit": "L", "density": "0.87", "density_unit": "kg/L"}
    return plant.add(
        "recoveries", device=device(plant, "recovery").code, date="2025-03-03", **solvent
    )


def reading(plant):
    heat = {"temperature": 815, "unit": "C"}
    return plant.add("temperatures", device=device(plant).code, at="2025-03-03T08:00", **heat)


def calibration(plant):
    figures = {"temperature": 800, "indicated": 802, "unit": "C"}
    sensor = {"device": device(plant).code, "sensor": "Firebox"}
    return plant.add("calibrations", **sensor, calibrated_on="2025-01-10", **figures)


def retest_order(plant):
    dates = {"ordered_on": "2025-01-10", "due_on": "2025-07-10"}
    return plant.add("retest-orders", device=device(plant).code, **dates)


def operating_limit(plant):
    asks = {"device": device(plant).code, "no_bypass": True, "effective_from": "2025-01-01"}
    return plant.add("operating-limits", code="closed", name="No bypass", **asks)


def deviation_share(plant):
    line = plant.records("operations").first().code
    return plant.add("deviation-shares", operation=line, date="2025-03-03", share=0, basis="Log")


def check(plant):
    often = {"every": "week", "effective_from": "2025-01-01"}
    found = plant.records("checks").first()
    return found or plant.add("checks", code="lids", name="Containers closed", **often)


def check_record(plant):
    return plant.add("check-records", check=check(plant).code, date="2025-03-03", passed=True)


def event(plant):
    first = reading(plant)
    plant.add("temperatures", device="thermal", at="2025-03-03T12:00", temperature=815, unit="C")
    return [current_events(plant.facility).get(device=first.device_id).pk]


ROUTES = {
    "excursions": Route(get=READERS),
    "excursion": Route(get=READERS, post=STAFF, args=event, owned=True),
    "entry-check": Route(get=STAFF, post=STAFF, args=lambda plant: [check(plant).pk], owned=True),
    "stack-tests-preview": Route(post=MANAGER),
    "stack-tests-conditions-changed": Route(
        get=MANAGER, post=MANAGER, args=lambda plant: [stack_test(plant).pk], owned=True
    ),
    "api-excursions": Route(get=READERS),
    "api-excursion": Route(get=READERS, patch=STAFF, args=event, owned=True),
    **kind("calibrations", calibration, add=STAFF, correct=STAFF),
    **kind("operating-limits", operating_limit),
    **kind("deviation-shares", deviation_share, add=STAFF, correct=STAFF),
    **kind("checks", check, read=MEMBERS),
    **kind("check-records", check_record, read=MEMBERS, add=SENDERS, correct=STAFF),
    **kind("retest-orders", retest_order),
    **kind("temperatures", reading, read=MEMBERS, add=SENDERS, correct=STAFF),
    **kind("stack-tests", stack_test),
    **kind("recoveries", recovery, read=MEMBERS, add=SENDERS, correct=STAFF),
}
