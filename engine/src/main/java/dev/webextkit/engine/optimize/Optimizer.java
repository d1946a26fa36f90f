package dev.webextkit.engine.optimize;

import dev.webextkit.engine.cache.ContentCache;
import dev.webextkit.engine.concurrent.Once;
import dev.webextkit.engine.esbuild.Esbuild;
import dev.webextkit.engine.json.Json;
import dev.webextkit.engine.json.JsonObject;
import dev.webextkit.engine.json.JsonReader;
import dev.webextkit.engine.link.BundledScript;
import dev.webextkit.engine.link.compile.SyntaxLevel;
import dev.webextkit.engine.optimize.closure.ClosureOptimizer;
import dev.webextkit.engine.problem.Location;
import dev.webextkit.engine.problem.ProblemException;
import dev.webextkit.engine.problem.Problems;
import dev.webextkit.engine.problem.Rule;
import dev.webextkit.engine.project.Browser;
import dev.webextkit.engine.project.BuildSettings;
import dev.webextkit.engine.project.Optimize;
import dev.webextkit.engine.script.StringEscapes;
import dev.webextkit.engine.sourcemap.SourceMap;
import dev.webextkit.engine.sources.ExtensionPaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns a linked script into the text that ships. The same script is optimised once. */
public final class Optimizer {
  private static final String CLOSURE_CLASS = "com/google/javascript/jscomp/Compiler.class";

  private final BuildSettings settings;
  private final Esbuild esbuild;
  private final ContentCache cache;
  private final Problems problems;
  private final Once<List<Object>, Esbuild.Transformed> minified = new Once<>();

  public Optimizer(BuildSettings settings, Esbuild esbuild, ContentCache cache, Problems problems) {
    this.settings = settings;
    this.esbuild = esbuild;
    this.cache = cache;
    this.problems = problems;
  }

  public String script(BundledScript script, SyntaxLevel syntax, boolean keepsText) {
    String before =
        script.format() == BundledScript.Format.IIFE_WITH_RESULT
            ? "((" + BundledScript.RESULT + ")=>{"
            : "";
    String after = before.isEmpty() ? "" : ";return " + result(syntax.browser()) + "})();";
    if (keepsText || settings.optimize() == Optimize.NONE) {
      // The first line holds only the directive, so the map still fits.
      return before
          + StringEscapes.escapeNoncharacters(script.code())
          + after
          + mapComment(script.sourceMap());
    }
    String linked = script.code().concat(mapComment(script.sourceMap()));
    List<String> flags = flags(script, syntax);
    if (!before.isEmpty()) {
      flags.addAll(List.of("--banner=" + before, "--footer=" + after));
    }
    return StringEscapes.escapeNoncharacters(
        minify(
            settings.optimize() == Optimize.FAST ? linked : compiled(script, linked),
            script,
            flags));
  }

  /** Does now what {@link #script} will do, if the script stays as it is. Nothing is reported. */
  public void prepare(BundledScript script, SyntaxLevel syntax) {
    if (settings.optimize() == Optimize.FAST
        && !settings.debug()
        && script.format() != BundledScript.Format.IIFE_WITH_RESULT) {
      transform(script.code(), flags(script, syntax));
    }
  }

  /**
   * Firefox fails the whole call for a result that it cannot copy, where Chrome gives what it can.
   */
  private static String result(Browser browser) {
    return browser.family() == Browser.FIREFOX
        ? "Promise.resolve("
            + BundledScript.RESULT
            + ").then((value)=>{try{structuredClone(value);return value}catch(error){}})"
        : BundledScript.RESULT;
  }

  public String style(String css) {
    return settings.optimize() == Optimize.NONE || settings.debug()
        ? css
        : minified
            .get(List.of(css), () -> esbuild.transform(css, List.of("--loader=css", "--minify")))
            .code();
  }

  /** Inline, because a content script's map cannot be fetched from the page's developer tools. */
  private String mapComment(Optional<SourceMap> map) {
    return settings.debug() ? map.map(SourceMap::asComment).orElse("") : "";
  }

  private String compiled(BundledScript script, String linked) {
    List<String> inputs =
        List.of(
            "closure",
            ContentCache.identityOf(CLOSURE_CLASS),
            settings.optimize().name(),
            script.format().name(),
            linked);
    Json result = JsonReader.parse(cache.get(inputs, () -> compile(script).toString()));
    result
        .string("refusal")
        .ifPresent(
            refusal ->
                problems.warning(
                    Rule.OPTIMIZE_FALLBACK,
                    Location.of(entryFile(script)),
                    script.path()
                        + " is optimised as with \"fast\", because Closure Compiler cannot take it: "
                        + refusal,
                    "It works as it is. To silence this, set optimize-fallback=off in webext.rules."));
    return result.string("code").orElse(linked);
  }

  private JsonObject compile(BundledScript script) {
    ClosureOptimizer.Result result =
        ClosureOptimizer.optimize(script, settings.optimize(), settings.debug());
    return result
        .code()
        .map(
            code ->
                JsonObject.EMPTY.with(
                    "code", code + mapComment(result.sourceMap().map(SourceMap::new))))
        .orElse(JsonObject.EMPTY.with("refusal", result.refusal()));
  }

  private List<String> flags(BundledScript script, SyntaxLevel syntax) {
    List<String> flags = new ArrayList<>(syntax.lowering());
    flags.addAll(List.of("--minify", "--legal-comments=eof"));
    if (script.format() == BundledScript.Format.ESM) {
      flags.add("--format=esm");
    }
    if (settings.debug()) {
      flags.add("--sourcemap=inline");
    }
    return flags;
  }

  private Esbuild.Transformed transform(String code, List<String> flags) {
    return minified.get(List.of(flags, code), () -> kept(code, flags));
  }

  private Esbuild.Transformed kept(String code, List<String> flags) {
    if (!ContentCache.isWorthKeeping(code)) {
      return esbuild.transform(code, flags);
    }
    List<String> inputs = List.of("minified", esbuild.identity(), flags.toString(), code);
    Optional<String> stored = cache.find(inputs);
    if (stored.isPresent()) {
      return new Esbuild.Transformed(stored.get(), "", List.of(), List.of());
    }
    Esbuild.Transformed result = esbuild.transform(code, flags);
    if (result.errors().isEmpty()) {
      cache.put(inputs, result.code());
    }
    return result;
  }

  private String minify(String code, BundledScript script, List<String> flags) {
    Esbuild.Transformed result = transform(code, flags);
    if (!result.errors().isEmpty()) {
      throw new ProblemException(
          Rule.ESBUILD,
          Location.of(entryFile(script)),
          "The linked script cannot be minified: " + result.errors().get(0).text(),
          "Build with -Dwebext.optimize=none, and report this fault.");
    }
    return result.code();
  }

  /** esbuild puts a module after those that it imports, except for a sheet's class names. */
  private Path entryFile(BundledScript script) {
    return script.inputs().stream()
        .filter(input -> !ExtensionPaths.isStyleSheet(input.name()))
        .map(BundledScript.Input::file)
        .reduce(settings.sourceDirectory().resolve("manifest.json"), (earlier, later) -> later);
  }
}
