package fls.filter;

import fls.names.Bytes;
import fls.names.PathText;
import fls.storage.Resolver;
import fls.system.Posix;
import fls.system.RealPath;
import java.util.ArrayList;
import java.util.List;

/**
 * One alternative of an {@link Exclusion}: a name at any depth, or a place, which has a slash in
 * it.
 *
 * @param path without braces, and without the slash that means directories only
 */
record PathPattern(String path, boolean needsDirectory) {
  /** As a component of a place, it stands for any number of them, none included. */
  static final String ANY_DEPTH = "**";

  static PathPattern of(String text) {
    String path = PathText.withoutTrailingSlashes(text);
    boolean needsDirectory = path.length() < text.length();
    // For find and tar a star matches slashes too, so */keep/* is meant at any depth.
    return new PathPattern(path.startsWith("*/") ? "*" + path : path, needsDirectory);
  }

  /** What one component matches: as a pattern, and as the very name that it spells. */
  static List<Glob> globsOf(Posix posix, String component) {
    Glob glob = Glob.of(posix, component, false);
    return glob.matches(posix, component)
        ? List.of(glob)
        : List.of(glob, Glob.of(posix, PatternText.escape(posix, component), false));
  }

  boolean isPlace() {
    return path.indexOf('/') >= 0;
  }

  boolean isAbsolute() {
    return path.startsWith("/");
  }

  PathPattern spelled(String other) {
    return new PathPattern(other, needsDirectory);
  }

  /**
   * Its other spellings from the root, if it starts from a resolved directory: one for each link or
   * .. that it passes through, as far as it names what exists.
   */
  List<PathPattern> resolvedFrom(Posix posix, Resolver resolver, String directory) {
    List<PathPattern> spellings = new ArrayList<>();
    String reached = isAbsolute() ? "/" : directory;
    int end = -1;
    for (String component : Bytes.split(path, '/')) {
      end += 1 + component.length();
      RealPath next = component.equals(ANY_DEPTH) ? null : resolver.resolve(reached, component);
      if (next == null || !next.exists()) {
        break;
      }
      String unresolved = PathText.asPrefix(reached) + component;
      boolean stays = component.isEmpty() || component.equals(".");
      if (!stays && !next.path().equals(unresolved)) {
        spellings.add(spelled(PatternText.escape(posix, next.path()) + path.substring(end)));
      }
      reached = next.path();
    }
    return spellings;
  }

  /** The patterns of its components, without the root. */
  List<String> names() {
    List<String> components = isPlace() ? PathText.components(path) : List.of(path);
    return components.subList(isAbsolute() ? 1 : 0, components.size());
  }

  /** A term for bash's [[ ]] that holds if $f is kept. */
  String inBash(Posix posix) {
    if (!isPlace()) {
      List<String> tests = new ArrayList<>();
      globsOf(posix, path).forEach(glob -> tests.add(glob.inBash()));
      String test = Explanation.anyOf(tests, true, true);
      return needsDirectory ? "! ( " + test + " && -d $f )" : "! " + test;
    }
    StringBuilder place = new StringBuilder(isAbsolute() ? "/" : "");
    for (String name : names()) {
      List<String> words = new ArrayList<>();
      globsOf(posix, name).forEach(glob -> words.add(glob.asBashWord(true)));
      String word = words.size() == 1 ? words.get(0) : "@(" + String.join("|", words) + ")";
      place.append(name.equals(ANY_DEPTH) ? "*(*/)" : word + "/");
    }
    String subject = isAbsolute() ? "$([[ $f == /* ]] || echo \"$PWD/\")${f#./}/" : "${f#./}/";
    String test = subject + " == " + place;
    return needsDirectory ? "! ( " + test + "?* || " + test + " && -d $f )" : "! " + test + "*";
  }
}
