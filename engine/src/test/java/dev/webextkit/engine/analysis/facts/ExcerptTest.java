package dev.webextkit.engine.analysis.facts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.webextkit.engine.analysis.Facts;
import dev.webextkit.engine.browsers.Context;
import dev.webextkit.engine.link.BundledScript;
import dev.webextkit.testing.TestProject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExcerptTest {
  @TempDir Path directory;

  private Facts factsOf(TestProject project) {
    return project
        .file(
            "manifest.json",
            """
            {"manifest_version": 3, "name": "A", "version": "1",
             "content_scripts": [{"matches": ["https://example.org/*"], "js": ["content.js"]}]}""")
        .build()
        .bundles()
        .get(0)
        .facts();
  }

  @Test
  void followsAnAliasInAModuleThatRunsOnlyWhenItIsAskedFor() {
    TestProject project =
        TestProject.in(directory)
            .file("api.js", "export const { i18n } = chrome; export const here = chrome.runtime;")
            .file(
                "words.js",
                """
            import { i18n, here } from './api.js';
            export function word() { return i18n.getUILanguage() + here.id; }
            """)
            .file(
                "content.js",
                "import('./words.js').then(({ word }) => word()); require('./words.js');");

    assertThat(factsOf(project).sites())
        .extracting(site -> site.use().path())
        .contains("chrome.i18n.getUILanguage", "chrome.runtime.id");
  }

  @Test
  void leavesOutWhatOnlySharesAMembersNameOrCallsAPackage() {
    TestProject project =
        TestProject.in(directory)
            .file("node_modules/view/index.js", "exports.draw = () => chrome.loadTimes;")
            .file(
                "content.js",
                """
            import { draw } from 'view';
            const send = () => chrome.runtime.sendMessage('a');
            function greet() { send(); }
            function byMember(port) { port.send({ greet: 1 }); }
            function byPackage() { draw(); }
            setTimeout(greet);
            setTimeout(byMember);
            setTimeout(byPackage);
            """);
    BundledScript script = factsOf(project).scripts().get("content.js");

    Excerpt.Parts parts =
        Excerpt.of(script, Context.CONTENT_SCRIPT, List.of("chrome"), List.of()).orElseThrow();

    assertThat(parts.own().code())
        .contains("setTimeout(greet)")
        .doesNotContain("byMember", "byPackage");
    assertThat(parts.packages().orElseThrow().code())
        .contains("loadTimes")
        .doesNotContain("byPackage");
  }
}
