from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from coatledger.tokens import services
from coatledger.tokens.forms import TokenForm
from facilities.access import MANAGERS, PageRequest, facility_page
from facilities.models import Facility
from facilities.routes import url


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
        "example_url": request.build_absolute_uri(url("api-facility", facility)),
    }
    return render(request, "accounts/tokens.html", context)


@facility_page(MANAGERS)
@require_POST
def revoke_token(request: PageRequest, facility: Facility, id: int) -> HttpResponse:
    membership = get_object_or_404(services.facility_tokens(facility), pk=id)
    services.revoke_facility_token(membership, request.user)
    messages.success(request, f"The token {membership.user.first_name} no longer works.")
    return redirect(url("tokens", facility))
