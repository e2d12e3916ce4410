package fls.ls;

import fls.dialect.Dialect;
import fls.dialect.Dialect.Trait;
import fls.dialect.Effect;
import fls.dialect.LsOptions;
import fls.names.Bytes;
import fls.names.EntryChoice;
import fls.names.Records;
import fls.system.Posix;
import java.util.List;

/** Which entries of a directory ls would show. ls hides no operand, so fls must choose for it. */
public final class LsSelection implements EntryChoice {
  private final Posix posix;
  private final boolean showsDotFiles;
  private final boolean showsDotEntries;

  /** Those of -I, -B and --hide. */
  private final byte[][] ignored;

  /** Without {@code allowsDotEntries}, . and .. are left out whatever the options say. */
  public LsSelection(Posix posix, LsOptions options, boolean allowsDotEntries) {
    this.posix = posix;
    boolean undoesF =
        options.dialect().has(Trait.SORT_KEY_UNDOES_F) && options.sortKey() != Effect.UNSORTED_ALL;
    Effect allByF = undoesF ? Effect.ALL : Effect.UNSORTED_ALL;
    Effect dots = options.last(Effect.ALL, Effect.ALMOST_ALL, allByF);
    showsDotFiles =
        dots != null
            || options.dialect().has(Trait.ROOT_SEES_ALMOST_ALL)
                && !options.has(Effect.NO_IMPLIED_ALMOST_ALL)
                && posix.realUser() == 0;
    showsDotEntries =
        allowsDotEntries
            && options.last(Effect.ALL, allByF) != null
            && (dots != Effect.ALMOST_ALL || options.dialect().has(Trait.ALL_STICKS));
    List<String> patterns = options.patterns(dots == null);
    ignored = new byte[patterns.size()][];
    for (int i = 0; i < ignored.length; i++) {
      ignored[i] = Bytes.terminated(patterns.get(i));
    }
  }

  /** The words of an option that chooses entries by no rule that fls has. Mostly there is none. */
  public static List<String> optionWithoutRule(LsOptions options) {
    for (LsOptions.Option option : options.options()) {
      // For exa a bar parts several patterns, and for lsd braces do.
      boolean mayBeList =
          options.dialect() == Dialect.POSIX
              && option.effect() == Effect.IGNORE
              && (option.value().contains("|") || option.value().contains("{"));
      if (mayBeList || option.effect() == Effect.OTHER_CHOICE) {
        return option.words();
      }
    }
    return List.of();
  }

  @Override
  public boolean shows(byte[] bytes, int start) {
    boolean showsItsKind =
        bytes[start] != '.'
            || (Records.isDotOrDotDot(bytes, start) ? showsDotEntries : showsDotFiles);
    return showsItsKind && (ignored.length == 0 || !isIgnored(bytes, start));
  }

  @Override
  public boolean showsButForDot(byte[] bytes, int start) {
    return !showsDotFiles && !isIgnored(bytes, start);
  }

  private boolean isIgnored(byte[] bytes, int start) {
    for (byte[] pattern : ignored) {
      if (posix.globMatches(pattern, bytes, start)) {
        return true;
      }
    }
    return false;
  }
}
