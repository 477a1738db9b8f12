"""The page on which a manager makes and revokes a facility's tokens."""

from datetime import date, timedelta
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from coatledger.tokens import services
from facilities.access import MANAGERS, ROLE_DESCRIPTIONS, PageRequest, facility_page
from facilities.models import Facility
from facilities.routes import site_url, url


class TokenForm(forms.Form):
    name = forms.CharField(
        max_length=100, help_text="The system that will use it. The audit trail shows this name."
    )
    role = forms.ChoiceField(choices=list(ROLE_DESCRIPTIONS.items()))
    last_day = forms.DateField(
        label="Works until", widget=forms.DateInput(attrs={"type": "date"}, format="%Y-%m-%d")
    )

    def __init__(self, facility: Facility, data: Any = None) -> None:
        self.today = facility.today()
        usual = self.today + timedelta(days=services.DEFAULT_DAYS)
        super().__init__(data, initial={"last_day": usual})

    def clean_last_day(self) -> date:
        last_day = self.cleaned_data["last_day"]
        if last_day < self.today:
            raise forms.ValidationError("That day has passed.")
        if last_day > self.today + timedelta(days=services.MAX_DAYS):
            raise forms.ValidationError("A token can last up to ten years.")
        return last_day


@facility_page(MANAGERS)
@never_cache
def token_list(request: PageRequest, facility: Facility) -> HttpResponse:
    form = TokenForm(facility, request.POST or None)
    secret = ""
    if form.is_valid():
        # Shown in this response, not after a redirect, so that it never rests in the session.
        secret = services.create_facility_token(facility, request.user, **form.cleaned_data)
        form = TokenForm(facility)
    context = {
        "form": form,
        "secret": secret,
        "tokens": services.facility_tokens(facility),
        "example_url": site_url(request) + url("api-facility", facility),
    }
    return render(request, "accounts/tokens.html", context)


@facility_page(MANAGERS)
@require_POST
def revoke_token(request: PageRequest, facility: Facility, id: int) -> HttpResponse:
    membership = get_object_or_404(services.facility_tokens(facility), pk=id)
    services.revoke_facility_token(membership, request.user)
    messages.success(request, f"The token {membership.user.first_name} no longer works.")
    return redirect(url("tokens", facility))
