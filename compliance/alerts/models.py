from django.conf import settings
from django.db import models

from facilities.models import Facility


class Subscription(models.Model):
    """What one person wants to hear of one facility, and what they have heard."""

    facility = models.ForeignKey(Facility, models.PROTECT, related_name="+")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    topics = models.JSONField(null=True)  # null follows their role
    told = models.JSONField(default=dict)  # by an alert's key, how bad it was at their last digest

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["user", "facility"], name="one_subscription")
        ]

    def __str__(self) -> str:
        return f"{self.user} at {self.facility}"


class DigestState(models.Model):
    """A person's last digest, whether or not it had anything to tell."""

    user = models.OneToOneField(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    done_on = models.DateField(null=True)
    claimed_until = models.DateTimeField(null=True)  # while a worker is sending it

    def __str__(self) -> str:
        return f"{self.user}, {self.done_on}"
