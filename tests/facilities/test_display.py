"""Records in words, on the pages that every kind shares."""

from tests.reports.reading import text_of


def page(plant, route, *args):
    return text_of(plant.client().get(plant.url(route, *args)))


def test_a_row_reads_as_a_thing_and_its_figure(plant):
    drum = {"name": "drum", "quantity": 55, "unit": "gal"}
    paint = plant.add("materials", code="paint", name="Paint", kind="coating", containers=[drum])
    assert "Container sizes drum: 55 gal" in page(plant, "materials-detail", paint.pk)

    haps = [{"cas": "1330-20-7", "name": "Xylenes", "emitted": 632}]
    opening = plant.add("opening-totals", month="2024-01", unit="lb", voc_emitted=3719, haps=haps)
    text = page(plant, "opening-totals-detail", opening.pk)
    assert "3,719 lb" in text and "Xylenes (1330-20-7): 632 lb" in text


def test_a_setting_shows_its_dates_only_once_it_has_changed(plant):
    line = plant.add("operations", code="line", name="Line", idle_weekdays=[6, 7])
    assert "by date" not in page(plant, "operations-detail", line.pk)
    plant.correct("operations", line, idle_weekdays=[], change_from="2025-03-01")
    said = "Through Feb 28, 2025: Saturday, Sunday From Mar 1, 2025: none"
    assert said in page(plant, "operations-detail", line.pk)


def test_a_list_leaves_out_a_column_that_no_row_fills(furniture):
    def headings():
        table = furniture.client().get(furniture.url("usage-list")).context["table"]
        return [heading for heading, _ in table["headings"]]

    assert "Batch" not in headings()
    furniture.correct("usage", furniture.records("usage").first(), batch="B-1")
    assert "Batch" in headings()
