# For docker-compose.yml. The alerts and the dashboard rely on the job's name and the label `component`.
global: {scrape_interval: 15s, evaluation_interval: 15s}
rule_files: [alerts.yml]
scrape_configs:
  - job_name: tollbook
    static_configs:
      - targets:
          - gateway:8000
          - bg-rail:8000
          - ro-traction:8000
          - bg-energy:8000
          - lt-gas:8000
          - ledger:8000
          - invoicing:8000
          - delivery:8000
          - console:8000
          - api:8000
    relabel_configs:
      - {source_labels: [__address__], regex: "(.+):8000", target_label: component}
