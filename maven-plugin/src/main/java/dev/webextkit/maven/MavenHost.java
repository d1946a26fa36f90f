package dev.webextkit.maven;

import dev.webextkit.engine.Host;
import dev.webextkit.engine.Recipe;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.inject.Provider;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.jspecify.annotations.Nullable;

/** Gives the engine Maven's log, repositories and settings. */
record MavenHost(
    Log log,
    MavenProject project,
    MavenSession session,
    PluginDescriptor plugin,
    RepositorySystem repositories,
    Provider<SettingsDecrypter> decrypter,
    List<Artifact> libraries,
    Map<String, Object> memory)
    implements Host {

  @Override
  public void info(String line) {
    log.info(line);
  }

  @Override
  public void warn(String line) {
    log.warn(line);
  }

  @Override
  public void error(String line) {
    log.error(line);
  }

  /** Through Maven's resolver, so that mirrors, proxies and offline mode apply. */
  @Override
  public Path resolve(String coordinates) throws IOException {
    ArtifactRequest request =
        new ArtifactRequest(
            new DefaultArtifact(coordinates), project.getRemotePluginRepositories(), null);
    try {
      return repositories
          .resolveArtifact(session.getRepositorySession(), request)
          .getArtifact()
          .getFile()
          .toPath();
    } catch (ArtifactResolutionException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public boolean isOffline() {
    return session.isOffline();
  }

  @Override
  public Map<String, String> environment() {
    return System.getenv();
  }

  @Override
  public Map<String, String> server(String id) {
    return new MavenSettings(session).server(id, decrypter.get());
  }

  @Override
  public boolean hasProxies() {
    return session.getSettings().getActiveProxy() != null;
  }

  @Override
  public Optional<Host.Proxy> proxy(URI address) {
    return new MavenSettings(session).proxy(address);
  }

  @Override
  public Recipe recipe(boolean withPlugin) {
    return new RecipeReader(project, session, plugin, this).read(libraries, withPlugin);
  }

  /** This Maven, with its way to the repositories and none of its other options. */
  @Override
  public List<String> rebuildCommand() {
    MavenExecutionRequest request = session.getRequest();
    String script = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("maven.home"), "bin", script).toString());
    command.add("--batch-mode");
    command.add("-Dmaven.repo.local=" + session.getLocalRepository().getBasedir());
    addSettings(command, "--settings", request.getUserSettingsFile());
    addSettings(command, "--global-settings", request.getGlobalSettingsFile());
    if (request.isOffline()) {
      command.add("--offline");
    }
    command.add("package");
    return command;
  }

  private static void addSettings(List<String> command, String option, @Nullable File file) {
    if (file != null && file.isFile()) {
      command.addAll(List.of(option, file.getAbsolutePath()));
    }
  }
}
