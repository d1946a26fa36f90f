package dev.webextkit.engine.fork;

import dev.webextkit.engine.Host;
import dev.webextkit.engine.Recipe;
import dev.webextkit.engine.fork.Wire.Message;
import dev.webextkit.engine.fork.Wire.Topic;
import dev.webextkit.engine.publish.http.Proxy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;

/** The build tool as the forked JVM sees it. Only goals that publish or verify need the rest. */
final class RemoteHost implements Host {
  private final Wire wire;
  private final BlockingQueue<Message> received = new LinkedBlockingQueue<>();
  private final Map<String, Object> memory = new ConcurrentHashMap<>();

  RemoteHost(Wire wire) {
    this.wire = wire;
  }

  /** Returns when the build tool has ended, or needs this JVM no longer. */
  void listen() {
    try {
      while (true) {
        received.add(wire.receive());
      }
    } catch (IOException closed) {
      // Nobody is left to tell.
    }
  }

  Message next() {
    try {
      return received.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  synchronized void tell(Topic topic, Object value) {
    try {
      wire.send(topic, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private synchronized Message ask(Topic topic, Object value) {
    tell(topic, value);
    return next();
  }

  @Override
  public void info(String line) {
    tell(Topic.INFO, line);
  }

  @Override
  public void warn(String line) {
    tell(Topic.WARN, line);
  }

  @Override
  public void error(String line) {
    tell(Topic.ERROR, line);
  }

  @Override
  public Path resolve(String coordinates) throws IOException {
    Message answer = ask(Topic.RESOLVE, coordinates);
    if (answer.topic() == Topic.REFUSAL) {
      throw new IOException((String) answer.value());
    }
    return (Path) answer.value();
  }

  @Override
  public boolean isOffline() {
    return (Boolean) ask(Topic.IS_OFFLINE, "").value();
  }

  @Override
  @SuppressWarnings("unchecked") // The answer is that of the same method.
  public Map<String, String> environment() {
    return (Map<String, String>) ask(Topic.ENVIRONMENT, "").value();
  }

  @Override
  public Recipe recipe(boolean withPlugin) {
    return (Recipe) ask(Topic.RECIPE, withPlugin).value();
  }

  @Override
  public Map<String, Object> memory() {
    return memory;
  }

  @Override
  public Map<String, String> server(String id) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean hasProxies() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Optional<Proxy> proxy(URI address) {
    throw new UnsupportedOperationException();
  }

  @Override
  public List<String> rebuildCommand() {
    throw new UnsupportedOperationException();
  }
}
