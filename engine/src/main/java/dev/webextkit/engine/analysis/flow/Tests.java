package dev.webextkit.engine.analysis.flow;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import dev.webextkit.engine.analysis.facts.Condition;
import dev.webextkit.engine.analysis.syntax.Guards;
import dev.webextkit.engine.analysis.syntax.Hints;
import dev.webextkit.engine.script.SyntaxTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Decides feature tests with what all the scripts of a context tell. */
final class Tests {
  /** Stands for a test that seems to be about the browser, and is not understood. */
  private static final String UNCLEAR = "?";

  private static final Condition DOUBTFUL = Condition.of(UNCLEAR);

  private static final int DEEPEST_DEFINITION = 4;
  private static final int MOST_DEFINITIONS = 6;
  private static final int LONGEST_TEST = 400;

  private final Walker walker;
  private final Heap heap;
  private final Surroundings surroundings;
  private final Map<Unit, Guards> guards = new HashMap<>();
  private final Map<Node, Boolean> aboutBrowser = new HashMap<>();
  private int depth;

  Tests(Walker walker, Surroundings surroundings) {
    this.walker = walker;
    this.heap = walker.heap;
    this.surroundings = surroundings;
  }

  Reach reach(Unit unit, Function<Guards, Condition> ask) {
    Condition condition = ask.apply(guardsOf(unit));
    if (condition.isMet(test -> !test.equals(UNCLEAR) && surroundings.meets().test(test))) {
      return Reach.SURE;
    }
    return condition.isMet(test -> test.equals(UNCLEAR) || surroundings.meets().test(test))
        ? Reach.POSSIBLE
        : Reach.NEVER;
  }

  /** A case that names a browser, in a switch over something that is not a constant. */
  Condition label(Unit unit, Node node) {
    if (!node.isCase() || !isAboutBrowser(unit, node.getFirstChild())) {
      return Condition.ALWAYS;
    }
    Node subject =
        (node.getParent().isSwitch() ? node.getParent() : node.getGrandparent()).getFirstChild();
    boolean isConstant =
        subject.isStringLit()
            || definitions(unit, subject).stream()
                .map(it -> it.node().isStringLit())
                .toList()
                .equals(List.of(true));
    return isConstant ? Condition.ALWAYS : DOUBTFUL;
  }

  /** The one API that an expression holds. */
  private Optional<String> api(Unit unit, Node node) {
    if (!node.isName() && !SyntaxTree.isDotAccess(node) && !node.isCall()) {
      return Optional.empty();
    }
    return Thing.apiAmong(things(unit, node));
  }

  /** Whether some script gives the global a value, or may. */
  boolean isDefined(String name) {
    return heap.global.declared.contains(name)
        || heap.peek(List.of(heap.global), name).stream().anyMatch(cell -> !cell.writers.isEmpty())
        || walker.assigned.getOrDefault(name, List.of()).stream().anyMatch(heap::isOpen);
  }

  private Guards guardsOf(Unit unit) {
    return guards.computeIfAbsent(unit, key -> unit.tree.guards(new UnitHints(unit)));
  }

  private List<Thing> things(Unit unit, Node node) {
    return walker
        .valueOf(node)
        .map(cell -> cell.things)
        .orElseGet(
            () ->
                cells(unit, node).stream()
                    .flatMap(cell -> cell.things.stream())
                    .distinct()
                    .toList());
  }

  /** The variables or members that an expression reads. */
  private List<Cell> cells(Unit unit, Node node) {
    if (node.isName()) {
      return List.of(unit.variable(node));
    }
    return SyntaxTree.isDotAccess(node)
        ? heap.peek(things(unit, node.getFirstChild()), node.getString())
        : List.of();
  }

  private List<Cell.Written> definitions(Unit unit, Node node) {
    return node.isAwait()
        ? List.of(new Cell.Written(unit, node.getFirstChild()))
        : written(unit, node, cell -> cell.writers);
  }

  private List<Cell.Written> exits(Unit unit, Node node) {
    return written(unit, node, cell -> cell.exits);
  }

  private List<Cell.Written> written(
      Unit unit, Node node, Function<Cell, List<Cell.Written>> kind) {
    List<Cell> cells =
        SyntaxTree.isCall(node)
            ? things(unit, node.getFirstChild()).stream()
                .flatMap(thing -> Stream.ofNullable(thing.routine))
                .map(routine -> routine.frame.result())
                .toList()
            : cells(unit, node);
    return cells.stream()
        .flatMap(cell -> kind.apply(cell).stream())
        .distinct()
        .limit(MOST_DEFINITIONS)
        .toList();
  }

  /** Whether it, or what it is computed from, names a browser or depends on a feature test. */
  private boolean isAboutBrowser(Unit unit, Node test) {
    Boolean known = aboutBrowser.putIfAbsent(test, false);
    if (known != null) {
      return known;
    }
    List<Node> parts = new ArrayList<>();
    if (test.getLength() <= LONGEST_TEST && !test.isFunction() && !test.isObjectLit()) {
      SyntaxTree.walk(test, parts::add);
    }
    boolean found =
        parts.stream().anyMatch(BrowserWords::holds)
            || (depth < DEEPEST_DEFINITION && isComputedFromTest(unit, subject(test)));
    aboutBrowser.put(test, found);
    return found;
  }

  private static Node subject(Node test) {
    return switch (test.getToken()) {
      case NOT, EQ, NE, SHEQ, SHNE -> subject(test.getFirstChild());
      default -> test;
    };
  }

  private boolean isComputedFromTest(Unit unit, Node subject) {
    depth++;
    boolean found =
        isSetUnderTest(unit, subject)
            || Stream.concat(definitions(unit, subject).stream(), exits(unit, subject).stream())
                .anyMatch(
                    it ->
                        isAboutBrowser(it.unit(), it.node())
                            || (!isConstant(it.node()) && isFeatureTest(it)));
    depth--;
    return found;
  }

  /** As in {@code if (chrome.tts) canSpeak = true}. */
  private boolean isSetUnderTest(Unit unit, Node flag) {
    return unit.tree
        .variables()
        .writesOf(flag)
        .limit(MOST_DEFINITIONS)
        .map(Node::getParent)
        .filter(write -> write.isAssign() && isConstant(write.getLastChild()))
        .map(Node::getGrandparent)
        .filter(block -> block.isBlock() && block.getParent().isIf())
        .anyMatch(block -> isFeatureTest(guardsOf(unit).within(block.getParent(), block)));
  }

  private boolean isFeatureTest(Cell.Written test) {
    Guards around = guardsOf(test.unit());
    return isFeatureTest(around.when(test.node(), true))
        || isFeatureTest(around.when(test.node(), false));
  }

  private static boolean isFeatureTest(Condition condition) {
    return condition.alternatives().stream()
        .flatMap(Set::stream)
        .anyMatch(
            test ->
                !test.equals(UNCLEAR)
                    && !test.endsWith("lastError")
                    && !test.startsWith(Condition.ASSIGNED));
  }

  private static boolean isConstant(Node node) {
    return NodeUtil.isLiteralValue(node, false);
  }

  private final class UnitHints implements Hints {
    private final Unit unit;

    UnitHints(Unit unit) {
      this.unit = unit;
    }

    @Override
    public Optional<String> api(Node node) {
      return Tests.this.api(unit, node);
    }

    @Override
    public Condition when(Node test, boolean truthy) {
      List<Cell.Written> definitions = definitions(unit, test);
      // A constant is only the first value: the code that changes it may be still to come.
      if (definitions.size() == 1
          && exits(unit, test).isEmpty()
          && depth < DEEPEST_DEFINITION
          && !isConstant(definitions.get(0).node())) {
        Cell.Written only = definitions.get(0);
        depth++;
        Condition condition = guardsOf(only.unit()).when(only.node(), truthy);
        boolean isUnderstood = isFeatureTest(only);
        depth--;
        if (isUnderstood) {
          return condition;
        }
      }
      return isAboutBrowser(unit, test) ? DOUBTFUL : Condition.ALWAYS;
    }

    @Override
    public Condition exists(String global, boolean exists) {
      if (Character.isUpperCase(global.charAt(0)) && BrowserWords.isName(global)) {
        return DOUBTFUL;
      }
      boolean isBuiltIn = surroundings.hasGlobal().test(global);
      // A global in lower case may be there and falsy, as "opener" is.
      boolean isFallback =
          isBuiltIn
              ? Character.isUpperCase(global.charAt(0))
              : isProbed(global) && (heap.global.declared.contains(global) || standsIn(global));
      return (exists ? !isBuiltIn && !isDefined(global) && isProbed(global) : isFallback)
          ? DOUBTFUL
          : Condition.ALWAYS;
    }

    /** Whether this script sets the global in case that another's wrapper has not. */
    private boolean standsIn(String global) {
      return !unit.script.isCompiled()
          && assigns(unit, " " + global)
          && walker.units().values().stream()
              .anyMatch(other -> !other.equals(unit) && assigns(other, "." + global));
    }

    private static boolean assigns(Unit script, String target) {
      return script.script.code().contains(target + " = ")
          || script.script.code().contains(target + "=");
    }

    /** A bare name in a test throws if it is missing, so it asks for a value. */
    private boolean isProbed(String global) {
      return unit.tree.variables().isProbed(global);
    }
  }
}
