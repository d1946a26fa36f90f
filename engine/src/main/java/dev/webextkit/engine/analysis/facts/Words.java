package dev.webextkit.engine.analysis.facts;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Searches code for names without parsing it. Strings and comments count, to be safe. */
public final class Words {
  private static final int FEW = 3;
  private static final int ASCII = 128;
  private static final List<String> DECLARING = List.of("var ", "let ", "const ");
  private static final Pattern ASSIGNMENT = Pattern.compile("\\s*[-+|&?]*=(?![=>])");

  private Words() {}

  public static boolean anyIn(String code, Collection<String> words) {
    if (words.size() <= FEW) {
      for (String word : words) {
        if (occursIn(code, word)) {
          return true;
        }
      }
      return false;
    }
    // One pass for all, which stops only where the first two characters may be those of a word.
    long[] starts = new long[ASCII];
    for (String word : words) {
      starts[word.charAt(0) % ASCII] |= word.length() == 1 ? -1L : 1L << word.charAt(1);
    }
    char[] text = code.toCharArray();
    for (int at = 0; at < text.length; at++) {
      char next = at + 1 < text.length ? text[at + 1] : 0;
      if ((starts[text[at] % ASCII] & 1L << next) != 0
          && (at == 0 || !joins(text[at], text[at - 1]))
          && anyAt(code, at, words)) {
        return true;
      }
    }
    return false;
  }

  private static boolean anyAt(String code, int at, Collection<String> words) {
    for (String word : words) {
      if (code.startsWith(word, at) && standsAlone(code, at, word)) {
        return true;
      }
    }
    return false;
  }

  /** A number may follow, since the linker appends one to a name that is taken. */
  public static boolean occursIn(String code, String word) {
    for (int at = code.indexOf(word); at >= 0; at = code.indexOf(word, at + 1)) {
      if (standsAlone(code, at, word)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the name or a member of that name gets a value, other than where it is declared. */
  public static boolean isAssignedIn(String code, String name) {
    Matcher assignment = ASSIGNMENT.matcher(code);
    for (int at = code.indexOf(name); at >= 0; at = code.indexOf(name, at + 1)) {
      int start = at;
      if (standsAlone(code, at, name)
          && assignment.region(at + name.length(), code.length()).lookingAt()
          && DECLARING.stream().noneMatch(word -> code.startsWith(word, start - word.length()))) {
        return true;
      }
    }
    return false;
  }

  private static boolean standsAlone(String code, int at, String word) {
    int end = at + word.length();
    return (at == 0 || !joins(word.charAt(0), code.charAt(at - 1)))
        && (end == code.length() || !joins(word.charAt(word.length() - 1), code.charAt(end)));
  }

  /** The runs of letters that start so. */
  public static Set<String> startingWith(String code, String start) {
    Set<String> words = new HashSet<>();
    for (int at = code.indexOf(start); at >= 0; at = code.indexOf(start, at + 1)) {
      if (at == 0 || !Character.isLetter(code.charAt(at - 1))) {
        int end = at;
        while (end < code.length() && Character.isLetter(code.charAt(end))) {
          end++;
        }
        words.add(code.substring(at, end));
      }
    }
    return words;
  }

  private static boolean joins(char edge, char neighbour) {
    return Character.isLetter(edge) && Character.isLetter(neighbour);
  }
}
