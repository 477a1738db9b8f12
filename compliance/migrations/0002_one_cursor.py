from typing import Any

from django.db import migrations, models


def gather_cursors(apps: Any, schema_editor: Any) -> None:
    """The one cursor starts at the earliest of those that it replaces, so no change is missed."""
    state = apps.get_model("compliance", "CloseState")
    earlier = (
        (apps.get_model("compliance", "Chain").objects, "operation__facility"),
        (apps.get_model("totals", "CapChain").objects, "facility"),
        (apps.get_model("monitoring", "Watch").objects, "facility"),
        (
            apps.get_model("reports", "SignatureWatch").objects.filter(records_changed=False),
            "signature__facility",
        ),
    )
    seen: dict[int, int] = {}
    for rows, facility in earlier:
        for id, number in rows.values_list(facility, "journal_seen"):
            seen[id] = min(number, seen.get(id, number))
    for id, number in seen.items():
        cursor = {"journal_seen": number, "engine_version": 1}
        state.objects.update_or_create(facility_id=id, defaults=cursor)


class Migration(migrations.Migration):
    dependencies = [
        ("compliance", "0001_initial"),
        ("monitoring", "0001_initial"),
        ("reports", "0001_initial"),
        ("totals", "0001_initial"),
    ]

    operations = [
        migrations.AddField("closestate", "journal_seen", models.PositiveIntegerField(default=0)),
        migrations.AddField(
            "closestate", "engine_version", models.PositiveSmallIntegerField(default=0)
        ),
        migrations.RemoveField("chain", "engine_version"),
        migrations.RunPython(gather_cursors),
    ]
