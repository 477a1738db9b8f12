from typing import Any

from django import forms
from django.contrib.auth.forms import UserCreationForm
from django.contrib.auth.models import User

from facilities.services.members import SERVICE_USER_PREFIX


class JoinForm(UserCreationForm):
    first_name = forms.CharField(label="Your name", max_length=150)
    email = forms.EmailField(required=False, help_text="For alerts and a forgotten password.")

    class Meta:
        model = User
        fields = ["first_name", "username", "email"]

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.fields["username"].widget.attrs["autofocus"] = False
        self.fields["first_name"].widget.attrs["autofocus"] = True

    def clean_username(self) -> str:
        username: str = super().clean_username()
        if username and username.lower().startswith(SERVICE_USER_PREFIX):
            raise forms.ValidationError(f"Names that start “{SERVICE_USER_PREFIX}” are reserved.")
        return username
