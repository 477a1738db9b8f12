import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("compliance", "0002_one_cursor"), ("reports", "0001_initial")]

    operations = [
        migrations.RemoveField("signaturewatch", "journal_seen"),
        migrations.AlterModelTable("signaturewatch", "reports_signaturewatch"),
        migrations.RenameModel("SignatureWatch", "SignatureState"),
        migrations.AlterField(
            model_name="signaturestate",
            name="signature",
            field=models.OneToOneField(
                on_delete=django.db.models.deletion.PROTECT,
                related_name="state",
                to="reports.signature",
            ),
        ),
    ]
