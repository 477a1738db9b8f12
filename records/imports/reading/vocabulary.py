"""The ways in which people spell units and keywords. Anything else is refused, never guessed."""

import unicodedata
from dataclasses import dataclass, field
from functools import lru_cache

from .cells import words
from .problems import ReadError, quoted


@lru_cache(maxsize=5000)
def _key(text: str) -> str:
    text = unicodedata.normalize("NFKC", text.replace("º", "°")).lower()
    text = text.replace("(s)", "s").replace("/", " per ").replace("#", " lb ")
    return words(text).replace(" ", "")


@dataclass(frozen=True, eq=False)
class Vocabulary:
    what: str
    spellings: dict[str, str]  # each value, and its other spellings with commas between
    _values: dict[str, str] = field(init=False, default_factory=dict)

    def __post_init__(self) -> None:
        for value, others in self.spellings.items():
            self._values.update({_key(each): value for each in (value, *others.split(",")) if each})

    def get(self, text: str) -> str:
        return self._values.get(_key(text[:100]), "")

    def read(self, text: str) -> str:
        if value := self.get(text):
            return value
        raise ReadError(f"{quoted(text)} is not a known {self.what}.", self.remedy)

    @property
    def remedy(self) -> str:
        return f"Use one of: {', '.join(self.spellings)}."


_VOLUMES = {
    "gal": "gals,gallon,gallons,us gal,us gals,us gallon,us gallons,gal us,gallons us,gl,gll",
    "qt": "qts,quart,quarts",
    "pt": "pts,pint,pints",
    "fl_oz": "fluid ounce,fluid ounces,fluid oz,fl ounces,fl ozs,us fl oz,oz fl",
    "L": "liter,liters,litre,litres,ltr,ltrs",
    "mL": "mls,milliliter,milliliters,millilitre,millilitres,cc,cm3",
}
_MASSES = {
    "lb": "lbs,pound,pounds",
    "oz": "ozs,ounce,ounces,oz wt,wt oz",
    "kg": "kgs,kilo,kilos,kilogram,kilograms",
    "g": "gm,gms,gram,grams",
}
_PER_VOLUME = {
    "lb/gal": "lbs/gal,lb/gallon,lbs/gallon,pounds/gallon,pounds/gal,lb/us gal,ppg,lb gal,lbs gal",
    "kg/L": "kg/liter,kg/litre,kilograms/liter,kg/dm3,kg l",
    "g/mL": "g/cc,g/cm3,grams/ml",
    "g/L": "g/liter,g/litre,grams/liter,grams/litre,grams/l,kg/m3",
}

VOLUME = Vocabulary("unit of volume", _VOLUMES)
AMOUNT = Vocabulary("unit", _VOLUMES | _MASSES)
CONTENT = Vocabulary("unit of VOC content", _PER_VOLUME)
DENSITY = Vocabulary(
    "unit of density",
    _PER_VOLUME | {"sg": "specific gravity,sp gr,relative density"},
)
DEGREES = Vocabulary(
    "unit of temperature",
    {
        "F": "deg f,degrees f,fahrenheit,degrees fahrenheit",
        "C": "deg c,degrees c,celsius,degrees celsius,centigrade",
    },
)
SCALE = Vocabulary("scale", {"percent": "%,pct,percentage", "fraction": "frac,decimal"})

YES_NO = Vocabulary(
    "answer", {"yes": "y,true,1,x,on,running,operating", "no": "n,false,0,off,idle"}
)
CONTROLLED = Vocabulary(
    "answer",
    {"yes": "y,true,1,x,on,controlled", "no": "n,false,0,off,uncontrolled,bypass,bypassed"},
)
MATERIAL_KIND = Vocabulary(
    "kind of material",
    {
        "coating": "coatings,paint,primer,topcoat,basecoat,clearcoat,enamel,lacquer,varnish,"
        "stain,sealer,ink,adhesive,hardener,catalyst,activator",
        "diluent": "diluents,thinner,reducer,diluent solvent,dilution solvent",
        "cleanup": "cleanup solvent,cleaner,cleaning,cleaning solvent,gun wash",
        "powder": "powder coating,powder coat",
    },
)
SOURCE = Vocabulary(
    "source",
    {
        "manufacturer": "mfr,mfg,supplier,vendor,data sheet,sds,msds,tds,cpds,"
        "manufacturer's data sheet",
        "method24": "m24,epa method 24,epa 24",
    },
)
BASIS = Vocabulary(
    "VOC basis",
    {
        "actual": "material,including water,with water",
        "less_water": "regulatory,minus water,excluding water,less water and exempt,"
        "less water and exempts",
    },
)
METHOD = Vocabulary(
    "application method",
    {
        "air_atomized": "air atomised,air atomized spray,air spray,conventional spray",
        "airless": "airless spray",
        "manual_electrostatic": "manual electrostatic spray",
        "manual_rotating_electrostatic": "",
        "automatic_electrostatic": "automatic electrostatic spray,auto electrostatic",
        "automatic_rotating_electrostatic": "",
        "dip": "dip coat,dip coating,dipping",
        "flow": "flow coat,flow coating",
        "electrodeposition": "e-coat,electrocoat,edp",
        "hvlp": "hvlp spray",
        "roll": "roll coat,roll coating,roller",
        "other": "",
    },
)
