package fls.ls;

import fls.dialect.Effect;
import fls.dialect.Effect.Kind;
import fls.dialect.LsOptions;
import fls.system.FileCall;

/**
 * What ls will probably ask the storage about the names that it lists. A wrong guess costs time.
 *
 * @param stat the call that it makes for each operand
 * @param statsEntries whether it makes that call for a directory's entries too
 * @param showsHidden whether those include dot files
 * @param readsLinks whether it reads each link, and fls may do so first: it shows no access times
 */
public record ExpectedCalls(
    FileCall stat, boolean statsEntries, boolean showsHidden, boolean readsLinks) {
  public static ExpectedCalls of(LsOptions options, Ls.Style style) {
    boolean follows = options.follow() == Effect.FOLLOW_ALL;
    return new ExpectedCalls(
        follows ? FileCall.STAT : FileCall.LSTAT,
        statsEntries(options, style),
        options.last(Effect.ALL, Effect.ALMOST_ALL, Effect.UNSORTED_ALL) != null,
        options.isLong() && !follows && !options.has(Effect.ACCESS_TIME));
  }

  private static boolean statsEntries(LsOptions options, Ls.Style style) {
    boolean stats = false;
    boolean colours = false;
    for (LsOptions.Option option : options.options()) {
      String word = option.words().get(0);
      String value = option.value();
      if (word.startsWith("--col")) {
        boolean isAuto = value.startsWith("au") || value.startsWith("t") || value.startsWith("i");
        colours = isAuto ? style != Ls.Style.PLAIN : !value.startsWith("n");
        continue;
      }
      stats |=
          switch (option.effect()) {
            case LONG, BY_TIME, BY_SIZE, SHOWS_LINKS, DECORATES -> true;
            // The directory tells the type, but not which files are executable.
            case SHOWS_TYPE ->
                word.startsWith("--ind")
                    ? value.startsWith("c")
                    : !word.equals("-p") && !word.startsWith("--file");
            default -> option.effect().is(Kind.TIME);
          };
    }
    return stats || colours;
  }
}
