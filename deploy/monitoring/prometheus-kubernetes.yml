# For deploy/kubernetes. Prometheus needs the right to list and watch pods in the namespace.
global: {scrape_interval: 15s, evaluation_interval: 15s}
rule_files: [alerts.yml]
scrape_configs:
  - job_name: tollbook
    kubernetes_sd_configs:
      - role: pod
        namespaces: {names: [tollbook]}
    relabel_configs:
      - source_labels: [__meta_kubernetes_pod_label_app_kubernetes_io_name, __meta_kubernetes_pod_container_port_name]
        regex: tollbook;http
        action: keep
      - {source_labels: [__meta_kubernetes_pod_label_app_kubernetes_io_component], target_label: component}
      - {source_labels: [__meta_kubernetes_pod_name], target_label: pod}
