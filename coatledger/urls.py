from importlib.util import find_spec

from django.urls import include, path
from drf_spectacular.views import SpectacularAPIView, SpectacularSwaggerSplitView

from coatledger.settings.apps import DOMAIN_APPS
from coatledger.web import errors, health

_reference = SpectacularSwaggerSplitView.as_view(
    url_name="api_schema", template_name="api_docs.html"
)

urlpatterns = [
    path("healthz", health.healthz, name="healthz"),
    path("accounts/", include("coatledger.accounts.urls")),
    path("api/v1/schema/", SpectacularAPIView.as_view(), name="api_schema"),
    path("api/v1/docs/", _reference, name="api_docs"),
    path("", include("coatledger.tokens.urls")),
    *(path("", include(f"{app}.urls")) for app in DOMAIN_APPS if find_spec(f"{app}.urls")),
]

handler400 = errors.bad_request
handler403 = errors.forbidden
handler404 = errors.not_found
handler500 = errors.server_error
