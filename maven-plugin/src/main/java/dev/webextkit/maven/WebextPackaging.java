package dev.webextkit.maven;

import java.io.File;
import java.util.Set;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;

/** The parts of the packaging {@code webext} that {@code components.xml} cannot state. */
public final class WebextPackaging extends AbstractMavenLifecycleParticipant {
  private static final Set<String> TEST_EXECUTIONS =
      Set.of(
          "default-testResources",
          "default-testCompile",
          "default-test-modules",
          "default-test",
          "default-integration-test",
          "default-verify");

  @Override
  public void afterProjectsRead(MavenSession session) {
    for (MavenProject project : session.getProjects()) {
      if (isUsedBy(project)) {

        // No browser's zip is the main one, and install and deploy insist on a main file.
        project.getArtifact().setFile(project.getFile());
        if (!new File(project.getBuild().getTestSourceDirectory()).exists()) {
          unbindTests(project);
        }
      }
    }
  }

  @Override
  public void afterSessionEnd(MavenSession session) {
    for (MavenProject project : session.getProjects()) {
      Forking.end(project);
    }
  }

  static boolean isUsedBy(MavenProject project) {
    return project.getPackaging().equals("webext");
  }

  /** Loading the Java test plugins would take longer than the build itself. */
  private static void unbindTests(MavenProject project) {
    for (Plugin plugin : project.getBuildPlugins()) {
      // A negative priority marks what the packaging bound, as opposed to the POM.
      plugin
          .getExecutions()
          .removeIf(
              execution ->
                  execution.getPriority() < 0 && TEST_EXECUTIONS.contains(execution.getId()));
      plugin.flushExecutionMap();
    }
  }
}
