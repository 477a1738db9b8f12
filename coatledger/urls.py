from django.urls import include, path

from coatledger.settings.apps import DOMAIN_APPS
from coatledger.web import errors, health

urlpatterns = [
    path("healthz", health.healthz, name="healthz"),
    path("accounts/", include("coatledger.accounts.urls")),
    path("api/v1/", include("coatledger.api.urls")),
    path("", include("coatledger.tokens.urls")),
    *(path("", include(f"{app}.urls")) for app in DOMAIN_APPS),
]

handler400 = errors.bad_request
handler403 = errors.forbidden
handler404 = errors.not_found
handler500 = errors.server_error
