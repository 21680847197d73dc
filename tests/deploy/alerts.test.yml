# For `promtool test rules`: each alert fires for the service in trouble, and for no other.
rule_files: [../../deploy/monitoring/alerts.yml]
tests:
  - name: outages
    interval: 1m
    input_series:
      - {series: 'up{job="tollbook", component="ledger", instance="a"}', values: 1x60}
      - {series: 'up{job="tollbook", component="ledger", instance="b"}', values: 0x60}
      - {series: 'up{job="tollbook", component="gateway"}', values: 0x60}
      - {series: 'up{job="tollbook", component="api"}', values: 1x5 stale}
      - {series: 'tollbook_lag_messages{service="ledger"}', values: 0x60}
      - {series: 'tollbook_lag_messages{service="lt-gas"}', values: 7x60}
      - {series: 'tollbook_lag_messages{service="bg-energy"}', values: 200000x60}
      - {series: 'tollbook_lag_messages{service="bg-rail"}', values: _x44 NaN NaN NaN NaN NaN NaN NaN}
      - {series: 'tollbook_messages_total{service="bg-energy"}', values: 0+1000x60}
      - {series: 'tollbook_outbox_parcels{service="ledger"}', values: 0x60}
      - {series: 'tollbook_outbox_parcels{service="bg-energy"}', values: 900-10x60}
      - {series: 'tollbook_outbox_parcels{service="invoicing"}', values: 3x60}
      - {series: 'tollbook_failures_total{service="invoicing", step="relay"}', values: 0+20x60}
      - {series: 'tollbook_failures_total{service="ledger", step="consume"}', values: 2x60}
      - {series: 'tollbook_dead_letters_total{service="lt-gas", kind="rejected"}', values: _x40 1x20}
    promql_expr_test:
      - expr: sum without (alertstate, severity) (ALERTS{alertstate="firing"})
        eval_time: 50m
        exp_samples:
          - {value: 1, labels: '{alertname="TollbookServiceDown", component="gateway"}'}
          - {value: 1, labels: '{alertname="TollbookServiceDown", component="api"}'}
          - {value: 1, labels: '{alertname="TollbookCannotReachServers", service="bg-rail"}'}
          - {value: 1, labels: '{alertname="TollbookStuck", service="lt-gas"}'}
          - {value: 1, labels: '{alertname="TollbookFallingBehind", service="bg-energy"}'}
          - {value: 1, labels: '{alertname="TollbookOutboxNotDraining", service="invoicing"}'}
          - {value: 1, labels: '{alertname="TollbookKeepsFailing", service="invoicing", step="relay"}'}
          - {value: 1, labels: '{alertname="TollbookMessagesSetAside", service="lt-gas", kind="rejected"}'}
  - name: deliveries
    interval: 1m
    input_series:
      - {series: 'up{job="tollbook", component="delivery"}', values: 1x60}
      - {series: 'tollbook_deliveries{channel="email", state="failed"}', values: 2x60}
      - {series: 'tollbook_deliveries{channel="peppol", state="failed"}', values: 0x60}
      - {series: 'tollbook_deliveries{channel="email", state="waiting"}', values: 900-10x60}
      - {series: 'tollbook_deliveries{channel="peppol", state="waiting"}', values: 5x60}
      - {series: 'tollbook_deliveries{channel="print", state="waiting"}', values: 5x60}
      - {series: tollbook_deliveries_urgent, values: 1x60}
    promql_expr_test:
      - expr: sum without (alertstate, severity) (ALERTS{alertstate="firing"})
        eval_time: 50m
        exp_samples:
          - {value: 1, labels: '{alertname="TollbookDeliveriesFailed", channel="email"}'}
          - {value: 1, labels: '{alertname="TollbookDeliveriesStuck", channel="peppol"}'}
          - {value: 1, labels: '{alertname="TollbookDeliveryDeadline"}'}
  - name: nothing is scraped
    interval: 1m
    promql_expr_test:
      - expr: sum by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 10m
        exp_samples:
          - {value: 1, labels: '{alertname="TollbookNotScraped"}'}
