"""Celery."""

from coatledger.settings.environment import text

CELERY_BROKER_URL = text("REDIS_URL", "memory://")
CELERY_TASK_ALWAYS_EAGER = not text("REDIS_URL")
