package fls.filter;

import fls.filter.Exclusions.Verdict;
import fls.names.Bytes;
import fls.names.PathText;
import fls.names.Records;
import fls.storage.Resolver;
import fls.system.Failure;
import fls.system.Posix;
import java.util.ArrayList;
import java.util.List;

/**
 * Tries the patterns on the paths that are given to one scan, spelled from the caller's directory.
 * Where there are places it resolves their directories, and throws a {@link Failure} if the storage
 * cannot answer.
 */
public final class OperandFilter {
  private final Posix posix;
  private final NameFilter filter;
  private final NameFilter.Trees trees;
  private final Resolver resolver;

  // Names mostly come directory by directory.
  private String lastParent = "";
  private Exclusions inLastParent = Exclusions.NONE;

  OperandFilter(Posix posix, NameFilter filter, NameFilter.Trees trees) {
    this.posix = posix;
    this.filter = filter;
    this.trees = trees;
    resolver = new Resolver(posix);
  }

  /** For a name to be tested. Its last component must be wanted, and none may be left out. */
  public Verdict judge(String path) {
    String last = PathText.lastComponent(path);
    if (!filter.accepts(posix, Glob.asRecord(last), Records.HEADER)) {
      return Verdict.LEFT_OUT;
    }
    if (filter.excluded.isEmpty()) {
      return Verdict.KEPT;
    }
    boolean isEntry = PathText.isName(last);
    String parent = isEntry ? PathText.parent(path) : path;
    if (!parent.equals(lastParent)) {
      List<String> names = Bytes.split(parent, '/');
      names.removeIf(component -> !PathText.isName(component));
      inLastParent = placesIn(parent).and(trees.names().along(posix, names));
      lastParent = parent;
    }
    if (inLastParent.isInsideLeftOut) {
      return Verdict.LEFT_OUT;
    }
    return isEntry ? inLastParent.judge(posix, last) : Verdict.KEPT;
  }

  /** For a directory to be looked into. The names of its ancestors do not count. */
  public boolean leavesOutDirectory(String path) {
    if (filter.excluded.isEmpty() || PathText.withoutTrailingSlashes(path).endsWith("/.")) {
      return false;
    }
    String last = PathText.lastComponent(path);
    return PathText.isName(last) && trees.names().judge(posix, last) != Verdict.KEPT
        || placesIn(path).isInsideLeftOut;
  }

  /** What is left out of a directory that is looked into. A relative place may start from it. */
  public Exclusions inside(String directory) {
    if (!trees.hasPlaces()) {
      return trees.names();
    }
    Exclusions all = placesIn(directory).and(trees.names()).and(trees.relative());
    return canResolve(directory) ? all.and(throughLinksIn(resolve(directory))) : all;
  }

  /** The relative places that lead through a link in a directory, such as current/data. */
  private Exclusions throughLinksIn(String directory) {
    PatternTree tree = PatternTree.forPlaces();
    for (PathPattern place : trees.relativePlaces()) {
      place.resolvedFrom(posix, resolver, directory).forEach(other -> tree.add(posix, other));
    }
    return fromRoot(Exclusions.at(tree), directory);
  }

  /** Tries the places on each spelling of a directory: as given, from the root, and resolved. */
  private Exclusions placesIn(String directory) {
    if (!trees.hasPlaces()) {
      return Exclusions.NONE;
    }
    List<String> spellings = new ArrayList<>();
    if (directory.startsWith("/")) {
      spellings.add(directory);
    } else {
      trees.origins().forEach(origin -> spellings.add(origin + "/" + directory));
    }
    String resolved = canResolve(directory) ? resolve(directory) : "";
    if (!resolved.isEmpty() && !spellings.contains(resolved)) {
      spellings.add(resolved);
    }
    Exclusions all = trees.relative().along(posix, PathText.components(directory));
    for (String spelling : spellings) {
      all = all.and(fromRoot(trees.absolute(), spelling));
    }
    return all;
  }

  private Exclusions fromRoot(Exclusions atRoot, String path) {
    List<String> components = PathText.components(path);
    return atRoot.along(posix, components.subList(1, components.size()));
  }

  private boolean canResolve(String path) {
    return path.startsWith("/") || !trees.origins().isEmpty();
  }

  private String resolve(String path) {
    return resolver.resolve(path.startsWith("/") ? "/" : trees.origins().get(0), path).path();
  }
}
