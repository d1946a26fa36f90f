package dev.webextkit.engine.features.compat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.webextkit.engine.manifest.Sources;
import dev.webextkit.engine.manifest.Translated;
import dev.webextkit.engine.problem.Problem;
import dev.webextkit.engine.problem.Severity;
import dev.webextkit.engine.project.Browser;
import dev.webextkit.testing.Built;
import dev.webextkit.testing.TestProject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompatibilityTest {
  private static final String V2 =
      "{'manifest_version': 2, 'browser_action': {}, 'background': {'scripts': ['a.js'], 'persistent': false}}";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "chrome.tabs.query({});",
        "function describe(browser, window) { return browser.tabs + window.a; } describe();",
        "const chrome = mock(); chrome.browserAction.setTitle({}); chrome.tabs.query({}).then(log);",
        "// chrome.browserAction.setTitle({}); window.a = 1\nlog('browser.tabs');",
        "(chrome.action ?? chrome.browserAction).setTitle({});",
        "if (typeof window !== 'undefined') window.a = 1;",
        "const browser = globalThis.browser ?? chrome; browser.tabs.query({});",
        "if (globalThis.browser?.runtime) browser.runtime.getBrowserInfo();"
      })
  void nothingShipsUnlessItIsNeeded(String code) {
    for (Browser browser : Browser.values()) {
      Translated result =
          Sources.manifest(V2)
              .file("a.js", code)
              .build(browser, folder)
              .lacks("minimum_chrome_version");
      assertThat(result.extension().files().paths()).containsExactly("a.js");
    }
  }

  @ParameterizedTest
  @CsvSource({"isOn = true;, true", "log(isOn);, false"})
  void anApiBehindAFlagCountsIfAnotherScriptSetsIt(String other, boolean isNeeded) {
    Translated chrome =
        Sources.manifest(
                "{'manifest_version': 3, 'content_scripts': [{'matches': ['https://a.test/*'], 'js': ['a.js', 'b.js']}]}")
            .file(
                "a.js", "var isOn = false; onclick = () => isOn && browser.runtime.sendMessage(1);")
            .file("b.js", other)
            .build(Browser.CHROME, folder);

    assertThat(chrome.extension().manifest().has("minimum_chrome_version")).isEqualTo(isNeeded);
  }

  @Test
  void onlyThePagesThatUseAScriptLoadIt() {
    Translated chrome =
        Sources.manifest(V2)
            .empty("a.js", "plain.js")
            .file("uses.js", "chrome.browserAction.setTitle({});")
            .file("uses.html", "<script src=uses.js></script>")
            .file("plain.html", "<script src=plain.js></script>")
            .build(Browser.CHROME, folder)
            .notes("compatibility", "browserAction");
    assertThat(chrome.text("uses.html"))
        .startsWith("<script src=\"/webext-compat/browser-action.js\">");
    assertThat(chrome.text("plain.html")).isEqualTo("<script src=plain.js></script>");
    chrome.has("background.service_worker", "'a.js'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "const { browserAction } = chrome; browserAction.setTitle({});",
        "const api = globalThis.chrome; api['browserAction'].setTitle({});",
        "start(chrome); function start(given) { this.api = given; this.api.browserAction.setTitle({}); }",
        "import { button } from './api.js'; button.setTitle({});",
        "import { title } from 'badges'; title();"
      })
  void anApiCountsUnderAnyNameAndWhateverAnotherContextUses(String code) {
    Translated chrome =
        Sources.manifest(V2)
            .file("a.js", code)
            .file("api.js", "export const button = chrome.browserAction;")
            .file(
                "node_modules/badges/index.js",
                "export const title = () => chrome.browserAction.setTitle({});")
            .file("help.html", "<script src=help.js></script>")
            .file("help.js", "document.title = chrome.action ? 'new' : chrome.browserAction.name;")
            .build(Browser.CHROME, folder);

    assertThat(chrome.text("webext-worker.js"))
        .startsWith("importScripts(\"/webext-compat/browser-action.js\");");
    assertThat(chrome.text("help.html")).isEqualTo("<script src=help.js></script>");
  }

  @Test
  void aFileThatDoesNotShipAffectsNothing() {
    Translated chrome =
        Sources.manifest(V2)
            .empty("a.js")
            .file("a.test.js", "import 'vitest'; import './steps.js'; browser.tabs.query({});")
            .file(
                "steps.js",
                "export const step = chrome.tabs.executeScript(chrome.action.openPopup());")
            .build(Browser.CHROME, folder)
            .lacks("minimum_chrome_version", "permissions");

    assertThat(chrome.extension().files().paths()).containsExactly("a.js");
  }

  @Test
  void aTestForChromeInTheUserAgentIsNamedForFirefox() {
    Sources sources =
        Sources.manifest("{'background': {'service_worker': 'a.js'}}")
            .file(
                "a.js",
                "log(navigator.userAgent);\nconst isNew = navigator.userAgent.includes('Chrome');");
    assertThat(sources.build(Browser.FIREFOX, folder).problems())
        .filteredOn(problem -> problem.message().contains("user agent"))
        .extracting(problem -> problem.location().line())
        .containsExactly(2);
    sources.build(Browser.CHROME, folder).isSilentOn("compatibility");
  }

  @Test
  void aBackgroundThatNeedsAGestureStaysInTheWorkerWithItsState() {
    Sources.manifest("{'manifest_version': 2, 'background': {'scripts': ['a.js']}}")
        .file(
            "a.js",
            "let asked = 0; chrome.commands.onCommand.addListener(() => { asked++; chrome.permissions.request({}); });")
        .build(Browser.CHROME, folder)
        .notes("background", "runs in the service worker")
        .notes("compatibility", "keep-alive");
  }

  @Test
  void theBrowserNamespaceSetsChromesMinimum() {
    Sources.manifest("{}")
        .file("a.js", "browser.tabs.query({});")
        .build(Browser.CHROME, folder)
        .has("minimum_chrome_version", "'148'");
    Sources.manifest("{'devtools_page': 'd.html'}")
        .empty("d.html")
        .file("a.js", "browser.tabs.query({});")
        .build(Browser.CHROME, folder)
        .has("minimum_chrome_version", "'152'");
  }

  @Test
  void anAuthorsLowerMinimumStaysAndGetsAScript() {
    Sources.manifest("{'minimum_chrome_version': '117', 'background': {'service_worker': 'a.js'}}")
        .file("a.js", "browser.tabs.query({});")
        .build(Browser.CHROME, folder)
        .has("minimum_chrome_version", "'117'")
        .notes("compatibility", "for Chrome: browser");
  }

  @Test
  void aSidebarGetsThePageThatAScriptGivesTheSidePanel() {
    Sources.manifest("{'permissions': ['sidePanel']}")
        .empty("p.html")
        .file("a.js", "let page; page = 'p.html'; chrome.sidePanel.setOptions({path: pick(page)});")
        .build(Browser.FIREFOX, folder)
        .has("sidebar_action.default_panel", "'p.html'");
  }

  @Test
  void aPageThatAsksForTheBackgroundPageGetsOne() {
    Sources sources =
        Sources.manifest(V2)
            .empty("a.js")
            .file("popup.js", "chrome.extension.getBackgroundPage().state;");
    sources
        .build(Browser.CHROME, folder)
        .notes(
            "background", "offscreen document, because the code uses extension.getBackgroundPage");
    sources.build(Browser.FIREFOX, folder).isSilentOn("compatibility");
  }

  @Test
  void codeThatIsMadeAtRunTimeIsReportedWhereItStands() {
    Translated chrome =
        Sources.manifest(V2)
            .file(
                "a.js",
                "chrome.tabs.executeScript({code: 'x()'});\nchrome.tabs.executeScript(1, {code: load()});")
            .build(Browser.CHROME, folder)
            .has("permissions", "['scripting']");
    assertThat(chrome.problems())
        .filteredOn(problem -> problem.message().contains("with code"))
        .extracting(problem -> problem.location().line())
        .containsExactly(2);
  }

  @Test
  void scriptsImportedFirstRunAheadOfTheWorkerUnchanged() {
    Sources.manifest("{'background': {'service_worker': 'bg/sw.js'}}")
        .file("bg/sw.js", "'use strict';\ntry { importScripts('a.js', '/lib/b.js'); } catch (e) {}")
        .file("bg/a.js", "importScripts('../lib/c.js');")
        .empty("lib/b.js", "lib/c.js")
        .build(Browser.FIREFOX, folder)
        .has(
            "background.scripts",
            "['webext-compat/import-scripts.js', 'lib/c.js', 'bg/a.js', 'lib/b.js', 'bg/sw.js']");
  }

  @Test
  void aScriptThatCannotWaitForItsCallIsNamed() {
    Sources.manifest("{'background': {'service_worker': 'sw.js'}}")
        .file("sw.js", "self.ready = true; importScripts('lib.js');")
        .file("lib.ts", "export {};")
        .build(Browser.FIREFOX, folder)
        .warns("compatibility", "lib.ts runs before sw.js");
  }

  @Test
  void aKeyThatCodeReadsIsNotSaidToBeLeftOut() {
    Built built =
        TestProject.in(folder)
            .browsers(Browser.FIREFOX)
            .file(
                "manifest.json",
                """
                {"manifest_version": 3, "background": {"service_worker": "a.js"},
                 "oauth2": {"client_id": "a", "scopes": []}}""")
            .file("a.js", "console.log(chrome.runtime.getManifest().oauth2);")
            .build();

    assertThat(built.manifest(Browser.FIREFOX).has("oauth2")).isTrue();
    assertThat(built.problems(Severity.WARNING))
        .map(Problem::message)
        .contains(
            "oauth2 stays for Firefox because the code reads it, but has no other effect: only Chrome reads it");
    assertThat(built.log()).containsOnlyOnce("oauth2 stays").doesNotContain("left out");
  }
}
