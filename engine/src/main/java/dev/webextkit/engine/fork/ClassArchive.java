package dev.webextkit.engine.fork;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Comparator;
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
 */
final class ClassArchive {
  private static final String ENDING = ".jsa";

  /** For several JDKs and versions of the plugin. Each takes about 20 MB. */
  private static final int MOST_FILES = 6;

  private final Path folder;
  private final String prefix;
  private final @Nullable File found;
  private final Path unfinished;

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
    found = find();
    unfinished =
        folder.resolve("new-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ENDING);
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
        && !folder.toString().contains(File.pathSeparator)
        && (Files.isDirectory(folder) || folder.toFile().mkdirs())
        && Files.isWritable(folder);
  }

  /** Takes what a JVM wrote as it exited, unless that failed. */
  void finish(boolean isWhole) {
    try {
      if (isWhole && Files.exists(unfinished)) {
        Files.move(
            unfinished,
            folder.resolve(nameFor(unfinished.toFile())),
            StandardCopyOption.ATOMIC_MOVE);
        dropOldest();
      }
      delete(unfinished.toFile());
    } catch (IOException unwritable) {
      // Later builds are only slower.
    }
  }

  private @Nullable File find() {
    for (File file : files()) {
      try {
        if (file.getName().startsWith(prefix)) {
          if (file.getName().equals(nameFor(file))) {
            return file;
          }
          delete(file);
        }
      } catch (IOException unreadable) {
        // Another build has just dropped it.
      }
    }
    return null;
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
    File[] files = files();
    for (File file : files) {
      dates.put(file, file.lastModified());
    }
    Arrays.sort(files, Comparator.comparingLong(file -> -dates.getOrDefault(file, 0L)));
    for (int i = MOST_FILES; i < files.length; i++) {
      if (files[i].getName().endsWith(ENDING)) {
        delete(files[i]);
      }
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
