package dev.webextkit.engine.features.compat;

import dev.webextkit.engine.analysis.Realm;
import dev.webextkit.engine.analysis.facts.Words;
import dev.webextkit.engine.browsers.Context;
import dev.webextkit.engine.features.Code;
import dev.webextkit.engine.manifest.Extension;
import dev.webextkit.engine.project.Browser;
import java.util.List;

/** Lets Chrome take the calls of {@code cookies} that were written for Firefox. */
final class Cookies extends PlainScript {
  Cookies() {
    super("cookies", "firstPartyDomain in calls of cookies");
  }

  @Override
  public List<Realm> realms(Code code) {
    Extension extension = code.extension();
    if (extension.browser() == Browser.FIREFOX
        || extension.written().hasWorker()
        || !extension.written().asksFor("cookies")) {
      return List.of();
    }
    return code.openRealms().stream()
        .filter(realm -> realm.context() != Context.CONTENT_SCRIPT)
        .filter(realm -> code.anyScriptIn(realm, text -> Words.occursIn(text, "firstPartyDomain")))
        .toList();
  }
}
