"""An overlay, rendered together with freshly made Secrets."""

import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

import yaml
from services import ROOT

Resource = dict[str, Any]


def render(folder: Path) -> list[Resource]:
    return list(yaml.safe_load_all(subprocess.check_output(["kubectl", "kustomize", folder])))


def new_secrets() -> list[Resource]:
    with tempfile.TemporaryDirectory() as folder:
        shutil.copy(ROOT / "k8s/secrets/kustomization.yaml", folder)
        subprocess.run([ROOT / "deploy/make-secrets", f"{folder}/generated", "mongodb-0.mongodb:27017"], check=True)
        return render(Path(folder))


def selects(selector: Resource, pod: Resource) -> bool:
    return selector.get("matchLabels", {}).items() <= pod["metadata"]["labels"].items()


class Cluster:
    def __init__(self, overlay: str) -> None:
        self.overlay = render(ROOT / "k8s/overlays" / overlay)
        self.resources = self.overlay + new_secrets()
        workloads = self.all("Deployment") | self.all("StatefulSet")
        self.pods = {name: workload["spec"]["template"] for name, workload in workloads.items()}

    def all(self, kind: str) -> dict[str, Resource]:
        return {resource["metadata"]["name"]: resource for resource in self.resources if resource["kind"] == kind}

    def container(self, pod: str) -> Resource:
        (only,) = self.pods[pod]["spec"]["containers"]
        return only

    def secret_files(self, pod: str) -> dict[str, str]:
        """The content, in base64, of each file that the pod gets from a Secret."""
        volumes = {volume["name"]: volume.get("secret") for volume in self.pods[pod]["spec"]["volumes"]}
        files = {}
        for mount in self.container(pod)["volumeMounts"]:
            if secret := volumes.get(mount["name"]):
                data = self.all("Secret")[secret["secretName"]]["data"]
                for item in secret.get("items", [{"key": key, "path": key} for key in data]):
                    files[f"{mount['mountPath']}/{item['path']}"] = data[item["key"]]
        return files

    def connections(self) -> set[tuple[str, str, int]]:
        """Who may reach whom on which port, among the pods of the namespace."""
        policies = [policy["spec"] for policy in self.all("NetworkPolicy").values()]
        ports = {
            port["port"]
            for policy in policies
            for rule in policy.get("ingress", []) + policy.get("egress", [])
            for port in rule["ports"]
        }

        def allows(pod: Resource, direction: str, peer: Resource, port: int) -> bool:
            own = [p for p in policies if direction in p["policyTypes"] and selects(p["podSelector"], pod)]
            side = "from" if direction == "Ingress" else "to"
            return not own or any(
                port in (entry["port"] for entry in rule["ports"])
                and any(
                    "podSelector" in other and selects(other["podSelector"], peer)
                    for other in rule.get(side, [{"podSelector": {}}])
                )
                for policy in own
                for rule in policy.get(direction.lower(), [])
            )

        return {
            (source, target, port)
            for source, caller in self.pods.items()
            for target, callee in self.pods.items()
            for port in ports
            if allows(caller, "Egress", callee, port) and allows(callee, "Ingress", caller, port)
        }
