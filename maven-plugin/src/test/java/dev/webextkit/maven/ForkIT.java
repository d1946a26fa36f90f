package dev.webextkit.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.webextkit.testing.MavenRun;
import dev.webextkit.testing.TestProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The build's own JVM, in real Maven. */
class ForkIT {
  /** A JVM with it prints a line as it starts. */
  private static final String DEBUGGER =
      "-agentlib:jdwp=transport=dt_socket,server=y,suspend=n,address=127.0.0.1:0";

  @TempDir Path folder;
  @TempDir Path cache;
  private TestProject project;

  @BeforeEach
  void writeProject() throws IOException {
    project =
        TestProject.in(folder)
            .file(
                "manifest.json",
                "{\"manifest_version\": 3, \"background\": {\"service_worker\": \"worker.ts\"}}")
            .file("worker.ts", "chrome.tabs.qeury({}); export {};");
    pom("");
  }

  private void pom(String configuration) throws IOException {
    Files.writeString(
        folder.resolve("pom.xml"),
        MavenRun.pom(
            "",
            "<configuration><cacheDirectory>%s</cacheDirectory>%s</configuration>"
                .formatted(cache, configuration)));
  }

  private List<Path> archives() throws IOException {
    try (Stream<Path> files = Files.walk(cache)) {
      return files.filter(file -> file.toString().endsWith(".jsa")).toList();
    }
  }

  private static ProcessHandle forkOf(Process maven) throws InterruptedException {
    while (maven.isAlive()) {
      Optional<ProcessHandle> fork = maven.descendants().filter(ForkIT::isRunningFork).findAny();
      if (fork.isPresent()) {
        return fork.get();
      }
      Thread.sleep(2);
    }
    throw new AssertionError("Maven forked no JVM");
  }

  /** A process that has ended has no command, even while nobody collects its exit code. */
  private static boolean isRunningFork(ProcessHandle process) {
    return command(process).contains("-Xlog:disable");
  }

  private static String command(ProcessHandle process) {
    return process.info().commandLine().orElse("");
  }

  private record Running(Process maven, ProcessHandle fork) {}

  /** Returns while a long build writes its folders. */
  private Running buildHalfway() throws Exception {
    for (int i = 0; i < 3000; i++) {
      project.file("assets/" + i + ".txt", "asset " + i);
    }
    Process maven = MavenRun.start(folder, "package");
    ProcessHandle fork = forkOf(maven);
    while (maven.isAlive() && !Files.exists(folder.resolve("target/webext"))) {
      Thread.sleep(1);
    }
    return new Running(maven, fork);
  }

  @Test
  void givesTheWarningsAndPackagesOfMavensOwnJvm() throws IOException {
    pom("<fork>false</fork>");
    Path zip = folder.resolve("target/sample-1.0.0-firefox.zip");
    List<String> warnings = warnings(MavenRun.of(folder, "package"));
    byte[] expected = Files.readAllBytes(zip);
    assertThat(archives()).isEmpty();
    Files.move(folder.resolve("target"), cache.resolve("earlier"));
    pom("");

    MavenRun.of(folder, "compile").assertSuccess();
    Files.move(folder.resolve("target"), cache.resolve("compiled"));

    MavenRun forked = MavenRun.of(folder, Map.of("JAVA_TOOL_OPTIONS", DEBUGGER), "package");

    // Only the second JVM can have written it.
    assertThat(archives()).singleElement(InstanceOfAssertFactories.PATH).isNotEmptyFile();
    assertThat(zip).hasBinaryContent(expected);
    assertThat(warnings(forked)).isEqualTo(warnings).anyMatch(line -> line.contains("qeury"));
  }

  private static List<String> warnings(MavenRun run) {
    return run.assertSuccess().log().lines().filter(line -> line.startsWith("[WARN")).toList();
  }

  @Test
  void laterBuildsUseTheArchiveAndADamagedOneIsMadeAnew() throws Exception {
    for (String phase : List.of("package", "compile")) {
      project.file(phase + ".txt", "");
      MavenRun.of(folder, phase).assertSuccess();
      assertThat(archives()).singleElement(InstanceOfAssertFactories.PATH).isEmptyFile();
    }
    MavenRun.of(folder, "package").assertSuccess();
    assertThat(archives()).singleElement(InstanceOfAssertFactories.PATH).isNotEmptyFile();
    Path archive = archives().get(0);

    project.file("added.txt", "");
    Process maven = MavenRun.start(folder, "package");
    ProcessHandle fork = forkOf(maven);
    assertThat(command(fork)).contains("SharedArchiveFile=" + archive);
    assertThat(maven.waitFor()).isZero();
    assertThat(fork.isAlive()).isFalse();

    byte[] damaged = Files.readAllBytes(archive);
    for (int i = damaged.length / 4; i < damaged.length; i += 16) {
      damaged[i] ^= 1;
    }
    Files.delete(archive);
    Files.write(archive, damaged);
    project.file("worker.ts", "export {};");
    MavenRun.of(folder, "package").assertSuccess();
    assertThat(archives()).hasSize(1);
    assertThat(Files.readAllBytes(archives().get(0))).isNotEqualTo(damaged);
  }

  @Test
  void anEditThatKeepsItsDateIsBuiltAllTheSame() throws IOException {
    MavenRun.of(folder, "package").assertSuccess();
    FileTime date = Files.getLastModifiedTime(project.source("worker.ts"));
    project.file("worker.ts", "console.log('edited'); export {};");
    Files.setLastModifiedTime(project.source("worker.ts"), date);

    MavenRun.of(folder, "package").assertSuccess();

    assertThat(folder.resolve("target/webext/chrome/worker.js")).content().contains("edited");
  }

  @Test
  void endsWhenMavenIsKilled() throws Exception {
    Running build = buildHalfway();
    ProcessHandle fork = build.fork();

    build.maven().destroyForcibly();

    for (int waits = 0; waits < 6000 && isRunningFork(fork); waits++) {
      Thread.sleep(10);
    }
    assertThat(isRunningFork(fork)).isFalse();
  }

  @Test
  void itsOwnEndIsAnErrorWithARemedy() throws Exception {
    Running build = buildHalfway();

    build.fork().destroyForcibly();

    MavenRun run =
        new MavenRun(build.maven().waitFor(), Files.readString(folder.resolve("maven.log")));
    assertThat(run.assertFailure().log()).contains("pom.xml:1:1: The JVM", "-Dwebext.fork=false");
    assertThat(folder.resolve("target").toFile().list()).noneMatch(name -> name.endsWith(".zip"));
  }
}
