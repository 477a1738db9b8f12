from django.db import migrations


class Migration(migrations.Migration):
    dependencies = [("monitoring", "0003_operating_limits"), ("reports", "0004_causes_of_events")]

    operations = [migrations.DeleteModel("Explanation")]
