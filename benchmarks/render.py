"""`redraft render` on a million rows of CSV: the time and the peak memory of the whole command."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

from production import peak_bytes

SIZES = (10_000, 1_000_000)
MESSAGE = "{name} has {n} invoices for {total:money EUR} that are overdue[ at {shop}]."


def write_rows(path: Path, count: int) -> None:
    """No two share a name or a sum. A third have no shop, and a third have a quoted one."""
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        file.write("Name;N;Total;Shop\r\n")
        for row in range(count):
            shop = ("", f"Shop {row}x", f'"Café; no. {row}x"')[row % 3]
            file.write(f"Customer {row}x;{1 + row % 40};{row // 100},{row % 100:02};{shop}\r\n")


def command(rows: str, texts: str) -> None:
    """Runs in a process of its own, and prints its CPU time and its peak size."""
    from redraft.cli import app

    arguments = ["render", "-m", MESSAGE, rows, "-o", texts, "--max-chars", "160"]
    if app(arguments, standalone_mode=False):
        sys.exit("some rows failed")
    print(time.process_time(), peak_bytes())


def main() -> None:
    print("redraft render on CSV, start-up included: CPU time and peak memory")
    peaks = []
    with tempfile.TemporaryDirectory() as folder:
        rows, texts = Path(folder, "rows.csv"), Path(folder, "texts.txt")
        for count in SIZES:
            write_rows(rows, count)
            printed = subprocess.check_output([sys.executable, __file__, rows, texts])
            seconds, peak = map(float, printed.split())
            with texts.open(encoding="utf-8") as lines:
                assert (
                    sum(line.startswith(f"Customer {n}x has") for n, line in enumerate(lines))
                    == count
                )
            peaks.append(peak)
            print(f"{count:>12,} rows{seconds:8.1f} s{peak / 1e6:8.1f} MB{peak / peaks[0]:7.2f}")


if __name__ == "__main__":
    command(*sys.argv[1:])
