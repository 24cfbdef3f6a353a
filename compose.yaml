# A sandbox beside a PostgreSQL of its own. This file has not been run.
name: tillgate

services:
  gateway:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 30s
    ports: ["127.0.0.1:8080:8080"]
    environment:
      TILLGATE_DATABASE_URL: postgres://tillgate:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to letters and digits}@database/tillgate
      TILLGATE_PUBLIC_URL: ${TILLGATE_PUBLIC_URL:-http://127.0.0.1:8080}
    # The master key and the operator token.
    volumes: ["secrets:/data"]
    depends_on:
      database: { condition: service_healthy }

  database:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: tillgate
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to letters and digits}
    volumes: ["database:/var/lib/postgresql"]
    healthcheck:
      # Over TCP, because the image's first start answers on its socket before it is ready.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, tillgate]
      interval: 2s
      retries: 30

volumes:
  secrets:
  database:
