"""CAS registry numbers, which identify substances."""

import re
from collections import Counter
from typing import Any

from rest_framework import serializers
from rest_framework.exceptions import ValidationError

from facilities.recordkeeping.fields import quoted
from vocrules import InvalidInput
from vocrules.plant.substances import has_check_digit


def read_cas(text: str) -> str:
    """The number in its usual form. Data sheets also print it padded, or with no dashes."""
    match = re.fullmatch(r"0*([1-9][0-9]{1,6})[-–]?([0-9]{2})[-–]?([0-9])", text.strip())
    if not match:
        raise ValidationError(f"{quoted(text)} is not a CAS number, such as 1330-20-7.")
    if not has_check_digit("".join(match.groups())):
        raise ValidationError(f"The check digit of {quoted(text)} is wrong: a digit is mistyped.")
    return "-".join(match.groups())


class CasField(serializers.CharField):
    def __init__(self, required: bool = True) -> None:
        super().__init__(
            max_length=20, label="CAS number", required=required, allow_null=not required
        )

    def to_internal_value(self, data: Any) -> str:
        return read_cas(super().to_internal_value(data))


def check_listed_once(rows: list[dict[str, Any]], field: str = "haps") -> None:
    for cas, times in Counter(each["cas"] for each in rows).items():
        if cas and times > 1:
            raise InvalidInput(
                field, f"{cas} is listed twice. Give it once, with its whole amount."
            )
