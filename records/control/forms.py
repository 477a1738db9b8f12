"""What the forms about control devices share."""

from facilities.models import ControlDevice
from facilities.recordkeeping.forms import RecordForm


def offer_devices(form: RecordForm, *kinds: str) -> None:
    """List only the devices that the record suits, and choose the only one."""
    devices = [each for each in form.records.live(ControlDevice) if each.kind in kinds]
    field = form.fields["device"]
    field.widget.choices = [("", "Choose…"), *((each.code, each.name) for each in devices)]
    if len(devices) == 1:
        form.initial.setdefault("device", devices[0].code)
    if not devices:
        field.help_text = (
            "No device of this kind is set up yet. A manager adds one under Control devices."
        )
