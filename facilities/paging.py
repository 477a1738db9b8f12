"""Pages of a long list, without counting it."""

from typing import Any, NamedTuple

from django.http import HttpRequest

PAGE_SIZE = 50


class Page(NamedTuple):
    rows: list[Any]
    previous: int | None
    next: int | None


def page_of(request: HttpRequest, rows: Any) -> Page:
    """`rows` is anything that can be sliced."""
    asked = request.GET.get("page", "")
    number = max(1, int(asked)) if asked.isdecimal() and len(asked) < 8 else 1
    found = list(rows[(number - 1) * PAGE_SIZE : number * PAGE_SIZE + 1])
    following = number + 1 if len(found) > PAGE_SIZE else None
    return Page(found[:PAGE_SIZE], number - 1 or None, following)
