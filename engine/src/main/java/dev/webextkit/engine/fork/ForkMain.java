package dev.webextkit.engine.fork;

import dev.webextkit.engine.Request;
import dev.webextkit.engine.Result;
import dev.webextkit.engine.browsers.ApiTable;
import dev.webextkit.engine.cache.ContentCache;
import dev.webextkit.engine.fork.Wire.Topic;
import dev.webextkit.engine.goals.Goals;
import dev.webextkit.engine.json.JsonReader;
import dev.webextkit.engine.pipeline.IncrementalBuild;
import dev.webextkit.engine.problem.Location;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;

/** The forked JVM. It ends with its input, even midway: then the build tool has been killed. */
public final class ForkMain {
  private ForkMain() {}

  public static void main(String[] arguments) {
    RemoteHost host = new RemoteHost(new Wire(System.in, new FileOutputStream(FileDescriptor.out)));
    System.setOut(System.err);
    Thread goals = new Thread(() -> serve(host), "webext-goals");
    goals.setUncaughtExceptionHandler((thread, thrown) -> host.tell(Topic.CRASH, trace(thrown)));
    goals.start();
    new Thread(ForkMain::warmUp, "webext-warm-up").start();
    try {
      host.listen();
    } finally {
      System.exit(0);
    }
  }

  /** Sets up what every build needs, while the first goal reads the sources on another core. */
  private static void warmUp() {
    // The first record that is hashed has the JDK generate code for all of them.
    ContentCache.hash(List.of("" + Location.of(Path.of("")).hashCode()));
    JsonReader.parse("{}");
    ApiTable.paths();
  }

  private static void serve(RemoteHost host) {
    host.tell(Topic.READY, "");
    while (true) {
      Result result = Goals.run((Request) host.next().value(), host);
      for (Object kept : host.memory().values()) {
        if (kept instanceof IncrementalBuild build && !build.wasSkipped()) {
          host.tell(Topic.BUILT, "");
        }
      }
      host.tell(Topic.RESULT, result);
    }
  }

  private static String trace(Throwable thrown) {
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    return trace.toString();
  }
}
