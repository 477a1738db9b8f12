from typing import Any

from django import forms
from django.conf import settings
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render

from compliance.alerts.alert import TOPICS, Alert
from compliance.alerts.audience import choose, interests
from compliance.alerts.sources import alerts
from compliance.results.overview import Overview
from facilities.access import READERS, PageRequest, facility_page
from facilities.models import Facility
from facilities.recordkeeping.pages import posted
from facilities.routes import url


class ChoicesForm(forms.Form):
    topics = forms.MultipleChoiceField(
        label="Tell me about",
        choices=TOPICS,
        required=False,
        widget=forms.CheckboxSelectMultiple,
        help_text="With none ticked, you get no mail about this facility.",
    )
    everywhere = forms.BooleanField(label="Use this choice at all my facilities", required=False)

    def __init__(self, data: Any, topics: list[str], has_others: bool) -> None:
        super().__init__(data, initial={"topics": topics}, label_suffix="")
        if not has_others:
            del self.fields["everywhere"]


@facility_page(READERS)
def alert_list(request: PageRequest, facility: Facility) -> HttpResponse:
    by_topic: dict[str, list[Alert]] = {}
    for alert in alerts(Overview(facility)):
        by_topic.setdefault(alert.topic, []).append(alert)
    topics = [(topic, TOPICS[topic], found) for topic, found in by_topic.items()]
    return render(request, "alerts/list.html", {"topics": topics})


@facility_page(READERS)
def alert_choices(request: PageRequest, facility: Facility) -> HttpResponse:
    mine = dict(interests(request.user))
    form = ChoicesForm(posted(request), list(mine[facility]), has_others=len(mine) > 1)
    if form.is_valid():
        facilities = list(mine) if form.cleaned_data.get("everywhere") else [facility]
        choose(request.user, facilities, form.cleaned_data["topics"])
        messages.success(request, "Your choice of mail is saved.")
        return redirect(url("alerts", facility))
    shown = {"form": form, "mail_enabled": settings.MAIL_ENABLED}
    return render(request, "alerts/choices.html", shown)
