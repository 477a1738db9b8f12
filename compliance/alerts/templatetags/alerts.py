"""The short form of the list of alerts, for the dashboard."""

from dataclasses import replace
from typing import Any

from django import template

from compliance.alerts.alert import Alert, like_groups
from facilities.models import Facility
from facilities.routes import url

MOST_ROWS = 5
MOST_APART = 2  # more like alerts than this share a row
MOST_NAMED = 4

register = template.Library()


@register.simple_tag
def in_brief(alerts: list[Alert], facility: Facility) -> dict[str, Any]:
    rows: list[tuple[Alert, int]] = []
    for group in like_groups(alerts):
        if len(group) > MOST_APART:
            rows.append((_together(group, facility), len(group)))
        else:
            rows += [(alert, 1) for alert in group]
    shown, rest = rows[:MOST_ROWS], rows[MOST_ROWS:]
    return {"rows": [row for row, _ in shown], "more": sum(size for _, size in rest)}


def _together(group: list[Alert], facility: Facility) -> Alert:
    first, names = group[0], list(dict.fromkeys(alert.subject for alert in group))
    others = f" and {len(names) - MOST_NAMED} more" if len(names) > MOST_NAMED else ""
    return replace(
        first,
        title=first.many.format(len(group)),
        detail="; ".join(names[:MOST_NAMED]) + others,
        url=f"{url('alerts', facility)}#{first.topic}",
        action="See them",
        advice=list,
    )
