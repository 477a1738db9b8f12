"""The sheets and formulas of requirements."""

from compliance.reports.workbook.formulas import COMPARISON, RECORD, needing, settled
from compliance.reports.workbook.grid import Col, Grid
from vocrules.measures.average import computed
from vocrules.units import WATER_KG_PER_L


def _factor(unit: str, column: str = "factor") -> str:
    return f"INDEX({{Units:{column}}},MATCH({{{unit}}},{{Units:unit}},0))"


def _given(*cells: str, otherwise: str = '""') -> str:
    """The first of these that holds a number."""
    for cell in reversed(cells):
        otherwise = f"IF(ISNUMBER({cell}),{cell},{otherwise})"
    return otherwise


def _judged(formula: str, where: str = "") -> str:
    """Blank for a period that has no figure."""
    condition = f'AND({{judged}}="yes",{where})' if where else '{judged}="yes"'
    return f'IF({condition},{formula},"")'


def _compared(cell: str) -> str:
    rounded = f"IF(ISNUMBER({{places}}),ROUND({settled(cell)},{{places}}),{settled(cell)})"
    return needing(cell, rounded)


_COIL = '{rule}="coil"'
_LIMIT = (
    'IF({rule}="stated",{stated},IF({judged}<>"yes","",'
    f"IF({_COIL},({computed.COIL_UNCONTROLLED}*{{Lsn}}"
    f"+MAX({computed.LEFT_AFTER_REDUCTION}*{{Mc}},{computed.COIL_CONTROLLED}*{{Lsc}}))/{{Ls}},"
    f'IF({{rule}}="tape",MAX({computed.TAPE},{computed.LEFT_AFTER_REDUCTION}*{{G}}),'
    f"IF(OR(DAY({{start}})>1,DAY({{end}}+1)>1,{{RT}}>={computed.EDP_FULL_TURNOVER}),{{least}},"
    f"IF({{RT}}>={computed.EDP_LEAST_TURNOVER},"
    f'{{least}}*{computed.EDP_BASE}^({computed.EDP_FULL_TURNOVER}-{{RT}}),""))))))'
)
_STATUS = (
    'IF({exempt}="yes","Exempt",IF({gaps}<>"","Incomplete",IF({count}=0,"Did not run",'
    'IF({judged}<>"yes","Incomplete",IF(NOT(ISNUMBER({limit})),"No limit",'
    'IF({left}<={right},"Compliant","Exceeded"))))))'
)
_EXEMPT = (
    'IF(ISNUMBER({threshold}),IF(AND({year_gaps}="",OR({year}<{threshold},'
    'AND({inclusive}="yes",{year}={threshold}))),"yes","no"),"no")'
)
_JUDGED = (
    'IF(AND({exempt}="no",{count}>0,OR({gaps}="",{gaps}="days missing"),'
    'COUNT({Terms:x})={count},COUNTIF({Terms:kind},"coating")>0,SUM({Terms:x})>0,'
    'COUNTIF({Controls:excess},"yes")=0),"yes","no")'
)
_TESTS, _RECOVERIES = "COUNT({Controls:E})", "COUNT({Controls:Mr})"
_REDUCTION = (
    f"IF({_TESTS}=0,IF({{M}}>0,SUM({{Controls:Mr}})/{{M}},0),"
    "IF({Mc}>0,{removed}/{Mc},MIN({Controls:R})))"
)
_REMOVED = (
    f"SUM({{Controls:destroyed}})+SUM({{Controls:Mr}})*IF(AND({_COIL},{{M}}>0),"
    'SUMIF({Controls:kind},"recovery",{Controls:Mc})/{M},1)'
)
_ONE_TEST = f"{_TESTS}=1,{_RECOVERIES}=0"
_SOLIDS = 'OR({basis}="solids",{basis}="applied solids")'
STORED_SYMBOLS = ("Mo", "Md", "Ls", "T", "Lcw", "Ms", "G", "F", "E", "Mr", "R", "N", "RT")

_RESULTS = [
    Col("line", "Line", width=22),
    Col("standard", "Standard", width=36),
    Col("start", "From", width=11),
    Col("end", "Through", width=11),
    Col("value", "Result", _judged(f"{{N}}/{_factor('unit')}")),
    Col("limit", "Limit", _LIMIT),
    Col("unit", "Unit", width=7),
    Col("status", "Status", _STATUS),
    *COMPARISON,
    Col("basis", "Basis"),
    Col("rule", "Limit is stated, or computed for"),
    Col("stated", "Stated limit"),
    Col("places", "Decimal places, if rounding is approved"),
    Col("thinner", "Thinner's volume"),
    Col("tank", "Tank's design volume, L"),
    Col("least", "Tank's limit at full turnover"),
    Col("gaps", "Gaps in the records", width=16),
    Col("threshold", "Small-user threshold"),
    Col("inclusive", "Exempt at the threshold"),
    Col("year_gaps", "Gaps in the year's evidence"),
    Col("year", "Twelve months' use", needing("{threshold}", settled("SUM({Years:amount})"))),
    Col("exempt", "Exempt", _EXEMPT),
    Col("count", "Entries", 'COUNTIF({Terms:kind},"coating")+COUNTIF({Terms:kind},"diluent")'),
    Col("judged", "Has a figure", _JUDGED),
    Col("Mo", "Mo: VOC in coatings, kg", _judged('SUMIF({Terms:kind},"coating",{Terms:voc})')),
    Col("Md", "Md: VOC in thinner, kg", _judged('SUMIF({Terms:kind},"diluent",{Terms:voc})')),
    Col("M", "M = Mo + Md", _judged("{Mo}+{Md}")),
    Col("Ls", "Ls: solids, L", _judged("SUM({Terms:solids})", _SOLIDS)),
    Col("T", "T: transfer efficiency", _judged("{X}/{Ls}", '{basis}="applied solids"')),
    Col("Lcw", "Lcw: coating less water, L", _judged("{X}", '{basis}="less water"')),
    Col("Ms", "Ms: solids, kg", _judged("{X}", '{basis}="solids mass"')),
    Col("X", "X: denominator", _judged("SUM({Terms:x})")),
    Col("G", "G = M / X", _judged("{M}/{X}")),
    Col("Mc", "Mc: controlled VOC, kg", _judged("SUM({Controls:Mc})")),
    Col("F", "F: capture", _judged("SUM({Controls:F})", _ONE_TEST)),
    Col("E", "E: destruction", _judged("SUM({Controls:E})", _ONE_TEST)),
    Col("Mr", "Mr: recovered, kg", _judged("SUM({Controls:Mr})", f"{_RECOVERIES}>0")),
    Col("removed", "VOC removed, kg", _judged(_REMOVED)),
    Col("R", "R: reduction", _judged(_REDUCTION)),
    Col("N", "N = (M − removed) / X", _judged("MAX(0,{M}-{removed})/{X}")),
    Col(
        "Lsc",
        "Lsc: solids controlled, L",
        _judged('SUMIF({Terms:control},">0",{Terms:solids})', _COIL),
    ),
    Col("Lsn", "Lsn: solids uncontrolled, L", _judged("{Ls}-{Lsc}", _COIL)),
    Col("RT", "RT: turnover", _judged(settled("{Ls}/{tank}"), "ISNUMBER({tank})")),
    Col("left", "Result as compared", _compared("{value}")),
    Col("right", "Limit as compared", _compared("{limit}")),
    *(Col(f"stored_{name}", f"Stored {name}", stored=True) for name in STORED_SYMBOLS),
    *RECORD,
]

_ENTRIES = [
    Col("line", "Line", width=22),
    Col("date", "Date", width=11),
    Col("through", "Through", width=11),
    Col("material", "Material", width=28),
    Col("kind", "Kind", width=9),
    Col("batch", "Batch"),
    Col("quantity", "Amount"),
    Col("unit", "Unit", width=7),
    Col("method", "Method", width=26),
    Col("id", "Entry", width=9),
    Col(
        "L",
        "L: volume, L",
        needing(
            "{Formulations.D}",
            f'{{quantity}}*{_factor("unit")}/IF({_factor("unit", "to")}="kg",{{Formulations.D}},1)',
        ),
    ),
    *(
        Col(name, heading, needing(f"{{L}} {factors}", "*".join(["{L}", *factors.split()])))
        for name, heading, factors in (
            ("voc", "VOC L·D·W, kg", "{Formulations.D} {Formulations.W}"),
            ("solids", "Solids L·Vs, L", "{Formulations.Vs}"),
            ("less_water", "Less water L·(1 − Bw − Bx), L", "{Formulations.dry}"),
            ("solids_kg", "Solids L·D·Ws, kg", "{Formulations.D} {Formulations.Ws}"),
        )
    ),
]

_CONTENT = f"{{voc_content}}*{_factor('voc_content_unit')}"
_IS_NEAT = "COUNT({voc_weight_fraction},{voc_content})=0"
_WATER = (
    f"IF(ISNUMBER({{water_weight_fraction}}),{{water_weight_fraction}}*{{D}}/{WATER_KG_PER_L},"
    f"{_given('{water_volume_fraction}')})"
)
_FORMULATIONS = [
    Col("material", "Material", width=28),
    Col("source", "Source", width=26),
    Col("effective_from", "From", width=11),
    Col("batch", "Batch"),
    Col("density", "Density"),
    Col("density_unit", "Density's unit"),
    Col("voc_weight_fraction", "VOC by weight"),
    Col("voc_content", "VOC content"),
    Col("voc_content_unit", "Content's unit"),
    Col("voc_content_basis", "Content's basis"),
    Col("solids_volume_fraction", "Solids by volume"),
    Col("solids_weight_fraction", "Solids by weight"),
    Col("water_volume_fraction", "Water by volume"),
    Col("water_weight_fraction", "Water by weight"),
    Col("exempt_volume_fraction", "Exempt solvent by volume"),
    Col("D", "D: density, kg/L", f"{{density}}*{_factor('density_unit')}"),
    Col("water", "Water by volume, as stated", _WATER),
    Col("Bw", "Bw: water", f"IF({_IS_NEAT},0,{_given('{water}', '{Formulations.water}')})"),
    Col(
        "Bx",
        "Bx: exempt solvent",
        f"IF({_IS_NEAT},0,"
        + _given("{exempt_volume_fraction}", "{Formulations.exempt_volume_fraction}", otherwise="0")
        + ")",
    ),
    Col("dry", "1 − Bw − Bx", needing("{Bw}", "MAX(0,1-{Bw}-{Bx})")),
    Col(
        "W",
        "W: VOC by weight",
        f"IF({_IS_NEAT},1,IF(ISNUMBER({{voc_weight_fraction}}),{{voc_weight_fraction}},"
        f'IF({{voc_content_basis}}="actual",{_CONTENT}/{{D}},'
        + needing("{dry}", f"{_CONTENT}*{{dry}}/{{D}}")
        + ")))",
    ),
    *(
        Col(name, heading, _given(f"{{{stated}}}", f"{{Formulations.{stated}}}"))
        for name, heading, stated in (
            ("Vs", "Vs: solids by volume", "solids_volume_fraction"),
            ("Ws", "Ws: solids by weight", "solids_weight_fraction"),
        )
    ),
]

_SHARE = (
    'IF({Results.basis}="less water",'
    'IF(OR({kind}="coating",{Results.thinner}="included"),{Entries.less_water},0),'
    'IF({kind}<>"coating",0,IF({Results.basis}="solids mass",{Entries.solids_kg},'
    f'IF({{Results.basis}}="solids",{{solids}},{needing("{solids} {Tk}", "{solids}*{Tk}")}))))'
)
_RESULT = [
    Col("line", "Line", width=22),
    Col("standard", "Standard", width=36),
    Col("start", "Period from", width=11),
]
_TERMS = [
    *_RESULT,
    Col("id", "Entry", width=9),
    Col("material", "Material", width=28),
    Col("Tk", "Tk: its method's transfer efficiency"),
    Col("control", "Credit: row in Controls"),
    Col("withheld", "Share that lost its credit in a deviation"),
    Col("kind", "Kind", "{Entries.kind}", 9),
    Col("voc", "VOC, kg", "{Entries.voc}"),
    Col("credited", "VOC less that share, kg", needing("{voc}", "{voc}*(1-N({withheld}))")),
    Col("solids", "Solids, L", 'IF({kind}="coating",{Entries.solids},0)'),
    Col("x", "Its part of X", needing("{voc}", _SHARE)),
]

_TESTED = '{kind}="destruction"'
_CONTROLS = [
    *_RESULT,
    Col("device", "Device", width=24),
    Col("kind", "Kind"),
    Col("tested_on", "Stack test", width=11),
    Col("stated", "Stated capture efficiency"),
    Col("others", "Other lines' controlled VOC, kg"),
    Col("Mc", "Mc: controlled VOC, kg", "SUMIF({Terms:control},ROW(),{Terms:credited})"),
    Col("E", "E: mean destruction", f'IF({_TESTED},AVERAGE({{Runs:E}}),"")'),
    Col(
        "F",
        "F: mean capture",
        f'IF({_TESTED},{_given("{stated}", otherwise="AVERAGE({Runs:F})")},"")',
    ),
    Col("R", "R = E·F", needing("{E}", "{E}*{F}")),
    Col("destroyed", "Destroyed, kg", needing("{R}", "{Mc}*{R}")),
    Col(
        "Mr",
        "Mr: its share of what was recovered, kg",
        f'IF({_TESTED},"",SUM({{Recoveries:mass}})*IF({{Mc}}+{{others}}>0,{{Mc}}/({{Mc}}+{{others}}),1))',
    ),
    Col("excess", "More than was used", needing("{Mr}", 'IF({Mr}>{Mc}*(1+1E-12),"yes","no")')),
]


def _load(kind: str, own: bool = False) -> str:
    # EXACT, since a criterion would take the line "1" and the line "1.0" for the same.
    line = "*EXACT({Streams:operation},{operation})" * own
    return f'SUMPRODUCT(({{Streams:kind}}="{kind}"){line}*{{Streams:load}})'


_TEST = [
    Col("device", "Device", width=24),
    Col("tested_on", "Tested on", width=11),
    Col("run", "Run"),
]
_RUNS = [
    *_TEST,
    Col("operation", "Line's code", width=18),
    Col("inlet", "Σ inlets", _load("inlet")),
    Col("outlet", "Σ outlets", _load("outlet")),
    Col("own", "Σ its inlets", _load("inlet", own=True)),
    Col("lost", "Σ its uncaptured", _load("uncaptured", own=True)),
    Col("E", "E: destruction", "({inlet}-{outlet})/{inlet}"),
    Col("F", "F: capture", 'IF({own}+{lost}>0,{own}/({own}+{lost}),"")'),
]
_STREAMS = [
    *_TEST,
    Col("kind", "Stream"),
    Col("operation", "Line's code", width=18),
    Col("ppmv_carbon", "C: ppmv as carbon"),
    Col("flow", "Q: flow"),
    Col("flow_unit", "Flow's unit"),
    Col("load", "C·Q, ppmv·dscm/h", f"{{ppmv_carbon}}*{{flow}}*{_factor('flow_unit')}"),
]
_READINGS = [
    Col("device", "Device", width=24),
    Col("date", "Date", width=11),
    Col("quantity", "Lr: amount"),
    Col("unit", "Unit"),
    Col("density", "Dr: density"),
    Col("density_unit", "Density's unit"),
    Col(
        "mass", "Lr·Dr, kg", f"{{quantity}}*{_factor('unit')}*{{density}}*{_factor('density_unit')}"
    ),
]
_YEARS = [
    *_RESULT,
    Col("month", "Month", width=11),
    Col("amount", "Use"),
    Col("unit", "Unit"),
    Col("evidence", "Evidence", width=32),
]
_UNITS = [Col("unit", "One"), Col("factor", "Is", width=20), Col("to", "Of")]

_SHEETS = {
    "Results": ("Blue is input, black is formula, and shaded is what Coatledger stored.", _RESULTS),
    "Entries": ("Each coating and thinner entry, as typed.", _ENTRIES),
    "Formulations": (
        "As typed, in fractions. A lab result takes its blanks from the data sheet above it.",
        _FORMULATIONS,
    ),
    "Terms": ("What each entry adds to each result.", _TERMS),
    "Controls": ("The credit that each result takes for each device and test.", _CONTROLS),
    "Runs": ("Each stack test run, for each line.", _RUNS),
    "Streams": ("The stack tests, as typed.", _STREAMS),
    "Recoveries": ("Solvent recovered, as typed.", _READINGS),
    "Years": ("The twelve months behind each claim of a small-user exemption.", _YEARS),
    "Units": ("Exact factors: 1 gal = 3.785411784 L, 1 lb = 0.45359237 kg.", _UNITS),
}


def sheets() -> dict[str, Grid]:
    return {name: Grid(name, note, columns) for name, (note, columns) in _SHEETS.items()}
