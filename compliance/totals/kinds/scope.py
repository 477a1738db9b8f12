from compliance.totals.models import OperationGroup, Scoped
from facilities.recordkeeping.forms import RecordForm
from vocrules import InvalidInput


def check_scope(record: Scoped) -> None:
    if record.operation and record.group:
        raise InvalidInput("group", "Give a line or a group, not both.")


class ScopedForm(RecordForm):
    def prepare(self) -> None:
        if not self.records.live(OperationGroup):
            del self.fields["group"]
            self.fields["operation"].help_text = "Leave it blank for the whole facility."

    def mass_unit(self) -> str:
        return "ton" if self.records.facility.units == "us" else "kg"
