"""Settings for commands that serve no request and should start quickly."""

from coatledger.settings import *  # noqa: F403
from coatledger.settings.apps import DOMAIN_APPS

INSTALLED_APPS = ["django.contrib.auth", "django.contrib.contenttypes", *DOMAIN_APPS]
