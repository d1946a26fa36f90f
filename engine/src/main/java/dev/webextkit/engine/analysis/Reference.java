package dev.webextkit.engine.analysis;

import dev.webextkit.engine.analysis.facts.Use;
import dev.webextkit.engine.analysis.facts.Use.Argument;
import dev.webextkit.engine.browsers.Context;
import dev.webextkit.engine.script.Names;
import dev.webextkit.engine.sources.ExtensionFile;
import dev.webextkit.engine.sources.ExtensionPaths;
import dev.webextkit.engine.sources.FileTree;
import dev.webextkit.engine.sources.FileType;
import dev.webextkit.engine.sources.Urls;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A string with which a script names a file or an address to load.
 *
 * @param path the file of the extension that it means; empty for any other address
 * @param prefix how that file's path starts, if the rest is joined to it at run time
 * @param runsIn where it runs, if it is a script
 */
public record Reference(
    Argument argument, Optional<String> path, Optional<String> prefix, Optional<Context> runsIn) {
  private static final Pattern REMOTE = Pattern.compile("(?i)(https?:)?//");

  /** Arguments that are paths from the extension's root, by the name of the API's function. */
  private static final Map<String, Set<String>> FROM_ROOT =
      Map.ofEntries(
          Map.entry("getURL", Set.of("0")),
          Map.entry("executeScript", Set.of("0.files", "0.file", "1.file")),
          Map.entry("insertCSS", Set.of("0.files", "0.file", "1.file")),
          Map.entry("registerContentScripts", Set.of("0.js", "0.css")),
          Map.entry("updateContentScripts", Set.of("0.js", "0.css")),
          Map.entry("register", Set.of("0.js.file", "0.css.file")),
          Map.entry("createDocument", Set.of("0.url")),
          Map.entry("setOptions", Set.of("0.path")),
          Map.entry("setPanel", Set.of("0.panel")),
          Map.entry("setPopup", Set.of("0.popup")),
          Map.entry("setIcon", Set.of("0.path")),
          Map.entry("create", Set.of("0.url", "0.iconUrl", "1.iconUrl")));

  public static boolean isRemote(String url) {
    return REMOTE.matcher(url.strip()).lookingAt();
  }

  /** The file that a URL in another file means; empty when it is no plain local one. */
  public static Optional<String> resolve(String from, String url) {
    String path = Urls.withoutQuery(url.strip());
    boolean indirect = path.contains("__MSG_") || path.contains("{");
    return path.isEmpty() || path.endsWith("/") || indirect
        ? Optional.empty()
        : Urls.resolve(from, path);
  }

  /** The sources that it may mean. */
  public List<ExtensionFile> files(FileTree tree) {
    if (path.isPresent()) {
      return tree.findSource(path.get()).stream().toList();
    }
    boolean mayBeScript =
        argument.type() == FileType.OTHER || argument.type().role() == FileType.Role.SCRIPT;
    return prefix.filter(start -> !start.isEmpty()).map(tree::under).orElse(List.of()).stream()
        .filter(file -> mayBeScript || !ExtensionPaths.isScript(file.path()))
        .toList();
  }

  public static List<Reference> in(Site site) {
    List<Reference> references = new ArrayList<>();
    Use use = site.use();
    for (Argument argument : use.arguments()) {
      if (namesFile(use, argument)) {
        Optional<String> base = base(site, argument);
        // What is joined to a query changes no path.
        boolean isWhole =
            argument.complete() || !Urls.withoutQuery(argument.value()).equals(argument.value());
        Optional<String> path =
            base.filter(from -> isWhole).flatMap(from -> resolve(from, argument.value()));
        // The last part of the path is completed, so that it does not count as a folder.
        Optional<String> prefix =
            base.filter(from -> !isWhole)
                .flatMap(from -> Urls.resolve(from, argument.value() + "*"))
                .map(start -> start.substring(0, start.length() - 1));
        references.add(new Reference(argument, path, prefix, runsIn(site, argument)));
      }
    }
    return references;
  }

  private static boolean namesFile(Use use, Argument argument) {
    String place = argument.place();
    if (use.api().isPresent()) {
      // An icon's path may be an object, with one path for each size.
      String unsized = place.startsWith("0.path.") ? "0.path" : place;
      return FROM_ROOT.getOrDefault(Names.last(use.path()), Set.of()).contains(unsized);
    }
    return switch (use.path()) {
      case "importScripts" -> true;
      case "Worker",
          "SharedWorker",
          "fetch",
          Names.OWN_URL,
          Names.DYNAMIC_IMPORT,
          Names.SCRIPT_ELEMENT + ".src" ->
          place.equals("0");
      case Names.SCRIPT_ELEMENT + ".setAttribute" ->
          place.equals("1") && use.arguments().get(0).value().equals("src");
      default -> false;
    };
  }

  /** Empty where a relative URL means something on a web site. */
  private static Optional<String> base(Site site, Argument argument) {
    String path = site.use().path();
    if (argument.base() == Use.Base.SCRIPT
        || (path.equals(Names.DYNAMIC_IMPORT) && !argument.fromRoot())) {
      return Optional.of(site.script().path());
    }
    if (site.use().api().isPresent() || argument.fromRoot()) {
      return Optional.of("");
    }
    return switch (site.context()) {
      case CONTENT_SCRIPT, PAGE_WORLD, USER_SCRIPT, UNKNOWN -> Optional.empty();
      default -> Optional.of(site.realm().base());
    };
  }

  private static Optional<Context> runsIn(Site site, Argument argument) {
    Use use = site.use();
    String place = argument.place();
    if (use.api().isEmpty()) {
      boolean inPage =
          site.context() == Context.CONTENT_SCRIPT && use.path().startsWith(Names.SCRIPT_ELEMENT);
      return switch (use.path()) {
        case "fetch", Names.OWN_URL -> Optional.empty();
        case "Worker", "SharedWorker" -> Optional.of(Context.WEB_WORKER);
        default -> Optional.of(inPage ? Context.PAGE_WORLD : site.context());
      };
    }
    if (use.path().endsWith(".createDocument")) {
      return Optional.of(Context.OFFSCREEN_DOCUMENT);
    }
    if (!use.path().endsWith(".executeScript") && !place.startsWith("0.js")) {
      return Optional.empty();
    }
    for (Argument other : use.arguments()) {
      if (other.place().equals("0.world")
          && other.value().equals("MAIN")
          && (other.group() == argument.group() || place.endsWith(".file"))) {
        return Optional.of(Context.PAGE_WORLD);
      }
    }
    return Optional.of(
        use.path().contains(".userScripts.") ? Context.USER_SCRIPT : Context.CONTENT_SCRIPT);
  }
}
