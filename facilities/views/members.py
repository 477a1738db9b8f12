from typing import Any

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from facilities.access import MANAGERS, READERS, ROLE_DESCRIPTIONS, PageRequest, facility_page
from facilities.forms.joining import JoinForm
from facilities.models import Facility
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.editing import Edit
from facilities.recordkeeping.errors import GENERAL, Refused
from facilities.recordkeeping.forms import RecordForm
from facilities.recordkeeping.pages import form_page, posted
from facilities.routes import site_url, url
from facilities.services import members


class RoleForm(RecordForm):
    def prepare(self) -> None:
        choices = [(role, words) for role, words in ROLE_DESCRIPTIONS.items() if role in READERS]
        self.fields["role"].widget.choices = choices


@facility_page(MANAGERS)
@never_cache
def member_list(request: PageRequest, facility: Facility) -> HttpResponse:
    reader = members.InvitationSerializer(context={"records": Context(facility)})
    form = RoleForm(reader, posted(request), suggested=request.GET.dict())
    invited, link = None, ""
    if form.is_valid():
        try:
            invited, secret = members.invite(facility, request.user, form.item())
        except Refused as refused:
            form.add_refusal(refused.first)
        else:
            link = site_url(request) + reverse("join", args=[secret])
            form = RoleForm(reader)
    shown = {
        "form": form,
        "invited": invited,
        "link": link,
        "members": members.people_at(facility),
        "invitations": facility.invitations.filter(valid_until__gt=timezone.now()),
    }
    return render(request, "facilities/members.html", shown)


@facility_page(MANAGERS)
def edit_member(request: PageRequest, facility: Facility, id: int) -> HttpResponse:
    member = get_object_or_404(facility.memberships, pk=id)
    reader = members.MemberSerializer(context={"records": Context(facility)})
    edit = Edit(request, lambda: reader.to_representation(members.as_it_is_now(member)))
    form = RoleForm(reader, posted(request), stored=edit.seen)

    def save() -> str:
        if "remove" in request.POST:
            members.remove_member(facility, request.user, member.user)
        else:
            members.change_member(member, request.user, edit.changes(form))
        return reverse("home") if member.user == request.user else url("members", facility)

    title = f"Access of {member.user.get_full_name() or member.user.username}"
    shown = {"title": title, "cancel_url": url("members", facility), "version": edit.version}
    return form_page(request, [form], save, "facilities/member.html", **shown)


@facility_page(MANAGERS)
@require_POST
def withdraw_invitation(request: PageRequest, facility: Facility, id: int) -> HttpResponse:
    members.withdraw_invitation(get_object_or_404(facility.invitations, pk=id), request.user)
    messages.success(request, "The link no longer works.")
    return redirect(url("members", facility))


def join(request: HttpRequest, secret: str) -> HttpResponse:
    invitation = members.open_invitation(secret)
    if invitation is None:
        return render(request, "facilities/join.html", status=404)
    signed_in = request.user.is_authenticated
    form = JoinForm(request.POST if request.method == "POST" and not signed_in else None)
    form.initial["first_name"] = invitation.name
    if request.method == "POST" and (signed_in or form.is_valid()):
        user: Any = request.user if signed_in else form.save(commit=False)
        try:
            members.accept_invitation(invitation, user)
        except Refused as refused:
            messages.error(request, refused.first[GENERAL][0])
        else:
            if not signed_in:
                login(request, user, settings.INVITATION_BACKEND)
            return redirect("home")
    return render(request, "facilities/join.html", {"invitation": invitation, "form": form})
