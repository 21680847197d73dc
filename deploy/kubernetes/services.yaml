# Both speak plain HTTP. Put an Ingress that ends TLS in front of them.
---
apiVersion: v1
kind: Service
metadata: {name: tollbook-console}
spec:
  selector: {app.kubernetes.io/component: console}
  ports:
    - {name: http, port: 80, targetPort: http}
---
apiVersion: v1
kind: Service
metadata: {name: tollbook-api}
spec:
  selector: {app.kubernetes.io/component: api}
  ports:
    - {name: http, port: 80, targetPort: http}
