from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from rest_framework.exceptions import ValidationError

from vocrules import InvalidInput

FieldErrors = dict[str, Any]  # a field's messages; for a list, its rows' errors by position
GENERAL = "non_field_errors"


class Refused(Exception):
    """Nothing was stored. `items` holds each refused item's errors, by its position."""

    def __init__(self, items: dict[int, FieldErrors]) -> None:
        super().__init__(items)
        self.items = items

    @property
    def first(self) -> FieldErrors:
        return self.items[min(self.items)]


class Conflict(Refused):
    """An item was sent before, with other content."""


def refusal(field: str, message: str) -> Refused:
    return Refused({0: {field: [message]}})


def errors_of(error: ValidationError | InvalidInput | Refused) -> FieldErrors:
    if isinstance(error, InvalidInput):
        return {error.field: [error.message]}
    if isinstance(error, Refused):
        return error.first
    detail: Any = error.detail
    return detail if isinstance(detail, dict) else {GENERAL: detail}


@contextmanager
def as_refusal() -> Iterator[None]:
    try:
        yield
    except (ValidationError, InvalidInput) as error:
        raise Refused({0: errors_of(error)}) from None


def messages(errors: Any, prefix: str = "") -> list[str]:
    """One field's errors as sentences, those of its rows too."""
    if isinstance(errors, str):
        return [f"{prefix}: {errors}" if prefix else str(errors)]
    if isinstance(errors, list):
        if all(isinstance(each, str) for each in errors):
            return [text for each in errors for text in messages(each, prefix)]
        errors = dict(enumerate(errors))
    found = []
    for key, inner in errors.items():
        place = f"row {key + 1}" if isinstance(key, int) else str(key).replace("_", " ")
        where = [part for part in (prefix, "" if key == GENERAL else place) if part]
        found += messages(inner, ", ".join(where).capitalize())
    return found
