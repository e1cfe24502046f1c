"""Runs the benchmarks named as arguments, or all of them."""

import importlib
import sys

BENCHMARKS = (
    "paper",
    "revision",
    "strategies",
    "long_text",
    "english",
    "german",
    "messages",
    "render",
    "morphology",
    "fuf",
    "dcg",
    "atis",
    "ale",
    "tag",
    "gpsg",
    "production",
    "waiting",
)


def main() -> None:
    names = sys.argv[1:] or BENCHMARKS
    for name in names:
        if name not in BENCHMARKS:
            sys.exit(f'there is no benchmark "{name}"; choose from {", ".join(BENCHMARKS)}')
    for name in names:
        importlib.import_module(name).main()
        print(flush=True)


if __name__ == "__main__":
    main()
