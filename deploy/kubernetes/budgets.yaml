# Draining a node takes at most one replica of each service.
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: tollbook-gateway}
spec: {maxUnavailable: 1, selector: {matchLabels: {app.kubernetes.io/component: gateway}}}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: tollbook-bg-rail}
spec: {maxUnavailable: 1, selector: {matchLabels: {app.kubernetes.io/component: bg-rail}}}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: tollbook-ro-traction}
spec: {maxUnavailable: 1, selector: {matchLabels: {app.kubernetes.io/component: ro-traction}}}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: tollbook-bg-energy}
spec: {maxUnavailable: 1, selector: {matchLabels: {app.kubernetes.io/component: bg-energy}}}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: tollbook-lt-gas}
spec: {maxUnavailable: 1, selector: {matchLabels: {app.kubernetes.io/component: lt-gas}}}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: tollbook-ledger}
spec: {maxUnavailable: 1, selector: {matchLabels: {app.kubernetes.io/component: ledger}}}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: tollbook-invoicing}
spec: {maxUnavailable: 1, selector: {matchLabels: {app.kubernetes.io/component: invoicing}}}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: tollbook-delivery}
spec: {maxUnavailable: 1, selector: {matchLabels: {app.kubernetes.io/component: delivery}}}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: tollbook-console}
spec: {maxUnavailable: 1, selector: {matchLabels: {app.kubernetes.io/component: console}}}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: tollbook-api}
spec: {maxUnavailable: 1, selector: {matchLabels: {app.kubernetes.io/component: api}}}
