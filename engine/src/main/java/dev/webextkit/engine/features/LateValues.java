package dev.webextkit.engine.features;

import dev.webextkit.engine.json.JsonWriter;
import dev.webextkit.engine.link.BundledScript;
import dev.webextkit.engine.sourcemap.SourceMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * What the adapters need to know and only linking shows. Their code holds a free name in its place.
 *
 * @param flags by that name
 * @param styles for a script, the sheets whose text it holds
 * @param onlyEmbedded those of these sheets that need not also ship as files
 */
public record LateValues(
    Map<String, Boolean> flags, Map<String, List<String>> styles, Set<String> onlyEmbedded) {
  private static final String STYLES = "WEBEXT_IMPORTED_STYLES";

  public LateValues {
    flags = Map.copyOf(flags);
    styles = Map.copyOf(styles);
    onlyEmbedded = Set.copyOf(onlyEmbedded);
  }

  /** Only the adapters' code takes any. */
  public static boolean mayBeIn(BundledScript script) {
    return script.inputs().stream().anyMatch(input -> input.owner() == BundledScript.Owner.TOOLKIT);
  }

  /** The values for a script that is no part of the extension, and so holds no sheets. */
  public LateValues withoutStyles(String script) {
    return new LateValues(flags, Map.of(script, List.of()), Set.of());
  }

  /** The script with the values in it. Its lines keep their numbers. */
  public BundledScript fill(BundledScript script, UnaryOperator<String> textOfSheet) {
    String code = script.code();
    for (Map.Entry<String, Boolean> flag : flags.entrySet()) {
      code = code.replace(flag.getKey(), flag.getValue().toString());
    }
    List<String> sheets = styles.get(script.path());
    if (sheets != null) {
      // A text can have only one source map.
      String css =
          sheets.stream()
              .map(textOfSheet)
              .map(text -> sheets.size() > 1 ? SourceMap.withoutStyleComment(text) : text)
              .collect(Collectors.joining("\n"));
      code = code.replace(STYLES, JsonWriter.quote(css));
    }
    return script.withCode(code);
  }
}
