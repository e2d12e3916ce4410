package fls.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One table of docs/performance.md: which jobs are run where, against which peers. */
enum Suite {
  WARM("Local disk, warm cache"),
  INSIDE("Many small directories"),
  PART("A part of a large directory"),
  TREE("A real tree"),
  GROWTH("Ten times the tree"),
  SLOW("Slow storage (simulated)"),
  FILESYSTEMS("Other file systems, warm cache"),
  COLD("Cold cache"),
  LS("With each ls");

  /** The size of the real tree. Any other size has a tree made. */
  private static final int AS_FOUND = 0;

  private static final int USUAL_SIZE = 100_000;

  final String title;

  Suite(String title) {
    this.title = title;
  }

  /** As the command line and the page call it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  List<Job> jobs() {
    return switch (this) {
      case WARM ->
          List.of(
              Job.DIRECTORIES,
              Job.FILES,
              Job.PROGRAMS,
              Job.EMPTY,
              Job.COUNT_OLD,
              Job.SORTED,
              Job.COLLATED,
              Job.BY_TIME,
              Job.LONG);
      case INSIDE -> List.of(Job.INSIDE);
      case PART -> List.of(Job.BY_NAME, Job.NEWEST, Job.HEAD);
      case TREE -> List.of(Job.DEEP_DIRECTORIES, Job.DEEP_LARGE);
      case GROWTH -> List.of(Job.DEEP_FILES, Job.COUNT_DEEP);
      case SLOW ->
          List.of(
              Job.DIRECTORIES,
              Job.PROGRAMS,
              Job.COUNT_EMPTY,
              Job.BY_TIME,
              Job.LONG,
              Job.LONG_UNFILTERED);
      case FILESYSTEMS, COLD -> List.of(Job.DIRECTORIES, Job.PROGRAMS);
      case LS -> Job.WITH_EACH_LS;
    };
  }

  List<String> peers() {
    return switch (this) {
      case WARM -> List.of("bfs", "fd", "find", "zsh", "ls");
      case INSIDE -> List.of("bfs", "find");
      case PART -> List.of("bfs", "fd", "find", "ls");
      case TREE -> List.of("bfs", "fd", "find");
      case SLOW -> List.of("bfs", "fd", "ls");
      case GROWTH, FILESYSTEMS, COLD -> List.of("bfs", "fd");
      case LS -> List.of("ls", "fd", "find");
    };
  }

  List<Integer> sizes() {
    return switch (this) {
      case WARM, PART, GROWTH -> List.of(USUAL_SIZE, 1_000_000);
      case TREE -> List.of(AS_FOUND);
      case SLOW -> List.of(50, 3000);
      case INSIDE, FILESYSTEMS, COLD, LS -> List.of(USUAL_SIZE);
    };
  }

  /** Makes the corpora that are missing. */
  List<Place> places(Corpus corpus, int entries) throws IOException {
    String disk = corpus.fileSystem();
    return switch (this) {
      case WARM, PART -> List.of(Place.onDisk(disk, entries, corpus.directory(entries)));
      case INSIDE -> List.of(Place.onDisk(disk, entries, corpus.smallDirectories(entries)));
      case TREE, GROWTH ->
          List.of(
              entries == AS_FOUND
                  ? Place.realTree("/usr")
                  : Place.onDisk(disk, entries, corpus.tree(entries)));
      // A small directory hurts only where the server is far away.
      case SLOW -> List.of(Place.slow(entries, entries < 100 ? 20 : 1));
      case FILESYSTEMS ->
          List.of(
              Place.warmImage(corpus, "xfs", entries),
              Place.warmImage(corpus, "btrfs", entries),
              Place.inMemory(entries));
      case COLD ->
          List.of(
              Place.coldImage(corpus, "ext4", entries),
              Place.coldImage(corpus, "xfs", entries),
              Place.coldImage(corpus, "btrfs", entries));
      case LS -> withEachLs(corpus, entries);
    };
  }

  private static List<Place> withEachLs(Corpus corpus, int entries) throws IOException {
    Place flat = Place.onDisk(corpus.fileSystem(), entries, corpus.directory(entries));
    Place tree =
        entries == USUAL_SIZE
            ? Place.realTree("/usr/share")
            : Place.onDisk(corpus.fileSystem(), entries, corpus.tree(entries));
    List<Place> places = new ArrayList<>();
    for (SystemLs ls : corpus.lsPrograms()) {
      places.add(flat.with(ls, job -> !job.isDeep()));
      places.add(tree.with(ls, Job::isDeep));
    }
    return places;
  }
}
