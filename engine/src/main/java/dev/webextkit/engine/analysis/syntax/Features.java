package dev.webextkit.engine.analysis.syntax;

import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import dev.webextkit.engine.analysis.facts.Condition;
import dev.webextkit.engine.analysis.facts.Value;
import dev.webextkit.engine.script.Names;
import dev.webextkit.engine.script.SyntaxTree;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Reads an expression as a feature test: what follows from its being true, or false. */
final class Features {
  static final String USER_AGENT = "navigator.userAgent";

  /** These exist and yet are often falsy. */
  private static final Set<String> STATES = Set.of("lastError", "inIncognitoContext", "tabId");

  /** Every context has these, so a library's fallback for old browsers never runs. */
  private static final Set<String> EVERYWHERE =
      Set.of(
          Values.GLOBAL,
          "JSON",
          "JSON.parse",
          "Promise",
          "Reflect",
          "Symbol",
          "fetch",
          "structuredClone");

  private static final int DEEPEST_DEFINITION = 8;

  private final Variables variables;
  private final Values values;
  private final Hints hints;
  private final Map<Node, List<Condition>> answers = new HashMap<>();
  private int depth;

  Features(Variables variables, Values values, Hints hints) {
    this.hints = hints;
    this.variables = variables;
    this.values = values;
  }

  /** The test that the path exists, or does not; always met for a name that no rule knows. */
  static Condition test(String path, boolean exists) {
    String head = Names.head(path);
    if (EVERYWHERE.contains(path)) {
      return Condition.of(exists);
    }
    if (head.equals(Names.API)) {
      return !exists && STATES.contains(Names.last(path))
          ? Condition.ALWAYS
          : Condition.of((exists ? Condition.HAS : Condition.LACKS) + path);
    }
    Optional<String> member = Names.pageOnly(path).filter(Names.PAGE_MEMBERS::contains);
    if (member.isPresent() && (exists || path.equals(member.get()))) {
      return pseudo(member.get(), exists);
    }
    boolean known = Names.PAGE_GLOBALS.contains(head) || head.equals("importScripts");
    return known && (exists || path.equals(head))
        ? Condition.of((exists ? Condition.HAS : Condition.LACKS) + head)
        : Condition.ALWAYS;
  }

  /** What holds when the expression is truthy, or else falsy. */
  Condition when(Node test, boolean truthy) {
    Node first = test.getFirstChild();
    Node last = test.getLastChild();
    return switch (test.getToken()) {
      case TRUE, FALSE -> Condition.of(test.isTrue() == truthy);
      case NOT -> when(first, !truthy);
      case AND, OR, COALESCE ->
          test.isAnd() == truthy
              ? when(first, truthy).and(when(last, truthy))
              : when(first, truthy).or(when(last, truthy));
      case COMMA, ASSIGN -> when(last, truthy);
      default -> hints.equals(Hints.NONE) ? single(test, truthy) : withHints(test, truthy);
    };
  }

  /** Both answers are kept, or definitions that share others would be read again and again. */
  private Condition withHints(Node test, boolean truthy) {
    List<Condition> known = answers.putIfAbsent(test, List.of(Condition.ALWAYS, Condition.ALWAYS));
    if (known == null) {
      known = List.of(single(test, true), single(test, false));
      if (known.stream().allMatch(Condition::isAlways)) {
        known = List.of(hints.when(test, true), hints.when(test, false));
      }
      answers.put(test, known);
    }
    return known.get(truthy ? 0 : 1);
  }

  /** The same for a test that joins no others. */
  private Condition single(Node test, boolean truthy) {
    Node first = test.getFirstChild();
    Node last = test.getLastChild();
    return switch (test.getToken()) {
      case EQ, SHEQ -> equal(first, last, truthy).and(equal(last, first, truthy));
      case NE, SHNE -> equal(first, last, !truthy).and(equal(last, first, !truthy));
      case GE, LT -> atLeast(first, last, 0, truthy == (test.getToken() == Token.GE));
      case GT, LE -> atLeast(first, last, 1, truthy == (test.getToken() == Token.GT));
      case INSTANCEOF ->
          truthy || last.matchesName("Object") || last.matchesName("Function")
              ? exists(first, truthy)
              : Condition.ALWAYS;
      case IN -> holds(last, first, truthy);
      case CALL, OPTCHAIN_CALL -> isSearch(test) ? Condition.ALWAYS : call(test, truthy);
      case NAME -> unlessChanged(name(test, truthy), test);
      default -> exists(test, truthy);
    };
  }

  /** What holds when the subject equals the other expression, or else differs from it. */
  Condition equal(Node subject, Node other, boolean equal) {
    Optional<String> text = values.string(other);
    if (subject.isTypeOf() && text.isPresent()) {
      return exists(subject.getFirstChild(), equal != text.get().equals("undefined"));
    }
    if ((other.isTrue() || other.isFalse())
        && (equal || subject.isInstanceOf() || subject.isIn())) {
      return when(subject, equal == other.isTrue());
    }
    if (isSearch(subject) && number(other) == -1) {
      return call(subject, !equal);
    }
    if (other.isNull() || other.isVoid() || other.matchesName("undefined")) {
      return exists(subject, !equal);
    }
    if (other.isNumber() && isManifestVersion(variables.definition(subject))) {
      return pseudo(Condition.MANIFEST_V3, equal == (other.getDouble() == 3));
    }
    Optional<String> own = values.string(subject);
    return own.isPresent() && text.isPresent()
        ? unlessChanged(unlessChanged(Condition.of(own.equals(text) == equal), subject), other)
        : Condition.ALWAYS;
  }

  /** Another script may change a global that this one sets only once. */
  private Condition unlessChanged(Condition condition, Node value) {
    return condition.equals(Condition.NEVER) && variables.isChangeableGlobal(value)
        ? Condition.of(Condition.ASSIGNED + value.getString())
        : condition;
  }

  /** What holds when the subject reaches the bound plus a step, or else stays below. */
  private Condition atLeast(Node subject, Node bound, int step, boolean reaches) {
    // Minifiers write typeof x > "u" for a name that is undefined.
    if (subject.isTypeOf() && values.string(bound).equals(Optional.of("u"))) {
      return exists(subject.getFirstChild(), !reaches);
    }
    double least = number(bound) + step;
    if (least == 3 && isManifestVersion(variables.definition(subject))) {
      return pseudo(Condition.MANIFEST_V3, reaches);
    }
    return least == 0 && isSearch(subject) ? call(subject, reaches) : Condition.ALWAYS;
  }

  private static double number(Node node) {
    return node.isNumber()
        ? node.getDouble()
        : node.isNeg() ? -number(node.getFirstChild()) : Double.NaN;
  }

  private static boolean isSearch(Node node) {
    return node.isCall()
        && node.getFirstChild().isGetProp()
        && node.getFirstChild().getString().equals("indexOf");
  }

  private static boolean isManifestVersion(Node node) {
    return SyntaxTree.isDotAccess(node) && node.getString().equals("manifest_version");
  }

  private Condition name(Node name, boolean truthy) {
    Optional<Value> value = values.of(name);
    if (value.isPresent() && value.get().kind() == Value.Kind.FLAG) {
      return truthy ? value.get().present() : Condition.ALWAYS;
    }
    Node definition = variables.definition(name);
    // Until it is assigned, a variable is falsy whatever it is given later.
    Node holder = definition.getParent();
    if (!truthy && value.isEmpty() && !definition.equals(name) && holder.isAssign()) {
      return Condition.ALWAYS;
    }
    return value.isPresent() || definition.equals(name)
        ? exists(name, truthy)
        : follow(definition, truthy);
  }

  private Condition follow(Node definition, boolean truthy) {
    Condition condition =
        ++depth > DEEPEST_DEFINITION ? Condition.ALWAYS : when(definition, truthy);
    depth--;
    return condition;
  }

  private Condition exists(Node node, boolean exists) {
    // A library's wrapper takes the global object as a parameter named "window".
    String written = Objects.requireNonNullElse(node.getQualifiedName(), "");
    if (Names.below("window", written).filter(EVERYWHERE::contains).isPresent()) {
      return Condition.of(exists);
    }
    Optional<String> path = values.path(node);
    // Values treats "window" as the global object, which it is only where it exists.
    boolean window =
        path.orElse("").equals(Values.GLOBAL)
            && (node.isName() || SyntaxTree.isDotAccess(node))
            && node.getString().equals("window");
    return path.map(found -> hinted(window ? "window" : found, exists)).orElse(Condition.ALWAYS);
  }

  private Condition hinted(String path, boolean exists) {
    boolean isKnown = !test(path, true).isAlways() || EVERYWHERE.contains(path);
    return isKnown || (!exists && path.contains("."))
        ? test(path, exists)
        : hints.exists(Names.head(path), exists);
  }

  private Condition holds(Node object, Node key, boolean holds) {
    Optional<String> name = values.string(key);
    if (name.orElse("").equals("window")) {
      return test("window", holds);
    }
    return values
        .of(object)
        .flatMap(value -> name.flatMap(found -> values.member(value, found)))
        .map(member -> hinted(member.text(), holds))
        .orElse(Condition.ALWAYS);
  }

  private Condition call(Node call, boolean truthy) {
    Node callee = call.getFirstChild();
    Node argument = call.getSecondChild();
    if (argument == null) {
      return returned(variables.definition(callee))
          .map(result -> unlessChanged(follow(result, truthy), callee))
          .orElse(Condition.ALWAYS);
    }
    if (callee.matchesName("Boolean")) {
      return when(argument, truthy);
    }
    if (callee.matchesQualifiedName("Object.hasOwn")
        || callee.matchesQualifiedName("Reflect.has")) {
      return holds(argument, call.getLastChild(), truthy);
    }
    if (!SyntaxTree.isDotAccess(callee)) {
      return Condition.ALWAYS;
    }
    Node receiver = callee.getFirstChild();
    if (callee.getString().equals("includes") && isListed(argument, receiver)) {
      return unlessChanged(Condition.of(truthy), argument)
          .or(unlessChanged(Condition.of(truthy), receiver));
    }
    return switch (callee.getString()) {
      case "hasOwnProperty" -> holds(receiver, argument, truthy);
      case "match" ->
          argument.getToken() == Token.REGEXP
              ? sniff(argument.getFirstChild().getString(), receiver, truthy)
              : Condition.ALWAYS;
      case "includes", "startsWith", "indexOf" ->
          sniff(values.string(argument).orElse(""), receiver, truthy);
      case "test" ->
          receiver.getToken() == Token.REGEXP
              ? sniff(receiver.getFirstChild().getString(), argument, truthy)
              : Condition.ALWAYS;
      default -> Condition.ALWAYS;
    };
  }

  /** Whether a list is written with this constant. That it is not says nothing: lists grow. */
  private boolean isListed(Node item, Node list) {
    Node written = variables.definition(list);
    Optional<String> text = written.isArrayLit() ? values.string(item) : Optional.empty();
    if (text.isPresent()) {
      for (Node listed : written.children()) {
        if (values.string(listed).equals(text)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Understands a search for a browser's name in the user agent, or for its URL scheme. */
  private Condition sniff(String wanted, Node subject, boolean found) {
    String word = wanted.toLowerCase(Locale.ROOT);
    Node source = SyntaxTree.isCall(subject) ? subject.getFirstChild() : subject;
    String path = values.path(source).orElse("");
    if (!path.startsWith(USER_AGENT) && !path.equals(Names.API + ".runtime.getURL")) {
      return Condition.ALWAYS;
    }
    if (word.startsWith("firefox") || word.startsWith("moz-extension")) {
      return pseudo(Condition.FIREFOX, found);
    }
    return word.startsWith("chrome") ? pseudo(Condition.FIREFOX, !found) : Condition.ALWAYS;
  }

  private static Condition pseudo(String name, boolean exists) {
    return Condition.of((exists ? Condition.HAS : Condition.LACKS) + name);
  }

  /** The expression of a function that does nothing but return it. */
  static Optional<Node> returned(Node function) {
    if (!function.isFunction() || function.isAsyncFunction()) {
      return Optional.empty();
    }
    Node body = function.getLastChild();
    if (!body.isBlock()) {
      return Optional.of(body);
    }
    return body.hasOneChild() && body.getFirstChild().isReturn()
        ? Optional.ofNullable(body.getFirstFirstChild())
        : Optional.empty();
  }
}
