package dev.webextkit.engine.analysis.facts;

import dev.webextkit.engine.browsers.Context;
import dev.webextkit.engine.link.BundledScript;
import dev.webextkit.engine.script.Names;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The top-level statements of a linked script that bear on the watched names: those that mention
 * one, those that use what these declare, and the short definitions that they read, with all that
 * change them. Parsing only these is quicker, and the cached result outlives changes to the rest.
 */
final class Excerpt {
  /** Constants and feature tests are short; a longer definition is not looked into. */
  private static final int LONGEST_DEFINITION = 40;

  private final StringBuilder code = new StringBuilder();
  private final List<Integer> lines = new ArrayList<>();

  /** With these a package's code can bear on the author's, or the author's on it. */
  private static final List<String> CROSSING =
      List.of(
          "chrome",
          "browser",
          "clipboard",
          "execCommand",
          "import.meta",
          "Worker",
          "SharedWorker",
          "importScripts",
          "createElement(\"script\")");

  private Excerpt() {}

  /**
   * A script's excerpts.
   *
   * @param packages what can be read without the author's code, and so is read once for any project
   */
  record Parts(Excerpt own, Optional<Excerpt> packages) {}

  /**
   * Empty unless the layout is esbuild's own: not for a script as its author wrote it, or one that
   * awaits.
   *
   * @param aliases the watched names that come from other scripts
   */
  static Optional<Parts> of(
      BundledScript script,
      Context context,
      Collection<String> watched,
      Collection<String> aliases) {
    boolean awaits =
        script.format() != BundledScript.Format.ESM
            && script.code().lines().limit(2).anyMatch(line -> line.endsWith("(async () => {"));
    if (!script.isCompiled() || awaits) {
      return Optional.empty();
    }
    List<Statement> statements = Statement.split(script);
    Set<Statement> own = new HashSet<>();
    Set<Statement> packages = new HashSet<>();
    for (Statement statement : statements) {
      if (statement.isFrame()
          || Words.anyIn(statement.text(), watched)
          || hasImportCall(statement.text())) {
        (standsAlone(statement, context, aliases) ? packages : own).add(statement);
      }
    }
    addRelated(statements, own);
    if (packages.isEmpty()) {
      return Optional.of(new Parts(join(statements, own), Optional.empty()));
    }
    addRelated(statements.stream().filter(Statement::isInPackage).toList(), packages);
    statements.stream()
        .filter(statement -> statement.isFrame() && !statement.isImportOrExport())
        .forEach(packages::add);
    return Optional.of(new Parts(join(statements, own), Optional.of(join(statements, packages))));
  }

  /** In a background it counts whether the author's calls of a page's functions are guarded. */
  private static boolean standsAlone(
      Statement statement, Context context, Collection<String> aliases) {
    if (!statement.isInPackage() || Words.anyIn(statement.text(), aliases)) {
      return false;
    }
    return statement.isCommonJs()
        || !(context.isWorker()
            || context.isBackground()
            || Words.anyIn(statement.text(), CROSSING)
            || Words.anyIn(statement.text(), Names.ADAPTER_MODULES.keySet())
            || hasImportCall(statement.text()));
  }

  private static Excerpt join(List<Statement> statements, Set<Statement> kept) {
    Excerpt excerpt = new Excerpt();
    Statement header = null;
    for (Statement statement : statements) {
      if (statement.isModuleHeader()) {
        header = statement;
      } else if (kept.contains(statement)) {
        if (header != null) {
          excerpt.append(header);
          header = null;
        }
        excerpt.append(statement);
      }
    }
    return excerpt;
  }

  static boolean hasImportCall(String code) {
    for (int at = code.indexOf("import"); at >= 0; at = code.indexOf("import", at + 1)) {
      int next = at + "import".length();
      while (next < code.length() && Character.isWhitespace(code.charAt(next))) {
        next++;
      }
      if (code.startsWith("(", next) || code.startsWith("/", next)) {
        return true;
      }
    }
    return false;
  }

  String code() {
    return code.toString();
  }

  boolean holds(Use use) {
    return Collections.binarySearch(lines, use.line()) >= 0;
  }

  /** Facts about the excerpt, with the line numbers of the whole script. */
  ScriptFacts inWholeScript(ScriptFacts facts) {
    return new ScriptFacts(
        facts.uses().stream()
            .map(use -> use.moved(at -> new Use.Position(lines.get(at.line() - 1), at.column())))
            .toList(),
        facts.shared(),
        facts.failure());
  }

  private static void addRelated(List<Statement> statements, Set<Statement> kept) {
    Map<String, Statement> declaring = new HashMap<>();
    for (Statement statement : statements) {
      statement.declared().forEach(name -> declaring.put(name, statement));
    }
    Map<Statement, List<Statement>> users = new HashMap<>();
    Map<Statement, List<Statement>> definitions = new HashMap<>();
    Map<Statement, List<Statement>> writers = new HashMap<>();
    for (Statement statement : statements) {
      // Those that read a variable depend on all that write it.
      for (String variable : statement.assigned()) {
        Statement declaration = declaring.get(variable);
        if (declaration != null) {
          users.computeIfAbsent(statement, key -> new ArrayList<>()).add(declaration);
          writers.computeIfAbsent(declaration, key -> new ArrayList<>()).add(statement);
        }
      }
      for (String word : statement.words()) {
        Statement used = declaring.get(word);
        if (used != null) {
          users.computeIfAbsent(used, key -> new ArrayList<>()).add(statement);
          if (used.lineCount() <= LONGEST_DEFINITION) {
            definitions.computeIfAbsent(statement, key -> new ArrayList<>()).add(used);
          }
        }
      }
    }
    follow(users, kept);
    for (Statement statement : List.copyOf(kept)) {
      kept.addAll(definitions.getOrDefault(statement, List.of()));
    }
    definitions.values().forEach(used -> used.removeIf(Statement::isFunctionOrClass));
    // Without its writers, a variable would pass for a constant.
    writers.forEach(
        (declaration, all) ->
            definitions.computeIfAbsent(declaration, key -> new ArrayList<>()).addAll(all));
    follow(definitions, kept);
  }

  private static void follow(Map<Statement, List<Statement>> links, Set<Statement> kept) {
    Deque<Statement> pending = new ArrayDeque<>(kept);
    while (!pending.isEmpty()) {
      for (Statement next : links.getOrDefault(pending.pop(), List.of())) {
        if (kept.add(next)) {
          pending.push(next);
        }
      }
    }
  }

  private void append(Statement statement) {
    code.append(statement.text());
    for (int i = 0; i < statement.lineCount(); i++) {
      lines.add(statement.firstLine() + i);
    }
  }
}
