package dev.webextkit.maven;

import dev.webextkit.engine.Engine;
import dev.webextkit.engine.Fork;
import dev.webextkit.engine.Goal;
import dev.webextkit.engine.Host;
import dev.webextkit.engine.Request;
import dev.webextkit.engine.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.project.MavenProject;

/** Runs a project's goals in a JVM of their own, where that is quicker than in Maven's. */
record Forking(MavenProject project, MavenSession session, PluginDescriptor plugin) {
  private static final String KEY = Forking.class.getName();

  /** The first goal's, since the later ones work on its build. */
  private record Choice(Optional<Fork> fork) {}

  Result run(Request request, Host host) {
    if (!Fork.canRun(request.goal())) {
      end(project);
      return Engine.run(request, host);
    }
    Choice choice =
        project.getContextValue(KEY) instanceof Choice made ? made : new Choice(start(request));
    project.setContextValue(KEY, choice);
    Result result =
        choice.fork().isPresent()
            ? choice.fork().get().run(request, host)
            : Engine.run(request, host);
    if (request.goal() instanceof Goal.Packages) {
      // Tests in browsers may come next, and need the memory.
      end(project);
    }
    return result;
  }

  static void end(MavenProject project) {
    if (project.getContextValue(KEY) instanceof Choice choice && choice.fork().isPresent()) {
      project.setContextValue(KEY, null);
      choice.fork().get().close();
    }
  }

  private Optional<Fork> start(Request request) {
    if (!isStartedForOneBuild(System.getProperties()) || !isOnlyExtension()) {
      return Optional.empty();
    }
    List<Path> classPath = new ArrayList<>();
    for (Artifact artifact : plugin.getArtifacts()) {
      classPath.add(artifact.getFile().toPath());
    }
    return Engine.fork(request, classPath);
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
  private boolean isOnlyExtension() {
    int extensions = 0;
    for (MavenProject each : session.getProjects()) {
      extensions += WebextPackaging.isUsedBy(each) ? 1 : 0;
    }
    return extensions == 1 && WebextPackaging.isUsedBy(project);
  }
}
