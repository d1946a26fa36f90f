package dev.webextkit.engine.check.survey;

import dev.webextkit.engine.analysis.Site;
import dev.webextkit.engine.analysis.facts.Use;
import dev.webextkit.engine.analysis.facts.Words;
import dev.webextkit.engine.browsers.ApiTable;
import dev.webextkit.engine.browsers.Permission;
import dev.webextkit.engine.project.Browser;
import dev.webextkit.engine.script.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells what a permission is used for. */
public final class PermissionUse {
  private PermissionUse() {}

  /** The uses of the APIs and adapters that need the permission. */
  public static List<Site> sites(String permission, Survey survey) {
    Map<String, Boolean> byPath = new HashMap<>();

    return survey.sites().stream()
        .filter(
            site ->
                byPath.computeIfAbsent(
                    site.use().path(),
                    path -> isNeededBy(site.use(), permission, survey.browser())))
        .toList();
  }

  private static boolean isNeededBy(Use use, String permission, Browser browser) {
    Optional<String> api = use.api().flatMap(ApiTable::known);
    String module = use.adapter().map(Names.ADAPTER_MODULES::get).orElse("");
    return api.isPresent()
        ? needs(api.get(), permission, browser)
        : permission.equals("storage")
            && (module.equals("storage") || module.equals("preferences"));
  }

  /** Calls that work without the permission, and that it lets see or do more. */
  public static List<Site> helpedSites(String permission, Survey survey) {
    List<String> helped = Permission.named(permission).helpedApis();
    return survey.sites().stream()
        .filter(
            site -> site.use().api().flatMap(ApiTable::known).filter(helped::contains).isPresent())
        .toList();
  }

  /** The key of the manifest that needs the permission, if it has one. */
  public static Optional<String> key(String permission, Survey survey) {
    return Permission.named(permission)
        .manifestKey()
        .filter(survey.bundle().extension().manifest()::has);
  }

  /** True only when no use can be hidden. */
  public static boolean isUnused(String permission, Survey survey) {
    if (!sites(permission, survey).isEmpty()
        || key(permission, survey).isPresent()
        || isAskedFor(permission, survey)) {
      return false;
    }
    List<String> unlocked =
        ApiTable.paths().stream().filter(api -> needs(api, permission, survey.browser())).toList();
    List<String> words = new ArrayList<>(Permission.named(permission).words());
    if (unlocked.isEmpty() && words.isEmpty()) {
      return false;
    }
    List<String> names = new ArrayList<>();
    for (String api : unlocked) {
      String parent = Names.parent(api);
      if (!unlocked.contains(parent)) {
        String owner = parent.isEmpty() ? Names.API : Names.API + "." + parent;
        if (isDone(Use.Action.INDEX, owner, survey)) {
          return false;
        }
        names.add(Names.last(api));
        if (!survey.failures().isEmpty() || isDone(Use.Action.PASS, owner, survey)) {
          words.add(Names.last(api));
        }
      }
    }
    return survey.bundle().scripts().stream()
        .noneMatch(
            script ->
                Words.anyIn(script.code(), words)
                    || (script.isToolkitOnly() && Words.anyIn(script.code(), names)));
  }

  /** Code that asks the user for a permission has a use for it, even one that is no call. */
  private static boolean isAskedFor(String permission, Survey survey) {
    return survey.sites().stream()
        .filter(site -> site.use().path().startsWith(Names.API + ".permissions."))
        .flatMap(site -> site.use().arguments().stream())
        .anyMatch(argument -> argument.value().equals(permission));
  }

  /** Whether code does that to the object, or to one that holds it. */
  private static boolean isDone(Use.Action action, String path, Survey survey) {
    return survey.sites().stream()
        .anyMatch(
            site -> site.use().action() == action && ApiTable.contains(site.use().path(), path));
  }

  private static boolean needs(String api, String permission, Browser browser) {
    return Permission.named(permission).otherNamespaces().contains(Names.head(api))
        || ApiTable.requirements(api, browser).stream().anyMatch(any -> any.contains(permission));
  }
}
