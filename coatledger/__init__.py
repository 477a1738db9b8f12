"""The site: settings, URLs, accounts, the Celery app and the command line."""
