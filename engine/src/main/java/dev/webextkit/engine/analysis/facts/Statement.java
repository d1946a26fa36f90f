package dev.webextkit.engine.analysis.facts;

import dev.webextkit.engine.link.BundledScript;
import dev.webextkit.engine.script.Tokens;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The lines of one top-level statement of a linked script. The linker starts each on a line of its
 * own, at a fixed indent, so they can be told apart without parsing.
 */
final class Statement {
  private static final Set<String> DECLARING = Set.of("var", "let", "const", "function", "class");

  private static final String COMMON_JS = "__commonJS";

  /** With these the linker wraps a module that runs only when it is asked for. */
  private static final Set<String> WRAPPERS = Set.of(COMMON_JS, "__esm");

  private final int firstLine;
  private final List<String> declared = new ArrayList<>();
  private final Set<String> words = new HashSet<>();
  private final Set<String> assigned = new HashSet<>();
  private String text = "";
  private String wrapper = "";
  private int lineCount;
  private boolean frame;
  private boolean inPackage;

  private Statement(int firstLine) {
    this.firstLine = firstLine;
  }

  /** The statements, and the comments that start modules. Together they are the whole script. */
  static List<Statement> split(BundledScript script) {
    return new Splitter(script).split();
  }

  String text() {
    return text;
  }

  int firstLine() {
    return firstLine;
  }

  int lineCount() {
    return lineCount;
  }

  /** None for the function that runs a wrapped module, since nothing is followed through it. */
  List<String> declared() {
    return wrapper.isEmpty() ? declared : List.of();
  }

  /** The variables that it gives a value. */
  Set<String> assigned() {
    return assigned;
  }

  /** Its keywords and variables, without the names of members. */
  Set<String> words() {
    return words;
  }

  /** Whether it is part of the wrapper around the modules, or an import or export. */
  boolean isFrame() {
    return frame;
  }

  boolean isImportOrExport() {
    return frame && (text.startsWith("import") || text.startsWith("export"));
  }

  boolean isInPackage() {
    return inPackage && !frame;
  }

  /** Whether it is a whole CommonJS module, which no other statement can see into. */
  boolean isCommonJs() {
    return wrapper.equals(COMMON_JS);
  }

  boolean isModuleHeader() {
    return words.isEmpty() && !frame && text.strip().startsWith("// ");
  }

  boolean isFunctionOrClass() {
    return words.contains("function") || words.contains("class");
  }

  private static final class Splitter {
    private final String code;
    private final Tokens tokens;
    private final int topDepth;
    private final List<Statement> statements = new ArrayList<>();

    /** The statement's words in order, and how many came before each open bracket. */
    private final List<String> wordsInOrder = new ArrayList<>();

    private final Deque<Integer> bracketStarts = new ArrayDeque<>();

    private Statement current = new Statement(1);
    private int start;
    private int depth;
    private boolean inPackage;

    private Head head = Head.PAST;
    private char previousMark;

    /** How far a declaration's head has been read. */
    private enum Head {
      BEFORE_KEYWORD,
      NAMES,
      PAST
    }

    Splitter(BundledScript script) {
      code = script.code();
      tokens = new Tokens(code);
      // An IIFE opens a parenthesis and a brace, and indents by as many spaces.
      topDepth = script.format() == BundledScript.Format.ESM ? 0 : 2;
    }

    List<Statement> split() {
      int previousEnd = 0;
      while (tokens.next() != Tokens.Kind.END) {
        int indent = depth <= topDepth ? indent(previousEnd) : -1;
        boolean leavesWrapper = indent == 0 && topDepth > 0;
        if (leavesWrapper || (indent == topDepth && depth == topDepth && !continues(previousEnd))) {
          startStatement(previousEnd, tokens.start() - indent);
          current.frame = leavesWrapper || tokens.is("import") || tokens.is("export");
        }
        take();
        previousEnd = tokens.end();
        previousMark =
            tokens.kind() == Tokens.Kind.PUNCTUATION && !tokens.is("...") ? tokens.first() : ' ';
      }
      cut(code.length());
      return statements;
    }

    /** The token's column if it is the first on its line, else -1. */
    private int indent(int previousEnd) {
      int lineStart = tokens.start();
      while (lineStart > previousEnd && code.charAt(lineStart - 1) == ' ') {
        lineStart--;
      }
      return lineStart == 0 || (lineStart > previousEnd && code.charAt(lineStart - 1) == '\n')
          ? tokens.start() - lineStart
          : -1;
    }

    /** After a comment within an expression, the linker goes on at the statement's own indent. */
    private boolean continues(int previousEnd) {
      return (previousEnd > 0 && ";{}".indexOf(code.charAt(previousEnd - 1)) < 0)
          || tokens.is("else")
          || (tokens.is("while") && current.words.contains("do"));
    }

    private void startStatement(int previousEnd, int lineStart) {
      int gap = previousEnd == 0 ? 0 : code.indexOf('\n', previousEnd) + 1;
      cut(gap);
      cut(lineStart);
      head = Head.BEFORE_KEYWORD;
      wordsInOrder.clear();
    }

    private void cut(int end) {
      if (end > start) {
        current.text = code.substring(start, end);
        current.lineCount = (int) current.text.lines().count();
        if (current.words.isEmpty()) {
          current.text.lines().map(String::strip).forEach(this::enterModule);
        }
        current.inPackage = inPackage;
        statements.add(current);
        current = new Statement(current.firstLine + current.lineCount);
        start = end;
      }
    }

    /** The linker heads each module with its path, and keeps annotations as comments too. */
    private void enterModule(String comment) {
      if (comment.startsWith("// ") && !comment.startsWith("// @__")) {
        inPackage = comment.contains("node_modules/");
      }
    }

    private boolean isMemberName() {
      return previousMark == '.'
          || ((previousMark == '{' || previousMark == ',') && code.startsWith(":", tokens.end()));
    }

    private boolean isAssigned() {
      int operator = tokens.end() + 1;
      if (!code.startsWith(" ", operator - 1)) {
        return false;
      }
      while (operator < code.length() && "+-*/%&|^?".indexOf(code.charAt(operator)) >= 0) {
        operator++;
      }
      return code.startsWith("= ", operator);
    }

    private void take() {
      if (tokens.kind() == Tokens.Kind.PUNCTUATION) {
        takeMark(tokens.first());
      } else if (tokens.kind() == Tokens.Kind.WORD && !current.isCommonJs() && !isMemberName()) {
        takeWord(code.substring(tokens.start(), tokens.end()));
      }
    }

    private void takeMark(char mark) {
      if (depth == topDepth
          && (mark == '='
              || mark == '('
              || mark == ';'
              || (mark == '{' && !current.declared.isEmpty()))) {
        head = Head.PAST;
      }
      if (mark == '(' || mark == '{' || mark == '[') {
        depth++;
        bracketStarts.push(wordsInOrder.size());
      } else if (mark == ')' || mark == '}' || mark == ']') {
        depth--;
        int first = bracketStarts.isEmpty() ? 0 : bracketStarts.pop();
        if (first < wordsInOrder.size() && isAssigned()) {
          current.assigned.addAll(wordsInOrder.subList(first, wordsInOrder.size()));
        }
      }
    }

    private void takeWord(String word) {
      current.words.add(word);
      wordsInOrder.add(word);
      if (isAssigned()) {
        current.assigned.add(word);
      }
      if (head == Head.NAMES) {
        current.declared.add(word);
      } else if (head == Head.BEFORE_KEYWORD && !word.equals("async")) {
        head = DECLARING.contains(word) ? Head.NAMES : Head.PAST;
      } else if (depth == topDepth && previousMark == '=' && WRAPPERS.contains(word)) {
        current.wrapper = word;
      }
    }
  }
}
