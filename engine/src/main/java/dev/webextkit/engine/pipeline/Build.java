package dev.webextkit.engine.pipeline;

import dev.webextkit.engine.analysis.Analysis;
import dev.webextkit.engine.analysis.Facts;
import dev.webextkit.engine.analysis.Origins;
import dev.webextkit.engine.analysis.ShippedNames;
import dev.webextkit.engine.analysis.facts.FactReader;
import dev.webextkit.engine.bundle.Bundle;
import dev.webextkit.engine.bundle.BundleStage;
import dev.webextkit.engine.cache.ContentCache;
import dev.webextkit.engine.check.types.AmbientTypes;
import dev.webextkit.engine.concurrent.Once;
import dev.webextkit.engine.concurrent.Parallel;
import dev.webextkit.engine.esbuild.Esbuild;
import dev.webextkit.engine.features.FeatureStage;
import dev.webextkit.engine.features.Finished;
import dev.webextkit.engine.features.Typings;
import dev.webextkit.engine.link.KeptLinks;
import dev.webextkit.engine.link.LinkStage;
import dev.webextkit.engine.link.Linked;
import dev.webextkit.engine.link.LinkedExtension;
import dev.webextkit.engine.link.Loads;
import dev.webextkit.engine.link.bundler.LinkTools;
import dev.webextkit.engine.link.compilers.CompilerProcess;
import dev.webextkit.engine.manifest.Extension;
import dev.webextkit.engine.manifest.ManifestStage;
import dev.webextkit.engine.optimize.Optimizer;
import dev.webextkit.engine.problem.ProblemException;
import dev.webextkit.engine.problem.Problems;
import dev.webextkit.engine.project.Browser;
import dev.webextkit.engine.project.BuildSettings;
import dev.webextkit.engine.sources.FolderSync;
import dev.webextkit.engine.sources.SourceStage;
import dev.webextkit.engine.sources.Sources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Runs the stages from the sources to the unpacked folders. */
public final class Build {
  private Build() {}

  /** Link first, read once, finish the manifest last. */
  private record Stages(
      BuildSettings settings,
      LinkStage link,
      FactReader reader,
      Once<Path, Origins> origins,
      BundleStage bundle,
      Problems problems) {
    Optional<Bundle> run(Sources sources, Browser browser) {
      return ManifestStage.translate(sources.of(browser), browser, settings, problems)
          .map(this::run);
    }

    private Bundle run(Extension translated) {
      Path manifest = translated.manifestFile();
      Analysis analysis = new Analysis(reader, origins.get(manifest, () -> new Origins(manifest)));
      Extension prepared = FeatureStage.prepare(translated, settings, problems);
      LinkedExtension first = link.link(prepared, code -> loadsOf(code, analysis));
      // Only the code tells whether a background needs a page, where its modules take another form.
      LinkedExtension linked =
          FeatureStage.hostBackground(prepared, first, analysis.factsOf(first), settings, problems)
              .map(hosted -> link.link(hosted, analysis::loadsOf))
              .orElse(first);
      Facts facts = analysis.factsOf(linked);
      LinkedExtension renamed = ShippedNames.apply(linked, facts, problems);
      Finished finished = FeatureStage.finish(renamed, facts, settings, problems);
      Linked all =
          Linked.merge(
              List.of(renamed.linked(), link.linkGlue(linked.extension(), finished.glue())));
      problems.addAll(all.problems());
      return bundle.assemble(renamed.with(all), facts, finished);
    }

    /** The analysis takes one core, and esbuild can minify on the others. */
    private Loads loadsOf(LinkedExtension code, Analysis analysis) {
      return Parallel.beside(() -> bundle.prepare(code), () -> analysis.loadsOf(code));
    }
  }

  /** One bundle for each browser. After an error: none, and the folders stay as they were. */
  public static List<Bundle> run(BuildSettings settings, Esbuild esbuild, Problems problems)
      throws IOException {
    try (CompilerProcess compilers = new CompilerProcess(settings, esbuild)) {
      return run(settings, esbuild, compilers, Optional.empty(), problems);
    }
  }

  /** The same, but entries that were kept from an earlier build are not linked again. */
  public static List<Bundle> run(
      BuildSettings settings,
      Esbuild esbuild,
      CompilerProcess compilers,
      Optional<KeptLinks> kept,
      Problems problems)
      throws IOException {
    List<Bundle> bundles;
    CompletableFuture<?> starting = esbuild.startEarly();
    try {
      bundles = bundle(settings, esbuild, compilers, kept, problems);
    } catch (ProblemException e) {
      problems.add(e.problem());
      return List.of();
    } finally {
      starting.join();
    }
    Typings.write(settings, bundles.stream().map(Bundle::source).toList());
    if (problems.hasErrors()) {
      return List.of();
    }
    for (Bundle bundle : bundles) {
      Extension written =
          kept.flatMap(KeptLinks::instrumentation)
              .map(added -> added.amend(bundle.extension(), bundle.linked().linked()))
              .orElse(bundle.extension());
      FolderSync.write(written.withManifestFile(), settings.unpacked(written.browser()));
    }
    return bundles;
  }

  private static List<Bundle> bundle(
      BuildSettings settings,
      Esbuild esbuild,
      CompilerProcess compilers,
      Optional<KeptLinks> kept,
      Problems problems)
      throws IOException {
    Sources sources = SourceStage.read(settings, problems);
    ContentCache cache = ContentCache.of(settings);
    LinkTools tools = LinkTools.of(settings, esbuild, compilers, cache, kept);

    Stages stages =
        new Stages(
            settings,
            new LinkStage(tools, sources, cache, kept),
            new FactReader(cache),
            new Once<>(),
            new BundleStage(new Optimizer(settings, esbuild, cache, problems), problems),
            problems);
    List<Optional<Bundle>> bundles =
        Parallel.beside(
            () -> AmbientTypes.write(settings, sources.all(), tools.libraries()),
            () -> Parallel.map(settings.browsers(), browser -> stages.run(sources, browser)));
    return bundles.stream().flatMap(Optional::stream).toList();
  }
}
