"""Two people with the same form open."""

from datetime import date

import pytest
from django.http import Http404

from facilities.models import Membership
from facilities.services import members
from facilities.services.facilities import change_facility


def as_opened(page):
    (form,) = page.context["forms"]
    typed = {field.name: field.value() or "" for field in form}
    return typed | {"version": page.context["version"]()}


def test_changing_a_role_does_not_restore_access_that_was_just_ended(plant):
    member = Membership.objects.get(user=plant.user("inspector"))
    client, address = plant.client(), plant.url("member-edit", member.pk)
    opened = as_opened(client.get(address))
    members.change_member(member, None, {"expires_on": "2025-01-01"})
    told = client.post(address, opened | {"role": "operator"})
    assert "Access until is now “2025-01-01”" in told.text
    assert as_opened(told)["expires_on"] == "2025-01-01"
    assert client.post(address, as_opened(told)).status_code == 302
    member.refresh_from_db()
    assert (member.role, member.expires_on) == ("operator", date(2025, 1, 1))


def test_a_change_that_waited_for_the_lock_starts_from_the_member_as_it_is_now(plant):
    stale = Membership.objects.get(user=plant.user("inspector"))
    members.set_member(plant.facility, None, stale.user, "inspector", date(2025, 1, 1))
    assert members.change_member(stale, None, {"role": "operator"}).expires_on == date(2025, 1, 1)
    members.remove_member(plant.facility, None, stale.user)
    with pytest.raises(Http404):
        members.change_member(stale, None, {"role": "manager"})


def test_a_field_that_both_changed_is_asked_about_and_the_others_are_kept(plant):
    client, address, facility = plant.client(), plant.url("facility-edit"), plant.facility
    opened = as_opened(client.get(address))
    change_facility(facility, None, {"name": "Theirs", "permit_number": "P-1"})
    asked = client.post(address, opened | {"name": "Mine"})
    assert "Name is now “Theirs”" in asked.text
    facility.refresh_from_db()
    assert facility.name == "Theirs"
    assert client.post(address, as_opened(asked)).status_code == 302
    facility.refresh_from_db()
    assert (facility.name, facility.permit_number) == ("Mine", "P-1")
