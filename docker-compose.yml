# Tollbook on one machine, a container for each service. The manual is docs/operations.md.
#
#   deploy/make-secrets && docker compose up --build --detach
name: tollbook

x-settings: &settings
  TOLLBOOK_DATABASE: postgresql://postgres:5432/tollbook
  TOLLBOOK_KAFKA: kafka:19092
  TOLLBOOK_TOPIC_PREFIX: ${TOLLBOOK_TOPIC_PREFIX:-}

# For delivery, and for the clerk who authorises it.
x-agency: &agency
  TOLLBOOK_EFACTURA_API_URL: ${TOLLBOOK_EFACTURA_API_URL:-}
  TOLLBOOK_EFACTURA_OAUTH_URL: ${TOLLBOOK_EFACTURA_OAUTH_URL:-}
  TOLLBOOK_EFACTURA_CLIENT_ID: ${TOLLBOOK_EFACTURA_CLIENT_ID:-}
  TOLLBOOK_EFACTURA_CLIENT_SECRET: ${TOLLBOOK_EFACTURA_CLIENT_SECRET:-}
  TOLLBOOK_EFACTURA_REDIRECT_URL: ${TOLLBOOK_EFACTURA_REDIRECT_URL:-}

x-container: &container
  image: tollbook:0.1.0
  pull_policy: never
  init: true
  read_only: true
  # Large uploads are spooled here, so it is a volume and not memory.
  volumes: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  logging: &logging
    driver: local

x-service: &service
  <<: *container
  restart: unless-stopped
  stop_grace_period: 30s
  depends_on:
    migrate: {condition: service_completed_successfully}
  healthcheck:
    test:
      - CMD
      - python
      - -ISc
      - |
        import http.client, os, sys
        connection = http.client.HTTPConnection("127.0.0.1", int(os.environ["TOLLBOOK_PORT"]), timeout=5)
        connection.request("GET", "/readyz")
        sys.exit(connection.getresponse().status != 200)
    interval: 10s
    timeout: 8s
    start_period: 60s

services:
  postgres:
    image: postgres:16-bookworm
    command: [postgres, -c, max_connections=200, -c, shared_buffers=256MB, -c, max_wal_size=2GB]
    environment:
      POSTGRES_DB: tollbook
      POSTGRES_USER: tollbook_owner
      POSTGRES_PASSWORD: ${TOLLBOOK_PASSWORD_OWNER:?run deploy/make-secrets}
    ports: ["127.0.0.1:5432:5432"]
    volumes: ["postgres:/var/lib/postgresql/data"]
    shm_size: 256m
    restart: unless-stopped
    logging: *logging
    healthcheck:
      # Over TCP, because the server that first fills the volume listens only on a socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, tollbook_owner, --dbname, tollbook]
      interval: 5s
      start_period: 60s

  kafka:
    image: apache/kafka:4.1.2
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_LISTENERS: SERVICES://:19092,HOST://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: SERVICES://kafka:19092,HOST://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: SERVICES:PLAINTEXT,HOST:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: SERVICES
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_LOG_RETENTION_MS: "-1"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
      KAFKA_OFFSETS_TOPIC_NUM_PARTITIONS: "4"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
      # With no replica to fall back on, a message is on the disk before it is acknowledged.
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: "1"
    ports: ["127.0.0.1:9092:9092"]
    volumes: ["kafka:/var/lib/kafka/data"]
    restart: unless-stopped
    logging: *logging
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-broker-api-versions.sh, --bootstrap-server, "localhost:19092"]
      interval: 20s
      timeout: 15s
      start_period: 60s

  migrate:
    <<: *container
    build: .
    pull_policy: build
    command: [migrate, --roles]
    depends_on:
      postgres: {condition: service_healthy}
      kafka: {condition: service_healthy}
    environment:
      <<: *settings
      PGUSER: tollbook_owner
      PGPASSWORD: ${TOLLBOOK_PASSWORD_OWNER:?run deploy/make-secrets}
      TOLLBOOK_PASSWORD_GATEWAY: ${TOLLBOOK_PASSWORD_GATEWAY:?run deploy/make-secrets}
      TOLLBOOK_PASSWORD_BG_RAIL: ${TOLLBOOK_PASSWORD_BG_RAIL:?run deploy/make-secrets}
      TOLLBOOK_PASSWORD_RO_TRACTION: ${TOLLBOOK_PASSWORD_RO_TRACTION:?run deploy/make-secrets}
      TOLLBOOK_PASSWORD_BG_ENERGY: ${TOLLBOOK_PASSWORD_BG_ENERGY:?run deploy/make-secrets}
      TOLLBOOK_PASSWORD_LT_GAS: ${TOLLBOOK_PASSWORD_LT_GAS:?run deploy/make-secrets}
      TOLLBOOK_PASSWORD_LEDGER: ${TOLLBOOK_PASSWORD_LEDGER:?run deploy/make-secrets}
      TOLLBOOK_PASSWORD_INVOICING: ${TOLLBOOK_PASSWORD_INVOICING:?run deploy/make-secrets}
      TOLLBOOK_PASSWORD_DELIVERY: ${TOLLBOOK_PASSWORD_DELIVERY:-}
      TOLLBOOK_PASSWORD_CONSOLE: ${TOLLBOOK_PASSWORD_CONSOLE:?run deploy/make-secrets}
      TOLLBOOK_PASSWORD_API: ${TOLLBOOK_PASSWORD_API:?run deploy/make-secrets}
      TOLLBOOK_PASSWORD_CLERK: ${TOLLBOOK_PASSWORD_CLERK:?run deploy/make-secrets}

  gateway:
    <<: *service
    command: [serve, gateway]
    environment:
      <<: *settings
      PGUSER: tollbook_gateway
      PGPASSWORD: ${TOLLBOOK_PASSWORD_GATEWAY:?run deploy/make-secrets}

  bg-rail:
    <<: *service
    command: [serve, bg-rail]
    environment:
      <<: *settings
      PGUSER: tollbook_bg_rail
      PGPASSWORD: ${TOLLBOOK_PASSWORD_BG_RAIL:?run deploy/make-secrets}

  ro-traction:
    <<: *service
    command: [serve, ro-traction]
    environment:
      <<: *settings
      PGUSER: tollbook_ro_traction
      PGPASSWORD: ${TOLLBOOK_PASSWORD_RO_TRACTION:?run deploy/make-secrets}

  bg-energy:
    <<: *service
    command: [serve, bg-energy]
    environment:
      <<: *settings
      PGUSER: tollbook_bg_energy
      PGPASSWORD: ${TOLLBOOK_PASSWORD_BG_ENERGY:?run deploy/make-secrets}

  lt-gas:
    <<: *service
    command: [serve, lt-gas]
    environment:
      <<: *settings
      PGUSER: tollbook_lt_gas
      PGPASSWORD: ${TOLLBOOK_PASSWORD_LT_GAS:?run deploy/make-secrets}

  ledger:
    <<: *service
    command: [serve, ledger]
    environment:
      <<: *settings
      PGUSER: tollbook_ledger
      PGPASSWORD: ${TOLLBOOK_PASSWORD_LEDGER:?run deploy/make-secrets}

  invoicing:
    <<: *service
    command: [serve, invoicing]
    environment:
      <<: *settings
      PGUSER: tollbook_invoicing
      PGPASSWORD: ${TOLLBOOK_PASSWORD_INVOICING:?run deploy/make-secrets}

  # An .env that lacks its password still starts the rest. This one then fails until deploy/make-secrets has run.
  delivery:
    <<: *service
    command: [serve, delivery]
    environment:
      <<: [*settings, *agency]
      PGUSER: tollbook_delivery
      PGPASSWORD: ${TOLLBOOK_PASSWORD_DELIVERY:-}
      TOLLBOOK_SMTP_HOST: ${TOLLBOOK_SMTP_HOST:-}
      TOLLBOOK_SMTP_PORT: ${TOLLBOOK_SMTP_PORT:-}
      TOLLBOOK_SMTP_SECURITY: ${TOLLBOOK_SMTP_SECURITY:-}
      TOLLBOOK_SMTP_USERNAME: ${TOLLBOOK_SMTP_USERNAME:-}
      TOLLBOOK_SMTP_PASSWORD: ${TOLLBOOK_SMTP_PASSWORD:-}
      TOLLBOOK_SMTP_CA_FILE: ${TOLLBOOK_SMTP_CA_FILE:-}
      TOLLBOOK_PEPPOL_FOLDER: ${TOLLBOOK_PEPPOL_FOLDER:-}
      TOLLBOOK_PEPPOL_URL: ${TOLLBOOK_PEPPOL_URL:-}
      TOLLBOOK_PEPPOL_TOKEN: ${TOLLBOOK_PEPPOL_TOKEN:-}
      TOLLBOOK_PEPPOL_CA_FILE: ${TOLLBOOK_PEPPOL_CA_FILE:-}

  console:
    <<: *service
    command: [serve, console]
    ports: ["127.0.0.1:8000:8000"]
    environment:
      <<: *settings
      PGUSER: tollbook_console
      PGPASSWORD: ${TOLLBOOK_PASSWORD_CONSOLE:?run deploy/make-secrets}

  api:
    <<: *service
    command: [serve, api]
    ports: ["127.0.0.1:8001:8000"]
    environment:
      <<: *settings
      PGUSER: tollbook_api
      PGPASSWORD: ${TOLLBOOK_PASSWORD_API:?run deploy/make-secrets}

  # For one command at a time: docker compose run --rm clerk status
  clerk:
    <<: *container
    profiles: [commands]
    command: [status]
    environment:
      <<: [*settings, *agency]
      PGUSER: tollbook_clerk
      PGPASSWORD: ${TOLLBOOK_PASSWORD_CLERK:?run deploy/make-secrets}

  prometheus:
    image: prom/prometheus:v3.5.0
    profiles: [monitoring]
    ports: ["127.0.0.1:9090:9090"]
    volumes: ["./deploy/monitoring:/etc/prometheus:ro", "prometheus:/prometheus"]
    restart: unless-stopped
    logging: *logging
    healthcheck:
      test: [CMD, wget, -q, --spider, "http://127.0.0.1:9090/-/ready"]

volumes:
  postgres:
  kafka:
  prometheus:
