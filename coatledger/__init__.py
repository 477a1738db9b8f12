"""The site: settings, URLs, accounts, the Celery app and the command line."""

import gc

# Loading Django and reading records make many objects and few cycles, so at its default threshold
# the collector mostly walks them for nothing. Set here, it holds for gunicorn and Celery too.
gc.set_threshold(100_000)
