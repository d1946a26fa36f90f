package dev.webextkit.engine.features.compat;

import com.google.javascript.rhino.Node;
import dev.webextkit.engine.analysis.Realm;
import dev.webextkit.engine.analysis.facts.Words;
import dev.webextkit.engine.browsers.Context;
import dev.webextkit.engine.features.Code;
import dev.webextkit.engine.features.Needs;
import dev.webextkit.engine.json.JsonArray;
import dev.webextkit.engine.link.BundledScript;
import dev.webextkit.engine.project.Browser;
import dev.webextkit.engine.script.SyntaxTree;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The measures of windows and elements that only Firefox has, for code that counts on them. */
final class FirefoxLayout extends PlainScript {
  private static final List<String> MEASURES =
      List.of(
          "mozInnerScreenX",
          "mozInnerScreenY",
          "scrollMaxX",
          "scrollMaxY",
          "scrollLeftMax",
          "scrollTopMax");

  FirefoxLayout() {
    super("firefox-layout", "Firefox's measures of windows and elements");
  }

  @Override
  public List<Realm> realms(Code code) {
    Set<String> names = names(code);
    return code.openRealms().stream()
        .filter(FirefoxLayout::hasWindow)
        .filter(realm -> code.anyScriptIn(realm, text -> Words.anyIn(text, names)))
        .toList();
  }

  @Override
  public String install(Code code, Needs needs) {
    return JsonArray.ofStrings(names(code)).toString();
  }

  private static boolean hasWindow(Realm realm) {
    return realm.context() == Context.CONTENT_SCRIPT || realm.context() == Context.EXTENSION_PAGE;
  }

  /** A name that any script tests for is left out: it may be how the code tells Firefox. */
  private static Set<String> names(Code code) {
    if (code.extension().browser().family() == Browser.FIREFOX
        || code.extension().written().hasWorker()) {
      return Set.of();
    }
    Set<String> used = new TreeSet<>();
    Set<String> tested = new HashSet<>();
    code.facts().scripts().values().stream()
        .map(BundledScript::code)
        .filter(text -> Words.anyIn(text, MEASURES))
        .flatMap(text -> SyntaxTree.read(text).stream())
        .forEach(
            root ->
                SyntaxTree.walk(
                    root,
                    node -> {
                      if ((node.isName() || node.isStringLit() || SyntaxTree.isDotAccess(node))
                          && MEASURES.contains(node.getString())) {
                        (isTest(node) ? tested : used).add(node.getString());
                      }
                    }));
    used.removeAll(tested);
    return used;
  }

  private static boolean isTest(Node node) {
    Node parent = node.getParent();
    return switch (parent.getToken()) {
      case TYPEOF, NOT, IN, AND, IF -> true;
      case OR, COALESCE, HOOK, ASSIGN -> node.isFirstChildOf(parent);
      case EQ, NE, SHEQ, SHNE ->
          isNothing(parent.getFirstChild()) || isNothing(parent.getLastChild());
      default -> node.isStringLit();
    };
  }

  private static boolean isNothing(Node node) {
    return node.isNull() || node.isVoid() || node.matchesName("undefined");
  }
}
