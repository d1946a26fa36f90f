package dev.webextkit.engine.analysis;

import dev.webextkit.engine.analysis.Platform.Obstacle;
import dev.webextkit.engine.analysis.facts.Condition;
import dev.webextkit.engine.analysis.facts.Use;
import dev.webextkit.engine.analysis.facts.Words;
import dev.webextkit.engine.browsers.ApiTable;
import dev.webextkit.engine.browsers.Context;
import dev.webextkit.engine.link.BundledScript;
import dev.webextkit.engine.project.Browser;
import dev.webextkit.engine.script.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Decides whether a use gets past its guards in one browser, and what the code defines itself. */
public final class Reachability {
  private final Platform platform;
  private final Map<Realm, Set<String>> members;
  private final Map<String, BundledScript> scripts;
  private final Predicate<Site> mayRun;
  private final Map<List<Object>, List<Site>> assignments = new HashMap<>();

  private final Map<List<Object>, Boolean> called = new HashMap<>();

  /** Any assignment counts as a definition. */
  public Reachability(Platform platform, Facts facts) {
    this(platform, facts, site -> true);
  }

  /** Only the assignments that may run count as definitions. */
  public Reachability(Platform platform, Facts facts, Predicate<Site> mayRun) {
    this.mayRun = mayRun;
    this.platform = platform;
    this.members = facts.realms();
    this.scripts = facts.scripts();
    for (Site site : facts.sites()) {
      Use use = site.use();
      if (use.action() == Use.Action.ASSIGN && use.destination() == Use.Destination.HERE) {
        assignments
            .computeIfAbsent(List.of(site.realm(), use.path()), key -> new ArrayList<>())
            .add(site);
      }
    }
  }

  /** Whether the use can run in a current browser. */
  public boolean runs(Site site) {
    return site.use().condition().isMet(test -> isMet(test, site, false));
  }

  /** Whether one test of a condition is met where a site runs, in a current browser. */
  public boolean meets(String test, Site site) {
    return isMet(test, site, false);
  }

  /** Whether the use can run in the oldest browser that the manifest admits. */
  public boolean runsInOldest(Site site) {
    return site.use().condition().isMet(test -> isMet(test, site, true));
  }

  /** Whether a script of the site's realm, or the build, supplies the path where it is missing. */
  public boolean isSupplied(Site site, String path) {

    for (String part = path;
        !part.isEmpty() && !part.equals(Names.API);
        part = Names.parent(part)) {
      if (assignments.getOrDefault(List.of(site.realm(), part), List.of()).stream()
          .anyMatch(mayRun)) {
        return true;
      }
    }
    return site.context() == Context.SERVICE_WORKER && platform.isSupplied(site, path);
  }

  private boolean isMet(String test, Site site, boolean oldest) {
    String name = test.substring(1);
    if (test.startsWith(Condition.CALLED)) {
      return called.computeIfAbsent(
          List.of(name, site.script().path(), site.realm()), key -> isCalled(name, site));
    }
    if (test.startsWith(Condition.NAMED)) {
      return called.computeIfAbsent(
          List.of(test, site.script().path(), site.realm()),
          key -> names(members.getOrDefault(site.realm(), Set.of()), name, site));
    }
    if (test.startsWith(Condition.ASSIGNED)) {
      return called.computeIfAbsent(
          List.of(test, site.realm()), key -> isAssigned(name, site.realm()));
    }
    boolean has = test.startsWith(Condition.HAS);
    if (Names.head(name).equals(Names.API)) {
      return has ? mayHave(name, site, oldest) : lacks(name, site);
    }
    return switch (name) {
      case Condition.FIREFOX -> has == (platform.browser().family() == Browser.FIREFOX);
      case Condition.MANIFEST_V3 -> has == (platform.manifestVersion() == 3);
      case "importScripts" ->
          has == site.context().isWorker() || (has && platform.isSupplied(site, name));
      default ->
          site.context() == Context.UNKNOWN
              || has != site.context().isWorker()
              || (has && isSupplied(site, name));
    };
  }

  /** In any realm, since pages reach the background's globals and content scripts each other's. */
  private boolean isAssigned(String global, Realm realm) {
    List<String> declarations = List.of("var " + global, "function " + global);
    long declaring =
        members.getOrDefault(realm, Set.of()).stream()
            .map(scripts::get)
            .filter(script -> script != null && Words.anyIn(script.code(), declarations))
            .count();
    return declaring > 1
        || scripts.values().stream().anyMatch(script -> Words.isAssignedIn(script.code(), global));
  }

  private boolean mayHave(String path, Site site, boolean oldest) {
    Optional<String> api = Names.below(Names.API, path);
    if (api.isEmpty() || !site.context().hasApis()) {
      return site.context().hasApis();
    }
    return ApiTable.known(api.get())
        .filter(known -> !isUnknownMember(known, api.get()))
        .map(known -> platform.obstacle(known, site))
        .map(
            obstacle ->
                obstacle.isEmpty() || (!oldest && obstacle.get() == Obstacle.BROWSER_VERSION))
        .orElse(false);
  }

  /**
   * A fallback is meant for another browser, so a missing permission or an old version does not
   * count here.
   */
  private boolean lacks(String path, Site site) {
    Optional<String> api = Names.below(Names.API, path);
    if (api.isEmpty()) {
      return !site.context().hasApis();
    }
    return ApiTable.known(api.get())
        .filter(known -> !isUnknownMember(known, api.get()))
        .map(known -> platform.obstacle(known, site))
        .map(obstacle -> obstacle.isPresent() && obstacle.get().compareTo(Obstacle.REQUIREMENT) < 0)
        .orElse(true);
  }

  /**
   * Whether the path goes on from a namespace with a name that is neither listed nor a constant.
   */
  public static boolean isUnknownMember(String known, String api) {
    return !api.equals(known)
        && Character.isLowerCase((api + " ").charAt(known.length() + 1))
        && !ApiTable.members(known).isEmpty();
  }

  /**
   * A script that several realms share may hold functions for each. One counts where another script
   * names it, or everywhere when none does.
   */
  private boolean isCalled(String function, Site site) {
    boolean namedElsewhere = false;
    for (Map.Entry<Realm, Set<String>> realm : members.entrySet()) {
      if (realm.getValue().contains(site.script().path())
          && names(realm.getValue(), function, site)) {
        if (realm.getKey().equals(site.realm())) {
          return true;
        }
        namedElsewhere = true;
      }
    }
    return !namedElsewhere;
  }

  private boolean names(Set<String> paths, String function, Site site) {
    return paths.stream()
        .filter(path -> !path.equals(site.script().path()))
        .map(scripts::get)
        .anyMatch(script -> script != null && Words.occursIn(script.code(), function));
  }
}
