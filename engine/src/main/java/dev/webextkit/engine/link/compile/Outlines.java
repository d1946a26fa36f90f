package dev.webextkit.engine.link.compile;

import dev.webextkit.engine.cache.ContentCache;
import dev.webextkit.engine.esbuild.Esbuild;
import dev.webextkit.engine.esbuild.Hooks;
import dev.webextkit.engine.esbuild.Message;
import dev.webextkit.engine.json.Json;
import dev.webextkit.engine.json.JsonReader;
import dev.webextkit.engine.link.KeptLinks;
import dev.webextkit.engine.link.compile.Outline.Trait;
import dev.webextkit.engine.sources.ExtensionFile;
import dev.webextkit.engine.sources.ExtensionPaths;
import dev.webextkit.engine.sources.FileNames;
import dev.webextkit.engine.sources.FileTree;
import dev.webextkit.engine.sources.FileType;
import dev.webextkit.engine.sources.Vendored;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Gets the outlines of scripts from esbuild, many in one call. A text is read once. Thread-safe.
 */
public final class Outlines {
  private static final String DEFINED = "webext$DEFINED";
  private static final String NODE_ENV = "webext$NODE_ENV";
  private static final List<String> COMMON =
      List.of(
          "--metafile",
          "--outdir=.",
          "--allow-overwrite",
          "--minify-whitespace",
          "--legal-comments=none",
          "--supported:decorators=false",
          "--supported:using=false",
          "--define:process.env.NODE_ENV=" + NODE_ENV);

  /** What esbuild leaves in the code where it has replaced something. */
  private static final List<String> REPLACEMENTS =
      List.of(
          NODE_ENV,
          DEFINED,
          "import.meta.env",
          "import.meta?.env",
          "__decoratorStart(",
          "__using(");

  /** The module syntax that leaves no import or export in the metafile. */
  private static final List<String> MODULE_MARKS = List.of("import.meta", "export{}");

  private static final Pattern MODULE_STATEMENT =
      Pattern.compile("(?m)^\\s*(import|export)\\b\\s*[^(\\s]");
  private static final Pattern REQUIRE = Pattern.compile("(?<![\\w$.])require\\(\"");
  private static final Pattern TEST_FOR_COMMON_JS =
      Pattern.compile("typeof (require|module|exports|process)\\b");

  private static final int LARGE_LIBRARY = 50_000;

  private final Path root;
  private final ContentCache cache;
  private final Esbuild esbuild;
  private final Optional<KeptLinks> kept;
  private final Defines defines;
  private final StoredOutlines stored;
  private final Map<List<Object>, Outline> known = new HashMap<>();

  public Outlines(
      Path root, Esbuild esbuild, ContentCache cache, Optional<KeptLinks> kept, Defines defines) {
    this.cache = cache;
    this.defines = defines;
    this.stored = new StoredOutlines(root, cache, defines);
    this.root = root;
    this.esbuild = esbuild;
    this.kept = kept;
  }

  /** Of every script in the tree, by path. */
  public synchronized Map<String, Outline> of(FileTree files) {
    List<ExtensionFile> scripts = new ArrayList<>();
    List<ExtensionFile> unread = new ArrayList<>();
    for (ExtensionFile file : files.all()) {
      if (ExtensionPaths.isScript(file.path()) && !ExtensionPaths.isTypeDeclaration(file.path())) {
        scripts.add(file);
        kept.flatMap(earlier -> earlier.outline(file))
            .ifPresent(outline -> known.put(key(file), outline));
        if (!known.containsKey(key(file))) {
          unread.add(file);
        }
      }
    }
    unread.stream().filter(Outlines::isLargeLibrary).forEach(this::readLibrary);
    unread.removeIf(file -> known.containsKey(key(file)));
    stored.of(unread, this::readAll).forEach(this::remember);
    Map<String, Outline> byPath = new HashMap<>();
    scripts.forEach(file -> byPath.put(file.path(), Objects.requireNonNull(known.get(key(file)))));
    return byPath;
  }

  private Map<ExtensionFile, Outline> readAll(List<ExtensionFile> files) {
    read(files);
    Map<ExtensionFile, Outline> outlines = new HashMap<>();
    files.forEach(file -> outlines.put(file, Objects.requireNonNull(known.get(key(file)))));
    return outlines;
  }

  private static boolean isLargeLibrary(ExtensionFile file) {
    return file.text().length() > LARGE_LIBRARY
        && FileType.of(file.path()) == FileType.JAVASCRIPT
        && Vendored.isLibrary(file.path(), file.text());
  }

  /** Most are classic scripts with nothing to note, which no later build has to find out again. */
  private void readLibrary(ExtensionFile file) {
    String isPlain =
        cache.getShared(
            List.of("plain script", file.type(), defines.named().keySet().toString(), file.text()),
            () -> {
              read(List.of(file));
              return String.valueOf(Outline.NONE.equals(known.get(key(file))));
            });
    if (Boolean.parseBoolean(isPlain)) {
      remember(file, Outline.NONE);
    }
  }

  private void read(List<ExtensionFile> files) {
    // Syntax that the first reading refuses, and the second takes, is known to be there.
    Map<ExtensionFile, List<Message>> refused = read(files, Map.of());
    read(new ArrayList<>(refused.keySet()), refused)
        .forEach((file, errors) -> remember(file, broken(file, errors)));
  }

  private static List<Object> key(ExtensionFile file) {
    return file.isGenerated()
        ? List.of(file.origin(), file.path(), file.text())
        : List.of(file.origin());
  }

  private void remember(ExtensionFile file, Outline outline) {
    known.put(key(file), outline);
    kept.filter(links -> !file.isGlue()).ifPresent(links -> links.keep(file, outline));
  }

  /** Returns the errors of those that could not be read. esbuild gives nothing if one fails. */
  private Map<ExtensionFile, List<Message>> read(
      List<ExtensionFile> files, Map<ExtensionFile, List<Message>> refusals) {
    Map<ExtensionFile, List<Message>> failed = new LinkedHashMap<>();
    List<ExtensionFile> left = new ArrayList<>(files);
    while (!left.isEmpty()) {
      Esbuild.Built built = build(left, refusals.isEmpty());
      if (built.errors().isEmpty()) {
        collect(left, built, refusals);
        break;
      }
      Map<String, List<Message>> byFile =
          built.errors().stream()
              .collect(
                  Collectors.groupingBy(
                      error -> FileNames.text(FileNames.resolve(root, error.file()))));
      boolean isPlaced =
          left.stream().anyMatch(file -> byFile.containsKey(GivenFiles.identity(root, file)));
      for (ExtensionFile file : left) {
        // A fault elsewhere, as in tsconfig.json, stops them all.
        List<Message> errors = isPlaced ? byFile.get(GivenFiles.identity(root, file)) : List.of();
        if (errors != null) {
          failed.put(file, errors);
        }
      }
      left.removeIf(failed::containsKey);
    }
    return failed;
  }

  private Esbuild.Built build(List<ExtensionFile> files, boolean isStrict) {
    Map<String, String> entries = new LinkedHashMap<>();
    Map<String, Hooks.Loaded> given = new HashMap<>();
    for (ExtensionFile file : files) {
      String identity = GivenFiles.identity(root, file);
      entries.put(String.valueOf(entries.size()), identity);
      FileType type = FileType.of(file.path());
      if (file.isGenerated() || FileType.of(identity) != type) {
        given.put(
            identity,
            GivenFiles.loaded(file.text(), isStrict && !type.isCompiled() ? "js" : type.loader()));
      }
    }
    List<String> flags = new ArrayList<>(COMMON);
    defines.named().keySet().stream()
        .filter(name -> !name.startsWith("import.meta."))
        .forEach(name -> flags.add("--define:" + name + "=" + DEFINED));
    flags.add(isStrict ? "--supported:top-level-await=false" : "--loader:.js=jsx");
    return esbuild.build(
        new Esbuild.Request(root, entries, flags, List.of()), new GivenFiles(given));
  }

  private void collect(
      List<ExtensionFile> files, Esbuild.Built built, Map<ExtensionFile, List<Message>> refusals) {
    Json metafile = JsonReader.parse(built.metafile());
    for (int i = 0; i < files.size(); i++) {
      ExtensionFile file = files.get(i);
      Json output = metafile.object("outputs", i + ".js");
      String code =
          built.outputs().getOrDefault(FileNames.text(root) + File.separator + i + ".js", "");
      List<Message> refused = refusals.getOrDefault(file, List.of());
      // esbuild's own verdict would also count the "type" of some package.json above the file.
      boolean isEsm =
          !output.array("exports").items().isEmpty()
              || output.array("imports").items().stream()
                  .anyMatch(edge -> edge.string("kind").equals(Optional.of("import-statement")))
              || (metafile
                      .string("inputs", output.string("entryPoint").orElse(""), "format")
                      .isPresent()
                  && MODULE_MARKS.stream().anyMatch(code::contains));
      if (ExtensionPaths.isCompiled(file.path()) || isEsm) {
        remember(file, module(output, code, refused));
      } else {
        boolean awaits =
            !refused.isEmpty() && refused.stream().allMatch(Message::isAboutTopLevelAwait);
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        if (awaits) {
          traits.add(Trait.TOP_LEVEL_AWAIT);
        }
        if (code.contains(DEFINED)) {
          traits.add(Trait.REPLACED_CODE);
        }
        remember(file, new Outline(traits, List.of(), Set.of(), awaits ? List.of() : refused));
      }
    }
  }

  private static Outline module(Json output, String code, List<Message> refused) {
    Set<Trait> traits = EnumSet.of(Trait.MODULE);
    refused.forEach(
        error -> traits.add(error.isAboutTopLevelAwait() ? Trait.TOP_LEVEL_AWAIT : Trait.JSX));
    if (code.contains("import.meta")) {
      traits.add(Trait.IMPORT_META);
    }
    if (Defines.mayAskForBrowser(code)) {
      traits.add(Trait.ASKS_FOR_BROWSER);
    }
    if (code.contains("import.meta.glob")) {
      traits.add(Trait.GLOB);
    }
    if (code.contains("require(")
        && REQUIRE.matcher(code).find()
        && !TEST_FOR_COMMON_JS.matcher(code).find()) {
      traits.add(Trait.REQUIRE);
    }
    if (REPLACEMENTS.stream().anyMatch(code::contains)
        || (code.contains("process.env") && !TEST_FOR_COMMON_JS.matcher(code).find())) {
      traits.add(Trait.REPLACED_CODE);
    }
    List<Outline.Import> imports = new ArrayList<>();
    for (Json edge : output.array("imports").items()) {
      String specifier = edge.string("path").orElse("");
      boolean hasType =
          !ExtensionPaths.isScript(specifier)
              && (code.contains(specifier + "\"with{") || code.contains(specifier + "\",{with:"));
      imports.add(
          new Outline.Import(
              specifier, edge.string("kind").equals(Optional.of("dynamic-import")), hasType));
    }
    Set<String> exports = new TreeSet<>(output.array("exports").strings());
    if (code.contains("export*from")) {
      exports.add("*");
    }
    return new Outline(traits, imports, exports, List.of());
  }

  /** Whether it was meant as a module only decides who reports its errors. */
  private Outline broken(ExtensionFile file, List<Message> errors) {
    if (ExtensionPaths.isCompiled(file.path()) || MODULE_STATEMENT.matcher(file.text()).find()) {
      return new Outline(Set.of(Trait.MODULE, Trait.JSX), List.of(), Set.of(), errors);
    }
    // Alone, it is not held to the rules of modules by a package.json.
    return new Outline(
        Set.of(),
        List.of(),
        Set.of(),
        esbuild.transform(file.text(), List.of("--minify-whitespace")).errors());
  }
}
