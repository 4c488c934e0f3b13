"""What the services read and what their images set, taken from their sources."""

import re
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
INNER = ("auth-service", "task-service", "comms-service")
SERVICES = ("gateway", *INNER)


def sources(service: str, suffix: str) -> list[str]:
    modules = ["common/core", service] + (["common/service"] if service in INNER else [])
    return [file.read_text("utf-8") for module in modules for file in (ROOT / module / "src/main").rglob(f"*{suffix}")]


def variable(name: str) -> str:
    """TASKLANE_MONGO_URL for mongo-url, and for mongoUrl."""
    return "TASKLANE_" + re.sub(r"-|(?=[A-Z])", "_", name).upper()


def settings(service: str) -> dict[str, bool]:
    """Each setting that the service reads, and whether it must be given."""
    found: dict[str, bool] = {}
    for java in sources(service, ".java"):
        for name in re.findall(r'(?:getValue\(|setting\(context, |name = )"tasklane\.([\w-]+)"', java):
            found.setdefault(variable(name), False)
        if '@ConfigMapping(prefix = "tasklane")' in java:
            for default, kind, name in re.findall(r"(@WithDefault\(.*\)\s+)?^ {4}(\S+) (\w+)\(\);", java, re.M):
                found[variable(name)] = not default and not kind.startswith("Optional")
    for properties in sources(service, ".properties"):
        for name, default in re.findall(r"\$\{tasklane\.([\w-]+)(:)?", properties):
            found[variable(name)] = not default
    return found


def set_by_image(service: str) -> set[str]:
    stages = re.split(r"^FROM \S+ AS (\S+)$", (ROOT / "deploy/Dockerfile").read_text(), flags=re.M)
    lines = dict(zip(stages[1::2], stages[2::2]))
    return set(re.findall(r"(TASKLANE_\w+)=", lines["service"] + lines[service]))


def set_by_file(properties: str) -> set[str]:
    return {variable(name) for name in re.findall(r"^tasklane\.([\w-]+)=", properties, re.M)}


def mismatches(service: str, own: set[str], shared: frozenset[str] = frozenset()) -> list[str]:
    """What is wrong with a container's settings. Those it shares with the other services need only one reader."""
    read = settings(service)
    read_by_any = {name for other in SERVICES for name in settings(other)}
    own = own | set_by_image(service)
    unread = (own - read.keys()) | (shared - read_by_any)
    missing = {name for name, required in read.items() if required} - own - shared
    return [f"{name} is not read" for name in sorted(unread)] + [f"{name} is missing" for name in sorted(missing)]
