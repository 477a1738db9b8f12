"""Account pages that allauth does not provide."""

import logging
from typing import cast

from allauth.account import views as allauth_views
from allauth.account.decorators import reauthentication_required
from allauth.mfa.models import Authenticator
from allauth.socialaccount.models import SocialAccount
from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_POST

from coatledger.accounts import first_admin, provider, recovery
from coatledger.accounts.forms import ProfileForm
from coatledger.backup import automatic
from facilities.access import require_administrator
from facilities.forms.joining import JoinForm
from facilities.routes import site_url
from facilities.services import members

log = logging.getLogger(__name__)


@never_cache
@sensitive_post_parameters()
def create_first_admin(request: HttpRequest, key: str) -> HttpResponse:
    if not first_admin.accepts(key):
        return render(request, "accounts/first_admin_gone.html", status=404)
    form = JoinForm(request.POST or None, instance=User(is_superuser=True))
    if form.is_valid():
        login(request, form.save(), backend=settings.INVITATION_BACKEND)
        return redirect(settings.LOGIN_REDIRECT_URL)
    return render(request, "accounts/first_admin.html", {"form": form})


@login_required
def overview(request: HttpRequest) -> HttpResponse:
    context = {
        "has_second_factor": Authenticator.objects.filter(user=request.user, type="totp").exists(),
        "is_connected": provider.is_connected(request.user),
        "last_backup": automatic.Status.read().made_at,
    }
    return render(request, "accounts/overview.html", context)


@login_required
@reauthentication_required  # the address can reset the password, and tablets are shared
def profile(request: HttpRequest) -> HttpResponse:
    user = User.objects.get(pk=cast(User, request.user).pk)
    form = ProfileForm(request.POST or None, instance=user)
    if form.is_valid():
        form.save()
        messages.success(request, "Your details are saved.")
        return redirect("account_settings")
    return render(request, "accounts/profile.html", {"form": form})


@login_required
@require_POST
def disconnect_single_sign_on(request: HttpRequest) -> HttpResponse:
    SocialAccount.objects.filter(user=request.user).delete()
    messages.success(request, "Single sign-on is disconnected. Sign in with your password.")
    return redirect("account_settings")


def forgot_password(request: HttpRequest) -> HttpResponse:
    if settings.MAIL_ENABLED:
        return allauth_views.password_reset(request)
    return render(request, "accounts/no_mail.html")


@never_cache
@login_required
def people(request: HttpRequest) -> HttpResponse:
    require_administrator(request.user, "help others to sign in")
    if request.method == "POST":
        return _help_person(request)
    return _people_page(request)


@reauthentication_required
def _help_person(request: HttpRequest) -> HttpResponse:
    number = request.POST.get("person", "")
    person = get_object_or_404(members.people(), pk=number if number.isdecimal() else None)
    if "remove_second_factor" in request.POST:
        recovery.remove_second_factor(person)
        log.warning("%s removed the second factor of %s", request.user, person)
        messages.success(request, f"{person} can now sign in without a code.")
        return redirect("account_people")
    log.warning("%s made a password reset link for %s", request.user, person)
    link = recovery.let_back_in(person, site_url(request))
    return _people_page(request, helped=person, link=link)


def _people_page(request: HttpRequest, **context: object) -> HttpResponse:
    context["people"] = members.people().order_by("username")
    context["with_second_factor"] = set(Authenticator.objects.values_list("user", flat=True))
    return render(request, "accounts/people.html", context)
