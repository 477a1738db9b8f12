"""A made-up plant with round figures, driven over REST. Every material weighs 1 kg a litre."""

import pytest

from tests.control.equipment import reading, run, stack_test

XYLENE, TOLUENE, ACETONE = "1330-20-7", "108-88-3", "67-64-1"
SOLIDS = {"solids_volume_fraction": "0.5", "solids_weight_fraction": "0.5"}
PAINT = {"voc_weight_fraction": "0.5", "water_volume_fraction": "0", **SOLIDS}


class Works:
    """One line, idle unless it has an entry, with records from 1 January 2025."""

    def __init__(self, plant):
        self.plant, self.api = plant, plant.api()
        self.line("line")
        self.material("lean", "coating", {XYLENE: "0.01"})  # 0.02 kg a litre of solids
        self.material("rich", "coating", {XYLENE: "0.4"})  # 0.8
        self.material("toluene", "diluent", {TOLUENE: "1"})
        self.material("wash", "cleanup", {TOLUENE: "0.5"})

    def post(self, collection, item=None, **fields):
        response = self.api.post(f"{collection}/", item or fields)
        assert response.status_code == 201, response.json()
        return response.json()

    def patch(self, collection, record, status=200, **changes):
        response = self.api.patch(f"{collection}/{record['id']}/", {"reason": "A slip", **changes})
        assert response.status_code == status, response.json()
        return response.json()

    def void(self, collection, record, status=200):
        response = self.api.post(f"{collection}/{record['id']}/void/", {"reason": "A slip"})
        assert response.status_code == status, response.json()
        return response.json()

    def live(self, collection):
        found = self.api.get(f"{collection}/").json()["results"]
        return [each for each in found if not each["voided"]]

    def line(self, code):
        self.post("operations", code=code, name=code.title(), idle_weekdays=[*range(1, 8)])
        self.post("idle-days", operation=code, date="2025-01-01")

    def material(self, code, kind, holds, **figures):
        """`holds` is a list of ingredients, or their shares by CAS number."""
        if isinstance(holds, dict):
            holds = [{"cas": cas, "name": cas, "weight_fraction": n} for cas, n in holds.items()]
        self.post("materials", code=code, name=code.title(), kind=kind)
        sheet = {"effective_from": "2020-01-01", "source": "manufacturer", "ingredients": holds}
        figures = (PAINT if kind == "coating" else {}) | figures
        self.post("formulations", material=code, density=1, density_unit="kg/L", **sheet, **figures)

    def use(self, material, litres, day="2025-01-15", line="line", **more):
        item = {"operation": line, "date": day, "material": material, "quantity": str(litres)}
        return self.post("usage", unit="L", **item, **more)

    def adopt(self, subpart, option="rate", source="existing", **more):
        terms = {"rule": f"neshap-{subpart}", "option": option, "source": source}
        return self.post("adopted-rules", {"effective_from": "2025-01-01", **terms, **more})

    def oxidizer(
        self, kind="thermal", capture="0.9", tested_on="2024-06-03", lines=("line",), outlet=20
    ):
        """It destroys 98% at 800 °C, with a rise of 100 °C across a catalyst."""
        serving = {"operations": list(lines), "in_service_from": "2019-01-01"}
        device = self.post("control-devices", code="ox", name="Oxidizer", kind=kind, **serving)
        stated = [{"operation": "line", "value": capture, "method": "Method 204"}]
        after = {"temperature_after": 900} if kind == "catalytic" else {}
        test = {"tested_on": tested_on, "capture_efficiencies": stated, **after}
        self.post("stack-tests", stack_test(runs=[run(outlet, None)] * 3, **test))
        return device

    def read(self, day="2025-01-15", temperature=800, **more):
        """From 09:00 to 12:00, which is one block. Then the line stops."""
        times = [f"{day}T{9 + n // 4:02}:{n % 4 * 15:02}:00" for n in range(12)]
        stopped = reading(f"{day}T12:00:00", temperature, operating=False, **more)
        self.post("temperatures", [*(reading(at, temperature, **more) for at in times), stopped])

    def results(self, through="2025-01-31", code=""):
        self.plant.close(through)
        found = self.api.get(f"results/?page_size=1000&code={code}").json()["results"]
        found = [each for each in found if each["status"] != "withdrawn"]
        return sorted(found, key=lambda each: (each["period_end"], each["code"]))

    def verdict(self, through="2025-01-31", code=""):
        """The one result of the period that ends then."""
        (result,) = [each for each in self.results(through, code) if each["period_end"] == through]
        return result["status"], result["value"] and pytest.approx(float(result["value"]))
