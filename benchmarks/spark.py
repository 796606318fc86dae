"""Count one corpus with both engines, on a Spark cluster of separate processes, and compare.

    python -m benchmarks.spark CORPUS [--lang CODE] [--workers N]

The master and the workers are started here, listen on 127.0.0.1 only, and are stopped at the end.
"""

import argparse
import os
import socket
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

import duckdb

from benchmarks.processes import installed, run
from morphdb.counting.spark_session import LOOPBACK, missing_requirement

STARTUP_SECONDS = 300


@contextmanager
def daemon(role: str, arguments: list[str], log: Path, ready: str) -> Iterator[None]:
    """Run a Spark master or worker, from when its log says `ready` until the block ends."""
    import pyspark

    home = Path(pyspark.__file__).parent
    command = [str(home / "bin" / "spark-class"), f"org.apache.spark.deploy.{role}", *arguments]
    environment = os.environ | {
        "SPARK_HOME": str(home),
        "SPARK_LOCAL_IP": LOOPBACK,
        "SPARK_MASTER_OPTS": "-Dspark.master.rest.enabled=false",
    }
    with log.open("wb") as output:
        process = subprocess.Popen(
            [*command, "--host", LOOPBACK, "--webui-port", "0"],
            stdout=output,
            stderr=output,
            env=environment,
        )
    try:
        deadline = time.monotonic() + STARTUP_SECONDS
        while ready not in log.read_text(errors="replace"):
            if process.poll() is not None or time.monotonic() > deadline:
                raise SystemExit(f"{role} did not start:\n{log.read_text(errors='replace')}")
            time.sleep(0.5)
        yield
    finally:
        process.terminate()
        process.wait()


@contextmanager
def cluster(workers: int, scratch: Path) -> Iterator[str]:
    with socket.socket() as probe:
        probe.bind((LOOPBACK, 0))
        port = probe.getsockname()[1]
    url = f"spark://{LOOPBACK}:{port}"
    with ExitStack() as running:
        log = scratch / "master.log"
        running.enter_context(daemon("master.Master", ["--port", str(port)], log, "ALIVE"))
        for number in range(workers):
            folder = scratch / f"worker-{number}"
            arguments = [url, "--cores", "1", "--memory", "1g", "--work-dir", str(folder)]
            log = folder.with_suffix(".log")
            running.enter_context(daemon("worker.Worker", arguments, log, "registered with master"))
        yield url


def count(arguments: list[str], output: Path) -> tuple[float, list[tuple[str, int]]]:
    """The seconds that the whole process took, and its counts."""
    seconds = run(installed("morphdb"), "count", *arguments, "--output", output).seconds
    return seconds, duckdb.connect().execute("from read_parquet(?)", [str(output)]).fetchall()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus")
    parser.add_argument("--lang")
    parser.add_argument("--workers", type=int, default=2)
    options = parser.parse_args()
    if missing := missing_requirement():
        raise SystemExit(f"This benchmark needs {missing}.")
    arguments = [options.corpus, *(["--lang", options.lang] if options.lang else [])]
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        embedded_seconds, embedded = count(arguments, scratch / "duckdb.parquet")
        with cluster(options.workers, scratch) as url:
            engine = ["--engine", "spark", "--master", url]
            spark_seconds, on_spark = count([*arguments, *engine], scratch / "spark.parquet")
        executors = len(list(scratch.glob("worker-*/*/*/stderr")))
    print(f"{len(embedded):,} distinct words, {sum(n for _, n in embedded):,} tokens")
    print(f"duckdb  {embedded_seconds:6.1f} s")
    print(f"spark   {spark_seconds:6.1f} s, {spark_seconds / embedded_seconds:.0f} times as long")
    print(f"executor processes: {executors}")
    if on_spark != embedded:
        raise SystemExit(f"The counts differ in {len(set(on_spark) ^ set(embedded)):,} rows.")
    print("The counts are equal.")


if __name__ == "__main__":
    main()
