package fls.ls;

import fls.dialect.Dialect;
import fls.dialect.LsOptions;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The options of a command line as each dialect reads them, to spare running ls --version. */
final class OptionsByDialect {
  private final LsProgram program;
  private final Function<Dialect, LsOptions> reader;
  private final @Nullable LsOptions[] known = new LsOptions[Dialect.values().length];

  OptionsByDialect(LsProgram program, Function<Dialect, LsOptions> reader) {
    this.program = program;
    this.reader = reader;
  }

  /**
   * The options, read in a way that answers a question as the real ls would. ls is asked for its
   * version only if the dialects disagree on the answer, if the likeliest one rejects the options,
   * or if the program is not called ls. Another dialect that rejects them is ignored, since such an
   * ls will fail whatever fls does.
   */
  LsOptions agreedOn(Function<LsOptions, Object> question) {
    LsOptions likeliest = likeliest();
    boolean agreed = !likeliest.isRejected() && !likeliest.isUnfinished();
    if (agreed && !likeliest.words().isEmpty()) {
      agreed = program.hasUsualName();
      Object answer = question.apply(likeliest);
      for (Dialect other : program.candidates()) {
        agreed = agreed && (in(other).isRejected() || question.apply(in(other)).equals(answer));
      }
    }
    return agreed ? likeliest : exact();
  }

  LsOptions likeliest() {
    return in(program.candidates().get(0));
  }

  LsOptions exact() {
    return in(program.identify());
  }

  LsOptions in(Dialect dialect) {
    LsOptions reading = known[dialect.ordinal()];
    if (reading == null) {
      reading = reader.apply(dialect);
      known[dialect.ordinal()] = reading;
    }
    return reading;
  }
}
