package fls.filter;

import fls.filter.Exclusion.Step;
import fls.names.Bytes;
import fls.names.FileType;
import fls.names.PathText;
import fls.system.Posix;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What --exclude leaves out of one directory. It is immutable. */
public final class Exclusions {
  /** What becomes of an entry. A link that leads to a directory is one, as for the letter d. */
  public enum Verdict {
    KEPT,
    LEFT_OUT,
    LEFT_OUT_IF_DIRECTORY
  }

  /** The patterns that hold in every directory. */
  private final List<Step> names;

  /** How far each place has been matched by the path of this directory. */
  private final List<Step> reached;

  private final Step[] deciding;

  private Exclusions(List<Step> names, List<Step> reached) {
    this.names = names;
    this.reached = reached;
    List<Step> last = new ArrayList<>(names);
    for (Step step : reached) {
      if (step.isLast()) {
        last.add(step);
      }
    }
    deciding = last.toArray(new Step[0]);
  }

  /** For a directory that is given to be looked into. */
  static Exclusions inside(Posix posix, List<Exclusion> exclusions, String directory) {
    List<Step> names = new ArrayList<>();
    List<Step> reached = new ArrayList<>();
    for (Exclusion exclusion : exclusions) {
      if (!exclusion.isPlace) {
        names.add(exclusion.first);
        continue;
      }
      List<Step> start = new ArrayList<>();
      add(start, exclusion.first);
      add(reached, exclusion.first);
      for (String spelling : spellings(exclusion, directory)) {
        List<Step> steps = start;
        for (String component : PathText.components(spelling)) {
          steps = after(posix, steps, component);
        }
        steps.forEach(step -> add(reached, step));
      }
    }
    return new Exclusions(names, reached);
  }

  /** Whether a name that is given to be tested is left out, or lies below something that is. */
  static boolean leaveOut(Posix posix, Exclusion exclusion, String path) {
    for (String spelling : spellings(exclusion, path)) {
      List<String> components =
          exclusion.isPlace ? PathText.components(spelling) : Bytes.split(path, '/');
      List<Step> steps = new ArrayList<>();
      add(steps, exclusion.first);
      for (int i = 0; i < components.size(); i++) {
        String component = components.get(i);
        for (Step step : steps) {
          if (step.isLast()
              && (exclusion.isPlace || PathText.isName(component))
              && step.matches(posix, component)
              && (!step.needsDirectory
                  || i + 1 < components.size()
                  || posix.stat(path).type() == FileType.DIRECTORY)) {
            return true;
          }
        }
        steps = exclusion.isPlace ? after(posix, steps, component) : steps;
      }
    }
    return false;
  }

  private static List<String> spellings(Exclusion exclusion, String path) {
    if (exclusion.origins.isEmpty() || path.startsWith("/")) {
      return List.of(path);
    }
    List<String> spellings = new ArrayList<>();
    for (String origin : exclusion.origins) {
      spellings.add(origin.isEmpty() ? path : origin + "/" + path);
    }
    return spellings;
  }

  private static List<Step> after(Posix posix, List<Step> steps, String component) {
    List<Step> following = new ArrayList<>();
    for (Step step : steps) {
      if (step.matches(posix, component)) {
        add(following, step.repeats ? step : step.next);
      }
    }
    return following;
  }

  /** A step that repeats may also be skipped. */
  private static void add(List<Step> steps, @Nullable Step step) {
    if (step != null && !steps.contains(step)) {
      steps.add(step);
      add(steps, step.repeats ? step.next : null);
    }
  }

  /** For a subdirectory. It costs nothing unless a place could lie in this directory. */
  public Exclusions below(Posix posix, String name) {
    return reached.isEmpty() ? this : new Exclusions(names, after(posix, reached, name));
  }

  /** Judges an entry, which is given as a record. */
  public Verdict judge(Posix posix, byte[] bytes, int start) {
    Verdict verdict = Verdict.KEPT;
    for (Step step : deciding) {
      if (step.glob.matches(posix, bytes, start)) {
        if (!step.needsDirectory) {
          return Verdict.LEFT_OUT;
        }
        verdict = Verdict.LEFT_OUT_IF_DIRECTORY;
      }
    }
    return verdict;
  }
}
