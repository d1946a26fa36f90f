package dev.webextkit.engine.check.survey;

import dev.webextkit.engine.analysis.Platform;
import dev.webextkit.engine.analysis.Reachability;
import dev.webextkit.engine.analysis.Realm;
import dev.webextkit.engine.analysis.Site;
import dev.webextkit.engine.analysis.facts.Condition;
import dev.webextkit.engine.analysis.facts.Use;
import dev.webextkit.engine.analysis.flow.Reach;
import dev.webextkit.engine.analysis.flow.Surroundings;
import dev.webextkit.engine.analysis.flow.Trace;
import dev.webextkit.engine.analysis.flow.TraceResult;
import dev.webextkit.engine.analysis.syntax.GlobalNames;
import dev.webextkit.engine.browsers.ApiTable;
import dev.webextkit.engine.browsers.Context;
import dev.webextkit.engine.browsers.Globals;
import dev.webextkit.engine.bundle.Bundle;
import dev.webextkit.engine.link.BundledScript;
import dev.webextkit.engine.script.Names;
import dev.webextkit.engine.sources.page.Page;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The scripts that share a global object: those of one realm, or all the content scripts. They are
 * parsed and traced only when there is something to ask about them.
 */
public final class World {
  private final List<Realm> realms;
  private final List<Site> sites;
  private final List<BundledScript> scripts = new ArrayList<>();
  private final List<BundledScript> unread = new ArrayList<>();
  private final Bundle bundle;
  private final Platform platform;
  private final Reachability guards;
  private final Readings readings;
  private @Nullable TraceResult trace;

  World(
      List<Realm> realms,
      List<Site> sites,
      Bundle bundle,
      Platform platform,
      Reachability guards,
      Readings readings) {
    this.realms = realms;
    this.sites = sites;
    this.bundle = bundle;
    this.platform = platform;
    this.guards = guards;
    this.readings = readings;
    List<BundledScript> all =
        realms.stream()
            .flatMap(realm -> members(realm).stream())
            .distinct()
            .flatMap(path -> Stream.ofNullable(bundle.facts().scripts().get(path)))
            .filter(script -> !script.isToolkitOnly())
            .toList();
    boolean isSample = page().filter(page -> SamplePages.holds(bundle, page.path())).isPresent();
    boolean isPage = !context().isWorker() && !context().isBackground();
    all.forEach(
        script ->
            (isSample || (isPage && UnreadScripts.isLargeLibrary(script, bundle.facts().origins()))
                    ? unread
                    : scripts)
                .add(script));
  }

  public Context context() {
    return realms.get(0).context();
  }

  Reach reach(Site site) {
    if (unread.stream().anyMatch(script -> script.path().equals(site.script().path()))) {
      return Reach.POSSIBLE;
    }
    if (trace == null
        || !(trace.hasFollowedDoubts() || trace.reach(site.script(), site.use()).isSure())) {
      trace = newTrace(true);
    }
    Reach reach = trace().reach(site.script(), site.use());
    if (site.use().destination() != Use.Destination.HERE) {
      return reach.isSure() ? Reach.SURE : Reach.POSSIBLE;
    }
    return reach == Reach.NEVER && isCalledFromOutside() ? Reach.POSSIBLE : reach;
  }

  /** The uses of APIs that got to their place through a member or a parameter. */
  List<Site> followedSites() {
    if (scripts.isEmpty() || !passesApis()) {
      return List.of();
    }
    Set<List<Object>> known = new HashSet<>();
    sites.forEach(site -> known.add(place(site.script(), site.use())));
    List<Site> found = new ArrayList<>();
    for (BundledScript script : scripts) {
      Realm realm =
          realms.stream()
              .filter(it -> members(it).contains(script.path()))
              .findFirst()
              .orElseThrow();
      for (Use use : trace().apiUses(script.path())) {
        if (use.destination() == Use.Destination.HERE && !known.contains(place(script, use))) {
          found.add(new Site(use, script, realm, realm.context()));
        }
      }
    }
    return found;
  }

  public List<Trace.UndefinedName> undefinedNames() {
    return suspectNames().isEmpty() ? List.of() : trace().undefinedNames();
  }

  /** None in the page's world or an unknown context, whose other scripts are not known. */
  private Set<String> suspectNames() {
    Set<String> names = new HashSet<>();
    if (Set.of(Context.PAGE_WORLD, Context.USER_SCRIPT, Context.UNKNOWN).contains(context())) {
      return names;
    }
    for (BundledScript script : scripts) {
      if (!readings.freeWords(script, bundle.facts().reader()).stream()
          .allMatch(word -> hasGlobal(word) || isFromUnread(word))) {
        names.addAll(globals(script).read());
      }
    }
    names.removeIf(this::hasGlobal);
    scripts.stream()
        .takeWhile(script -> !names.isEmpty())
        .forEach(script -> names.removeAll(globals(script).defined()));
    names.removeIf(name -> isElementId(name) || isFromUnread(name));
    return names;
  }

  private GlobalNames globals(BundledScript script) {
    return readings.globals(script, bundle.facts().reader(), scripts);
  }

  private boolean isFromUnread(String name) {
    return unread.stream().anyMatch(script -> readings.mayDefine(script, name));
  }

  /** Whether a script that the check has not read may define the name here. */
  public boolean mayGet(String name) {
    return isPartial()
        || sites.stream().anyMatch(UnreadScripts::isLoadedBy)
        || page().stream()
            .flatMap(page -> page.tags().stream())
            .anyMatch(tag -> UnreadScripts.isLoadedBy(tag, context()))
        || (context() == Context.EXTENSION_PAGE
            && isAnyUse(site -> site.use().path().endsWith(".getViews")))
        || (context() == Context.CONTENT_SCRIPT && mayBeInjected(name));
  }

  private boolean mayBeInjected(String name) {
    return bundle.facts().realms().entrySet().stream()
        .filter(realm -> realm.getKey().context() == Context.UNKNOWN)
        .flatMap(realm -> realm.getValue().stream())
        .flatMap(path -> Stream.ofNullable(bundle.facts().scripts().get(path)))
        .anyMatch(script -> UnreadScripts.mayDefine(script, name));
  }

  /** A page has a global for each element with an id, and for each named form or frame. */
  private boolean isElementId(String name) {
    Pattern id =
        Pattern.compile("\\b(?:id|name)\\s*=\\s*[\"']?" + Pattern.quote(name) + "[\"'\\s/>]");
    return page().filter(page -> id.matcher(page.file().text()).find()).isPresent();
  }

  private Optional<Page> page() {
    return bundle.linked().pages().stream()
        .filter(page -> realms.get(0).equals(bundle.facts().pageRealms().get(page.path())))
        .findFirst();
  }

  private static List<Object> place(BundledScript script, Use use) {
    return List.of(script.path(), use.line(), use.column(), use.path());
  }

  private boolean passesApis() {
    return context().hasApis()
        && sites.stream()
            .anyMatch(
                site ->
                    site.use().action() == Use.Action.PASS
                        ? Names.head(site.use().path()).equals(Names.API)
                        : isMissingAndHandedOn(site));
  }

  private boolean isMissingAndHandedOn(Site site) {
    return site.use().traits().contains(Use.Trait.HANDED_ON)
        && site.use()
            .api()
            .flatMap(ApiTable::known)
            .flatMap(api -> platform.obstacle(api, site))
            .isPresent();
  }

  private boolean isCalledFromOutside() {
    return isPartial()
        || context() == Context.UNKNOWN
        || context() == Context.PAGE_WORLD
        || (context() == Context.CONTENT_SCRIPT
            && isAnyUse(site -> site.use().path().endsWith(".executeScript")))
        || (context().isBackground()
            && isAnyUse(site -> site.use().path().endsWith(".getBackgroundPage")));
  }

  private boolean isAnyUse(Predicate<Site> test) {
    return bundle.facts().sites().stream().anyMatch(test);
  }

  private boolean isPartial() {
    return trace != null && trace.isPartial();
  }

  private TraceResult trace() {
    if (trace == null) {
      trace = newTrace(false);
    }
    return trace;
  }

  /** What a trace has in memory is large, so one that must go further starts again. */
  private TraceResult newTrace(boolean followsDoubts) {
    Map<String, List<Use>> uses =
        sites.stream()
            .collect(
                Collectors.groupingBy(
                    site -> site.script().path(),
                    Collectors.mapping(Site::use, Collectors.toList())));
    Surroundings surroundings =
        new Surroundings(test -> guards.meets(test, anywhere()), this::hasGlobal);
    Trace.Question question = new Trace.Question(passesApis(), followsDoubts, suspectNames());
    return TraceResult.of(
        new TraceResult.Task(scripts, entries(), uses, question),
        surroundings,
        script -> readings.tree(script, scripts),
        bundle.facts().reader());
  }

  /** A module that another imports runs when that import does. */
  private Set<String> entries() {
    Set<String> entries = new HashSet<>();
    scripts.forEach(script -> entries.add(script.path()));
    scripts.forEach(script -> script.imports().forEach(entries::remove));
    realms.forEach(realm -> entries.addAll(realm.scripts()));
    if (context() == Context.UNKNOWN) {
      entries.retainAll(bundle.facts().namedByAny());
    }
    return entries;
  }

  private boolean hasGlobal(String name) {
    return Globals.has(context(), name) || platform.isSupplied(anywhere(), name);
  }

  /** Stands for any place in the world, since all of them have the same APIs. */
  private Site anywhere() {
    Use use =
        new Use(
            "", Use.Action.READ, 1, 1, Condition.ALWAYS, Use.Destination.HERE, Set.of(), List.of());
    return new Site(use, scripts.get(0), realms.get(0), context());
  }

  private Set<String> members(Realm realm) {
    return bundle.facts().realms().getOrDefault(realm, Set.of());
  }
}
