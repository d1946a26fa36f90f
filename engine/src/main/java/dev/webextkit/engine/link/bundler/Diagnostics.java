package dev.webextkit.engine.link.bundler;

import dev.webextkit.engine.esbuild.Esbuild;
import dev.webextkit.engine.esbuild.Message;
import dev.webextkit.engine.link.BundledScript.Owner;
import dev.webextkit.engine.link.UnsupportedTools;
import dev.webextkit.engine.link.compile.Defines;
import dev.webextkit.engine.link.compile.SyntaxLevel;
import dev.webextkit.engine.link.plan.Specifiers;
import dev.webextkit.engine.manifest.MissingFile;
import dev.webextkit.engine.problem.Location;
import dev.webextkit.engine.problem.Problem;
import dev.webextkit.engine.problem.Rule;
import dev.webextkit.engine.problem.Severity;
import dev.webextkit.engine.sources.ExtensionPaths;
import dev.webextkit.engine.sources.Urls;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts esbuild's messages in this plugin's terms. */
final class Diagnostics {
  private static final String UNRESOLVED = "Could not resolve \"";

  /** esbuild gives these after it has put in the constants, which another build sets otherwise. */
  private static final Set<String> ABOUT_VALUES =
      Set.of("suspicious-logical-operator", "suspicious-nullish-coalescing", "duplicate-case");

  private final Defines defines;
  private final InputFiles inputFiles;
  private final TreeView view;
  private final TreeLoader loader;

  Diagnostics(InputFiles inputFiles, TreeView view, TreeLoader loader, Defines defines) {
    this.defines = defines;
    this.loader = loader;
    this.inputFiles = inputFiles;
    this.view = view;
  }

  List<Problem> of(Esbuild.Built built) {
    List<Problem> problems = new ArrayList<>();
    built.warnings().forEach(warning -> warning(warning).ifPresent(problems::add));
    // An import in the wrong letter case gets an error too, which says less than its warning.
    Set<Location> explained =
        problems.stream()
            .filter(problem -> problem.severity() == Severity.ERROR)
            .map(Problem::location)
            .collect(Collectors.toSet());
    built.errors().stream()
        .map(this::error)
        .filter(error -> !explained.contains(error.location()))
        .forEach(problems::add);
    return problems;
  }

  private Problem error(Message message) {
    String text = message.text();
    if (text.startsWith(UNRESOLVED)) {
      return unresolved(message, text.substring(UNRESOLVED.length(), text.length() - 1));
    }
    if (text.startsWith("No matching export")) {
      return Problem.error(
          Rule.UNRESOLVED_IMPORT,
          locate(message),
          text.replace("\"webext:", "\"webext/").replaceFirst("(\"webext/\\w+)\\.ts", "$1"),
          message.notes().isEmpty()
              ? "Export that name from the module, or correct the import."
              : message.remedy());
    }
    if (text.startsWith("No loader is configured")) {
      return UnsupportedTools.styleLanguage(text, locate(message))
          .orElse(
              Problem.error(
                  Rule.UNRESOLVED_IMPORT,
                  locate(message),
                  "This type of file cannot be imported",
                  "Fetch it at run time from runtime.getURL(path) instead."));
    }
    return Problem.error(Rule.SYNTAX, locate(message), text, message.remedy());
  }

  private Optional<Problem> warning(Message message) {
    if (SyntaxLevel.isShortfall(message)) {
      return Optional.of(
          view.syntax()
              .shortfall(
                  locate(message),
                  "This "
                      + (message.id().equals("bigint") ? "number" : "regular expression")
                      + " needs a newer browser"));
    }
    // The rest is advice, and only for the code that the author can change.
    if (message.file().isEmpty() || inputFiles.describe(message.file()).owner() != Owner.AUTHOR) {
      return Optional.empty();
    }
    if (ABOUT_VALUES.contains(message.id()) && defines.mayBeIn(locate(message).sourceLine())) {
      return Optional.empty();
    }
    if (message.id().equals("different-path-case")) {
      return Optional.of(
          Problem.error(
              Rule.FILE_CASE,
              locate(message),
              message.text(),
              "Write the name as the file has it: other machines tell letter case apart."));
    }
    return Optional.of(
        Problem.warning(Rule.SUSPICIOUS_CODE, locate(message), message.text(), message.remedy()));
  }

  private Problem unresolved(Message message, String specifier) {
    Location at = locate(message);
    String text = "The import \"" + specifier + "\" cannot be resolved";
    Optional<Problem> virtual = UnsupportedTools.virtualModule(specifier, at);
    if (virtual.isPresent()) {
      return virtual.get();
    }
    if (specifier.startsWith("webext/")) {
      return Problem.error(
          Rule.UNRESOLVED_IMPORT,
          at,
          text,
          "The adapters are " + String.join(", ", Adapters.PUBLIC) + ".");
    }
    Optional<String> alias = aliasFor(specifier);
    if (alias.isPresent()) {
      return Problem.error(
          Rule.UNRESOLVED_IMPORT,
          at,
          text,
          "If it is an alias, add "
              + alias.get()
              + " to compilerOptions.paths in the tsconfig.json beside the POM.");
    }
    if (!Specifiers.isPath(specifier) && !specifier.endsWith(".css")) {
      String name = specifier.replaceFirst("^((?:@[^/]+/)?[^/]+).*", "$1");
      if (view.hasPackage(name)) {
        return Problem.error(
            Rule.UNRESOLVED_IMPORT,
            at,
            text,
            "The project has "
                + name
                + ", but that does not offer this file. Check its version, and the exports in its package.json.");
      }
      String artifact =
          name.startsWith("@")
              ? "org.mvnpm.at." + name.substring(1).replace('/', ':')
              : "org.mvnpm:" + name;
      return Problem.error(
          Rule.UNRESOLVED_IMPORT,
          at,
          text,
          specifier.startsWith("node:")
              ? "Browsers do not have Node's modules; use a web API."
              : "For an npm package, add the dependency "
                  + artifact
                  + " to the POM. For a file, start the path with ./");
    }
    Optional<String> path = ExtensionPaths.resolve(message.file(), Urls.withoutQuery(specifier));
    if (path.isEmpty()) {
      return Problem.error(
          Rule.UNRESOLVED_IMPORT,
          at,
          text,
          "Correct the path, which leads out of the source folder.");
    }
    Problem missing =
        MissingFile.problem(
            view.files(),
            ExtensionPaths.type(path.get()).isEmpty() ? path.get() + ".js" : path.get(),
            at);
    return missing.rule() == Rule.FILE_CASE
        ? missing
        : Problem.error(Rule.UNRESOLVED_IMPORT, at, text, missing.remedy());
  }

  /** The entry of "paths" that would lead a specifier such as {@code @/lib/a} to a source. */
  private Optional<String> aliasFor(String specifier) {
    int slash = specifier.indexOf('/');
    if (slash < 1 || Specifiers.isPath(specifier)) {
      return Optional.empty();
    }
    String head = specifier.substring(0, slash);
    String name = head.replaceFirst("^[@~#$]", "");
    return Stream.of(name, "src/" + name, "", "src")
        .filter(
            folder ->
                Specifiers.find(view.files(), "", "./" + folder + specifier.substring(slash))
                    .isPresent())
        // Any other name is more likely a package, whose file happens to match one of the sources.
        .filter(folder -> folder.endsWith(name) || name.equals("src"))
        .findFirst()
        .map(folder -> "\"%s/*\": [\"%s*\"]".formatted(head, view.fromProject(folder)));
  }

  private Location locate(Message message) {
    Path file =
        message.file().isEmpty()
            ? view.root().resolve("manifest.json")
            : inputFiles.describe(message.file()).file();
    return loader.locate(message, file);
  }
}
