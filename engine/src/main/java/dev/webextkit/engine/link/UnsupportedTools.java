package dev.webextkit.engine.link;

import dev.webextkit.engine.link.bundler.TreeView;
import dev.webextkit.engine.link.compile.Outline;
import dev.webextkit.engine.link.plan.Specifiers;
import dev.webextkit.engine.problem.Location;
import dev.webextkit.engine.problem.Problem;
import dev.webextkit.engine.problem.Rule;
import dev.webextkit.engine.problem.SourceText;
import dev.webextkit.engine.sources.ExtensionFile;
import dev.webextkit.engine.sources.ExtensionPaths;
import dev.webextkit.engine.sources.FileType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds sources that count on a compiler which the build lacks, and would silently misbehave. */
public final class UnsupportedTools {
  private static final Map<String, String> STYLE_LANGUAGES =
      Map.of(
          "less", "Less", "styl", "Stylus", "stylus", "Stylus", "pcss", "PostCSS", "postcss",
          "PostCSS", "sss", "SugarSS");
  private static final Map<String, String> PACKAGES =
      Map.of(
          "solid-js",
          "Solid",
          "solid-js/web",
          "Solid",
          "solid-js/store",
          "Solid",
          "@builder.io/qwik",
          "Qwik");
  private static final Pattern POSTCSS_PLUGIN =
      Pattern.compile("(?<![\\w/.@-])(@[\\w-]+/postcss[\\w-]*|postcss-[\\w-]+|rtlcss)");

  /** The build does their work, or browsers do. */
  private static final Set<String> NEEDLESS_PLUGINS =
      Set.of("@tailwindcss/postcss", "postcss-import", "postcss-nesting", "postcss-load-config");

  private UnsupportedTools() {}

  /** The error for a file that is used as a sheet, if it is in such a language. */
  public static Optional<Problem> styleLanguage(String path, Location at) {
    return Optional.ofNullable(STYLE_LANGUAGES.get(ExtensionPaths.type(path)))
        .map(
            language ->
                error(
                    at,
                    language,
                    "Write this sheet in CSS or Sass, or name the CSS that it compiles to."));
  }

  /** The error for an import that only a plugin of another build tool can serve. */
  public static Optional<Problem> virtualModule(String specifier, Location at) {
    return specifier.matches(
            "(virtual:|~icons/|uno\\.css|#imports|data-(text|base64|env):|url:|raw:|bundle-text:).*")
        ? Optional.of(
            error(
                at,
                "The import \"" + specifier + "\", which a plugin of another build tool serves,",
                "Import a real file or package. The queries ?raw, ?inline and ?url give a file's text or address."))
        : Optional.empty();
  }

  static List<Problem> in(
      Map<ExtensionFile, Location> sheets, Linked linked, TreeView view, Path project) {
    List<Problem> problems = new ArrayList<>();
    sheets.forEach(
        (file, at) -> {
          styleLanguage(file.path(), at).ifPresent(problems::add);
          String shipped = ExtensionPaths.shipped(file.path());
          if (FileType.of(file.path()) == FileType.SASS && view.files().has(shipped)) {
            problems.add(
                Problem.error(
                    Rule.NAME_CLASH,
                    at,
                    file.path() + " would ship as " + shipped + ", which is a source too",
                    "Delete " + shipped + " if it was compiled from this file, or rename one."));
          }
        });
    boolean bundlesSheets = false;
    for (BundledScript.Input input : linked.inputs().values()) {
      Optional<ExtensionFile> file = view.named(input.name());
      file.filter(module -> view.hasJsx(module.path()))
          .ifPresent(module -> addOtherJsx(module, view, problems));
      file.ifPresent(module -> problems.addAll(SvgImports.misusedIn(module, view)));
      bundlesSheets |=
          file.filter(
                  source ->
                      ExtensionPaths.isCompiled(source.path())
                          || ExtensionPaths.isStyleSheet(source.path()))
              .isPresent();
    }
    if (bundlesSheets && view.files().paths().stream().anyMatch(ExtensionPaths::isStyleSheet)) {
      Stream.of(project, view.root()).distinct().forEach(folder -> addPostCss(folder, problems));
    }
    return problems;
  }

  /** Their JSX means something else than calls of a function. */
  private static void addOtherJsx(ExtensionFile module, TreeView view, List<Problem> problems) {
    for (Outline.Import edge : view.outline(module.path()).imports()) {
      String name = edge.specifier();
      if (PACKAGES.containsKey(name)) {
        problems.add(
            error(
                Specifiers.locate(module, edge.specifier()),
                "JSX for " + PACKAGES.get(name) + ", which needs a compiler of its own,",
                "Use React, Preact, Vue or Svelte, or compile this file before the build."));
      }
    }
  }

  /** The names under which PostCSS looks for its configuration. */
  public static List<String> postCssFiles() {
    return Stream.of(".js", ".cjs", ".mjs", ".ts", ".json", ".yml", "")
        .flatMap(type -> Stream.of("postcss.config" + type, ".postcssrc" + type))
        .toList();
  }

  private static void addPostCss(Path folder, List<Problem> problems) {
    for (String name : postCssFiles()) {
      if (Files.isRegularFile(folder.resolve(name))) {
        SourceText config = ExtensionFile.onDisk(name, folder.resolve(name)).source();
        POSTCSS_PLUGIN
            .matcher(config.text())
            .results()
            .filter(plugin -> !NEEDLESS_PLUGINS.contains(plugin.group()))
            .forEach(
                plugin ->
                    problems.add(
                        error(
                            config.at(plugin.start()),
                            "The PostCSS plugin " + plugin.group(),
                            "Write what it does in CSS or Sass, and then remove it from this file.")));
      }
    }
  }

  private static Problem error(Location at, String what, String remedy) {
    return Problem.error(Rule.UNSUPPORTED_TOOL, at, what + " is not supported", remedy);
  }
}
