package dev.webextkit.engine.features;

import dev.webextkit.engine.analysis.Facts;
import dev.webextkit.engine.analysis.Platform;
import dev.webextkit.engine.analysis.Reachability;
import dev.webextkit.engine.analysis.Realm;
import dev.webextkit.engine.analysis.Reference;
import dev.webextkit.engine.analysis.Site;
import dev.webextkit.engine.analysis.facts.Use;
import dev.webextkit.engine.analysis.facts.Words;
import dev.webextkit.engine.browsers.ApiTable;
import dev.webextkit.engine.browsers.Capabilities;
import dev.webextkit.engine.browsers.Context;
import dev.webextkit.engine.link.BundledScript;
import dev.webextkit.engine.link.LinkedExtension;
import dev.webextkit.engine.link.bundler.Adapters;
import dev.webextkit.engine.manifest.Extension;
import dev.webextkit.engine.project.Porting;
import dev.webextkit.engine.script.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** One browser's linked code, as the features ask about it. */
public final class Code {
  private final LinkedExtension linked;
  private final Facts facts;
  private final Reachability reachability;
  private final Map<Realm, List<Site>> sitesByRealm = new LinkedHashMap<>();

  private final Porting porting;

  Code(LinkedExtension linked, Facts facts, Porting porting) {
    this.porting = porting;
    this.linked = linked;
    this.facts = facts;
    Extension extension = linked.extension();
    this.reachability =
        new Reachability(
            new Platform(
                extension,
                (realm, name) -> false,
                Capabilities.verifiedVersion(extension.browser())),
            facts);
    facts.realms().keySet().forEach(realm -> sitesByRealm.put(realm, new ArrayList<>()));
    facts
        .sites()
        .forEach(
            site -> sitesByRealm.computeIfAbsent(site.realm(), key -> new ArrayList<>()).add(site));
  }

  public LinkedExtension linked() {
    return linked;
  }

  /** As it was before any feature changed it. */
  public Extension extension() {
    return linked.extension();
  }

  public Porting porting() {
    return porting;
  }

  public Facts facts() {
    return facts;
  }

  /** Whether a use gets past its guards, in a browser without compatibility scripts. */
  public boolean runs(Site site) {
    return reachability.runs(site);
  }

  /** The scripts into which code of one of the adapters' files was linked. */
  public List<BundledScript> scriptsWith(String adapterFile) {
    return facts.scripts().values().stream()
        .filter(
            script ->
                script.inputs().stream()
                    .anyMatch(input -> input.name().equals(Adapters.PREFIX + adapterFile)))
        .toList();
  }

  public boolean links(String adapterFile) {
    return !scriptsWith(adapterFile).isEmpty();
  }

  /** The scripts of a realm. */
  public List<BundledScript> scriptsIn(Realm realm) {
    return facts.realms().getOrDefault(realm, Set.of()).stream()
        .map(facts.scripts()::get)
        .filter(Objects::nonNull)
        .toList();
  }

  /** Whether the text of one of a realm's scripts passes the test. */
  public boolean anyScriptIn(Realm realm, Predicate<String> test) {
    return scriptsIn(realm).stream().map(BundledScript::code).anyMatch(test);
  }

  /** The realms that have the extension APIs, and into which the build can put a script first. */
  public List<Realm> openRealms() {
    return sitesByRealm.keySet().stream()
        .filter(
            realm ->
                realm.context().hasApis()
                    && (realm.entrance() != Realm.Entrance.RUN_TIME
                        || realm.context() == Context.CONTENT_SCRIPT))
        .toList();
  }

  /**
   * The uses in a realm. A script that nothing is seen to load counts for the background, and for a
   * realm that loads scripts by names that are not known.
   */
  public List<Site> sitesIn(Realm realm) {
    List<Site> own = sitesByRealm.getOrDefault(realm, List.of());
    List<Site> sites = new ArrayList<>(own);
    if (realm.context().isBackground() || own.stream().anyMatch(Code::loadsUnknownScript)) {
      sitesByRealm.forEach(
          (other, theirs) -> sites.addAll(other.context() == Context.UNKNOWN ? theirs : List.of()));
    }
    sites.removeIf(site -> site.use().destination() != Use.Destination.HERE);
    return sites;
  }

  private static boolean loadsUnknownScript(Site site) {
    String path = site.use().path();
    return (path.equals(Names.DYNAMIC_IMPORT) || path.startsWith(Names.SCRIPT_ELEMENT + ".s"))
        && Reference.in(site).stream()
            .noneMatch(
                reference -> reference.argument().complete() && !reference.argument().isIndirect());
  }

  /**
   * Whether a realm may reach a member of the object by a way that the analysis does not follow: it
   * names the member, and either hands the object on or has a script that could not be read.
   */
  public boolean mayHide(Realm realm, String object, String member) {
    Set<String> scripts = facts.realms().getOrDefault(realm, Set.of());
    boolean escapes =
        scripts.stream().anyMatch(facts.failures()::containsKey)
            || sitesByRealm.getOrDefault(realm, List.of()).stream()
                .anyMatch(
                    site ->
                        ApiTable.contains(site.use().path(), object)
                            && (site.use().action() == Use.Action.PASS
                                || site.use().action() == Use.Action.INDEX));
    return escapes
        && scripts.stream()
            .map(facts.scripts()::get)
            .anyMatch(
                script ->
                    script != null
                        && script.code().contains("." + member)
                        && Words.occursIn(script.code(), member));
  }
}
