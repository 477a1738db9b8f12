"""The digest, sent to a real SMTP server on this machine."""

import asyncio
import socket
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from email import message_from_bytes, policy

import pytest
from aiosmtpd.controller import Controller
from django.contrib.auth.models import User
from django.db import connection
from django.utils import timezone

from compliance.alerts import digests
from compliance.alerts.models import DigestState
from compliance.alerts.tasks import send_digests
from compliance.tasks import close_all
from facilities.models import Facility
from facilities.services.members import set_member
from tests.alerts.conftest import Shop, march


class Inbox:
    def __init__(self):
        self.messages, self.refused, self.delay = [], set(), 0

    async def handle_RCPT(self, server, session, envelope, address, options):
        if address in self.refused:
            return "450 Try later"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        await asyncio.sleep(self.delay)
        message = message_from_bytes(envelope.content, policy=policy.default)
        self.messages += [(address, message) for address in envelope.rcpt_tos]
        return "250 OK"

    def run(self):
        """Run the hourly task; what came, by the part of the address before the @."""
        self.messages = []
        send_digests()
        came = {address.split("@")[0]: message for address, message in self.messages}
        assert len(came) == len(self.messages)
        return came


@pytest.fixture
def inbox(settings):
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    inbox = Inbox()

    def start():
        inbox.server = Controller(inbox, hostname="127.0.0.1", port=port, ready_timeout=60)
        inbox.server.start()

    inbox.start = start
    start()
    settings.MAIL_ENABLED, settings.SITE_URL = True, "https://voc.example.com"
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_HOST, settings.EMAIL_PORT = "127.0.0.1", port
    yield inbox
    inbox.server.stop()


def reachable(shop, *roles):
    for role in roles:
        User.objects.filter(pk=shop.user(role).pk).update(email=f"{role}@example.com")


def body(message):
    return message.get_content().replace("\r\n", "\n")


@pytest.fixture
def near(shop):
    """March is close to its limit, and the month is entered."""
    shop.use(1, 2, 3)
    shop.use(3, material="xylene", gal="0.5")
    shop.add("idle-days", operation="booth", date="2025-03-04", through="2025-03-31")
    reachable(shop, "manager")
    return shop


@pytest.fixture
def morning(clock):
    def begin(day):
        clock(day)
        close_all()

    return begin


def test_the_digest_comes_in_the_morning_with_figures_advice_and_links(near, inbox, clock):
    clock(4, hour=5)
    assert inbox.run() == {}
    clock(4, hour=6)
    message = inbox.run()["manager"]
    assert message["Subject"] == "1 new alert at Acme"
    assert "Warning: Booth: March is close to the limit so far\n" in body(message)
    assert "more Xylene in March.\nhttps://voc.example.com/f/acme/entry/?" in body(message)
    assert "https://voc.example.com/f/acme/alerts/mail/" in body(message)


def test_an_alert_is_told_once_and_again_only_if_it_gets_worse_or_recurs(near, inbox, morning):
    assert inbox.run()
    [more] = near.use(3, material="xylene", gal="0.5")
    assert inbox.run() == {}  # one a day, whatever happens
    morning(5)
    assert inbox.run()["manager"]["Subject"] == "1 new alert at Acme (1 urgent)"
    morning(6)
    assert inbox.run() == {}
    near.void("usage", more)
    morning(7)
    assert inbox.run() == {}  # better is no news
    near.use(7, gal="100")
    morning(8)
    assert inbox.run() == {}
    near.use(8, material="xylene", gal="2")
    morning(9)
    assert "close to the limit" in body(inbox.run()["manager"])


def test_each_newly_missed_day_is_told_but_an_old_one_is_not_repeated(shop, inbox, morning):
    reachable(shop, "manager")
    shop.use(1, 2)
    assert "nothing entered for yesterday" in body(inbox.run()["manager"])
    shop.use(4)
    morning(5)
    assert inbox.run() == {}
    shop.use(3)
    morning(6)
    assert "Mar 5" in body(inbox.run()["manager"])


def test_roles_have_their_topics_until_a_person_chooses(near, inbox, morning):
    reachable(near, "operator", "inspector", "integration", "admin")
    bought = {"date": "2025-03-02", "quantity": "5", "unit": "gal", "material": "ZX-9"}
    near.add("purchases", external_id="1", **bought)
    came = inbox.run()
    assert set(came) == {"manager", "operator"}
    assert "unknown material" in body(came["manager"])
    assert "unknown material" not in body(came["operator"])

    for role in ("operator", "inspector", "admin"):
        near.client(role).post(near.url("alert-choices"), {"topics": ["purchases"]})
    near.client("manager").post(near.url("alert-choices"), {})
    near.add("purchases", external_id="2", **bought)
    morning(5)
    came = inbox.run()
    assert set(came) == {"operator", "inspector", "admin"}
    assert came["inspector"]["Subject"] == "1 new alert at Acme"


def test_the_administrator_hears_of_a_facility_that_has_no_manager(near, inbox):
    reachable(near, "admin")
    near.facility.memberships.all().delete()
    assert set(inbox.run()) == {"admin"}


def test_a_token_or_a_manager_whose_access_has_ended_does_not_count_as_one(near, inbox):
    reachable(near, "admin")
    set_member(near.facility, None, near.user(), "manager", march(3))
    set_member(near.facility, None, User.objects.create_user("token-erp"), "manager")
    assert set(inbox.run()) == {"admin"}


def test_nothing_goes_to_those_whose_access_has_ended_or_to_token_users(near, inbox):
    reachable(near, "operator", "inspector")
    near.client("inspector").post(near.url("alert-choices"), {"topics": ["limits"]})
    set_member(near.facility, None, near.user("inspector"), "inspector", march(3))
    User.objects.filter(pk=near.user("operator").pk).update(is_active=False)
    robot = User.objects.create_user("token-erp", email="robot@example.com")
    set_member(near.facility, None, robot, "manager")
    assert set(inbox.run()) == {"manager"}


def second_facility(first, **details):
    west = Shop("west", **details)
    west.line()
    west.close()
    set_member(west.facility, None, first.user("manager"), "manager")
    return west


def test_one_message_covers_all_facilities_once_morning_reaches_the_last(near, inbox, clock):
    second_facility(near, timezone="America/Los_Angeles")
    assert inbox.run() == {}
    clock(4, hour=9)
    message = inbox.run()["manager"]
    assert message["Subject"] == "2 new alerts at 2 facilities"
    assert "Acme\n====" in body(message) and "West\n====" in body(message)


def test_a_choice_can_be_made_for_all_facilities_at_once(near, inbox):
    second_facility(near)
    near.client().post(near.url("alert-choices"), {"topics": ["close"], "everywhere": "on"})
    assert inbox.run() == {}


def test_a_refused_address_stops_nobody_else_and_is_tried_next_hour(near, inbox, clock):
    reachable(near, "operator")
    inbox.refused = {"manager@example.com"}
    assert set(inbox.run()) == {"operator"}
    inbox.refused = set()
    clock(4, hour=7)
    assert set(inbox.run()) == {"manager"}


def test_with_the_server_down_the_close_runs_and_the_digest_waits(near, inbox, morning, caplog):
    for number in range(5):
        user = User.objects.create_user(f"u{number}", email=f"u{number}@example.com")
        set_member(near.facility, None, user, "manager")
    inbox.server.stop()
    morning(5)
    assert inbox.run() == {}
    assert near.alerts("close") == []
    assert caplog.text.count("the next run tries again") == 3
    inbox.start()
    assert len(inbox.run()) == 6


def test_a_facility_that_cannot_be_checked_is_reported_and_forgets_nothing(
    near, inbox, morning, monkeypatch
):
    assert inbox.run()
    second_facility(near)
    morning(5)
    with monkeypatch.context() as patch:
        patch.setattr("compliance.results.reader.revise", lambda at, **_: 1 / (at.code != "acme"))
        text = body(inbox.run()["manager"])
    assert "could not be worked out" in text and "nothing entered" in text
    morning(6)
    assert "close to the limit" not in body(inbox.run()["manager"])


def test_a_dead_workers_claim_is_taken_over_next_hour(near, inbox, clock):
    until = timezone.now() + digests.CLAIM - timedelta(seconds=1)
    DigestState.objects.create(user=near.user(), claimed_until=until)
    assert inbox.run() == {}
    clock(4, hour=7)
    assert set(inbox.run()) == {"manager"}


def test_four_runs_at_once_send_each_person_one_message(transactional_db, near, inbox):
    reachable(near, "operator")
    inbox.delay = 0.3

    def run(_):
        try:
            send_digests()
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(run, range(4)))
    addresses = sorted(address for address, _ in inbox.messages)
    assert addresses == ["manager@example.com", "operator@example.com"]


def test_names_stay_text_in_the_subject_and_the_body(near, inbox):
    name = "Łódź <b>&{0}\r\nBcc: other@example.com =?utf-8?q?Hi?="
    Facility.objects.update(name=name)
    came = inbox.run()
    assert list(came) == ["manager"]
    message = came["manager"]
    assert message["Bcc"] is None and message.get_content_type() == "text/plain"
    assert message["Subject"].endswith("Łódź <b>&{0} Bcc: other@example.com = ?utf-8?q?Hi?=")
    assert body(message).startswith(name.replace("\r\n", " "))


def test_without_mail_set_up_nothing_is_sent_or_counted_as_told(near, inbox, settings):
    settings.MAIL_ENABLED = False
    assert inbox.run() == {}
    assert "not set up to send mail" in near.client().get(near.url("alert-choices")).text
    settings.MAIL_ENABLED = True
    assert inbox.run()
