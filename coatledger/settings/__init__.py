"""Settings, one module a subject. docs/production.md lists the environment variables."""

from coatledger.settings.accounts import *
from coatledger.settings.api import *
from coatledger.settings.apps import *
from coatledger.settings.logs import *
from coatledger.settings.mail import *
from coatledger.settings.pages import *
from coatledger.settings.security import *
from coatledger.settings.storage import *
from coatledger.settings.tasks import *
