"""Starting Spark, and putting its failures into a sentence."""

import os
import re
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from morphdb.errors import BuildError, InputError, MissingDependencyError, MorphdbError, UsageError

LOOPBACK = "127.0.0.1"
NOT_UTF8 = "morphdb: not UTF-8: "

_MASTER = re.compile(r"local(?:\[.+\])?|local-cluster\[.+\]|yarn|(?:spark|k8s)://.+")
_ON_THIS_MACHINE = re.compile(r"local|spark://(?:127\.0\.0\.1|localhost):")


def missing_requirement() -> str | None:
    """What to install before Spark can run, if anything."""
    if find_spec("pyspark") is None:
        return "PySpark: install it with `pip install pyspark`, or morphdb's `spark` extra"
    home = os.environ.get("JAVA_HOME")
    if not shutil.which("java", path=Path(home, "bin") if home else None):
        where = f" (there is none in JAVA_HOME, {home})" if home else ""
        return f"Java 17 or newer{where}: install it, as with `apt install openjdk-17-jre-headless`"
    return None


def check(master: str) -> None:
    if not _MASTER.fullmatch(master):
        raise UsageError(
            f"{master!r} is not a Spark master. Give --master local[*], spark://HOST:7077, yarn "
            "or k8s://URL."
        )
    if missing := missing_requirement():
        raise MissingDependencyError(f"--engine spark needs {missing}.")


@contextmanager
def session(master: str) -> Iterator[Any]:
    """The session that the process already has, or else a new one for the block's duration."""
    check(master)
    from py4j.protocol import Py4JError  # type: ignore[import-untyped,import-not-found,unused-ignore]
    from pyspark.errors import PySparkException
    from pyspark.sql import SparkSession

    active = SparkSession.getActiveSession()
    spark = active
    try:
        spark = active or _start(SparkSession.builder, master)
        yield spark
    except (Py4JError, PySparkException) as error:
        raise _explained(error) from error
    finally:
        if spark and not active:
            spark.stop()


def _start(builder: Any, master: str) -> Any:
    settings = {
        "spark.ui.enabled": "false",
        "spark.ui.showConsoleProgress": "false",
        # A failure is reported once, by morphdb, and not as pages of Java.
        "spark.log.level": "FATAL",
        # The default would make a task of every 32 articles.
        "spark.sql.files.openCostInBytes": "64k",
        "spark.sql.sources.parallelPartitionDiscovery.parallelism": "64",
    }
    if _ON_THIS_MACHINE.match(master):
        os.environ.setdefault("SPARK_LOCAL_IP", LOOPBACK)
        os.environ.setdefault("PYSPARK_PYTHON", sys.executable)
        settings |= {
            "spark.driver.host": LOOPBACK,
            "spark.driver.bindAddress": LOOPBACK,
            # Spark's defaults suit a cluster: on one machine they only add files and tasks.
            "spark.sql.shuffle.partitions": str(2 * (os.cpu_count() or 1)),
            "spark.sql.sources.parallelPartitionDiscovery.threshold": str(10**7),
        }
    return builder.master(master).appName("morphdb count").config(map=settings).getOrCreate()


def _explained(error: Exception) -> MorphdbError:
    from urllib.parse import unquote

    text = f"{error}\n{getattr(error, '_stackTrace', None) or ''}"
    if match := re.search(f"{NOT_UTF8}(\\S+)", text):
        return InputError(
            f"{unquote(match[1])} is not valid UTF-8, which is all that Spark reads. "
            "Count it with --engine duckdb to see the line and a likely encoding."
        )
    if "No module named" in text:
        return MissingDependencyError(
            "Spark's workers cannot import morphdb. Install it on each, and set PYSPARK_PYTHON to "
            "the Python that has it."
        )
    if "JAVA_GATEWAY_EXITED" in text:
        return MissingDependencyError(
            "Spark's Java process did not start. It needs Java 17 or newer: check `java -version` "
            "and JAVA_HOME."
        )
    if match := re.search(r"FAILED_READ_FILE.*? file (\S+?)\.?\s", text):
        return InputError(
            f"Spark cannot read {unquote(match[1])}: it is damaged, has a row that is not valid, "
            "or is out of the workers' reach. Count it with --engine duckdb to see the cause."
        )
    if match := re.search(r"PATH_NOT_FOUND\] Path does not exist: (\S+?)\.?\s", text):
        return InputError(f"{match[1]}: Spark finds no such file or folder. Check the path.")
    causes = re.findall(r"(?m)^(?:Caused by)?: (?:[\w.$]+: )?(.+)$", text) or text.splitlines()
    return BuildError(f"Spark failed: {causes[-1 if len(causes) < 3 else 0][:300]}")
