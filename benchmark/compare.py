#!/usr/bin/env python3
"""Measures this plugin beside the newest WXT and web-ext, in alternating runs, and prints medians and ratios.

Installs the plugin into Maven's local repository, and the rivals with their own Node.js into the work folder.
"""
import argparse
import statistics
import tempfile
from collections.abc import Callable
from pathlib import Path
from types import ModuleType

from contestants import Contestant, UnderMvnd, WebExt, Webextkit, Wxt, install_plugin, install_rivals
from workloads import build_free, modules, react, vue

WORKLOADS = {"react": (react, 120), "vue": (vue, 120), "modules": (modules, 200), "build-free": (build_free, 400)}
EMPTY_POM = (
    "<project><modelVersion>4.0.0</modelVersion><groupId>org.example</groupId>"
    "<artifactId>empty</artifactId><version>1</version><packaging>pom</packaging></project>"
)

Preparation = Callable[[Contestant], None]


def cases(workload: ModuleType) -> dict[str, Preparation]:
    return {
        "First ever": lambda contestant: contestant.forget(),
        "Clean": lambda contestant: contestant.clean(),
        "One file changed": lambda contestant: contestant.edit(*workload.EDIT),
        "Nothing changed": lambda contestant: None,
    }


def medians(contestants: list[Contestant], prepare: Preparation, runs: int) -> list[float]:
    seconds: list[list[float]] = [[] for _ in contestants]
    for _ in range(runs):
        for times, contestant in zip(seconds, contestants, strict=True):
            prepare(contestant)
            times.append(contestant.build())
    return [statistics.median(times) for times in seconds]


def contestants_for(name: str, work: Path, mvnd: str | None) -> list[Contestant]:
    """The rival, and this plugin: by default, with the archetype's JVM flags, and under mvnd."""
    workload, count = WORKLOADS[name]
    folder = Path(tempfile.mkdtemp(prefix=f"{name}-", dir=work))
    for copy in (folder, folder / "tuned"):
        workload.main(count, copy)
    rival = WebExt(folder / "web-ext", work) if workload is build_free else Wxt(folder / "wxt", work)
    contestants: list[Contestant] = [rival, Webextkit(folder / "webext")]
    contestants.append(Webextkit(folder / "tuned/webext", tuned=True))
    if mvnd:
        workload.main(count, folder / "daemon")
        contestants.append(UnderMvnd(folder / "daemon/webext", mvnd))
    return contestants


def compare_times(name: str, contestants: list[Contestant], runs: int) -> None:
    try:
        for contestant in contestants:
            contestant.warm_up()
        for case, prepare in cases(WORKLOADS[name][0]).items():
            theirs, *ours = medians(contestants, prepare, runs)
            cells = " | ".join(f"{time:.2f} s, {time / theirs:.2f} x" for time in ours)
            print(f"| {name} | {case} | {theirs:.2f} s | {cells} |", flush=True)
    finally:
        for contestant in contestants:
            contestant.stop()


def compare_sizes(name: str, wxt: Contestant, ours: Webextkit) -> str:
    theirs = wxt.gzipped_scripts()
    row = f"| {name} | {theirs} B |"
    for level in ("fast", "simple", "advanced"):
        ours.clean()
        seconds = ours.build(f"-Dwebext.optimize={level}")
        row += f" {ours.gzipped_scripts() / theirs:.2f} x, in {seconds:.1f} s |"
    return row


def empty_build(work: Path, runs: int) -> float:
    folder = work / "empty"
    folder.mkdir(exist_ok=True)
    (folder / "pom.xml").write_text(EMPTY_POM)
    return statistics.median(Webextkit(folder).build() for _ in range(runs))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("workloads", nargs="*", default=list(WORKLOADS), help=", ".join(WORKLOADS))
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--work", type=Path, default=Path(tempfile.gettempdir(), "webextkit-benchmark"))
    parser.add_argument("--no-install", action="store_true", help="use what an earlier run installed")
    parser.add_argument("--no-sizes", action="store_true", help="leave out sizes and Closure's levels")
    parser.add_argument("--mvnd", help="the mvnd program, to measure under the Maven daemon too")
    options = parser.parse_args()
    options.work.mkdir(parents=True, exist_ok=True)
    if not options.no_install:
        install_plugin()
        install_rivals(options.work)

    sizes = []
    columns = ["Workload", "Case", "Rival", "webextkit", "With JVM flags"] + (["Under mvnd"] if options.mvnd else [])
    print(f"| {' | '.join(columns)} |\n|{'---|' * len(columns)}")
    for name in options.workloads:
        contestants = contestants_for(name, options.work, options.mvnd)
        compare_times(name, contestants, options.runs)
        if not options.no_sizes and name in ("react", "modules"):
            sizes.append(compare_sizes(name, contestants[0], Webextkit(contestants[1].folder)))
    print(f"\nMaven on an empty project: {empty_build(options.work, options.runs):.2f} s")
    if sizes:
        print("\n| Gzipped scripts | WXT | fast | simple | advanced |\n|---|---|---|---|---|", *sizes, sep="\n")


if __name__ == "__main__":
    main()
