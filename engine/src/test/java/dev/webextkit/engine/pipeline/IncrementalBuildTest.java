package dev.webextkit.engine.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.webextkit.engine.archive.PackageFiles;
import dev.webextkit.engine.check.Baseline;
import dev.webextkit.engine.esbuild.Esbuild;
import dev.webextkit.engine.problem.Problem;
import dev.webextkit.engine.problem.ProblemPolicy;
import dev.webextkit.engine.problem.Rule;
import dev.webextkit.engine.project.Optimize;
import dev.webextkit.engine.sources.FileNames;
import dev.webextkit.testing.Jars;
import dev.webextkit.testing.TestProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever was edited, a build on top of the last one gives what a clean build gives. */
class IncrementalBuildTest {
  private static final String ROOT = "../../../";

  private enum Edit {
    NOTHING,
    CONTENT,
    SAME_SIZE_AND_TIME,
    RENAME,
    DELETE,
    PAGE,
    VARIANT,
    WARNING,
    CALL_OF_FAULTY_CODE,
    BREAK_AND_MEND,
    CONFIGURATION,
    POLICY,
    TSCONFIG,
    DEPENDENCY_VERSION,
    FILE_OUTSIDE_THE_SOURCES,
    DAMAGED_CACHE,
    DAMAGED_OUTPUT,
    KILLED_MIDWAY
  }

  private Path folder;
  private TestProject project;
  private ProblemPolicy policy = ProblemPolicy.DEFAULT;
  private int edits;

  @Property(tries = 3, seed = "20260101", shrinking = ShrinkingMode.OFF)
  void equalsACleanBuildAfterEveryEdit(@ForAll Random random) throws IOException {
    folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "incremental");
    createProject();
    List<Edit> order = new ArrayList<>(List.of(Edit.values()));
    Collections.shuffle(order, random);
    try (Esbuild esbuild = TestProject.esbuild()) {
      build(esbuild);
      for (Edit edit : order) {
        apply(edit, random, esbuild);
        Map<String, String> incremental = build(esbuild);
        // The incremental state is kept, so that its faults can add up over the edits.
        Path kept = Files.move(folder.resolve("target"), folder.resolve("kept-" + edits));
        assertThat(incremental).as("after %s in %s", edit, order).isEqualTo(build(esbuild));
        Files.move(folder.resolve("target"), folder.resolve("clean-" + edits));
        Files.move(kept, folder.resolve("target"));
      }
    }
  }

  @Test
  void unchangedBuildStartsNoToolAndRepeatsItsWarnings(@TempDir Path directory) throws IOException {
    folder = directory;
    createProject();
    project.file("classic.js", "eval(location.hash);");
    Map<String, String> first;
    try (Esbuild esbuild = TestProject.esbuild()) {
      first = build(esbuild);
    }
    assertThat(first.get("problems")).contains("classic.js");
    assertThat(build(unusable())).isEqualTo(first);
  }

  /** Paths start at the project. The second text of the file shows in the worker or the log. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          import 'kit'; | node_modules/kit/index.js | console.log('first'); | console.log('second');
          import 'kit'; | node_modules/kit/package.json | {} | {"main": "other.js"}
          import 'kit'; | node_modules/kit/index.firefox.js | | console.log('second');
          import '../shared/a'; | src/main/shared/a.ts | | console.log('second');
          console.log(<b/>); | node_modules/base/strict.json | {} | {"compilerOptions": {"jsxFactory": "second"}}
          console.log(<b/>); | config/deep.json | {} | {"compilerOptions": {"jsxFactory": "second"}}
          export {}; | src/main/needed.js | | export const a = second(;
          export {}; | src/main/needed.js | export const b = 1; | export const a = second(;
          """)
  void aFileOutsideTheSourcesCountsAndDoesNotStopSkipping(
      String worker, String path, String first, String second, @TempDir Path directory)
      throws IOException {
    folder = directory;
    createProject();
    project
        .file("worker.js", "import './lib/n'; " + worker)
        .file("unused.js", "import { a } from '../needed.js'; console.log(a);")
        .file("../shared/a.js", "console.log('first');")
        .file(ROOT + "tsconfig.json", "{\"extends\": [\"base/strict\", \"./config/near\"]}")
        .file(ROOT + "config/near.json", "{\"extends\": \"./deep.json\"}")
        .file(ROOT + "config/deep.json", "{}")
        .file(ROOT + "node_modules/base/strict.json", "{}")
        .file(ROOT + "node_modules/kit/index.js", "console.log('first');")
        .file(ROOT + "node_modules/kit/other.js", "console.log('second');");
    if (!path.endsWith("needed.js")) {
      Files.delete(project.source("unused.js"));
    }
    if (first != null) {
      project.file(ROOT + path, first);
    }
    try (Esbuild esbuild = TestProject.esbuild()) {
      backdate();
      Map<String, String> before = build(esbuild);
      assertThat(build(unusable())).isEqualTo(before);
      assertThat(before.get("webext/firefox/worker.js") + before.get("problems"))
          .doesNotContain("second");

      project.file(ROOT + path, second);
      Map<String, String> after = build(esbuild);
      assertThat(after.get("webext/firefox/worker.js") + after.get("problems")).contains("second");
    }
  }

  @Test
  void whatIsKeptOfALargeBundleServesUntilItChanges(@TempDir Path directory) throws IOException {
    folder = directory;
    createProject();
    String filler = "console.log('" + "x".repeat(600_000) + "');";
    project.file("worker.js", "import './lib/n'; chrome.tabs.qeury(missing); " + filler);
    try (Esbuild esbuild = TestProject.esbuild()) {
      Map<String, String> first = build(esbuild);
      project.file("classic.js", "console.log(2);");
      Map<String, String> second = build(esbuild);
      project.file("worker.js", "import './lib/n'; chrome.tabs.craete(absent); " + filler);
      Map<String, String> third = build(esbuild);

      assertThat(first.get("problems")).contains("qeury", "missing");
      assertThat(second)
          .containsEntry("problems", first.get("problems"))
          .containsEntry("webext/firefox/worker.js", first.get("webext/firefox/worker.js"));
      assertThat(third.get("problems")).contains("craete", "absent").doesNotContain("qeury");
      assertThat(third.get("webext/firefox/worker.js")).contains("craete");
    }
  }

  /** A file that is saved as a build starts keeps that build from being recorded. */
  private void backdate() throws IOException {
    for (Path file : filesIn(folder)) {
      Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    }
  }

  private static Esbuild unusable() {
    return new Esbuild(
        () -> {
          throw new AssertionError("esbuild was started");
        });
  }

  private void createProject() {
    policy = ProblemPolicy.DEFAULT;
    project =
        TestProject.in(folder)
            .file(
                "manifest.json",
                """
                {"manifest_version": 3, "background": {"service_worker": "worker.js"}, "action": {"default_popup": "popup.html"}}""")
            .file(
                "worker.js",
                "import {n} from './lib/n'; import {version} from 'dep'; console.log(n, version, <b/>);")
            .file("lib/n.js", "export const n = 100;")
            .file("popup.html", "<script src=classic.js></script>")
            .file("classic.js", "console.log(1);")
            .file("assets/a.txt", "a")
            .file("assets/b.txt", "b");
    publishDependency();
  }

  private void publishDependency() {
    project.libraries(
        Jars.write(
            folder.resolve("dep.jar"),
            Map.of(
                "META-INF/webext-modules/dep/index.js",
                "export const version = " + (100 + edits) + ";")));
  }

  private void apply(Edit edit, Random random, Esbuild esbuild) throws IOException {
    int number = 100 + ++edits;
    Path target = folder.resolve("target");
    switch (edit) {
      case NOTHING -> {}
      case CONTENT -> project.file("classic.js", "console.log('" + "x".repeat(edits) + "');");
      case SAME_SIZE_AND_TIME -> {
        FileTime time = Files.getLastModifiedTime(project.source("lib/n.js"));
        project.file("lib/n.js", "export const n = " + number + ";");
        Files.setLastModifiedTime(project.source("lib/n.js"), time);
      }
      case RENAME -> Files.move(project.source("assets/a.txt"), project.source("assets/c.txt"));
      case DELETE -> Files.delete(project.source("assets/b.txt"));
      case PAGE ->
          project
              .file("popup.html", "<script src=classic.js></script><script src=more.js></script>")
              .file("more.js", "import './lib/n.js';");
      case VARIANT -> project.file("lib/n.firefox.js", "export const n = -" + number + ";");
      case WARNING ->
          project.file("classic.js", "\neval(location.hash); chrome.bookmarks.getTree();");
      case CALL_OF_FAULTY_CODE -> {
        project
            .file("popup.html", "<script src=faulty.js></script><script src=classic.js></script>")
            .file("faulty.js", "function read() { chrome.history.search({}); }")
            .file("classic.js", "chrome.runtime.onInstalled || read();");
        assertThat(build(esbuild).get("problems")).doesNotContain("chrome.history");
        project.file("classic.js", "read();");
        assertThat(build(esbuild).get("problems")).contains("chrome.history");
      }
      case BREAK_AND_MEND -> {
        project.file("lib/n.js", "export const = ;");
        build(esbuild);
        project.file("lib/n.js", "export const n = " + number + ";");
      }
      case CONFIGURATION -> {
        switch (random.nextInt(4)) {
          case 0 -> project.optimize(Optimize.NONE);
          case 1 -> project.debug(true);
          case 2 -> project.version("2." + number);
          default -> project.excludes("assets");
        }
      }
      case POLICY ->
          policy = new ProblemPolicy(Map.of(Rule.DATA_COLLECTION, ProblemPolicy.Level.OFF), false);
      case TSCONFIG ->
          project.file("../../../tsconfig.json", "{\"compilerOptions\": {\"jsxFactory\": \"h\"}}");
      case DEPENDENCY_VERSION -> publishDependency();
      case FILE_OUTSIDE_THE_SOURCES -> {
        project
            .file("extra.js", "import '../outside.js';")
            .file("../outside.js", "console.log(1);");
        build(esbuild);
        project.file("../outside.js", "console.log(2);");
        assertThat(build(esbuild).get("webext/chrome/extra.js")).contains("console.log(2)");
        Files.delete(project.source("extra.js"));
      }
      case DAMAGED_CACHE -> {
        for (Path file : filesIn(target.resolve("webext-work"))) {
          damage(file, random);
        }
      }
      case DAMAGED_OUTPUT -> damage(target.resolve("webext/chrome/worker.js"), random);
      case KILLED_MIDWAY -> {
        Files.delete(target.resolve("webext/firefox/manifest.json"));
        Files.writeString(target.resolve("webext/firefox/half-written.js"), "con");
      }
    }
  }

  private static void damage(Path file, Random random) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    if (bytes.length > 0) {
      int at = random.nextInt(bytes.length);
      bytes[at] ^= 1;
      Files.write(file, random.nextBoolean() ? bytes : Arrays.copyOf(bytes, at));
    }
  }

  /** Every output by its path, and all that was reported. */
  private Map<String, String> build(Esbuild esbuild) throws IOException {
    IncrementalBuild build = new IncrementalBuild(project.settings(), "");
    List<Problem> problems =
        new ArrayList<>(
            build.build(esbuild, new PackageFiles(project.settings().buildDirectory(), "sample")));
    problems.addAll(build.check(policy, false, Baseline.NONE, esbuild));
    Map<String, String> result = new TreeMap<>(Map.of("problems", problems.toString()));
    Path target = project.settings().buildDirectory();
    for (Path file : filesIn(target)) {
      if (!file.startsWith(project.settings().workDirectory())) {
        result.put(FileNames.relative(target, file), Files.readString(file));
      }
    }
    return result;
  }

  private static List<Path> filesIn(Path directory) throws IOException {
    try (Stream<Path> all = Files.walk(directory)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
