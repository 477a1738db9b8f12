"""Signing in: passwords, lockout, the second factor and OpenID Connect."""

from datetime import timedelta

from django.core.exceptions import ImproperlyConfigured

from coatledger.settings.environment import text

INVITATION_BACKEND = "django.contrib.auth.backends.ModelBackend"
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", INVITATION_BACKEND]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
LOGIN_URL = "account_login"
LOGIN_REDIRECT_URL = "/"
PASSWORD_RESET_TIMEOUT = 24 * 3600

ACCOUNT_ADAPTER = "coatledger.accounts.adapters.AccountAdapter"
ACCOUNT_FORMS = {
    "login": "coatledger.accounts.forms.SignInForm",
    "reset_password": "coatledger.accounts.forms.ForgotPasswordForm",
}
ACCOUNT_EMAIL_VERIFICATION = "none"
ACCOUNT_EMAIL_UNKNOWN_ACCOUNTS = False
ACCOUNT_EMAIL_SUBJECT_PREFIX = ""
ACCOUNT_LOGOUT_REDIRECT_URL = "account_login"
ACCOUNT_REAUTHENTICATION_REQUIRED = True
# Nothing here goes by address, since a whole plant shares one. `login_failed` also caps guesses
# at second-factor codes; for passwords the lockout below comes first.
ACCOUNT_RATE_LIMITS = {"login": None, "login_failed": "10/5m/key"}

AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_LOCKOUT_PARAMETERS = ["username"]
SILENCED_SYSTEM_CHECKS = ["axes.W006"]  # it asks for a lockout by address
AXES_RESET_ON_SUCCESS = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_LOCKOUT_TEMPLATE = "accounts/locked.html"
AXES_DISABLE_ACCESS_LOG = True
AXES_SENSITIVE_PARAMETERS = ["password", "oldpassword"]
AXES_VERBOSE = False

MFA_SUPPORTED_TYPES = ["totp", "recovery_codes"]
MFA_TOTP_ISSUER = "Coatledger"
MFA_TOTP_TOLERANCE = 1  # a code typed just as it changes still counts
MFA_ALLOW_UNVERIFIED_EMAIL = True  # the check guards against open sign-up, and there is none

SOCIALACCOUNT_ADAPTER = "coatledger.accounts.adapters.SingleSignOnAdapter"
SOCIALACCOUNT_AUTO_SIGNUP = False
SOCIALACCOUNT_PROVIDERS: dict[str, dict[str, object]] = {
    "openid_connect": {"provider_class": "coatledger.accounts.provider.Provider"}
}
if text("OIDC_ISSUER"):
    if not text("OIDC_CLIENT_ID"):
        raise ImproperlyConfigured("OIDC_ISSUER is set, so OIDC_CLIENT_ID is needed too.")
    SOCIALACCOUNT_PROVIDERS["openid_connect"] |= {
        "OAUTH_PKCE_ENABLED": True,
        "APPS": [
            {
                "provider_id": "sso",
                "name": text("OIDC_NAME", "your company account"),
                "client_id": text("OIDC_CLIENT_ID"),
                "secret": text("OIDC_CLIENT_SECRET"),
                "settings": {"server_url": text("OIDC_ISSUER").rstrip("/")},
            }
        ],
    }
