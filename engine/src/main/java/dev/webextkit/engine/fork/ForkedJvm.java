package dev.webextkit.engine.fork;

import dev.webextkit.engine.Fork;
import dev.webextkit.engine.Goal;
import dev.webextkit.engine.Host;
import dev.webextkit.engine.Request;
import dev.webextkit.engine.Result;
import dev.webextkit.engine.fork.Wire.Message;
import dev.webextkit.engine.fork.Wire.Topic;
import dev.webextkit.engine.goals.Goals;
import dev.webextkit.engine.problem.Location;
import dev.webextkit.engine.problem.Problem;
import dev.webextkit.engine.problem.Rule;
import dev.webextkit.engine.problem.Severity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** The build tool's end of a forked JVM. */
public final class ForkedJvm implements Fork {
  private static final int SECONDS_TO_END = 30;

  private final Process process;
  private final Wire wire;
  private final ClassArchive archive;
  private boolean hasStarted;
  private boolean hasBuilt;
  private boolean hasPackaged;

  private ForkedJvm(Process process, ClassArchive archive) {
    this.process = process;
    this.wire = new Wire(process.getInputStream(), process.getOutputStream());
    this.archive = archive;
  }

  /** Does not wait for the JVM. Empty where none can be started, or none would be quicker. */
  public static Optional<Fork> start(List<Path> classPath, Path cacheDirectory) {
    JvmCommand command = new JvmCommand(classPath);
    if (!command.isSupported()) {
      return Optional.empty();
    }
    ClassArchive archive = new ClassArchive(cacheDirectory, command.identity());
    try {
      return Optional.of(new ForkedJvm(command.with(archive).start(), archive));
    } catch (IOException notAllowed) {
      return Optional.empty();
    }
  }

  @Override
  public Result run(Request request, Host host) {
    try {
      wire.send(Topic.RUN, request);
      if (!hasStarted && wire.receive().topic() != Topic.READY) {
        throw new IOException("The JVM wrote something else than its greeting");
      }
      hasStarted = true;
      Message message = wire.receive();
      while (message.topic() != Topic.RESULT) {
        serve(message, host);
        message = wire.receive();
      }
      Result result = (Result) message.value();
      hasPackaged |= request.goal() instanceof Goal.Packages && result.errors() == 0;
      return result;
    } catch (IOException ended) {
      process.destroyForcibly();
      if (!hasStarted) {
        return Goals.run(request, host);
      }
      return Goals.fail(
          request,
          host,
          new Problem(
              Severity.ERROR,
              Rule.MEMORY,
              Location.of(request.project().pom()),
              "The JVM that ran the build was ended, as happens when the machine's memory runs out",
              "Build again, or add -Dwebext.fork=false to build in Maven's own JVM."));
    }
  }

  private void serve(Message message, Host host) throws IOException {
    switch (message.topic()) {
      case INFO -> host.info((String) message.value());
      case WARN -> host.warn((String) message.value());
      case ERROR -> host.error((String) message.value());
      case BUILT -> hasBuilt = true;
      case RESOLVE -> resolve((String) message.value(), host);
      case IS_OFFLINE -> wire.send(Topic.ANSWER, host.isOffline());
      case ENVIRONMENT -> wire.send(Topic.ANSWER, host.environment());
      case RECIPE -> wire.send(Topic.ANSWER, host.recipe((Boolean) message.value()));
      default -> throw new IllegalStateException(message.value().toString());
    }
  }

  private void resolve(String coordinates, Host host) throws IOException {
    Path file;
    try {
      file = host.resolve(coordinates);
    } catch (IOException e) {
      wire.send(Topic.REFUSAL, String.valueOf(e.getMessage()));
      return;
    }
    wire.send(Topic.ANSWER, file);
  }

  /** Only a JVM that did all the work has all the classes that are worth an archive. */
  @Override
  public void close() {
    boolean writesArchive = hasBuilt && hasPackaged && archive.isToBeWritten();
    boolean isWritten = false;
    try {
      if (writesArchive) {
        process.getOutputStream().close();
        isWritten = process.waitFor(SECONDS_TO_END, TimeUnit.SECONDS) && process.exitValue() == 0;
      }
    } catch (IOException ended) {
      // A later build writes it.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      process.destroyForcibly().onExit().join();
      archive.finish(isWritten);
    }
  }
}
