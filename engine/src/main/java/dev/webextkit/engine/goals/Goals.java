package dev.webextkit.engine.goals;

import dev.webextkit.engine.Goal;
import dev.webextkit.engine.Host;
import dev.webextkit.engine.Request;
import dev.webextkit.engine.Result;
import dev.webextkit.engine.check.Suppressions;
import dev.webextkit.engine.problem.FileFailure;
import dev.webextkit.engine.problem.Location;
import dev.webextkit.engine.problem.Problem;
import dev.webextkit.engine.problem.ProblemException;
import dev.webextkit.engine.problem.ProblemPolicy;
import dev.webextkit.engine.problem.Problems;
import dev.webextkit.engine.problem.Rule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Hands a request to its goal, and is the one place where problems end a run. */
public final class Goals {
  private Goals() {}

  public static Result run(Request request, Host host) {
    Path pom = request.project().pom();
    Problems problems = new Problems();
    ProblemPolicy policy = ProblemPolicy.DEFAULT;
    Closing closing = Closing.NONE;
    try (GoalRun run = new GoalRun(request, host, problems)) {
      policy = run.policy();
      closing = dispatch(request.goal(), run);
    } catch (ProblemException e) {
      problems.add(e.problem());
    } catch (UncheckedIOException e) {
      problems.add(FileFailure.problem(Objects.requireNonNull(e.getCause()), pom));
    } catch (IOException e) {
      problems.add(FileFailure.problem(e, pom));
    } catch (InvalidPathException e) {
      problems.error(
          Rule.FILE_NAME,
          Location.of(pom),
          "This system does not allow the file name \"" + e.getInput() + "\"",
          "Correct the name where it is written: in the POM, the manifest or an import.");
    } catch (OutOfMemoryError e) {
      problems.error(
          Rule.MEMORY,
          Location.of(pom),
          "The build needs more than the "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB of memory that Maven has",
          "Give it more, as with -Xmx2g in .mvn/jvm.config or MAVEN_OPTS.");
    }
    int errors = new ProblemLog(host, pom, policy).print(Suppressions.apply(problems.list()));
    for (String line : closing.lines()) {
      host.info(line);
    }
    return new Result(errors, closing.archives());
  }

  /** Ends a goal that could not end by itself. */
  public static Result fail(Request request, Host host, Problem problem) {
    // An older package must not be taken for the result of this build.
    Problems problems = new Problems();
    problems.add(problem);
    try (GoalRun run = new GoalRun(request, host, problems)) {
      run.packages().delete();
    } catch (IOException e) {
      problems.add(FileFailure.problem(e, request.project().pom()));
    }
    return new Result(
        new ProblemLog(host, request.project().pom(), ProblemPolicy.DEFAULT).print(problems.list()),
        List.of());
  }

  private static Closing dispatch(Goal goal, GoalRun run) throws IOException {
    if (goal instanceof Goal.Build) {
      return BuildGoal.run(run);
    } else if (goal instanceof Goal.Check check) {
      return CheckGoal.run(check, run);
    } else if (goal instanceof Goal.Packages packages) {
      return new PackageGoal(packages, run).run();
    } else if (goal instanceof Goal.TestModules) {
      return TestModulesGoal.run(run);
    } else if (goal instanceof Goal.VerifySources verify) {
      return VerifySourcesGoal.run(verify, run);
    } else if (goal instanceof Goal.Keygen keygen) {
      return KeygenGoal.run(keygen, run);
    } else if (goal instanceof Goal.Dev dev) {
      return DevGoal.run(dev, run);
    }
    return new PublishGoal((Goal.Publish) goal, run).run();
  }
}
