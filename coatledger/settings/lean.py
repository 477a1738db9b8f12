"""Settings for commands that serve no request and should start quickly."""

from coatledger import domain
from coatledger.settings import *  # noqa: F403

INSTALLED_APPS = ["django.contrib.auth", "django.contrib.contenttypes", *domain.APPS]
