package dev.webextkit.maven;

import dev.webextkit.engine.Engine;
import dev.webextkit.engine.Goal;
import dev.webextkit.engine.Host;
import dev.webextkit.engine.Request;
import dev.webextkit.engine.Result;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.inject.Inject;
import javax.inject.Provider;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.MavenProjectHelper;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** The parameters that all goals share, and the one call of the engine. */
public abstract class WebextMojo extends AbstractMojo {
  /** The folder that holds <code>manifest.json</code>. */
  @Parameter(
      property = "webext.sourceDirectory",
      defaultValue = "${project.basedir}/src/main/extension")
  private File sourceDirectory;

  /** Gets one unpacked folder for each browser. It must lie inside the build directory. */
  @Parameter(
      property = "webext.outputDirectory",
      defaultValue = "${project.build.directory}/webext")
  private File outputDirectory;

  /** What the names of the packages start with. */
  @Parameter(property = "webext.finalName", defaultValue = "${project.build.finalName}")
  private String finalName;

  /** The browsers to build for: <code>chrome</code>, <code>firefox</code>, <code>edge</code>. */
  @Parameter(property = "webext.browsers", defaultValue = "chrome,firefox")
  private List<String> browsers;

  /**
   * How bundled scripts are optimised: <code>none</code>, <code>fast</code>, <code>simple</code> or
   * <code>advanced</code>.
   */
  @Parameter(property = "webext.optimize", defaultValue = "fast")
  private String optimize;

  /** Makes <code>DEBUG</code> true and adds source maps. */
  @Parameter(property = "webext.debug", defaultValue = "false")
  private boolean debug;

  /** Ant patterns for the source files that belong to the extension; all of them by default. */
  @Parameter(property = "webext.includes")
  private List<String> includes = List.of();

  /** Ant patterns for the source files to leave out. */
  @Parameter(property = "webext.excludes")
  private List<String> excludes = List.of();

  /** The encoding of source files that are not Unicode, such as <code>Shift_JIS</code>. */
  @Parameter(property = "webext.encoding")
  private @Nullable String encoding;

  /** An esbuild executable to run in place of the one that Maven downloads. */
  @Parameter(property = "webext.esbuild")
  private @Nullable File esbuild;

  /**
   * Levels for rules, each written as <code>rule-id=error</code>, <code>warning</code> or <code>off
   * </code>.
   */
  @Parameter(property = "webext.rules")
  private List<String> rules = List.of();

  /** Fails the build on any warning. */
  @Parameter(property = "webext.failOnWarning", defaultValue = "false")
  private boolean failOnWarning;

  /** Lists the accepted warnings, which are then neither printed nor fail the build. */
  @Parameter(property = "webext.baseline", defaultValue = "${project.basedir}/webext-baseline.json")
  private File baseline;

  /** Accepts all of today's warnings: the check writes them to the baseline. */
  @Parameter(property = "webext.updateBaseline", defaultValue = "false")
  private boolean updateBaseline;

  /**
   * Constants by the global name that they replace. A property <code>webext.define.NAME</code> sets
   * one too.
   */
  @Parameter private Map<String, String> define = Map.of();

  /** A Node.js executable that runs the compilers, on a platform for which there is no V8. */
  @Parameter(property = "webext.node")
  private @Nullable File node;

  /** The seconds that a compiler may take for one file, and the type check for all. */
  @Parameter(property = "webext.compilerTimeout", defaultValue = "120")
  private int compilerTimeout;

  /**
   * Where a background that was written for a page runs in Chrome: <code>auto</code>, <code>worker
   * </code> or <code>page</code>.
   */
  @Parameter(property = "webext.chromeBackground", defaultValue = "auto")
  private String chromeBackground;

  /**
   * An administrator's policy installs the Chrome and Edge builds, so they keep blocking <code>
   * webRequest</code>.
   */
  @Parameter(property = "webext.policyInstalled", defaultValue = "false")
  private boolean policyInstalled;

  /** Keeps what the build has learnt of packages and vendored libraries, for all projects. */
  @Parameter(
      property = "webext.cacheDirectory",
      defaultValue = "${settings.localRepository}/.cache/webextkit")
  private File cacheDirectory;

  /** Builds in a JVM of its own, where that is quicker than in Maven's. */
  @Parameter(property = "webext.fork", defaultValue = "true")
  private boolean fork;

  /** Skips the goal. */
  @Parameter(property = "webext.skip", defaultValue = "false")
  private boolean skip;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private MavenProject project;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private MavenSession session;

  @Parameter(defaultValue = "${plugin}", readonly = true, required = true)
  private PluginDescriptor plugin;

  @Inject private RepositorySystem repositories;
  @Inject private ProjectDependenciesResolver dependencies;

  // Providers, so that Maven creates these only for the goals that use them.
  @Inject private Provider<SettingsDecrypter> decrypter;
  @Inject private Provider<MavenProjectHelper> projectHelper;

  protected abstract Goal goal();

  @Override
  @SuppressWarnings("unchecked") // Maven's plugin context is a raw map.
  public final void execute() throws MojoFailureException {
    if (skip) {
      getLog().info("Skipped, because webext.skip is set");
      return;
    }

    List<Artifact> libraries = libraries();
    Request request =
        new Request(goal(), ProjectFacts.read(project, session, libraries), parameters());
    Host host =
        new MavenHost(
            getLog(),
            project,
            session,
            plugin,
            repositories,
            decrypter,
            libraries,
            getPluginContext());
    Result result =
        fork ? new Forking(project, session, plugin).run(request, host) : Engine.run(request, host);
    if (result.errors() > 0) {
      throw new MojoFailureException(
          result.errors() + (result.errors() == 1 ? " error" : " errors") + ", shown above");
    }
    for (Result.Archive archive : result.archives()) {
      projectHelper
          .get()
          .attachArtifact(project, archive.type(), archive.classifier(), archive.file().toFile());
    }
  }

  /** Chosen once for all the goals of a run, but for those that resolve no dependencies. */
  @SuppressWarnings("unchecked") // Maven's plugin context is a raw map.
  private List<Artifact> libraries() throws MojoFailureException {
    List<Artifact> resolved = ProjectFacts.libraries(project.getArtifacts());
    if (resolved.stream().noneMatch(NpmVersions::isPackage)) {
      return resolved;
    }
    Map<String, List<Artifact>> memory = getPluginContext();
    List<Artifact> chosen = memory.get("libraries");
    if (chosen == null) {
      chosen = new NpmVersions(project, getLog()).choose(resolved, session, dependencies);
      memory.put("libraries", chosen);
    }
    return chosen;
  }

  protected static Optional<Path> path(@Nullable File file) {
    return file == null ? Optional.empty() : Optional.of(file.toPath());
  }

  private Request.Parameters parameters() {
    return new Request.Parameters(
        ProjectFacts.real(sourceDirectory),
        ProjectFacts.real(outputDirectory),
        finalName,
        browsers,
        optimize,
        debug,
        includes,
        excludes,
        Optional.ofNullable(encoding),
        path(esbuild),
        rules,
        failOnWarning,
        chromeBackground,
        policyInstalled,
        baseline.toPath(),
        updateBaseline,
        ProjectFacts.defines(define, project, session),
        path(node),
        compilerTimeout,
        ProjectFacts.real(cacheDirectory));
  }
}
