from django import forms
from django.contrib import messages
from django.contrib.auth import authenticate
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.debug import sensitive_post_parameters

from compliance.reports import signing
from compliance.reports.contents import Contents
from compliance.reports.documents import document_of
from compliance.reports.files import signed_file
from compliance.reports.models import ReportSettings, Signature
from compliance.reports.naming import page_of_report, report_at
from facilities.access import MANAGERS, READERS, PageRequest, facility_page
from facilities.models import Facility
from facilities.recordkeeping.errors import GENERAL, Refused


class SigningForm(forms.Form):
    name = forms.CharField(label="Your full name", max_length=150)
    title = forms.CharField(label="Your title", max_length=150)
    agreed = forms.BooleanField(
        label="I have read the statement above, and I make it.",
        error_messages={"required": "Tick this to sign."},
    )
    password = forms.CharField(
        label="Your password",
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "current-password"}),
    )

    def __init__(self, request: PageRequest) -> None:
        self.request, user = request, request.user
        last = Signature.objects.filter(signer=user).order_by("id").last()
        initial = (
            {"name": last.name, "title": last.title} if last else {"name": user.get_full_name()}
        )
        posted = request.POST if request.method == "POST" else None
        super().__init__(posted, initial=initial, label_suffix="")

    def clean_password(self) -> str:
        # Through the sign-in backends, so that a wrong one counts toward the lockout.
        user, password = self.request.user, self.cleaned_data["password"]
        if authenticate(self.request, username=user.username, password=password) != user:
            raise forms.ValidationError("That is not your password. Wrong ones lock the account.")
        return ""


@sensitive_post_parameters("password")
@facility_page(MANAGERS)
def sign_report(request: PageRequest, facility: Facility, name: str) -> HttpResponse:
    report = report_at(facility, name)
    contents, page = Contents(facility, report), page_of_report(facility, report)
    reason = signing.obstacle(contents)
    if not request.user.has_usable_password():
        reason = "Signing takes a password, and your account has none. Set one under Account."
    if reason:
        messages.info(request, reason)
        return redirect(page)
    form = SigningForm(request)
    if form.is_valid():
        typed, reviewed = form.cleaned_data, request.POST.get("reviewed", "")
        try:
            signing.sign(facility, request.user, report, typed["name"], typed["title"], reviewed)
        except Refused as refused:
            form.add_error(None, refused.first[GENERAL])
            contents = Contents(facility, report)
        else:
            messages.success(request, "Signed. The signed PDF is kept exactly as it is now.")
            return redirect(page)
    document, statement = document_of(contents), ReportSettings.of(facility).statement
    shown = {
        "report": report,
        "document": document,
        "statement": statement,
        "reviewed": signing.review_token(document, statement),
        "form": form,
        "report_url": page,
    }
    return render(request, "reports/sign.html", shown)


@facility_page(READERS)
def signed_copy(request: PageRequest, facility: Facility, id: int) -> HttpResponse:
    return signed_file(get_object_or_404(Signature, facility=facility, pk=id))
