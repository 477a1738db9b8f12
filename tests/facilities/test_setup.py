import re

import pytest

from facilities.models import JournalEntry
from facilities.recordkeeping.kind import all_kinds
from tests.plant import CASES

LIMIT = {
    "operation": "booth-1",
    "standard": "ga-2.33-daily",
    "limit": "3.0",
    "limit_unit": "lb/gal",
}
DEVICE = {
    "code": "rto",
    "name": "RTO",
    "kind": "thermal",
    "operations": ["booth-1"],
    "in_service_from": "2025-01-01",
}


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"timezone": "Mars/Olympus"}, "timezone"),
        ({"timezone": "../etc"}, "timezone"),
        ({"code": "a/b"}, "code"),
        ({"code": "ACME"}, "code"),
        ({"units": "imperial"}, "units"),
    ],
)
def test_a_facility_that_cannot_stand_is_refused(plant, change, field):
    item = {"code": "new", "name": "New", "timezone": "UTC"}
    assert list(plant.api("admin").post("/api/v1/facilities/", item | change).json()) == [field]


def test_a_member_lists_only_their_own_facilities(plant):
    item = {"code": "new", "name": "New", "timezone": "UTC"}
    assert plant.api("admin").post("/api/v1/facilities/", item).json()["units"] == "us"
    listed = {
        role: [f["code"] for f in plant.api(role).get("/api/v1/facilities/").json()["results"]]
        for role in ("admin", "operator")
    }
    assert listed == {"admin": ["acme", "new"], "operator": ["acme"]}
    assert plant.api().patch("", {"permit_number": "P-1"}).json()["permit_number"] == "P-1"


@pytest.mark.parametrize(
    ("dates", "status"),
    [
        (("2025-03-07", None), 400),
        (("2025-03-08", None), 201),
        (("2025-01-01", "2025-02-28"), 201),
        (("2025-01-01", "2025-03-01"), 400),
        (("1025-03-08", "1026-01-01"), 400),
        (("2150-01-01", None), 201),
    ],
)
def test_a_standard_may_not_overlap_itself_or_start_centuries_ago(furniture, dates, status):
    item = LIMIT | dict(zip(("effective_from", "effective_to"), dates, strict=True))
    assert furniture.api().post("requirements/", item).status_code == status


def test_one_device_serves_a_line_at_a_time(furniture):
    api = furniture.api()
    first = api.post("control-devices/", DEVICE).json()["id"]
    second = DEVICE | {"code": "new", "in_service_from": "2025-06-01"}
    assert "already serves" in api.post("control-devices/", second).text
    api.patch(f"control-devices/{first}/", {"operations": [], "change_from": "2025-06-01"})
    assert api.post("control-devices/", second).status_code == 201


def test_idle_weekdays_change_from_today_unless_a_date_is_given(furniture):
    api, address = furniture.api(), f"operations/{furniture.records('operations').get().pk}/"
    furniture.close("2025-03-31")
    history = api.patch(address, {"idle_weekdays": [7]}).json()["idle_weekdays_history"]
    assert history == [
        {"from": None, "value": [6, 7]},
        {"from": str(furniture.facility.today()), "value": [7]},
    ]
    back = {"idle_weekdays": [7], "change_from": "2025-03-01"}
    assert list(api.patch(address, back).json()) == ["reason"]
    api.patch(address, back | {"reason": "It ran on Saturdays"})
    furniture.close("2025-03-31")
    assert [each.period_start.day for each in furniture.results(status="incomplete")] == [1, 1, 1]


def test_the_requirement_form_offers_the_standards_that_fit_what_is_coated(plant):
    plant.add("operations", code="coil", name="Coil", industry="metal_coil")
    page = plant.client().get(plant.url("requirements-new", operation="coil")).text
    assert set(re.findall(r'<option value="((?:nsps|ga|wi)[^"]+)"', page)) == {"nsps-tt"}
    assert 'value="permit-daily-solids"' in page and "subpart MMa" in page


def as_a_browser_sends(form):
    data = {}
    for field in form:
        value = field.value()
        if field.widget_type == "rows":
            data |= {
                f"{field.name}-{n}-{k}": v or ""
                for n, row in enumerate(value)
                for k, v in row.items()
            }
        elif value not in (None, False):
            data[field.html_name] = value
    return data


@pytest.mark.parametrize("case", CASES)
def test_saving_a_correction_form_untouched_changes_nothing(plant, case):
    client = plant.load(case).client()
    changes = JournalEntry.objects.count()
    for slug in (
        "operations",
        "control-devices",
        "requirements",
        "materials",
        "formulations",
        "usage",
        "idle-days",
    ):
        for record in plant.records(slug)[:4]:
            address = plant.url(f"{slug}-edit", record.pk)
            (form,) = client.get(address).context["forms"]
            assert client.post(address, as_a_browser_sends(form)).status_code == 302, record
    assert JournalEntry.objects.count() == changes


def test_a_correction_does_not_silently_overwrite_someone_else_s(furniture):
    entry, client = furniture.records("usage").first(), furniture.client()
    address = furniture.url("usage-edit", entry.pk)
    opened = client.get(address).context
    furniture.correct("usage", entry, quantity="41")
    data = as_a_browser_sends(opened["forms"][0]) | {"version": opened["version"], "note": "Mine"}
    assert "Someone changed this record" in client.post(address, data).text
    assert str(furniture.records("usage").first().quantity) == "41"


@pytest.mark.parametrize("target", ["https://elsewhere.example/", "//elsewhere.example/", "/a\nb"])
def test_a_form_goes_on_only_to_a_page_of_ours(plant, target):
    response = plant.client().post(plant.url("operations-new", next=target), {"name": "Booth"})
    assert response.url.startswith("/f/acme/operations/")


@pytest.mark.parametrize("slug", sorted(all_kinds()))
def test_an_empty_list_says_what_to_do_next(plant, slug):
    words = "add its first condition" if slug in ("caps", "limits") else "Nothing here yet"
    assert words in plant.client().get(plant.url(f"{slug}-list")).text
