from datetime import date

import pytest

from records.imports.reading.dates import read_date, read_moment
from records.imports.reading.problems import ReadError

from ..files import HEADER
from .plant import notes, records, refusal, usage


def column(*days):
    return HEADER + "".join(f'"{day}",booth-1,xylene,1,gal\n' for day in days)


@pytest.mark.parametrize(
    "text",
    [
        *("2025-03-04", "2025/3/4", "20250304", "3/4/25", "03-04-2025", "4.3.2025", "45720"),
        *("4-Mar-25", "March 4th, 2025", "Tue, 4 Mar 2025", "04MAR2025", "Tuesday 3/4/2025"),
        *("3/4/2025 0:00", "2025-03-04T23:30:00", "3/4/2025 11:59 PM", "2025-Mar-04"),
    ],
)
def test_dates_are_read_as_people_write_them(text):
    assert read_date(text, "") == date(2025, 3, 4)


@pytest.mark.parametrize(
    "text", ["2025-02-30", "3/4", "Mar-25", "250304", "1025-03-04", "3/4/202", "today", "12"]
)
def test_what_is_not_one_day_is_refused(text):
    with pytest.raises(ReadError):
        read_date(text, "")


@pytest.mark.parametrize(
    ("text", "moment"),
    [
        ("3/4/2025 12:05 AM", "2025-03-04T00:05:00"),
        ("3/4/2025 12:05:09 pm", "2025-03-04T12:05:09"),
        ("March 4, 2025 at 2 pm", "2025-03-04T14:00:00"),
        ("2025-03-04T14:00:00Z", "2025-03-04T14:00:00+00:00"),
        ("2025-03-04 14:00-05:00", "2025-03-04T14:00:00-05:00"),
        ("45720.75", "2025-03-04T18:00:00"),
    ],
)
def test_times_are_read_with_their_offsets(text, moment):
    assert read_moment(text, "").isoformat() == moment


def test_one_value_decides_the_order_for_its_whole_column():
    assert usage(column("03/04/2025", "13/04/2025"))[0][0] == "2025-04-03"
    assert usage(column("03.04.2025", "03.13.2025"))[0][0] == "2025-03-04"
    assert notes(column("03/04/2025", "13/04/2025")) == ""


def test_an_open_order_is_said():
    assert "month first: 3/4/25 is 4 March 2025" in notes(column("3/4/25"))
    assert "day first: 3.4.25 is 3 April 2025" in notes(column("3.4.25"))


def test_the_order_can_be_chosen_or_stated_in_the_heading():
    assert usage(column("3/4/25"), date_order="dmy")[0][0] == "2025-04-03"
    assert usage(column("3/4/25").replace("date", "Date (DD/MM/YY)"))[0][0] == "2025-04-03"
    assert usage(column("25/03/04").replace("date", "Date YY/MM/DD"))[0][0] == "2025-03-04"


def test_a_column_with_both_orders_is_refused():
    assert "Row 4" in refusal(column("3/13/25", "3/14/25", "15/3/25"))


@pytest.mark.parametrize("text", ["March 2025", "2025-03", "3/2025", "3/1/25 - 3/31/25"])
def test_a_month_or_a_range_is_a_span(text):
    (record,) = records(column(text))
    assert (record["date"], record["through"]) == ("2025-03-01", "2025-03-31")


def test_the_first_of_a_month_under_the_heading_month_is_that_month():
    assert records(column("2025-02-01").replace("date", "Month"))[0]["through"] == "2025-02-28"
