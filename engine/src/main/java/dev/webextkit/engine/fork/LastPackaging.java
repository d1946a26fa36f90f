package dev.webextkit.engine.fork;

import dev.webextkit.engine.Request;
import dev.webextkit.engine.pipeline.IncrementalBuild;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;

/**
 * Guesses from dates that a build has nothing to do, which Maven's JVM finds out sooner than a new
 * one. A wrong guess costs only time.
 */
public final class LastPackaging extends SimpleFileVisitor<Path> {
  private final Path buildDirectory;
  private final FileTime packaged;
  private boolean isCurrent = true;

  private LastPackaging(Request request) throws IOException {
    this.buildDirectory = request.project().buildDirectory();
    this.packaged =
        Files.getLastModifiedTime(
            IncrementalBuild.stampFile(request.parameters().outputDirectory(), "package"));
  }

  public static boolean seemsCurrent(Request request) {
    try {
      LastPackaging last = new LastPackaging(request);
      Files.walkFileTree(request.project().pom(), last);
      Files.walkFileTree(request.parameters().sourceDirectory(), last);
      return last.isCurrent;
    } catch (IOException neverPackaged) {
      return false;
    }
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    return folder.equals(buildDirectory)
            || folder.endsWith("node_modules")
            || folder.endsWith(".git")
        ? FileVisitResult.SKIP_SUBTREE
        : visitFile(folder, attributes);
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    isCurrent &= attributes.lastModifiedTime().compareTo(packaged) <= 0;
    return isCurrent ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
  }
}
