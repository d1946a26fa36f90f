package dev.webextkit.engine.fork;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The classes of a build, loaded and verified, which the JVM can map from a file. A file's name
 * holds its checksum, because the JVM would crash on a damaged one.
 *
 * <p>Writing it takes longer than one build gains, and a CI machine may never see a second. So the
 * first build leaves only an empty file, which the next one replaces as it would a damaged one.
 */
final class ClassArchive {
  private static final String ENDING = ".jsa";

  /** For several JDKs and versions of the plugin. */
  private static final int MOST_FILES = 6;

  private final Path folder;
  private final String prefix;
  private final Path unfinished;
  private final List<File> unusable = new ArrayList<>();
  private @Nullable File found;

  /**
   * Looks for the archive.
   *
   * @param identity differs wherever the JVM would refuse an archive
   */
  ClassArchive(Path cacheDirectory, String identity) {
    CRC32 sum = new CRC32();
    sum.update(identity.getBytes(UTF_8));
    folder = cacheDirectory.resolve("classes");
    prefix = Long.toHexString(sum.getValue()) + "-";
    unfinished =
        folder.resolve("new-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ENDING);
    for (File file : files()) {
      if (found == null && file.getName().startsWith(prefix)) {
        examine(file);
      }
    }
  }

  private void examine(File file) {
    try {
      if (file.getName().equals(nameFor(file))) {
        found = file;
      } else {
        unusable.add(file);
      }
    } catch (IOException unreadable) {
      // Another build has just dropped it.
    }
  }

  /** Makes the JVM use the archive, or else write one when it exits. */
  List<String> flags() {
    if (found != null) {
      return List.of("-XX:SharedArchiveFile=" + found);
    }
    return isToBeWritten() ? List.of("-XX:ArchiveClassesAtExit=" + unfinished) : List.of();
  }

  /** The JVM takes a path separator for the start of a second file. */
  boolean isToBeWritten() {
    return found == null
        && !unusable.isEmpty()
        && !folder.toString().contains(File.pathSeparator)
        && Files.isWritable(folder);
  }

  /** Takes what a JVM wrote as it exited, unless that failed. */
  void finish(boolean isWhole) {
    try {
      if (isWhole && Files.exists(unfinished)) {
        for (File file : unusable) {
          delete(file);
        }
        Files.move(
            unfinished,
            folder.resolve(nameFor(unfinished.toFile())),
            StandardCopyOption.ATOMIC_MOVE);
        dropOldest();
      } else if (found == null && unusable.isEmpty()) {
        Files.createFile(Files.createDirectories(folder).resolve(prefix + "wanted" + ENDING));
      }
      delete(unfinished.toFile());
    } catch (IOException unwritable) {
      // Later builds are only slower.
    }
  }

  private String nameFor(File archive) throws IOException {
    CRC32 sum = new CRC32();
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = new FileInputStream(archive)) {
      for (int length = in.read(buffer); length > 0; length = in.read(buffer)) {
        sum.update(buffer, 0, length);
      }
    }
    return prefix + Long.toHexString(sum.getValue()) + ENDING;
  }

  private void dropOldest() throws IOException {
    Map<File, Long> dates = new HashMap<>();
    for (File file : files()) {
      if (file.getName().endsWith(ENDING)) {
        dates.put(file, file.lastModified());
      }
    }
    List<Map.Entry<File, Long>> oldestFirst = new ArrayList<>(dates.entrySet());
    oldestFirst.sort(Map.Entry.comparingByValue());
    for (int i = 0; i < oldestFirst.size() - MOST_FILES; i++) {
      delete(oldestFirst.get(i).getKey());
    }
  }

  private File[] files() {
    return Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]);
  }

  /** The JVM writes it read-only, and Windows deletes no such file. */
  private static void delete(File file) throws IOException {
    file.setWritable(true);
    Files.deleteIfExists(file.toPath());
  }
}
