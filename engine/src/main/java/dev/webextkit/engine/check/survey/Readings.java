package dev.webextkit.engine.check.survey;

import dev.webextkit.engine.analysis.facts.FactReader;
import dev.webextkit.engine.analysis.syntax.GlobalNames;
import dev.webextkit.engine.analysis.syntax.ScriptTree;
import dev.webextkit.engine.concurrent.Once;
import dev.webextkit.engine.link.BundledScript;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads each text once, for all the browsers and contexts of a check. */
final class Readings {
  /** With about 40 bytes for each character, the trees that are kept fill a quarter of the heap. */
  private final long mostKept = Runtime.getRuntime().maxMemory() / 160;

  /** In the order of their last use. */
  private final Map<String, Optional<ScriptTree>> trees = new LinkedHashMap<>(16, 0.75f, true);

  private List<BundledScript> lastWorld = List.of();

  private final Map<List<Object>, GlobalNames> globals = new HashMap<>();
  private final Once<String, Set<String>> freeWords = new Once<>();

  private final Map<List<String>, Boolean> mayDefine = new HashMap<>();

  /** Drops other trees. Those of one world are all needed at once, however large they are. */
  private void makeRoomFor(List<BundledScript> world) {
    Set<String> needed = new HashSet<>();
    world.forEach(script -> needed.add(script.code()));
    long characters =
        Stream.concat(needed.stream(), trees.keySet().stream())
            .distinct()
            .mapToLong(String::length)
            .sum();
    for (Iterator<String> oldest = trees.keySet().iterator();
        characters > mostKept && oldest.hasNext(); ) {
      String code = oldest.next();
      if (!needed.contains(code)) {
        characters -= code.length();
        oldest.remove();
      }
    }
  }

  Optional<ScriptTree> tree(BundledScript script, List<BundledScript> world) {
    if (!trees.containsKey(script.code()) && !world.equals(lastWorld)) {
      lastWorld = world;
      makeRoomFor(world);
    }
    return trees.computeIfAbsent(script.code(), ScriptTree::read);
  }

  GlobalNames globals(BundledScript script, FactReader reader, List<BundledScript> world) {
    return globals.computeIfAbsent(
        List.of(script.code(), script.format()),
        key -> reader.globalNames(script, () -> tree(script, world)));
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
