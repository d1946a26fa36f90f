package dev.webextkit.engine.features.compat;

import dev.webextkit.engine.analysis.Realm;
import dev.webextkit.engine.browsers.Context;
import dev.webextkit.engine.features.Code;
import dev.webextkit.engine.manifest.WebResources;
import dev.webextkit.engine.manifest.Written;
import dev.webextkit.engine.project.Browser;
import java.util.List;
import java.util.function.Predicate;

/** Keeps a browser from dropping the focus of a page that a web site shows in a frame. */
final class FrameFocus extends PlainScript {
  FrameFocus() {
    super("frame-focus", "focus() in a frame that is just being shown");
  }

  /** A source for Manifest V3 or for Firefox has had to cope with its own browser already. */
  @Override
  public List<Realm> realms(Code code) {
    Written written = code.extension().written();
    boolean isPorted =
        written.isForFirefox()
            ? code.extension().browser().family() != Browser.FIREFOX
            : written.isV2();
    if (!isPorted) {
      return List.of();
    }
    Predicate<String> isAccessible = WebResources.accessible(code.extension().manifest());
    return code.openRealms().stream()
        .filter(
            realm -> realm.context() == Context.EXTENSION_PAGE && isAccessible.test(realm.base()))
        .filter(realm -> code.anyScriptIn(realm, text -> text.contains(".focus(")))
        .toList();
  }
}
