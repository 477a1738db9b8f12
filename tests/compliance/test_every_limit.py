"""Every reader of results against every kind of limit. A new one of either is a row here."""

import re
from datetime import UTC, datetime
from io import BytesIO
from typing import NamedTuple
from zipfile import ZipFile

import pytest
import time_machine
from python_calamine import CalamineWorkbook

from compliance.alerts.sources import alerts
from compliance.reports.naming import report_named
from compliance.reports.signatures import signatures_of, stands
from compliance.reports.signing import sign
from compliance.results.overview import Overview
from compliance.verification import verify
from tests.reports.reading import pages_of
from tests.reports.test_workbook import part_of
from tests.totals.shop import PAINT, SHEET

DATES = {"effective_from": "2025-03-01"}
NAMED = DATES | {"code": "own", "name": "Own limit"}
REQUIRED = DATES | {"operation": "a", "limit": "0.4", "limit_unit": "kg/L"}
CAP = NAMED | {"pollutant": "voc", "limit": "40", "limit_unit": "kg"}


def limit(measure, bound, unit, period, **more):
    terms = {"measure": measure, "limit": str(bound), "limit_unit": unit, "period": period}
    return "limits", NAMED | terms | more


# The line uses 100 L with 50 kg of VOC in 8 hours on March 3, which is over each of these.
KINDS = {
    "daily requirement": ("requirements", REQUIRED | {"standard": "permit-daily-less-water"}),
    "monthly requirement": ("requirements", REQUIRED | {"standard": "permit-monthly-less-water"}),
    "monthly cap": ("caps", CAP | {"period": "month", "operation": "a"}),
    "rolling cap": ("caps", CAP | {"period": "12_months"}),
    "group cap": ("caps", CAP | {"period": "month", "group": "g"}),
    "daily mass": limit("mass", 40, "kg", "day", operation="a"),
    "rolling days": limit("mass", 40, "kg", "45_days"),
    "calendar year": limit("mass", 40, "kg", "calendar_year", group="g", before_control=True),
    "volume": limit("volume", 90, "L", "month"),
    "hours": limit("hours", 7, "h", "2_months"),
    "mass per hour": limit("mass_per_hour", 5, "kg/h", "month"),
    "each coating": limit("content", 0.4, "kg/L", "day", per="less_water", judged="each_coating"),
    "reduction": limit("reduction", 80, "%", "month", operation="a"),
}


class Case(NamedTuple):
    plant: object
    slug: str
    record: object
    code: str
    name: str

    def page(self, route, *arguments, **query):
        answer = self.plant.client().get(self.plant.url(route, *arguments, **query))
        assert answer.status_code == 200
        return words(answer.text)

    def exceeded(self):
        return self.plant.api().get("results/", {"status": "exceeded"}).json()["results"]

    def withdraw(self):
        self.plant.void(self.slug, self.record, reason="Not in the permit")


def words(html):
    return " ".join(re.sub(r"<[^>]+>", " ", html).split())


@pytest.fixture(params=KINDS)
def case(request, plant):
    slug, terms = KINDS[request.param]
    with time_machine.travel(datetime(2025, 4, 2, 17, tzinfo=UTC)):
        plant.add("operations", code="a", name="Line A", idle_weekdays=list(range(1, 8)))
        plant.add("operation-groups", code="g", name="Group G", operations=["a"])
        for code, voc in (("paint", "0.5"), ("lean", "0.05")):
            plant.add("materials", code=code, name=code.title(), kind="coating")
            sheet = SHEET | PAINT | {"voc_weight_fraction": voc, "haps": []}
            plant.add("formulations", material=code, **sheet)
        plant.add("idle-days", operation="a", date="2024-01-01")
        use = {"operation": "a", "material": "paint", "quantity": 100, "unit": "L"}
        plant.add("usage", date="2025-03-03", **use)
        for day in ("2025-03-03", "2025-04-01"):
            plant.add("operating-hours", operation="a", date=day, hours=8 if "03" in day else 1)
        record = plant.add(slug, **terms)
        plant.close("2025-03-31")
        name = terms.get("name") or record.get_standard_display()
        yield Case(plant, slug, record, terms.get("code") or terms["standard"], name)


def api(case):
    found = case.exceeded()[0]
    assert (found["code"], found["source"]) == (case.code, case.slug.removesuffix("s"))
    assert case.plant.api().get("results/", {"code": "another"}).json()["results"] == []


def list_and_page(case):
    assert f"{case.name} " in case.page("results", status="exceeded").partition("Status ")[2]
    result = next(iter(Overview(case.plant.facility).current().where(status="exceeded")))
    text = words(case.plant.client().get(result.url).text)
    assert "Exceeded" in text and "Workings" in text


def list_of_facilities(case):
    assert re.search(r"\d+ exceeded", words(case.plant.client("admin").get("/").text))


def dashboard_and_alerts(case):
    urgent = [each for each in alerts(Overview(case.plant.facility)) if each.severity == "danger"]
    assert any("exceeded its limit" in each.title and each.detail == case.name for each in urgent)
    assert case.name in case.page("dashboard").partition("Open now")[2]


def report(case):
    assert "Exceeded" in case.page("reports")
    assert case.name in case.page("report-month", "2025-03").partition("Exceedances")[2]
    pdf = case.plant.api().get("reports/periodic/2025-Q1.pdf").content
    assert "A limit was exceeded" in " ".join(pages_of(pdf))


def files(case):
    monthly = case.plant.api().get("reports/monthly/2025-03.csv").content.decode()
    exported = case.plant.client().get(case.plant.url("export", "results", "csv")).getvalue()
    for text in (monthly, exported.decode()):
        assert any(case.code in row and "exceeded" in row for row in text.splitlines())


def workbook(case):
    """The formulas are recalculated in tests/reports/test_workbook.py."""
    content = case.plant.api().get("reports/monthly/2025-03.xlsx").content
    sheet = "Results" if case.slug == "requirements" else "Limits"
    rows = CalamineWorkbook.from_filelike(BytesIO(content)).get_sheet_by_name(sheet).to_python()
    assert any(case.name in row and "Exceeded" in row for row in rows)
    with ZipFile(BytesIO(content)) as book:
        xml = book.read(part_of(sheet)).decode()
    assert all(re.search(rf'<c r="{cell}"[^>]*><f>', xml) for cell in ("E4", "F4", "H4"))


def cause(case):
    answer = case.plant.client().get(case.plant.url("report-month", "2025-03"))
    query = re.search(r'exceedance-causes/new/\?([^"]+)', answer.text)[1].split("&amp;")
    about = dict(each.split("=") for each in query if not each.startswith("next="))
    why = case.plant.add("exceedance-causes", cause="Wrong drum", corrective_action="Tags", **about)
    assert "Wrong drum" in case.page("report-month", "2025-03")
    listed = case.plant.api().get("deviations/?kind=exceedance").json()["results"]
    assert (listed[0]["code"], listed[0]["cause"]) == (case.code, "Wrong drum")
    assert "Intermittent" in case.page("report-periodic", "certification-2025")
    case.plant.void("exceedance-causes", why)


def corrections_and_signature(case):
    facility = case.plant.facility
    sign(facility, case.plant.user(), report_named("2025-03"), "Dana Okafor", "Manager")
    assert "No result of this period was revised" in case.page("report-month", "2025-03")
    case.withdraw()
    text = case.page("report-month", "2025-03")
    assert "No result of this period was revised" not in text and "Not in the permit" in text
    assert not stands(signatures_of(facility).last())
    assert (
        "Withdrawn"
        in case.page("results", revisions="revised", code=case.code).split("Status ")[-1]
    )
    assert case.exceeded() == []


def warning_while_typing(case):
    if getattr(case.record, "measure", "") == "hours":
        return  # no amount of paint changes them
    typed = {"row-0-material": "paint", "row-0-unit": "L", "row-0-quantity": "500"}
    address = case.plant.url("entry", operation="a", date="2025-04-01")
    answer = case.plant.client().post(address, typed, headers={"HX-Request": "true"})
    assert "would be over its limit" in answer.text
    typed["row-0-2025-04-01"] = typed.pop("row-0-quantity")
    address = case.plant.url("entry-grid", operation="a", date="2025-04-01")
    answer = case.plant.client().post(address, typed, headers={"HX-Request": "true"})
    assert "would be over its limit" in answer.text


def what_if(case):
    question = {"first": "2025-03", "last": "2025-03", "material": "paint", "keep": "volume"}
    text = case.page("what-if", replacement="lean", **question)
    helps = getattr(case.record, "measure", "") not in ("volume", "hours", "reduction")
    assert bool(re.search(r"Exceedances avoided [1-9]", text)) == helps and case.name in text


def verification_and_audit_trail(case):
    checked = verify(case.plant.facility)
    listed = case.plant.api().get("results/", {"revisions": "all"}).json()["results"]
    assert (checked.problems, checked.results) == ([], len(listed))
    assert f"{len(listed)} closed" in case.page("journal", record_type="close")


READERS = [
    api,
    list_and_page,
    list_of_facilities,
    dashboard_and_alerts,
    report,
    files,
    workbook,
    cause,
    warning_while_typing,
    what_if,
    verification_and_audit_trail,
    corrections_and_signature,  # last, since it withdraws the limit
]


def test_every_reader_knows_every_kind_of_limit(case, subtests):
    for reader in READERS:
        with subtests.test(reader.__name__):
            reader(case)


def test_the_list_of_results_pages_through_both_tables(furniture):
    furniture.add("caps", **CAP, period="month")
    furniture.close("2025-05-31")
    api = furniture.api()
    whole, paged = api.get("results/").json()["results"], []
    page = {"next": "results/?page_size=1"}
    while page["next"]:
        page = api.get(page["next"]).json()
        paged += page["results"]
    assert paged == whole and {each["source"] for each in whole} == {"requirement", "cap"}
    assert api.get("results/?cursor=nonsense").status_code == 400
    last_days = api.get("results/", {"from": "2025-03-31", "to": "2025-03-31"}).json()["results"]
    assert {each["period_start"] for each in last_days} == {"2025-03-01"}
