package dev.webextkit.engine.features.compat;

import dev.webextkit.engine.analysis.Realm;
import dev.webextkit.engine.analysis.facts.WindowNames;
import dev.webextkit.engine.analysis.facts.Words;
import dev.webextkit.engine.browsers.Context;
import dev.webextkit.engine.features.Code;
import dev.webextkit.engine.features.Needs;
import dev.webextkit.engine.json.JsonArray;
import dev.webextkit.engine.link.BundledScript;
import dev.webextkit.engine.project.Browser;
import dev.webextkit.engine.script.Names;
import dev.webextkit.engine.script.PortingNames;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Makes a content script's globals members of {@code window} in Firefox, as they are in Chrome. */
final class ContentGlobals extends PlainScript {
  ContentGlobals() {
    super("content-globals", "the globals of content scripts on window");
  }

  @Override
  public List<Realm> realms(Code code) {
    Set<String> names = names(code);
    if (names.isEmpty()) {
      return List.of();
    }
    return code.openRealms().stream()
        .filter(
            realm ->
                realm.context() == Context.CONTENT_SCRIPT
                    && code.anyScriptIn(realm, text -> Words.anyIn(text, names)))
        .toList();
  }

  /** All content scripts of a page share one world, and so do injected functions. */
  private static Set<String> names(Code code) {
    if (code.extension().browser().family() != Browser.FIREFOX
        || code.extension().written().isForFirefox()) {
      return Set.of();
    }
    List<BundledScript> scripts =
        code.facts().realms().keySet().stream()
            .filter(realm -> realm.context() == Context.CONTENT_SCRIPT)
            .flatMap(realm -> code.scriptsIn(realm).stream())
            .toList();
    Set<String> texts = new HashSet<>();
    scripts.forEach(script -> texts.add(script.code()));
    code.facts().sites().stream()
        .filter(site -> site.use().path().equals(PortingNames.FUNCTION))
        .forEach(site -> site.use().arguments().forEach(function -> texts.add(function.value())));
    if (texts.stream().noneMatch(text -> Words.anyIn(text, List.of("window", "self")))) {
      return Set.of();
    }
    Set<String> onWindow = new TreeSet<>();
    Set<String> defined = new HashSet<>();
    for (String text : texts) {
      WindowNames names = WindowNames.in(text);
      onWindow.addAll(names.onWindow());
      defined.addAll(names.otherwiseDefined());
    }
    onWindow.retainAll(defined);
    onWindow.removeAll(PortingNames.PAGE_ONLY);
    onWindow.removeAll(
        Set.of(
            Names.API,
            Names.BROWSER,
            "location",
            "addEventListener",
            "removeEventListener",
            "postMessage",
            "name"));
    return onWindow;
  }

  @Override
  public String install(Code code, Needs needs) {
    return JsonArray.ofStrings(names(code)).toString();
  }
}
