package dev.webextkit.engine.features.compat;

import dev.webextkit.engine.analysis.Realm;
import dev.webextkit.engine.analysis.Site;
import dev.webextkit.engine.analysis.facts.Words;
import dev.webextkit.engine.browsers.Context;
import dev.webextkit.engine.features.Code;
import dev.webextkit.engine.project.Browser;
import dev.webextkit.engine.script.LineStarts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Lets a browser take calls with options that only the other one has. */
final class CallOptions extends PlainScript {
  private static final int NEAR = 60;

  private final Browser author;
  private final Map<String, String> signs;

  /**
   * A script.
   *
   * @param signs for each function, a pattern for the options that call for the script
   */
  private CallOptions(Browser author, Map<String, String> signs) {
    super(author.id() + "-options", author.displayName() + "'s options in calls of APIs");
    this.author = author;
    this.signs = signs;
  }

  static CallOptions ofFirefox() {
    return new CallOptions(
        Browser.FIREFOX,
        Map.of(
            "tabs.query", "hidden|attention|camera|microphone|screen|cookieStoreId",
            "tabs.create", "discarded|openInReaderMode|muted|cookieStoreId",
            "tabs.update", "loadReplace|successorTabId",
            "tabs.highlight", "populate",
            "tabs.duplicate", "active|index",
            "windows.create", "allowScriptsToClose|titlePreface|cookieStoreId",
            "windows.update", "titlePreface",
            "downloads.download", "incognito|allowHttpErrors|cookieStoreId",
            "notifications.create", "message"));
  }

  static CallOptions ofChrome() {
    return new CallOptions(
        Browser.CHROME,
        Map.of(
            "tabs.create", "selected",
            "tabs.update", "selected",
            "tabs.query", "selected",
            "history.search", "startTime|endTime",
            "history.deleteRange", "startTime|endTime",
            "notifications.create", "buttons|requireInteraction|silent"));
  }

  @Override
  public List<Realm> realms(Code code) {
    boolean isForOther =
        code.extension().browser().family() == Browser.FIREFOX
            ? author == Browser.CHROME && !code.extension().written().isForFirefox()
            : author == Browser.FIREFOX && !code.extension().written().hasWorker();
    return code.openRealms().stream()
        .filter(realm -> isForOther && realm.context() != Context.CONTENT_SCRIPT)
        .filter(
            realm ->
                signs.entrySet().stream()
                    .anyMatch(sign -> mayPass(sign.getKey(), sign.getValue(), realm, code)))
        .toList();
  }

  private static boolean mayPass(String api, String options, Realm realm, Code code) {
    Map<String, LineStarts> lines = new HashMap<>();
    Pattern option = Pattern.compile("(?m)\\b(?:" + options + ")[\"']?[ \\t]*(?:[:,}]|=(?!=)|$)");
    return code.sitesIn(realm).stream()
        .filter(site -> MissingApi.uses(site, api))
        .map(site -> around(site, lines.computeIfAbsent(site.script().code(), LineStarts::new)))
        .filter(text -> Words.anyIn(text, List.of(options.split("\\|", -1))))
        .anyMatch(option.asPredicate());
  }

  /**
   * An object may be put together before the call, but a bundled package's words must not count.
   */
  private static String around(Site site, LineStarts lines) {
    int line = site.use().line();
    return site.script()
        .code()
        .substring(lines.start(line - NEAR + 1), lines.start(line + NEAR + 1));
  }
}
