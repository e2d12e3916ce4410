package fls.filter;

import fls.names.PathText;
import fls.names.Quote;
import fls.system.Posix;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The value of one --exclude: a name at any depth, or a place, which has a slash in it. */
public final class Exclusion {
  private static final String ANY_DEPTH = "**";

  /** What one component of a path must be. */
  static final class Step {
    final String text;
    final Glob glob;

    /** Whether it stands for any number of components, none included. */
    final boolean repeats;

    final boolean needsDirectory;
    final @Nullable Step next;

    Step(String text, Glob glob, boolean repeats, boolean needsDirectory, @Nullable Step next) {
      this.text = text;
      this.glob = glob;
      this.repeats = repeats;
      this.needsDirectory = needsDirectory;
      this.next = next;
    }

    /** Whether a name that matches this step is left out. */
    boolean isLast() {
      return next == null || next.repeats && next.next == null;
    }

    /** The root and .. are no names, so only they themselves and ** stand for them. */
    boolean matches(Posix posix, String component) {
      return PathText.isName(component)
          ? glob.matches(posix, component)
          : repeats || component.equals(text);
    }
  }

  final Step first;
  final boolean isPlace;

  /** The ways to spell the caller's directory, if the place starts from the root. */
  final List<String> origins;

  private final String text;

  private Exclusion(String text, Step first, boolean isPlace, List<String> origins) {
    this.text = text;
    this.first = first;
    this.isPlace = isPlace;
    this.origins = origins;
  }

  /** Reads one, or throws {@link InvalidValue}. It must run before any change of directory. */
  public static Exclusion parse(Posix posix, String text) {
    String path = PathText.withoutTrailingSlashes(text);
    boolean isPlace = path.indexOf('/') >= 0;
    List<String> components = isPlace ? PathText.components(path) : List.of(path);
    if (components.isEmpty() || path.equals("/")) {
      throw new InvalidValue("it names no entry of a directory");
    }
    if (isPlace && path.startsWith("~")) {
      throw new InvalidValue(
          "the shell has not expanded the ~, so write $HOME, or ./~ for a name with that sign");
    }
    boolean needsDirectory = path.length() < text.length();
    Step step = null;
    for (int i = components.size() - 1; i >= 0; i--) {
      String component = components.get(i);
      boolean repeats = isPlace && component.equals(ANY_DEPTH);
      if (!repeats || step == null || !step.repeats) {
        Glob glob = Glob.parse(posix, component.equals("/") ? "" : component, false);
        step = new Step(component, glob, repeats, needsDirectory, step);
      }
    }
    List<String> origins = path.startsWith("/") ? callersDirectory(posix) : List.of();
    return new Exclusion(text, Objects.requireNonNull(step), isPlace, origins);
  }

  /** The shell's own path for it may lead through links, and ~ and $PWD are spelled that way. */
  private static List<String> callersDirectory(Posix posix) {
    List<String> paths = new ArrayList<>(List.of(posix.workingDirectory()));
    String logical = posix.variableOr("PWD", "");
    if (logical.startsWith("/")
        && !paths.contains(logical)
        && posix.stat(logical).isSameFile(posix.stat("."))) {
      paths.add(logical);
    }
    return paths;
  }

  String inWords() {
    return (isPlace
            ? "not in the place "
            : first.needsDirectory ? "no directory named " : "not named ")
        + Quote.name(isPlace ? text : first.text);
  }

  /** A term for bash's [[ ]] that holds if $f is kept. */
  String inBash() {
    if (!isPlace) {
      String test = first.glob.inBash();
      return first.needsDirectory ? "! ( " + test + " && -d $f )" : "! " + test;
    }
    StringBuilder place = new StringBuilder();
    for (Step step = first; step != null; step = step.next) {
      String name = step.text.equals("/") ? "" : step.glob.asBashWord(true);
      place.append(step.repeats ? "*(*/)" : name + "/");
    }
    String path = origins.isEmpty() ? "${f#./}/" : "$([[ $f == /* ]] || echo \"$PWD/\")${f#./}/";
    String test = path + " == " + place;
    return first.needsDirectory
        ? "! ( " + test + "?* || " + test + " && -d $f )"
        : "! " + test + "*";
  }
}
