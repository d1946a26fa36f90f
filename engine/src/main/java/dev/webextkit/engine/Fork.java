package dev.webextkit.engine;

/** A JVM of its own for one project's build. Goals run in it as with {@link Engine#run}. */
public interface Fork extends AutoCloseable {
  /** The goals that make the packages; the others need the build tool's own JVM. */
  static boolean canRun(Goal goal) {
    return goal instanceof Goal.Build
        || goal instanceof Goal.Check
        || goal instanceof Goal.TestModules
        || goal instanceof Goal.Packages;
  }

  Result run(Request request, Host host);

  /** Ends the JVM. */
  @Override
  void close();
}
