groups:
  - name: tollbook
    rules:
      - alert: TollbookServiceDown
        # The second half is for Kubernetes, where a pod that is gone is no target at all.
        expr: |
          max by (component) (up{job="tollbook"}) == 0
          or max by (component) (max_over_time(up{job="tollbook"}[1d])) unless max by (component) (up{job="tollbook"})
        for: 3m
        labels: {severity: critical}
        annotations:
          summary: "No replica of {{ $labels.component }} answers"
          description: Read its log. Its messages wait in Kafka for as long as the topics keep them.

      - alert: TollbookNotScraped
        expr: absent(up{job="tollbook"})
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: Prometheus finds no Tollbook service
          description: Check the scrape configuration. No other alert can be trusted until then.

      - alert: TollbookCannotReachServers
        # A gauge that cannot be read is NaN, the one value that differs from itself.
        expr: |
          count by (service) (
            tollbook_lag_messages != tollbook_lag_messages or tollbook_outbox_parcels != tollbook_outbox_parcels
          )
        for: 3m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.service }} cannot read PostgreSQL or Kafka"
          description: Its /readyz says which. It goes on by itself when the server is back.

      - alert: TollbookStuck
        expr: |
          max by (service) (tollbook_lag_messages) > 0
          unless sum by (service) (rate(tollbook_messages_total[5m])) > 0
        for: 10m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.service }} has messages waiting and handles none"
          description: Read its log, and look in PostgreSQL for a session that holds its lock.

      - alert: TollbookFallingBehind
        expr: max by (service) (min_over_time(tollbook_lag_messages[30m])) > 100000
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.service }} has long been over 100,000 messages behind"
          description: This is expected after a very large import. Otherwise give it, or PostgreSQL, faster hardware.

      - alert: TollbookOutboxNotDraining
        expr: max by (service) (tollbook_outbox_parcels) > 0 and max by (service) (delta(tollbook_outbox_parcels[10m])) >= 0
        for: 15m
        labels: {severity: critical}
        annotations:
          summary: "What {{ $labels.service }} has committed does not reach Kafka"
          description: Check the brokers, the in-sync replicas and the access lists. The outbox loses nothing.

      - alert: TollbookKeepsFailing
        expr: sum by (service, step) (rate(tollbook_failures_total[2m])) > 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "The {{ $labels.step }} step of {{ $labels.service }} keeps failing"
          description: Its log has the error, after "failed; trying again".

      - alert: TollbookMessagesSetAside
        # The counter appears with its first message, which `increase` alone would miss.
        expr: |
          sum by (service, kind) (
            increase(tollbook_dead_letters_total[1h]) > 0
            or tollbook_dead_letters_total unless tollbook_dead_letters_total offset 1h
          )
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.service }} set messages aside ({{ $labels.kind }})"
          description: They are not billed. The console's inbox and `tollbook status` list them with their causes.

      - alert: TollbookDeliveriesFailed
        expr: max by (channel) (tollbook_deliveries{state="failed"}) > 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "Some documents could not be delivered by {{ $labels.channel }}"
          description: The console's Deliveries page and `tollbook deliveries list` give each cause.

      - alert: TollbookDeliveriesStuck
        expr: |
          max by (channel) (tollbook_deliveries{state="waiting", channel!="print"}) > 0
          unless max by (channel) (resets(tollbook_deliveries{state="waiting"}[15m])) > 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "Documents wait for {{ $labels.channel }}, and none goes"
          description: The note of a waiting delivery names the server, login or setting that is at fault.

      - alert: TollbookDeliveryDeadline
        expr: max(tollbook_deliveries_urgent) > 0
        for: 15m
        labels: {severity: critical}
        annotations:
          summary: Documents that the law wants delivered by tomorrow are not
          description: The console's Deliveries page shows each deadline and cause.
