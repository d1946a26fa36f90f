package dev.webextkit.engine.esbuild;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.webextkit.engine.concurrent.Parallel;
import dev.webextkit.engine.esbuild.Packets.Packet;
import dev.webextkit.engine.problem.Location;
import dev.webextkit.engine.problem.ProblemException;
import dev.webextkit.engine.problem.Rule;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** A running {@code esbuild --service} process, with requests going both ways. */
final class ServiceConnection implements AutoCloseable {
  private final Path executable;
  private final Process process;
  private final Function<Fields, Map<String, ?>> callbacks;
  private final AtomicInteger ids = new AtomicInteger();
  private final Map<Integer, CompletableFuture<Fields>> waiting = new ConcurrentHashMap<>();
  // A callback may itself ask esbuild for something, so the reading thread never runs one.
  private final ExecutorService threads = Executors.newCachedThreadPool(ServiceConnection::daemon);
  private volatile boolean ended;

  private ServiceConnection(
      Path executable, Process process, Function<Fields, Map<String, ?>> callbacks) {
    this.executable = executable;
    this.process = process;
    this.callbacks = callbacks;
  }

  static ServiceConnection start(
      Esbuild.Executable executable, Function<Fields, Map<String, ?>> callbacks) {
    Path file = executable.file();
    try {
      String version = executable.version().isEmpty() ? versionOf(file) : executable.version();
      ProcessBuilder command = new ProcessBuilder(file.toString(), "--service=" + version);
      // A build is short and allocates fast; collecting less often trades memory for time.
      command.environment().putIfAbsent("GOGC", "400");
      ServiceConnection connection = new ServiceConnection(file, command.start(), callbacks);
      connection.threads.execute(connection::relayErrors);
      connection.threads.execute(connection::readAll);
      return connection;
    } catch (IOException e) {
      throw failure(file, "esbuild could not be started: " + e.getMessage());
    }
  }

  private static String versionOf(Path file) throws IOException {
    Process process =
        new ProcessBuilder(file.toString(), "--version").redirectErrorStream(true).start();
    process.getOutputStream().close();
    String version = new String(process.getInputStream().readNBytes(100), UTF_8).strip();
    process.destroy();
    if (!version.matches("\\d+\\.\\d+\\.\\d+")) {
      throw failure(file, "This program is not esbuild: --version printed \"" + version + "\"");
    }
    return version;
  }

  Fields request(Map<String, ?> body) {
    int id = ids.getAndIncrement();
    CompletableFuture<Fields> reply = new CompletableFuture<>();
    waiting.put(id, reply);
    send(Packets.encode(id, true, body));
    if (ended) {
      failWaiting();
    }
    Fields fields = Parallel.await(reply);
    if (!fields.text("error").isEmpty()) {
      throw failure(executable, "esbuild refused the build: " + fields.text("error"));
    }
    return fields;
  }

  private synchronized void send(byte[] frame) {
    try {
      OutputStream out = process.getOutputStream();
      out.write(frame);
      out.flush();
    } catch (IOException e) {
      failWaiting();
    }
  }

  private void readAll() {
    try {
      // The first frame is the version.
      Packets.readFrame(process.getInputStream());
      while (!ended) {
        Packet packet = Packets.decode(Packets.readFrame(process.getInputStream()));
        if (packet.isRequest()) {
          threads.execute(
              () -> send(Packets.encode(packet.id(), false, callbacks.apply(packet.body()))));
        } else {
          CompletableFuture<Fields> reply = waiting.remove(packet.id());
          if (reply != null) {
            reply.complete(packet.body());
          }
        }
      }
    } catch (IOException endOfOutput) {
      process.destroy();
    } finally {
      failWaiting();
    }
  }

  /** Through this JVM, because an esbuild that outlives it prints a crash report. */
  private void relayErrors() {
    try {
      process.getErrorStream().transferTo(System.err);
    } catch (IOException closed) {
      // The process has been ended.
    }
  }

  private void failWaiting() {
    ended = true;
    for (CompletableFuture<Fields> reply : waiting.values()) {
      reply.completeExceptionally(failure(executable, "esbuild stopped unexpectedly"));
    }
  }

  Path executable() {
    return executable;
  }

  boolean isAlive() {
    return !ended;
  }

  private static ProblemException failure(Path executable, String message) {
    return new ProblemException(
        Rule.ESBUILD,
        Location.of(executable),
        message,
        "Run the build again. If it recurs, set webext.esbuild to an esbuild 0.25 executable that runs on this machine.");
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "webext-esbuild");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public void close() {
    ended = true;
    // Before its input closes: with contexts open, esbuild would then print a crash report.
    process.toHandle().destroyForcibly();
    process.destroy();
    process.onExit().join();
    threads.shutdown();
  }
}
