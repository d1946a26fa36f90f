package dev.webextkit.engine.analysis.facts;

import dev.webextkit.engine.analysis.syntax.GlobalNames;
import dev.webextkit.engine.analysis.syntax.ScriptTree;
import dev.webextkit.engine.analysis.syntax.UseFinder;
import dev.webextkit.engine.browsers.Context;
import dev.webextkit.engine.cache.ContentCache;
import dev.webextkit.engine.concurrent.Once;
import dev.webextkit.engine.json.Json;
import dev.webextkit.engine.json.JsonArray;
import dev.webextkit.engine.json.JsonReader;
import dev.webextkit.engine.link.BundledScript;
import dev.webextkit.engine.script.Names;
import dev.webextkit.engine.script.PortingNames;
import dev.webextkit.engine.sources.Vendored;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Gets the facts of scripts as cheaply as it can: not at all for code that mentions nothing of
 * interest, once for all browsers, and from the cache when the text is unchanged.
 */
public final class FactReader {
  private static final List<String> ALWAYS_WATCHED =
      List.of(
          "chrome",
          "browser",
          "createElement",
          "clipboard",
          "execCommand",
          "import.meta",
          "WebAssembly");

  /** As globals these come with {@code window}, and alone they would have every script parsed. */
  private static final Set<String> COMMON_WORDS = Set.of("open", "top", "parent", "Node");

  private final ContentCache cache;
  private final String parser = ContentCache.identityOf("com/google/javascript/rhino/Node.class");
  private final Once<List<Object>, ScriptFacts> thisRun = new Once<>();
  private final Once<String, List<FileString>> strings = new Once<>();

  public FactReader(ContentCache cache) {
    this.cache = cache;
  }

  /** What is outside is what the script imports, or the globals of the scripts before it. */
  public ScriptFacts script(BundledScript script, Context context, Map<String, Value> outside) {
    if (script.isToolkitOnly()) {
      return ScriptFacts.NONE;
    }
    Map<String, Value> mentioned = mentioned(script.code(), outside);
    List<Object> key =
        List.of(script.code(), context.isWorker(), context.isBackground(), mentioned);
    return thisRun.get(key, () -> kept(script, context, mentioned));
  }

  /** Finding the excerpts of a large script is slow, even where their facts are known. */
  private ScriptFacts kept(BundledScript script, Context context, Map<String, Value> outside) {
    if (!isLargeBundle(script)) {
      return read(script, context, outside);
    }
    String how = script.format() + " " + context.isWorker() + " " + context.isBackground();
    return FactsFormat.readScript(
        cache.get(
            List.of("bundle facts", parser, how, text(outside), script.code()),
            () -> FactsFormat.write(read(script, context, outside))));
  }

  private static boolean isLargeBundle(BundledScript script) {
    return script.isCompiled() && ContentCache.isWorthKeeping(script.code());
  }

  private static String text(Map<String, Value> outside) {
    return FactsFormat.write(new ScriptFacts(List.of(), outside, Optional.empty()));
  }

  private static Map<String, Value> mentioned(String code, Map<String, Value> outside) {
    Map<String, Value> mentioned = new TreeMap<>(outside);
    mentioned.keySet().removeIf(name -> !Words.occursIn(code, ScriptFacts.sign(name)));
    return mentioned;
  }

  /** The script's strings that may be names of files. */
  public List<FileString> fileStrings(BundledScript script) {
    return script.isToolkitOnly()
        ? List.of()
        : strings.get(
            script.code(),
            () ->
                isVendored(script) || isLargeBundle(script)
                    ? FactsFormat.readStrings(
                        cached(
                            isVendored(script),
                            List.of("file strings", script.code()),
                            () -> FactsFormat.write(FileString.in(script.code()))))
                    : FileString.in(script.code()));
  }

  /** See {@link FreeWords}. */
  public Set<String> freeWords(BundledScript script) {
    if (!isLargeBundle(script)) {
      return FreeWords.in(script.code());
    }
    String words =
        cache.get(
            List.of("free words", script.code()),
            () -> JsonArray.ofStrings(FreeWords.in(script.code())).toString());
    return Set.copyOf(((JsonArray) JsonReader.parse(words)).strings());
  }

  /**
   * What the script does with globals.
   *
   * @param tree asked for only if the cache has no answer
   */
  public GlobalNames globalNames(BundledScript script, Supplier<Optional<ScriptTree>> tree) {
    boolean isClassic = script.format() != BundledScript.Format.ESM;
    return FactsFormat.readGlobals(
        cached(
            isVendored(script),
            List.of("globals", parser, String.valueOf(isClassic), script.code()),
            () ->
                FactsFormat.write(
                    tree.get()
                        .map(parsed -> GlobalNames.of(parsed, isClassic))
                        .orElse(new GlobalNames(Set.of(), Set.of())))));
  }

  private ScriptFacts read(BundledScript script, Context context, Map<String, Value> outside) {
    List<String> aliases = new ArrayList<>();
    outside.forEach(
        (name, value) -> {
          if (value.isPath()) {
            aliases.add(ScriptFacts.sign(name));
          }
        });
    List<String> watched = watched(script, context);
    watched.addAll(aliases);
    if (!Words.anyIn(script.code(), watched) && !Excerpt.hasImportCall(script.code())) {
      return ScriptFacts.NONE;
    }
    return Excerpt.of(script, context, watched, aliases)
        .map(parts -> read(parts, outside))
        .filter(facts -> facts.failure().isEmpty())
        .orElseGet(() -> parse(script.code(), outside, isVendored(script)));
  }

  private ScriptFacts read(Excerpt.Parts parts, Map<String, Value> outside) {
    ScriptFacts own = parts.own().inWholeScript(parse(parts.own().code(), outside, false));
    if (parts.packages().isEmpty()) {
      return own;
    }
    String code = parts.packages().get().code();
    ScriptFacts packages =
        parts.packages().get().inWholeScript(parse(code, mentioned(code, outside), true));
    List<Use> uses = new ArrayList<>(packages.uses());
    uses.removeIf(parts.own()::holds);
    uses.addAll(own.uses());
    return new ScriptFacts(uses, own.shared(), own.failure().or(packages::failure));
  }

  private ScriptFacts parse(String code, Map<String, Value> outside, boolean isLibrary) {

    return FactsFormat.readScript(
        cached(
            isLibrary,
            List.of("script facts", parser, text(outside), code),
            () -> FactsFormat.write(UseFinder.read(code, outside))));
  }

  private static boolean isVendored(BundledScript script) {
    return !script.isCompiled() && Vendored.isLibrary(script.path(), script.code());
  }

  /** {@link ContentCache#getAnswered} for a result that depends on the parser. */
  public Json cached(
      List<String> inputs, Supplier<Json> work, Function<Json, Optional<String>> changedAnswers) {
    List<String> all = new ArrayList<>(inputs);
    all.add(parser);
    return cache.getAnswered(all, work, changedAnswers);
  }

  private String cached(boolean isLibrary, List<String> inputs, Supplier<String> work) {
    return isLibrary ? cache.getShared(inputs, work) : cache.get(inputs, work);
  }

  private static List<String> watched(BundledScript script, Context context) {
    List<String> watched = new ArrayList<>(ALWAYS_WATCHED);
    watched.addAll(Names.LOADERS);
    watched.addAll(Names.MARKUP_WRITERS);
    watched.addAll(Names.DOCUMENT_WRITERS);
    watched.add(Names.FILE_SYSTEM);
    watched.add(Names.OLD_SHADOW);
    Names.CHROME_FUNCTIONS.forEach(function -> watched.add(Names.last(function)));
    Names.WINDOW_METHODS.forEach(method -> watched.add("." + method));
    watched.addAll(Names.ADAPTER_MODULES.keySet());
    if (context.isWorker()) {
      watched.addAll(Names.PAGE_GLOBALS);
      Names.PAGE_MEMBERS.forEach(member -> watched.add(Names.last(member)));
      PortingNames.PAGE_ONLY.stream()
          .map(Names::last)
          .filter(name -> !COMMON_WORDS.contains(name))
          .sorted()
          .forEach(watched::add);
    }
    if (context.isBackground()) {
      watched.addAll(Names.WORKER_GLOBALS);
      watched.addAll(List.of("'install'", "\"install\"", "'activate'", "\"activate\""));
    }
    if (!script.isCompiled()) {
      // A name can be spelt with escapes, which the linker would have resolved.
      watched.add("\\u00");
    }
    return watched;
  }
}
