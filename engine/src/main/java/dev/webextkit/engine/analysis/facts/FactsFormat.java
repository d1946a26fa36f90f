package dev.webextkit.engine.analysis.facts;

import static dev.webextkit.engine.analysis.facts.Rows.flag;
import static dev.webextkit.engine.analysis.facts.Rows.list;
import static dev.webextkit.engine.analysis.facts.Rows.number;
import static dev.webextkit.engine.analysis.facts.Rows.row;
import static dev.webextkit.engine.analysis.facts.Rows.rows;
import static dev.webextkit.engine.analysis.facts.Rows.text;

import dev.webextkit.engine.analysis.syntax.GlobalNames;
import dev.webextkit.engine.json.Json;
import dev.webextkit.engine.json.JsonArray;
import dev.webextkit.engine.json.JsonReader;
import dev.webextkit.engine.sources.FileType;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Facts as text, for the cache. */
public final class FactsFormat {
  private FactsFormat() {}

  public static String write(ScriptFacts facts) {
    return row(
            rows(facts.uses(), FactsFormat::write),
            rows(facts.shared().entrySet(), FactsFormat::write),
            rows(
                facts.failure().stream().toList(),
                failure -> row(failure.message(), failure.line(), failure.column())))
        .toString();
  }

  static String write(List<FileString> strings) {
    return row(rows(strings, string -> row(string.value(), string.offset()))).toString();
  }

  static String write(GlobalNames names) {
    return row(
            JsonArray.ofStrings(new TreeSet<>(names.read())),
            JsonArray.ofStrings(new TreeSet<>(names.defined())))
        .toString();
  }

  private static Json write(Use.Position position) {
    return row(position.line(), position.column());
  }

  private static Json write(Use use) {
    return row(
        use.path(),
        use.action(),
        use.line(),
        use.column(),
        write(use.condition()),
        use.destination(),
        rows(new TreeSet<>(use.traits()), Rows::row),
        rows(
            use.arguments(),
            it ->
                row(
                    it.place(),
                    it.group(),
                    it.value(),
                    it.complete(),
                    it.base(),
                    it.isIndirect(),
                    write(it.at()),
                    rows(it.ending().stream().toList(), FactsFormat::write),
                    it.type())));
  }

  private static Json write(Map.Entry<String, Value> named) {
    Value value = named.getValue();
    return row(named.getKey(), value.kind(), value.text(), write(value.present()));
  }

  private static Json write(Condition condition) {
    return rows(condition.alternatives(), JsonArray::ofStrings);
  }

  public static ScriptFacts readScript(String stored) {
    Json facts = JsonReader.parse(stored);
    Map<String, Value> shared = new TreeMap<>();
    for (Json row : list(facts, 1, row -> row)) {
      shared.put(
          text(row, 0),
          new Value(Value.Kind.valueOf(text(row, 1)), text(row, 2), readCondition(row, 3)));
    }
    List<ScriptFacts.Failure> failures =
        list(
            facts, 2, row -> new ScriptFacts.Failure(text(row, 0), number(row, 1), number(row, 2)));
    return new ScriptFacts(
        list(facts, 0, FactsFormat::readUse), shared, failures.stream().findFirst());
  }

  static List<FileString> readStrings(String stored) {
    return list(JsonReader.parse(stored), 0, row -> new FileString(text(row, 0), number(row, 1)));
  }

  static GlobalNames readGlobals(String stored) {
    Json names = JsonReader.parse(stored);
    return new GlobalNames(
        new HashSet<>(Rows.field(names, 0).array().strings()),
        new HashSet<>(Rows.field(names, 1).array().strings()));
  }

  private static Use.Position readPosition(Json row) {
    return new Use.Position(number(row, 0), number(row, 1));
  }

  private static Use readUse(Json row) {
    return new Use(
        text(row, 0),
        Use.Action.valueOf(text(row, 1)),
        number(row, 2),
        number(row, 3),
        readCondition(row, 4),
        Use.Destination.valueOf(text(row, 5)),
        Set.copyOf(list(row, 6, trait -> Use.Trait.valueOf(text(trait, 0)))),
        list(row, 7, FactsFormat::readArgument));
  }

  private static Use.Argument readArgument(Json row) {
    return new Use.Argument(
        text(row, 0),
        number(row, 1),
        text(row, 2),
        flag(row, 3),
        FileType.valueOf(text(row, 8)),
        Use.Base.valueOf(text(row, 4)),
        flag(row, 5),
        readPosition(Rows.field(row, 6)),
        list(row, 7, FactsFormat::readPosition).stream().findFirst());
  }

  private static Condition readCondition(Json row, int index) {
    return new Condition(
        Rows.<Set<String>>list(row, index, tests -> new TreeSet<>(((JsonArray) tests).strings())));
  }
}
