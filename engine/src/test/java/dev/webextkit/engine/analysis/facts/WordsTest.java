package dev.webextkit.engine.analysis.facts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WordsTest {
  private static final String CHARACTERS = "abA!.1 é";

  private static String text(Random random, int length) {
    return random
        .ints(length, 0, CHARACTERS.length())
        .mapToObj(at -> CHARACTERS.substring(at, at + 1))
        .collect(Collectors.joining());
  }

  @Test
  void aSearchForManyWordsFindsWhatOneForEachDoes() {
    Random random = new Random(16);
    for (int round = 0; round < 5000; round++) {
      String code = text(random, random.nextInt(12));
      List<String> words =
          Stream.generate(() -> text(random, 1 + random.nextInt(3))).limit(5).toList();

      assertThat(Words.anyIn(code, words))
          .as("%s in \"%s\"", words, code)
          .isEqualTo(words.stream().anyMatch(word -> Words.occursIn(code, word)));
    }
  }
}
