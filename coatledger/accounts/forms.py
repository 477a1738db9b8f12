from typing import Any

from allauth.account.forms import LoginForm, ResetPasswordForm
from django import forms
from django.contrib.auth.forms import UserCreationForm
from django.contrib.auth.models import User

from coatledger.accounts.recovery import SERVICE_PREFIX, people

EMAIL_HELP = "Optional. For alerts and password resets, where the site sends mail."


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
    class Meta:
        model = User
        fields = ["first_name", "last_name", "email"]
        help_texts = {"email": EMAIL_HELP}


class FirstAdminForm(UserCreationForm):
    class Meta:
        model = User
        fields = ["username", "first_name", "last_name", "email"]
        help_texts = {"username": "Letters, digits and @ . + - _", "email": EMAIL_HELP}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.instance.is_superuser = True
        self.fields["password1"].help_text = "At least 8 characters, and not a common password."
        self.fields["password2"].label = "Password again"
        self.fields["password2"].help_text = ""

    def clean_username(self) -> str:
        if self.cleaned_data["username"].lower().startswith(SERVICE_PREFIX):
            raise forms.ValidationError(f"Names starting with {SERVICE_PREFIX} are for API tokens.")
        return super().clean_username()
