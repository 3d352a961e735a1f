# Set POSTGRES_PASSWORD, REDIS_PASSWORD and HAULPLAN_API_KEY first, for example in .env.
# The passwords go into URLs, so use letters and digits: `openssl rand -hex 24` makes one.
x-haulplan: &haulplan
  build: .
  restart: unless-stopped
  init: true
  environment: &settings
    DATABASE_URL: postgresql://haulplan:${POSTGRES_PASSWORD:?set it first}@postgres/haulplan
    REDIS_URL: redis://:${REDIS_PASSWORD:?set it first}@redis
    HAULPLAN_API_KEY: ${HAULPLAN_API_KEY:?set it first}
    # Each of these comes from the shell or from .env. An empty one has its default.
    DATABASE_DIRECT_URL: ${DATABASE_DIRECT_URL:-}
    HAULPLAN_START_SECONDS: ${HAULPLAN_START_SECONDS:-}
    HAULPLAN_LOG_LEVEL: ${HAULPLAN_LOG_LEVEL:-}
    HAULPLAN_WORKER_CONCURRENCY: ${HAULPLAN_WORKER_CONCURRENCY:-}
    HAULPLAN_LARGE_CONCURRENCY: ${HAULPLAN_LARGE_CONCURRENCY:-}
    HAULPLAN_SEARCH_THREADS: ${HAULPLAN_SEARCH_THREADS:-}
    HAULPLAN_SOLVE_SECONDS: ${HAULPLAN_SOLVE_SECONDS:-}
    HAULPLAN_LEASE_SECONDS: ${HAULPLAN_LEASE_SECONDS:-}
    HAULPLAN_REQUESTS_PER_MINUTE: ${HAULPLAN_REQUESTS_PER_MINUTE:-}
    HAULPLAN_MAX_QUEUED: ${HAULPLAN_MAX_QUEUED:-}
    HAULPLAN_KEEP_PLANS_DAYS: ${HAULPLAN_KEEP_PLANS_DAYS:-}
    HAULPLAN_KEEP_TRACES_DAYS: ${HAULPLAN_KEEP_TRACES_DAYS:-}
    OSRM_URL: ${OSRM_URL:-}
    OSRM_TABLE_SIZE: ${OSRM_TABLE_SIZE:-}
    OSRM_TIMEOUT_SECONDS: ${OSRM_TIMEOUT_SECONDS:-}
    OSRM_KEEP_DAYS: ${OSRM_KEEP_DAYS:-}
    HAULPLAN_TILE_URL: ${HAULPLAN_TILE_URL:-}
    HAULPLAN_TILE_CREDIT: ${HAULPLAN_TILE_CREDIT:-}
    HAULPLAN_WEBHOOK_ALLOW_PRIVATE: ${HAULPLAN_WEBHOOK_ALLOW_PRIVATE:-}
    HAULPLAN_WEBHOOK_RETRY_SECONDS: ${HAULPLAN_WEBHOOK_RETRY_SECONDS:-}
  healthcheck:
    test:
      [CMD, node, -e, "fetch('http://127.0.0.1:3000/health/ready').then((r) => process.exit(r.ok ? 0 : 1))"]
    interval: 10s
    timeout: 5s
    start_period: 1m
  depends_on:
    postgres:
      condition: service_healthy
    redis:
      condition: service_started

services:
  api:
    <<: *haulplan
    command: api
    ports:
      - 127.0.0.1:3000:3000

  worker:
    <<: *haulplan
    command: worker
    environment:
      <<: *settings
      HAULPLAN_WORKER_HEALTH_PORT: '3000'
    # A worker finishes the plans that it has before it stops.
    stop_grace_period: 2m
    deploy:
      replicas: 2

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: haulplan
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it first}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=haulplan]
      interval: 2s
      retries: 30

  # It needs no volume: whatever it loses is enqueued again from PostgreSQL.
  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --requirepass, '${REDIS_PASSWORD:?set it first}', --save, '']

volumes:
  postgres:
