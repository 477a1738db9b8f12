from datetime import timedelta

import time_machine
from django.test import Client
from django.utils import timezone

from coatledger.tokens.services import create_facility_token
from facilities.services.members import set_member
from tests.plant import PASSWORD, Plant

ACCOUNT = {"first_name": "Sam Ito", "username": "sam", "password1": PASSWORD, "password2": PASSWORD}


def link(plant, **terms):
    return (
        plant.client()
        .post(plant.url("members"), {"name": "Sam", "role": "operator", **terms})
        .context["link"]
    )


def test_a_link_makes_one_member_once(plant):
    address, sam = link(plant), Client()
    assert sam.post(address, ACCOUNT).status_code == 302
    assert sam.get(plant.url("entry")).status_code == 200
    assert sam.get(plant.url("members")).status_code == 403
    assert Client().post(address, ACCOUNT | {"username": "eve"}).status_code == 404


def test_someone_with_an_account_joins_with_it(plant):
    visitor = Plant("other").client("operator")
    visitor.post(link(plant, role="inspector"))
    assert visitor.get(plant.url("dashboard")).context["role"] == "inspector"


def test_a_manager_who_opens_a_link_neither_uses_it_up_nor_loses_their_role(plant):
    address = link(plant)
    assert "already have access" in plant.client().post(address).text
    assert Client().get(address).status_code == 200
    assert plant.client().get(plant.url("members")).status_code == 200


def test_a_link_stops_working_when_old_or_withdrawn(plant):
    address = plant.api().post("invitations/", {"name": "Sam", "role": "operator"}).json()["link"]
    with time_machine.travel(timezone.now() + timedelta(days=15)):
        assert Client().get(address).status_code == 404
    plant.client().post(plant.url("invitation-withdraw", plant.facility.invitations.get().pk))
    assert Client().get(address).status_code == 404


def test_a_weak_password_or_a_reserved_name_leaves_the_link_unused(plant):
    address = link(plant)
    for change in ({"password1": "12345678", "password2": "12345678"}, {"username": "token-x"}):
        assert "field-error" in Client().post(address, ACCOUNT | change).text
    assert plant.facility.invitations.count() == 1


def test_access_lasts_through_its_last_day_at_the_facility(plant):
    for last_day, status in ((plant.facility.today(), 200), (plant.facility.yesterday(), 404)):
        set_member(plant.facility, None, plant.user("inspector"), "inspector", last_day)
        assert plant.client("inspector").get(plant.url("results")).status_code == status
        assert plant.api("inspector").get("usage/").status_code == status


def test_the_last_manager_cannot_leave(plant):
    address = f"members/{plant.facility.memberships.get(user=plant.user()).pk}/"
    assert "no manager" in plant.api().patch(address, {"role": "operator"}).text
    assert "no manager" in plant.api().post(f"{address}void/").text
    operator = plant.facility.memberships.get(user=plant.user("operator"))
    assert plant.api().post(f"members/{operator.pk}/void/").status_code == 200
    assert plant.api("operator").get("usage/").status_code == 404


def test_a_token_is_no_stand_in_for_the_last_manager(plant):
    create_facility_token(plant.facility, plant.user(), "ERP", "manager", plant.facility.today())
    address = f"members/{plant.facility.memberships.get(user=plant.user()).pk}/"
    assert "no manager" in plant.api().post(f"{address}void/").text
