from django.db import migrations


class Migration(migrations.Migration):
    dependencies = [("compliance", "0002_one_cursor"), ("monitoring", "0001_initial")]

    operations = [
        migrations.RemoveField("watch", "journal_seen"),
        migrations.AlterModelTable("watch", "monitoring_watch"),
        migrations.RenameModel("Watch", "EventBasis"),
    ]
