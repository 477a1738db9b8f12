"""What the inventory's forms share."""

from typing import Any

from rest_framework.exceptions import ValidationError

from facilities import formatting
from facilities.access import PageRequest
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.errors import errors_of
from facilities.recordkeeping.forms import RecordForm
from facilities.recordkeeping.pages import posted
from facilities.recordkeeping.serializers import Strict


class AmountForm(RecordForm):
    """An amount on a day: today, and in the facility's own unit, to begin with."""

    def defaults(self) -> dict[str, Any]:
        return {"date": self.records.today, "unit": formatting.volume_unit(self.records.facility)}

    def keep_choices(self, *names: str) -> None:
        """A correction must not lose a stored value that a new record is not offered."""
        for name in names:
            widget, stored = self.fields[name].widget, (self.stored or {}).get(name)
            if stored and stored not in dict(widget.choices):
                widget.choices = [*widget.choices, (stored, stored)]


class TaskForm(RecordForm):
    """A form that stores several records, or none of its own.

    It is laid out from these serializer fields, which also judge it. `values` is what they read.
    """

    def __init__(self, request: PageRequest, fields: dict[str, Any], **suggested: Any) -> None:
        self.reader = Strict(context={"records": Context(request.facility)})
        for name, field in fields.items():
            self.reader.fields[name] = field
        super().__init__(self.reader, posted(request), suggested=suggested)

    def clean(self) -> None:
        if self.errors:
            return
        try:
            self.values: dict[str, Any] = self.reader.run_validation(self.item())
        except ValidationError as error:
            self.add_refusal(errors_of(error))
