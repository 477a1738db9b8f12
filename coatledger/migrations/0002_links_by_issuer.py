"""Key each single sign-on link by the provider that made it, as well as by its subject."""

import os
from hashlib import sha256
from typing import Any

from django.db import migrations


def add_issuer(apps: Any, schema_editor: Any) -> None:
    configured = os.environ.get("OIDC_ISSUER", "").strip()
    for link in apps.get_model("socialaccount", "SocialAccount").objects.all():
        data = link.extra_data
        # The last sign-in's token names the issuer, even if the setting has changed since.
        issuer = str(data.get("id_token", {}).get("iss") or configured).rstrip("/")
        link.extra_data = {**data, "reached_at": issuer}
        link.uid = sha256(f"{issuer} {link.uid}".encode()).hexdigest()
        link.save(update_fields=["uid", "extra_data"])


class Migration(migrations.Migration):
    dependencies = [
        ("coatledger", "0001_initial"),
        ("socialaccount", "0006_alter_socialaccount_extra_data"),
    ]
    operations = [migrations.RunPython(add_issuer)]
