from django.contrib.auth.models import User

from coatledger.tokens.services import create_facility_token, facility_tokens
from tests.permissions.table import ADMIN, MANAGER, PUBLIC, SIGNED_IN, Route


def a_token(plant):
    facility, admin = plant.facility, User.objects.create_superuser("token-maker")
    create_facility_token(facility, admin, "ERP", "integration", facility.today())
    return [facility_tokens(facility).first().pk]


ROUTES = {
    "healthz": Route(get=PUBLIC),
    "api_schema": Route(get=PUBLIC),
    "api_docs": Route(get=PUBLIC),
    "tokens": Route(get=MANAGER, post=MANAGER),
    "token-revoke": Route(post=MANAGER, args=a_token, owned=True),
    "account_login": Route(get=PUBLIC, post=PUBLIC),
    "account_logout": Route(get=PUBLIC),
    "account_inactive": Route(get=PUBLIC),
    "account_settings": Route(get=SIGNED_IN),
    "account_profile": Route(get=SIGNED_IN, post=SIGNED_IN),
    "account_people": Route(get=ADMIN, post=ADMIN),
    "backups": Route(get=ADMIN, post=ADMIN),
    "backup-download": Route(post=ADMIN, args=lambda plant: ["any.zip"]),
    "account_reauthenticate": Route(get=SIGNED_IN, post=SIGNED_IN),
    "account_change_password": Route(get=SIGNED_IN, post=SIGNED_IN),
    "account_set_password": Route(get=SIGNED_IN, post=SIGNED_IN),
    "account_reset_password": Route(get=PUBLIC, post=PUBLIC),
    "account_reset_password_done": Route(get=PUBLIC),
    "account_reset_password_from_key": Route(get=PUBLIC, args=lambda plant: ["1", "wrong"]),
    "account_reset_password_from_key_done": Route(get=PUBLIC),
    "mfa_index": Route(get=PUBLIC),
    "mfa_authenticate": Route(get=PUBLIC, post=PUBLIC),
    "mfa_reauthenticate": Route(get=SIGNED_IN, post=SIGNED_IN),
    "mfa_activate_totp": Route(get=SIGNED_IN, post=SIGNED_IN),
    "mfa_generate_recovery_codes": Route(get=SIGNED_IN, post=SIGNED_IN),
    "oidc_disconnect": Route(post=SIGNED_IN),
    # These turn on a secret, a second factor or a provider, not on a role: see tests/site.
    "mfa_deactivate_totp": Route(),
    "mfa_view_recovery_codes": Route(),
    "first_admin": Route(args=lambda plant: ["key"]),
    "openid_connect_login": Route(args=lambda plant: ["sso"]),
    "openid_connect_callback": Route(args=lambda plant: ["sso"]),
}
