"""Results against their limit, as `static/js/charts.js` takes them."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any

from compliance.limits import Limit
from facilities.models.fields import unit_label
from vocrules import Period

_STYLES = {"compliant": "good", "exceeded": "bad", "incomplete": "unsure"}
_WORDS = {"compliant": "Within", "exceeded": "Exceeded", "incomplete": "Incomplete"}


def point(number: Decimal | None) -> float | None:
    return None if number is None else float(number)


def chart(
    labels: Sequence[str], outcomes: Sequence[Any], unit: str, words: Mapping[str, str] = _WORDS
) -> dict[str, Any]:
    """Each of `outcomes` has a `status`, a `value` and a `limit`."""

    def values(status: str) -> list[float | None]:
        like = (status, "no_limit") if status == "compliant" else (status,)
        return [point(each.value) if each.status in like else None for each in outcomes]

    series = [
        {"label": words[s], "style": style, "data": values(s)} for s, style in _STYLES.items()
    ]
    limits = {"label": "Limit", "style": "limit", "data": [point(e.limit) for e in outcomes]}
    return {"unit": unit_label(unit), "labels": list(labels), "series": [limits, *series]}


def label_of(limit: Limit, period: Period) -> str:
    end = period.end
    return f"{end:%b} {end.day}" if limit.window.is_daily else f"{end:%b %Y}"


def trend(results: Sequence[Any]) -> dict[str, Any] | None:
    """Of one limit's results, oldest first: those with a value, in the unit of the last."""
    valued = [each for each in results if each.value is not None]
    valued = [each for each in valued if each.unit == valued[-1].unit]
    labels = [label_of(each.of, each.days) for each in valued]
    return chart(labels, valued, valued[-1].unit) if valued else None
