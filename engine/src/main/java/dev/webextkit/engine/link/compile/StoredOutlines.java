package dev.webextkit.engine.link.compile;

import dev.webextkit.engine.cache.ContentCache;
import dev.webextkit.engine.json.Json;
import dev.webextkit.engine.json.JsonArray;
import dev.webextkit.engine.json.JsonObject;
import dev.webextkit.engine.json.JsonReader;
import dev.webextkit.engine.sources.ExtensionFile;
import dev.webextkit.engine.sources.FileNames;
import dev.webextkit.engine.sources.Fingerprint;
import dev.webextkit.engine.sources.ModuleSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Keeps outlines between builds. Scripts are stored in groups: an entry for each would take as long
 * to read as the scripts, and an edit spoils only its own group.
 */
final class StoredOutlines {
  private static final int GROUPS = 32;

  /** Fewer cost esbuild little more than one does. */
  private static final int FEWEST_SCRIPTS = 40;

  private final Path root;
  private final ContentCache cache;
  private final Defines defines;

  StoredOutlines(Path root, ContentCache cache, Defines defines) {
    this.root = root;
    this.cache = cache;
    this.defines = defines;
  }

  /**
   * The scripts' outlines.
   *
   * @param reader is asked once, for those that are not stored
   */
  Map<ExtensionFile, Outline> of(
      List<ExtensionFile> scripts,
      Function<List<ExtensionFile>, Map<ExtensionFile, Outline>> reader) {
    if (scripts.size() < FEWEST_SCRIPTS) {
      return reader.apply(scripts);
    }
    Map<ExtensionFile, Outline> outlines = new HashMap<>();
    Map<List<String>, List<ExtensionFile>> missing = new LinkedHashMap<>();
    String settings = settingsOf(scripts);
    for (List<ExtensionFile> group : groups(scripts)) {
      List<String> key = key(group, settings);
      Optional<String> stored = cache.find(key);
      if (stored.isEmpty()) {
        missing.put(key, group);
        continue;
      }
      Iterator<ExtensionFile> members = group.iterator();
      for (Json outline : ((JsonArray) JsonReader.parse(stored.get())).items()) {
        outlines.put(members.next(), read(outline));
      }
    }
    outlines.putAll(reader.apply(missing.values().stream().flatMap(List::stream).toList()));
    String settingsNow = settingsOf(scripts);
    missing.forEach(
        (key, group) -> {
          List<Outline> found = group.stream().map(outlines::get).toList();
          // esbuild reads the disk by itself, so it may have seen a later save.
          if (found.stream().allMatch(outline -> outline.errors().isEmpty())
              && key.equals(key(group, settingsNow))) {
            cache.put(
                key, JsonArray.of(found.stream().map(StoredOutlines::write).toList()).toString());
          }
        });
    return outlines;
  }

  private static Collection<List<ExtensionFile>> groups(List<ExtensionFile> scripts) {
    return scripts.stream()
        .collect(Collectors.groupingBy(script -> Math.floorMod(script.path().hashCode(), GROUPS)))
        .values();
  }

  private String settingsOf(List<ExtensionFile> scripts) {
    List<Path> files =
        scripts.stream().map(script -> FileNames.path(GivenFiles.identity(root, script))).toList();
    Fingerprint settings = new Fingerprint().add(defines.named().keySet().toString());
    try {
      for (Path folder : ModuleSettings.foldersOf(files)) {
        for (Path file : ModuleSettings.in(folder)) {
          settings.add(file);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Long.toString(settings.value());
  }

  private static List<String> key(List<ExtensionFile> group, String settings) {
    Fingerprint scripts = new Fingerprint();
    try {
      for (ExtensionFile script : group) {
        scripts.add(script.path());
        if (script.isGenerated()) {
          scripts.add(FileNames.text(script.origin())).add(script.text());
        } else {
          scripts.add(script.origin());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.of("outlines", settings, Long.toString(scripts.value()));
  }

  private static Json write(Outline outline) {
    List<String> imports = new ArrayList<>();
    for (Outline.Import edge : outline.imports()) {
      imports.add((edge.isDynamic() ? "D" : "-") + (edge.hasType() ? "T" : "-") + edge.specifier());
    }
    List<String> traits = new ArrayList<>();
    for (Outline.Trait trait : outline.traits()) {
      traits.add(trait.name());
    }
    return JsonObject.EMPTY
        .with("traits", JsonArray.ofStrings(traits))
        .with("imports", JsonArray.ofStrings(imports))
        .with("exports", JsonArray.ofStrings(outline.exports()));
  }

  private static Outline read(Json stored) {
    List<Outline.Import> imports = new ArrayList<>();
    for (String edge : stored.array("imports").strings()) {
      imports.add(
          new Outline.Import(edge.substring(2), edge.charAt(0) == 'D', edge.charAt(1) == 'T'));
    }
    Set<Outline.Trait> traits = EnumSet.noneOf(Outline.Trait.class);
    for (String trait : stored.array("traits").strings()) {
      traits.add(Outline.Trait.valueOf(trait));
    }
    return new Outline(
        traits, imports, new TreeSet<>(stored.array("exports").strings()), List.of());
  }
}
