package dev.webextkit.engine.sources;

import dev.webextkit.engine.json.Json;
import dev.webextkit.engine.json.JsonReader;
import dev.webextkit.engine.problem.ProblemException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds the files from which esbuild takes the settings for the modules in and below a folder. */
public final class ModuleSettings {
  private ModuleSettings() {}

  /** The folders whose settings may apply to the files: their own, and all above. */
  public static Set<Path> foldersOf(Collection<Path> files) {
    Set<Path> folders = new TreeSet<>();
    for (Path file : files) {
      Path folder = file.getParent();
      while (folder != null && folders.add(folder)) {
        folder = folder.getParent();
      }
    }
    return folders;
  }

  /** With all that they extend. Some may not exist yet. */
  public static Set<Path> in(Path folder) throws IOException {
    Set<Path> files = new TreeSet<>();
    for (String name : List.of("tsconfig.json", "jsconfig.json", "package.json")) {
      if (Files.isRegularFile(folder.resolve(name))) {
        add(folder.resolve(name), files);
      }
    }
    return files;
  }

  private static void add(Path file, Set<Path> files) throws IOException {
    if (files.add(file) && Files.isRegularFile(file)) {
      for (String base : extendedBy(ExtensionFile.onDisk("", file))) {
        for (Path candidate : candidates(base, file.toRealPath().resolveSibling(""))) {
          add(candidate, files);
        }
      }
    }
  }

  private static List<String> extendedBy(ExtensionFile file) {
    if (!file.text().contains("\"extends\"")) {
      return List.of();
    }
    try {
      Json settings = JsonReader.read(file.source());
      return settings.string("extends").map(List::of).orElseGet(settings.array("extends")::strings);
    } catch (ProblemException esbuildReportsIt) {
      return List.of();
    }
  }

  private static List<Path> candidates(String base, Path folder) throws IOException {
    if (base.startsWith(".") || new File(base).isAbsolute()) {
      return spellings(folder, base);
    }
    List<Path> found = new ArrayList<>();
    for (Path above = folder; above != null; above = above.getParent()) {
      Path packages = above.resolve("node_modules");
      Path home = FileNames.resolve(packages, base.replaceFirst("^((?:@[^/]+/)?[^/]+).*", "$1"));
      if (Files.isDirectory(home)) {
        found.addAll(spellings(packages, base));
        // Its package.json may lead to any of these, and changes with the package's version.
        Fingerprint.entries(home).stream()
            .filter(entry -> entry.toString().endsWith(".json"))
            .forEach(found::add);
      }
    }
    return found;
  }

  private static List<Path> spellings(Path folder, String base) {
    return Stream.of("", ".json", "/tsconfig.json")
        .map(ending -> FileNames.resolve(folder, base + ending).normalize())
        .filter(path -> !Files.isDirectory(path))
        .toList();
  }
}
