package dev.webextkit.engine.fork;

import dev.webextkit.engine.Request;
import dev.webextkit.engine.fork.Wire.Topic;
import dev.webextkit.engine.goals.Goals;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;

/** The forked JVM. It ends with its input, even midway: then the build tool has been killed. */
public final class ForkMain {
  private ForkMain() {}

  public static void main(String[] arguments) {
    RemoteHost host = new RemoteHost(new Wire(System.in, new FileOutputStream(FileDescriptor.out)));
    System.setOut(System.err);
    Thread goals = new Thread(() -> serve(host), "webext-goals");
    goals.setUncaughtExceptionHandler((thread, thrown) -> host.tell(Topic.CRASH, trace(thrown)));
    goals.start();
    try {
      host.listen();
    } finally {
      System.exit(0);
    }
  }

  private static void serve(RemoteHost host) {
    host.tell(Topic.READY, "");
    while (true) {
      host.tell(Topic.RESULT, Goals.run((Request) host.next().value(), host));
    }
  }

  private static String trace(Throwable thrown) {
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    return trace.toString();
  }
}
