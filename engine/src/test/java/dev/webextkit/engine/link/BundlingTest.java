package dev.webextkit.engine.link;

import static dev.webextkit.engine.project.Browser.CHROME;
import static dev.webextkit.engine.project.Browser.FIREFOX;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.webextkit.engine.json.JsonObject;
import dev.webextkit.engine.problem.Location;
import dev.webextkit.engine.problem.Rule;
import dev.webextkit.engine.problem.SourceText;
import dev.webextkit.engine.project.Optimize;
import dev.webextkit.engine.sourcemap.SourceMap;
import dev.webextkit.testing.Built;
import dev.webextkit.testing.TestProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BundlingTest {
  static final String CONTENT_SCRIPT =
      """
      {"manifest_version": 3, "content_scripts": [{"matches": ["https://a.test/*"], "js": ["content.js"]}]}
      """;
  static final String POPUP =
      "{\"manifest_version\": 3, \"action\": {\"default_popup\": \"popup.html\"}}";

  @TempDir Path folder;

  private TestProject contentScript(String code) {
    return TestProject.in(folder).file("manifest.json", CONTENT_SCRIPT).file("content.js", code);
  }

  @ParameterizedTest
  @CsvSource({
    "/index.html, false",
    ".json?v=1, false",
    ".png, false",
    ".js, true",
    "'', true",
    "?from=a.html, true",
    ".js#a.html, true"
  })
  void aJoinedNameShipsModulesUnlessItEndsAsAnotherTypeOfFile(String end, boolean ships) {
    Built built =
        contentScript(
                "import {word} from './ui/word.js';"
                    + "open(chrome.runtime.getURL(`/ui/${location.hash}"
                    + end
                    + "`), word);")
            .file("ui/word.js", "export const word = 'a';")
            .file("ui/popup/index.html", "<title>A</title>")
            .build();

    assertThat(built.files(CHROME).contains("ui/word.js")).isEqualTo(ships);
    assertThat(built.manifest(CHROME).toString().contains("ui/word.js")).isEqualTo(ships);
  }

  @Test
  void aTestOfAConstantIsNotSuspicious() {
    Built built =
        contentScript(
                """
              console.log((tab) => __ALL__ || tab.active || tab.id);
              console.log((tab) => process.env.NODE_ENV || tab.active);
              switch (self.name) { case __ALL__: break; case true: break; }
              console.log((tab) => true || tab.active || tab.id);
              export {};""")
            .define("__ALL__", "true")
            .build();

    assertThat(built.problems())
        .filteredOn(problem -> problem.rule() == Rule.SUSPICIOUS_CODE)
        .extracting(problem -> problem.location().line())
        .containsOnly(4);
  }

  @Test
  void contentScriptIsOneClassicScriptAndItsModulesDoNotShip() {
    Built built =
        contentScript("import {word} from './lib/word.js'; document.title = word;")
            .file("lib/word.js", "export const word = 'kept'; export const other = 'unused';")
            .build();

    assertThat(built.files(CHROME)).containsExactly("content.js", "manifest.json");
    assertThat(built.text(CHROME, "content.js"))
        .startsWith("\"use strict\";(()=>{")
        .contains("kept")
        .doesNotContain("unused", "import");
  }

  @Test
  void classicScriptShipsByteForByte() {
    String code = "// Licence\r\nvar shared  =  1;\r\nwith (Math) { shared = PI; }\r\n";
    assertThat(contentScript(code).build().text(FIREFOX, "content.js")).isEqualTo(code);
  }

  @Test
  void variantsStandInAndNeverShipToTheOtherBrowser() {
    Built built =
        contentScript(
                "import {a} from './a.js'; import {b} from './b'; import {c} from '/c'; console.log(a, b, c);")
            .file("a.js", "export const a = 'a-shared';")
            .file("a.firefox.js", "import {d} from './d.js'; export const a = 'a-gecko' + d;")
            .file("b.chrome.ts", "export const b: string = 'b-blink';")
            .file("b.firefox.js", "export const b = 'b-gecko';")
            .file("c/index.js.ftl", "export const c = 'c-${browser}';")
            .file("d.js", "export const d = Date.now();")
            .file("logo.firefox.txt", "fox")
            .build();

    assertThat(built.text(CHROME, "content.js"))
        .contains("a-shared", "b-blink", "c-chrome")
        .doesNotContain("gecko");
    assertThat(built.text(FIREFOX, "content.js"))
        .contains("a-gecko", "b-gecko", "c-firefox")
        .doesNotContain("blink", "shared");
    assertThat(built.files(CHROME)).containsExactly("content.js", "manifest.json");
    assertThat(built.files(FIREFOX)).containsExactly("content.js", "logo.txt", "manifest.json");
  }

  @ParameterizedTest
  @EnumSource(Optimize.class)
  void deadBranchesLeaveNoTrace(Optimize level) {
    Built built =
        contentScript(
                """
                import { BROWSER, DEBUG as TRACING } from 'webext/env';
                import { trace } from './trace.js';
                if (TRACING) trace('debugging');
                document.title = BROWSER === 'firefox' ? 'gecko' : 'blink';
                """)
            .file("trace.js", "export function trace(text) { console.log('tracer', text); }")
            .optimize(level)
            .build();

    assertThat(built.text(CHROME, "content.js"))
        .contains("blink")
        .doesNotContain("gecko", "debugging", "tracer");
    assertThat(built.text(FIREFOX, "content.js"))
        .contains("gecko")
        .doesNotContain("blink", "debugging", "tracer");
  }

  @Test
  void constantsFoldThroughAModuleThatPassesThemOn() {
    Built built =
        contentScript(
                "import { DEBUG } from './config.js'; import * as env from 'webext/env'; if (DEBUG) alert('debugging'); if (env.BROWSER === 'firefox') alert('gecko');")
            .file("config.js", "export { DEBUG } from 'webext/env';")
            .build();

    assertThat(built.text(CHROME, "content.js")).doesNotContain("debugging", "gecko");
    assertThat(built.text(FIREFOX, "content.js")).contains("gecko");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "import { BROWSER as B } from 'webext/env'; export const isFirefox = B === 'firefox';",
        "import { BROWSER } from 'webext/env'\nconst blink: boolean = BROWSER != \"firefox\"\nconst no = !blink\nexport { no as isFirefox }",
        "import { NAME /* , isFirefox */ } from './all'; export const isFirefox = NAME == 'firefox';",
        "import { BROWSER } from 'webext/env'; export { BROWSER }; export const isFirefox = BROWSER === 'firefox';"
      })
  void constantsThatAModuleDerivesFoldInItsImporters(String config) {
    Built built =
        contentScript("import './page.ts';")
            .file(
                "page.ts",
                "import { isFirefox } from './config'; import { gecko } from './gecko.js'; if (isFirefox) gecko(); else alert('blink');")
            .file("gecko.js", "export function gecko() { alert('gecko'); }")
            .file("config.ts", config + "\nif (name) alert('side effect');")
            .file("all.js", "export * from './names.js';")
            .file("names.js", "export { BROWSER as NAME } from 'webext/env';")
            .build();

    assertThat(built.text(CHROME, "content.js"))
        .contains("blink", "side effect")
        .doesNotContain("gecko");
    assertThat(built.text(FIREFOX, "content.js"))
        .contains("gecko", "side effect")
        .doesNotContain("blink");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "export const flag = BROWSER === 'firefox'\n  || Boolean(name);",
        "export let flag = BROWSER === 'firefox'; onload = () => { flag = true; };",
        "// export const flag = BROWSER === 'firefox';\nexport const flag = Boolean(name);",
        "alert(`\nexport const flag = BROWSER === 'firefox';\n`); export const flag = Boolean(name);",
        "const flag = Boolean(name); export { flag }; { const flag = BROWSER === 'firefox'; alert(flag); }",
        "export * from './other.js'; export const flag = Boolean(name);"
      })
  void whatOnlyLooksLikeADerivedConstantIsLeftToRunTime(String config) {
    Built built =
        contentScript("import { flag } from './config.js'; alert(flag ? 'set' : 'clear');")
            .file("config.js", "import { BROWSER } from 'webext/env';\n" + config)
            .file("other.js", "export { DEBUG as flag } from 'webext/env';")
            .browsers(CHROME)
            .build();

    assertThat(built.text(CHROME, "content.js")).contains("set", "clear");
  }

  @ParameterizedTest
  @EnumSource(Optimize.class)
  void debugBuildMapsBackToTheAuthorsLine(Optimize level) {
    Built built =
        contentScript("import './lib/deep.ts';")
            .file(
                "lib/deep.ts",
                "import { DEBUG } from 'webext/env';\n\ninterface Gone {}\nif (DEBUG) {\n  alert('marker');\n}")
            .browsers(CHROME)
            .debug(true)
            .optimize(level)
            .build();

    String[] parts =
        built
            .text(CHROME, "content.js")
            .split("//# sourceMappingURL=data:application/json;base64,", -1);
    String map = new String(Base64.getDecoder().decode(parts[1].strip()), UTF_8);
    Location call = new SourceText(folder, parts[0]).at(parts[0].indexOf("alert"));
    assertThat(new SourceMap(map).decode().original(call.line(), call.column()))
        .contains(new SourceMap.Position("lib/deep.ts", 5, 3));
    assertThat(map).contains("interface Gone");
  }

  @Test
  void typeScriptShipsUnderItsJavaScriptNameWhereverItIsNamed() {
    Built built =
        TestProject.in(folder)
            .file(
                "manifest.json",
                """
                {"manifest_version": 3, "background": {"service_worker": "worker.ts"}, "action": {"default_popup": "popup.html"}}""")
            .file("worker.ts", "chrome.scripting.executeScript({files: ['inject.ts']});")
            .file("inject.ts", "const n: number = 1; alert(n);")
            .file("popup.html", "<script type=module src='./popup.tsx'></script>")
            .file(
                "popup.tsx",
                "import { BROWSER } from 'webext/env'; import { h } from './h'; alert(<b>{BROWSER}</b>);")
            .file("h.ts", "export const h = (tag: string) => 'made ' + tag;")
            .file("types.d.ts", "declare const x: number;")
            .file("tsconfig.json", "{\"compilerOptions\": {\"jsxFactory\": \"h\"}}")
            .build();

    assertThat(built.files(CHROME))
        .containsExactly("inject.js", "manifest.json", "popup.html", "popup.js", "worker.js");
    assertThat(built.manifest(FIREFOX).array("background", "scripts").strings())
        .contains("worker.js");
    assertThat(built.text(CHROME, "popup.html")).contains("'./popup.js'");
    assertThat(built.text(CHROME, "popup.js")).contains("made ").doesNotContain("React");
    assertThat(built.text(CHROME, "worker.js")).contains("\"inject.js\"");
  }

  @Test
  void onlyAStringThatNamesAFileToLoadIsRenamed() {
    Built built =
        contentScript(
                "import './util.ts'; show({file: 'util.ts', js: ['util.ts']}); const Worker = fake(); new Worker('util.ts');")
            .file("util.ts", "alert(1 as number);")
            .build();

    assertThat(built.text(CHROME, "content.js")).contains("\"util.ts\"").doesNotContain("util.js");
    assertThat(built.log()).doesNotContain("ships as");
  }

  @Test
  void aNameThatMayGetToALoaderByAnUnknownWayIsReported() {
    Built built =
        contentScript("remember('late.ts');\nchrome.scripting.executeScript(recall());")
            .file("late.ts", "alert(1);")
            .build();

    assertThat(built.log()).contains("content.js:1:10: late.ts ships as late.js");
  }

  @Test
  void aSheetThatIsImportedShipsTooOnlyIfSomethingNamesIt() {
    Built built =
        contentScript(
                "import './a.css'; import './b.css'; import './c.css'; fetch(chrome.runtime.getURL('b.css'));")
            .file("a.css", "@import 'part.css';")
            .file("part.css", "a{top:0}")
            .file("b.css", "b{top:0}")
            .file("c.css", "i{top:0}")
            .file("page.css", "@import 'c.css';")
            .build();

    assertThat(built.files(CHROME))
        .filteredOn(path -> path.endsWith(".css"))
        .containsExactly("b.css", "c.css", "content.bundle.css", "page.css");
  }

  @Test
  void importedJsonMayHaveCommentsAndAByteOrderMark() {
    Built built =
        contentScript("import data from './data.json'; alert(data.word);")
            .file("data.json", "\uFEFF{ // note\n\"word\": \"found\",}")
            .build();
    assertThat(built.text(CHROME, "content.js")).contains("found");
  }

  @Test
  void importedStylesJoinThePageOrContentScript() {
    Built built =
        contentScript("import './content.css';")
            .file(
                "manifest.json",
                CONTENT_SCRIPT.replace("3,", "3, \"action\": {\"default_popup\": \"popup.html\"},"))
            .file("content.css", "a { background: url(dot.png) }")
            .file("dot.png", "png")
            .file("popup.html", "<head><script type=module src=popup.js></script></head>")
            .file("popup.js", "import './content.css';")
            .build();

    assertThat(
            built.manifest(CHROME).array("content_scripts").items().get(0).array("css").strings())
        .containsExactly("content.bundle.css");
    assertThat(built.text(CHROME, "content.bundle.css"))
        .contains("url(chrome-extension://__MSG_@@extension_id__/dot.png)");
    assertThat(built.manifest(CHROME).array("web_accessible_resources"))
        .hasToString("[{\"resources\":[\"dot.png\"],\"matches\":[\"https://a.test/*\"]}]");
    assertThat(built.files(CHROME)).doesNotContain("content.css");
    assertThat(built.text(CHROME, "popup.html")).contains("href=\"/popup.bundle.css\"></head>");
  }

  @Test
  void stylesOfAScriptInjectedAtRunTimeMustBeInjectedToo() {
    TestProject project =
        contentScript("inject({files: ['late.js']});")
            .file("late.js", "import './a.css';")
            .file("a.css", "a{top:0}");
    assertThat(project.build().log())
        .contains("late.js:1:1:", "late.bundle.css, which nothing applies");
    assertThat(
            project
                .file("content.js", "inject({files: ['late.js', 'late.bundle.css']});")
                .build()
                .log())
        .doesNotContain("styles-unused");
  }

  @Test
  void injectedStyleSheetIsSelfContainedAndUsesTheBrowsersScheme() {
    Built built =
        TestProject.in(folder)
            .file(
                "manifest.json",
                CONTENT_SCRIPT.replace("\"js\": [\"content.js\"]", "\"css\": [\"a.css\"]"))
            .file(
                "a.css",
                "@import 'b.css'; i { background: url(/site.png), url('chrome-extension://__MSG_@@extension_id__/x.png') }")
            .file("b.css", "b { color: red }")
            .build();

    assertThat(built.text(FIREFOX, "a.css"))
        .contains("b{color:red}", "url(/site.png)", "moz-extension://__MSG_")
        .doesNotContain("@import");
  }

  @Test
  void moduleThatNothingNamesShipsIfItLinks() {
    Built built =
        contentScript("alert(1)")
            .file("extra.js", "import {a} from './a.js'; alert(a);")
            .file("a.js", "export const a = 'linked';")
            .file("make.js", "import {build} from 'vite';")
            .build();

    assertThat(built.files(CHROME)).containsExactly("content.js", "extra.js", "manifest.json");
    assertThat(built.text(CHROME, "extra.js")).contains("linked");
    assertThat(built.log()).contains("make.js:1:21: make.js is left out");
  }

  @Test
  void mentionedModuleShipsButCannotFailTheBuild() {
    Built built =
        contentScript("import './a.js'; const names = ['a.js', 'make.js']; run(names);")
            .file("a.js", "export const a = 1;")
            .file("make.js", "import '@std/fs';")
            .build();

    assertThat(built.files(CHROME)).containsExactly("a.js", "content.js", "manifest.json");
    assertThat(built.log()).contains("make.js is left out");
  }

  @Test
  void noncharactersAreEscapedEvenInRegularExpressions() {
    Built built = contentScript("export {}; alert(/\uFFFF/.test('\uFDD0'));").build();
    assertThat(built.text(CHROME, "content.js"))
        .doesNotContain("\uFFFF", "\uFDD0")
        .containsIgnoringCase("/\\uffff/");
  }

  @Test
  void adapterBringsWhatItNeeds() {
    Built built =
        contentScript(
                "import {updateData} from 'webext/storage'; import {exportToPage} from 'webext/page'; exportToPage('a', {updateData});")
            .build();

    JsonObject chrome = built.manifest(CHROME);
    assertThat(chrome.array("permissions").strings()).containsExactly("storage");
    assertThat(chrome.string("background", "service_worker")).contains("webext/background.js");
    assertThat(chrome.array("content_scripts").items().get(0).string("world")).contains("MAIN");
    assertThat(built.files(CHROME))
        .containsExactly(
            "content.js", "manifest.json", "webext/background.js", "webext/page-world.js");
    assertThat(built.files(FIREFOX))
        .containsExactly("content.js", "manifest.json", "webext/background.js");
    assertThat(built.log()).contains("Chrome: added the permission storage");
  }

  @Test
  void deletedSourceDisappearsFromTheNextBuild() throws IOException {
    TestProject project = contentScript("alert(1)").file("old/note.txt", "x");
    assertThat(project.build().files(CHROME)).contains("old/note.txt");
    Files.delete(project.source("old/note.txt"));
    assertThat(project.build().unpacked(CHROME).resolve("old")).doesNotExist();
  }

  @Test
  void namesWithSpacesAndAccentsWork() {
    Built built =
        TestProject.in(folder.resolve("my project"))
            .file(
                "manifest.json",
                CONTENT_SCRIPT.replace("content.js", "./d\u00e9j\u00e0 vu/caf\u00e9.mjs"))
            .file(
                "d\u00e9j\u00e0 vu/caf\u00e9.mjs",
                "import './%C3%A9t%C3%A9.js'; import '../a b.js';")
            .file("d\u00e9j\u00e0 vu/e\u0301te\u0301.js", "export {}; alert('summer');")
            .file("a b.js", "export {}; alert('spaced');")
            .build();

    assertThat(built.files(CHROME))
        .containsExactly("d\u00e9j\u00e0 vu/caf\u00e9.mjs", "manifest.json");
    assertThat(built.text(CHROME, "d\u00e9j\u00e0 vu/caf\u00e9.mjs")).contains("summer", "spaced");
  }
}
