"""Cancels the driver's tasks while they run: lost work must not pass for success."""
import stat
import threading
import time
from pathlib import Path

from dask_driver import run_all
from distributed import Client, Future, LocalCluster


def cancel_when_started(client: Client, output: Path, modes: list[int]) -> None:
    while not Path("started").exists():
        time.sleep(0.05)
    modes.extend(stat.S_IMODE(folder.stat().st_mode) for folder in output.glob(".drafts-*"))
    client.cancel([Future(key, client) for key in list(client.futures)])


def main() -> None:
    output, names, modes = Path("cancelled").resolve(), [Path("1.txt"), Path("2.txt")], []
    output.mkdir()
    output.chmod(0o777)
    command = ["sh", "-c", f"touch '{Path.cwd()}/started'; sleep 3; exit 1"]
    with LocalCluster(n_workers=1, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as cluster, Client(cluster) as client:
        threading.Thread(target=cancel_when_started, args=(client, output, modes), daemon=True).start()
        undone = run_all(client, command, names, Path("shards").resolve(), output)
    assert undone == len(names), undone
    assert modes == [0o777], modes
    assert not list(output.iterdir())


if __name__ == "__main__":
    main()
