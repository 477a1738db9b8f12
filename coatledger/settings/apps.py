"""Apps and middleware."""

# Each may have `urls`, `kinds`, `navigation`, `exports` and `tasks`.
DOMAIN_APPS = [
    "facilities",
    "records",
    "records.control",
    "records.checks",
    "records.inventory",
    "records.imports",
    "records.data_sheets",
    "compliance",
    "compliance.monitoring",
    "compliance.totals",
    "compliance.federal",
    "compliance.results",
    "compliance.equipment",
    "compliance.emissions",
    "compliance.conditions",
    "compliance.deviations",
    "compliance.permit",
    "compliance.reports",
    "compliance.alerts",
]
INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "coatledger",
    *DOMAIN_APPS,
    "allauth",
    "allauth.account",
    "allauth.mfa",
    "allauth.socialaccount",
    "allauth.socialaccount.providers.openid_connect",
    "axes",
    "django.forms",
    "django_filters",
    "django_htmx",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "knox",
    "rest_framework",
]

MIDDLEWARE = [
    "coatledger.web.request_log.RequestLogMiddleware",
    "django.middleware.security.SecurityMiddleware",
    "csp.middleware.CSPMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "coatledger.web.body_limit.BodyLimitMiddleware",
    "coatledger.web.unavailable.TurnMiddleware",
    "coatledger.web.sessions.EndedSessionMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "coatledger.web.slashes.AppendSlashMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "allauth.account.middleware.AccountMiddleware",
    "axes.middleware.AxesMiddleware",
]

ROOT_URLCONF = "coatledger.urls"
WSGI_APPLICATION = "coatledger.wsgi.application"
