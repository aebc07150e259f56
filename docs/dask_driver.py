#!/usr/bin/env python3
"""Run `ictclas analyze` over a folder of shards on Dask. See docs/corpora.md."""
import argparse
import os
import shutil
import subprocess
import sys
import uuid
from pathlib import Path

from distributed import Client, LocalCluster, as_completed


def analyze(command: list[str], shard: Path, target: Path, scratch: Path) -> None:
    """The output is renamed into place, so a task that dies, or runs twice, leaves no half of one."""
    draft = scratch / f"{uuid.uuid4().hex}-{target.name}"
    run = subprocess.run([*command, str(shard), "-o", str(draft)], stderr=subprocess.PIPE, encoding="utf-8")
    if run.returncode != 0:
        raise RuntimeError(run.stderr.strip() or f"{shard}: ictclas ended with status {run.returncode}")
    os.replace(draft, target)


def make_shared(folder: Path) -> None:
    """A new folder gets its parent's permissions, so that workers under another account can write there too."""
    if not folder.is_dir():
        make_shared(folder.parent)
        folder.mkdir()
        shutil.copymode(folder.parent, folder)


def run_all(client: Client, command: list[str], names: list[Path], shards: Path, output: Path) -> int:
    """Returns how many shards were not done. Dask itself reruns the tasks of a worker that is lost."""
    output.mkdir(parents=True, exist_ok=True)
    scratch = output / f".drafts-{uuid.uuid4().hex}"
    for folder in [scratch, *((output / name).parent for name in names)]:
        make_shared(folder)
    tasks = {client.submit(analyze, command, shards / name, output / name, scratch, retries=2): name for name in names}
    done = 0
    try:
        for task in as_completed(tasks):
            if task.status == "finished":
                done += 1
                report = f"done {tasks[task]}"
            else:
                report = task.exception() if task.status == "error" else f"{tasks[task]}: the task was {task.status}"
            print(report, file=sys.stderr, flush=True)
    finally:
        shutil.rmtree(scratch, ignore_errors=True)
    return len(names) - done


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False, epilog="Options after -- go to ictclas analyze.")
    parser.add_argument("shards", type=Path)
    parser.add_argument("output", type=Path)
    parser.add_argument("--scheduler", help="a scheduler's address; by default a LocalCluster on 127.0.0.1")
    parser.add_argument("--workers", type=int, default=os.cpu_count(), help="the size of the local cluster")
    parser.add_argument("--ictclas", default="ictclas", help="the command, as the workers find it")
    split = sys.argv.index("--") if "--" in sys.argv else len(sys.argv)
    args = parser.parse_args(sys.argv[1:split])
    shards, output = args.shards.resolve(), args.output.resolve()
    if not shards.is_dir() or output.is_relative_to(shards):
        parser.error("shards must be a folder, and output must lie outside it")

    names = sorted(path.relative_to(shards) for path in shards.rglob("*") if path.is_file())
    names = [name for name in names if not any(part.startswith(".") for part in name.parts)]
    pending = [name for name in names if not (output / name).exists()]
    print(f"{len(pending)} of {len(names)} shards to do", file=sys.stderr, flush=True)
    if not pending:
        return 0

    options = sys.argv[split + 1:]
    command = [args.ictclas, "analyze", *([] if "--threads" in options else ["--threads", "1"]), *options]
    cluster = args.scheduler or LocalCluster(n_workers=args.workers, threads_per_worker=1, host="127.0.0.1", dashboard_address=None)
    with Client(cluster) as client:
        failed = run_all(client, command, pending, shards, output)
    if not args.scheduler:
        cluster.close()
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
