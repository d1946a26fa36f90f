package dev.webextkit.engine.analysis.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * What must hold for a piece of code to run, as far as feature tests tell. A test that is not
 * understood counts as met.
 *
 * @param alternatives any one of them will do; each lists tests that must all be met
 */
public record Condition(List<Set<String>> alternatives) {
  public static final Condition ALWAYS = new Condition(List.of(Set.of()));
  public static final Condition NEVER = new Condition(List.of());

  /** Starts a test that is met when the name after it exists. */
  public static final String HAS = "+";

  /** Starts a test that is met when the name after it does not exist. */
  public static final String LACKS = "-";

  /** Starts a test that is met when other scripts may call the global function after it. */
  public static final String CALLED = "(";

  /** Starts a test that is met when another script of the realm holds the name after it. */
  public static final String NAMED = ")";

  /** Starts a test that is met when some script assigns to the global after it. */
  public static final String ASSIGNED = "=";

  /** Stands for a user-agent test, as if it were a name that only Firefox has. */
  public static final String FIREFOX = "@firefox";

  /** Stands for a test of the manifest's version, likewise. */
  public static final String MANIFEST_V3 = "@v3";

  private static final int MOST_ALTERNATIVES = 16;

  public Condition {
    alternatives = List.copyOf(alternatives);
  }

  public static Condition of(String test) {
    return new Condition(List.of(Set.of(test)));
  }

  public static Condition of(boolean met) {
    return met ? ALWAYS : NEVER;
  }

  public Condition and(Condition other) {
    if (isAlways() || other.isAlways()) {
      return isAlways() ? other : this;
    }
    if (alternatives.size() * other.alternatives.size() > MOST_ALTERNATIVES) {
      return alternatives.size() <= other.alternatives.size() ? this : other;
    }
    Condition product = NEVER;
    for (Set<String> mine : alternatives) {
      for (Set<String> theirs : other.alternatives) {
        Set<String> both = new TreeSet<>(mine);
        both.addAll(theirs);
        product = product.or(new Condition(List.of(both)));
      }
    }
    return product;
  }

  public Condition or(Condition other) {
    List<Set<String>> all = new ArrayList<>(alternatives);
    for (Set<String> alternative : other.alternatives) {
      if (!all.contains(alternative)) {
        all.add(alternative);
      }
    }
    boolean open = isAlways() || other.isAlways() || all.size() > MOST_ALTERNATIVES;
    return open ? ALWAYS : new Condition(all);
  }

  public boolean isMet(Predicate<String> test) {
    for (Set<String> alternative : alternatives) {
      if (alternative.stream().allMatch(test)) {
        return true;
      }
    }
    return false;
  }

  public boolean isAlways() {
    return alternatives.size() == 1 && alternatives.get(0).isEmpty();
  }
}
