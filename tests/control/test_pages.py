from datetime import date

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from compliance.equipment.charts import temperature_charts
from compliance.equipment.coverage import coverage
from compliance.equipment.queries import current_events
from facilities.models import Document
from tests.control.equipment import equip, reading, readings, run, stack_test, stream


def typed(*runs, **more):
    form = {"device": "ox", "tested_on": "2025-03-01", "temperature": 800, "temperature_unit": "C"}
    for number, each in enumerate(runs):
        form |= {f"runs-{number}-{name}": each[name] for name in ("minutes", "sample_dscm")}
        for place, row in enumerate(each["streams"]):
            prefix = f"runs-{number}-streams-{place}"
            form |= {f"{prefix}-{name}": "" if v is None else v for name, v in row.items()}
    return form | more


BLANK = {"minutes": "", "sample_dscm": "", "streams": [stream("inlet", "", "line", "")]}


@pytest.mark.parametrize(
    ("change", "field", "cause"),
    [
        ({"runs": [run(outlet=1001)]}, "runs", "more VOC at the outlet"),
        ({"runs": [run() | {"streams": [stream("inlet", 5)]}]}, "runs", "no outlet"),
        ({"runs": [run() | {"streams": [stream("inlet", 5, flow=0)]}]}, "runs", "above 0"),
        ({"temperature": 8000}, "temperature", "outside"),
        ({"temperature_after": None}, "temperature_after", "needs this"),
        ({"temperature_after": 700}, "temperature_after", "swapped"),
    ],
)
def test_an_impossible_test_is_refused_with_its_cause(plant, change, field, cause):
    equip(plant, "catalytic")
    answer = plant.api().post("stack-tests/", stack_test(temperature_after=900) | change, "json")
    assert answer.status_code == 400
    assert cause in str(answer.json()[field])


def test_the_form_stores_a_test_with_its_report_and_ignores_blank_runs(plant):
    equip(plant, tested=False)
    form = typed(run(), BLANK, run(), run(), file=SimpleUploadedFile("report.pdf", b"%PDF"))
    page = plant.client().post(plant.url("stack-tests-new"), form, follow=True).text
    assert len(plant.records("stack-tests").get().runs) == 3
    assert Document.objects.get().name == "report.pdf"
    assert all(figure in page for figure in ("98%", "80%", "78.4%"))


def test_a_refused_form_names_the_run_and_stream_as_shown_and_keeps_what_was_typed(plant):
    equip(plant, tested=False)
    faulty = run() | {"streams": [*BLANK["streams"], stream("outlet", "4,5", flow=4321)]}
    page = plant.client().post(plant.url("stack-tests-new"), typed(BLANK, faulty)).text
    assert "Run 2, stream 2, concentration: “4,5” is not a number" in page
    assert 'name="runs-1-streams-1-flow" value="4321"' in page
    swapped = plant.client().post(plant.url("stack-tests-new"), typed(BLANK, run(outlet=2000)))
    assert "Run 2 has more VOC at the outlet" in swapped.text
    assert not plant.records("stack-tests")


def test_a_test_can_be_corrected_in_its_form(plant):
    equip(plant)
    address = plant.url("stack-tests-edit", plant.records("stack-tests").get().pk)
    assert 'name="runs-2-streams-2-ppmv_carbon" value="250"' in plant.client().get(address).text
    assert plant.client().post(address, typed(run(), run(), run(outlet=50))).status_code == 302
    assert plant.records("stack-tests").get().runs[2]["streams"][1]["ppmv_carbon"] == "50"


def test_the_preview_shows_finished_runs_and_asks_for_an_approval_of_a_short_one(plant):
    equip(plant, tested=False)

    def preview(*runs, **more):
        return plant.client().post(plant.url("stack-tests-preview"), typed(*runs, **more)).text

    page = preview(run(), run(outlet=40, minutes=45), BLANK | {"minutes": 60})
    assert all(text in page for text in ("97%", "77.6%", "lasted 45 minutes", "Not finished"))
    assert "enter the approval" in page
    assert "enter the approval" not in preview(run(minutes=45), approval="Letter of March 2")


def test_a_retest_of_destruction_alone_is_offered_the_earlier_capture_rounded_down(plant):
    equip(plant, tested=False)
    plant.add("stack-tests", **stack_test(runs=[run(uncaptured=500)] * 3))
    form = typed(*[run(uncaptured=None)] * 3)
    assert (
        'data-capture="66.6666"' in plant.client().post(plant.url("stack-tests-preview"), form).text
    )


def test_coverage_shows_each_test_and_each_gap(plant):
    device = equip(plant)
    changed = plant.url("stack-tests-conditions-changed", plant.records("stack-tests").get().pk)
    plant.client().post(changed, {"valid_until": "2025-02-15", "reason": "A new oven"})
    plant.add("stack-tests", **stack_test(tested_on="2025-03-04", runs=[run(uncaptured=None)] * 3))
    plant.add("stack-tests", **stack_test(tested_on="2025-04-10"))
    plant.add("stack-tests", **stack_test(tested_on="2025-05-20", runs=[run()]))
    assert [
        (str(s.first), s.efficiency and str(s.efficiency.tested_on), s.note[:13])
        for s in coverage(device)["line"]
    ] == [
        ("2024-12-01", None, "Not yet teste"),
        ("2025-01-01", "2025-01-10", "Monthly resul"),
        ("2025-01-10", "2025-01-10", ""),
        ("2025-02-16", None, "Conditions ch"),
        ("2025-03-04", None, "The last test"),
        ("2025-04-10", "2025-04-10", ""),
    ]
    page = plant.client("inspector").get(plant.url("control-devices-detail", device.pk)).text
    assert page.count("Gap: no credit") == 3
    assert "does not count" in page


def test_a_recovery_devices_page_sets_recovered_beside_used(plant):
    device = equip(plant, "recovery")
    solvent = {"quantity": 50, "unit": "L", "density": "0.9", "density_unit": "kg/L"}
    plant.add("recoveries", device="ox", date="2025-03-03", **solvent)
    page = plant.client().get(plant.url("control-devices-detail", device.pk, month="2025-03")).text
    assert all(text in page for text in ("330.7 lb", "99.21 lb", "30%", "Mar 4–5, 2025"))


def test_a_months_chart_is_thinned_but_keeps_a_one_minute_dip(plant):
    device = equip(plant)
    log = readings("2025-03-03T00:00", 48, minutes=1)
    log[1000]["temperature"] = 100
    plant.add_all("temperatures", log)
    span = (plant.facility.midnight(date(2025, month, 1)) for month in (3, 4))
    (chart,) = temperature_charts(plant.facility, device, *span)
    assert len(chart["points"]) < 60
    assert min(point[1] for point in chart["points"] if point[1]) == 212
    assert {value for _, value in chart["threshold"]} == {1421.6}


def test_staff_give_an_events_cause_and_an_inspector_reads_it(plant):
    equip(plant)
    plant.add_all("temperatures", readings("2025-03-04T08:00", 6, 700))
    address = plant.url("excursion", current_events(plant.facility).get().pk)
    plant.client("operator").post(address, {"cause": "Valve <b>", "corrective_action": "Oiled"})
    page = plant.client("inspector").get(address).text
    assert all(text in page for text in ("Valve &lt;b&gt;", "Oiled", "1,292 °F", "1,421.6 °F"))
    assert "Valve &lt;b&gt;" in plant.client().get(plant.url("journal")).text


def test_a_reading_can_be_entered_and_corrected_by_hand(plant):
    equip(plant)
    client, form = plant.client("operator"), reading("2025-03-04T08:00", 80, operating="on")
    assert client.post(plant.url("temperatures-new"), form).status_code == 302
    address = plant.url("temperatures-edit", plant.records("temperatures").get().pk)
    assert client.post(address, {"temperature": 800, "unit": "C"}).status_code == 302
    stored = plant.records("temperatures").get()
    assert (stored.temperature, stored.operating, stored.at.hour) == (800, False, 13)
