"""Reads what Quarkus prepared for native-image, so that a missing registration shows without a native build."""

import json
import re
import unittest
from zipfile import ZipFile

from services import INNER, ROOT, sources

RECORD = re.compile(r"\brecord (\w+)\((.*?)\)\s*(?:implements [\w, ]+)?\{", re.S)


def runner_jar(service: str) -> ZipFile:
    (jar,) = (ROOT / service / "target/native-sources").glob("*-runner.jar")
    return ZipFile(jar)


def image_config(service: str, name: str):
    with runner_jar(service) as jar:
        return json.loads(jar.read(f"META-INF/native-image/{name}"))


def reflective(service: str) -> set[str]:
    """The simple names of the classes whose constructors and methods can be called by reflection."""
    return {
        re.split(r"[.$]", entry.get("name") or entry["type"])[-1]
        for entry in image_config(service, "reflect-config.json")
        if entry.get("allDeclaredMethods") and entry.get("allDeclaredConstructors")
    }


def with_nested(roots: set[str], java: str) -> set[str]:
    """The named records, and the records that they hold at any depth."""
    components = dict(RECORD.findall(java))
    found, pending = set(), roots & components.keys()
    while pending:
        found |= pending
        pending = {word for name in pending for word in re.findall(r"\w+", components[name])} & components.keys() - found
    return found


class NativeTest(unittest.TestCase):
    def test_what_is_stored_in_mongodb_is_registered_for_reflection(self) -> None:
        for service in INNER:
            with self.subTest(service):
                java = "\n".join(sources(service, ".java"))
                entities = re.findall(r"@MongoEntity\(.*?record (\w+)", java, re.S)
                jobs = re.findall(r'queues\.open\(\s*"\w+",\s*(\w+)\.class', java)
                self.assert_registered(service, with_nested({*entities, *jobs}, java))

    def test_what_the_graphql_schema_calls_and_builds_is_registered_for_reflection(self) -> None:
        java = "\n".join(sources("gateway", ".java"))
        schema = (ROOT / "gateway/schema.graphql").read_text()
        types = set(re.findall(r"^(?:type|input) (\w+)", schema, re.M))
        apis = set(re.findall(r"^@GraphQLApi.*?class (\w+)", java, re.S | re.M))
        self.assert_registered("gateway", apis | with_nested(types, java))

    def test_graphql_java_finds_its_messages(self) -> None:
        bundles = {bundle["name"] for bundle in image_config("gateway", "resource-config.json")["bundles"]}
        self.assertLessEqual({f"i18n.{name}" for name in ("Execution", "General", "Parsing", "Scalars", "Validation")}, bundles)

    def test_mail_texts_and_the_list_of_common_passwords_are_included(self) -> None:
        for service, resource in (("comms-service", "texts/"), ("auth-service", "dictionaries/passwords")):
            self.assertIn(resource, json.dumps(image_config(service, "resource-config.json")["resources"]))

    def assert_registered(self, service: str, classes: set[str]) -> None:
        self.assertTrue(classes, "The sources no longer match this test's patterns")
        self.assertEqual(classes - reflective(service), set())
