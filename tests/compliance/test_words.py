"""Pages name things in words where the API has a code."""


def test_a_sent_report_is_chosen_and_listed_by_its_title(furniture):
    title = "Quarterly exceedance report, January–March 2025"
    client, address = furniture.client(), furniture.url("sent-reports-new", report="2025-Q1")
    assert f'<option value="2025-Q1" selected>{title}' in client.get(address).text
    client.post(address, {"report": "2025-Q1", "sent_on": "2025-04-10", "sent_to": "The agency"})
    listed = client.get(furniture.url("sent-reports-list")).text
    assert title in listed and "2025-Q1" not in listed
    sent = furniture.records("sent-reports").get()
    assert f"selected>{title}" in client.get(furniture.url("sent-reports-edit", sent.pk)).text


def test_an_opening_total_is_listed_by_its_month(plant):
    plant.add("opening-totals", month="2024-09", voc_emitted=100, unit="kg")
    assert ">September 2024<" in plant.client().get(plant.url("opening-totals-list")).text


def test_a_step_that_carries_a_figure_over_gives_it_once(furniture):
    furniture.close("2025-03-31")
    [result] = furniture.results(period="day", status="exceeded")
    page = furniture.client().get(furniture.url("result", result.pk))
    [step] = [each for each in page.context["workings"] if each.equation == "N = G"]
    assert f'"equation">= <strong>{step.result}' in page.text
