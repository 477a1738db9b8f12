"""What was sent to a device, by the usage entries."""

from datetime import date
from decimal import Decimal

from compliance.loading import Setup
from facilities.models import ControlDevice
from vocrules.arithmetic import ZERO
from vocrules.periods import Period, days


def controlled_voc_kg(setup: Setup, device: ControlDevice, period: Period) -> dict[date, Decimal]:
    """For each day of controlled use. A total for several days is spread over its working days."""
    served = {service.operation for service in device.services()}
    lines = [line for line in setup.operations.values() if line.code in served]
    if not lines or period.start > period.end:
        return {}
    plant = setup.plant(lines, period)
    used: dict[date, Decimal] = {}
    for code in served:
        line = plant.operations[code]
        for entry in plant.counted_entries(line, period):
            span = days(entry.date, entry.last) if entry.controlled else []
            span = [day for day in span if not line.is_idle(day)] or span
            for day in span:
                serving = plant.device_on(code, day)
                if serving and serving.code == device.code and period.start <= day <= period.end:
                    used[day] = used.get(day, ZERO) + (plant.voc_kg(entry) or ZERO) / len(span)
    return used
