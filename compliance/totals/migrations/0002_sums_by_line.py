import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("compliance", "0002_one_cursor"), ("totals", "0001_initial")]

    operations = [
        migrations.RemoveField("capchain", "journal_seen"),
        migrations.RemoveField("capchain", "engine_version"),
        migrations.DeleteModel("TallyState"),
        migrations.DeleteModel("MonthTally"),
        migrations.AlterField(
            model_name="capresult",
            name="status",
            field=models.CharField(
                choices=[
                    ("compliant", "Compliant"),
                    ("exceeded", "Exceeded"),
                    ("incomplete", "Incomplete"),
                    ("not_operated", "Did not run"),
                    ("exempt", "Exempt"),
                    ("no_limit", "No limit"),
                    ("withdrawn", "Withdrawn"),
                ],
                max_length=20,
            ),
        ),
        migrations.CreateModel(
            name="MonthTally",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("month", models.DateField()),
                ("tally", models.TextField()),
                (
                    "facility",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="facilities.facility",
                    ),
                ),
                (
                    "operation",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="facilities.operation",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(
                        fields=("facility", "month", "operation"), name="one_tally"
                    )
                ],
            },
        ),
    ]
