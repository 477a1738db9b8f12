"""A form for something that two people may have open at once."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from copy import copy
from typing import Any

from django.core import signing
from django.http import HttpRequest

from facilities.recordkeeping.errors import GENERAL, refusal
from facilities.recordkeeping.forms import RecordForm
from facilities.recordkeeping.widgets import Control


class Edit:
    """Remembers, in the form's hidden `version`, the values that its user started from.

    Give the form `seen` as its `stored`. Only what this user changed is then saved.
    """

    def __init__(self, request: HttpRequest, read: Callable[[], Mapping[str, Any]]) -> None:
        self.read = read
        self._signer = signing.Signer(salt=request.path)
        self.seen = self.told = dict(read())
        if "version" in request.POST:
            self.told = {}  # if it cannot be read, nothing is known of what they saw
            with suppress(signing.BadSignature):
                self.seen, self.told = self._signer.unsign_object(request.POST["version"])

    def version(self) -> str:
        return self._signer.sign_object([self.seen, self.told], compress=True)

    def changes(self, form: RecordForm) -> dict[str, Any]:
        """Call it under the lock. It refuses once, to tell of another person's change."""
        now, told = dict(self.read()), self.told
        self.told = now
        mine = {k: v for k, v in form.item().items() if (v, self.seen.get(k)) != ("", None)}
        theirs = [name for name in now if now[name] != told.get(name)]
        if not theirs:
            return mine
        for name in theirs:
            if name not in mine:
                self._show(form, name, now[name])
        listed = "; ".join(_described(form, name, now[name]) for name in theirs)
        raise refusal(
            GENERAL,
            f"Someone changed this record while you had it open: {listed}. Save again to add what"
            " you changed. A field that you did not touch stays as they left it.",
        )

    def _show(self, form: RecordForm, name: str, value: Any) -> None:
        """Put the other person's value in its field, if that is a single box or menu."""
        field = form.fields.get(name)
        if isinstance(field, Control) and isinstance(shown := field.typed(value), str | None):
            form.data = copy(form.data)
            form.data[form.add_prefix(name)] = shown or ""  # type: ignore[index]
            self.seen = {**self.seen, name: value}


def _described(form: RecordForm, name: str, value: Any) -> str:
    field = form.fields.get(name)
    label = field.label if field else name.replace("_", " ").capitalize()
    shown = field.typed(value) if isinstance(field, Control) else value
    if not isinstance(shown, str | None):
        return f"{label} is different"
    return f"{label} is now “{shown}”" if shown else f"{label} is now blank"
