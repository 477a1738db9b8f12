"""Celery. Every task is idempotent, so each choice here prefers running twice to not at all."""

from coatledger.settings.environment import text

CELERY_BROKER_URL = text("REDIS_URL", "memory://localhost")
CELERY_TASK_ALWAYS_EAGER = not text("REDIS_URL")
CELERY_TASK_IGNORE_RESULT = True

CELERY_TASK_ACKS_LATE = True
# Celery acknowledges even such a task if its process is killed. It is retried a few times instead;
# requeuing alone, kept for when the retry cannot be sent, would loop on a task that always dies.
CELERY_TASK_RETRY_ON_WORKER_LOST = True
CELERY_TASK_REJECT_ON_WORKER_LOST = True
CELERY_TASK_ANNOTATIONS = {"*": {"default_retry_delay": 5}}
# A worker reserves no facility that an idle one could be closing.
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
# Redis delivers such a task again anyway; the first copy would only compete with the second.
CELERY_WORKER_CANCEL_LONG_RUNNING_TASKS_ON_CONNECTION_LOSS = True

CELERY_BROKER_TRANSPORT_OPTIONS = {
    # When a whole worker dies, its tasks return after this long. It must exceed the longest task
    # and the longest retry delay, or Redis hands out copies of tasks that are still alive.
    "visibility_timeout": 3600,
    "socket_connect_timeout": 2,
    "socket_keepalive": True,
}
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_BROKER_CONNECTION_MAX_RETRIES = None  # wait for Redis however long it is away

# The schedule needs no file: a close finds for itself whatever was missed.
CELERY_BEAT_SCHEDULER = "celery.beat:Scheduler"
CELERY_BEAT_MAX_LOOP_INTERVAL = 30
CELERY_BEAT_ENABLE_REMOTE_CONTROL = True  # so that a health check can ping it
