# Set POSTGRES_PASSWORD, REDIS_PASSWORD and HAULPLAN_API_KEY first, for example in .env.
# The passwords go into URLs, so use letters and digits: `openssl rand -hex 24` makes one.
x-haulplan: &haulplan
  build: .
  restart: unless-stopped
  init: true
  environment:
    DATABASE_URL: postgresql://haulplan:${POSTGRES_PASSWORD:?set it first}@postgres/haulplan
    REDIS_URL: redis://:${REDIS_PASSWORD:?set it first}@redis
    HAULPLAN_API_KEY: ${HAULPLAN_API_KEY:?set it first}
    OSRM_URL: ${OSRM_URL:-}
    HAULPLAN_TILE_URL: ${HAULPLAN_TILE_URL:-}
    HAULPLAN_TILE_CREDIT: ${HAULPLAN_TILE_CREDIT:-}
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
    healthcheck:
      test:
        [CMD, node, -e, "fetch('http://127.0.0.1:3000/health/ready').then((r) => process.exit(r.ok ? 0 : 1))"]
      interval: 10s

  worker:
    <<: *haulplan
    command: worker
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
