"""The administrator's page of backups, and the warning that every page shows them."""

import logging
import threading
from contextlib import suppress
from typing import Any

from allauth.account.decorators import reauthentication_required
from django.conf import settings
from django.contrib.auth.decorators import login_required
from django.db import connections
from django.http import FileResponse, Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache

from coatledger.backup import automatic
from facilities.access import require_administrator
from facilities.models import Facility

log = logging.getLogger(__name__)
_running = threading.Lock()


def backup_context(request: HttpRequest) -> dict[str, Any]:
    """Context processor."""

    def trouble() -> str:
        is_administrator = getattr(getattr(request, "user", None), "is_superuser", False)
        return automatic.trouble() if is_administrator else ""

    return {"backup_trouble": trouble}


@never_cache
@login_required
def backups(request: HttpRequest) -> HttpResponse:
    require_administrator(request.user, "see the backups")
    folder = settings.BACKUP_DIR
    if request.method == "POST":
        if folder and _running.acquire(blocking=False):
            threading.Thread(target=_back_up, daemon=True).start()
        return redirect("backups")
    rows, is_beside_data = [], False
    with suppress(OSError):  # its drive is away, which the next backup reports
        rows = [(each, each.path.stat().st_size) for each in automatic.kept()]
        is_beside_data = (
            folder is not None and folder.stat().st_dev == settings.DATA_DIR.stat().st_dev
        )
    shown = {
        "folder": folder,
        "rows": rows,
        "is_beside_data": is_beside_data,
        "is_running": _running.locked(),
    }
    first = Facility.objects.order_by("pk").first()
    with timezone.override(first.zone if first else None):
        return render(request, "accounts/backups.html", shown)


def _back_up() -> None:
    try:
        automatic.back_up_or_tell("manual")
    finally:
        connections.close_all()
        _running.release()


@never_cache
@login_required
def download(request: HttpRequest, name: str) -> HttpResponseBase:
    require_administrator(request.user, "download a backup")
    return _confirmed_download(request, name)


@reauthentication_required  # it holds every password's hash, and tablets are shared
def _confirmed_download(request: HttpRequest, name: str) -> HttpResponseBase:
    backup = next((each for each in automatic.kept() if each.path.name == name), None)
    if backup is None:
        raise Http404
    if request.method != "POST":
        # Reached from the password page, which a download would leave on the screen.
        return render(request, "accounts/backup_download.html", {"backup": backup})
    log.warning("%s downloaded the backup %s", request.user, name)
    return FileResponse(backup.path.open("rb"), as_attachment=True)
