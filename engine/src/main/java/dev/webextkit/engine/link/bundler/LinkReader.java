package dev.webextkit.engine.link.bundler;

import dev.webextkit.engine.esbuild.Esbuild;
import dev.webextkit.engine.esbuild.Message;
import dev.webextkit.engine.json.Json;
import dev.webextkit.engine.json.JsonObject;
import dev.webextkit.engine.json.JsonReader;
import dev.webextkit.engine.link.BundledScript;
import dev.webextkit.engine.link.ImportGraph;
import dev.webextkit.engine.link.Linked;
import dev.webextkit.engine.link.plan.Specifiers;
import dev.webextkit.engine.link.plan.Unit;
import dev.webextkit.engine.problem.Location;
import dev.webextkit.engine.problem.Problem;
import dev.webextkit.engine.problem.Rule;
import dev.webextkit.engine.sourcemap.SourceMap;
import dev.webextkit.engine.sources.ExtensionFile;
import dev.webextkit.engine.sources.ExtensionPaths;
import dev.webextkit.engine.sources.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Reads esbuild's result for one unit. */
final class LinkReader {
  /**
   * esbuild gives the chunk of a CommonJS module only a default export. {@code import()} takes a
   * module with this export for a promise, and so gets the names that a static import would.
   */
  private static final String NAMED_EXPORTS =
      "function webextThen(done) { const all = this.default; done(all && all.__esModule ? all : { ...all, default: all }); }\nexport { webextThen as then };\n";

  private final Set<String> commonJs = new HashSet<>();
  private final InputFiles inputFiles;
  private final TreeView view;
  private final Unit unit;
  private final TreeLoader loader;
  private final Map<String, BundledScript.Input> inputs = new TreeMap<>();
  private final Map<String, List<ImportGraph.Edge>> edges = new TreeMap<>();
  private final Map<String, BundledScript> scripts = new TreeMap<>();
  private final Map<String, String> styles = new TreeMap<>();
  private final Map<String, List<String>> importedStyles = new TreeMap<>();
  private final Map<String, Set<String>> addresses = new TreeMap<>();
  private final Map<String, ExtensionFile> outsideFiles = new TreeMap<>();
  private final Set<String> shared = new TreeSet<>();
  private final List<Problem> problems = new ArrayList<>();

  LinkReader(InputFiles inputFiles, TreeView view, Unit unit, TreeLoader loader) {
    this.inputFiles = inputFiles;
    this.view = view;
    this.unit = unit;
    this.loader = loader;
  }

  Attempt.Result read(Esbuild.Built built) {
    problems.addAll(loader.diagnostics(inputFiles).of(built));
    if (built.errors().isEmpty()) {
      Json metafile = JsonReader.parse(built.metafile());
      readInputs(metafile.object("inputs").without(Attempt.SILENT));
      metafile
          .object("outputs")
          .without(Attempt.SILENT)
          .members()
          .forEach((name, output) -> readOutput(name, output, built));
    }
    List<Linked> parts = new ArrayList<>(loader.sideResults());
    parts.add(
        new Linked(
            scripts,
            styles,
            importedStyles,
            addresses,
            outsideFiles,
            inputs,
            new ImportGraph(edges),
            problems));
    Set<String> awaiting =
        built.errors().stream()
            .filter(Message::isAboutTopLevelAwait)
            .map(Message::file)
            .collect(Collectors.toSet());
    return new Attempt.Result(Linked.merge(parts), awaiting, shared);
  }

  private void readInputs(JsonObject reported) {
    for (String name : reported.members().keySet()) {
      inputs.put(name, inputFiles.describe(name));
    }
    reported
        .members()
        .forEach(
            (importer, input) -> {
              List<ImportGraph.Edge> own = new ArrayList<>();
              for (Json edge : input.array("imports").items()) {
                String path = edge.string("path").orElse("");
                String specifier = edge.string("original").orElse(path);
                String kind = edge.string("kind").orElse("");
                BundledScript.Input target = inputs.get(path);
                if (target != null) {
                  own.add(new ImportGraph.Edge(specifier, path, kind.equals("dynamic-import")));
                  inputFiles
                      .refusal(target, () -> locate(importer, specifier))
                      .ifPresent(problems::add);
                } else if (unit.kind() != Unit.Kind.MODULES
                    && path.contains("//")
                    && kind.equals("import-statement")) {
                  problems.add(
                      Problem.error(
                          Rule.UNRESOLVED_IMPORT,
                          locate(importer, specifier),
                          "An extension cannot import code from " + path,
                          "Add the library as a Maven dependency, or copy it into the source folder."));
                }
              }
              edges.put(importer, own);
              if (input.string("format").equals(Optional.of("cjs"))) {
                commonJs.add(importer);
              }
            });
  }

  private Location locate(String importer, String text) {
    Path file = inputFiles.describe(importer).file();
    return Files.isRegularFile(file)
        ? Specifiers.locate(ExtensionFile.onDisk(importer, file), text)
        : Location.of(file);
  }

  private void readOutput(String name, Json output, Esbuild.Built built) {
    String text = built.outputs().getOrDefault(view.diskPath(name), "");
    String map = built.outputs().getOrDefault(view.diskPath(name + ".map"), "{}");
    if (name.endsWith(".css")
        && !name.equals(ExtensionPaths.withoutType(Attempt.SILENT) + ".css")) {
      styles.put(
          styleName(name), view.isDebug() ? text + new SourceMap(map).asStyleComment() : text);
      readAddresses(styleName(name), output, true);
    } else if (name.endsWith(".js")) {

      boolean isLazyCommonJs =
          name.startsWith(Linker.CHUNKS)
              && output.string("entryPoint").filter(commonJs::contains).isPresent()
              && text.contains("export default require_");
      scripts.put(
          scriptName(name),
          script(name, isLazyCommonJs ? text + NAMED_EXPORTS : text, map, output));
      readAddresses(scriptName(name), output, false);
      output
          .string("cssBundle")
          .ifPresent(sheet -> importedStyles.put(scriptName(name), List.of(styleName(sheet))));
      if (output.find("entryPoint").isEmpty()) {
        shared.addAll(output.object("inputs").members().keySet());
      }
    }
  }

  private void readAddresses(String path, Json output, boolean isSheet) {
    for (String name : output.object("inputs").members().keySet()) {
      // A script lists the sheets that it imports, whose text is in another output.
      boolean isElsewhere = !isSheet && output.integer("inputs", name, "bytesInOutput") == 0;
      Set<ExtensionFile> targets =
          isElsewhere ? Set.of() : loader.addresses().namedBy(inputFiles.describe(name).file());
      for (ExtensionFile target : targets) {
        addresses
            .computeIfAbsent(path, key -> new TreeSet<>())
            .add(ExtensionPaths.shipped(target.path()));
        if (!view.files().has(target.path())) {
          addOutsideFile(target, name);
        }
      }
    }
  }

  private void addOutsideFile(ExtensionFile file, String user) {
    BundledScript.Input input =
        inputFiles.describe(FileNames.text(file.origin()).replace('\\', '/'));
    inputs.put(file.path(), input);
    inputFiles
        .refusal(input, () -> locate(user, ExtensionPaths.name(file.path())))
        .ifPresentOrElse(problems::add, () -> outsideFiles.put(file.path(), file));
  }

  private BundledScript script(String name, String code, String map, Json output) {
    List<BundledScript.Input> parts = new ArrayList<>();
    output
        .object("inputs")
        .members()
        .forEach(
            (inputName, part) -> {
              BundledScript.Input input = inputs.get(inputName);
              int bytes = part.integer("bytesInOutput");
              if (input != null && (bytes > 0 || input.owner() != BundledScript.Owner.TOOLKIT)) {
                parts.add(
                    new BundledScript.Input(input.name(), input.file(), input.owner(), bytes));
              }
            });
    List<String> imports = new ArrayList<>();
    for (Json edge : output.array("imports").items()) {
      if (edge.find("external").isEmpty() && !edge.string("kind").orElse("").equals("url-token")) {
        imports.add(scriptName(edge.string("path").orElse("")));
      }
    }
    BundledScript.Format format =
        switch (unit.kind()) {
          case MODULES -> BundledScript.Format.ESM;
          case SCRIPTS_WITH_RESULTS -> BundledScript.Format.IIFE_WITH_RESULT;
          default -> BundledScript.Format.IIFE;
        };
    return new BundledScript(
        scriptName(name),
        format,
        code,
        Optional.of(new SourceMap(map, ExtensionPaths.folder(name))),
        parts,
        imports);
  }

  /** An entry named {@code x.mjs} keeps that name. */
  private String scriptName(String output) {
    String kept = ExtensionPaths.withoutType(output) + ".mjs";
    return unit.entries().contains(kept) ? kept : output;
  }

  /** The sheets that {@code x.js} imports must not replace the author's {@code x.css}. */
  private String styleName(String output) {
    return unit.kind() == Unit.Kind.STYLES
        ? output
        : ExtensionPaths.withoutType(output) + ".bundle.css";
  }
}
