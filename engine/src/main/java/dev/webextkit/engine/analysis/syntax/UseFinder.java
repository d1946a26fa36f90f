package dev.webextkit.engine.analysis.syntax;

import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import dev.webextkit.engine.analysis.facts.ScriptFacts;
import dev.webextkit.engine.analysis.facts.Use;
import dev.webextkit.engine.analysis.facts.Use.Action;
import dev.webextkit.engine.analysis.facts.Value;
import dev.webextkit.engine.script.Names;
import dev.webextkit.engine.script.SyntaxTree;
import dev.webextkit.engine.sources.FileType;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a script into facts, with Closure's parser. */
public final class UseFinder {
  private static final Set<String> PROMISE_METHODS = Set.of("then", "catch", "finally");

  private final ScriptTree tree;
  private final Node root;
  private final Variables variables;
  private final Values values;
  private final Features features;
  private final Guards guards;
  private final Execution execution;
  private final List<Use> uses = new ArrayList<>();

  UseFinder(ScriptTree tree, Values values) {
    this.tree = tree;
    this.values = values;
    root = tree.root();
    variables = tree.variables();
    features = new Features(variables, values, Hints.NONE);
    guards = new Guards(variables, features);
    execution = new Execution(root, variables, values);
  }

  /** What is outside is what the script imports, or the globals of the scripts before it. */
  public static ScriptFacts read(String code, Map<String, Value> outside) {
    try {
      ScriptTree tree = ScriptTree.parse(code);
      if (!tree.syntax().complete()) {
        SyntaxTree.Complaint first = tree.syntax().errors().get(0);
        return ScriptFacts.failed(first.message(), first.line(), first.column());
      }
      return new UseFinder(tree, tree.values(outside, Hints.NONE)).facts();
    } catch (StackOverflowError e) {
      return ScriptFacts.failed("it nests too deeply", 1, 1);
    } catch (RuntimeException e) {
      // Closure's parser crashes on some programs, which must not stop a build.
      return ScriptFacts.failed("the parser stopped with " + e.getClass().getSimpleName(), 1, 1);
    }
  }

  /** The leftmost node of an expression, which is where the reader sees it start. */
  static Node start(Node expression) {
    Node node = expression;
    while (Values.isAccess(node) || SyntaxTree.isCall(node) || node.isAdd()) {
      node = node.getFirstChild();
    }
    return node;
  }

  ScriptFacts facts() {
    SyntaxTree.walk(root, this::visit);
    SyntaxTree.walk(root, new PortingUses(tree, variables, values, this::addTexts)::visit);

    return new ScriptFacts(
        uses.stream().map(use -> use.moved(tree::inScript)).toList(),
        new SharedValues(variables, values, features).of(root),
        Optional.empty());
  }

  private void visit(Node node) {
    visitChromeOnly(node);
    if (node.getToken() == Token.DYNAMIC_IMPORT) {
      add(node, Value.path(Names.DYNAMIC_IMPORT), Action.CALL, node.getFirstChild());

    } else if (Values.isAccess(node) || isReference(node)) {
      visitMarkup(node);
      visitUnbound(node);
      visitReference(node);
    } else if (SyntaxTree.isCall(node) && node.hasOneChild()) {
      visitReference(node);
    } else if (Arguments.baseOf(node, variables, values)
        .filter(base -> node.isNew() || base == Use.Base.SCRIPT)
        .isPresent()) {
      addWith(
          node,
          Value.path(Names.OWN_URL),
          Action.CALL,
          Arguments.from(node, variables, values).stream()
              .filter(argument -> argument.place().equals("0"))
              .toList());
    }
    if ((node.isName() || SyntaxTree.isDotAccess(node)) && node.getString().equals(Names.BROWSER)) {
      visitBrowser(node);
    }
  }

  /** The other uses say which API is meant, and not under which of its two names. */
  private void visitBrowser(Node node) {
    boolean isGlobal =
        node.isName()
            ? Variables.isVariableName(node) && values.isUndeclared(node)
            : values.path(node.getFirstChild()).equals(Optional.of(Values.GLOBAL));
    boolean declares = variables.isOwnGlobal(node);
    Node parent = node.getParent();
    // A polyfill may get the global object as a parameter.
    if (declares || (Variables.isWritten(node) && (isGlobal || !node.isName()))) {
      add(node, Value.path(Names.BROWSER), Action.ASSIGN, null);
    } else if (isGlobal) {
      boolean isFollowed =
          SyntaxTree.isDotAccess(parent) && (node.isName() || !Values.isOptional(parent));
      boolean isTest = parent.isTypeOf() || !(node.isName() || isFollowed);
      add(
          node,
          Value.path(Names.BROWSER + (isFollowed ? "." + parent.getString() : "")),
          isTest ? Action.TEST : Action.READ,
          null);
    }
  }

  private boolean isReference(Node node) {
    return Variables.isVariableName(node)
        && variables.of(node).map(variable -> !variable.writes.contains(node)).orElse(true)
        && !node.getParent().isVar()
        && !node.getParent().isLet();
  }

  private void visitMarkup(Node node) {
    if (SyntaxTree.isDotAccess(node) && Names.MARKUP_WRITERS.contains(node.getString())) {
      if (SyntaxTree.isCallee(node) || Variables.isWritten(node)) {
        add(node, Value.path(Names.MARKUP), Action.CALL, node.getParent().getLastChild());
      }
    }
  }

  private void visitChromeOnly(Node node) {
    if (SyntaxTree.isCallee(node)) {
      Node function = variables.definition(node);
      Node fallback = function.isOr() ? function.getLastChild() : function;
      if ((fallback.isName() || fallback.isGetProp())
          && fallback.getString().equals(Names.FILE_SYSTEM)) {
        add(node, Value.path(Names.FILE_SYSTEM), Action.CALL, null);
      }
      if (node.isGetProp()
          && node.getString().equals(Names.OLD_SHADOW)
          && node.getParent().hasOneChild()) {
        add(node, Value.path(Names.OLD_SHADOW), Action.CALL, null);
      }
    }
    if ((SyntaxTree.isCall(node) || node.isNew()) && node.getFirstChild().isQualifiedName()) {
      values
          .path(node.getFirstChild())
          .filter(Names.CHROME_FUNCTIONS::contains)
          .filter(path -> Names.pageOnly(path).isEmpty())
          .ifPresent(path -> add(node.getFirstChild(), Value.path(path), Action.CALL, null));
    }
    String start =
        node.isTemplateLitString()
            ? node.getRawString()
            : node.isStringLit() && node.getParent().isAdd() ? node.getString() : "";
    if (start.startsWith(Names.FAVICON)) {
      add(node, Value.path(Names.FAVICON), Action.READ, null);
    }
    // Only an address that is made, and not one that is looked for.
    if (SyntaxTree.isCall(node)
        && node.hasTwoChildren()
        && values.path(node.getFirstChild()).equals(Optional.of(Names.API + ".runtime.getURL"))
        && Arguments.from(node.getLastChild(), variables, values).stream()
            .anyMatch(address -> address.value().matches("/?" + Names.NEW_FAVICON + ".*"))) {
      add(node, Value.path(Names.NEW_FAVICON), Action.READ, null);
    }
  }

  private void visitUnbound(Node callee) {
    if (!callee.isName() || !SyntaxTree.isCallee(callee)) {
      return;
    }
    Node method = variables.definition(callee);
    while (method.isOr() || method.isNullishCoalesce()) {
      method = method.getFirstChild();
    }
    if (method.isGetProp() && Names.WINDOW_METHODS.contains(method.getString())) {
      Node object = method.getFirstChild();
      if ((object.matchesName("window") || object.matchesName("self"))
          && values.isUndeclared(object)) {
        add(callee, Value.path(Names.UNBOUND + "." + method.getString()), Action.CALL, null);
      }
    }
  }

  private void visitReference(Node node) {
    Value value = values.of(node).filter(Value::isPath).orElse(null);
    if (value == null) {
      return;
    }
    if (value.isPath(Values.GLOBAL)) {
      boolean window =
          (node.isName() || SyntaxTree.isDotAccess(node)) && node.getString().equals("window");
      if (window && variables.of(node).isEmpty()) {
        record(node, Value.path("window"));
      }
      return;
    }
    Node parent = node.getParent();
    boolean continues =
        Values.isAccess(parent) && node.isFirstChildOf(parent) && values.of(parent).isPresent();
    if (!continues && isWatched(value.text(), node)) {
      record(node, value);
    }
  }

  private boolean isWatched(String path, Node node) {
    String head = Names.head(path);
    if (Names.PAGE_GLOBALS.contains(head)) {
      // An alias of the bare name throws where it is defined, and one finding is enough.
      Node first = start(node);
      return Names.LOADERS.contains(path)
          || Names.DOCUMENT_WRITERS.contains(path)
          || variables.of(first).isEmpty()
          || !variables.source(first).matchesName(head)
          || values.path(first).orElse("").equals(Values.GLOBAL);
    }
    return head.equals(Names.API)
        || head.equals(Names.ADAPTER)
        || head.equals(Names.MANIFEST)
        || Names.WORKER_GLOBALS.contains(head)
        || Names.pageOnly(path).isPresent()
        || Names.WASM_COMPILERS.contains(path)
        || path.startsWith(Names.SCRIPT_ELEMENT + ".")
        || Names.LOADERS.contains(path);
  }

  private void record(Node node, Value value) {
    Node parent = node.getParent();
    boolean first = node.isFirstChildOf(parent);
    boolean applied =
        first && (SyntaxTree.isCall(parent) || parent.isNew() || Values.isAccess(parent));
    if (Variables.isWritten(node)) {
      needParent(node, value);
      add(node, value, Action.ASSIGN, node.getNext());
    } else if (applied) {
      boolean called = !Values.isAccess(parent);
      // "?." does not keep an undeclared variable from throwing.
      boolean optional = Values.isOptional(parent) && !isBareGlobal(node, value);
      if (optional) {
        needParent(node, value);
      }
      add(
          node,
          optional ? Values.guarded(value) : value,
          called ? Action.CALL : Action.INDEX,
          called ? node.getNext() : null);
    } else {
      recordRead(node, value);
    }
  }

  /** Reading a missing member throws nothing, so a test or an alias needs only its object. */
  private void recordRead(Node node, Value value) {
    Reading reading = Reading.of(node);
    boolean harmless =
        isBareGlobal(node, value)
            ? node.getParent().isTypeOf()
            : Reading.isTolerant(node) || !Names.parent(value.text()).contains(".");
    if (reading == Reading.DESTRUCTURED || !harmless) {
      add(node, value, Action.READ, null);
      return;
    }
    needParent(node, value);
    add(node, Values.guarded(value), reading == Reading.PASSED ? Action.PASS : Action.READ, null);
  }

  private boolean isBareGlobal(Node node, Value value) {
    return node.isName() && values.isUndeclared(node) && Names.PAGE_GLOBALS.contains(value.text());
  }

  private void needParent(Node node, Value value) {
    String parent = Names.parent(value.text());
    if (Values.isAccess(node) && !parent.isEmpty() && !parent.equals(Names.API)) {
      add(node, new Value(Value.Kind.PATH, parent, value.present()), Action.READ, null);
    }
  }

  private void add(Node node, Value value, Action action, @Nullable Node firstArgument) {
    addWith(node, value, action, Arguments.from(firstArgument, variables, values));
  }

  private void addWith(Node node, Value value, Action action, List<Use.Argument> arguments) {
    Node at = start(node);
    uses.add(
        new Use(
            value.text(),
            action,
            at.getLineno(),
            at.getCharno() + 1,
            guards.at(node).and(value.present()),
            execution.destination(node),
            action == Action.CALL
                ? traits(node, value)
                : isHandedOn(node, value) ? Set.of(Use.Trait.HANDED_ON) : Set.of(),
            arguments));
  }

  private void addTexts(Node node, String path, List<String> texts) {
    Use.Position at = new Use.Position(start(node).getLineno(), start(node).getCharno() + 1);
    addWith(
        node,
        Value.path(path),
        Action.READ,
        texts.stream()
            .map(
                text ->
                    new Use.Argument(
                        "0",
                        0,
                        text,
                        true,
                        FileType.OTHER,
                        Use.Base.CALLEE,
                        false,
                        at,
                        Optional.empty()))
            .toList());
  }

  /** The object of a member that is handed on is needed all the same. */
  private boolean isHandedOn(Node node, Value value) {
    return Values.isAccess(node)
        && Names.head(value.text()).equals(Names.API)
        && Reading.of(node) == Reading.PASSED
        && values.path(node).equals(Optional.of(value.text()));
  }

  private Set<Use.Trait> traits(Node callee, Value value) {
    Set<Use.Trait> traits = EnumSet.noneOf(Use.Trait.class);
    if (execution.isLate(callee)) {
      traits.add(Use.Trait.LATE);
    }
    if (value.isPath(Names.MARKUP)
        && !Markup.isSafe(callee.getParent().getLastChild(), variables)) {
      traits.add(Use.Trait.UNSAFE_MARKUP);
    }
    Node user = callee.getGrandparent();
    if (user != null && isAwaited(user) && comesFromChrome(callee)) {
      traits.add(Use.Trait.AWAITS_CHROME);
    }
    if (value.isPath("importScripts") && Prologue.holds(root, callee.getParent(), values)) {
      traits.add(Use.Trait.LEADING);
    }
    return traits;
  }

  private boolean comesFromChrome(Node callee) {
    Node node = callee;
    Set<Node> seen = new HashSet<>();
    while (seen.add(node)
        && !((node.isName() || SyntaxTree.isDotAccess(node))
            && node.getString().equals(Names.API))) {
      node = Values.isAccess(node) ? node.getFirstChild() : variables.source(node);
    }
    return (node.isName() || SyntaxTree.isDotAccess(node)) && node.getString().equals(Names.API);
  }

  private static boolean isAwaited(Node user) {
    Node all =
        user.isArrayLit() && user.getParent().isCall() ? user.getParent().getFirstChild() : user;
    return user.isAwait()
        || (SyntaxTree.isDotAccess(user) && PROMISE_METHODS.contains(user.getString()))
        || (all.isGetProp() && all.getFirstChild().matchesName("Promise"));
  }
}
