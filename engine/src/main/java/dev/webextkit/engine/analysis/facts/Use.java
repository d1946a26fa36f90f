package dev.webextkit.engine.analysis.facts;

import dev.webextkit.engine.script.Names;
import dev.webextkit.engine.sources.FileType;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * One place where a script uses something that the build looks for. It holds for any browser and
 * context, so it can be cached by the script's text.
 *
 * @param path with aliases resolved and in the terms of {@link Names}: {@code chrome.tabs.query},
 *     {@code webext.loadData}, {@code document.title}
 * @param line from 1
 * @param column from 1
 * @param arguments the strings that are passed or assigned
 */
public record Use(
    String path,
    Action action,
    int line,
    int column,
    Condition condition,
    Destination destination,
    Set<Trait> traits,
    List<Argument> arguments) {

  public Use {
    arguments = List.copyOf(arguments);
    traits = Set.copyOf(traits);
  }

  /** What else is known of a use. */
  public enum Trait {
    /** It runs only after an await or in a callback. */
    LATE,
    /**
     * Its result is taken for a promise, and its callee comes from {@code chrome}, not {@code
     * browser}.
     */
    AWAITS_CHROME,
    /** The script does nothing before it but make the same call. */
    LEADING,
    /** The markup that it writes is neither constant nor sanitised. */
    UNSAFE_MARKUP,
    /** It is read only to be handed on, which throws nothing if it is missing. */
    HANDED_ON
  }

  public boolean late() {
    return traits.contains(Trait.LATE);
  }

  /** What is done with the value. */
  public enum Action {
    READ,
    /** Only whether it exists is asked. */
    TEST,
    CALL,
    ASSIGN,
    /** A member is picked by a name that is known only at run time. */
    INDEX,
    /** It is handed to code that the analysis does not follow. */
    PASS
  }

  /** Where the enclosing function runs. */
  public enum Destination {
    /** With the rest of its script. */
    HERE,
    CONTENT_SCRIPT,
    PAGE_WORLD,
    /** It is turned into text, to run somewhere unknown. */
    ELSEWHERE
  }

  /**
   * A string among a call's arguments.
   *
   * @param place the argument's index and the keys below it, without array indexes: {@code 0.files}
   * @param group strings of one object share it
   * @param complete false when more is appended at run time
   * @param type that of the file which it names, as far as its last part tells
   * @param isIndirect it gets here through a parameter, a loop or a table, and others may too
   * @param at where the call has it
   * @param ending where the literal with its last part starts, if the script has one
   */
  public record Argument(
      String place,
      int group,
      String value,
      boolean complete,
      FileType type,
      Base base,
      boolean isIndirect,
      Position at,
      Optional<Position> ending) {
    public boolean fromRoot() {
      return base == Base.ROOT;
    }
  }

  /** Where a relative address starts. */
  public enum Base {
    /** Where the function that takes it looks. */
    CALLEE,
    /** It goes through {@code runtime.getURL}. */
    ROOT,
    /** It goes through {@code import.meta}. */
    SCRIPT
  }

  /** A place in the script; both count from 1. */
  public record Position(int line, int column) {}

  /** The path below {@code chrome} or {@code browser}, if this uses an extension API. */
  public Optional<String> api() {
    return Names.below(Names.API, path);
  }

  /** The name of the adapter function, if this uses one. */
  public Optional<String> adapter() {
    return Names.below(Names.ADAPTER, path);
  }

  /** The same use, in a text with another layout. */
  public Use moved(UnaryOperator<Position> move) {
    Position at = move.apply(new Position(line, column));
    List<Argument> moved =
        arguments.stream()
            .map(
                old ->
                    new Argument(
                        old.place,
                        old.group,
                        old.value,
                        old.complete,
                        old.type,
                        old.base,
                        old.isIndirect,
                        move.apply(old.at),
                        old.ending.map(move)))
            .toList();
    return new Use(path, action, at.line, at.column, condition, destination, traits, moved);
  }
}
