"""A line with an oxidizer, and the tests and readings that go with it."""

from datetime import datetime, timedelta


def stream(kind, ppmv, line=None, flow=1000):
    figures = {"ppmv_carbon": ppmv, "flow": flow, "flow_unit": "dscm/h"}
    return {"kind": kind, "operation": line, **figures}


def run(outlet=20, uncaptured=250, minutes=60):
    """E = 98% and F = 80% as it stands."""
    streams = [stream("inlet", 1000, "line"), stream("outlet", outlet)]
    if uncaptured is not None:
        streams.append(stream("uncaptured", uncaptured, "line"))
    return {"minutes": minutes, "sample_dscm": "0.004", "streams": streams}


def stack_test(**changes):
    heat = {"temperature": 800, "temperature_unit": "C"}
    return {"device": "ox", "tested_on": "2025-01-10", **heat, "runs": [run()] * 3, **changes}


def equip(plant, kind="thermal", standard="ga-2.53-daily", tested=True):
    """Uncontrolled, its paint exceeds the limit; with the usual test it complies."""
    plant.add("operations", code="line", name="Enameler")
    limit = {} if standard.startswith("nsps") else {"limit": "0.2", "limit_unit": "kg/L"}
    dates = {"effective_from": "2025-03-03", "effective_to": "2025-03-05"}
    plant.add("requirements", operation="line", standard=standard, **dates, **limit)
    plant.add("materials", code="paint", name="Paint", kind="coating")
    plant.add(
        "formulations",
        material="paint",
        effective_from="2020-01-01",
        source="manufacturer",
        density=1,
        density_unit="kg/L",
        voc_weight_fraction="0.5",
        solids_volume_fraction="0.4",
        water_volume_fraction=0,
    )
    use = {"operation": "line", "material": "paint", "quantity": 100, "unit": "L"}
    plant.add_all("usage", [{**use, "date": f"2025-03-0{day}"} for day in (3, 4, 5)])
    serving = {"operations": ["line"], "in_service_from": "2024-12-01"}
    device = plant.add("control-devices", code="ox", name="Oxidizer", kind=kind, **serving)
    if tested and kind != "recovery":
        after = {"temperature_after": 900} if kind == "catalytic" else {}
        plant.add("stack-tests", **stack_test(**after))
    return device


def reading(at, temperature=800, **more):
    return {"device": "ox", "at": at, "temperature": temperature, "unit": "C", **more}


def readings(start, hours, temperature=800, minutes=30, **more):
    """From `start` up to, but not at, its end."""
    first = datetime.fromisoformat(start)
    times = [first + timedelta(minutes=n) for n in range(0, int(hours * 60), minutes)]
    return [reading(at.isoformat(), temperature, **more) for at in times]
