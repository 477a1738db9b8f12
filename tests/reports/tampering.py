"""Changing what is stored behind the product's back."""

from contextlib import contextmanager
from datetime import date, timedelta
from decimal import Decimal

from django.db import connection, transaction

from compliance.verification import verify
from facilities.models import Facility


def problems(plant):
    return verify(Facility.objects.get(pk=plant.facility.pk)).problems


@contextmanager
def undone():
    with transaction.atomic():
        yield
        transaction.set_rollback(True)


def remove(row):
    with connection.cursor() as cursor:
        cursor.execute(f"DELETE FROM {row._meta.db_table} WHERE id = %s", [row.pk])


def another(field, value):
    kind = field.get_internal_type()
    if kind == "BooleanField":
        return not value
    if kind.startswith("Date"):
        return (value or date(2025, 3, 9)) + timedelta(days=400)
    if kind == "JSONField":
        return value[:-1] if value else [{"from": None, "value": [1]}]
    if kind in ("CharField", "TextField", "FileField") and not hasattr(field, "from_db_value"):
        return f"{str(value)[:-1]}~"
    return (value or 0) + (Decimal("0.001") if hasattr(field, "from_db_value") else 1000)


def unnoticed_columns(plant, row):
    unnoticed = set()
    for field in row._meta.concrete_fields:
        with undone():
            changed = another(field, getattr(row, field.attname))
            type(row).objects.filter(pk=row.pk).update(**{field.attname: changed})
            unnoticed |= set() if problems(plant) else {field.name}
    # That digest only tells a resent record from a new one.
    return unnoticed - {"sent_digest"}
