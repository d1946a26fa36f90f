package dev.webextkit.engine.check.survey;

import dev.webextkit.engine.analysis.Facts;
import dev.webextkit.engine.analysis.Origins;
import dev.webextkit.engine.analysis.Platform;
import dev.webextkit.engine.analysis.Reachability;
import dev.webextkit.engine.analysis.Realm;
import dev.webextkit.engine.analysis.Site;
import dev.webextkit.engine.analysis.facts.ScriptFacts;
import dev.webextkit.engine.analysis.flow.Reach;
import dev.webextkit.engine.browsers.Capabilities;
import dev.webextkit.engine.browsers.Context;
import dev.webextkit.engine.bundle.Bundle;
import dev.webextkit.engine.concurrent.Parallel;
import dev.webextkit.engine.project.Browser;
import dev.webextkit.engine.sources.page.Page;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** All that the rules and the report know of one browser's extension. */
public final class Survey {
  private final Bundle bundle;
  private final Platform platform;
  private final Reachability reachability;
  private final Map<Realm, World> worlds = new LinkedHashMap<>();
  private final List<Site> sites;

  private Survey(Bundle bundle, Readings readings) {
    this.bundle = bundle;
    Facts facts = bundle.facts();
    platform =
        new Platform(
            bundle.extension(),
            bundle.supplies()::has,
            Capabilities.verifiedVersion(bundle.extension().browser()));
    Reachability guards = new Reachability(platform, facts);
    Map<Object, List<Site>> sitesByWorld =
        facts.sites().stream().collect(Collectors.groupingBy(site -> worldOf(site.realm())));
    Map<Object, List<Realm>> realmsByWorld = new LinkedHashMap<>();
    facts
        .realms()
        .keySet()
        .forEach(
            realm ->
                realmsByWorld.computeIfAbsent(worldOf(realm), key -> new ArrayList<>()).add(realm));
    List<Site> all = new ArrayList<>(facts.sites());
    realmsByWorld.forEach(
        (key, realms) -> {
          World world =
              new World(
                  realms,
                  sitesByWorld.getOrDefault(key, List.of()),
                  bundle,
                  platform,
                  guards,
                  readings);
          realms.forEach(realm -> worlds.put(realm, world));
          all.addAll(world.followedSites());
        });
    sites = List.copyOf(all);
    reachability = new Reachability(platform, facts, site -> reach(site) != Reach.NEVER);
  }

  public static List<Survey> of(List<Bundle> bundles) {
    Readings readings = new Readings();
    bundles.forEach(bundle -> readAhead(bundle.facts(), readings));
    return bundles.stream().map(bundle -> new Survey(bundle, readings)).toList();
  }

  /** The rules run on one core, and ask this of nearly every linked script. */
  private static void readAhead(Facts facts, Readings readings) {
    Parallel.map(
        facts.scripts().values().stream()
            .filter(script -> script.isCompiled() && !script.isToolkitOnly())
            .toList(),
        script -> {
          if (facts.sites().stream().anyMatch(site -> site.script().path().equals(script.path()))) {
            facts.origins().of(script, 1, 1);
          }
          return readings.freeWords(script, facts.reader());
        });
  }

  /** Content scripts share their globals, whichever entry or call brings them to a page. */
  private static Object worldOf(Realm realm) {
    return realm.context() == Context.CONTENT_SCRIPT ? realm.context() : realm;
  }

  public Bundle bundle() {
    return bundle;
  }

  public Platform platform() {
    return platform;
  }

  public Reachability reachability() {
    return reachability;
  }

  public Browser browser() {
    return platform.browser();
  }

  public Origins origins() {
    return bundle.facts().origins();
  }

  /** Every use in every context, guarded or not. */
  public List<Site> sites() {
    return sites;
  }

  /** The sites that no guard in their own script keeps from running in this browser. */
  public List<Site> live() {
    return sites.stream().filter(reachability::runs).toList();
  }

  /** The first question about a context parses all its scripts, so ask only about faults. */
  public Reach reach(Site site) {
    return Objects.requireNonNull(worlds.get(site.realm())).reach(site);
  }

  /** Whether a browser shows the page. */
  public Reach reach(Page page) {
    return SamplePages.holds(bundle, page.path()) ? Reach.POSSIBLE : Reach.SURE;
  }

  public List<World> worlds() {
    return worlds.values().stream().distinct().toList();
  }

  /** As their author wrote them. */
  public List<Page> pages() {
    return bundle.linked().pages();
  }

  /** The scripts that could not be parsed, by path. */
  public Map<String, ScriptFacts.Failure> failures() {
    return bundle.facts().failures();
  }
}
