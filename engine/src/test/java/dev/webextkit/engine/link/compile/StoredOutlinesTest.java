package dev.webextkit.engine.link.compile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.webextkit.engine.cache.ContentCache;
import dev.webextkit.engine.project.BuildSettings;
import dev.webextkit.engine.sources.ExtensionFile;
import dev.webextkit.testing.TestProject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredOutlinesTest {
  private static final Outline OUTLINE =
      new Outline(
          Set.of(Outline.Trait.MODULE, Outline.Trait.GLOB),
          List.of(new Outline.Import("./a", true, false), new Outline.Import("b", false, true)),
          Set.of("default", "*"),
          List.of());

  private final List<ExtensionFile> scripts = new ArrayList<>();
  private TestProject project;

  @BeforeEach
  void writeScripts(@TempDir Path folder) {
    project = TestProject.in(folder);
    for (int i = 0; i < 100; i++) {
      String path = "lib/" + i + ".ts";
      project.file(path, "export default " + i);
      scripts.add(ExtensionFile.onDisk(path, project.source(path)));
    }
  }

  /** The paths of the scripts that a new build has esbuild read. */
  private List<String> build(Runnable meanwhile) {
    BuildSettings settings = project.settings();
    List<String> read = new ArrayList<>();
    Map<ExtensionFile, Outline> outlines =
        new StoredOutlines(
                settings.sourceDirectory(), ContentCache.of(settings), Defines.of(settings))
            .of(
                scripts,
                files -> {
                  meanwhile.run();
                  files.forEach(file -> read.add(file.path()));
                  return files.stream().collect(Collectors.toMap(file -> file, file -> OUTLINE));
                });
    assertThat(outlines).containsOnlyKeys(scripts);
    assertThat(outlines.values()).containsOnly(OUTLINE);
    return read;
  }

  private List<String> build() {
    return build(() -> {});
  }

  @Test
  void anEditHasFewScriptsReadAgain() {
    assertThat(build()).hasSize(100);
    assertThat(build()).isEmpty();

    project.file("lib/7.ts", "export default 8");

    assertThat(build()).contains("lib/7.ts").hasSizeLessThan(10);
  }

  @Test
  void aSettingHasAllReadAgain() {
    project.file("../../../tsconfig.json", "{\"extends\": \"./base.json\"}");
    build();

    project.file("../../../base.json", "{\"compilerOptions\": {\"verbatimModuleSyntax\": true}}");
    assertThat(build()).hasSize(100);

    project.define("VERSION", "1");
    assertThat(build()).hasSize(100);
  }

  @Test
  void whatWasReadOfALaterSaveIsNotKeptForTheEarlierText() {
    build(() -> project.file("lib/7.ts", "import './other';"));

    project.file("lib/7.ts", "export default 7");

    assertThat(build()).contains("lib/7.ts");
  }
}
