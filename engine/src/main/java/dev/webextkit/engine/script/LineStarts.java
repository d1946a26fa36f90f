package dev.webextkit.engine.script;

import java.util.Arrays;

/** Turns the parser's lines and columns into offsets. */
public final class LineStarts {
  private final int[] starts;
  private final int textLength;

  public LineStarts(String code) {
    char[] text = code.toCharArray();
    int[] found = new int[64];
    int count = 1;
    for (int i = 0; i < text.length; i++) {
      char c = text[i];
      if ((c < ' ' || c > '~') && isLineEnd(c) && !code.startsWith("\r\n", i)) {
        found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
        found[count++] = i + 1;
      }
    }
    starts = Arrays.copyOf(found, count);
    textLength = text.length;
  }

  public static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
  }

  /** Both count from 1. */
  public int offset(int line, int column) {
    return starts[line - 1] + column - 1;
  }

  /** The line that holds an offset, from 1. */
  public int line(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The offset at which a line starts, from 1; past the last line, the end of the text. */
  public int start(int line) {
    return line <= starts.length ? starts[Math.max(1, line) - 1] : textLength;
  }

  /** Whether a line has at least this length, with its end. */
  boolean hasLineOf(int length) {
    for (int line = 1; line <= starts.length; line++) {
      if (start(line + 1) - start(line) >= length) {
        return true;
      }
    }
    return false;
  }
}
