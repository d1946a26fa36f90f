package dev.webextkit.engine.pipeline;

import dev.webextkit.engine.bundle.Bundle;
import dev.webextkit.engine.link.UnsupportedTools;
import dev.webextkit.engine.problem.Problem;
import dev.webextkit.engine.problem.Problems;
import dev.webextkit.engine.project.BuildSettings;
import dev.webextkit.engine.project.ProjectInfo;
import dev.webextkit.engine.sources.EnvFiles;
import dev.webextkit.engine.sources.ExtensionFile;
import dev.webextkit.engine.sources.ExtensionPaths;
import dev.webextkit.engine.sources.Fingerprint;
import dev.webextkit.engine.sources.ModuleSettings;
import dev.webextkit.engine.sources.SourceStage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** A fingerprint of everything that a build reads, taken without building. */
final class BuildInputs {

  private final BuildSettings settings;
  private final Fingerprint fingerprint = new Fingerprint();
  private final Set<Path> sources = new TreeSet<>();
  private final Map<Path, FileTime> dates = new HashMap<>();
  private final Instant start = Instant.now();

  /**
   * Reads the inputs.
   *
   * @param tools what tells this build's programs from others
   */
  BuildInputs(BuildSettings settings, List<String> tools) throws IOException {
    this.settings = settings;
    addSettings(tools);
    for (Path library : settings.libraries()) {
      add(library);
    }
    fingerprint.add(EnvFiles.read(settings).toString());
    for (String name : UnsupportedTools.postCssFiles()) {
      add(settings.project().directory().resolve(name));
    }
    for (Path file : Fingerprint.entries(settings.project().directory())) {
      if (ExtensionPaths.isTypeDeclaration(file.toString())) {
        add(file);
      }
    }
    Problems problems = new Problems();
    for (ExtensionFile file : SourceStage.list(settings, problems).all()) {
      fingerprint.add(file.path());
      add(file.origin());
      sources.add(file.origin());
    }
    for (Problem problem : problems.list()) {
      fingerprint.add(problem.location().file().toString()).add(problem.message());
    }
    for (Path folder : ModuleSettings.foldersOf(sources)) {
      addConfiguration(folder);
    }
  }

  private void add(Path file) throws IOException {
    if (Files.exists(file)) {
      dates.put(file, Files.getLastModifiedTime(file));
    }
    fingerprint.add(file);
  }

  /** A file saved since may have reached the outputs without reaching the fingerprint. */
  boolean isStillCurrent() {
    try {
      for (Map.Entry<Path, FileTime> file : dates.entrySet()) {
        if (!Files.getLastModifiedTime(file.getKey()).equals(file.getValue())) {
          return false;
        }
      }
      return true;
    } catch (IOException deleted) {
      return false;
    }
  }

  private void addSettings(List<String> tools) {
    ProjectInfo project = settings.project();
    List<Object> values =
        List.of(
            tools,
            project.pom(),
            project.groupId(),
            project.artifactId(),
            project.version(),
            project.name(),
            project.description(),
            settings.sourceDirectory(),
            settings.buildDirectory(),
            settings.outputDirectory(),
            settings.browsers(),
            settings.optimize(),
            settings.debug(),
            settings.includes(),
            settings.excludes(),
            settings.encoding(),
            settings.porting().background(),
            settings.porting().policyInstalled(),
            settings.toolchain().defines());
    for (Object value : values) {
      fingerprint.add(value.toString());
    }
    for (Map.Entry<String, String> property : new TreeMap<>(project.properties()).entrySet()) {
      fingerprint.add(property.getKey()).add(property.getValue());
    }
  }

  private void addConfiguration(Path folder) throws IOException {
    for (Path file : ModuleSettings.in(folder)) {
      add(file);
    }
    // A package that is installed later takes the place of a Maven dependency.
    fingerprint.addNames(folder.resolve("node_modules"));
    for (Path entry : Fingerprint.entries(folder.resolve("node_modules"))) {
      if (String.valueOf(entry.getFileName()).startsWith("@")) {
        fingerprint.addNames(entry);
      }
    }
  }

  long value() {
    return fingerprint.value();
  }

  /** What a build has read that the fingerprint does not cover. */
  OutsideInputs outside(List<Bundle> bundles, List<Problem> problems) {
    return OutsideInputs.of(bundles, problems, sources, settings);
  }

  /** The same for files outside, whose dates from before the build are not known. */
  boolean isStillCurrent(OutsideInputs outside) throws IOException {
    for (Path file : outside.list(settings).files()) {
      if (!dates.containsKey(file) && Files.exists(file) && wasSavedMeanwhile(file)) {
        return false;
      }
    }
    return true;
  }

  private boolean wasSavedMeanwhile(Path file) throws IOException {
    Instant saved = Files.getLastModifiedTime(file).toInstant();
    // The disk's clock ticks coarsely, and a date in the future is no save.
    return saved.isAfter(start.minusMillis(10)) && !saved.isAfter(Instant.now());
  }
}
