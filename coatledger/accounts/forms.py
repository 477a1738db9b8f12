from typing import Any

from allauth.account.forms import LoginForm, ResetPasswordForm
from django import forms
from django.contrib.auth.models import User

from facilities.forms.joining import JoinForm
from facilities.services.members import people


class SignInForm(LoginForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["login"].widget.attrs.update(autofocus=True, autocapitalize="none")
        self.fields["password"].help_text = ""
        self.fields["remember"].label = "Keep me signed in on this device"

    def clean_login(self) -> str:
        """Forgive the capital letter that a phone adds."""
        typed = super().clean_login()
        names = User.objects.filter(username__iexact=typed).values_list("username", flat=True)
        return names[0] if len(names) == 1 else typed


class ForgotPasswordForm(ResetPasswordForm):
    def clean_email(self) -> str:
        """allauth would also match its copies of former addresses, and miss capital letters."""
        self.users = list(people().filter(email__iexact=self.cleaned_data["email"]))
        return self.cleaned_data["email"]


class ProfileForm(forms.ModelForm):
    first_name = JoinForm.base_fields["first_name"]
    email = JoinForm.base_fields["email"]

    class Meta:
        model = User
        fields = ["first_name", "email"]
