# Untried: see docs/operators/deployment.md.
services:
  site:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 1m
    ports: ["127.0.0.1:3000:3000"]
    volumes: ["data:/data"]
    environment:
      DATABASE_URL: postgres://statecraft:${POSTGRES_PASSWORD:?}@postgres/statecraft
      STATECRAFT_SECRET: ${STATECRAFT_SECRET:?}
      STATECRAFT_URL: ${STATECRAFT_URL:-}
    depends_on:
      postgres: { condition: service_healthy }
  postgres:
    image: postgres:18
    restart: unless-stopped
    volumes: ["postgres:/var/lib/postgresql"]
    environment:
      POSTGRES_USER: statecraft
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username statecraft
      interval: 5s
volumes:
  data:
  postgres:
