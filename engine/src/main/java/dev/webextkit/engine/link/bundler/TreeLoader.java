package dev.webextkit.engine.link.bundler;

import com.google.javascript.rhino.Token;
import dev.webextkit.engine.esbuild.Hooks;
import dev.webextkit.engine.esbuild.Message;
import dev.webextkit.engine.json.JsonReader;
import dev.webextkit.engine.json.JsonWriter;
import dev.webextkit.engine.link.BundledScript;
import dev.webextkit.engine.link.ImportGraph;
import dev.webextkit.engine.link.Linked;
import dev.webextkit.engine.link.compile.GivenFiles;
import dev.webextkit.engine.link.compile.Outline;
import dev.webextkit.engine.link.compilers.Compiled;
import dev.webextkit.engine.link.compilers.Compilers;
import dev.webextkit.engine.link.compilers.ComponentStyle;
import dev.webextkit.engine.link.plan.ImportQuery;
import dev.webextkit.engine.link.plan.Unit;
import dev.webextkit.engine.link.prepare.AddressedFiles;
import dev.webextkit.engine.link.prepare.OwnAddress;
import dev.webextkit.engine.link.prepare.PlainImports;
import dev.webextkit.engine.link.prepare.ScriptResult;
import dev.webextkit.engine.problem.Location;
import dev.webextkit.engine.problem.Problem;
import dev.webextkit.engine.problem.ProblemException;
import dev.webextkit.engine.problem.Problems;
import dev.webextkit.engine.script.ParsedScript;
import dev.webextkit.engine.sourcemap.SourceMap;
import dev.webextkit.engine.sources.ExtensionFile;
import dev.webextkit.engine.sources.ExtensionPaths;
import dev.webextkit.engine.sources.FileTree;
import dev.webextkit.engine.sources.FileType;
import dev.webextkit.engine.sources.StyleAddress;
import dev.webextkit.engine.sources.TextEdits;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Gives esbuild, for one link, the adapters and the files that differ from the disk's. */
final class TreeLoader {
  private final Linker linker;
  private final TreeView view;
  private final Unit unit;
  private final Set<String> morePaths;
  private final AddressedFiles addresses;
  private final Map<Path, Map.Entry<ExtensionFile, String>> compiled = new ConcurrentHashMap<>();
  private final Map<String, Linked> sheets = new ConcurrentHashMap<>();
  private final Problems problems = new Problems();

  /**
   * A loader for a unit.
   *
   * @param morePaths absolute paths that an earlier attempt found to need it
   */
  TreeLoader(Linker linker, TreeView view, Unit unit, Set<String> morePaths) {
    this.linker = linker;
    this.view = view;
    this.unit = unit;
    this.morePaths = morePaths;
    this.addresses = new AddressedFiles(view.root(), view.files());
  }

  static boolean readsTsconfig(ExtensionFile file, TreeView view) {
    return ExtensionPaths.isScript(file.path())
        && (ExtensionPaths.isCompiled(file.path())
            || view.outline(file.path()).has(Outline.Trait.JSX));
  }

  /** Where the author wrote what esbuild has found at a place in the text that it was given. */
  Location locate(Message message, Path file) {
    Map.Entry<ExtensionFile, String> given = compiled.get(file);
    Optional<SourceMap.Position> original =
        given == null
            ? Optional.empty()
            : SourceMap.detach(given.getValue(), "")
                .map()
                .decode()
                .original(message.line(), message.column());
    return given == null || original.isEmpty()
        ? message.at(file)
        : given.getKey().source().at(original.get().line(), original.get().column());
  }

  Diagnostics diagnostics(InputFiles inputFiles) {
    return new Diagnostics(inputFiles, view, this, linker.tools().defines());
  }

  AddressedFiles addresses() {
    return addresses;
  }

  /** What was read and reported beside esbuild: by compilers, and for files that became text. */
  List<Linked> sideResults() {
    List<Linked> all = new ArrayList<>(new TreeMap<>(sheets).values());
    all.add(Linked.of(List.of(), problems.list()));
    return all;
  }

  void report(Problem problem) {
    problems.add(problem);
  }

  /** For a module whose fault has been reported. As CommonJS it has every export. */
  static Hooks.Loaded standIn() {
    return GivenFiles.loaded("module.exports = {};", "js");
  }

  /** Notes a compiler's problems, and the files that it read. */
  private Compiled noted(ExtensionFile file, Compiled result) {
    Map<String, BundledScript.Input> inputs = new TreeMap<>();
    InputFiles inputFiles =
        new InputFiles(linker.tools().settings(), view, linker.tools().libraries());
    result.filesRead().stream()
        .map(view::nameOf)
        .forEach(name -> inputs.put(name, inputFiles.describe(name)));
    List<ImportGraph.Edge> edges =
        inputs.keySet().stream()
            .filter(ExtensionPaths::isStyleSheet)
            .map(name -> new ImportGraph.Edge(name, name, false))
            .toList();
    String key = "compiler:" + file.path();
    sheets.put(
        key,
        new Linked(
            Map.of(),
            Map.of(),
            Map.of(),
            Map.of(),
            Map.of(),
            inputs,
            new ImportGraph(Map.of(key, edges)),
            result.problems()));
    return result;
  }

  List<Hooks.Filter> filters() {
    Set<String> paths = new HashSet<>(morePaths);
    for (ExtensionFile file : view.special()) {
      paths.add(view.identity(file));
      paths.add(view.diskPath(file.path()));
    }
    view.files().all().stream()
        .filter(this::givesLastExpression)
        .forEach(file -> paths.add(view.identity(file)));
    List<Hooks.Filter> filters =
        new ArrayList<>(
            List.of(
                new Hooks.Filter(".*", Adapters.NAMESPACE),
                new Hooks.Filter(Compilers.COMPONENT_NAMES, Hooks.FILE_NAMESPACE),
                new Hooks.Filter("(?i)\\.(css|scss|sass)$", Hooks.FILE_NAMESPACE)));
    Stream.of(ImportQuery.values())
        .forEach(query -> filters.add(new Hooks.Filter(".*", query.namespace())));
    // A filter above takes them, and a long pattern slows esbuild down on every file.
    paths.removeIf(Compilers::isComponent);
    filters.addAll(GivenFiles.exactly(paths, Hooks.FILE_NAMESPACE));
    return filters;
  }

  Optional<Hooks.Loaded> load(String path, String namespace, String type) {
    if (namespace.equals(Adapters.NAMESPACE)) {
      return (path.equals(Adapters.ENV)
              ? Optional.of(view.constants().asModule())
              : linker.tools().adapters().source(path))
          .map(text -> GivenFiles.loaded(text, "ts"));
    }
    Optional<ComponentStyle> block = ComponentStyle.at(path);
    if (block.isPresent()) {
      ExtensionFile component = view.fileAt(block.get().component());
      return Optional.of(
          sheet(component, view.component(component).styles().get(block.get().index()), path));
    }
    ExtensionFile file = view.fileAt(path);
    if (view.at(path).isEmpty() && !Files.exists(file.origin())) {
      // esbuild finds a name that differs in case, and reports it if the disk does not.
      return Optional.empty();
    }
    if (Compilers.isComponent(file.path()) && noted(file, view.component(file)).hasErrors()) {
      return Optional.of(standIn());
    }
    FileType fileType = FileType.of(file.path());
    return Optional.of(
        switch (fileType.role()) {
          case STYLE_SHEET ->
              type.equals("css") ? constructedSheet(file) : sheet(file, cssOf(file), file.path());
          case SCRIPT ->
              view.isPlainImport(file)
                  ? GivenFiles.loaded(PlainImports.asModule(file.text()), "js")
                  : script(file);
          default ->
              fileType == FileType.JSON
                  ? json(file)
                  : new Hooks.Loaded(
                      file.bytes(), fileType == FileType.OTHER ? "default" : fileType.loader());
        });
  }

  /** If compiling fails, the text goes on as it is, and the link reports its faults. */
  private Hooks.Loaded script(ExtensionFile file) {
    FileType type = FileType.of(file.path());
    boolean isTrial = unit.entries().isEmpty();
    boolean isEdited =
        !isTrial
            && ((!view.files().has(file.path())
                    && (morePaths.contains(view.identity(file))
                        || !Compilers.isComponent(file.path())))
                || view.needsPreparing(file)
                || givesLastExpression(file));
    Optional<String> code =
        isEdited ? view.parse(file).map(script -> prepare(file, script)) : Optional.empty();
    if (code.isEmpty() && readsTsconfig(file, view)) {
      code = linker.tools().compiler().compile(view.translated(file), view.flagsFor(file));
    }
    if (code.isEmpty() && Compilers.isComponent(file.path())) {
      code = Optional.of(view.translated(file).text());
    }
    code.ifPresent(plain -> compiled.put(file.origin(), Map.entry(file, plain)));
    // esbuild lets only TypeScript export a name that turns out to be a type.
    String loader = type.loader().startsWith("ts") ? "ts" : "js";
    return code.map(plain -> GivenFiles.loaded(plain, loader))
        .orElseGet(() -> GivenFiles.loaded(file.text(), type.loader()));
  }

  private String prepare(ExtensionFile file, ParsedScript script) {
    TextEdits edits = new TextEdits(script.code());
    Map<String, String> constants = view.constants().takeOut(file, script, edits);
    view.replaceMeta(file, script, edits);
    OwnAddress.keep(file, script, unit.kind() == Unit.Kind.MODULES, addresses, edits);
    if (givesLastExpression(file)) {
      ScriptResult.keep(script, edits);
    }
    if (!script.imports().isEmpty() || !script.all(Token.IMPORT_META).isEmpty()) {
      // It stays a module, whatever was taken out.
      edits.insert(script.code().length(), "\nexport {};");
    }
    return constants.isEmpty()
        ? edits.apply()
        : linker.tools().compiler().fold(file, edits.apply(), constants, view.syntax());
  }

  private boolean givesLastExpression(ExtensionFile file) {
    return unit.kind() == Unit.Kind.SCRIPTS_WITH_RESULTS
        && unit.entries().contains(file.path())
        && !view.outline(file.path()).exports().contains("default");
  }

  private String cssOf(ExtensionFile sheet) {
    return linker
        .tools()
        .compilers()
        .sheet(sheet, view.files(), view.browser())
        .map(result -> noted(sheet, result).code())
        .orElseGet(sheet::text);
  }

  /** A web page would look for a relative address on its own site, and may forbid a data URL. */
  private Hooks.Loaded sheet(ExtensionFile file, String css, String name) {
    TextEdits edits = new TextEdits(css);
    for (StyleAddress address : StyleAddress.in(css)) {
      if (!address.isImport()) {
        addresses
            .fromRoot(file, address.url())
            .ifPresent(
                url ->
                    edits.replace(
                        address.start(),
                        address.end(),
                        '"'
                            + StyleAddress.OWN_ROOT
                            + url.replace("\"", "%22").replace("\\", "%5C")
                            + '"'));
      }
    }
    return GivenFiles.loaded(
        edits.apply(), ExtensionPaths.withoutType(name).endsWith(".module") ? "local-css" : "css");
  }

  /** Such a sheet ignores {@code @import}, and nothing completes the addresses in its text. */
  private Hooks.Loaded constructedSheet(ExtensionFile file) {
    return GivenFiles.loaded(
        "const sheet = new CSSStyleSheet();\nsheet.replaceSync("
            + rulesOf(file)
            + ");\nexport default sheet;",
        "js");
  }

  /** Links a file whose output goes into a script as text. */
  Linked linkApart(Unit.Kind kind, ExtensionFile file, TreeView from) {
    Linked linked =
        linker.link(
            new Unit(kind, List.of(file.path())),
            from.files().has(file.path()) ? from : from.with(List.of(file)));
    sheets.put(file.path(), linked.withoutOutputs());
    return linked;
  }

  /** An expression for the text of a sheet with all that it imports. */
  String rulesOf(ExtensionFile file) {
    Linked linked = linkApart(Unit.Kind.STYLES, file, view);
    FileTree known = view.files().with(linked.outsideFiles().values());
    linked
        .addresses()
        .values()
        .forEach(
            paths ->
                addresses.add(
                    file,
                    paths.stream().flatMap(path -> known.findSource(path).stream()).toList()));
    String rules =
        JsonWriter.quote(
            linked.styles().values().stream()
                .findFirst()
                .map(SourceMap::withoutStyleComment)
                .orElse(""));
    if (rules.contains(StyleAddress.OWN_ROOT)) {
      rules +=
          ".split("
              + JsonWriter.quote(StyleAddress.OWN_ROOT)
              + ").join(new URL(\"/\", "
              + OwnAddress.anchor(unit.kind() == Unit.Kind.MODULES)
              + ").href)";
    }
    return rules;
  }

  /** Comments and trailing commas are accepted; a real fault is left for esbuild to report. */
  private static Hooks.Loaded json(ExtensionFile file) {
    try {
      return GivenFiles.loaded(JsonWriter.compact(JsonReader.read(file.source())), "json");
    } catch (ProblemException e) {
      return GivenFiles.loaded(file.text(), "json");
    }
  }
}
