package dev.webextkit.engine.check.survey;

import dev.webextkit.engine.analysis.facts.FactReader;
import dev.webextkit.engine.analysis.syntax.GlobalNames;
import dev.webextkit.engine.analysis.syntax.ScriptTree;
import dev.webextkit.engine.concurrent.Once;
import dev.webextkit.engine.link.BundledScript;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads each text once, for all the browsers and contexts of a check. */
final class Readings {
  /** A tree takes about 40 bytes for each character, and the kept ones may fill a quarter. */
  private final long mostKept = Runtime.getRuntime().maxMemory() / 160;

  /** In the order of their last use. */
  private final Map<String, Optional<ScriptTree>> trees = new LinkedHashMap<>(16, 0.75f, true);

  private long keptCharacters;

  private final Map<List<Object>, GlobalNames> globals = new HashMap<>();
  private final Once<String, Set<String>> freeWords = new Once<>();

  private final Map<List<String>, Boolean> mayDefine = new HashMap<>();

  Optional<ScriptTree> tree(BundledScript script) {
    String code = script.code();
    if (!trees.containsKey(code)) {
      keptCharacters += code.length();
      for (Iterator<String> oldest = trees.keySet().iterator();
          keptCharacters > mostKept && oldest.hasNext(); ) {
        keptCharacters -= oldest.next().length();
        oldest.remove();
      }
    }
    return trees.computeIfAbsent(code, ScriptTree::read);
  }

  GlobalNames globals(BundledScript script, FactReader reader) {
    return globals.computeIfAbsent(
        List.of(script.code(), script.format()),
        key -> reader.globalNames(script, () -> tree(script)));
  }

  boolean mayDefine(BundledScript script, String name) {
    return mayDefine.computeIfAbsent(
        List.of(script.code(), name), key -> UnreadScripts.mayDefine(script, name));
  }

  /** Thread-safe. */
  Set<String> freeWords(BundledScript script, FactReader reader) {
    return freeWords.get(script.code(), () -> reader.freeWords(script));
  }
}
