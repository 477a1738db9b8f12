"""Rows to and from JSON values that mean the same on SQLite and PostgreSQL.

This works below the models: no default, `auto_now` or custom field gets to rewrite a value, and
text, JSON columns included, is carried as stored. Hash chains depend on that.
"""

from base64 import b64decode, b64encode
from collections.abc import Callable, Iterable, Iterator
from datetime import datetime, timedelta
from typing import Any
from uuid import UUID

from django.db import connection
from django.db.models import Field, ForeignKey, Model

from facilities.bulk import insert_rows

Convert = Callable[[Any], Any]
MICROSECOND = timedelta(microseconds=1)

TO_JSON: dict[str, Convert] = {
    "BinaryField": lambda value: b64encode(value).decode(),
    "DateField": lambda value: value.isoformat(),
    "DateTimeField": lambda value: value.isoformat(),
    "DecimalField": str,
    "DurationField": lambda value: value if isinstance(value, int) else value // MICROSECOND,
    "TimeField": lambda value: value.isoformat(),
    "UUIDField": str,
}
FROM_JSON: dict[str, Convert] = {
    "BinaryField": b64decode,
    "DateTimeField": lambda value: connection.ops.adapt_datetimefield_value(
        datetime.fromisoformat(value)
    ),
    "DurationField": lambda value: (
        value * MICROSECOND if connection.features.has_native_duration_field else value
    ),
    "UUIDField": lambda value: UUID(value).hex,
}


def columns(model: type[Model]) -> list[str]:
    return list(_fields(model))


def read(model: type[Model]) -> Iterator[list[list[Any]]]:
    """The table's rows, in batches."""
    fields = _fields(model)
    steps = [(i, step) for i, field in enumerate(fields.values()) for step in _to_json(field)]
    with connection.chunked_cursor() as cursor:
        cursor.execute(f"SELECT {_quoted(fields)} FROM {_quoted([model._meta.db_table])}")
        while batch := cursor.fetchmany(500):
            yield [_converted(row, steps) for row in batch]


def write(model: type[Model], names: list[str], rows: Iterable[list[Any]]) -> None:
    fields = _fields(model)
    kinds = [fields[name].get_internal_type() for name in names]
    steps = [(i, FROM_JSON[kind]) for i, kind in enumerate(kinds) if kind in FROM_JSON]
    insert_rows(model, names, (_converted(row, steps) for row in rows))


def _fields(model: type[Model]) -> dict[str, Field]:
    """For each column that is written to, the field that gives its type."""
    return {
        str(field.column): _typed(field)
        for field in model._meta.local_concrete_fields
        if not field.generated
    }


def _typed(field: Field) -> Field:
    return _typed(field.target_field) if isinstance(field, ForeignKey) else field


def _to_json(field: Field) -> Iterator[Convert]:
    column = field.cached_col
    # The backend's own converters undo how SQLite stores times, decimals and booleans.
    for converter in connection.ops.get_db_converters(column):
        yield lambda value, convert=converter: convert(value, column, connection)  # type: ignore[misc]
    if encode := TO_JSON.get(field.get_internal_type()):
        yield encode


def _converted(row: Iterable[Any], steps: list[tuple[int, Convert]]) -> list[Any]:
    values = list(row)
    for index, convert in steps:
        if values[index] is not None:
            values[index] = convert(values[index])
    return values


def _quoted(names: Iterable[str]) -> str:
    return ", ".join(map(connection.ops.quote_name, names))
