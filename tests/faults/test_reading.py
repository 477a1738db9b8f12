"""Reading never needs to write, so it never waits for a writer."""

from django.db import connection, transaction

from facilities.turns import Busy
from tests.permissions.test_routes import CASES, address_of


def refuse_writes(execute, sql, *rest):
    if not sql.lstrip("( ").startswith(("SELECT", "WITH")) or "FOR NO KEY UPDATE" in sql:
        raise Busy
    return execute(sql, *rest)


def test_every_page_and_route_is_read_while_nothing_can_be_written(furniture):
    """With results closed, and a change since then that touches none of them."""
    client, api = furniture.client("admin"), furniture.api("admin")
    client.raise_request_exception = False
    later = {"operation": "booth-1", "material": "xylene", "quantity": "1", "unit": "gal"}
    furniture.close("2025-03-31")
    failing = {}
    for name, case in CASES.items():
        # Confirming a password and setting up a second factor keep their state in the session.
        if case.get is None or name.startswith(("account_reset", "mfa_")):
            continue
        with transaction.atomic():
            address = address_of(name, furniture.facility, case.args(furniture))
            furniture.close("2025-03-31")
            furniture.add("usage", **later, date="2025-05-05")
            with connection.execute_wrapper(refuse_writes):
                status = (api if address.startswith("/api/") else client).get(address).status_code
            if status >= 500:
                failing[name] = status
            transaction.set_rollback(True)
    assert failing == {}
