from django.apps import AppConfig


class ReportsConfig(AppConfig):
    name = "compliance.reports"

    def ready(self) -> None:
        from compliance.closing.changes import changes_read
        from compliance.conditions.kinds import conditions_changed
        from compliance.reports.signatures import note_amendments, note_new_conditions

        changes_read.connect(note_amendments)
        conditions_changed.connect(note_new_conditions)
