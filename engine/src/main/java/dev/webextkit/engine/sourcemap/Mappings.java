package dev.webextkit.engine.sourcemap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.webextkit.engine.sourcemap.SourceMap.Position;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The mappings of a source map. A bundle has a million and few are asked for, so only the state at
 * the start of some lines is kept.
 */
public final class Mappings {
  /** Column in the output, source, line, column and name; each is stored as a difference. */
  private static final int FIELDS = 5;

  private static final int MORE_DIGITS = 32;

  private static final int BYTES_BETWEEN_MARKS = 400;

  private final byte[] text;
  private final List<String> sources;
  private final NavigableMap<Integer, Cursor> marks = new TreeMap<>();
  private final int lineCount;

  Mappings(String mappings, List<String> sources) {
    this.text = mappings.concat(";").getBytes(ISO_8859_1);
    this.sources = sources;
    Cursor cursor = new Cursor(0, new int[FIELDS]);
    int line = 0;
    int nextMark = 0;
    while (cursor.at < text.length) {
      line++;
      if (cursor.at >= nextMark) {
        marks.put(line, cursor.copy());
        nextMark = cursor.at + BYTES_BETWEEN_MARKS;
      }
      cursor.skipLine();
    }
    lineCount = line;
  }

  /** Where the generated code at a line and column, both from 1, was written. */
  public Optional<Position> original(int line, int column) {
    Map.Entry<Integer, Cursor> mark = marks.floorEntry(line);
    if (mark == null || line > lineCount) {
      return Optional.empty();
    }
    Cursor cursor = mark.getValue().copy();
    for (int passed = mark.getKey(); passed < line; passed++) {
      cursor.skipLine();
    }
    int[] fields = cursor.fields;
    Position nearest = null;
    while (!cursor.endsLine()) {
      if (cursor.readSegment() > 1) {
        if (nearest != null && fields[0] >= column) {
          break;
        }
        nearest = new Position(sources.get(fields[1]), fields[2] + 1, fields[3] + 1);
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** A place between segments, and the sum of all differences before it. */
  private final class Cursor {
    private final int[] fields;
    private int at;

    Cursor(int at, int[] fields) {
      this.at = at;
      this.fields = fields;
    }

    Cursor copy() {
      return new Cursor(at, fields.clone());
    }

    boolean endsLine() {
      return text[at] == ';';
    }

    void skipLine() {
      while (!endsLine()) {
        readSegment();
      }
      at++;
      fields[0] = 0;
    }

    /** Adds a segment's base-64 variable-length numbers, and returns how many it had. */
    int readSegment() {
      int count = 0;
      int value = 0;
      int shift = 0;
      for (; text[at] != ',' && text[at] != ';'; at++) {
        int digit = digit(text[at]);
        value |= (digit & (MORE_DIGITS - 1)) << shift;
        shift += 5;
        if (digit < MORE_DIGITS && count < FIELDS) {
          fields[count++] += (value & 1) == 0 ? value >> 1 : -(value >> 1);
          value = 0;
          shift = 0;
        }
      }
      at += text[at] == ',' ? 1 : 0;
      return count;
    }
  }

  private static int digit(byte c) {
    if (c >= 'A') {
      return c >= 'a' ? c - 'a' + 26 : c - 'A';
    }
    return c >= '0' ? c - '0' + 52 : c == '+' ? 62 : 63;
  }
}
