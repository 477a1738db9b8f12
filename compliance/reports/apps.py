from django.apps import AppConfig


class ReportsConfig(AppConfig):
    name = "compliance.reports"

    def ready(self) -> None:
        from compliance.closing.changes import changes_read
        from compliance.reports.signatures import note_amendments

        changes_read.connect(note_amendments)
