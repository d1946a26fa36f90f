package dev.webextkit.engine;

import dev.webextkit.engine.fork.ForkedJvm;
import dev.webextkit.engine.fork.LastPackaging;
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
   * Starts a JVM for this goal and the next ones. Empty where there can be none, or there seems to
   * be too little work for one.
   *
   * @param classPath the jars of the engine and of its libraries
   */
  public static Optional<Fork> fork(Request request, List<Path> classPath) {
    return LastPackaging.seemsCurrent(request)
        ? Optional.empty()
        : ForkedJvm.start(classPath, request.parameters().cacheDirectory());
  }
}
