package dev.webextkit.engine.concurrent;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;

/** Runs independent work side by side. Exceptions reach the caller as they were thrown. */
public final class Parallel {
  // Much of the work waits on esbuild or the disk, so there are more threads than cores.
  private static final int THREADS = Math.max(4, Runtime.getRuntime().availableProcessors());

  private Parallel() {}

  /** The results, in the order of the items. No work outlives the call. */
  public static <T, R> List<R> map(Collection<T> items, Function<T, R> work) {
    List<R> results = new ArrayList<>();
    if (items.size() < 2) {
      for (T item : items) {
        results.add(work.apply(item));
      }
      return results;
    }
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(THREADS, items.size()));
    List<CompletableFuture<R>> pending = new ArrayList<>();
    for (T item : items) {
      pending.add(CompletableFuture.supplyAsync(() -> work.apply(item), pool));
    }
    pool.shutdown();
    await(CompletableFuture.allOf(pending.toArray(new CompletableFuture<?>[0])));
    for (CompletableFuture<R> result : pending) {
      results.add(result.join());
    }
    return results;
  }

  /** Does the work here, and the other beside it. Neither outlives the call. */
  public static <R> R beside(Runnable other, Supplier<R> work) {
    CompletableFuture<?> running =
        CompletableFuture.runAsync(other, start -> new Thread(start, "webext-beside").start());
    try {
      return work.get();
    } finally {
      await(running);
    }
  }

  /** Waits for the work of an executor that has been shut down. */
  public static void awaitEnd(ExecutorService executor) {
    try {
      executor.awaitTermination(Long.MAX_VALUE, TimeUnit.DAYS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  public static <R> R await(CompletableFuture<R> future) {
    try {
      return future.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      if (e.getCause() instanceof Error thrown) {
        throw thrown;
      }
      throw e;
    }
  }
}
