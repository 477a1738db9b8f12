"""Storing a page's form once, however often it is sent."""

import json
import secrets
from collections.abc import Callable
from hashlib import sha256

from django.http import HttpRequest
from django.utils.http import url_has_allowed_host_and_scheme

from facilities import journal, turns
from facilities.models import Facility, Submission
from facilities.recordkeeping.errors import GENERAL, refusal

_NOT_CONTENT = ("csrfmiddlewaretoken", "answered", "warned")


def form_token(request: HttpRequest) -> str:
    """For the hidden field `form_token`."""
    return request.POST.get("form_token") or secrets.token_hex(12)


def fingerprint(request: HttpRequest) -> str:
    """The same page with the same content. Going back and changing a figure is a new one."""
    content = sorted(each for each in request.POST.lists() if each[0] not in _NOT_CONTENT)
    return sha256(json.dumps([request.path, request.user.pk, content]).encode()).hexdigest()


def is_answered(request: HttpRequest) -> bool:
    """Whether this very content was questioned and sent again (the hidden field `answered`)."""
    return request.POST.get("answered") == fingerprint(request)


def was_stored(request: HttpRequest) -> bool:
    return Submission.objects.filter(sha256=fingerprint(request)).exists()


def submit_once(request: HttpRequest, facility: Facility, save: Callable[[], str]) -> str:
    """Run `save`, which returns the address to go to. A double click gets that address again."""
    try:
        with journal.locked(facility):
            if not request.POST.get("form_token"):
                return save()
            key = fingerprint(request)
            first = Submission.objects.filter(sha256=key).first()
            return (first or Submission.objects.create(sha256=key, destination=save())).destination
    except Exception as error:
        if not turns.has_stored() and (cause := turns.put_off(error)):
            told = f"Not saved yet. {cause} What you typed is kept here, to be saved again."
            raise refusal(GENERAL, told) from error
        raise


def next_address(request: HttpRequest) -> str:
    """The page that `?next=` names, if it is one of ours."""
    address = request.GET.get("next", "")
    ours = address.startswith("/") and url_has_allowed_host_and_scheme(address, allowed_hosts=None)
    return address if ours and address.isprintable() else ""
