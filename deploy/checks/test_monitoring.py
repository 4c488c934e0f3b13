import json
import unittest

import promql_parser
import yaml
from services import ROOT

MONITORING = ROOT / "deploy/monitoring"


class MonitoringTest(unittest.TestCase):
    """That the services export the metrics named here is shown by e2e/api/operations.spec.ts."""

    def test_every_alert_and_panel_has_a_valid_query(self) -> None:
        (alerts,) = yaml.safe_load((MONITORING / "alerts.yaml").read_text())["spec"]["groups"]
        panels = json.loads((MONITORING / "dashboard.json").read_text())["panels"]
        for query in alerts["rules"] + [target for panel in panels for target in panel["targets"]]:
            with self.subTest(query["expr"]):
                promql_parser.parse(query["expr"].replace("$__rate_interval", "5m"))
