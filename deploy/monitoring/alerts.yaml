# Without the Prometheus Operator, `spec` is a rule file: yq .spec alerts.yaml
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: tasklane
spec:
  groups:
    - name: tasklane
      rules:
        - alert: TasklaneServiceDown
          expr: (count(max by (service) (up{job="tasklane"}) == 1) or vector(0)) < 4
          for: 2m
          labels: { severity: critical }
          annotations:
            summary: Only {{ $value }} of the four services have a replica that answers.
        - alert: TasklaneOperationsFailing
          expr: >-
            sum(rate(tasklane_graphql_operations_seconds_count{outcome=~"unavailable|somethingWentWrong"}[5m]))
            / sum(rate(tasklane_graphql_operations_seconds_count[5m])) > 0.02
          for: 5m
          labels: { severity: critical }
          annotations:
            summary: '{{ $value | humanizePercentage }} of operations fail. The logs name each fault by its request id.'
        - alert: TasklaneSlow
          expr: histogram_quantile(0.95, sum by (le) (rate(tasklane_graphql_operations_seconds_bucket[5m]))) > 1
          for: 10m
          labels: { severity: warning }
          annotations:
            summary: One operation in twenty takes more than {{ $value | humanizeDuration }}.
        - alert: TasklaneDatabaseUnreachable
          # A queue's gauge is NaN, which equals nothing, while MongoDB does not answer.
          expr: count by (service) (tasklane_queue_waiting != tasklane_queue_waiting) > 0
          for: 2m
          labels: { severity: critical }
          annotations:
            summary: '{{ $labels.service }} cannot read from MongoDB.'
        - alert: TasklaneRevocationsStale
          expr: max by (instance) (tasklane_revocations_age_seconds) > 30
          for: 1m
          labels: { severity: critical }
          annotations:
            summary: The gateway {{ $labels.instance }} does not hear from auth-service, and accepts revoked tokens until they expire.
        - alert: TasklaneQueueStuck
          expr: max by (queue) (tasklane_queue_oldest_seconds) > 600
          for: 5m
          labels: { severity: warning }
          annotations:
            summary: A job in {{ $labels.queue }} has waited {{ $value | humanizeDuration }}. For the outbox, check the mail server.
        - alert: TasklaneJobsParked
          expr: max by (queue) (tasklane_queue_parked) > max by (queue) (tasklane_queue_parked offset 1h)
          labels: { severity: warning }
          annotations:
            summary: Jobs in {{ $labels.queue }} were given up. Each one's document in that collection has the reason.
        - alert: TasklanePasswordGuessing
          expr: >-
            sum(rate(tasklane_graphql_operations_seconds_count{operation="signIn",outcome=~"invalidCredentials|rateLimited"}[10m])) > 1
          for: 10m
          labels: { severity: info }
          annotations:
            summary: '{{ $value | humanize }} sign-ins a second are refused.'
