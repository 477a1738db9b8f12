"""A result's symbols, which are stored in kg and L, as its workings print them."""

from decimal import Decimal

from vocrules.catalogue import Standard
from vocrules.limits.outcomes import n
from vocrules.units import Units

_MASSES = ("Mo", "Md", "Ms", "Mr", "Mc", "Mn", "Mdev")
_VOLUMES = ("Ls", "Lcw", "Lsn", "Lsc")
_RATES = ("G", "N", "Gn", "Gc")


class Figures:
    def __init__(self, standard: Standard, symbols: dict[str, Decimal], units: Units) -> None:
        self.symbols, self.units = symbols, units
        self.on_a_mass = standard.basis == "solids_mass"
        self.rate_unit = f"{units.mass}/{units.mass}" if self.on_a_mass else units.ratio

    def __contains__(self, symbol: str) -> bool:
        return symbol in self.symbols

    def __getitem__(self, symbol: str) -> str:
        return n(self.number(symbol))

    def number(self, symbol: str) -> Decimal:
        stored = self.symbols[symbol]
        if symbol in _MASSES:
            return self.units.of_kg(stored)
        if symbol in _VOLUMES:
            return self.units.of_l(stored)
        return self.units.of_kg_per_l(stored) if symbol in _RATES and not self.on_a_mass else stored

    def unit(self, symbol: str) -> str:
        if symbol in _RATES:
            return self.rate_unit
        return self.units.mass if symbol in _MASSES else self.units.volume * (symbol in _VOLUMES)

    def with_unit(self, symbol: str) -> str:
        return f"{self[symbol]} {self.unit(symbol)}".strip()

    def mass(self, mass_kg: Decimal) -> str:
        return n(self.units.of_kg(mass_kg))

    def volume(self, volume_l: Decimal) -> str:
        return n(self.units.of_l(volume_l))

    def density(self, density_kg_l: Decimal) -> str:
        return n(self.units.of_kg_per_l(density_kg_l))

    def denominator(self) -> tuple[str, str]:
        """X as symbols and as numbers."""
        if "T" in self:
            return "(Ls·T)", f"({self['Ls']} × {self['T']})"
        name = next(each for each in ("Lcw", "Ms", "Ls") if each in self)
        return name, self[name]
