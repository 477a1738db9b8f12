from tests.permissions.cases.facilities import device
from tests.permissions.table import MEMBERS, SENDERS, STAFF, kind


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


ROUTES = {
    **kind("temperatures", reading, read=MEMBERS, add=SENDERS, correct=STAFF),
    **kind("stack-tests", stack_test),
    **kind("recoveries", recovery, read=MEMBERS, add=SENDERS, correct=STAFF),
}
