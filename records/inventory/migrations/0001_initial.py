import django.db.models.deletion
from django.db import migrations, models

import facilities.models.fields


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("facilities", "0001_initial"),
        ("records", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="Purchase",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("voided", models.BooleanField(default=False)),
                (
                    "external_id",
                    models.CharField(
                        blank=True,
                        help_text="The sender's own id for this record, which makes resending safe.",
                        max_length=200,
                        verbose_name="external id",
                    ),
                ),
                ("sent_digest", models.CharField(blank=True, max_length=32)),
                ("date", models.DateField()),
                ("quantity", facilities.models.fields.ExactDecimalField(verbose_name="amount")),
                ("unit", models.CharField(max_length=40)),
                (
                    "container_size",
                    facilities.models.fields.ExactDecimalField(
                        blank=True, null=True, verbose_name="each container holds"
                    ),
                ),
                (
                    "container_size_unit",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("L", "L"),
                            ("mL", "mL"),
                            ("gal", "gal"),
                            ("qt", "qt"),
                            ("pt", "pt"),
                            ("fl_oz", "fl oz"),
                            ("kg", "kg"),
                            ("g", "g"),
                            ("lb", "lb"),
                            ("oz", "oz"),
                        ],
                        max_length=40,
                        verbose_name="container's unit",
                    ),
                ),
                ("note", models.CharField(blank=True, max_length=500)),
                ("material_as_sent", models.CharField(max_length=200, verbose_name="sent as")),
                ("supplier", models.CharField(blank=True, max_length=200)),
                ("batch", models.CharField(blank=True, max_length=100)),
                (
                    "document",
                    models.CharField(
                        blank=True, max_length=200, verbose_name="invoice or order number"
                    ),
                ),
                (
                    "facility",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="facilities.facility",
                    ),
                ),
                (
                    "material",
                    models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="records.material",
                    ),
                ),
            ],
            options={
                "abstract": False,
                "indexes": [
                    models.Index(fields=["facility", "date", "id"], name="purchase_by_date"),
                    models.Index(fields=["material", "date"], name="purchase_by_material"),
                ],
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("external_id__gt", "")),
                        fields=("facility", "external_id"),
                        name="inventory_purchase_external_id",
                    )
                ],
            },
        ),
    ]
