"""One message a person a day, of what is new or worse since their last."""

import logging
from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import date, timedelta
from functools import lru_cache

from django.conf import settings
from django.contrib.auth.models import User
from django.core import mail
from django.core.mail import EmailMessage
from django.db import transaction
from django.db.models import Q
from django.utils import timezone

from compliance.alerts.alert import Alert
from compliance.alerts.audience import Interest, interests, recipients
from compliance.alerts.models import DigestState, Subscription
from compliance.alerts.sources import alerts
from compliance.results.overview import Overview
from facilities.formatting import counted
from facilities.models import Facility
from facilities.routes import url

logger = logging.getLogger(__name__)

MORNING_HOUR = 6
# Under an hour, so that the next run takes over from a worker that died.
CLAIM = timedelta(minutes=50)
# Each try can take a whole timeout, and without a broker the close waits for the same thread.
MOST_FAILED_CONNECTIONS = 3
_UNREADABLE = "unreadable"

Look = Callable[[Facility], list[Alert]]


class ServerUnreachable(Exception):
    pass


def send_due() -> None:
    """Safe to run again, or twice at once. What fails is left for the next run."""
    look, failed_connections = lru_cache(maxsize=1000)(_alerts_at), 0
    for user in recipients():
        try:
            _serve(user, look)
        except Exception as error:
            logger.exception("The digest for user %s failed; the next run tries again.", user.pk)
            failed_connections += isinstance(error, ServerUnreachable)
            if failed_connections == MOST_FAILED_CONNECTIONS:
                return


def _serve(user: User, look: Look) -> None:
    wanted = [each for each in interests(user) if each.topics]
    day = _morning(wanted)
    if day is None or not _claim(user, day):
        return
    state = DigestState.objects.filter(user=user)
    try:
        told = dict(Subscription.objects.filter(user=user).values_list("facility", "told"))
        news, standing = {}, []
        for facility, topics in wanted:
            before, every = told.get(facility.pk, {}), look(facility)
            found = [each for each in every if each.topic in topics or each.key == _UNREADABLE]
            if new := [each for each in found if _is_news(each, before.get(each.key))]:
                news[facility] = new
            # An alert that has gone is forgotten, so that it is news if it comes back.
            kept = before if any(each.key == _UNREADABLE for each in found) else {}
            now = kept | {each.key: _extent(each) for each in found}
            standing.append(Subscription(user=user, facility=facility, told=now))
        if news:
            _send(compose(user, news))
        with transaction.atomic():
            Subscription.objects.bulk_create(
                standing,
                update_conflicts=True,
                unique_fields=["user", "facility"],
                update_fields=["told"],
            )
            state.update(done_on=day)
    finally:
        state.update(claimed_until=None)


def _morning(wanted: list[Interest]) -> date | None:
    """The day, once its morning has reached the last of these facilities."""
    now = timezone.now()
    clocks = [now.astimezone(each.facility.zone).replace(tzinfo=None) for each in wanted]
    return min(clocks).date() if clocks and min(clocks).hour >= MORNING_HOUR else None


def _claim(user: User, day: date) -> bool:
    """One UPDATE decides between two workers, and no lock is held while the mail goes out."""
    DigestState.objects.get_or_create(user=user)
    now = timezone.now()
    free = DigestState.objects.filter(
        Q(done_on=None) | Q(done_on__lt=day),
        Q(claimed_until=None) | Q(claimed_until__lt=now),
        user=user,
    )
    return bool(free.update(claimed_until=now + CLAIM))


def _extent(alert: Alert) -> list[int]:
    return [alert.rank, alert.count, alert.latest.toordinal()]


def _is_news(alert: Alert, told: list[int] | None) -> bool:
    return told is None or any(now > then for now, then in zip(_extent(alert), told, strict=True))


def _alerts_at(facility: Facility) -> list[Alert]:
    """Silence would read as all well, so a facility that cannot be checked is itself an alert."""
    try:
        with timezone.override(facility.zone):
            # With the advice written out, the facility's records need not stay in memory.
            return [replace(m, detail=m.text(), advice=list) for m in alerts(Overview(facility))]
    except Exception:
        logger.exception("Could not work out the alerts of %s.", facility.code)
        unreadable = Alert(
            topic="close",
            key=_UNREADABLE,
            severity="danger",
            title="Its alerts could not be worked out",
            detail="Something may need attention unseen. Tell whoever runs this site.",
            url=url("dashboard", facility),
            action="Open the dashboard",
            latest=facility.today(),
        )
        return [unreadable]


def _send(message: mail.EmailMessage) -> None:
    connection = mail.get_connection()
    try:
        connection.open()
    except OSError as error:
        raise ServerUnreachable from error
    try:
        connection.send_messages([message])
    finally:
        # Once the server has taken the message, a bad goodbye must not get it sent again.
        connection.fail_silently = True
        connection.close()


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
