"""The REST API and its OpenAPI schema."""

from coatledger.settings.environment import number

API_REQUESTS_PER_MINUTE = number("COATLEDGER_API_RATE", 20_000)

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["coatledger.api.BearerAuthentication"],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_THROTTLE_CLASSES": ["coatledger.api.TokenThrottle"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_PARSER_CLASSES": ["facilities.api.requests.ExactJSONParser"],
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "TEST_REQUEST_DEFAULT_FORMAT": "json",
    "DEFAULT_PAGINATION_CLASS": "facilities.api.requests.Pages",
    "EXCEPTION_HANDLER": "facilities.api.errors.handle",
    "UNICODE_JSON": False,  # so that an error can quote any text, even half a surrogate pair
}

REST_KNOX = {"AUTH_HEADER_PREFIX": "Bearer", "TOKEN_PREFIX": "cl_"}

SPECTACULAR_SETTINGS = {
    "TITLE": "Coatledger API",
    "VERSION": "1",
    "DESCRIPTION": (
        "Send `Authorization: Bearer TOKEN`; a manager makes tokens on the facility's "
        "API tokens page. Decimals go out as strings and come in as strings or numbers."
    ),
    "SCHEMA_PATH_PREFIX": r"/api/v1(/facilities/\{[^}]+\}(?=/.))?",
    "COMPONENT_SPLIT_REQUEST": True,
    "SERVE_INCLUDE_SCHEMA": False,
    "SERVE_AUTHENTICATION": [],
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
    "SWAGGER_UI_SETTINGS": {"deepLinking": True, "docExpansion": "none", "validatorUrl": None},
    # Choices stay inline in the schema: many collections have a `unit` or a `kind` of their own.
    "POSTPROCESSING_HOOKS": [],
}
