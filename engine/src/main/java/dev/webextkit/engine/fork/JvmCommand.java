package dev.webextkit.engine.fork;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts a JVM like this one, but set for a short life. */
record JvmCommand(List<Path> classPath) {
  /** With more, the optimising compiler runs on cores that the build leaves idle. */
  private static final int MOST_BUSY_CORES = 4;

  /** Above it, the JVM lays out its objects in another way. */
  private static final long LARGE_HEAP = 31L << 30;

  /** What a user may have set for Maven, and a build reads. */
  private static final List<String> PROPERTIES =
      List.of(
          "file.encoding",
          "java.io.tmpdir",
          "sun.jnu.encoding",
          "user.country",
          "user.home",
          "user.language",
          "user.timezone");

  /** They would start agents, such as a debugger's, a second time. */
  private static final List<String> OPTION_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  /** An archive of classes needs HotSpot, the JDK's own archive to build on, and jars. */
  boolean isSupported() {
    for (Path jar : classPath) {
      if (!jar.toFile().isFile()) {
        return false;
      }
    }
    return System.getProperty("java.vm.info", "").contains("sharing")
        && System.getProperty("java.vm.name", "").endsWith("Server VM");
  }

  /** Differs wherever the JVM would refuse an archive of classes. */
  String identity() {
    StringBuilder identity =
        new StringBuilder(System.getProperty("java.home"))
            .append(System.getProperty("java.vm.version"))
            .append(Runtime.getRuntime().maxMemory() > LARGE_HEAP);
    for (Path jar : classPath) {
      identity.append(jar).append(jar.toFile().length()).append(jar.toFile().lastModified());
    }
    return identity.toString();
  }

  ProcessBuilder with(ClassArchive archive) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    if (Runtime.getRuntime().availableProcessors() <= MOST_BUSY_CORES) {
      // The build ends before the optimising compiler has paid off.
      command.add("-XX:TieredStopAtLevel=1");
    }

    // A pass over a script's tokens is one long loop, which would be interpreted for most of its
    // way.
    command.add("-XX:Tier3BackEdgeThreshold=5000");
    command.add("-XX:-UsePerfData");
    command.add("-Xmx" + (Runtime.getRuntime().maxMemory() >> 20) + "m");
    // The standard output carries the messages.
    command.add("-Xlog:disable");
    command.add("-XX:+DisplayVMOutputToStderr");
    command.addAll(archive.flags());
    for (String name : PROPERTIES) {
      if (System.getProperty(name) != null) {
        command.add("-D" + name + "=" + System.getProperty(name));
      }
    }
    List<String> jars = new ArrayList<>();
    for (Path jar : classPath) {
      jars.add(jar.toString());
    }
    command.addAll(List.of("-cp", String.join(File.pathSeparator, jars), ForkMain.class.getName()));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    for (String name : OPTION_VARIABLES) {
      if (System.getenv(name) != null) {
        builder.environment().remove(name);
      }
    }
    return builder;
  }
}
