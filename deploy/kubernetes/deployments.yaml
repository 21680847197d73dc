# What differs between the services. The rest is in the two patches.
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: tollbook-gateway}
spec:
  replicas: 2
  selector: {matchLabels: {app.kubernetes.io/component: gateway}}
  template:
    metadata: {labels: {app.kubernetes.io/component: gateway}}
    spec:
      containers:
        - name: tollbook
          args: [serve, gateway]
          env:
            - {name: PGUSER, value: tollbook_gateway}
            - {name: PGPASSWORD, valueFrom: {secretKeyRef: {name: tollbook-database, key: TOLLBOOK_PASSWORD_GATEWAY}}}
            - {name: TOLLBOOK_KAFKA_USERNAME, value: tollbook_gateway}
            - name: TOLLBOOK_KAFKA_PASSWORD
              valueFrom: {secretKeyRef: {name: tollbook-kafka, key: TOLLBOOK_PASSWORD_GATEWAY}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: tollbook-bg-rail}
spec:
  replicas: 2
  selector: {matchLabels: {app.kubernetes.io/component: bg-rail}}
  template:
    metadata: {labels: {app.kubernetes.io/component: bg-rail}}
    spec:
      containers:
        - name: tollbook
          args: [serve, bg-rail]
          env:
            - {name: PGUSER, value: tollbook_bg_rail}
            - {name: PGPASSWORD, valueFrom: {secretKeyRef: {name: tollbook-database, key: TOLLBOOK_PASSWORD_BG_RAIL}}}
            - {name: TOLLBOOK_KAFKA_USERNAME, value: tollbook_bg_rail}
            - name: TOLLBOOK_KAFKA_PASSWORD
              valueFrom: {secretKeyRef: {name: tollbook-kafka, key: TOLLBOOK_PASSWORD_BG_RAIL}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: tollbook-ro-traction}
spec:
  replicas: 2
  selector: {matchLabels: {app.kubernetes.io/component: ro-traction}}
  template:
    metadata: {labels: {app.kubernetes.io/component: ro-traction}}
    spec:
      containers:
        - name: tollbook
          args: [serve, ro-traction]
          env:
            - {name: PGUSER, value: tollbook_ro_traction}
            - {name: PGPASSWORD, valueFrom: {secretKeyRef: {name: tollbook-database, key: TOLLBOOK_PASSWORD_RO_TRACTION}}}
            - {name: TOLLBOOK_KAFKA_USERNAME, value: tollbook_ro_traction}
            - name: TOLLBOOK_KAFKA_PASSWORD
              valueFrom: {secretKeyRef: {name: tollbook-kafka, key: TOLLBOOK_PASSWORD_RO_TRACTION}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: tollbook-bg-energy}
spec:
  replicas: 2
  selector: {matchLabels: {app.kubernetes.io/component: bg-energy}}
  template:
    metadata: {labels: {app.kubernetes.io/component: bg-energy}}
    spec:
      containers:
        - name: tollbook
          args: [serve, bg-energy]
          env:
            - {name: PGUSER, value: tollbook_bg_energy}
            - {name: PGPASSWORD, valueFrom: {secretKeyRef: {name: tollbook-database, key: TOLLBOOK_PASSWORD_BG_ENERGY}}}
            - {name: TOLLBOOK_KAFKA_USERNAME, value: tollbook_bg_energy}
            - name: TOLLBOOK_KAFKA_PASSWORD
              valueFrom: {secretKeyRef: {name: tollbook-kafka, key: TOLLBOOK_PASSWORD_BG_ENERGY}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: tollbook-lt-gas}
spec:
  replicas: 2
  selector: {matchLabels: {app.kubernetes.io/component: lt-gas}}
  template:
    metadata: {labels: {app.kubernetes.io/component: lt-gas}}
    spec:
      containers:
        - name: tollbook
          args: [serve, lt-gas]
          env:
            - {name: PGUSER, value: tollbook_lt_gas}
            - {name: PGPASSWORD, valueFrom: {secretKeyRef: {name: tollbook-database, key: TOLLBOOK_PASSWORD_LT_GAS}}}
            - {name: TOLLBOOK_KAFKA_USERNAME, value: tollbook_lt_gas}
            - name: TOLLBOOK_KAFKA_PASSWORD
              valueFrom: {secretKeyRef: {name: tollbook-kafka, key: TOLLBOOK_PASSWORD_LT_GAS}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: tollbook-ledger}
spec:
  replicas: 2
  selector: {matchLabels: {app.kubernetes.io/component: ledger}}
  template:
    metadata: {labels: {app.kubernetes.io/component: ledger}}
    spec:
      containers:
        - name: tollbook
          args: [serve, ledger]
          env:
            - {name: PGUSER, value: tollbook_ledger}
            - {name: PGPASSWORD, valueFrom: {secretKeyRef: {name: tollbook-database, key: TOLLBOOK_PASSWORD_LEDGER}}}
            - {name: TOLLBOOK_KAFKA_USERNAME, value: tollbook_ledger}
            - name: TOLLBOOK_KAFKA_PASSWORD
              valueFrom: {secretKeyRef: {name: tollbook-kafka, key: TOLLBOOK_PASSWORD_LEDGER}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: tollbook-invoicing}
spec:
  replicas: 2
  selector: {matchLabels: {app.kubernetes.io/component: invoicing}}
  template:
    metadata: {labels: {app.kubernetes.io/component: invoicing}}
    spec:
      containers:
        - name: tollbook
          args: [serve, invoicing]
          env:
            - {name: PGUSER, value: tollbook_invoicing}
            - {name: PGPASSWORD, valueFrom: {secretKeyRef: {name: tollbook-database, key: TOLLBOOK_PASSWORD_INVOICING}}}
            - {name: TOLLBOOK_KAFKA_USERNAME, value: tollbook_invoicing}
            - name: TOLLBOOK_KAFKA_PASSWORD
              valueFrom: {secretKeyRef: {name: tollbook-kafka, key: TOLLBOOK_PASSWORD_INVOICING}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: tollbook-delivery}
spec:
  replicas: 2
  selector: {matchLabels: {app.kubernetes.io/component: delivery}}
  template:
    metadata: {labels: {app.kubernetes.io/component: delivery}}
    spec:
      containers:
        - name: tollbook
          args: [serve, delivery]
          env:
            - {name: PGUSER, value: tollbook_delivery}
            - {name: PGPASSWORD, valueFrom: {secretKeyRef: {name: tollbook-database, key: TOLLBOOK_PASSWORD_DELIVERY}}}
            - {name: TOLLBOOK_KAFKA_USERNAME, value: tollbook_delivery}
            - name: TOLLBOOK_KAFKA_PASSWORD
              valueFrom: {secretKeyRef: {name: tollbook-kafka, key: TOLLBOOK_PASSWORD_DELIVERY}}
            - name: TOLLBOOK_SMTP_PASSWORD
              valueFrom: {secretKeyRef: {name: tollbook-delivery, key: TOLLBOOK_SMTP_PASSWORD, optional: true}}
            - name: TOLLBOOK_PEPPOL_TOKEN
              valueFrom: {secretKeyRef: {name: tollbook-delivery, key: TOLLBOOK_PEPPOL_TOKEN, optional: true}}
            - name: TOLLBOOK_EFACTURA_CLIENT_SECRET
              valueFrom: {secretKeyRef: {name: tollbook-delivery, key: TOLLBOOK_EFACTURA_CLIENT_SECRET, optional: true}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: tollbook-console}
spec:
  replicas: 2
  selector: {matchLabels: {app.kubernetes.io/component: console}}
  template:
    metadata: {labels: {app.kubernetes.io/component: console}}
    spec:
      containers:
        - name: tollbook
          args: [serve, console]
          env:
            - {name: PGUSER, value: tollbook_console}
            - {name: PGPASSWORD, valueFrom: {secretKeyRef: {name: tollbook-database, key: TOLLBOOK_PASSWORD_CONSOLE}}}
            - {name: TOLLBOOK_KAFKA_USERNAME, value: tollbook_console}
            - name: TOLLBOOK_KAFKA_PASSWORD
              valueFrom: {secretKeyRef: {name: tollbook-kafka, key: TOLLBOOK_PASSWORD_CONSOLE}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: tollbook-api}
spec:
  replicas: 2
  selector: {matchLabels: {app.kubernetes.io/component: api}}
  template:
    metadata: {labels: {app.kubernetes.io/component: api}}
    spec:
      containers:
        - name: tollbook
          args: [serve, api]
          env:
            - {name: PGUSER, value: tollbook_api}
            - {name: PGPASSWORD, valueFrom: {secretKeyRef: {name: tollbook-database, key: TOLLBOOK_PASSWORD_API}}}
            - {name: TOLLBOOK_KAFKA_USERNAME, value: tollbook_api}
            - name: TOLLBOOK_KAFKA_PASSWORD
              valueFrom: {secretKeyRef: {name: tollbook-kafka, key: TOLLBOOK_PASSWORD_API}}
