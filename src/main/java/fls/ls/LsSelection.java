package fls.ls;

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
    Effect dots = options.last(Effect.ALL, Effect.ALMOST_ALL, Effect.UNSORTED_ALL);
    showsDotFiles =
        dots != null
            || options.dialect().has(Trait.ROOT_SEES_ALMOST_ALL)
                && !options.has(Effect.NO_IMPLIED_ALMOST_ALL)
                && posix.realUser() == 0;
    showsDotEntries =
        allowsDotEntries
            && options.last(Effect.ALL, Effect.UNSORTED_ALL) != null
            && (dots != Effect.ALMOST_ALL || options.dialect().has(Trait.ALL_STICKS));
    List<String> patterns = options.patterns(dots == null);
    ignored = new byte[patterns.size()][];
    for (int i = 0; i < ignored.length; i++) {
      ignored[i] = Bytes.terminated(patterns.get(i));
    }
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
