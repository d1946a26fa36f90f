package dev.webextkit.engine.goals;

import dev.webextkit.engine.Host;
import dev.webextkit.engine.Request;
import dev.webextkit.engine.archive.PackageFiles;
import dev.webextkit.engine.check.Baseline;
import dev.webextkit.engine.check.Check;
import dev.webextkit.engine.check.CheckSettings;
import dev.webextkit.engine.check.Suppressions;
import dev.webextkit.engine.esbuild.Esbuild;
import dev.webextkit.engine.esbuild.EsbuildArchive;
import dev.webextkit.engine.pipeline.IncrementalBuild;
import dev.webextkit.engine.problem.ProblemPolicy;
import dev.webextkit.engine.problem.Problems;
import dev.webextkit.engine.project.BuildSettings;
import dev.webextkit.engine.project.Porting;
import dev.webextkit.engine.project.ProjectInfo;
import dev.webextkit.engine.project.Toolchain;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** What every goal works with: the checked parameters, the host, esbuild and the build. */
final class GoalRun implements AutoCloseable {
  private final Request.Project project;
  private final Request.Parameters parameters;
  private final Host host;
  private final Problems problems;
  private final Esbuild esbuild = new Esbuild(this::findEsbuild);

  GoalRun(Request request, Host host, Problems problems) {
    this.project = request.project();
    this.parameters = request.parameters();
    this.host = host;
    this.problems = problems;
  }

  Request.Project project() {
    return project;
  }

  Host host() {
    return host;
  }

  /** What is added here is printed, and an error fails the build. */
  Problems problems() {
    return problems;
  }

  /** Starts on first use, and stops when the goal ends. */
  Esbuild esbuild() {
    return esbuild;
  }

  ParameterValues values() {
    return new ParameterValues(project.pom());
  }

  PackageFiles packages() {
    return new PackageFiles(project.buildDirectory(), parameters.finalName());
  }

  ProblemPolicy policy() {
    return new ProblemPolicy(values().levels(parameters.rules()), parameters.failOnWarning());
  }

  Baseline baseline() {
    return Baseline.read(parameters.baseline(), parameters.updateBaseline());
  }

  boolean hasFailed() {
    return policy().fails(Suppressions.apply(problems.list()));
  }

  BuildSettings settings() {
    ParameterValues values = values();
    return new BuildSettings(
        new ProjectInfo(
            project.pom(),
            project.groupId(),
            project.artifactId(),
            project.version(),
            project.name(),
            project.description(),
            project.properties()),
        parameters.sourceDirectory(),
        project.buildDirectory(),
        values.outputDirectory(
            parameters.outputDirectory(), project.buildDirectory(), parameters.sourceDirectory()),
        values.browsers(parameters.browsers()),
        values.optimize(parameters.optimize()),
        parameters.debug(),
        ParameterValues.items(parameters.includes()),
        ParameterValues.items(parameters.excludes()),
        project.libraries(),
        parameters.encoding().map(values::encoding),
        new Porting(
            values.chromeBackground(parameters.chromeBackground()), parameters.policyInstalled()),
        new Toolchain(
            values.defines(parameters.defines()),
            parameters.node(),
            Duration.ofSeconds(
                values.atLeast(1, "compilerTimeout", parameters.compilerTimeoutSeconds())),
            parameters.cacheDirectory(),
            host::resolve));
  }

  /** Builds, and keeps the result for later goals. Empty if it fails. */
  Optional<IncrementalBuild> build() throws IOException {
    boolean built = false;
    try {
      BuildSettings settings = settings();
      IncrementalBuild build =
          new IncrementalBuild(settings, parameters.esbuild().map(Esbuild::identityOf).orElse(""));
      problems.addAll(baseline().withoutKnown(build.build(esbuild, packages())));
      if (hasFailed()) {
        // The check will not run, and its reports must tell why.
        Check.run(List.of(), settings, new CheckSettings(policy(), false, problems.list()));
        return Optional.empty();
      }
      host.memory().put(parameters.outputDirectory().toString(), build);
      built = true;
      return Optional.of(build);
    } finally {
      if (!built) {
        // An older package must not be taken for the result of this build.
        packages().delete();
      }
    }
  }

  /** An earlier goal's build, made now if there was none. Empty if it fails. */
  Optional<IncrementalBuild> currentBuild() throws IOException {
    return host.memory().get(parameters.outputDirectory().toString())
            instanceof IncrementalBuild build
        ? Optional.of(build)
        : build();
  }

  private Esbuild.Executable findEsbuild() {
    if (parameters.esbuild().isPresent()) {
      return new Esbuild.Executable(parameters.esbuild().get(), "");
    }
    Path archive =
        new EsbuildDownload(host, project.pom())
            .resolve(System.getProperty("os.name"), System.getProperty("os.arch"));
    return EsbuildArchive.unpack(archive, settings().workDirectory());
  }

  @Override
  public void close() {
    esbuild.close();
  }
}
