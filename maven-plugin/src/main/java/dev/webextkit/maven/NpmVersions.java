package dev.webextkit.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.collection.DependencyCollectionContext;
import org.eclipse.aether.collection.VersionFilter;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.version.Version;

/**
 * Chooses the versions of npm packages as npm would, and keeps them in a lock file. To Maven,
 * 19.0.0-rc.1 is simply the highest version below 19.
 */
final class NpmVersions implements VersionFilter {
  private static final String HEADER =
      "# The versions chosen for the ranges that npm packages ask for. Commit this file; delete it to update them.";

  private final MavenProject project;
  private final Log log;
  private final Path lockFile;
  private final Set<String> locked = new TreeSet<>();

  NpmVersions(MavenProject project, Log log) {
    this.project = project;
    this.log = log;
    this.lockFile = ProjectFacts.writtenPom(project).toPath().resolveSibling("webext.lock");
  }

  static boolean isPackage(Artifact artifact) {
    return isPackageGroup(artifact.getGroupId());
  }

  private static boolean isPackageGroup(String group) {
    return group.matches("org\\.mvnpm(\\..*)?|org\\.webjars\\.npm");
  }

  /** The libraries that Maven resolved, with the npm packages among them chosen again. */
  List<Artifact> choose(
      List<Artifact> resolved, MavenSession session, ProjectDependenciesResolver resolver)
      throws MojoFailureException {
    try {
      if (Files.isRegularFile(lockFile)) {
        Files.readAllLines(lockFile).stream()
            .map(String::strip)
            .filter(line -> line.startsWith("org."))
            .forEach(locked::add);
      }
      List<Artifact> chosen = new ArrayList<>(resolved);
      chosen.removeIf(NpmVersions::isPackage);
      if (areAsLocked(resolved)) {
        resolved.stream().filter(NpmVersions::isPackage).forEach(chosen::add);
        return chosen;
      }
      DefaultRepositorySystemSession choosing =
          new DefaultRepositorySystemSession(session.getRepositorySession());
      choosing.setVersionFilter(this);
      DefaultDependencyResolutionRequest request =
          new DefaultDependencyResolutionRequest(project, choosing);
      request.setResolutionFilter((node, parents) -> isLibrary(node));
      Set<String> fromRanges = new TreeSet<>();
      collect(resolver.resolve(request).getDependencyGraph(), chosen, fromRanges);
      lock(fromRanges);
      return chosen;
    } catch (DependencyResolutionException | IOException e) {
      throw new MojoFailureException(
          "The versions of the npm packages could not be chosen: "
              + e.getMessage()
              + ". Build once without -o, delete "
              + lockFile
              + ", or name a version in <dependencyManagement>.");
    }
  }

  /** Whether Maven has taken all the locked versions, and beside them only the POM's own. */
  private boolean areAsLocked(List<Artifact> resolved) {
    Set<String> taken = new TreeSet<>();
    for (Artifact artifact : resolved) {
      if (isPackage(artifact)) {
        taken.add(
            artifact.getGroupId() + ":" + artifact.getArtifactId() + ":" + artifact.getVersion());
      }
    }
    for (Dependency own : project.getDependencies()) {
      taken.remove(own.getGroupId() + ":" + own.getArtifactId() + ":" + own.getVersion());
    }
    return taken.equals(locked);
  }

  private static boolean isLibrary(DependencyNode node) {
    return node.getDependency() != null
        && isPackageGroup(node.getArtifact().getGroupId())
        && !List.of(Artifact.SCOPE_TEST, Artifact.SCOPE_RUNTIME)
            .contains(node.getDependency().getScope())
        && !node.getArtifact().getExtension().equals("pom");
  }

  private static void collect(DependencyNode node, List<Artifact> chosen, Set<String> fromRanges) {
    if (isLibrary(node)) {
      chosen.add(RepositoryUtils.toArtifact(node.getArtifact()));
      if (node.getVersionConstraint().getRange() != null) {
        fromRanges.add(nameOf(node.getArtifact()) + node.getVersion());
      }
    }
    node.getChildren().forEach(child -> collect(child, chosen, fromRanges));
  }

  /** A project that cannot be written to still builds. */
  private void lock(Set<String> versions) {
    if (!versions.equals(locked)) {
      try {
        Files.writeString(lockFile, HEADER + "\n" + String.join("\n", versions) + "\n");
        log.info("Wrote " + lockFile + ". Commit it, so that later builds take the same versions");
      } catch (IOException e) {
        log.warn("Could not write " + lockFile + ", so a later build may take other versions");
      }
    }
  }

  @Override
  public void filterVersions(VersionFilterContext context) {
    org.eclipse.aether.artifact.Artifact artifact = context.getDependency().getArtifact();
    if (isPackageGroup(artifact.getGroupId())) {
      List<String> offered = new ArrayList<>();
      context.forEach(version -> offered.add(version.toString()));
      List<String> kept =
          eligible(
              offered,
              artifact.getVersion(),
              version -> locked.contains(nameOf(artifact) + version));
      for (Iterator<Version> versions = context.iterator(); versions.hasNext(); ) {
        if (!kept.contains(versions.next().toString())) {
          versions.remove();
        }
      }
    }
  }

  /**
   * The locked version if it is in the range. Else no pre-release, but those of the version that
   * the range starts with.
   */
  static List<String> eligible(List<String> offered, String range, Predicate<String> isLocked) {
    List<String> kept = offered.stream().filter(isLocked).toList();
    if (kept.isEmpty()) {
      kept =
          offered.stream()
              .filter(
                  version ->
                      !version.matches("[\\d.]+-.*[a-zA-Z].*")
                          || range.startsWith(version.replaceFirst("-.*", "-"), 1))
              .toList();
    }
    // Repositories hold only some of npm's versions.
    return kept.isEmpty() ? offered : kept;
  }

  @Override
  public VersionFilter deriveChildFilter(DependencyCollectionContext context) {
    return this;
  }

  private static String nameOf(org.eclipse.aether.artifact.Artifact artifact) {
    return artifact.getGroupId() + ":" + artifact.getArtifactId() + ":";
  }
}
