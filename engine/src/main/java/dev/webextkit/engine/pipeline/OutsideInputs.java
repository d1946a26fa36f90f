package dev.webextkit.engine.pipeline;

import dev.webextkit.engine.bundle.Bundle;
import dev.webextkit.engine.link.compilers.Compilers;
import dev.webextkit.engine.problem.Problem;
import dev.webextkit.engine.problem.Rule;
import dev.webextkit.engine.project.BuildSettings;
import dev.webextkit.engine.sources.ExtensionFile;
import dev.webextkit.engine.sources.ExtensionPaths;
import dev.webextkit.engine.sources.FileNames;
import dev.webextkit.engine.sources.FileType;
import dev.webextkit.engine.sources.Fingerprint;
import dev.webextkit.engine.sources.ModuleSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * What a build turned out to depend on outside its source directory. A stamp keeps the list, so
 * that the next build can look at the same places without building.
 *
 * @param files whose content counts, and whose neighbours could take their place in an import
 * @param wholeProject for a build that cannot list what it has read, or has looked for
 */
record OutsideInputs(SortedSet<Path> files, boolean wholeProject) {
  static OutsideInputs of(
      List<Bundle> bundles, List<Problem> problems, Set<Path> sources, BuildSettings settings) {
    SortedSet<Path> files = new TreeSet<>();
    boolean wholeProject = false;
    for (Problem problem : problems) {
      wholeProject |= problem.rule() == Rule.UNUSED_MODULE;
    }
    for (Bundle bundle : bundles) {
      files.addAll(bundle.filesRead());
      for (ExtensionFile file : bundle.extension().files().all()) {
        if (!file.isGenerated()) {
          files.add(file.origin());
        }
      }
      for (ExtensionFile file : bundle.source().files().all()) {
        wholeProject |= scansFolders(file);
      }
    }
    files.removeIf(file -> sources.contains(file) || file.startsWith(settings.workDirectory()));
    return new OutsideInputs(files, wholeProject);
  }

  /** Tailwind takes class names from any file that is added there. */
  private static boolean scansFolders(ExtensionFile file) {
    return (ExtensionPaths.isStyleSheet(file.path()) || Compilers.isComponent(file.path()))
        && (file.text().contains("@source") || file.text().contains("source("));
  }

  OutsideInputs withWholeProject() {
    return new OutsideInputs(files, true);
  }

  /**
   * What these places hold now.
   *
   * @param folders whose entries count by their names
   * @param entries that count by their names alone
   * @param files whose content counts
   */
  record Listing(Set<Path> folders, Set<Path> entries, Set<Path> files) {
    void addTo(Fingerprint fingerprint) throws IOException {
      for (Path folder : folders) {
        fingerprint.addNames(folder);
      }
      entries.forEach(entry -> fingerprint.add(FileNames.text(entry)));
      for (Path file : files) {
        fingerprint.add(file);
      }
    }
  }

  Listing list(BuildSettings settings) throws IOException {
    Listing listing = new Listing(new TreeSet<>(), new TreeSet<>(), new TreeSet<>(files));
    for (Path file : files) {
      Path folder = file.getParent();
      while (folder != null && !isAboveProject(folder, settings) && listing.folders().add(folder)) {
        listing.files().addAll(ModuleSettings.in(folder));
        folder = folder.getParent();
      }
    }
    if (wholeProject) {
      addProject(settings.project().directory(), listing, settings);
      for (Path folder = settings.sourceDirectory(); folder != null; folder = folder.getParent()) {
        addPackages(folder.resolve("node_modules"), listing.files());
      }
    }
    return listing;
  }

  /** Such a folder's other entries change for reasons that have nothing to do with the build. */
  private static boolean isAboveProject(Path folder, BuildSettings settings) {
    Path project = settings.project().directory();
    return project.startsWith(folder) && !project.equals(folder);
  }

  private static void addProject(Path folder, Listing listing, BuildSettings settings)
      throws IOException {
    for (Path entry : Fingerprint.entries(folder)) {
      String name = FileNames.relative(folder, entry);
      if (name.startsWith(".")
          || List.of("node_modules", "target").contains(name)
          || entry.equals(settings.buildDirectory())) {
        continue;
      }
      listing.entries().add(entry);
      if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
        addProject(entry, listing, settings);
      } else if (ExtensionPaths.isScript(name)
          || ExtensionPaths.isStyleSheet(name)
          || FileType.of(name) == FileType.JSON) {
        listing.files().add(entry);
      }
    }
  }

  /** A package that changes gets another version. */
  private static void addPackages(Path folder, Set<Path> read) throws IOException {
    for (Path entry : Fingerprint.entries(folder)) {
      if (String.valueOf(entry.getFileName()).startsWith("@")) {
        addPackages(entry, read);
      } else {
        read.add(entry.resolve("package.json"));
      }
    }
  }
}
