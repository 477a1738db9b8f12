from datetime import date, timedelta
from typing import Any

from django import forms

from coatledger.tokens.services import DEFAULT_DAYS, MAX_DAYS
from facilities.access import ROLE_DESCRIPTIONS
from facilities.models import Facility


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
        super().__init__(data, initial={"last_day": self.today + timedelta(days=DEFAULT_DAYS)})

    def clean_last_day(self) -> date:
        last_day = self.cleaned_data["last_day"]
        if last_day < self.today:
            raise forms.ValidationError("That day has passed.")
        if last_day > self.today + timedelta(days=MAX_DAYS):
            raise forms.ValidationError("A token can last up to ten years.")
        return last_day
