"""Finds the command that starts the engine."""
from __future__ import annotations

import os
import shutil
from pathlib import Path

from ._values import EngineError

PACKAGE = Path(__file__).resolve().parent
INSTALL = "Install Java 17 or later, for example from adoptium.net, or set JAVA_HOME to one that you have."


def command() -> list[str]:
    """A wheel holds the jar. In a clone, the launcher builds it if it is missing or stale."""
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        raise EngineError(f"coilmill needs Java, and found none {'in JAVA_HOME' if home else 'on the PATH'}. {INSTALL}")
    jar = PACKAGE / "coilmill.jar"
    if not jar.is_file():
        clone = PACKAGE.parent.parent
        if os.name == "posix" and (clone / "pom.xml").is_file():
            return [str(clone / "coilmill"), "serve"]
        jar = clone / "cam" / "target" / "coilmill.jar"
    if not jar.is_file():
        raise EngineError("This copy of the package has no engine. Install the wheel, or run 'mvn package' in a clone.")
    return [java, *_options(), "-jar", str(jar), "serve"]


def _options() -> list[str]:
    """As the launcher's. Java refuses a second collector, or less heap than it starts with, so the user's stand."""
    own = os.environ.get("COILMILL_JAVA_OPTS", "")
    theirs = " ".join([own, *(os.environ.get(name, "") for name in ("JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS"))])
    options = ["-XX:-UsePerfData", "-XX:MaxInlineLevel=6", "-XX:FreqInlineSize=100"]
    options.append("-Dsun.misc.unsafe.memory.access=allow")
    if "GC" not in theirs:
        options.append("-XX:+UseParallelGC")
    if not any(word in theirs for word in ("-Xm", "HeapSize", "RAM")):
        options += ["-Xms768m", "-Xmn400m", "-XX:GCTimeRatio=4"]
    return options + own.split()


def why_it_failed(said: str) -> str:
    """From what an engine that did not start wrote to its standard error."""
    if "UnsupportedClassVersionError" in said or "Unable to locate a Java Runtime" in said:
        return f"coilmill needs Java 17 or later, and this computer's is missing or older. {INSTALL}"
    return f"The engine did not start. It said:\n{said.strip()}"
