package dev.webextkit.maven;

import dev.webextkit.engine.Host;
import dev.webextkit.engine.Recipe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Activation;
import org.apache.maven.model.Model;
import org.apache.maven.model.Parent;
import org.apache.maven.model.Profile;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.LocalRepositoryManager;

/** Reads from Maven what a reviewer needs to repeat this build. */
final class RecipeReader {
  /** These name places on this machine, and change no byte of a package. */
  private static final Set<String> LOCAL_PARAMETERS =
      Set.of(
          "webext.cacheDirectory",
          "webext.esbuild",
          "webext.fork",
          "webext.node",
          "webext.outputDirectory",
          "webext.skip");

  private final MavenProject project;
  private final MavenSession session;
  private final PluginDescriptor plugin;
  private final Host host;
  private final ModuleGraph graph;
  private final Map<String, Path> snapshots = new HashMap<>();

  RecipeReader(MavenProject project, MavenSession session, PluginDescriptor plugin, Host host) {
    this.project = project;
    this.session = session;
    this.plugin = plugin;
    this.host = host;
    this.graph = new ModuleGraph(project, session.getAllProjects());
  }

  /**
   * Reads the recipe.
   *
   * @param linked the dependencies that the bundler may use
   * @param withPlugin whether the plugin goes along even if it is a release
   */
  Recipe read(List<Artifact> linked, boolean withPlugin) {
    Set<String> libraries = new TreeSet<>();
    for (Artifact artifact : plugin.getArtifacts()) {
      boolean ours = artifact.getGroupId().equals(plugin.getGroupId());
      if (artifact.isSnapshot() || (ours && withPlugin)) {
        addArtifact(artifact);
      }
      // Maven 3.8 adds plexus-utils to every plugin, and 3.9 does not.
      if (!ours && !artifact.getArtifactId().equals("plexus-utils")) {
        libraries.add(name(artifact));
      }
    }
    if (snapshots.containsValue(plugin.getPluginArtifact().getFile().toPath())) {
      addPluginSources();
    }
    for (Artifact artifact : linked) {
      libraries.add(name(artifact));
      if (artifact.isSnapshot()) {
        addArtifact(artifact);
      }
    }
    for (MavenProject link = project; link != null; link = link.getParent()) {
      addParent(link.getOriginalModel(), false);
    }
    List<String> tools = new ArrayList<>(List.of(plugin.getId()));
    tools.addAll(libraries);
    Map<String, String> commandLine = new HashMap<>();
    session.getUserProperties().forEach((name, value) -> commandLine.put("" + name, "" + value));
    return new Recipe(graph.modules(), commandLine, parameters(), profiles(), snapshots, tools);
  }

  private Set<String> parameters() {
    Set<String> names =
        new HashSet<>(Set.of("project.build.outputTimestamp", "webext.outputTimestamp"));
    plugin.getMojos().stream()
        .filter(mojo -> mojo.getGoal().equals("build") || mojo.getGoal().equals("check"))
        .flatMap(mojo -> mojo.getParameters().stream())
        .map(parameter -> String.valueOf(parameter.getExpression()))
        .filter(expression -> expression.startsWith("${webext."))
        .forEach(expression -> names.add(expression.substring(2, expression.length() - 1)));
    names.removeAll(LOCAL_PARAMETERS);
    return names;
  }

  /** A profile for an operating system or a JDK is for the reviewer's machine to decide. */
  private List<String> profiles() {
    Set<String> ids = new TreeSet<>();
    for (MavenProject link = project; link != null; link = link.getParent()) {
      for (Profile profile : link.getActiveProfiles()) {
        Activation when = profile.getActivation();
        if (profile.getSource().equals(Profile.SOURCE_POM)
            && (when == null || (when.getOs() == null && when.getJdk() == null))) {
          ids.add(profile.getId());
        }
      }
    }
    for (String id : session.getRequest().getInactiveProfiles()) {
      ids.add("!" + id);
    }
    ids.removeIf(id -> !id.matches("!?[\\w.-]+"));
    return List.copyOf(ids);
  }

  private void addArtifact(Artifact artifact) {
    if (graph.builds(artifact.getGroupId(), artifact.getArtifactId())
        || !artifact.getFile().isFile()) {
      return;
    }
    String version = artifact.getBaseVersion();
    snapshots.put(
        repository()
            .getPathForLocalArtifact(
                new DefaultArtifact(
                    artifact.getGroupId(),
                    artifact.getArtifactId(),
                    artifact.getClassifier(),
                    artifact.getArtifactHandler().getExtension(),
                    version)),
        artifact.getFile().toPath());
    addPom(artifact.getGroupId(), artifact.getArtifactId(), version);
  }

  private void addPluginSources() {
    DefaultArtifact sources =
        new DefaultArtifact(
            plugin.getGroupId(),
            plugin.getArtifactId(),
            Recipe.PLUGIN_SOURCES,
            "jar",
            plugin.getPluginArtifact().getBaseVersion());
    try {
      snapshots.put(
          repository().getPathForLocalArtifact(sources), host.resolve(sources.toString()));
    } catch (IOException e) {
      host.warn(
          "The sources zip holds the plugin without its sources, which Mozilla's reviewers may ask"
              + " for. Put "
              + sources
              + " in the repository that has the plugin.");
    }
  }

  private void addPom(String groupId, String artifactId, String version) {
    String path =
        repository()
            .getPathForLocalArtifact(new DefaultArtifact(groupId, artifactId, "pom", version));
    Path pom = repository().getRepository().getBasedir().toPath().resolve(path);
    if (Files.isRegularFile(pom) && snapshots.putIfAbsent(path, pom) == null) {
      ModuleGraph.read(pom)
          .ifPresent(model -> addParent(model, groupId.equals(plugin.getGroupId())));
    }
  }

  private void addParent(Model child, boolean evenIfReleased) {
    Parent parent = child.getParent();
    if (parent != null
        && (evenIfReleased || parent.getVersion().endsWith("SNAPSHOT"))
        && !graph.builds(parent.getGroupId(), parent.getArtifactId())) {
      addPom(parent.getGroupId(), parent.getArtifactId(), parent.getVersion());
    }
  }

  private LocalRepositoryManager repository() {
    return session.getRepositorySession().getLocalRepositoryManager();
  }

  private static String name(Artifact artifact) {
    return artifact.getGroupId() + ":" + artifact.getArtifactId() + ":" + artifact.getBaseVersion();
  }
}
