"""The tools under measurement."""
import gzip
import os
import shutil
import subprocess
import sys
import time
import zipfile
from abc import ABC, abstractmethod
from pathlib import Path

from workloads import react, vue
from workloads.project import SOURCES

ROOT = Path(__file__).resolve().parent.parent
JVM_CONFIG = ROOT / "archetype/src/main/resources/archetype-resources/.mvn/jvm.config"
# Beside the projects, not above them: this plugin would take packages from there instead of from Maven.
TOOLS = "tools"
RIVALS = (
    *(f"{name}@latest" for name in ("wxt", "vite", "@wxt-dev/module-react", "@wxt-dev/module-vue", "web-ext")),
    "node@24",
    f"react@{react.REACT}",
    f"react-dom@{react.REACT}",
    f"vue@{vue.VUE}",
    f"sass@{vue.SASS}",
    f"tailwindcss@{vue.TAILWIND}",
    f"@tailwindcss/vite@{vue.TAILWIND}",
)


def timed(command: list[str], folder: Path, **environment: str) -> float:
    start = time.perf_counter()
    done = subprocess.run(command, cwd=folder, env=os.environ | environment, capture_output=True, text=True)
    if done.returncode != 0:
        sys.exit(f"{' '.join(command)} failed in {folder}:\n{done.stdout}{done.stderr}")
    return time.perf_counter() - start


def install_plugin() -> None:
    timed(["mvn", "-B", "-DskipTests", "-pl", "maven-plugin", "-am", "install"], ROOT)


def install_rivals(work: Path) -> None:
    tools = work / TOOLS
    tools.mkdir(exist_ok=True)
    (tools / "package.json").write_text('{"private": true}\n')
    timed(["npm", "install", *RIVALS], tools)
    subprocess.run(["npm", "ls", "--depth=0"], cwd=tools, check=False)


def node_tool(work: Path, script: str) -> list[str]:
    """Starts a tool without npx, whose own start is no part of a build."""
    return [str(work / TOOLS / "node_modules" / file) for file in ("node/bin/node", script)]


class Contestant(ABC):
    def __init__(self, folder: Path, outputs: list[str], sources: str = ".") -> None:
        self.folder = folder
        self.outputs = [folder / output for output in outputs]
        self.sources = folder / sources

    @abstractmethod
    def build(self) -> float:
        """Seconds from start to exit."""

    def warm_up(self) -> None:
        self.build()

    def stop(self) -> None:
        """Ends what stays running between builds."""

    def clean(self) -> None:
        for output in self.outputs:
            shutil.rmtree(output, ignore_errors=True)

    def forget(self) -> None:
        """Deletes all that earlier builds have kept, outside the project too."""
        self.clean()

    def edit(self, file: str, old: str, new: str) -> None:
        """With old inside new, each edit gives a text that no earlier run has seen."""
        text = (self.sources / file).read_text()
        if old not in text:
            sys.exit(f"{file} has no {old!r} to change.")
        (self.sources / file).write_text(text.replace(old, new, 1))

    def gzipped_scripts(self) -> int:
        with zipfile.ZipFile(next(self.outputs[0].glob("*-chrome.zip"))) as package:
            return sum(len(gzip.compress(package.read(name))) for name in package.namelist() if name.endswith(".js"))


class Wxt(Contestant):
    """Makes the Chrome, Firefox and sources zips."""

    def __init__(self, folder: Path, work: Path) -> None:
        super().__init__(folder, [".output", ".wxt"])
        (folder / "node_modules").symlink_to(work / TOOLS / "node_modules")
        self.command = [*node_tool(work, "wxt/bin/wxt.mjs"), "zip"]

    def build(self) -> float:
        return sum(timed([*self.command, "-b", browser], self.folder) for browser in ("chrome", "firefox"))


class WebExt(Contestant):
    """Lints the sources and makes one zip of them."""

    def __init__(self, folder: Path, work: Path) -> None:
        super().__init__(folder, ["web-ext-artifacts"])
        self.command = node_tool(work, "web-ext/bin/web-ext.js")

    def build(self) -> float:
        steps = (["lint"], ["build", "--overwrite-dest"])
        return sum(timed([*self.command, *step], self.folder, NO_UPDATE_NOTIFIER="1") for step in steps)


class Webextkit(Contestant):
    """Checks the extension, and makes the Chrome, Firefox and sources zips."""

    def __init__(self, folder: Path, tuned: bool = False) -> None:
        super().__init__(folder, ["target"], SOURCES)
        # Its own, so that it can be emptied without touching the developer's.
        self.cache = folder.parent / "shared-cache"
        self.command = ["mvn", "-B", "package", f"-Dwebext.cacheDirectory={self.cache}"]
        if tuned:
            (folder / ".mvn").mkdir()
            shutil.copy(JVM_CONFIG, folder / ".mvn")

    def warm_up(self) -> None:
        timed(self.command, self.folder)

    def forget(self) -> None:
        self.clean()
        shutil.rmtree(self.cache, ignore_errors=True)

    def build(self, *arguments: str, heap: str = "512m") -> float:
        options = f"{os.environ.get('MAVEN_OPTS', '')} -Xmx{heap}"
        return timed([*self.command, "-o", *arguments], self.folder, MAVEN_OPTS=options)


class UnderMvnd(Webextkit):
    """The same in a Maven daemon of its own, which has built ten times."""

    def __init__(self, folder: Path, mvnd: str) -> None:
        super().__init__(folder)
        self.daemon = [mvnd, f"-Dmvnd.daemonStorage={folder.parent / 'mvnd'}", "-Dmvnd.maxHeapSize=512m"]
        self.command[:1] = self.daemon

    def warm_up(self) -> None:
        for _ in range(10):
            self.clean()
            super().warm_up()

    def stop(self) -> None:
        timed([*self.daemon, "--stop"], self.folder)
