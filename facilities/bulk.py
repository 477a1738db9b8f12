"""Many rows at once. `bulk_create` is about ten times slower than COPY on PostgreSQL."""

from collections.abc import Iterable, Sequence
from typing import Any, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections, models

T = TypeVar("T")
_CHUNK = 5000  # well under the databases' limits on a query's parameters


def chunks(items: Sequence[T]) -> list[Sequence[T]]:
    return [items[start : start + _CHUNK] for start in range(0, len(items), _CHUNK)]


def reserve_ids(model: type[models.Model], count: int) -> Sequence[int]:
    """Ids for rows that this transaction will insert, so that their hashes can cover them."""
    connection, table = connections[DEFAULT_DB_ALIAS], model._meta.db_table
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute(
                "SELECT nextval((SELECT pg_get_serial_sequence(%s, 'id')::regclass))"
                " FROM generate_series(1, %s)",
                [table, count],
            )
            return [row[0] for row in cursor.fetchall()]
        # SQLite has one writer at a time, and an open transaction is that writer.
        cursor.execute("SELECT seq FROM sqlite_sequence WHERE name = %s", [table])
        first = (cursor.fetchone() or [0])[0] + 1
        return range(first, first + count)


def insert_rows(
    model: type[models.Model], columns: Sequence[str], rows: Iterable[Sequence[Any]]
) -> None:
    """Rows of values that the database takes as they are: text, numbers, booleans, None."""
    connection = connections[DEFAULT_DB_ALIAS]
    target = f"{model._meta.db_table} ({', '.join(map(connection.ops.quote_name, columns))})"
    with connection.cursor() as cursor:
        if connection.vendor != "postgresql":
            marks = ", ".join(["%s"] * len(columns))
            cursor.executemany(f"INSERT INTO {target} VALUES ({marks})", rows)  # type: ignore[arg-type]
            return
        with connection.wrap_database_errors, cursor.copy(f"COPY {target} FROM STDIN") as copy:
            for row in rows:
                copy.write_row(row)


def insert(records: Sequence[models.Model]) -> None:
    """Store new instances of one model, and give each its id."""
    if not records:
        return
    connection, model = connections[DEFAULT_DB_ALIAS], type(records[0])
    for record, id in zip(records, reserve_ids(model, len(records)), strict=True):
        record.pk, record._state.adding = id, False
    fields = model._meta.concrete_fields
    ready: Any = (models.CharField, models.TextField, models.BooleanField, models.IntegerField)
    ready += (models.ForeignKey, *[models.DateField] * (connection.vendor == "postgresql"))
    columns = []
    for field in fields:
        values = [getattr(record, field.attname) for record in records]
        if not isinstance(field, ready):
            if field.get_internal_type() == "TextField":  # a decimal kept as text
                values = list(map(field.get_prep_value, values))
            else:
                values = [field.get_db_prep_save(value, connection) for value in values]
        columns.append(values)
    insert_rows(model, [str(field.column) for field in fields], zip(*columns, strict=True))
