import json
from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal
from uuid import UUID

from django.db import connection, models
from django.test.utils import isolate_apps

from coatledger.backup import rows

# Each kind of column: its field, a value, and that value in an archive from either database.
COLUMNS = {
    "text": (models.TextField, 'a\t"b"\\N\r\n₂ ', 'a\t"b"\\N\r\n₂ '),
    "flag": (models.BooleanField, True, True),
    "big": (models.BigIntegerField, 2**62 + 1, 2**62 + 1),
    "real": (models.FloatField, 0.1 + 0.2, 0.30000000000000004),
    "day": (models.DateField, date(1900, 1, 2), "1900-01-02"),
    "clock": (models.TimeField, time(1, 2, 3, 4), "01:02:03.000004"),
    "moment": (
        models.DateTimeField,
        datetime(2025, 3, 9, 7, 0, 0, 123456, UTC),
        "2025-03-09T07:00:00.123456+00:00",
    ),
    "span": (models.DurationField, timedelta(seconds=1, microseconds=1), 1_000_001),
    "bytes": (models.BinaryField, b"\x00\xff", "AP8="),
    "uuid": (models.UUIDField, UUID(int=1), "00000000-0000-0000-0000-000000000001"),
    "json": (models.JSONField, {"a": "3.0"}, '{"a": "3.0"}'),
    "amount": (
        lambda null: models.DecimalField(max_digits=9, decimal_places=2, null=null),
        Decimal("3.10"),
        "3.10",
    ),
}


@isolate_apps("coatledger")
def test_every_kind_of_column_has_one_archived_form_and_comes_back_unchanged(transactional_db):
    fields = {name: field(null=True) for name, (field, _, _) in COLUMNS.items()}
    sample = type("Sample", (models.Model,), {"__module__": "coatledger.models", **fields})
    with connection.schema_editor() as editor:
        editor.create_model(sample)
    try:
        sample.objects.create(id=7, **{name: value for name, (_, value, _) in COLUMNS.items()})
        sample.objects.create(id=9)
        before = list(sample.objects.order_by("id").values())

        (archived,) = json.loads(json.dumps(list(rows.read(sample))))
        assert archived == [[7, *(form for _, _, form in COLUMNS.values())], [9, *[None] * 12]]

        sample.objects.all().delete()
        rows.write(sample, rows.columns(sample), archived)
        assert list(sample.objects.order_by("id").values()) == before
    finally:
        with connection.schema_editor() as editor:
            editor.delete_model(sample)
