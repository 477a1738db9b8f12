import logging

import pytest
from django.db import OperationalError, connection
from django.test import Client

from coatledger.web.request_log import RequestIdFilter

pytestmark = pytest.mark.django_db
MEGABYTE = 1024 * 1024


def failing_database(*arguments):
    raise OperationalError("the database is gone")


def test_styles_are_served_without_a_collectstatic_step(client):
    response = client.get("/static/vendor/tabler/tabler.min.css")
    assert b"Tabler" in response.getvalue()[:100]


def test_pages_forbid_inline_and_foreign_code(client):
    policy = client.get("/accounts/login/")["Content-Security-Policy"]
    assert "default-src 'self'" in policy
    assert "unsafe" not in policy


def test_an_unknown_address_is_a_page_for_people_and_json_for_the_api(client):
    page, answer = client.get("/nowhere/"), client.get("/api/v1/nowhere/")
    assert (page.status_code, answer.status_code) == (404, 404)
    assert "Page not found" in page.text
    assert "nothing at this address" in answer.json()["detail"]


def test_a_stale_form_says_that_nothing_was_saved():
    page = Client(enforce_csrf_checks=True).post("/accounts/login/", {"login": "pat"})
    assert page.status_code == 403
    assert "Nothing was saved" in page.text


def test_an_unknown_host_name_points_to_the_setting(client):
    page = client.get("/accounts/login/", headers={"Host": "other.example"})
    assert page.status_code == 400
    assert "COATLEDGER_HOSTS" in page.text


def test_a_failure_shows_the_id_under_which_it_was_logged(caplog):
    caplog.handler.addFilter(RequestIdFilter())
    with connection.execute_wrapper(failing_database):
        page = Client(raise_request_exception=False).post(
            "/accounts/login/", {"login": "pat", "password": "x"}
        )
    assert page.status_code == 500
    assert page["X-Request-ID"] in page.text
    assert [each.request_id for each in caplog.records if each.exc_info] == [page["X-Request-ID"]]


@pytest.mark.parametrize(("offered", "kept"), [("proxy-1234", True), ("two words here", False)])
def test_a_proxys_request_id_is_kept_if_it_is_plain(client, offered, kept):
    response = client.get("/accounts/login/", headers={"X-Request-ID": offered})
    assert (response["X-Request-ID"] == offered) is kept


def test_the_log_leaves_out_the_secret_of_a_one_time_link(client, caplog):
    with caplog.at_level(logging.INFO):
        client.get("/accounts/first-admin/s3cret/")
    assert "/accounts/first-admin/" in caplog.text
    assert "s3cret" not in caplog.text


@pytest.mark.parametrize(
    ("content_type", "size", "status"),
    [
        ("application/json", 10 * MEGABYTE, 401),
        ("application/json", 10 * MEGABYTE + 1, 413),
        ("multipart/form-data; boundary=x", 100 * MEGABYTE, 401),
        ("multipart/form-data; boundary=x", 102 * MEGABYTE, 413),
    ],
)
def test_an_oversized_body_is_refused_from_its_length_alone(client, content_type, size, status):
    response = client.generic(
        "POST", "/api/v1/facilities/", b"x", content_type, CONTENT_LENGTH=str(size)
    )
    assert response.status_code == status
    assert ("10 MB" in response.json()["detail"]) is (status == 413)


def test_a_body_of_unstated_length_is_refused_not_read_as_empty(client):
    response = client.generic("POST", "/api/v1/facilities/", HTTP_TRANSFER_ENCODING="chunked")
    assert response.status_code == 411


def test_a_post_without_the_trailing_slash_is_not_turned_into_a_get(client):
    response = client.post("/api/v1/facilities")
    assert (response.status_code, response.url) == (308, "/api/v1/facilities/")


def test_the_schema_needs_no_token_and_says_how_to_send_one(client):
    schema = client.get("/api/v1/schema/", {"format": "json"}).json()
    assert schema["openapi"].startswith("3.")
    assert schema["components"]["securitySchemes"] == {
        "token": {"type": "http", "scheme": "bearer"}
    }
