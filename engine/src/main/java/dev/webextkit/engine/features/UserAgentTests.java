package dev.webextkit.engine.features;

import dev.webextkit.engine.analysis.Origins;
import dev.webextkit.engine.link.BundledScript;
import dev.webextkit.engine.manifest.Written;
import dev.webextkit.engine.problem.Location;
import dev.webextkit.engine.problem.Rule;
import dev.webextkit.engine.problem.SourceText;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Names the places where a source for Chrome asks whether it runs in Chrome. In Firefox it then
 * takes a way that its author may never have tried. That is often harmless, so it is no warning.
 */
final class UserAgentTests implements Feature {
  private static final String AGENT = "navigator.userAgent";
  private static final int NEAR = 110;
  private static final Pattern TEST =
      Pattern.compile(
          "navigator\\.userAgent[^;\\n]{0,80}['\"/][cC]hrome|/[cC]hrome[^;\\n]{0,40}navigator\\.userAgent");

  @Override
  public void declare(Code code, Needs needs) {
    Written written = code.extension().written();
    if (!needs.draft().isFirefox() || !written.hasWorker() || written.hasBackgroundPage()) {
      return;
    }
    code.facts().realms().keySet().stream()
        .flatMap(realm -> code.scriptsIn(realm).stream())
        .filter(script -> script.code().contains(AGENT))
        .distinct()
        .forEach(script -> name(script, code, needs));
  }

  /** A search of the whole script for the pattern is slow. */
  private static Set<Integer> tests(String code) {
    Set<Integer> offsets = new TreeSet<>();
    Matcher test = TEST.matcher(code);
    for (int at = code.indexOf(AGENT); at >= 0; at = code.indexOf(AGENT, at + 1)) {
      test.region(Math.max(0, at - NEAR), Math.min(code.length(), at + NEAR));
      while (test.find()) {
        offsets.add(test.start());
      }
    }
    return offsets;
  }

  private static void name(BundledScript script, Code code, Needs needs) {
    SourceText text = new SourceText(Path.of("script"), script.code());
    for (int offset : tests(script.code())) {
      Location inScript = text.at(offset);
      Origins.Origin origin = code.facts().origins().of(script, inScript.line(), inScript.column());
      if (origin.owner() == BundledScript.Owner.AUTHOR) {
        needs
            .problems()
            .info(
                Rule.COMPATIBILITY,
                origin.location(),
                "Firefox fails the test for Chrome in the user agent, so try what the code does then ("
                    + origin.location().file().getFileName()
                    + ":"
                    + origin.location().line()
                    + ")");
      }
    }
  }
}
