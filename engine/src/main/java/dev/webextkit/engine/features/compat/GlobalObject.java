package dev.webextkit.engine.features.compat;

import dev.webextkit.engine.analysis.Realm;
import dev.webextkit.engine.browsers.Context;
import dev.webextkit.engine.features.Code;
import dev.webextkit.engine.project.Browser;
import java.util.List;
import java.util.regex.Pattern;

/** Lets libraries such as lodash find the global object of Firefox's content scripts. */
final class GlobalObject extends PlainScript {
  private static final Pattern TEST_OF_WINDOW = Pattern.compile("\\.(Object|Math) ?===? ?\\1\\b");

  GlobalObject() {
    super("global-object", "the global object for libraries in content scripts");
  }

  @Override
  public List<Realm> realms(Code code) {
    if (code.extension().browser().family() != Browser.FIREFOX
        || code.extension().manifest().integer("manifest_version") == 2) {
      return List.of();
    }
    return code.openRealms().stream()
        .filter(realm -> realm.context() == Context.CONTENT_SCRIPT)
        .filter(realm -> code.anyScriptIn(realm, GlobalObject::isSoughtBy))
        .toList();
  }

  private static boolean isSoughtBy(String code) {
    return (code.contains("Function(\"return this\")") || code.contains("Function('return this')"))
        && TEST_OF_WINDOW.matcher(code).find();
  }
}
