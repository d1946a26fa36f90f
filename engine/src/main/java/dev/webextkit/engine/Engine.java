package dev.webextkit.engine;

import dev.webextkit.engine.fork.ForkedJvm;
import dev.webextkit.engine.goals.Goals;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Runs goals. */
public final class Engine {
  private Engine() {}

  /** Prints problems to the host's log and counts them in the result. Bad input never throws. */
  public static Result run(Request request, Host host) {
    return Goals.run(request, host);
  }

  /**
   * Starts a JVM that builds sooner than a cold one. Empty where there can be none.
   *
   * @param classPath the jars of the engine and of its libraries
   * @param cacheDirectory keeps the JVM's classes for later builds
   */
  public static Optional<Fork> fork(List<Path> classPath, Path cacheDirectory) {
    return ForkedJvm.start(classPath, cacheDirectory);
  }
}
