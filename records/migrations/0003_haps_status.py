from typing import Any

from django.db import migrations


def mark_listed(apps: Any, schema_editor: Any) -> None:
    """The first release could not tell "has none" from "not stated", so the rest stay assumed."""
    formulations = apps.get_model("records", "Formulation").objects
    formulations.using(schema_editor.connection.alias).exclude(haps=[]).update(haps_status="stated")


class Migration(migrations.Migration):
    dependencies = [("records", "0002_ingredients_hours_reclaims")]
    operations = [migrations.RunPython(mark_listed, migrations.RunPython.noop)]
