package dev.webextkit.engine.analysis.syntax;

import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import dev.webextkit.engine.analysis.facts.Use;
import dev.webextkit.engine.script.Names;
import dev.webextkit.engine.script.SyntaxTree;
import dev.webextkit.engine.sources.FileType;
import dev.webextkit.engine.sources.Urls;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the strings in a call's arguments, inside objects and arrays and behind constants. */
final class Arguments {
  private static final int DEEPEST = 10;
  private static final int LONGEST_KEPT = 2000;
  private static final int MOST_STEPS = 2000;

  private final Variables variables;
  private final Values values;
  private final Feeds feeds;
  private final List<Use.Argument> found = new ArrayList<>();
  private int groups;
  private int steps;

  /** The way from a call down to the node that is being read. */
  private record Way(String place, int group, Use.Base base, boolean isIndirect, int depth) {
    Way deeper() {
      return new Way(place, group, base, isIndirect, depth + 1);
    }

    Way from(Use.Base other) {
      return new Way(place, group, other, isIndirect, depth + 1);
    }

    Way indirectly() {
      return new Way(place, group, base, true, depth + 1);
    }

    Way into(String key, int object) {
      return new Way(place + "." + key, object, base, isIndirect, depth + 1);
    }
  }

  private Arguments(Variables variables, Values values) {
    this.variables = variables;
    this.values = values;
    this.feeds = new Feeds(variables);
  }

  /** The strings in the node and in its later siblings, the node being argument 0. */
  static List<Use.Argument> from(@Nullable Node first, Variables variables, Values values) {
    Arguments arguments = new Arguments(variables, values);
    int index = 0;
    for (Node node = first; node != null; node = node.getNext()) {
      arguments.collect(node, new Way(String.valueOf(index++), 0, Use.Base.CALLEE, false, 0));
    }
    return arguments.found;
  }

  /** A string, or the name of an API's constant such as {@code ExecutionWorld.MAIN}. */
  static Optional<String> constant(Node node, Values values) {
    return values
        .string(node)
        .or(
            () ->
                values
                    .path(node)
                    .filter(path -> path.contains(".ExecutionWorld."))
                    .map(Names::last));
  }

  /**
   * Where the address starts that a call makes of its first argument, if it makes one of our own.
   */
  static Optional<Use.Base> baseOf(Node call, Variables variables, Values values) {
    if (!(SyntaxTree.isCall(call) || call.isNew()) || !call.hasMoreThanOneChild()) {
      return Optional.empty();
    }
    Node callee = call.getFirstChild();
    if (call.isNew()) {
      boolean hasBase = call.hasXChildren(3) && values.path(callee).equals(Optional.of("URL"));
      Node base = hasBase ? variables.definition(call.getLastChild()) : call;
      Node root = base.isNullishCoalesce() ? base.getFirstChild() : base;
      return isOfImportMeta(base, "url")
          ? Optional.of(Use.Base.SCRIPT)
          : hasBase && isRoot(root, values) ? Optional.of(Use.Base.ROOT) : Optional.empty();
    }
    return isOfImportMeta(callee, "resolve")
        ? Optional.of(Use.Base.SCRIPT)
        : values.path(callee).filter(path -> path.endsWith(".getURL")).map(path -> Use.Base.ROOT);
  }

  private static boolean isOfImportMeta(Node node, String member) {
    return node.isGetProp()
        && node.getFirstChild().getToken() == Token.IMPORT_META
        && node.getString().equals(member);
  }

  private static boolean isRoot(Node node, Values values) {
    return SyntaxTree.isCall(node)
        && values.path(node.getFirstChild()).orElse("").endsWith(".getURL")
        && values.string(node.getLastChild()).filter(path -> path.matches("/?")).isPresent();
  }

  private void collect(Node written, Way way) {
    Node node = variables.definition(written);
    if (way.depth() > DEEPEST || ++steps > MOST_STEPS) {
      return;
    }
    Optional<Use.Base> base = baseOf(node, variables, values);
    if (node.isObjectLit()) {
      int object = ++groups;
      for (Node key : node.children()) {
        if (key.isStringKey()) {
          collect(key.getFirstChild(), way.into(key.getString(), object));
        }
      }
    } else if (node.isArrayLit() || node.isSpread()) {
      node.children().forEach(item -> collect(item, way.deeper()));
    } else if (node.isHook()) {
      collect(node.getSecondChild(), way.deeper());
      collect(node.getLastChild(), way.deeper());
    } else if (base.isPresent()) {
      collect(node.getSecondChild(), way.from(base.get()));
    } else if (node.isGetProp()
        && node.getString().matches("href|pathname")
        && variables.definition(node.getFirstChild()).isNew()) {
      collect(node.getFirstChild(), way.deeper());
    } else if (!addText(written, node, way)) {
      feeds.of(node).forEach(feed -> collect(feed, way.indirectly()));
    }
  }

  /** Returns whether any of it is known. */
  private boolean addText(Node written, Node definition, Way way) {
    List<Node> pieces = new ArrayList<>();
    split(definition, pieces, 0);
    Use.Base base = way.base();
    if (pieces.size() > 1
        && baseOf(pieces.get(0), variables, values).equals(Optional.of(Use.Base.ROOT))) {
      base = Use.Base.ROOT;
      pieces.set(0, variables.definition(pieces.get(0).getSecondChild()));
    }
    StringBuilder text = new StringBuilder();
    int known = 0;
    while (known < pieces.size() && text(pieces.get(known)).isPresent()) {
      text.append(text(pieces.get(known++)).orElseThrow());
    }
    boolean isComplete = known == pieces.size() && text.length() <= LONGEST_KEPT;
    // What follows a string that is passed on may be anything, so only a file's name is believed.
    boolean isBelieved =
        way.isIndirect()
            ? isComplete && FileType.of(Urls.withoutQuery(text.toString())) != FileType.OTHER
            : known > 0;
    if (isBelieved) {
      Node last = pieces.get(pieces.size() - 1);
      Optional<Use.Position> ending =
          Optional.of(last.isTemplateLit() ? last.getFirstChild() : last)
              .filter(node -> node.isStringLit() || node.isTemplateLitString())
              .map(Arguments::position);
      found.add(
          new Use.Argument(
              way.place(),
              way.group(),
              text.substring(0, Math.min(text.length(), LONGEST_KEPT)),
              isComplete,
              text(last).map(Arguments::typeOfEnd).orElse(FileType.OTHER),
              base,
              way.isIndirect(),
              position(UseFinder.start(written)),
              ending));
    }
    return known > 0;
  }

  /** A part with an equals sign may be the end of a query. */
  private static FileType typeOfEnd(String end) {
    String name = Urls.withoutQuery("name" + end);
    return name.contains("=") ? FileType.OTHER : FileType.of(name);
  }

  /** The parts of a text that is joined with {@code +} or in a template. */
  private void split(Node text, List<Node> pieces, int depth) {
    Deque<Node> parts = new ArrayDeque<>();
    Node first = text;
    for (; first.isAdd(); first = first.getFirstChild()) {
      parts.push(first.getLastChild());
    }
    parts.push(first);
    for (Node part : parts) {
      Node definition = variables.definition(part.isTemplateLitSub() ? part.getFirstChild() : part);
      if (depth < DEEPEST && definition.isTemplateLit() && definition.hasMoreThanOneChild()) {
        for (Node child : definition.children()) {
          if (!child.isTemplateLitString() || !child.getRawString().isEmpty()) {
            split(child, pieces, depth + 1);
          }
        }
      } else if (depth < DEEPEST && definition.isAdd() && pieces.size() < MOST_STEPS) {
        split(definition, pieces, depth + 1);
      } else {
        pieces.add(definition);
      }
    }
  }

  private Optional<String> text(Node piece) {
    return piece.isTemplateLitString()
        ? Optional.ofNullable(piece.getCookedString())
        : constant(piece, values);
  }

  private static Use.Position position(Node node) {
    return new Use.Position(node.getLineno(), node.getCharno() + 1);
  }
}
