package dev.webextkit.engine.pipeline;

import dev.webextkit.engine.archive.PackageFiles;
import dev.webextkit.engine.bundle.Bundle;
import dev.webextkit.engine.cache.ContentCache;
import dev.webextkit.engine.check.Baseline;
import dev.webextkit.engine.check.Check;
import dev.webextkit.engine.check.CheckSettings;
import dev.webextkit.engine.check.types.TypeScriptCheck;
import dev.webextkit.engine.esbuild.Esbuild;
import dev.webextkit.engine.problem.Problem;
import dev.webextkit.engine.problem.ProblemPolicy;
import dev.webextkit.engine.problem.Problems;
import dev.webextkit.engine.project.Browser;
import dev.webextkit.engine.project.BuildSettings;
import dev.webextkit.engine.sources.Fingerprint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One run of a build and of the steps after it. A step whose inputs and outputs are byte for byte
 * those of its last run is not done again: what it reported then is reported now.
 */
public final class IncrementalBuild {
  private final BuildSettings settings;

  private final BuildInputs inputs;
  private final Problems buildProblems = new Problems();
  private @Nullable List<Bundle> bundles;

  /** Work on the bundles. */
  public interface Step {
    void run(List<Bundle> bundles, Problems problems) throws IOException;
  }

  /**
   * Reads the sources.
   *
   * @param esbuild changes when another esbuild executable is used
   */
  public IncrementalBuild(BuildSettings settings, String esbuild) throws IOException {
    this.settings = settings;
    List<String> tools = new ArrayList<>(List.of(esbuild, System.getProperty("java.version")));
    for (String resource :
        List.of(
            "dev/webextkit/engine/pipeline/Build.class",
            "dev/webextkit/adapters/storage.ts",
            "com/google/javascript/jscomp/Compiler.class",
            "freemarker/template/Template.class")) {
      tools.add(ContentCache.identityOf(resource));
    }
    this.inputs = new BuildInputs(settings, tools);
  }

  /**
   * Brings the unpacked folders up to date, and returns what the build reports.
   *
   * @param packages are deleted before any work, so that a killed build leaves no old ones
   */
  public List<Problem> build(Esbuild esbuild, PackageFiles packages) throws IOException {
    List<Path> outputs =
        new ArrayList<>(List.of(settings.buildDirectory().resolve("webext-types")));
    for (Browser browser : settings.browsers()) {
      outputs.add(settings.unpacked(browser));
    }
    Optional<List<Problem>> earlier = stamp("build", outputs).replay(key(List.of()));
    if (earlier.isPresent()) {
      buildProblems.addAll(earlier.get());
    } else {
      packages.delete();
      Step report = (built, problems) -> problems.addAll(buildProblems.list());
      run(report, stamp("build", outputs), key(List.of()), false, esbuild);
    }
    return buildProblems.list();
  }

  /** Whether everything so far was up to date. */
  public boolean wasSkipped() {
    return bundles == null;
  }

  /** Brings the check's reports up to date, and returns its findings. */
  public List<Problem> check(
      ProblemPolicy policy, boolean typeCheck, Baseline baseline, Esbuild esbuild)
      throws IOException {
    // Types come from files that no link reads.
    return step(
        "check",
        typeCheck,
        List.of(
            new TreeMap<>(policy.levels()).toString(),
            policy.failOnWarning() + " " + typeCheck,
            baseline.file() + " " + baseline.isRenewing() + " " + baseline.entries()),
        baseline.isRenewing()
            ? List.of(Check.reportDirectory(settings), baseline.file())
            : List.of(Check.reportDirectory(settings)),
        esbuild,
        (built, problems) -> {
          List<Problem> types =
              typeCheck ? TypeScriptCheck.run(built, settings, esbuild) : List.of();
          List<Problem> earlier = new ArrayList<>(buildProblems.list());
          earlier.addAll(types);
          problems.addAll(types);
          problems.addAll(
              Check.run(built, settings, new CheckSettings(policy, typeCheck, earlier, baseline)));
        });
  }

  /** The bundles, made now if the build could be skipped. Empty after an error. */
  public List<Bundle> bundles(Esbuild esbuild) throws IOException {
    if (bundles == null) {
      bundles = Build.run(settings, esbuild, buildProblems);
    }
    return bundles;
  }

  /**
   * Runs a step unless it is up to date, and returns what it reports.
   *
   * @param more all that the step depends on beside the build's inputs
   * @param outputs every file and folder that it may write
   */
  public List<Problem> step(
      String name, List<String> more, List<Path> outputs, Esbuild esbuild, Step work)
      throws IOException {
    return step(name, false, more, outputs, esbuild, work);
  }

  private List<Problem> step(
      String name,
      boolean readsWholeProject,
      List<String> more,
      List<Path> outputs,
      Esbuild esbuild,
      Step work)
      throws IOException {
    Stamp stamp = stamp(name, outputs);
    Optional<List<Problem>> earlier = stamp.replay(key(more));
    return earlier.isPresent()
        ? earlier.get()
        : run(work, stamp, key(more), readsWholeProject, esbuild);
  }

  private Stamp stamp(String name, List<Path> outputs) {
    return new Stamp(stampFile(settings.outputDirectory(), name), outputs, settings);
  }

  /** Written when the step of this name has run. */
  public static Path stampFile(Path outputDirectory, String name) {
    return BuildSettings.workDirectory(outputDirectory).resolve(name + ".stamp");
  }

  private long key(List<String> more) {
    Fingerprint key = new Fingerprint().add(Long.toString(inputs.value()));
    for (String input : more) {
      key.add(input);
    }
    return key.value();
  }

  private List<Problem> run(
      Step work, Stamp stamp, long key, boolean readsWholeProject, Esbuild esbuild)
      throws IOException {
    List<Bundle> built = bundles(esbuild);
    if (built.isEmpty()) {
      return buildProblems.list();
    }
    Problems problems = new Problems();
    work.run(built, problems);

    OutsideInputs read = inputs.outside(built, buildProblems.list());
    OutsideInputs outside = readsWholeProject ? read.withWholeProject() : read;
    if (!problems.hasErrors() && inputs.isStillCurrent() && inputs.isStillCurrent(outside)) {
      stamp.write(key, outside, problems.list());
    }
    return problems.list();
  }
}
