from typing import Any

from facilities import formatting
from facilities.recordkeeping.forms import RecordForm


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
