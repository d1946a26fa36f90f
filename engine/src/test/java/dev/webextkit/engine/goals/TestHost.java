package dev.webextkit.engine.goals;

import dev.webextkit.engine.Engine;
import dev.webextkit.engine.Goal;
import dev.webextkit.engine.Host;
import dev.webextkit.engine.Recipe;
import dev.webextkit.engine.Request;
import dev.webextkit.engine.Result;
import dev.webextkit.engine.project.BuildSettings;
import dev.webextkit.testing.TestProject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** A build tool that keeps its log, and whose repository holds what a test says. */
final class TestHost implements Host {
  interface Repository {
    Path find(String coordinates) throws IOException;
  }

  final List<String> log = new CopyOnWriteArrayList<>();
  final Map<String, String> environment = new HashMap<>();
  Repository repository = coordinates -> TestProject.esbuildArchive();
  boolean offline;
  boolean failOnWarning;
  boolean updateBaseline;
  private final Map<String, Object> memory = new HashMap<>();

  /** Runs a goal for all three browsers. */
  Result run(Goal goal, TestProject project, String... rules) {
    return Engine.run(request(goal, project, rules), this);
  }

  Request request(Goal goal, TestProject project, String... rules) {
    BuildSettings settings = project.settings();
    return new Request(
        goal,
        new Request.Project(
            settings.project().pom(),
            "org.example",
            "sample",
            "1.0.0",
            "Sample",
            "",
            Map.of(),
            settings.buildDirectory(),
            Optional.empty(),
            List.of()),
        new Request.Parameters(
            settings.sourceDirectory(),
            settings.outputDirectory(),
            "sample",
            List.of("chrome,firefox,edge"),
            "fast",
            false,
            List.of(),
            List.of(),
            Optional.empty(),
            Optional.empty(),
            List.of(rules),
            failOnWarning,
            "auto",
            false,
            project.directory().resolve("webext-baseline.json"),
            updateBaseline,
            Map.of(),
            Optional.empty(),
            60,
            Path.of("target/shared-cache").toAbsolutePath()));
  }

  @Override
  public void info(String line) {
    log.add("INFO " + line);
  }

  @Override
  public void warn(String line) {
    log.add("WARN " + line);
  }

  @Override
  public void error(String line) {
    log.add("ERROR " + line);
  }

  @Override
  public Path resolve(String coordinates) throws IOException {
    return repository.find(coordinates);
  }

  @Override
  public boolean isOffline() {
    return offline;
  }

  @Override
  public Map<String, String> environment() {
    return environment;
  }

  @Override
  public Map<String, String> server(String id) {
    return Map.of();
  }

  @Override
  public boolean hasProxies() {
    return false;
  }

  @Override
  public Optional<Host.Proxy> proxy(URI address) {
    return Optional.empty();
  }

  @Override
  public Recipe recipe(boolean withPlugin) {
    throw new UnsupportedOperationException("These tests write no sources zip");
  }

  @Override
  public List<String> rebuildCommand() {
    throw new UnsupportedOperationException("These tests write no sources zip");
  }

  @Override
  public Map<String, Object> memory() {
    return memory;
  }
}
