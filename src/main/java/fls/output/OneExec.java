package fls.output;

import fls.context.Context;
import fls.dialect.LsOptions;
import fls.ls.ExpectedCalls;
import fls.ls.Ls;
import fls.ls.LsCommand;
import fls.names.Names;
import fls.process.Arguments;
import fls.process.Child;
import fls.process.Program;
import fls.storage.Mount;
import fls.system.Failure;
import org.jspecify.annotations.Nullable;

/** Prints by one run of ls, which replaces this process unless fls has more to do. */
public final class OneExec {
  private OneExec() {}

  /**
   * Returns the status of ls, if that has run as a child.
   *
   * @param storage the slowest mount that the names lie on
   * @param hadErrors whether fls must outlive ls, to end with a status of its own
   */
  public static int print(
      Context context, LsCommand command, Names names, Mount storage, boolean hadErrors) {
    Prefetch prefetch = Prefetch.ifItPays(context, storage, command.expectedCalls(), names);
    return run(command.ls().requireProgram(), command.wordsFor(names), prefetch, hadErrors);
  }

  /**
   * With no filter, ls lists the current directory by itself. fls can only spare it the waiting.
   */
  public static int printDirectory(Context context, Ls ls, LsOptions options) {
    LsOptions styled = ls.styled(options);
    Prefetch prefetch = Prefetch.ofDirectory(context, ExpectedCalls.of(styled, ls.style()));
    return run(ls.requireProgram(), Ls.command(styled.words()), prefetch, false);
  }

  private static int run(
      Program program, Arguments words, @Nullable Prefetch prefetch, boolean hadErrors) {
    boolean isFetched = prefetch == null || prefetch.finishesInTime();
    if (isFetched && !hadErrors) {
      throw program.exec(words); // It returns only if it has failed.
    }
    Child child;
    try {
      child = program.start(words);
    } catch (Failure noChild) {
      // An exec needs no further process, and loses only the rest of the prefetch.
      throw hadErrors ? noChild : program.exec(words);
    }
    if (prefetch != null) {
      prefetch.fetchAheadOf(child);
    }
    return child.await();
  }
}
