# The only pod that has the owner's password. A Job cannot be changed, so a finished one is soon deleted.
apiVersion: batch/v1
kind: Job
metadata: {name: tollbook-migrate}
spec:
  backoffLimit: 6
  ttlSecondsAfterFinished: 600
  template:
    metadata: {labels: {app.kubernetes.io/component: migrate}}
    spec:
      restartPolicy: Never
      containers:
        - name: tollbook
          args: [migrate, --roles]
          env:
            - {name: PGUSER, value: tollbook_owner}
            - {name: PGPASSWORD, valueFrom: {secretKeyRef: {name: tollbook-database, key: TOLLBOOK_PASSWORD_OWNER}}}
            - {name: TOLLBOOK_KAFKA_USERNAME, value: tollbook_owner}
            - name: TOLLBOOK_KAFKA_PASSWORD
              valueFrom: {secretKeyRef: {name: tollbook-kafka, key: TOLLBOOK_PASSWORD_OWNER}}
            - name: TOLLBOOK_PASSWORD_GATEWAY
              valueFrom: {secretKeyRef: {name: tollbook-database, key: TOLLBOOK_PASSWORD_GATEWAY}}
            - name: TOLLBOOK_PASSWORD_BG_RAIL
              valueFrom: {secretKeyRef: {name: tollbook-database, key: TOLLBOOK_PASSWORD_BG_RAIL}}
            - name: TOLLBOOK_PASSWORD_RO_TRACTION
              valueFrom: {secretKeyRef: {name: tollbook-database, key: TOLLBOOK_PASSWORD_RO_TRACTION}}
            - name: TOLLBOOK_PASSWORD_BG_ENERGY
              valueFrom: {secretKeyRef: {name: tollbook-database, key: TOLLBOOK_PASSWORD_BG_ENERGY}}
            - name: TOLLBOOK_PASSWORD_LT_GAS
              valueFrom: {secretKeyRef: {name: tollbook-database, key: TOLLBOOK_PASSWORD_LT_GAS}}
            - name: TOLLBOOK_PASSWORD_LEDGER
              valueFrom: {secretKeyRef: {name: tollbook-database, key: TOLLBOOK_PASSWORD_LEDGER}}
            - name: TOLLBOOK_PASSWORD_INVOICING
              valueFrom: {secretKeyRef: {name: tollbook-database, key: TOLLBOOK_PASSWORD_INVOICING}}
            - name: TOLLBOOK_PASSWORD_DELIVERY
              valueFrom: {secretKeyRef: {name: tollbook-database, key: TOLLBOOK_PASSWORD_DELIVERY, optional: true}}
            - name: TOLLBOOK_PASSWORD_CONSOLE
              valueFrom: {secretKeyRef: {name: tollbook-database, key: TOLLBOOK_PASSWORD_CONSOLE}}
            - name: TOLLBOOK_PASSWORD_API
              valueFrom: {secretKeyRef: {name: tollbook-database, key: TOLLBOOK_PASSWORD_API}}
            - name: TOLLBOOK_PASSWORD_CLERK
              valueFrom: {secretKeyRef: {name: tollbook-database, key: TOLLBOOK_PASSWORD_CLERK}}
