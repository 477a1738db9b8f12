from typing import Any

from django.db import migrations

COPIED = ("kind", "start", "end", "cause", "corrective_action", "written_by", "written_at")


def copy(apps: Any, editor: Any) -> None:
    """In the order written, which decides whose words stand."""
    cause = apps.get_model("reports", "Cause")
    written = apps.get_model("monitoring", "Explanation").objects.select_related("device")
    for each in written.order_by("id"):
        cause.objects.create(
            facility_id=each.device.facility_id,
            subject=f"device {each.device_id}",
            **{name: getattr(each, name) for name in COPIED},
        )


class Migration(migrations.Migration):
    dependencies = [("reports", "0003_one_cause"), ("monitoring", "0001_initial")]

    operations = [migrations.RunPython(copy)]
