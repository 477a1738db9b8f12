import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from compliance import memory
from compliance.alerts.sources import alerts
from compliance.results.overview import Overview
from tests.alerts.conftest import Shop
from tests.control.equipment import equip, reading


def told(found):
    return [(each.severity, each.title) for each in found]


def test_a_plant_in_good_order_has_nothing_to_attend_to(shop):
    shop.use(1, 2, 3)
    assert shop.alerts() == []
    for page in ("dashboard", "alerts"):
        assert "Nothing needs attention" in shop.client().get(shop.url(page)).text


def test_an_inspector_is_not_told_to_do_what_only_staff_may(shop):
    shop.use(1, 2)
    for page in ("dashboard", "alerts"):
        assert ">Enter</a>" in shop.client().get(shop.url(page)).text
        assert ">Enter</a>" not in shop.client("inspector").get(shop.url(page)).text


def test_yesterday_not_entered_leads_to_that_days_entry(shop):
    shop.use(1, 2)
    [alert] = shop.alerts()
    assert alert.title == "Booth: nothing entered for yesterday"
    assert alert.url == shop.url("entry", operation="booth", date="2025-03-03")


def test_a_missing_day_is_one_alert_until_its_month_ends_and_then_another(shop, clock):
    daily = {"standard": "permit-daily-less-water", "limit": "3", "limit_unit": "lb/gal"}
    shop.add("requirements", operation="booth", effective_from="2025-03-01", **daily)
    shop.use(1, 3)
    shop.close()
    assert told(shop.alerts()) == [("warning", "Booth: nothing entered for 1 day")]
    clock(33)
    shop.use(*range(4, 33))
    shop.close()
    assert [each.title for each in shop.alerts("records")] == [
        "Booth is incomplete: Mar 2, 2025",
        "Booth is incomplete: March 2025",
    ]


def test_a_month_keeps_its_key_from_near_to_over_and_says_what_to_do(shop):
    shop.use(1, 2, 3)
    shop.use(3, material="xylene", gal="0.5")
    [near] = shop.alerts()
    assert told([near]) == [("warning", "Booth: March is close to the limit so far")]
    assert "2.928 against 3.0 lb/gal. Up to 0." in near.text()
    assert "gal more Xylene in March." in near.text()
    shop.use(3, material="xylene", gal="0.5")
    [over] = shop.alerts()
    assert (over.key, over.severity) == (near.key, "danger")
    assert "of Grey Enamel would bring March under its limit" in over.text()


def test_an_open_month_that_cannot_be_worked_out_is_not_passed_over(shop):
    shop.add("materials", code="new", name="New", kind="coating")
    shop.use(1, 2, 3, material="new")
    assert told(shop.alerts()) == [("warning", "Booth: March cannot be worked out")]


def test_exceeded_days_are_one_alert_that_leaves_with_time(shop, clock):
    shop.line("wire", "permit-daily-less-water", limit="2.5", effective_to="2025-03-03")
    shop.use(1, 2, 3, line="wire")
    shop.close()
    expected = [("danger", "Wire exceeded its limit: 3 days, last Mar 3, 2025")]
    assert told(shop.alerts("limits")) == expected
    clock(125)
    assert shop.alerts("limits") == []


def test_an_exemption_is_pointed_out_when_nearly_used_up_and_when_lost(shop):
    shop.line("small", "nsps-ee", exemption="usage", prior_year_use="3000")  # 2,750 L count
    shop.use(1, 2, 3, line="small")
    assert shop.alerts("allowances") == []
    shop.use(3, line="small", gal="170")
    [nearly] = shop.alerts("allowances")
    assert nearly.title == "Small: the small-user exemption is nearly used up"
    assert "926.5 gal of 1,015 gal" in nearly.detail
    shop.use(3, line="small", gal="160")
    [lost] = shop.alerts("allowances")
    assert (lost.key, lost.severity) == (nearly.key, "danger")


def test_a_line_exempt_by_purchases_owes_no_entries_until_one_is_unmatched(shop):
    shop.use(1, 2, 3)
    shop.line("small", "nsps-ee", exemption="purchases", prior_year_use="0")
    bought = {"date": "2025-03-02", "quantity": "5", "unit": "gal"}
    shop.add("purchases", external_id="1", material="grey-enamel", **bought)
    assert shop.alerts() == []
    shop.add("purchases", external_id="2", material="ZX-9", **bought)
    assert {each.title for each in shop.alerts()} == {
        "1 purchase of an unknown material",
        "Small: the small-user exemption is not proven",
        "Small: nothing entered for 3 days",
    }


def test_a_close_that_did_not_run_comes_first(shop, clock):
    clock(5)
    assert told(shop.alerts())[0] == ("danger", "The nightly close has not run")
    shop.close()
    assert shop.alerts("close") == []


def test_a_cap_is_pointed_out_when_nearly_used_up_and_after_its_month_failed(shop, clock):
    cap = {"pollutant": "voc", "limit": "100", "limit_unit": "lb", "period": "month"}
    shop.add("caps", code="cap", name="Monthly VOC", effective_from="2025-03-01", **cap)
    shop.use(1, 2, 3)
    assert shop.alerts("allowances") == []
    shop.use(3, gal="3")
    [near] = shop.alerts("allowances")
    assert told([near]) == [("warning", "Whole facility: March is close to the limit so far")]
    assert near.detail == "Monthly VOC: 92.66 against 100 lb."
    shop.use(3, gal="3")
    [over] = shop.alerts("allowances")
    assert (over.key, over.severity) == (near.key, "danger")
    shop.add("idle-days", operation="booth", date="2025-03-04", through="2025-03-31")
    clock(32)
    shop.close()
    expected = [("danger", "Whole facility exceeded its limit: March 2025")]
    assert told(shop.alerts("allowances")) == expected


@pytest.fixture
def wire(db, clock):
    clock(8)
    wire = Shop().load("wire-incinerator")
    wire.close()
    return wire


def test_a_devices_excursions_are_one_alert_that_grows_with_each(wire):
    def run_cold(day):
        cold = {"device": "catalyst", "temperature": "300", "temperature_after": "380", "unit": "C"}
        times = [f"2025-03-0{day}T{8 + n // 4:02}:{n % 4 * 15:02}" for n in range(17)]
        wire.add_all("temperatures", [cold | {"at": at} for at in times])
        return next(each for each in wire.alerts() if "excursion" in each.title)

    assert [each for each in wire.alerts() if "excursion" in each.title] == []
    first = run_cold(5)
    assert told([first]) == [("warning", "CATALYST: a temperature excursion")]
    assert "as low as 572" in first.detail
    assert wire.client().get(first.url).status_code == 200
    second = run_cold(6)
    assert (second.key, second.count) == (first.key, 2)


def test_an_oxidizer_used_after_its_last_reading_is_pointed_out_until_readings_come(plant, clock):
    def silent():
        return [each for each in alerts(Overview(plant.facility)) if each.key.startswith("silent")]

    clock(8)
    equip(plant)  # used on 3, 4 and 5 March
    assert [each.detail for each in silent()] == ["It has had 3 days of use since Mar 3, 2025."]
    plant.add("temperatures", **reading("2025-03-03T23:30"))
    [alert] = silent()
    assert alert.title == "Oxidizer: no temperature since Mar 3, 2025"
    assert alert.detail == "It has had 2 days of use since."
    plant.add("temperatures", **reading("2025-03-05T00:30"))
    assert silent() == []


def test_a_retest_grows_more_urgent_as_its_day_comes(wire, clock):
    wire.add("retest-orders", device="catalyst", ordered_on="2025-03-08", due_on="2025-06-01")

    def severities(day):
        clock(day)
        return [each.severity for each in wire.alerts("due") if each.title.startswith("Retest")]

    assert [severities(day) for day in (8, 40, 90, 93, 94)] == [
        [],
        ["info"],
        ["warning"],
        ["warning"],
        ["danger"],
    ]


def test_a_sensor_that_failed_its_check_is_due_at_once(wire):
    check = {"temperature": "340", "indicated": "360", "unit": "C", "next_due_on": "2026-03-01"}
    wire.add("calibrations", device="catalyst", sensor="Inlet", calibrated_on="2025-03-05", **check)
    [alert] = [each for each in wire.alerts("due") if each.title.startswith("Calibration")]
    assert alert.severity == "danger"


def test_reports_to_send_are_named_and_unsigned_months_are_one_alert(shop, clock):
    shop.add("idle-days", operation="booth", date="2025-03-01", through="2025-07-31")
    clock(123)
    shop.close()
    due = {each.title: each for each in shop.alerts("due")}
    assert due["To sign: 4 monthly reports"].severity == "warning"
    [half_year] = [each for each in due.values() if each.detail == "Due on Jul 30, 2025."]
    assert (half_year.severity, half_year.title[:8]) == ("info", "To send:")
    assert all(shop.client().get(each.url).status_code == 200 for each in due.values())


def crowd(code, lines):
    """Each line is over for the month, exceeded a day and lacks a day."""
    shop = Shop(code)
    daily = {"standard": "permit-daily-less-water", "limit": "2.5", "limit_unit": "lb/gal"}
    for line in (f"line-{number}" for number in range(lines)):
        shop.line(line, limit="2.5")
        shop.add("requirements", operation=line, effective_from="2025-03-01", **daily)
        shop.use(1, 2, line=line)
    shop.close()
    return shop


def test_the_dashboard_groups_like_alerts_and_alerts_lists_them_all(db, clock):
    shop = crowd("acme", 6)
    brief = shop.client().get(shop.url("dashboard")).text
    assert brief.count('<li class="severity-') == 3
    assert brief.index("6 open periods are over the limit") < brief.index("6 lines have days")
    assert "Line-0; Line-1; Line-2; Line-3 and 2 more" in brief
    assert shop.client().get(shop.url("alerts")).text.count('<li class="severity-') == 18
    assert len({each.key for each in shop.alerts()}) == 18


def test_the_dashboard_shows_the_first_five_and_counts_the_rest(db, clock):
    shop = crowd("acme", 2)
    brief = shop.client().get(shop.url("dashboard")).text
    assert brief.count('<li class="severity-') == 5
    assert "1 more under Alerts" in brief


def test_more_lines_in_trouble_take_no_more_queries(db, clock):
    def queries(shop, page):
        client = shop.client()
        memory.forget()
        with CaptureQueriesContext(connection) as captured:
            client.get(shop.url(page))
        return len(captured)

    few, many = crowd("few", 1), crowd("many", 8)
    for page in ("dashboard", "alerts"):
        assert queries(many, page) <= queries(few, page)


def test_an_exceedance_stored_by_a_close_that_then_died_is_not_hidden(shop, clock, monkeypatch):
    def titles():
        return [each.title for each in alerts(Overview(shop.facility))]

    clock(33)
    shop.use(*range(1, 33))
    shop.close()
    assert "Booth exceeded its limit: March 2025" not in titles()
    shop.use(5, material="xylene", gal="100")
    with monkeypatch.context() as dying, pytest.raises(TypeError):
        dying.setattr("compliance.closing.run._journal", None)
        shop.close()
    assert "Booth exceeded its limit: March 2025" in titles()
