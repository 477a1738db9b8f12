"""A digest as mail. It is plain text, so a name can only ever be text."""

from collections.abc import Mapping

from django.conf import settings
from django.contrib.auth.models import User
from django.core.mail import EmailMessage

from compliance.alerts.alert import Alert
from facilities.formatting import counted
from facilities.models import Facility
from facilities.routes import url

MOST_ALERTS = 25  # of one facility


def compose(user: User, news: Mapping[Facility, list[Alert]]) -> EmailMessage:
    facilities = sorted(news, key=lambda facility: -news[facility][0].rank)
    every = [alert for found in news.values() for alert in found]
    urgent = sum(alert.severity == "danger" for alert in every)
    where = facilities[0].name if len(facilities) == 1 else f"{len(facilities)} facilities"
    subject = f"{counted(len(every), 'new alert')} at {where}" + f" ({urgent} urgent)" * (
        urgent > 0
    )
    blocks = [block for facility in facilities for block in _section(facility, news[facility])]
    blocks.append(
        "-- \nCoatledger tells you of each alert once, and again if it gets worse.\n"
        f"Choose what you hear of, or stop these: {_link('alert-choices', facilities[0])}"
    )
    return EmailMessage(
        # A mail program would decode what follows "=?" into other text.
        _one_line(subject).replace("=?", "= ?"),
        "\n\n".join(blocks) + "\n",
        to=[user.email],
        headers={"Auto-Submitted": "auto-generated"},
    )


def _section(facility: Facility, alerts: list[Alert]) -> list[str]:
    name = _one_line(facility.name)
    blocks = [f"{name}\n{'=' * min(len(name), 72)}"]
    for alert in alerts[:MOST_ALERTS]:
        blocks.append(
            f"{alert.urgency}: {_one_line(alert.title)}\n{_one_line(alert.text())}\n"
            f"{settings.SITE_URL}{alert.url}"
        )
    left = len(alerts) - MOST_ALERTS
    rest = f"{left:,} more, and all" if left > 0 else "All"
    return [*blocks, f"{rest} that is still open: {_link('alerts', facility)}"]


def _link(route: str, facility: Facility) -> str:
    return settings.SITE_URL + url(route, facility)


def _one_line(text: str) -> str:
    return " ".join(text.split())
