package dev.webextkit.engine.bundle;

import dev.webextkit.engine.analysis.Facts;
import dev.webextkit.engine.concurrent.Parallel;
import dev.webextkit.engine.features.Finished;
import dev.webextkit.engine.features.InternalModules;
import dev.webextkit.engine.features.LateValues;
import dev.webextkit.engine.link.BundledScript;
import dev.webextkit.engine.link.Linked;
import dev.webextkit.engine.link.LinkedExtension;
import dev.webextkit.engine.link.compile.SyntaxLevel;
import dev.webextkit.engine.link.libraries.Notices;
import dev.webextkit.engine.manifest.Extension;
import dev.webextkit.engine.optimize.Optimizer;
import dev.webextkit.engine.problem.Problems;
import dev.webextkit.engine.project.Browser;
import dev.webextkit.engine.sources.ExtensionFile;
import dev.webextkit.engine.sources.ExtensionPaths;
import dev.webextkit.engine.sources.FileTree;
import dev.webextkit.engine.sources.StyleAddress;
import dev.webextkit.engine.sources.page.Page;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Puts together the files that ship. One instance serves all browsers at once. */
public final class BundleStage {
  private final Optimizer optimizer;
  private final Problems problems;

  public BundleStage(Optimizer optimizer, Problems problems) {
    this.optimizer = optimizer;
    this.problems = problems;
  }

  /** Optimises the scripts that will most likely ship as they were linked. */
  public void prepare(LinkedExtension code) {
    SyntaxLevel syntax = SyntaxLevel.of(code.extension());
    Parallel.map(
        code.linked().scripts().values().stream()
            .filter(script -> script.isCompiled() && !LateValues.mayBeIn(script))
            .toList(),
        script -> {
          optimizer.prepare(script, syntax);
          return script;
        });
  }

  /**
   * After an error the bundle is incomplete.
   *
   * @param code with the features' glue
   */
  public Bundle assemble(LinkedExtension code, Facts facts, Finished finished) {
    Extension extension = finished.extension();
    Linked linked = code.linked();
    List<BundledScript> scripts =
        linked.scripts().values().stream()
            .filter(script -> !script.path().startsWith(InternalModules.FOLDER))
            .toList();
    List<ExtensionFile> files = new ShippedFiles(code, facts, extension).list();
    for (Page page : code.pages()) {
      files.add(
          PageWriter.write(
              page,
              extension.files(),
              linked,
              finished.firstScripts().getOrDefault(page.path(), List.of())));
    }
    if (!problems.hasErrors()) {
      SyntaxLevel syntax = SyntaxLevel.of(code.extension());
      LateValues late = finished.lateValues();
      Map<String, String> styles = new TreeMap<>(linked.styles());
      styles.replaceAll((path, css) -> optimizer.style(css));
      UnaryOperator<String> textOfSheet = path -> Objects.requireNonNull(styles.get(path));
      files.addAll(
          Parallel.map(
              scripts,
              script ->
                  script.isCompiled()
                      ? made(
                          code,
                          script.path(),
                          optimizer.script(
                              late.fill(script, textOfSheet),
                              syntax,
                              finished.keptAsText().contains(script.path())))
                      : asWritten(script, extension)));
      styles.keySet().removeAll(late.onlyEmbedded());
      styles.forEach((path, css) -> files.add(made(code, path, css)));
    }
    files.replaceAll(
        file ->
            ExtensionPaths.isStyleSheet(file.path())
                ? withOwnScheme(file, extension.browser())
                : file);
    String notices = Notices.of(linked.inputs().values());
    if (!notices.isEmpty()) {
      String own = extension.files().find(Notices.PATH).map(file -> file.text() + "\n").orElse("");
      files.add(made(code, Notices.PATH, own + notices));
    }
    Extension shipped = extension.with(FileTree.of(files));
    ShippedFiles.reportReservedNames(shipped, problems);
    return new Bundle(code, facts, finished.supplies(), finished.lateValues(), shipped, scripts);
  }

  private static ExtensionFile made(LinkedExtension code, String path, String text) {
    return ExtensionFile.generated(path, code.origin(path), text);
  }

  private static ExtensionFile asWritten(BundledScript script, Extension extension) {
    ExtensionFile file = extension.files().find(script.path()).orElseThrow();
    return file.text().equals(script.code()) ? file : file.withText(script.code());
  }

  /** The sheet, with the extension's own URLs in the scheme of the browser. */
  private static ExtensionFile withOwnScheme(ExtensionFile sheet, Browser browser) {
    String firefox = StyleAddress.OWN_ROOT.replace("chrome-", "moz-");
    String changed =
        browser.family() == Browser.FIREFOX
            ? sheet.text().replace(StyleAddress.OWN_ROOT, firefox)
            : sheet.text().replace(firefox, StyleAddress.OWN_ROOT);
    return changed.equals(sheet.text()) ? sheet : sheet.withText(changed);
  }
}
