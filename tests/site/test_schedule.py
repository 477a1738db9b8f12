from concurrent.futures import ThreadPoolExecutor

from django.db import connection

from coatledger.celery import app
from coatledger.scheduler import InProcessScheduler


def test_every_scheduled_task_exists_and_runs_each_hour():
    app.loader.import_default_modules()
    for entry in app.conf.beat_schedule.values():
        assert app.tasks[entry["task"]].acks_late
        assert len(entry["schedule"].hour) == 24
    assert app.conf.beat_schedule["close"]["task"] == "compliance.tasks.close_all"


def test_a_dropped_connection_does_not_stop_later_runs(transactional_db, furniture):
    app.loader.import_default_modules()
    scheduler = InProcessScheduler(app)

    def two_runs_after_a_drop():
        connection.ensure_connection()
        connection.connection.close()
        for _ in range(2):
            scheduler.apply_entry(scheduler.schedule["close"])

    with ThreadPoolExecutor() as thread:
        thread.submit(two_runs_after_a_drop).result()
    assert furniture.results()
