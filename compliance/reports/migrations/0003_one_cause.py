from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("reports", "0002_signature_state")]

    operations = [
        migrations.AlterModelTable("exceedancecause", "reports_exceedancecause"),
        migrations.RenameModel("ExceedanceCause", "Cause"),
        migrations.AlterField("cause", "cause", models.TextField(blank=True)),
        migrations.AlterField("cause", "corrective_action", models.TextField(blank=True)),
        migrations.AlterField(
            "cause",
            "period_start",
            models.DateField(
                "period's first day",
                null=True,
                help_text="For a cap, the first day of the month that was judged.",
            ),
        ),
        migrations.AddField("cause", "kind", models.CharField(default="exceedance", max_length=30)),
        migrations.AddField("cause", "subject", models.CharField(blank=True, max_length=200)),
        migrations.AddField("cause", "start", models.DateTimeField(null=True)),
        migrations.AddField("cause", "end", models.DateTimeField(null=True)),
        migrations.AddField("cause", "written_by", models.TextField(blank=True)),
        migrations.AddField("cause", "written_at", models.DateTimeField(null=True)),
        migrations.AddField(
            "signaturestate", "digest", models.CharField(blank=True, max_length=64)
        ),
    ]
