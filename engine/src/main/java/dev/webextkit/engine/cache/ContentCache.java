package dev.webextkit.engine.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.webextkit.engine.concurrent.Once;
import dev.webextkit.engine.json.Json;
import dev.webextkit.engine.json.JsonReader;
import dev.webextkit.engine.project.BuildSettings;
import java.io.File;
import java.net.URL;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Keeps the results of slow work between builds, under a hash of all that went into them.
 * Thread-safe.
 */
public final class ContentCache {
  /** Several results depend on one long text, which is hashed once. */
  private static final int LONG_TEXT = 20_000;

  private static final int WORTH_KEEPING = 500_000;

  /** Weak, since many of the texts are made only to be looked up. */
  private final Map<String, String> hashes = Collections.synchronizedMap(new WeakHashMap<>());

  private final String engineIdentity = identityOf("dev/webextkit/engine/cache/ContentCache.class");
  private final CacheFolder own;
  private final CacheFolder shared;
  private final Once<String, String> thisRun = new Once<>();

  private ContentCache(Path own, Path shared) {
    this.own = new CacheFolder(own);
    this.shared = new CacheFolder(shared);
  }

  public static ContentCache of(BuildSettings settings) {
    return new ContentCache(
        settings.workDirectory().resolve("cache"), settings.toolchain().sharedCache());
  }

  /**
   * The stored result for the inputs, or else the work's, which is then stored.
   *
   * @param inputs everything that the result depends on, beside this plugin's own code
   */
  public String get(List<String> inputs, Supplier<String> work) {
    return get(own, inputs, work);
  }

  /**
   * The same for work on a library, whose result outlives {@code target} and serves all projects.
   */
  public String getShared(List<String> inputs, Supplier<String> work) {
    return get(shared, inputs, work);
  }

  /**
   * The same for work that asks questions on its way, and notes their answers in its result. The
   * result holds for as long as they get the same answers.
   *
   * @param changedAnswers today's answers to a result's questions, if they differ from its own
   */
  public Json getAnswered(
      List<String> inputs, Supplier<Json> work, Function<Json, Optional<String>> changedAnswers) {
    List<String> key = new ArrayList<>(inputs);
    while (true) {
      Json result = JsonReader.parse(get(key, () -> work.get().toString()));
      Optional<String> answers = changedAnswers.apply(result);
      if (answers.isEmpty()) {
        return result;
      }
      // The result for today's answers is stored under them.
      key.add(answers.get());
    }
  }

  /** Whether a pass over the text takes clearly longer than finding its result here. */
  public static boolean isWorthKeeping(String text) {
    return text.length() >= WORTH_KEEPING;
  }

  /** With {@link #put}, for work that may fail or is done for many inputs at once. */
  public Optional<String> find(List<String> inputs) {
    return own.read(key(inputs));
  }

  public void put(List<String> inputs, String result) {
    own.write(key(inputs), result);
  }

  private String get(CacheFolder folder, List<String> inputs, Supplier<String> work) {
    String key = key(inputs);
    return thisRun.get(key, () -> folder.read(key).orElseGet(() -> folder.write(key, work.get())));
  }

  private String key(List<String> inputs) {
    List<String> all = new ArrayList<>();
    for (String input : inputs) {
      all.add(
          input.length() < LONG_TEXT
              ? "=" + input
              : hashes.computeIfAbsent(input, text -> hash(List.of(text))));
    }
    all.add(engineIdentity);
    return hash(all);
  }

  /**
   * Tells builds of a library apart without loading it, by a class file's place and date. A
   * snapshot changes under the same version.
   */
  public static String identityOf(String classFile) {
    URL url = ContentCache.class.getClassLoader().getResource(classFile);
    if (url == null) {
      return "absent";
    }
    File holder = new File(url.getPath().replaceAll("^file:|!/.*", "").replace("%20", " "));
    return url + " " + holder.length() + " " + holder.lastModified();
  }

  /** SHA-256, in hexadecimal digits. */
  public static String hash(List<String> parts) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (String part : parts) {
        digest.update((part.length() + ":").getBytes(UTF_8));
        digest.update(part.getBytes(UTF_8));
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }
}
