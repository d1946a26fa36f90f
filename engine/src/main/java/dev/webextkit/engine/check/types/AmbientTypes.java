package dev.webextkit.engine.check.types;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.webextkit.engine.link.compile.Defines;
import dev.webextkit.engine.link.libraries.Libraries;
import dev.webextkit.engine.project.Browser;
import dev.webextkit.engine.project.BuildSettings;
import dev.webextkit.engine.sources.ExtensionPaths;
import dev.webextkit.engine.sources.FileTree;
import dev.webextkit.engine.sources.FileType;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes the types that no import names, for editors and the type check alike. */
public final class AmbientTypes {
  private static final String HEADER = "// Written by the build, which overwrites any change.\n";

  private static final String EXTENSION_APIS = "/dev/webextkit/engine/browsers/extension-apis.d.ts";

  private AmbientTypes() {}

  static Path folder(BuildSettings settings) {
    return settings.buildDirectory().resolve("webext-types");
  }

  /** Does nothing for a project that has neither TypeScript nor an editor's configuration. */
  public static void write(BuildSettings settings, FileTree sources, Libraries libraries) {
    if (sources.paths().stream()
            .noneMatch(path -> ExtensionPaths.isScript(path) && ExtensionPaths.isCompiled(path))
        && !Files.exists(settings.project().directory().resolve("jsconfig.json"))) {
      return;
    }
    libraries.unpackTypes();
    try {
      write(settings, "imports.d.ts", imports(libraries) + constants(settings));
      write(settings, "chrome.d.ts", extensionApis(libraries));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Code that was written against the project's own package is held to that. */
  private static String extensionApis(Libraries libraries) throws IOException {
    boolean hasBrowser = libraries.has("@types/firefox-webext-browser");
    for (String name : List.of("@types/chrome", "chrome-types")) {
      if (libraries.has(name)) {
        // Newer versions declare the same variable, and an alias would clash with it.
        return "/// <reference types=\""
            + name.replace("@types/", "")
            + "\" />\n"
            + (hasBrowser ? "" : "declare var browser: typeof chrome;\n");
      }
    }
    try (InputStream in = AmbientTypes.class.getResourceAsStream(EXTENSION_APIS)) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8)
          + (hasBrowser ? "" : "import browser = chrome;\n");
    }
  }

  private static String imports(Libraries libraries) {
    StringBuilder out = new StringBuilder();
    List<String> texts = new ArrayList<>(List.of("?raw", "?inline", "?url", "&url"));
    for (FileType type : FileType.values()) {
      if (List.of("text", "dataurl").contains(type.loader())) {
        type.endings().forEach(ending -> texts.add("." + ending));
      }
    }
    texts.forEach(ending -> out.append(module(ending, "string")));
    // Of patterns that fit equally, the first counts.
    Stream.of(".module.css", ".module.scss", ".module.sass")
        .forEach(ending -> out.append(module(ending, "Readonly<Record<string, string>>")));
    out.append("declare module '*.scss';\ndeclare module '*.sass';\n");
    Stream.of("?worker", "?worker&inline")
        .forEach(
            ending -> out.append(module(ending, "new (options?: { name?: string }) => Worker")));
    out.append(module("?sharedworker", "new (options?: { name?: string }) => SharedWorker"));
    if (libraries.has("vue")) {
      out.append(module(".vue", "import('vue').DefineComponent<any, any, any>"));
    }
    return (libraries.has("svelte") ? "/// <reference types=\"svelte\" />\n" : "") + out;
  }

  private static String module(String ending, String type) {
    return "declare module '*"
        + ending
        + "' { const value: "
        + type
        + "; export default value; }\n";
  }

  private static String constants(BuildSettings settings) {
    Defines defines = Defines.of(settings);
    StringBuilder out = new StringBuilder("interface ImportMetaEnv {\n  [name: string]: any;\n");
    defines
        .metaEnv(Browser.CHROME)
        .members()
        .forEach(
            (name, value) -> out.append("  " + name + ": " + typeOf(value.toString()) + ";\n"));
    out.append(
        """
        }
        interface ImportMeta {
          readonly env: ImportMetaEnv;
          glob<T = unknown>(patterns: string | string[], options: { eager: true; import?: string; query?: string }): Record<string, T>;
          glob<T = unknown>(patterns: string | string[], options?: { eager?: false; import?: string; query?: string }): Record<string, () => Promise<T>>;
        }
        """);
    defines
        .named()
        .forEach(
            (name, value) ->
                out.append(
                    name.contains(".")
                        ? ""
                        : "declare const " + name + ": " + typeOf(value) + ";\n"));
    return out.toString();
  }

  private static String typeOf(String json) {
    return json.startsWith("\"")
        ? "string"
        : json.matches("true|false") ? "boolean" : json.matches("[-\\d].*") ? "number" : "any";
  }

  /** Leaves an unchanged file alone, so that editors do not load it again. */
  private static void write(BuildSettings settings, String name, String text) throws IOException {
    Path file = Files.createDirectories(folder(settings)).resolve(name);
    byte[] bytes = HEADER.concat(text).getBytes(UTF_8);
    if (!Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), bytes)) {
      Files.write(file, bytes);
    }
  }
}
