package dev.webextkit.engine.fork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.webextkit.engine.Goal;
import dev.webextkit.engine.Recipe;
import dev.webextkit.engine.fork.Wire.Message;
import dev.webextkit.engine.fork.Wire.Topic;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class WireTest {
  private static Wire reading(byte[] bytes) {
    return new Wire(new ByteArrayInputStream(bytes), OutputStream.nullOutputStream());
  }

  @Test
  void recordsArriveAsTheyWereSent() throws IOException {
    Path accented = Path.of(URI.create("file:///caf%C3%A9/pom.xml"));
    List<Object> values =
        List.of(
            new Goal.Packages(
                Optional.of(Path.of("key.pem")),
                true,
                Optional.empty(),
                null,
                false,
                List.of("half \uD83D of a pair", "x".repeat(70_000)),
                List.of(),
                false),
            new Goal.VerifySources(-7),
            new Recipe(
                List.of(new Recipe.MavenModule(accented, List.of())),
                Map.of("a", "1", "b", ""),
                Set.of("c"),
                List.of(),
                Map.of("d", accented),
                List.of()));
    ByteArrayOutputStream sent = new ByteArrayOutputStream();

    new Wire(InputStream.nullInputStream(), sent).send(Topic.ANSWER, values);

    assertThat(reading(sent.toByteArray()).receive()).isEqualTo(new Message(Topic.ANSWER, values));
  }

  @Test
  void whatAJvmPrintsIsNoMessage() {
    byte[] printed = "Error occurred during initialization".getBytes(StandardCharsets.UTF_8);

    assertThatIOException().isThrownBy(reading(printed)::receive);
  }
}
