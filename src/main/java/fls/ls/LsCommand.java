package fls.ls;

import fls.dialect.LsOptions;
import fls.names.Names;
import fls.process.Arguments;
import fls.system.Posix;
import java.util.List;

/** {@code ls -d OPTIONS -- NAMES}, and how many names one exec has room for. */
public final class LsCommand {
  private final Ls ls;
  private final ExpectedCalls expectedCalls;
  private final Arguments beforeNames;
  private final long room;

  /** Reused, since those of one run take megabytes. */
  private final Arguments words = Ls.command(List.of());

  /** For some names, which it may be given all at once or in ranges. */
  public LsCommand(Posix posix, Ls ls, LsOptions options, Names names) {
    this.ls = ls;
    LsOptions styled = ls.styled(options);
    expectedCalls = ExpectedCalls.of(styled, ls.style());
    beforeNames = Ls.command(styled.beforeNames(LinkOperands.optionsFor(posix, options, names)));
    room = Arguments.limit(posix, ls.requireProgram().path()) - beforeNames.cost();
  }

  public Ls ls() {
    return ls;
  }

  public ExpectedCalls expectedCalls() {
    return expectedCalls;
  }

  /** What the names of one exec may cost. */
  public long room() {
    return room;
  }

  public static long cost(Names names) {
    long cost = 0;
    for (int i = 0; i < names.size(); i++) {
      cost += Arguments.cost(names.length(i));
    }
    return cost;
  }

  public boolean fitsOneExec(Names names) {
    return cost(names) <= room;
  }

  /** They are good until the next call. */
  public Arguments wordsFor(Names names) {
    words.restartAs(beforeNames);
    for (int i = 0; i < names.size(); i++) {
      words.addRecord(names.bytes(i), names.start(i));
    }
    return words;
  }
}
