package dev.webextkit.engine.project;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Everything that decides what a build makes. All paths are absolute.
 *
 * @param buildDirectory Maven's {@code target}
 * @param outputDirectory holds one unpacked folder for each browser
 * @param includes Ant patterns; empty takes every file
 * @param libraries dependency archives that may hold npm packages or shared modules
 * @param encoding of the source files that are not Unicode
 */
public record BuildSettings(
    ProjectInfo project,
    Path sourceDirectory,
    Path buildDirectory,
    Path outputDirectory,
    List<Browser> browsers,
    Optimize optimize,
    boolean debug,
    List<String> includes,
    List<String> excludes,
    List<Path> libraries,
    Optional<Charset> encoding,
    Porting porting,
    Toolchain toolchain) {

  public BuildSettings {
    browsers = List.copyOf(browsers);
    includes = List.copyOf(includes);
    excludes = List.copyOf(excludes);
    libraries = List.copyOf(libraries);
  }

  public BuildSettings withOutputDirectory(Path other) {
    return new BuildSettings(
        project,
        sourceDirectory,
        buildDirectory,
        other,
        browsers,
        optimize,
        debug,
        includes,
        excludes,
        libraries,
        encoding,
        porting,
        toolchain);
  }

  /** As {@code import.meta.env.MODE} and the names of the {@code .env} files have it. */
  public String mode() {
    return debug ? "development" : "production";
  }

  /** The folder that "load unpacked" takes. */
  public Path unpacked(Browser browser) {
    return outputDirectory.resolve(browser.id());
  }

  /** Caches and unpacked libraries; safe to delete. */
  public Path workDirectory() {
    return workDirectory(outputDirectory);
  }

  public static Path workDirectory(Path outputDirectory) {
    return outputDirectory.resolveSibling(outputDirectory.getFileName() + "-work");
  }
}
