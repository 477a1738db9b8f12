from django.db import migrations


class Migration(migrations.Migration):
    dependencies = [("compliance", "0002_one_cursor")]

    operations = [
        migrations.RemoveField("chain", "journal_seen"),
    ]
