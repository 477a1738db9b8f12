# Coatledger on PostgreSQL, Redis and Celery. See docs/production.md.
# Put POSTGRES_PASSWORD in a file named .env beside this one, then: docker compose up -d --build

x-app: &app
  build: .
  restart: unless-stopped
  init: true
  volumes:
    - data:/data # uploads, and the secret key that the first start generates
    - ${BACKUPS_ON_HOST:-backups}:/backups
  environment:
    DATABASE_URL: postgresql://coatledger@postgres:5432/coatledger
    # Not in the URL, where some characters would need escaping.
    PGPASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}
    REDIS_URL: redis://redis:6379/0
    COATLEDGER_BACKUPS: ${COATLEDGER_BACKUPS:-/backups}
    COATLEDGER_URL: ${COATLEDGER_URL:-}
    COATLEDGER_HOSTS: ${COATLEDGER_HOSTS:-}
    COATLEDGER_SECRET_KEY: ${COATLEDGER_SECRET_KEY:-}
    COATLEDGER_API_RATE: ${COATLEDGER_API_RATE:-}
    COATLEDGER_LOG_LEVEL: ${COATLEDGER_LOG_LEVEL:-INFO}
    EMAIL_URL: ${EMAIL_URL:-}
    EMAIL_FROM: ${EMAIL_FROM:-}
    OIDC_ISSUER: ${OIDC_ISSUER:-}
    OIDC_CLIENT_ID: ${OIDC_CLIENT_ID:-}
    OIDC_CLIENT_SECRET: ${OIDC_CLIENT_SECRET:-}
    OIDC_NAME: ${OIDC_NAME:-}

x-checked: &checked
  interval: 30s
  timeout: 20s
  start_period: 30s

x-after-migrations-and-redis: &after-migrations-and-redis
  migrate:
    condition: service_completed_successfully
  redis:
    condition: service_healthy

services:
  migrate:
    <<: *app
    command: coatledger migrate --no-input
    restart: "no"
    depends_on:
      postgres:
        condition: service_healthy

  web:
    <<: *app
    command: gunicorn coatledger.wsgi --bind 0.0.0.0:8000 --workers 2 --threads 16 --preload
    ports:
      - "127.0.0.1:8000:8000" # for a reverse proxy on this host, which adds HTTPS
    depends_on:
      migrate:
        condition: service_completed_successfully
    healthcheck:
      <<: *checked
      test: python -c "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/healthz')"

  worker:
    <<: *app
    command: celery --app coatledger.celery worker --concurrency 2
    stop_grace_period: 2m
    depends_on: *after-migrations-and-redis
    healthcheck:
      <<: *checked
      test: celery --app coatledger.celery inspect ping --timeout 5 --destination celery@$$(hostname)

  beat:
    <<: *app
    command: celery --app coatledger.celery beat
    depends_on: *after-migrations-and-redis
    healthcheck:
      <<: *checked
      test: celery --app coatledger.celery inspect ping --timeout 5 --destination celerybeat@$$(hostname)

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: coatledger
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP: during its first start the image runs a temporary server on the socket only.
      test: pg_isready --host 127.0.0.1 --username coatledger
      interval: 5s
      start_period: 60s

  redis:
    image: redis:7
    # No volume: it holds only queued closes, and the next hour's run makes up for any lost.
    command: redis-server --save "" --appendonly no
    restart: unless-stopped
    healthcheck:
      test: redis-cli ping
      interval: 5s

volumes:
  backups:
  data:
  postgres:
