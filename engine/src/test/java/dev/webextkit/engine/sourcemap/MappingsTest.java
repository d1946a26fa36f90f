package dev.webextkit.engine.sourcemap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.webextkit.engine.sourcemap.SourceMap.Position;
import java.util.List;
import org.junit.jupiter.api.Test;

class MappingsTest {
  private static final int PAIRS = 500;

  /** Each odd line comes from the next line of the source; each even one from nowhere. */
  private final Mappings mappings =
      new Mappings("AAAA,IAAI;;" + "AACJ,IAAI;;".repeat(PAIRS - 1), List.of("a.ts"));

  @Test
  void findsEveryLineOfALongMap() {
    for (int line = 1; line <= PAIRS; line++) {
      assertThat(mappings.original(2 * line - 1, 1)).contains(new Position("a.ts", line, 1));
      assertThat(mappings.original(2 * line - 1, 5)).contains(new Position("a.ts", line, 5));
      assertThat(mappings.original(2 * line, 1)).isEmpty();
    }
  }

  @Test
  void findsNothingOutsideTheMap() {
    assertThat(mappings.original(0, 1)).isEmpty();
    assertThat(mappings.original(3 * PAIRS, 1)).isEmpty();
  }
}
