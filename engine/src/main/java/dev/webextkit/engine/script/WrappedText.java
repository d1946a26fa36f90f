package dev.webextkit.engine.script;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A script with its long lines broken, because Closure's nodes hold no column beyond 4,096. */
public final class WrappedText {
  private static final int WIDTH = 2000;

  private final String code;
  private final String text;
  private final List<Integer> breaks;
  private final LineStarts wrappedLines;
  private final LineStarts lines;

  /** The breaks are offsets in the text. */
  private WrappedText(String code, LineStarts lines, String text, List<Integer> breaks) {
    this.code = code;
    this.text = text;
    this.breaks = breaks;
    this.lines = lines;
    this.wrappedLines = breaks.isEmpty() ? lines : new LineStarts(text);
  }

  public static WrappedText unchanged(String code) {
    return new WrappedText(code, new LineStarts(code), code, List.of());
  }

  public static WrappedText of(String code) {
    LineStarts lines = new LineStarts(code);
    if (!lines.hasLineOf(2 * WIDTH)) {
      return new WrappedText(code, lines, code, List.of());
    }
    StringBuilder text = new StringBuilder();
    List<Integer> breaks = new ArrayList<>();
    Tokens tokens = new Tokens(code);
    int copied = 0;
    char before = ' ';
    while (tokens.next() != Tokens.Kind.END) {
      if (tokens.start() - copied > WIDTH && mayBreak(before, tokens)) {
        text.append(code, copied, tokens.start());
        breaks.add(text.length());
        text.append('\n');
        copied = tokens.start();
      }
      boolean isPunctuation = tokens.kind() == Tokens.Kind.PUNCTUATION;
      before = isPunctuation ? tokens.first() : code.startsWith("${", tokens.end() - 2) ? '(' : ' ';
    }
    return new WrappedText(
        code, lines, text.append(code, copied, code.length()).toString(), breaks);
  }

  /** No semicolon is inserted at these places, and none is inside a number or an operator. */
  private static boolean mayBreak(char before, Tokens next) {
    return ";,(".indexOf(before) >= 0
        || (" .\\".indexOf(before) < 0
            && next.kind() == Tokens.Kind.WORD
            && !Character.isDigit(next.first()));
  }

  public String text() {
    return text;
  }

  /** The offset in the script of a line and a column of the text, both from 1. */
  public int offset(int line, int column) {
    return inScript(wrappedLines.offset(line, column));
  }

  /** The part of the script that has this place and length in the text. */
  public String excerpt(int line, int column, int length) {
    int start = wrappedLines.offset(line, column);
    return code.substring(inScript(start), inScript(Math.min(text.length(), start + length)));
  }

  private int inScript(int offset) {
    int found = Collections.binarySearch(breaks, offset);
    return offset - (found >= 0 ? found : -found - 1);
  }

  /** Those of the script. */
  public LineStarts lines() {
    return lines;
  }
}
