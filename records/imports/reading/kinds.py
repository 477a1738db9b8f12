"""The five kinds of import: their fields, and the headings that people give them."""

from dataclasses import replace

from . import vocabulary as spelled
from .fields import Field, Kind, Record
from .problems import ReadError

_DATE = Field(
    "date",
    "Date",
    "date",
    "date used,usage date,use date,date applied,production date,work date,log date,entry date,"
    "shift date,run date,transaction date,start date,date from,period start,fecha,datum",
    "day,from,start,timestamp,date time,period,month,month year",
    required=True,
    carried=True,
)
_MATERIAL = Field(
    "material",
    "Material",
    "name",
    "material code,material id,product code,product number,product id,material number,"
    "coating code,coating id,paint code,material name,material used,product,product name,"
    "product used,coating,coating name,coating used,paint,paint name,paint used,coating material,"
    "coating solvent,material product,chemical,chemical name",
    "sku,item number,item code,part number,supplier part number,item,item description,"
    "product description,material description,description,name,color,colour",
    required=True,
    choosable=True,
)
_QUANTITY = Field(
    "quantity",
    "Quantity",
    "amount",
    "quantity used,amount,amount used,used,usage,use,material use,material usage,volume,"
    "volume used,consumption,consumed,applied,quantity applied,amount applied,daily usage,"
    "material quantity,material amount,coating quantity,paint quantity,"
    "weight used,coating usage,paint usage,sprayed,cantidad,menge",
    "weight,mass,total used,total",
    spelled.AMOUNT,
    unit_field="unit",
    bare_unit=True,
    required=True,
)
_UNIT = Field(
    "unit",
    "Unit",
    "unit",
    "units,uom,u m,um,unit measure,units measure,quantity unit,measure,unidad,einheit",
    vocabulary=spelled.AMOUNT,
    choosable=True,
)
_DEVICE = Field(
    "device",
    "Control device",
    "name",
    "device code,device id,device name,oxidizer,incinerator,adsorber,rto,recovery unit",
    "equipment,source",
    required=True,
    carried=True,
    choosable=True,
)
_DENSITY = Field(
    "density",
    "Density",
    "amount",
    "product density,coating density,solvent density,weight per gallon,weight per gal,wpg",
    vocabulary=spelled.DENSITY,
    unit_field="density_unit",
    bare_unit=True,
)
_DENSITY_UNIT = Field(
    "density_unit", "Density unit", "unit", "density units,density uom", "", spelled.DENSITY,
    choosable=True,
)  # fmt: skip
_BATCH = Field("batch", "Batch", headings="batch number,lot,lot number,batch lot,batch id")
_NOTE = Field("note", "Note", headings="notes,comment,comments,remark,remarks")
_EXTERNAL_ID = Field("external_id", "External id")
# An export may list voided records, which must not come back to life.
_VOIDED = Field("voided", "Voided", headings="void,voided at")


def _yes_no(record: Record, name: str) -> None:
    if name in record:
        record[name] = record[name] == "yes"


def _finish_usage(record: Record) -> None:
    _yes_no(record, "controlled")
    _yes_no(record, "bypassed")
    bypassed = record.pop("bypassed", None)
    if bypassed is record.get("controlled", "unsaid"):
        raise ReadError("The columns for control and for bypass disagree.", "Correct one of them.")
    if bypassed:
        record["controlled"] = False


USAGE = Kind(
    "usage",
    (
        _DATE,
        Field(
            "through", "Through", "date", "end date,date to,period end,through date,thru", "to,end"
        ),
        Field(
            "operation",
            "Line",
            "name",
            "operation id,operation code,operation name,line code,line id,"
            "line name,line number,coating line,"
            "paint line,production line,booth,booth number,booth id,paint booth,spray booth,"
            "line booth,emission unit,emissions unit,emission unit id,eu,eu id,linea,línea",
            "station,work center,area,machine,coater,process,equipment,source,location",
            required=True,
            carried=True,
            choosable=True,
        ),
        _MATERIAL,
        _QUANTITY,
        _UNIT,
        Field(
            "method",
            "Application method",
            "word",
            "spray method,application,applicator,gun type",
            vocabulary=spelled.METHOD,
            choosable=True,
        ),
        Field("controlled", "Controlled", "word", "control", vocabulary=spelled.CONTROLLED),
        Field("bypassed", "Bypassed", "word", "bypass,uncontrolled", vocabulary=spelled.YES_NO),
        _BATCH,
        Field("added_to", "Added to"),
        _NOTE,
        _EXTERNAL_ID,
        _VOIDED,
    ),
    template="Date,Line,Material,Quantity,Unit,Method,Controlled,Batch,Note",
    amount="quantity",
    spreads=("material", "operation", "date"),
    telling_words="thinner reducer diluent solvent catalyst hardener activator bypass bypassed "
    "controlled uncontrolled oxidizer incinerator rto method",
    finish=_finish_usage,
)

PURCHASES = Kind(
    "purchases",
    (
        replace(
            _DATE,
            headings="date received,receipt date,delivery date,date delivered,purchase date,"
            "date purchased,invoice date,ship date,transaction date,order date,po date",
            weak_headings="received,delivered,day",
        ),
        replace(_MATERIAL, lenient=True),
        replace(
            _QUANTITY,
            headings="quantity received,quantity purchased,quantity delivered,quantity shipped,"
            "amount received,amount purchased,volume,purchased,bought",
            weak_headings="quantity ordered,amount,weight",  # on an invoice, "amount" is money
            lenient=True,
        ),
        replace(_UNIT, weak_headings="container,package", lenient=True),
        Field("supplier", "Supplier", headings="vendor,supplier name,vendor name,distributor"),
        _BATCH,
        replace(_EXTERNAL_ID, headings="purchase id,transaction id,line id"),
        Field(
            "document",
            "Invoice or order number",
            headings="invoice,invoice number,receipt number,po,po number,purchase order,"
            "order number,order,reference,ref",
        ),
        _NOTE,
        _VOIDED,
    ),
    template="Date,Material,Quantity,Unit,Supplier,Batch,Invoice number",
    amount="quantity",
    spreads=("material",),
    telling_words="size pack",  # 3 of the 5 gal size are not 3 gal
    export_only=("container_size", "container_size_unit"),
)

RECOVERIES = Kind(
    "recoveries",
    (
        replace(_DATE, headings="date recovered,recovery date,reading date,log date"),
        _DEVICE,
        replace(
            _QUANTITY,
            headings="recovered,solvent recovered,volume,volume recovered,quantity recovered,"
            "amount,amount recovered,recovery",
            weak_headings="solvent",
            vocabulary=spelled.VOLUME,
        ),
        replace(_UNIT, vocabulary=spelled.VOLUME),
        replace(_DENSITY, required=True, choosable=True),
        _DENSITY_UNIT,
        _EXTERNAL_ID,
        _VOIDED,
    ),
    template="Date,Device,Quantity,Unit,Density,Density unit",
    amount="quantity",
    spreads=("device",),
)

TEMPERATURES = Kind(
    "temperatures",
    (
        Field(
            "at",
            "Date and time",
            "moment",
            "timestamp,time stamp,datetime,reading time,read at,recorded at,logged at,date",
            "day",
            required=True,
        ),
        Field("time", "Time of day", "clock", "clock time,local time", "hour"),
        _DEVICE,
        Field(
            "temperature",
            "Temperature",
            "amount",
            "firebox,firebox temperature,chamber,chamber temperature,combustion temperature,"
            "combustion chamber,combustion chamber temperature,inlet,inlet temperature,"
            "catalyst inlet,catalyst inlet temperature,bed inlet,bed inlet temperature,"
            "temperature before,before catalyst",
            "reading,value",
            spelled.DEGREES,
            unit_field="unit",
            bare_unit=True,
            required=True,
        ),
        Field(
            "temperature_after",
            "Temperature after the catalyst",
            "amount",
            "outlet,outlet temperature,catalyst outlet,catalyst outlet temperature,bed outlet,"
            "bed outlet temperature,after catalyst,temperature out",
            vocabulary=spelled.DEGREES,
            unit_field="unit",
        ),
        replace(_UNIT, headings="units,uom,temperature unit,scale", vocabulary=spelled.DEGREES),
        Field("operating", "Operating", "word", "coating,running,line running,line on,in operation",
              vocabulary=spelled.YES_NO),
        _VOIDED,
    ),
    template="Device,Date and time,Temperature,Temperature after,Unit,Operating",
    amount="temperature",
    spreads=("device",),
    finish=lambda record: _yes_no(record, "operating"),
)  # fmt: skip


def _fraction(name: str, label: str, headings: str = "") -> Field:
    return Field(name, label, "fraction", headings, vocabulary=spelled.SCALE)


def _content(name: str, label: str, headings: str) -> Field:
    return Field(name, label, "amount", headings, "", spelled.CONTENT, "voc_content_unit")


def _finish_material(record: Record) -> None:
    """A data sheet prints its VOC in several ways; the one that needs least conversion is kept."""
    if "code" not in record and "name" not in record:
        raise ReadError("The material has neither a name nor a code.", "Give it one.")
    if "kind" not in record and spelled.MATERIAL_KIND.get(record.get("category", "")):
        record["kind"] = spelled.MATERIAL_KIND.get(record.pop("category"))
    for basis in ("less_water", "actual"):
        if content := record.pop(f"voc_{basis}", None):
            record.update(voc_content=content, voc_content_basis=basis)
    if "voc_weight_fraction" in record or "voc_content" not in record:
        for name in ("voc_content", "voc_content_unit", "voc_content_basis"):
            record.pop(name, None)
    elif "voc_content_basis" not in record:
        raise ReadError(
            "The VOC content does not say whether it is actual or less water.",
            'Head its column "VOC actual" or "VOC less water", or choose the basis for the file.',
        )
    if "water_volume_fraction" in record:
        record.pop("water_weight_fraction", None)


MATERIALS = Kind(
    "materials",
    (
        Field(
            "code",
            "Code",
            headings="material code,material id,product code,product number,product id,"
            "material number,coating code,item code,item number",
        ),
        Field(
            "name",
            "Name",
            headings="material name,product name,coating name,trade name,material,product,coating",
            weak_headings="description,product description,item,paint",
        ),
        Field("kind", "Kind", "word", "type,material type,material kind,product type", "",
              spelled.MATERIAL_KIND, choosable=True),
        Field("category", "Category", headings="coating category"),
        Field("aliases", "Aliases", "list", "alias,part number,part numbers,supplier part number,"
              "supplier part numbers,vendor part number,sku"),
        Field("effective_from", "Effective from", "date", "effective,effective date,valid from,"
              "start date,data sheet date,sds date", "date,from", choosable=True),
        Field("source", "Source", "word", "data source", "", spelled.SOURCE, choosable=True),
        _BATCH,
        _DENSITY,
        _DENSITY_UNIT,
        _fraction("voc_weight_fraction", "VOC by weight", "voc %"),
        _content("voc_actual", "VOC actual", "material voc,voc with water,voc including water"),
        _content(
            "voc_less_water",
            "VOC less water",
            "regulatory voc,voc minus water,voc excluding water,voc less water exempt,"
            "voc less water exempt solvents,voc less water exempt compounds",
        ),
        _content("voc_content", "VOC content", "voc"),
        Field("voc_content_unit", "VOC content unit", "unit", "voc units", "", spelled.CONTENT,
              choosable=True),
        Field("voc_content_basis", "VOC content basis", "word", "basis", "", spelled.BASIS,
              choosable=True),
        _fraction("solids_volume_fraction", "Solids by volume", "nonvolatile volume"),
        _fraction("solids_weight_fraction", "Solids by weight", "nonvolatile weight"),
        _fraction("water_volume_fraction", "Water by volume"),
        _fraction("water_weight_fraction", "Water by weight"),
        _fraction("exempt_volume_fraction", "Exempt solvent by volume", "exempt solvents volume"),
        Field("containers", "Container sizes, as exported", "json"),
        Field("haps", "Hazardous air pollutants, as exported", "json"),
        Field("ingredients", "Ingredients, as exported", "json"),
        Field("haps_status", "HAPs status"),
        _VOIDED,
    ),
    template="Code,Name,Kind,Aliases,Effective from,Source,Batch,Density,Density unit,"
    "VOC by weight (%),VOC actual,VOC less water,VOC content unit,Solids by volume (%),"
    "Solids by weight (%),Water by volume (%),Water by weight (%),Exempt solvent by volume (%)",
    telling_words="voc water exempt acetone solids density hap haps",
    finish=_finish_material,
)  # fmt: skip

KINDS = {kind.name: kind for kind in (USAGE, MATERIALS, PURCHASES, RECOVERIES, TEMPERATURES)}
