"""The demo's plants. Every name, permit, limit and figure here is made up."""

from datetime import date, timedelta
from typing import Any, NamedTuple

Item = dict[str, Any]
WEEKEND = [6, 7]


class Habit(NamedTuple):
    """What a line uses on an ordinary day, give or take a fifth."""

    operation: str
    material: str
    amount: float
    unit: str = "gal"
    method: str = ""


class DemoPlant(NamedTuple):
    details: Item
    operations: list[Item]
    requirements: list[Item]
    materials: list[tuple[str, str, Item]]  # name, kind, data sheet
    habits: list[Habit]
    device: Item | None = None
    stack_test: Item | None = None

    def set_up(self, first: date) -> dict[str, list[Item]]:
        """Each collection's records, for requirements that begin on `first`."""
        earlier = str(first - timedelta(days=70))
        sheets = {"source": "manufacturer", "effective_from": earlier}
        return {
            "operations": self.operations,
            "requirements": [{"effective_from": str(first), **each} for each in self.requirements],
            "materials": [
                {"code": _code(name), "name": name, "kind": kind, "category": _CATEGORIES.get(name)}
                for name, kind, _ in self.materials
            ],
            "formulations": [
                {"material": _code(name), "ingredients": _ingredients(name), **sheets, **sheet}
                for name, _, sheet in self.materials
            ],
            "control-devices": [{"in_service_from": earlier, **self.device}] if self.device else [],
            "stack-tests": [{"tested_on": earlier, **self.stack_test}] if self.stack_test else [],
        }


def _code(name: str) -> str:
    return name.lower().replace(" ", "-")


def _ingredients(material: str) -> list[Item]:
    return [
        {"name": name, "cas": _CAS[name], "weight_fraction": share}
        for name, share in _INGREDIENTS[material].items()
    ]


def _facility(code: str, name: str, town: str, zone: str, units: str = "us") -> Item:
    return {
        "code": code,
        "name": f"{name} (made up)",
        "timezone": f"America/{zone}",
        "units": units,
        "permit_number": f"EXAMPLE-{code.upper()}-01",
        "address": f"1 Example Road, {town}",
    }


def _line(name: str, industry: str, method: str, idle: list[int] = WEEKEND) -> Item:
    line = {"code": _code(name), "name": name, "industry": industry}
    return {**line, "default_method": method, "idle_weekdays": idle}


def _limit(operation: str, standard: str, limit: str = "", **terms: Any) -> Item:
    stated = dict(zip(("limit", "limit_unit"), limit.split(), strict=False))
    return {"operation": operation, "standard": standard, **stated, **terms}


def _solvent(density: str) -> Item:
    return dict(zip(("density", "density_unit"), density.split(), strict=True))


def _paint(density: str, voc: str, solids: str, water: str = "0", **more: Any) -> Item:
    fractions = {"voc_weight_fraction": voc, "solids_volume_fraction": solids}
    return {**_solvent(density), **fractions, "water_volume_fraction": water, **more}


def _stack_test(device: str, operation: str, outlet: int, uncaptured: int, **heat: str) -> Item:
    def stream(kind: str, ppmv: int, flow: int) -> Item:
        line = None if kind == "outlet" else operation
        figures = {"ppmv_carbon": ppmv, "flow": flow, "flow_unit": "dscfm"}
        return {"kind": kind, "operation": line, **figures}

    runs = [
        {
            "minutes": 60,
            "sample_dscm": "0.004",
            "streams": [
                stream("inlet", inlet, 12000),
                stream("outlet", outlet + number, 12500),
                stream("uncaptured", uncaptured, 4000),
            ],
        }
        for number, inlet in enumerate((2410, 2480, 2530))
    ]
    return {"device": device, "temperature_unit": "F", "runs": runs, **heat}


def _device(code: str, name: str, kind: str, *operations: str) -> Item:
    return {"code": code, "name": name, "kind": kind, "operations": list(operations)}


_ROLL = [{"method": "roll", "value": "1.00", "approval": "Permit condition 3.4"}]

_CATEGORIES = {"Water Base": "Base coat", "Clear Coat": "Clear coat"}

# fmt: off
_CAS = {
    "Xylenes": "1330-20-7", "Ethylbenzene": "100-41-4", "Toluene": "108-88-3", "Cumene": "98-82-8",
    "Phenol": "108-95-2", "Cresols": "1319-77-3", "n-Butyl acetate": "123-86-4",
    "Methyl ethyl ketone": "78-93-3", "2-Butoxyethanol": "111-76-2",
    "Diethylene glycol monobutyl ether": "112-34-5", "Aromatic naphtha": "64742-95-6",
}
_INGREDIENTS = {
    "Grey Enamel": {"Xylenes": "0.06", "n-Butyl acetate": "0.15"},
    "Black Enamel": {"n-Butyl acetate": "0.22"},
    "Water Primer": {"2-Butoxyethanol": "0.07"},
    "Xylene": {"Xylenes": "0.82", "Ethylbenzene": "0.18"},
    "Gun Wash": {"Methyl ethyl ketone": "1"},
    "Label Adhesive": {"Toluene": "0.55"},
    "Toluene": {"Toluene": "1"},
    "Wire Enamel": {"Phenol": "0.2", "Cresols": "0.3", "Aromatic naphtha": "0.18"},
    "Enamel Thinner": {"Cresols": "0.6", "Aromatic naphtha": "0.4"},
    "Water Acrylic": {"Diethylene glycol monobutyl ether": "0.02"},
    "Polyester": {"Aromatic naphtha": "0.35", "Xylenes": "0.02"},
    "Aromatic 100": {"Aromatic naphtha": "0.97", "Xylenes": "0.02", "Cumene": "0.01"},
    "E-Coat Feed": {"2-Butoxyethanol": "0.03"},
    "Water Base": {"2-Butoxyethanol": "0.1", "Diethylene glycol monobutyl ether": "0.01"},
    "Clear Coat": {"n-Butyl acetate": "0.25", "Xylenes": "0.04"},
}
PLANTS = [
    DemoPlant(
        _facility("furniture", "Oconee Office Furniture", "Georgia", "New_York"),
        [_line("Booth 1", "metal_furniture", "manual_electrostatic"),
         _line("Booth 2", "metal_furniture", "automatic_electrostatic")],
        [_limit("booth-1", "ga-2.33-daily", "3.0 lb/gal"), _limit("booth-1", "nsps-ee"),
         _limit("booth-2", "ga-2.33-daily", "3.0 lb/gal"),
         _limit("booth-2", "ga-2.33-monthly", "0.90 kg/L")],
        [("Grey Enamel", "coating", _paint("10.4 lb/gal", "0.26", "0.62")),
         ("Black Enamel", "coating", _paint("9.8 lb/gal", "0.28", "0.60")),
         ("Water Primer", "coating", _paint("10.1 lb/gal", "0.09", "0.38", "0.49")),
         ("Xylene", "diluent", _solvent("7.2 lb/gal")),
         ("Gun Wash", "cleanup", _solvent("6.7 lb/gal"))],
        [Habit("booth-1", "grey-enamel", 36), Habit("booth-1", "water-primer", 28, method="dip"),
         Habit("booth-1", "xylene", 1.2), Habit("booth-1", "gun-wash", 1),
         Habit("booth-2", "black-enamel", 22), Habit("booth-2", "xylene", 0.4)],
    ),
    DemoPlant(
        _facility("paper", "Flint River Label", "Georgia", "New_York"),
        [_line("Coater 1", "paper", "roll"), _line("Coater 2", "paper", "roll")],
        [_limit("coater-1", "ga-2.43-daily", "2.9 lb/gal"),
         _limit("coater-1", "ga-2.43-monthly", "0.57 kg/L", transfer_efficiencies=_ROLL),
         _limit("coater-2", "nsps-rr")],
        [("Label Adhesive", "coating",
          _paint("7.7 lb/gal", "0.62", "0.33", solids_weight_fraction="0.38")),
         ("Toluene", "diluent", _solvent("7.24 lb/gal"))],
        [Habit("coater-1", "label-adhesive", 210), Habit("coater-1", "toluene", 14),
         Habit("coater-2", "label-adhesive", 110)],
        _device("adsorber", "Carbon adsorber", "recovery", "coater-1", "coater-2"),
    ),
    DemoPlant(
        _facility("wire", "Piedmont Magnet Wire", "Georgia", "New_York"),
        [_line("Enameler", "wire", "other", [7])],
        [_limit("enameler", "ga-2.53-daily", "1.7 lb/gal")],
        [("Wire Enamel", "coating", _paint("8.9 lb/gal", "0.68", "0.24")),
         ("Enamel Thinner", "diluent", _solvent("8.6 lb/gal"))],
        [Habit("enameler", "wire-enamel", 52), Habit("enameler", "enamel-thinner", 2)],
        _device("oxidizer", "Catalytic oxidizer", "catalytic", "enameler"),
        _stack_test("oxidizer", "enameler", 58, 650, temperature="645", temperature_after="790"),
    ),
    DemoPlant(
        _facility("coil", "Great Lakes Coil", "Indiana", "Chicago", "metric"),
        [_line("Prime Coat", "metal_coil", "roll"), _line("Finish Coat", "metal_coil", "roll")],
        [_limit("prime-coat", "nsps-tt"), _limit("finish-coat", "nsps-tt")],
        [("Water Acrylic", "coating", _paint("1.25 kg/L", "0.08", "0.40", "0.48")),
         ("Polyester", "coating", _paint("1.18 kg/L", "0.45", "0.31")),
         ("Aromatic 100", "diluent", _solvent("0.875 kg/L"))],
        [Habit("prime-coat", "water-acrylic", 410, "L"),
         Habit("finish-coat", "polyester", 560, "L"),
         Habit("finish-coat", "aromatic-100", 18, "L")],
        _device("oxidizer", "Thermal oxidizer", "thermal", "finish-coat"),
        _stack_test("oxidizer", "finish-coat", 44, 420, temperature="1500"),
    ),
    DemoPlant(
        _facility("auto", "Rock County Assembly", "Wisconsin", "Chicago", "metric"),
        [_line("E-Coat", "automobile", "electrodeposition"),
         _line("Topcoat", "automobile", "automatic_rotating_electrostatic")],
        [_limit("e-coat", "nsps-mm-prime-edp", purge="captured", edp_volume_l="300000"),
         _limit("topcoat", "wi-440.53", "1.47 kg/L", purge="captured"),
         _limit("topcoat", "nsps-mm-topcoat", purge="captured")],
        [("E-Coat Feed", "coating", _paint("1.08 kg/L", "0.04", "0.33", "0.61")),
         ("Water Base", "coating", _paint("1.05 kg/L", "0.16", "0.20", "0.61")),
         ("Clear Coat", "coating", _paint("0.99 kg/L", "0.46", "0.47"))],
        [Habit("e-coat", "e-coat-feed", 6400, "L"),
         Habit("topcoat", "water-base", 2100, "L", "air_atomized"),
         Habit("topcoat", "clear-coat", 950, "L")],
    ),
]
# fmt: on
