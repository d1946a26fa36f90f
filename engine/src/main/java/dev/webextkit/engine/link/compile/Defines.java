package dev.webextkit.engine.link.compile;

import dev.webextkit.engine.json.Json;
import dev.webextkit.engine.json.JsonObject;
import dev.webextkit.engine.json.JsonReader;
import dev.webextkit.engine.json.JsonWriter;
import dev.webextkit.engine.project.Browser;
import dev.webextkit.engine.project.BuildSettings;
import dev.webextkit.engine.sources.EnvFiles;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The names that stand for constants: those of {@code webext.define} and of the {@code .env} files.
 *
 * @param named as JSON, by the name as code writes it
 * @param env the public values of the {@code .env} files
 */
public record Defines(Map<String, String> named, JsonObject env, boolean debug, String mode) {
  /** Vue's runtime expects its bundler to set these. */
  private static final Map<String, String> OF_PACKAGES =
      Map.of(
          "__VUE_OPTIONS_API__", "true",
          "__VUE_PROD_DEVTOOLS__", "false",
          "__VUE_PROD_HYDRATION_MISMATCH_DETAILS__", "false");

  /** Any use of {@code import.meta} but those that give the same in every browser. */
  private static final Pattern BROWSERS_META =
      Pattern.compile(
          "import\\.meta(?!\\.(url|hot|env\\.(?!BROWSER|CHROME|FIREFOX|EDGE)\\w+)\\b(?!\\s*[-+|&?]*=[^=]))");

  /** Whether {@code import.meta} may give the code something else in another browser. */
  public static boolean mayAskForBrowser(String code) {
    return code.contains("import.meta") && BROWSERS_META.matcher(code).find();
  }

  public static Defines of(BuildSettings settings) {
    Map<String, String> named = new TreeMap<>();
    JsonObject env = JsonObject.EMPTY;
    for (Map.Entry<String, String> value : EnvFiles.read(settings).entrySet()) {
      env = env.with(value.getKey(), value.getValue());
      named.put("process.env." + value.getKey(), JsonWriter.quote(value.getValue()));
    }
    settings.toolchain().defines().forEach((name, text) -> named.put(name, asJson(text)));
    return new Defines(named, env, settings.debug(), settings.mode());
  }

  /** Text that is neither JSON nor one of the language's own names is a string. */
  private static String asJson(String text) {
    if (List.of("undefined", "globalThis", "window", "self").contains(text)) {
      return text;
    }
    try {
      return JsonWriter.compact(JsonReader.parse(text));
    } catch (IllegalArgumentException plainText) {
      return JsonWriter.quote(text);
    }
  }

  public boolean mayBeIn(String code) {
    return code.contains(".env.") || named.keySet().stream().anyMatch(code::contains);
  }

  /** For esbuild. */
  List<String> flags() {
    Map<String, String> all = new TreeMap<>(OF_PACKAGES);
    all.put("process.env.NODE_ENV", JsonWriter.quote(mode));
    all.put("import.meta.hot", "undefined");
    shared()
        .members()
        .forEach((name, value) -> all.put("import.meta.env." + name, value.toString()));
    all.putAll(named);
    return all.entrySet().stream()
        .map(each -> "--define:" + each.getKey() + "=" + each.getValue())
        .toList();
  }

  /** The whole of {@code import.meta.env}. */
  public JsonObject metaEnv(Browser browser) {
    JsonObject all = shared().with("BROWSER", browser.id());
    for (Browser each : Browser.values()) {
      all = all.with(each.name(), Json.of(each == browser));
    }
    return all;
  }

  /** The whole of {@code process.env}. */
  public JsonObject processEnv() {
    return env.with("NODE_ENV", mode);
  }

  private JsonObject shared() {
    return env.with("MODE", mode)
        .with("DEV", Json.of(debug))
        .with("PROD", Json.of(!debug))
        .with("SSR", Json.of(false))
        .with("BASE_URL", "/");
  }
}
