"""Forms that store several records, or none of their own. They look like any record's form."""

from typing import Any

from rest_framework.exceptions import ValidationError

from facilities.access import PageRequest
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.errors import errors_of
from facilities.recordkeeping.forms import RecordForm
from facilities.recordkeeping.pages import posted
from facilities.recordkeeping.serializers import Strict


class TaskForm(RecordForm):
    """Laid out from these serializer fields, which also judge it. `values` is what they read."""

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
