package fls.filter;

import fls.names.Bytes;
import fls.names.PathText;
import fls.names.Quote;
import fls.storage.Resolver;
import fls.system.Posix;
import java.util.ArrayList;
import java.util.List;

/** The value of one --exclude. Its places are resolved once, when it is read. */
public final class Exclusion {
  /** Its alternatives, as they are spelled. */
  final List<PathPattern> patterns = new ArrayList<>();

  /** Its relative places, spelled from the root. */
  final List<PathPattern> anchored = new ArrayList<>();

  /** Its places that pass through a link or .., spelled from the root without them. */
  final List<PathPattern> resolved = new ArrayList<>();

  /** The paths of the caller's directory, if it has a place. */
  final List<String> origins;

  private final String text;

  private Exclusion(Posix posix, Resolver resolver, String text) {
    this.text = text;
    int existing = PatternLists.mayBeList(text) ? existingBytes(posix, text) : 0;
    PatternLists.refuse(posix, text, existing);
    List<String> alternatives = new ArrayList<>(Braces.expand(posix, text));
    if (alternatives.size() > 1) {
      // To leave out more is safe: the space in {a, b} may be a mere habit, and the braces may be
      // those of a name, or of a directory that exists.
      alternatives.addAll(
          text.contains(", ") ? Braces.expand(posix, text.replace(", ", ",")) : List.of());
      alternatives.add(text);
      String directory = text.substring(0, existing);
      if (directory.contains("{")) {
        Braces.expand(posix, text.substring(existing))
            .forEach(rest -> alternatives.add(directory + rest));
      }
    }
    for (String alternative : alternatives) {
      patterns.add(checked(posix, PathPattern.of(alternative)));
    }
    origins = text.indexOf('/') < 0 ? List.of() : resolver.currentDirectory();
    for (PathPattern pattern : patterns) {
      if (pattern.isPlace() && (pattern.isAbsolute() || !origins.isEmpty())) {
        addResolved(posix, resolver, pattern);
      }
    }
  }

  /** Reads one, or throws {@link InvalidValue}. It must run before any change of directory. */
  public static Exclusion parse(Posix posix, Resolver resolver, String text) {
    return new Exclusion(posix, resolver, text);
  }

  /** How much of a place exists as it is spelled. A comma there, as in $PWD, makes no list. */
  private static int existingBytes(Posix posix, String text) {
    int existing = 0;
    int end = -1;
    for (String component : Bytes.split(text, '/')) {
      end += 1 + component.length();
      if (end > 0 && !posix.lstat(text.substring(0, end)).exists()) {
        break;
      }
      existing = end;
    }
    return PathPattern.of(text).isPlace() ? existing : 0;
  }

  private static PathPattern checked(Posix posix, PathPattern pattern) {
    if (pattern.names().isEmpty()) {
      throw new InvalidValue("it names no entry of a directory");
    }
    if (pattern.isPlace() && pattern.path().startsWith("~")) {
      throw new InvalidValue(
          "the shell has not expanded the ~, so write $HOME, or ./~ for a name with that sign");
    }
    for (String name : pattern.names()) {
      Glob.check(posix, name);
    }
    return pattern;
  }

  private void addResolved(Posix posix, Resolver resolver, PathPattern place) {
    String origin = place.isAbsolute() ? "/" : origins.get(0);
    if (!place.isAbsolute()) {
      anchored.add(place.spelled(PatternText.escape(posix, origin) + "/" + place.path()));
    }
    resolved.addAll(place.resolvedFrom(posix, resolver, origin));
  }

  String inWords() {
    PathPattern whole = PathPattern.of(text);
    if (whole.isPlace()) {
      return "not in the place " + Quote.name(text);
    }
    return (whole.needsDirectory() ? "no directory named " : "not named ")
        + Quote.name(PathText.withoutTrailingSlashes(text));
  }

  /** A term for bash's [[ ]] that holds if $f is kept. */
  String inBash(Posix posix) {
    List<String> tests = new ArrayList<>();
    patterns.forEach(pattern -> tests.add(pattern.inBash(posix)));
    resolved.forEach(place -> tests.add(place.inBash(posix)));
    return String.join(" && ", tests);
  }
}
