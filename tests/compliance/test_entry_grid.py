"""The grid of a week or a month, sent as a browser without JavaScript sends it."""

import re
from html.parser import HTMLParser

import pytest

from compliance.entry.grid import changes
from facilities.recordkeeping.errors import refusal
from tests.compliance.test_entry import words

MON, TUE, WED = "2025-03-10", "2025-03-11", "2025-03-12"
ENAMEL, THINNER = "row-0", "row-1"


def grid_booth(plant):
    """One line under a daily limit of 3.0 lb/gal, with use on the Friday before."""
    plant.add("operations", code="booth", name="Booth", default_method="air_atomized")
    plant.add(
        "requirements",
        operation="booth",
        standard="ga-2.33-daily",
        effective_from="2025-03-07",
        limit="3.0",
        limit_unit="lb/gal",
    )
    for code, kind, density, voc in [
        ("enamel", "coating", "10", "0.25"),
        ("thinner", "diluent", "7", "1"),
        ("primer", "coating", "10", "0.2"),
    ]:
        plant.add("materials", code=code, name=code.title(), kind=kind)
        plant.add(
            "formulations",
            material=code,
            effective_from="2025-01-01",
            source="manufacturer",
            density=density,
            density_unit="lb/gal",
            voc_weight_fraction=voc,
            water_volume_fraction="0",
        )
    use(plant, "2025-03-07", "40")
    use(plant, "2025-03-07", "2", "thinner")
    return plant


def use(plant, day, quantity, material="enamel", **more):
    item = {"operation": "booth", "date": day, "quantity": quantity, "unit": "gal"}
    return plant.add("usage", material=material, **item | more)


@pytest.fixture
def booth(plant):
    return grid_booth(plant)


class Page(HTMLParser):
    def __init__(self, plant, response=None, day=MON, **query):
        super().__init__()
        self.plant, self.fields = plant, {}
        self.address = plant.url("entry-grid", operation="booth", date=day, **query)
        self.response = response or plant.client("operator").get(self.address)
        self.words = words(self.response)
        self.feed(self.response.text.partition('id="grid"')[2])

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag == "input" and (given["type"] != "checkbox" or "checked" in given):
            self.fields[given["name"]] = given.get("value") or ""
        elif tag == "select":
            self.menu = given["name"]
        elif tag == "option" and "selected" in given:
            self.fields[self.menu] = given["value"]

    def send(self, typed=(), **options):
        client = self.plant.client("operator")
        sent = client.post(self.address, self.fields | dict(typed), follow=True, **options)
        following = Page(self.plant, sent)
        following.address = self.address
        return following

    def preview(self, typed):
        return self.send(typed, headers={"HX-Request": "true"}).words

    def marked(self):
        return re.findall(r'name="([^"]+)"[^>]*aria-invalid="true"', self.response.text)


def stored(plant):
    found = plant.records("usage").filter(date__gte=MON, voided=False)
    return sorted((str(each.date), each.material.code, str(each.quantity)) for each in found)


def test_a_week_is_saved_once_however_often_it_is_sent(booth):
    page = Page(booth)
    typed = {f"{ENAMEL}-{MON}": "38", f"{THINNER}-{MON}": "0", f"{ENAMEL}-{TUE}": "41.5"}
    typed[f"idle-{WED}"] = "x"
    saved = page.send(typed)
    assert "Saved: 3 added" in saved.words and saved.fields[f"{ENAMEL}-{TUE}"] == "41.5"
    assert "saved already" in page.send(typed).words
    assert "nothing to save" in page.send(typed | {"form_token": "another"}).words
    assert "nothing to save" in saved.send({f"{ENAMEL}-{MON}": "38.0"}).words
    assert stored(booth) == [(MON, "enamel", "38"), (TUE, "enamel", "41.5")]
    assert str(booth.records("idle-days").get().date) == WED


def test_the_preview_takes_in_corrections_and_voids_as_the_close_will(booth):
    use(booth, MON, "10")
    use(booth, MON, "5", "thinner")
    use(booth, TUE, "10")
    use(booth, TUE, "5", "thinner")
    page = Page(booth)
    assert "6 lb/gal, limit 3.0" in page.words
    typed = {f"{ENAMEL}-{MON}": "100", f"{THINNER}-{TUE}": "", f"idle-{WED}": "x"}
    shown = page.preview(typed)
    # (100 × 2.5 + 5 × 7) / 100, and the enamel alone.
    assert re.search("2.85 lb/gal.*2.5 lb/gal.*Did not run No entry", shown)
    assert "Over the limit" not in shown and len(stored(booth)) == 4
    page.send(typed).send()
    booth.close(WED)
    values = {str(each.period_start): each.value for each in booth.results()}
    assert [round(float(values[day]), 4) for day in (MON, TUE)] == [2.85, 2.5]


def test_changing_a_closed_day_is_confirmed_and_takes_a_reason(booth):
    first, second = use(booth, MON, "38", batch="B7"), use(booth, TUE, "39")
    booth.close(WED)
    asked = Page(booth).send({f"{ENAMEL}-{MON}": "36", f"{ENAMEL}-{TUE}": ""})
    assert "the saved 38 gal is corrected to 36 gal" in asked.words
    assert "the saved 39 gal is voided" in asked.words
    again = asked.send()
    assert again.marked() == ["reason"] and len(stored(booth)) == 2
    assert "1 corrected and 1 voided" in again.send({"reason": "Misread"}).words
    first.refresh_from_db(), second.refresh_from_db()
    assert (first.quantity, first.batch, second.voided) == (36, "B7", True)
    assert "Misread" in booth.client().get(booth.url("usage-detail", second.pk)).text


@pytest.mark.parametrize("text", ["1,5", "1,250", "1 250", "-2", "<b>"])
def test_a_bad_cell_is_marked_and_nothing_is_stored_or_lost(booth, text):
    page = Page(booth).send({f"{ENAMEL}-{MON}": "38", f"{ENAMEL}-{TUE}": text})
    assert page.marked() == [f"{ENAMEL}-{TUE}"] and "Fix the cell" in page.words
    assert [page.fields[f"{ENAMEL}-{day}"] for day in (MON, TUE)] == ["38", text]
    assert stored(booth) == []


def test_a_refusal_while_storing_takes_back_the_corrections(booth, monkeypatch):
    use(booth, MON, "38")
    asked = Page(booth).send({f"{ENAMEL}-{MON}": "36", f"{ENAMEL}-{TUE}": "37"})

    def refuse(*_):
        raise refusal("material", "It was voided.")

    monkeypatch.setattr(changes, "store", refuse)
    assert asked.send().fields[f"{ENAMEL}-{TUE}"] == "37"
    assert stored(booth) == [(MON, "enamel", "38")]


@pytest.mark.parametrize(
    ("cell", "text", "question"),
    [
        (ENAMEL, "400", "far more than usual"),
        (THINNER, "3", "puts Mar 10 over its limit"),
        (ENAMEL, "41.250", "If you mean 41250"),
    ],
)
def test_a_doubt_is_asked_about_and_the_answer_holds_only_for_that_figure(
    booth, cell, text, question
):
    asked = Page(booth).send({f"{ENAMEL}-{MON}": "30"} | {f"{cell}-{MON}": text})
    assert question in asked.words
    assert "Not saved yet" in asked.send({f"{cell}-{MON}": "500"}).words and not stored(booth)
    assert "Saved:" in asked.send().words and stored(booth)[-1][2] == text


def test_another_person_s_change_is_told_and_never_undone_or_doubled(booth):
    monday = use(booth, MON, "38")
    page = Page(booth)
    booth.correct("usage", monday, quantity="35")
    use(booth, TUE, "39")
    told = page.send({f"{ENAMEL}-{TUE}": "41", f"{ENAMEL}-{WED}": "42"})
    assert "Mon Mar 10 is now 35 gal" in told.words and "Tue Mar 11 is now 39 gal" in told.words
    assert [told.fields[f"{ENAMEL}-{day}"] for day in (MON, TUE)] == ["35", "41"]
    assert len(stored(booth)) == 2
    told.send().send()
    assert [each[2] for each in stored(booth)] == ["35", "41", "42"]


def test_a_change_just_before_the_lock_is_noticed(booth, monkeypatch):
    page, store = Page(booth), changes.Changes.store
    monkeypatch.setattr(
        changes.Changes, "store", lambda *given: (use(booth, MON, "39"), store(*given))
    )
    assert "changed these days just now" in page.send({f"{ENAMEL}-{MON}": "38"}).words


def test_several_entries_or_a_total_cannot_be_changed_in_place(booth):
    use(booth, MON, "20"), use(booth, MON, "18")
    use(booth, TUE, "9", "thinner", through=WED)
    page, before = Page(booth), stored(booth)
    assert "382 entries" in page.words and "In a totalFor Mar 11–12" in page.words
    locked = [f"{ENAMEL}-{MON}", f"{THINNER}-{WED}"]
    assert not set(locked) & set(page.fields)
    assert page.send(dict.fromkeys(locked, "5")).marked() == locked and stored(booth) == before


def test_a_row_chosen_twice_cannot_double_a_day(booth):
    use(booth, MON, "38")
    chosen = {"row-2-material": "enamel", f"row-2-{MON}": "38", f"row-2-{TUE}": "39"}
    page = Page(booth).send(chosen)
    assert page.marked() == [f"row-2-{MON}"]
    page.send({f"row-2-{MON}": ""})
    assert stored(booth) == [(MON, "enamel", "38"), (TUE, "enamel", "39")]


def test_a_mix_is_one_cell_and_correcting_it_corrects_its_materials(booth):
    parts = [{"material": "enamel", "parts": "19"}, {"material": "thinner", "parts": "1"}]
    booth.add("mixes", code="ready", name="Ready", basis="volume", components=parts)
    page = Page(booth).send({"row-2-material": "mix:ready", f"row-2-{MON}": "40"})
    assert page.fields["row-0-material"] == "mix:ready" and page.fields[f"row-1-{MON}"] == ""
    assert "2.868 lb/gal" in page.preview({f"row-0-{MON}": "20"})
    assert "3.605 lb/gal" in page.preview({f"row-0-{MON}": "20", f"row-2-{MON}": "2"})
    page.send({f"row-0-{MON}": "20"}).send()
    assert [float(each[2]) for each in stored(booth)] == [19, 1]


def test_an_entry_that_another_record_made_is_left_to_that_record(booth):
    booth.add("operations", code="other", name="Other")
    shares = [{"operation": code, "share": "0.5"} for code in ("booth", "other")]
    amount = {"material": "enamel", "quantity": "80", "unit": "gal", "date": MON}
    booth.add("allocations", shares=shares, approval="Condition 4", **amount)
    page = Page(booth)
    assert "40From " in page.words and f"{ENAMEL}-{MON}" not in page.fields


def test_solvent_recovered_is_typed_at_the_last_reading_s_density(booth):
    device = booth.add(
        "control-devices",
        code="carbon",
        name="Carbon",
        kind="recovery",
        operations=["booth"],
        in_service_from="2025-03-01",
    )
    cell = f"recovery-{device.pk}-{MON}"
    assert cell not in Page(booth).fields
    reading = {"quantity": "5", "unit": "gal", "density": "7", "density_unit": "lb/gal"}
    booth.add("recoveries", device="carbon", date="2025-03-07", **reading)
    saved = Page(booth).send({cell: "6", f"{ENAMEL}-{MON}": "40"})
    last = booth.records("recoveries").last()
    assert (str(last.date), last.quantity, last.density) == (MON, 6, 7)
    assert "A saved reading" in saved.words and cell not in saved.fields


def add_hourly_limit(plant):
    terms = {"measure": "mass_per_hour", "substance": "voc", "limit": "30", "limit_unit": "lb/h"}
    when = {"period": "day", "effective_from": "2025-03-07"}
    plant.add("limits", code="hourly", name="Hourly", operation="booth", **terms, **when)


def test_hours_are_asked_for_where_a_limit_needs_them(booth):
    assert f"hours-{MON}" not in Page(booth).fields
    add_hourly_limit(booth)
    page, typed = Page(booth), {f"{ENAMEL}-{MON}": "40", f"hours-{MON}": "8"}
    assert page.send(typed | {f"hours-{TUE}": "25"}).marked() == [f"hours-{TUE}"]
    assert page.send(typed | {f"idle-{MON}": "x"}).marked() == [f"idle-{MON}"]
    saved = page.send(typed)
    assert "12.5 lb/h" in saved.words and "25 lb/h" in saved.preview({f"hours-{MON}": "4"})
    assert "12.5 lb/h" not in saved.preview({f"hours-{MON}": ""})


def test_a_month_has_all_its_days_and_a_week_may_span_two(booth):
    use(booth, "2025-04-01", "33")
    month = Page(booth, span="month").fields
    assert month[f"{ENAMEL}-2025-03-07"] == "40" and f"{ENAMEL}-2025-03-31" in month
    assert Page(booth, day="2025-03-31").words.count("2.5 lb/gal") == 1


@pytest.mark.parametrize(
    "block",
    [
        "38\t39\r\n\t2\r\n",
        "THINNER (gal)\t\t2\nenamel\t38\t39\t\t\t\t\t\t\t\n",
        "Material\tMon\tTue\nEnamel\t38\t39\n\nThinner\t\t2",
        "\t3/10/2025\t3/11/2025\nEnamel\t38\t39\nThinner\t\t2",
        "Day\t10\t11\nEnamel\t38\t39\nThinner\t\t2",
        "2025-03-10\t2025-03-11\n38\t39\n\t2",
    ],
)
def test_a_pasted_block_fills_the_grid_and_is_not_yet_saved(booth, block):
    page = Page(booth).send({"paste": block})
    assert "Pasted 3 cells" in page.words and not stored(booth)
    page.send()
    assert stored(booth) == [(MON, "enamel", "38"), (TUE, "enamel", "39"), (TUE, "thinner", "2")]


def test_a_paste_starts_at_its_cell_adds_rows_and_leaves_blanks_alone(booth):
    use(booth, TUE, "38")
    block = "Enamel\t\t1,250\nPrimer\t12\nDid not run\t\t\tyes"
    page = Page(booth).send({"paste": block, "paste_at": f"{THINNER}-{TUE}"})
    assert page.marked() == [f"{ENAMEL}-{WED}"] and "Primer has a new row, in gal" in page.words
    page.send({f"{ENAMEL}-{WED}": ""})
    assert stored(booth) == [(TUE, "enamel", "38"), (TUE, "primer", "12")]
    assert str(booth.records("idle-days").get().date) == "2025-03-13"


@pytest.mark.parametrize(
    ("block", "cause"),
    [
        ("Enamel\t1\nEnamle\t2", "called “Enamle”"),
        ("Enamel\t1\nenamel\t2", "twice"),
        ("\t3/3/2025\t3/4/2025\nEnamel\t1\t2", "its days are not those"),
        ("1\t2\t3\t4\t5\t6\t7\t28", "8 columns wide"),
        ("1\n2\n3", "room for 2"),
        ('"1\t2', "quotation mark"),
        ("1\n" * 61, "more than 60 rows"),
    ],
)
def test_a_block_that_does_not_fit_is_refused_whole(booth, block, cause):
    page = Page(booth).send({"paste": block, f"{THINNER}-{WED}": "2"})
    assert cause in page.words and page.response.context["copied"] == block
    assert (page.fields[f"{ENAMEL}-{MON}"], page.fields[f"{THINNER}-{WED}"]) == ("", "2")


def test_the_paper_sheet_has_what_the_line_needs_and_the_site_s_address(booth, settings):
    def sheet():
        return booth.client().get(booth.url("entry-sheet", operation="booth", date=WED))

    settings.SITE_URL, settings.SITE_URL_IS_SET = "http://127.0.0.1:8000", True
    assert "Hours run" not in words(sheet()) and "only this computer" in words(sheet())
    local_code = sheet().context["sheets"][0]["qr_code"]
    add_hourly_limit(booth)
    booth.add("checks", code="filters", name="Filters", every="week", effective_from=MON)
    settings.SITE_URL = "https://voc.example.com"
    page = sheet()
    for text in ("Mar 10–16", "Enamel", "Hours run", "Filters", "Did not run", "Initials"):
        assert text in words(page)
    assert "https://voc.example.com/f/acme/entry/?operation=booth" in words(page)
    assert "only this computer" not in page.text and local_code not in page.text
