# Needs a PostgreSQL, a Kafka and three Secrets of your own. The manual is docs/operations.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: tollbook

resources: [migrate.yaml, deployments.yaml, budgets.yaml, services.yaml]

images:
  - {name: tollbook, newName: registry.example/tollbook, newTag: 0.1.0}

configMapGenerator:
  - name: tollbook-settings
    literals:
      - TOLLBOOK_DATABASE=postgresql://postgres.example:5432/tollbook
      - PGSSLMODE=verify-full
      - PGSSLROOTCERT=/etc/tollbook/postgres-ca.pem
      - TOLLBOOK_KAFKA=kafka.example:9093
      - TOLLBOOK_KAFKA_TLS=true
      - TOLLBOOK_KAFKA_CA_FILE=/etc/tollbook/kafka-ca.pem
      - TOLLBOOK_KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - TOLLBOOK_KAFKA_REPLICATION=3
      - TOLLBOOK_SECURE_COOKIES=true
      - TOLLBOOK_LOG_FORMAT=json

labels:
  - pairs: {app.kubernetes.io/name: tollbook}
    includeSelectors: true

patches:
  - {path: every-pod.patch.yaml, target: {kind: Deployment|Job}}
  - {path: every-service.patch.yaml, target: {kind: Deployment}}
