# What the services and the migration have in common.
apiVersion: apps/v1
kind: Deployment
metadata: {name: every}
spec:
  template:
    spec:
      automountServiceAccountToken: false
      # Otherwise a Service named "tollbook" would overwrite TOLLBOOK_PORT.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: tollbook
          image: tollbook
          envFrom:
            - configMapRef: {name: tollbook-settings}
          resources:
            requests: {cpu: 250m, memory: 512Mi}
            limits: {memory: 1Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            - {name: authorities, mountPath: /etc/tollbook, readOnly: true}
      volumes:
        - {name: tmp, emptyDir: {sizeLimit: 4Gi}}
        - {name: authorities, secret: {secretName: tollbook-authorities}}
