import unittest
from base64 import b64decode
from copy import copy

import kubernetes_validate
from cluster import Cluster, selects
from services import INNER, ROOT, SERVICES, mismatches, set_by_file

CLUSTERS = {overlay.name: Cluster(overlay.name) for overlay in (ROOT / "k8s/overlays").iterdir()}

CALLS = {
    *(("gateway", service, 9000) for service in INNER),
    ("task-service", "auth-service", 9000),
    ("task-service", "comms-service", 9000),
    ("auth-service", "task-service", 9000),
    ("auth-service", "comms-service", 9000),
    *((pod, "mongodb", 27017) for pod in (*INNER, "mongodb")),
    ("comms-service", "mailpit", 1025),
}


def for_each_overlay(check):
    def test(self: unittest.TestCase) -> None:
        for name, cluster in CLUSTERS.items():
            with self.subTest(name):
                check(self, cluster)

    return test


class KubernetesTest(unittest.TestCase):
    @for_each_overlay
    def test_every_resource_matches_its_schema(self, cluster: Cluster) -> None:
        # The validator has no schemas for the Prometheus Operator's kinds.
        for resource in cluster.resources:
            if not resource["apiVersion"].startswith("monitoring.coreos.com/"):
                kubernetes_validate.validate(resource, "1.34", strict=True)

    @for_each_overlay
    def test_each_service_gets_the_settings_it_needs_and_no_others(self, cluster: Cluster) -> None:
        for service in SERVICES:
            container = cluster.container(service)
            config = b64decode(cluster.secret_files(service).get("/app/config/application.properties", "")).decode()
            own = {variable["name"] for variable in container.get("env", [])} | set_by_file(config)
            maps = [cluster.all("ConfigMap")[source["configMapRef"]["name"]] for source in container["envFrom"]]
            shared = frozenset(name for settings in maps for name in settings["data"])
            self.assertEqual(mismatches(service, own, shared), [], service)

    @for_each_overlay
    def test_the_ingress_names_its_controller(self, cluster: Cluster) -> None:
        self.assertIn("ingressClassName", cluster.all("Ingress")["tasklane"]["spec"])

    @for_each_overlay
    def test_no_secret_is_committed(self, cluster: Cluster) -> None:
        self.assertNotIn("Secret", {resource["kind"] for resource in cluster.overlay})

    @for_each_overlay
    def test_keys_reach_only_those_who_need_them(self, cluster: Cluster) -> None:
        def holders(file: str) -> set[str]:
            return {pod for pod in cluster.pods if file in cluster.secret_files(pod)}

        self.assertEqual(holders("/keys/auth/signing-key.pem"), {"auth-service"})
        self.assertEqual(holders("/keys/tls/tls.key"), set(INNER))
        self.assertEqual(holders("/keys/tls/ca.crt"), set(SERVICES))
        self.assertEqual(holders("/keys/shared/service-token"), set(SERVICES))
        self.assertEqual(holders("/secrets/mongodb/root"), {"mongodb"})

    @for_each_overlay
    def test_the_network_allows_the_calls_of_the_design_and_no_others(self, cluster: Cluster) -> None:
        self.assertEqual(cluster.connections(), {call for call in CALLS if call[1] in cluster.pods})

    @for_each_overlay
    def test_a_pod_that_no_policy_names_is_cut_off_too(self, cluster: Cluster) -> None:
        cluster = copy(cluster)
        cluster.pods = {name: {"metadata": {"labels": {}}} for name in ("one", "another")}
        self.assertEqual(cluster.connections(), set())

    @for_each_overlay
    def test_pods_are_confined_and_probed(self, cluster: Cluster) -> None:
        for name, pod in cluster.pods.items():
            container = cluster.container(name)
            self.assertTrue(pod["spec"]["securityContext"]["runAsNonRoot"], name)
            self.assertTrue(container["securityContext"]["readOnlyRootFilesystem"], name)
            self.assertIn("memory", container["resources"]["limits"], name)
            self.assertIn("readinessProbe", container, name)

    @for_each_overlay
    def test_each_service_name_leads_to_its_own_pods(self, cluster: Cluster) -> None:
        for name, service in cluster.all("Service").items():
            selector = {"matchLabels": service["spec"]["selector"]}
            self.assertEqual([pod for pod, spec in cluster.pods.items() if selects(selector, spec)], [name])
        for name in INNER:
            self.assertEqual(cluster.all("Service")[name]["spec"]["clusterIP"], "None")

    def test_production_keeps_a_replica_of_everything_through_a_node_drain(self) -> None:
        production = CLUSTERS["production"]
        self.assertEqual(production.all("PodDisruptionBudget").keys(), production.pods.keys())
        for service in SERVICES:
            self.assertGreaterEqual(production.all("HorizontalPodAutoscaler")[service]["spec"]["minReplicas"], 2)
