package dev.webextkit.engine.esbuild;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.webextkit.engine.sources.FileNames;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One long-lived esbuild process, started on first use. Thread-safe. Its service mode, unlike its
 * command line, gives messages as data, results in memory, and hooks into resolving and loading.
 */
public final class Esbuild implements AutoCloseable {
  private static final List<String> QUIET = List.of("--log-level=silent", "--log-limit=0");

  private final Supplier<Executable> executable;
  private final AtomicInteger keys = new AtomicInteger();
  private final Map<Integer, HookCalls> running = new ConcurrentHashMap<>();
  private final IdleContexts contexts = new IdleContexts();
  private volatile boolean keepsParsedFiles;
  private @Nullable ServiceConnection connection;

  /**
   * The program to run.
   *
   * @param version empty to ask the program
   */
  public record Executable(Path file, String version) {}

  /** A transformed script; the code is empty when there are errors. */
  public record Transformed(
      String code, String map, List<Message> errors, List<Message> warnings) {}

  /**
   * A build.
   *
   * @param entries input paths by output name, which has no file type
   */
  public record Request(
      Path directory, Map<String, String> entries, List<String> flags, List<Path> packageFolders) {}

  /**
   * A build's result.
   *
   * @param outputs text by absolute path
   */
  public record Built(
      Map<String, String> outputs, String metafile, List<Message> errors, List<Message> warnings) {}

  public Esbuild(Supplier<Executable> executable) {
    this.executable = executable;
  }

  /**
   * Starts the process meanwhile. A failure to start is reported by the first call that needs it.
   */
  public CompletableFuture<?> startEarly() {
    return CompletableFuture.runAsync(
            this::connection, start -> new Thread(start, "webext-esbuild-start").start())
        .exceptionally(failure -> null);
  }

  /** Changes with the program. */
  public String identity() {
    return identityOf(connection().executable());
  }

  /** The same without starting it. */
  public static String identityOf(Path executable) {
    File file = executable.toFile();
    return file + " " + file.length() + " " + file.lastModified();
  }

  /** Transforms one script; the flags are those of esbuild's command line. */
  public Transformed transform(String code, List<String> flags) {
    Fields reply =
        connection()
            .request(
                Map.of(
                    "command",
                    "transform",
                    "flags",
                    quietly(flags),
                    "inputFS",
                    false,
                    "input",
                    code.getBytes(UTF_8)));
    return new Transformed(
        reply.text("code"),
        reply.text("map"),
        Message.listOf(reply.objects("errors")),
        Message.listOf(reply.objects("warnings")));
  }

  /** From now on, a build that is asked for again parses only the files that have changed. */
  public void keepParsedFiles() {
    keepsParsedFiles = true;
  }

  /** Builds in memory; nothing is written. */
  public Built build(Request request, Hooks hooks) {
    HookCalls calls = new HookCalls(hooks);
    ServiceConnection service = connection();
    Object options = List.of(request, calls.declaration());
    Optional<Integer> context = contexts.take(options);
    int key = context.orElseGet(keys::getAndIncrement);
    Map<String, Object> body = new HashMap<>();
    body.put("command", "build");
    body.put("key", key);
    List<List<String>> entries = new ArrayList<>();
    request.entries().forEach((output, input) -> entries.add(List.of(output, input)));
    body.put("entries", entries);
    body.put("flags", quietly(request.flags()));
    body.put("write", false);
    body.put("context", keepsParsedFiles);
    body.put("absWorkingDir", FileNames.text(request.directory()));
    body.put("nodePaths", request.packageFolders().stream().map(FileNames::text).toList());
    body.put("plugins", List.of(calls.declaration()));
    running.put(key, calls);
    Fields reply;
    try {
      reply = context.isPresent() ? new Fields(Map.of()) : service.request(body);
      if (keepsParsedFiles && reply.objects("errors").isEmpty()) {
        service.request(Map.of("command", "rebuild", "key", key));
        reply = calls.result();
        contexts
            .put(options, key)
            .ifPresent(old -> service.request(Map.of("command", "dispose", "key", old)));
      }
    } finally {
      running.remove(key);
    }
    calls.rethrowFailure();
    Map<String, String> outputs = new LinkedHashMap<>();
    for (Fields file : reply.objects("outputFiles")) {
      outputs.put(file.text("path"), file.text("contents"));
    }
    return new Built(
        outputs,
        reply.text("metafile"),
        Message.listOf(reply.objects("errors")),
        Message.listOf(reply.objects("warnings")));
  }

  private static List<String> quietly(List<String> flags) {
    List<String> all = new ArrayList<>(QUIET);
    all.addAll(flags);
    return all;
  }

  private synchronized ServiceConnection connection() {
    if (connection == null || !connection.isAlive()) {
      close();
      connection = ServiceConnection.start(executable.get(), this::answer);
    }
    return connection;
  }

  private Map<String, ?> answer(Fields request) {
    HookCalls calls = running.get(request.number("key"));
    return calls == null ? Map.of() : calls.answer(request);
  }

  @Override
  public synchronized void close() {
    if (connection != null) {
      connection.close();
      contexts.clear();
      connection = null;
    }
  }
}
