# Candor on http://127.0.0.1:4000. Unless CANDOR_OPERATOR_KEY is set, the first start prints the operator key once.
# The database publishes no port. Set POSTGRES_PASSWORD (letters and digits) before the first start to choose its password.
services:
  candor:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 30s
    environment:
      DATABASE_URL: postgresql://candor:${POSTGRES_PASSWORD:-candor}@postgres:5432/candor
      CANDOR_OPERATOR_KEY:
    ports:
      - 127.0.0.1:${PORT:-4000}:4000
    networks: [default, database]
    volumes:
      # Back this up with the database: /data/archive has the only copy of archived days.
      - candor:/data
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:18
    restart: unless-stopped
    command: postgres -c shared_buffers=256MB -c max_wal_size=2GB
    shm_size: 256mb
    environment:
      POSTGRES_USER: candor
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-candor}
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C
    networks: [database]
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      # Over TCP, because the temporary server that sets up a new volume answers on the socket.
      test: pg_isready --host=127.0.0.1 --username=candor
      interval: 2s
      retries: 60

networks:
  database:
    internal: true

volumes:
  candor:
  postgres:
