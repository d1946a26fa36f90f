package dev.webextkit.engine.analysis.syntax;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import dev.webextkit.engine.script.SyntaxTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Ties each name in a script to its declaration. Closure's own scopes need a whole compiler. */
public final class Variables {
  private final Node root;
  private final Map<Node, Map<String, Variable>> scopes = new HashMap<>();
  private final Map<Node, Variable> mentions = new HashMap<>();

  private final Map<String, List<Node>> accesses = new HashMap<>();
  private final List<Node> undeclared = new ArrayList<>();
  private final Set<String> probed = new HashSet<>();

  /** A declared name, and the places that give it a value or read it. */
  public static final class Variable {
    final List<Node> writes = new ArrayList<>();
    final List<Node> reads = new ArrayList<>();

    public boolean isRead() {
      return !reads.isEmpty();
    }
  }

  Variables(Node root) {
    this.root = root;
    List<Node> others = new ArrayList<>();
    SyntaxTree.walk(
        root,
        node -> {
          Node operand = node.getFirstChild();
          if ((node.isTypeOf() && operand.isName()) || (node.isIn() && operand.isStringLit())) {
            probed.add(operand.getString());
          }
          if ((isVariableName(node) || node.isImportStar()) && !declare(node)) {
            others.add(node);
          } else if (SyntaxTree.isDotAccess(node)) {
            accesses.computeIfAbsent(node.getString(), key -> new ArrayList<>()).add(node);
          }
        });
    others.forEach(this::resolve);
  }

  /** Empty for a global that the script does not declare. */
  public Optional<Variable> of(Node name) {
    return Optional.ofNullable(mentions.get(name));
  }

  /** The writes of a variable, or of any member with the name of this one. */
  public Stream<Node> writesOf(Node node) {
    return SyntaxTree.isDotAccess(node)
        ? accesses.getOrDefault(node.getString(), List.of()).stream().filter(Variables::isWritten)
        : of(node).stream().flatMap(variable -> variable.writes.stream());
  }

  List<Node> undeclared() {
    return undeclared;
  }

  /** Whether the script asks for a name in a way that cannot throw. */
  public boolean isProbed(String name) {
    return probed.contains(name) || accesses.containsKey(name);
  }

  /** Whether the node names a global that this script declares. */
  boolean isOwnGlobal(Node node) {
    return node.isName()
        && root.isScript()
        && of(node)
            .filter(variable -> variable.equals(topLevel().get(node.getString())))
            .isPresent();
  }

  /** Whether the node names a global that is not known to be a {@code const}. */
  boolean isChangeableGlobal(Node node) {
    return isOwnGlobal(node)
        ? writesOf(node).noneMatch(write -> write.getParent().isConst())
        : node.isName() && of(node).isEmpty();
  }

  public Map<String, Variable> topLevel() {
    return scopes.getOrDefault(root, Map.of());
  }

  /** Where a function's value appears outside itself: at its name's uses, or else in place. */
  List<Node> appearances(Node function) {
    Node member = function.getParent();
    // Which object a method is taken from is not known, so every access by its name counts.
    if (member.isMemberFunctionDef() && accesses.containsKey(member.getString())) {
      return accesses.getOrDefault(member.getString(), List.of());
    }
    return nameOf(function)
        .flatMap(this::of)
        .map(found -> found.reads.stream().filter(read -> !read.isDescendantOf(function)).toList())
        .orElse(List.of(function));
  }

  /** The variable that a function is declared as or assigned to. */
  static Optional<Node> nameOf(Node function) {
    Node parent = function.getParent();
    if (parent.isName()) {
      return Optional.of(parent);
    }
    if (parent.isAssign() && parent.getFirstChild().isName()) {
      return Optional.of(parent.getFirstChild());
    }
    return isStatement(function) ? Optional.of(function.getFirstChild()) : Optional.empty();
  }

  /** The expression behind a name that is given a value once; any other node is its own. */
  Node definition(Node node) {
    Variable variable = mentions.get(node);
    if (variable == null || variable.writes.size() != 1) {
      return node;
    }
    Node name = variable.writes.get(0);
    if (name.hasChildren()) {
      return name.getFirstChild();
    }
    if (name.getParent().isAssign()) {
      return name.getNext();
    }
    return name.getParent().isFunction() ? name.getParent() : node;
  }

  /** The same, but for a name from a destructuring pattern, the expression that is taken apart. */
  Node source(Node node) {
    Variable variable = mentions.get(node);
    Node target =
        variable == null || variable.writes.size() != 1
            ? node
            : wholeTarget(variable.writes.get(0));
    return target.isDestructuringLhs() && target.hasTwoChildren()
        ? target.getLastChild()
        : definition(node);
  }

  static @Nullable Node enclosingFunction(Node node) {
    Node above = node.getParent();
    while (above != null && !above.isFunction()) {
      above = above.getParent();
    }
    return above;
  }

  /** False for the outer names in {@code import {outer as a}} and {@code export {a as outer}}. */
  static boolean isVariableName(Node node) {
    if (!node.isName() || node.getString().isEmpty()) {
      return false;
    }
    Node parent = node.getParent();
    if (parent.isExportSpec()) {
      return node.isFirstChildOf(parent) && parent.getGrandparent().hasOneChild();
    }
    return !(parent.isImportSpec() && node.isFirstChildOf(parent));
  }

  static boolean isDeclaration(Node name) {
    Node owner = wholeTarget(name).getParent();
    return NodeUtil.isNameDeclaration(owner) || owner.isParamList() || owner.isCatch();
  }

  static boolean isWritten(Node node) {
    Node target = wholeTarget(node);
    Node parent = target.getParent();
    boolean assigns =
        parent.getToken().name().startsWith("ASSIGN")
            || parent.isInc()
            || parent.isDec()
            || parent.isForIn()
            || parent.isForOf()
            || parent.isForAwaitOf();
    return assigns && target.isFirstChildOf(parent);
  }

  private boolean declare(Node name) {
    Node target = wholeTarget(name);
    Node owner = target.getParent();
    boolean first = target.isFirstChildOf(owner);
    Node scope =
        switch (owner.getToken()) {
          case VAR -> hoisted(owner);
          case LET, CONST -> block(owner);
          case PARAM_LIST -> owner.getParent();
          case IMPORT, IMPORT_SPEC -> root;
          case CATCH -> first ? owner : null;
          case FUNCTION -> !first ? null : isStatement(owner) ? hoisted(owner) : owner;
          case CLASS -> !first ? null : isStatement(owner) ? block(owner) : owner;
          default -> null;
        };
    if (scope == null) {
      return false;
    }
    Variable variable =
        scopes
            .computeIfAbsent(scope, key -> new HashMap<>())
            .computeIfAbsent(name.getString(), key -> new Variable());
    mentions.put(name, variable);
    boolean bare =
        (owner.isVar() || owner.isLet())
            && target.equals(name)
            && !name.hasChildren()
            && !isWritten(owner);
    if (!bare) {
      variable.writes.add(name);
    }
    return true;
  }

  private void resolve(Node name) {
    for (Node scope = name; scope != null; scope = scope.getParent()) {
      Variable variable = scopes.getOrDefault(scope, Map.of()).get(name.getString());
      if (variable != null) {
        mentions.put(name, variable);
        (isWritten(name) ? variable.writes : variable.reads).add(name);
        return;
      }
    }
    undeclared.add(name);
  }

  /** The outermost destructuring pattern that the node is a target in, or else the node. */
  private static Node wholeTarget(Node node) {
    Node target = node;
    while (true) {
      Node parent = target.getParent();
      boolean inPattern =
          switch (parent.getToken()) {
            case ARRAY_PATTERN, OBJECT_PATTERN, ITER_REST, OBJECT_REST -> true;
            case DEFAULT_VALUE, DESTRUCTURING_LHS -> target.isFirstChildOf(parent);
            case STRING_KEY, COMPUTED_PROP ->
                parent.getParent().isObjectPattern() && target.getNext() == null;
            default -> false;
          };
      if (!inPattern) {
        return target;
      }
      target = parent;
    }
  }

  public static boolean isStatement(Node node) {
    Node parent = node.getParent();
    return parent.isBlock() || parent.isScript() || parent.isModuleBody() || parent.isExport();
  }

  private Node hoisted(Node declaration) {
    Node function = enclosingFunction(declaration);
    return function == null ? root : function;
  }

  private Node block(Node declaration) {
    Node parent = declaration.getParent();
    return parent.isExport() ? root : parent;
  }
}
