package dev.webextkit.engine;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the engine needs of the build tool that runs it. Called from several threads. */
public interface Host {
  void info(String line);

  void warn(String line);

  void error(String line);

  /**
   * The file of an artifact, from the build's repositories.
   *
   * @param coordinates {@code group:artifact[:type[:classifier]]:version}
   * @throws IOException when it cannot be had; the message says why
   */
  Path resolve(String coordinates) throws IOException;

  /** Whether {@link #resolve} is limited to what was downloaded before. */
  boolean isOffline();

  Map<String, String> environment();

  /** A server's values by element name, decrypted where possible; empty if there is none. */
  Map<String, String> server(String id);

  boolean hasProxies();

  /** The proxy that leads to the address. */
  Optional<Proxy> proxy(URI address);

  /**
   * How this build came about.
   *
   * @param withPlugin whether the plugin goes along even if it is a release
   */
  Recipe recipe(boolean withPlugin);

  /** The command that packages the project in its working directory, with the same repositories. */
  List<String> rebuildCommand();

  /** Keeps values from one goal to the next, for one project in one run of the build tool. */
  Map<String, Object> memory();

  /** An HTTP proxy. The user is empty when it asks for none. */
  record Proxy(String host, int port, String user, String password) {
    /** Without the login. */
    @Override
    public String toString() {
      return host + ":" + port;
    }
  }
}
