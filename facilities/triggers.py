"""Database triggers that refuse what a model lists in `refuses`: UPDATE, DELETE or both."""

from collections.abc import Iterator
from typing import Any

from django.apps import apps
from django.db import DEFAULT_DB_ALIAS, connections, transaction

_MESSAGE = "Coatledger keeps these rows as they are"


def _guarded(using: str) -> Iterator[tuple[str, str, str]]:
    connection = connections[using]
    tables = set(connection.introspection.table_names())
    for model in apps.get_models():
        table = model._meta.db_table
        events = list(getattr(model, "refuses", ())) if table in tables else []
        if events and connection.vendor == "postgresql":
            events.append("TRUNCATE")
        for event in events:
            yield f"{table}_refuses_{event.lower()}", event, table


def install(using: str = DEFAULT_DB_ALIAS, **signal: Any) -> None:
    connection = connections[using]
    with transaction.atomic(using), connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            template = (
                "CREATE TRIGGER IF NOT EXISTS {} BEFORE {} ON {}"
                f" BEGIN SELECT RAISE(ABORT, '{_MESSAGE}'); END"
            )
        else:
            cursor.execute(
                "CREATE OR REPLACE FUNCTION coatledger_refuse() RETURNS trigger LANGUAGE plpgsql AS"
                f" $$ BEGIN RAISE integrity_constraint_violation USING MESSAGE = '{_MESSAGE}';"
                " END $$"
            )
            template = (
                "CREATE OR REPLACE TRIGGER {} BEFORE {} ON {}"
                " FOR EACH STATEMENT EXECUTE FUNCTION coatledger_refuse()"
            )
        for trigger in _guarded(using):
            cursor.execute(template.format(*trigger))


def remove(using: str = DEFAULT_DB_ALIAS, plan: Any = True, **signal: Any) -> None:
    """Lift the triggers while migrations run. With none to run, they stay."""
    if not plan:
        return
    connection = connections[using]
    with transaction.atomic(using), connection.cursor() as cursor:
        for name, _, table in _guarded(using):
            where = "" if connection.vendor == "sqlite" else f" ON {table}"
            cursor.execute(f"DROP TRIGGER IF EXISTS {name}{where}")
