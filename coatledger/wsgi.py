"""The WSGI application, for gunicorn and waitress."""

import os

from django.core.wsgi import get_wsgi_application

from coatledger.cli import collect_garbage_less_often

collect_garbage_less_often()
os.environ.setdefault("DJANGO_SETTINGS_MODULE", "coatledger.settings")
application = get_wsgi_application()
