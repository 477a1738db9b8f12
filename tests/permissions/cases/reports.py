from compliance.reports.naming import report_named
from compliance.reports.signing import sign
from tests.permissions.table import MANAGER, READERS, STAFF, Route, kind


def named(*arguments):
    return lambda plant: list(arguments)


def signature(plant):
    return [sign(plant.facility, plant.user(), report_named("2025-03"), "Dana", "Manager").pk]


def sent(plant):
    return plant.add("sent-reports", report="2025-Q1", sent_on="2025-04-10", sent_to="The agency")


def cause(plant):
    result = plant.results(status="exceeded")[0]
    period = {"standard": result.standard, "period_start": str(result.period_start)}
    told = {"cause": "Cold paint", "corrective_action": "A heater"}
    return plant.add("exceedance-causes", operation=result.operation.code, **period, **told)


ROUTES = {
    "reports": Route(get=READERS),
    "report-month": Route(get=READERS, args=named("2025-03")),
    "periodic-reports": Route(get=READERS),
    "report-periodic": Route(get=READERS, args=named("2025-Q1")),
    "report-file": Route(get=READERS, args=named("2025-03", "csv")),
    "report-sign": Route(get=MANAGER, post=MANAGER, args=named("2025-03")),
    "signed-report": Route(get=READERS, args=signature, owned=True),
    "verify": Route(get=READERS, post=READERS),
    "verify-pdf": Route(get=READERS, post=READERS),
    "api-report-pdf": Route(get=READERS, args=named("2025-03")),
    "api-report-xlsx": Route(get=READERS, args=named("2025-03")),
    "api-report-csv": Route(get=READERS, args=named("2025-03")),
    "api-report-periodic": Route(get=READERS, args=named("2025-Q1")),
    **kind("sent-reports", sent),
    **kind("exceedance-causes", cause, add=STAFF, correct=STAFF),
    **kind("report-settings", lambda plant: plant.add("report-settings", due_days=15)),
}
