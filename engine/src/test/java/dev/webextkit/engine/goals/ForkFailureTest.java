package dev.webextkit.engine.goals;

import static org.assertj.core.api.Assertions.assertThat;

import dev.webextkit.engine.Engine;
import dev.webextkit.engine.Fork;
import dev.webextkit.engine.Goal;
import dev.webextkit.engine.Request;
import dev.webextkit.engine.project.Browser;
import dev.webextkit.testing.Jars;
import dev.webextkit.testing.TestProject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForkFailureTest {
  @Test
  void goalsRunInThisJvmWhereTheOtherCannotStart(@TempDir Path folder) {
    TestProject project =
        TestProject.in(folder).file("manifest.json", "{\"manifest_version\": 3}").file("a.js", "");
    TestHost host = new TestHost();

    Request request = host.request(new Goal.Build(), project);
    Path withoutEngine = Jars.write(folder.resolve("other.jar"), Map.of("a.txt", ""));

    try (Fork fork = Engine.fork(request, List.of(withoutEngine)).orElseThrow()) {
      assertThat(fork.run(request, host).errors()).as("%s", host.log).isZero();
    }

    assertThat(project.settings().unpacked(Browser.CHROME).resolve("a.js")).exists();
  }
}
