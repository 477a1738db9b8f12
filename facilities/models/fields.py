from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from django.core.validators import RegexValidator
from django.db import models

CODE_PATTERN = "[A-Za-z0-9][A-Za-z0-9._-]{0,59}"


class ExactDecimalField(models.Field):
    """A number kept as typed. SQLite would make it a float, and DecimalField forgets "3.0"."""

    def get_internal_type(self) -> str:
        return "TextField"

    def from_db_value(self, value: str | None, expression: Any, connection: Any) -> Decimal | None:
        return None if value is None else Decimal(value)

    def to_python(self, value: Any) -> Decimal | None:
        return None if value is None or value == "" else Decimal(value)

    def get_prep_value(self, value: Any) -> str | None:
        number = self.to_python(value)
        return None if number is None else format(number, "f")


class FractionField(ExactDecimalField):
    """A fraction from 0 to 1, which pages show and take as a percentage."""


def code_field() -> "models.CharField[str, str]":
    message = "Use letters, digits, dots, dashes and underscores, starting with a letter or digit."
    return models.CharField(
        max_length=60,
        validators=[RegexValidator(rf"^{CODE_PATTERN}$", message)],
        help_text="A short name for files and the API. It cannot be changed later.",
    )


def choice_field(
    label: str, choices: Mapping[str, str], blank: bool = False, **options: Any
) -> "models.CharField[str, str]":
    return models.CharField(label, max_length=40, choices=dict(choices), blank=blank, **options)


def unit_field(
    units: tuple[str, ...], label: str = "unit", blank: bool = False
) -> "models.CharField[str, str]":
    return choice_field(label, {unit: unit_label(unit) for unit in units}, blank)


def unit_label(unit: str) -> str:
    words = {"fl_oz": "fl oz", "sg": "specific gravity", "C": "°C", "F": "°F", "ton": "tons"}
    return words.get(unit, unit)
