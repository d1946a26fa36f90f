package dev.webextkit.maven;

import dev.webextkit.engine.Engine;
import dev.webextkit.engine.Fork;
import java.io.File;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/** Decides whether a project is built in a JVM of its own, and keeps that JVM between goals. */
final class Forking {
  static final String DEFAULT_CACHE = "/.cache/webextkit";
  private static final String KEY = Forking.class.getName();
  private static final Set<String> BUILDING_PHASES =
      Set.of("compile", "test", "package", "verify", "install", "deploy");

  private record Started(Path cacheDirectory, CompletableFuture<Optional<Fork>> fork) {}

  private Forking() {}

  /** Lets the JVM start up while Maven resolves the dependencies, on a guess at the parameters. */
  static void startEarly(MavenProject project, MavenSession session) {
    if (session.getProjects().size() == 1
        && !Collections.disjoint(session.getGoals(), BUILDING_PHASES)
        && Boolean.parseBoolean(property("webext.fork", "true", project, session))) {
      String usual = session.getLocalRepository().getBasedir() + DEFAULT_CACHE;
      String cache = property("webext.cacheDirectory", usual, project, session);
      if (new File(cache).isAbsolute()) {
        start(project, session, ProjectFacts.real(new File(cache)));
      }
    }
  }

  private static String property(
      String name, String otherwise, MavenProject project, MavenSession session) {
    return session
        .getUserProperties()
        .getProperty(name, project.getProperties().getProperty(name, otherwise));
  }

  /** The project's JVM, started now if need be. Empty where Maven's own is quicker. */
  static Optional<Fork> of(MavenProject project, MavenSession session, Path cacheDirectory) {
    if (!(project.getContextValue(KEY) instanceof Started started
        && started.cacheDirectory().equals(cacheDirectory))) {
      end(project);
      start(project, session, cacheDirectory);
    }
    return project.getContextValue(KEY) instanceof Started running
        ? running.fork().join()
        : Optional.empty();
  }

  static void end(MavenProject project) {
    if (project.getContextValue(KEY) instanceof Started started) {
      project.setContextValue(KEY, null);
      started.fork().join().ifPresent(Fork::close);
    }
  }

  private static void start(MavenProject project, MavenSession session, Path cacheDirectory) {
    if (isStartedForOneBuild(System.getProperties()) && isOnlyExtension(project, session)) {
      project.setContextValue(
          KEY,
          new Started(
              cacheDirectory,
              CompletableFuture.supplyAsync(
                  () -> fork(cacheDirectory), work -> new Thread(work, "webext-fork").start())));
    }
  }

  private static Optional<Fork> fork(Path cacheDirectory) {
    if (!(Forking.class.getClassLoader() instanceof URLClassLoader plugin)) {
      return Optional.empty();
    }
    List<Path> classPath = new ArrayList<>();
    for (URL jar : plugin.getURLs()) {
      try {
        classPath.add(Path.of(jar.toURI()));
      } catch (URISyntaxException | IllegalArgumentException noFile) {
        return Optional.empty();
      }
    }
    return Engine.fork(classPath, cacheDirectory);
  }

  /** Not so in mvnd, or inside an IDE's own JVM: these are warm. */
  static boolean isStartedForOneBuild(Properties jvm) {
    return jvm.getProperty("sun.java.command", "")
            .startsWith("org.codehaus.plexus.classworlds.launcher.Launcher")
        && jvm.getProperty("mvnd.home") == null;
  }

  /**
   * One extension would warm Maven's JVM up for the next. And only with the packaging does the
   * plugin learn of the session's end.
   */
  private static boolean isOnlyExtension(MavenProject project, MavenSession session) {
    int extensions = 0;
    for (MavenProject each : session.getProjects()) {
      extensions += WebextPackaging.isUsedBy(each) ? 1 : 0;
    }
    return extensions == 1 && WebextPackaging.isUsedBy(project);
  }
}
