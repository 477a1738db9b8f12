import django.core.validators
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
            name="Mix",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("voided", models.BooleanField(default=False)),
                (
                    "code",
                    models.CharField(
                        help_text="A short name for files and the API. It cannot be changed later.",
                        max_length=60,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[A-Za-z0-9][A-Za-z0-9._-]{0,59}$",
                                "Use letters, digits, dots, dashes and underscores, starting with a letter or digit.",
                            )
                        ],
                    ),
                ),
                ("name", models.CharField(max_length=200)),
                (
                    "basis",
                    models.CharField(
                        choices=[("volume", "By volume"), ("weight", "By weight")],
                        max_length=40,
                        verbose_name="parts are",
                    ),
                ),
                ("components", models.JSONField()),
                (
                    "facility",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="facilities.facility",
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "mixes",
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="MixUsage",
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
                (
                    "through",
                    models.DateField(
                        blank=True,
                        help_text="For a total over several days of one month: the last day.",
                        null=True,
                    ),
                ),
                ("quantity", facilities.models.fields.ExactDecimalField(verbose_name="amount")),
                (
                    "unit",
                    models.CharField(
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
                        verbose_name="unit",
                    ),
                ),
                ("note", models.CharField(blank=True, max_length=500)),
                (
                    "method",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("air_atomized", "Air-atomized spray"),
                            ("airless", "Airless spray"),
                            ("hvlp", "HVLP spray"),
                            ("manual_electrostatic", "Manual electrostatic spray"),
                            (
                                "manual_rotating_electrostatic",
                                "Manual rotating-head electrostatic spray",
                            ),
                            (
                                "automatic_electrostatic",
                                "Automatic electrostatic spray, nonrotational",
                            ),
                            (
                                "automatic_rotating_electrostatic",
                                "Automatic rotating-head electrostatic spray",
                            ),
                            ("dip", "Dip coat"),
                            ("flow", "Flow coat"),
                            ("electrodeposition", "Electrodeposition"),
                            ("roll", "Roll coat"),
                            ("other", "Other"),
                        ],
                        help_text="Blank takes the line's usual method.",
                        max_length=40,
                        verbose_name="application method",
                    ),
                ),
                (
                    "controlled",
                    models.BooleanField(
                        default=True,
                        help_text="False for a bypass.",
                        verbose_name="controlled, if a device serves the line",
                    ),
                ),
                ("batches", models.JSONField(blank=True, default=list)),
                (
                    "basis",
                    models.CharField(
                        choices=[("volume", "By volume"), ("weight", "By weight")],
                        max_length=40,
                        verbose_name="parts were",
                    ),
                ),
                ("components", models.JSONField()),
                (
                    "facility",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="facilities.facility",
                    ),
                ),
                (
                    "mix",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="inventory.mix",
                    ),
                ),
                (
                    "operation",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="facilities.operation",
                        verbose_name="line",
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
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
            },
        ),
        migrations.CreateModel(
            name="StockCount",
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
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="records.material",
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="WasteShipment",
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
                ("hauler", models.CharField(blank=True, max_length=200)),
                (
                    "manifest",
                    models.CharField(blank=True, max_length=100, verbose_name="manifest number"),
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
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="records.material",
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Allocation",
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
                (
                    "through",
                    models.DateField(
                        blank=True,
                        help_text="For a total over several days of one month: the last day.",
                        null=True,
                    ),
                ),
                ("quantity", facilities.models.fields.ExactDecimalField(verbose_name="amount")),
                (
                    "unit",
                    models.CharField(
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
                        verbose_name="unit",
                    ),
                ),
                ("note", models.CharField(blank=True, max_length=500)),
                ("batch", models.CharField(blank=True, max_length=100)),
                ("shares", models.JSONField()),
                (
                    "approval",
                    models.CharField(
                        blank=True,
                        help_text="The permit condition or letter that approves fixed shares, in place of area and dry weight.",
                        max_length=300,
                    ),
                ),
                (
                    "quantity_outside",
                    facilities.models.fields.ExactDecimalField(
                        verbose_name="used outside the rule"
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
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="records.material",
                    ),
                ),
            ],
            options={
                "abstract": False,
                "indexes": [
                    models.Index(fields=["facility", "date", "id"], name="allocation_by_date")
                ],
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("external_id__gt", "")),
                        fields=("facility", "external_id"),
                        name="inventory_allocation_external_id",
                    )
                ],
            },
        ),
        migrations.AddConstraint(
            model_name="mix",
            constraint=models.UniqueConstraint(
                fields=("facility", "code"), name="inventory_mix_code"
            ),
        ),
        migrations.AddIndex(
            model_name="mixusage",
            index=models.Index(fields=["facility", "date", "id"], name="mixusage_by_date"),
        ),
        migrations.AddConstraint(
            model_name="mixusage",
            constraint=models.UniqueConstraint(
                condition=models.Q(("external_id__gt", "")),
                fields=("facility", "external_id"),
                name="inventory_mixusage_external_id",
            ),
        ),
        migrations.AddIndex(
            model_name="purchase",
            index=models.Index(fields=["facility", "date", "id"], name="purchase_by_date"),
        ),
        migrations.AddIndex(
            model_name="purchase",
            index=models.Index(fields=["material", "date"], name="purchase_by_material"),
        ),
        migrations.AddConstraint(
            model_name="purchase",
            constraint=models.UniqueConstraint(
                condition=models.Q(("external_id__gt", "")),
                fields=("facility", "external_id"),
                name="inventory_purchase_external_id",
            ),
        ),
        migrations.AddIndex(
            model_name="stockcount",
            index=models.Index(fields=["facility", "date", "id"], name="stockcount_by_date"),
        ),
        migrations.AddIndex(
            model_name="stockcount",
            index=models.Index(fields=["material", "date"], name="stockcount_by_material"),
        ),
        migrations.AddConstraint(
            model_name="stockcount",
            constraint=models.UniqueConstraint(
                condition=models.Q(("external_id__gt", "")),
                fields=("facility", "external_id"),
                name="inventory_stockcount_external_id",
            ),
        ),
        migrations.AddIndex(
            model_name="wasteshipment",
            index=models.Index(fields=["facility", "date", "id"], name="wasteshipment_by_date"),
        ),
        migrations.AddIndex(
            model_name="wasteshipment",
            index=models.Index(fields=["material", "date"], name="wasteshipment_by_material"),
        ),
        migrations.AddConstraint(
            model_name="wasteshipment",
            constraint=models.UniqueConstraint(
                condition=models.Q(("external_id__gt", "")),
                fields=("facility", "external_id"),
                name="inventory_wasteshipment_external_id",
            ),
        ),
    ]
