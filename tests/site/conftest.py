import runpy
from threading import Thread

import pytest
from django.contrib.auth.models import User

from tests.processes import ROOT, Site, postgres_database
from tests.site.helpers import PASSWORD
from tests.site.oidc_provider import CLIENT_ID, CLIENT_SECRET, Provider


@pytest.fixture
def pat(db):
    return User.objects.create_user("pat", "pat@example.com", PASSWORD)


@pytest.fixture
def site(tmp_path):
    return Site(tmp_path / "site")


@pytest.fixture
def postgres_url():
    with postgres_database() as url:
        yield url


@pytest.fixture
def provider(settings, monkeypatch):
    with Provider() as server:
        Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        monkeypatch.setenv("OIDC_ISSUER", server.issuer)
        monkeypatch.setenv("OIDC_CLIENT_ID", CLIENT_ID)
        monkeypatch.setenv("OIDC_CLIENT_SECRET", CLIENT_SECRET)
        monkeypatch.setenv("OIDC_NAME", "Acme ID")
        configured = runpy.run_path(str(ROOT / "coatledger/settings/accounts.py"))
        settings.SOCIALACCOUNT_PROVIDERS = configured["SOCIALACCOUNT_PROVIDERS"]
        yield server
        server.shutdown()
