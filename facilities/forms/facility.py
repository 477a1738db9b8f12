from typing import Any

from django import forms

from facilities.recordkeeping.forms import RecordForm
from facilities.services.facilities import time_zones

_UNITED_STATES = {
    "America/New_York": "Eastern",
    "America/Chicago": "Central",
    "America/Denver": "Mountain",
    "America/Phoenix": "Arizona",
    "America/Los_Angeles": "Pacific",
    "America/Anchorage": "Alaska",
    "Pacific/Honolulu": "Hawaii",
}


class FacilityForm(RecordForm):
    def defaults(self) -> dict[str, Any]:
        return {"units": "us"}

    def prepare(self) -> None:
        others = sorted(time_zones() - set(_UNITED_STATES))
        choices: Any = [
            ("", "Choose…"),
            ("United States", list(_UNITED_STATES.items())),
            ("Elsewhere", [(name, name.replace("_", " ")) for name in others]),
        ]
        self.fields["timezone"].widget = forms.Select(choices=choices)
        self.fields["units"].required = True


class FacilityChangeForm(FacilityForm):
    reason = forms.CharField(
        label="Reason for the change",
        required=False,
        help_text="Needed for a change of time zone, which can move temperature readings to"
        " other days. Inspectors will read it.",
    )
