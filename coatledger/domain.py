"""What the domain apps add to the settings."""

APPS = [
    "facilities",
    "records",
    "records.control",
    "records.inventory",
    "records.imports",
    "compliance",
    "compliance.monitoring",
    "compliance.stock",
    "compliance.totals",
    "compliance.reports",
    "compliance.planning",
    "compliance.alerts",
]
CONTEXT_PROCESSORS = ["facilities.menu.facility_context"]
TEMPLATE_BUILTINS = ["facilities.template_filters", "django.templatetags.static"]
REST_FRAMEWORK = {
    "DEFAULT_PAGINATION_CLASS": "facilities.api.pagination.Pages",
    "DEFAULT_PARSER_CLASSES": ["facilities.api.parsing.ExactJSONParser"],
    "EXCEPTION_HANDLER": "facilities.api.errors.handle",
    "UNICODE_JSON": False,  # so that an error can quote any text, even half a surrogate pair
}
# Choices stay inline in the schema: many collections have a `unit` or a `kind` of their own.
SPECTACULAR_SETTINGS: dict[str, list[str]] = {"POSTPROCESSING_HOOKS": []}
