from coatledger.celery import app


def test_every_scheduled_task_exists_and_runs_each_hour():
    app.loader.import_default_modules()
    for entry in app.conf.beat_schedule.values():
        assert app.tasks[entry["task"]].acks_late
        assert len(entry["schedule"].hour) == 24
    assert app.conf.beat_schedule["close"]["task"] == "compliance.tasks.close_all"
