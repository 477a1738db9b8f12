"""Adding a forgotten trailing slash without losing what was sent."""

from django.http import HttpResponsePermanentRedirect
from django.middleware.common import CommonMiddleware


class MethodKeepingRedirect(HttpResponsePermanentRedirect):
    # After a 301, clients repeat a POST as a GET: they would see 200 with nothing stored.
    status_code = 308


class AppendSlashMiddleware(CommonMiddleware):
    response_redirect_class = MethodKeepingRedirect
