import subprocess
import tempfile
import unittest
from pathlib import Path

import yaml
from services import INNER, ROOT, SERVICES, mismatches, set_by_file, settings

CONTAINERS = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]


def mounts(container: str) -> dict[str, str]:
    """The volume at each path."""
    named = (mount.split(":") for mount in CONTAINERS[container].get("volumes", []) if isinstance(mount, str))
    return {path: volume for volume, path, *_ in named}


class ComposeTest(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.secrets = Path(folder.name)
        self.make_secrets()

    def test_each_service_gets_the_settings_it_needs_and_no_others(self) -> None:
        for service in SERVICES:
            with self.subTest(service):
                given = set(CONTAINERS[service]["environment"]) | set_by_file(self.config_of(service))
                given.discard("QUARKUS_OTEL_TRACES_SAMPLER_ARG")
                self.assertEqual(mismatches(service, given), [])

    def test_a_setting_that_one_service_gets_reaches_all_that_read_it(self) -> None:
        """Even one with a default, since the services would then disagree."""
        given = {service: CONTAINERS[service]["environment"] for service in SERVICES}
        values = {name: value for environment in given.values() for name, value in environment.items()}
        for service in SERVICES:
            for name in settings(service).keys() & values.keys():
                self.assertEqual(given[service].get(name), values[name], f"{name} of {service}")

    def test_every_setting_can_be_given_in_the_env_file(self) -> None:
        """But for those that follow from how the stack is laid out."""
        fixed = {"MONGO_URL", "AUTH_ADDRESS", "TASKS_ADDRESS", "COMMS_ADDRESS", "KEYS_DIR", "WEB_DIR", "MAIL_DIR", "INNER_TLS"}
        for service in SERVICES:
            not_passed = settings(service).keys() - CONTAINERS[service]["environment"].keys()
            self.assertEqual({name.removeprefix("TASKLANE_") for name in not_passed} - fixed, set(), service)

    def test_a_misspelt_setting_and_a_missing_one_are_found(self) -> None:
        self.assertEqual(
            mismatches("comms-service", {"TASKLANE_SMPT_URL"}),
            ["TASKLANE_SMPT_URL is not read", "TASKLANE_MONGO_URL is missing", "TASKLANE_URL is missing"],
        )

    def test_only_the_gateway_and_the_mailbox_are_published(self) -> None:
        self.assertEqual({name for name, spec in CONTAINERS.items() if "ports" in spec}, {"gateway", "mailpit"})

    def test_only_auth_service_gets_the_private_key(self) -> None:
        holders = {name for name in CONTAINERS if "auth-keys" in mounts(name).values()}
        self.assertEqual(holders, {"auth-service", "secrets", "backup"})

    def test_each_service_signs_in_to_the_database_that_it_uses(self) -> None:
        for service in INNER:
            with self.subTest(service):
                properties = (ROOT / service / "src/main/resources/application.properties").read_text()
                database = properties.split("quarkus.mongodb.database=")[1].split()[0]
                self.assertRegex(self.config_of(service), f"//{database}:\\w+@mongodb:27017/{database}\\?")

    def test_a_second_start_keeps_every_secret(self) -> None:
        before = self.contents()
        self.make_secrets()
        self.assertEqual(self.contents(), before)

    def make_secrets(self) -> None:
        subprocess.run([ROOT / "deploy/make-secrets", self.secrets, "mongodb:27017"], check=True)

    def contents(self) -> dict[Path, bytes]:
        return {file: file.read_bytes() for file in self.secrets.rglob("*") if file.is_file()}

    def config_of(self, service: str) -> str:
        volume = mounts(service).get("/app/config")
        folders = [path for path, name in mounts("secrets").items() if name == volume]
        return "".join(
            (self.secrets / path.removeprefix("/secrets/") / "application.properties").read_text() for path in folders
        )
