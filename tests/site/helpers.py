import re

import requests
from django.urls import reverse

PASSWORD = "primer then topcoat"
NEW_PASSWORD = "tack cloth and tape"


def sign_in(client, username="pat", password=PASSWORD):
    return client.post(reverse("account_login"), {"login": username, "password": password})


def confirm_password(client):
    client.post(reverse("account_reauthenticate"), {"password": PASSWORD})


def is_signed_in(client):
    return client.get(reverse("account_settings")).status_code == 200


def choose_password(client, link):
    page = client.get(link, follow=True)
    passwords = {"password1": NEW_PASSWORD, "password2": NEW_PASSWORD}
    return client.post(page.request["PATH_INFO"], passwords, follow=True)


def first_link(text):
    return re.search(r"https?://\S+/accounts/[^\s<]+", text)[0]


class Api:
    """A client of a running server."""

    def __init__(self, url, token):
        self.root = f"{url}/api/v1/"
        self.headers = {"Authorization": f"Bearer {token}"}

    def send(self, method, path, **options):
        response = requests.request(method, self.root + path, headers=self.headers, **options)
        assert response.ok, response.text
        return response

    def post(self, path, body):
        return self.send("POST", path, json=body).json()

    def results(self, path):
        return self.send("GET", path).json()["results"]

    def set_up_plant(self):
        """One wire line whose requirement covers two past days, both entered."""
        self.post("facilities/", {"code": "wire", "name": "Łódź Wire ₂", "timezone": "UTC"})
        days = ["2025-03-03", "2025-03-04"]
        records = {
            "operations": {"code": "oven", "name": "Oven"},
            "requirements": {
                "operation": "oven",
                "standard": "ga-2.53-daily",
                "effective_from": days[0],
                "effective_to": days[1],
                "limit": "0.20",
                "limit_unit": "kg/L",
            },
            "materials": {"code": "enamel", "name": "Enamel", "kind": "coating"},
            "formulations": {
                "material": "enamel",
                "effective_from": "2025-01-01",
                "source": "manufacturer",
                "density": "1.10",
                "density_unit": "kg/L",
                "voc_weight_fraction": "0.1",
                "solids_volume_fraction": "0.5",
                "water_volume_fraction": "0.2",
            },
            "usage": [usage(day) for day in days],
        }
        for collection, body in records.items():
            self.post(f"facilities/wire/{collection}/", body)


def usage(day):
    return {"operation": "oven", "date": day, "material": "enamel", "quantity": "4.10", "unit": "L"}


def admin_token(site):
    return site.run("create_token", "robot", "--admin").splitlines()[-1]
