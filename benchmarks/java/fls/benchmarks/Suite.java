package fls.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Which jobs are run where. Each suite has a file in benchmarks/results. */
enum Suite {
  STARTUP,
  LARGE,
  TREE,
  LS,
  GROWTH;

  /** The size that the published figures start from. Some are also measured at ten times that. */
  static final int USUAL_ENTRIES = 100_000;

  /** One row of a table. */
  record Case(Job job, Place place) {}

  /** As the command line and the docs call it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The other suites show what is the same in both editions. */
  boolean hasJvm() {
    return this != LS && this != GROWTH;
  }

  /** Makes the directories that are missing. */
  List<Case> cases(Corpus corpus, int entries, List<SystemLs> lsPrograms) throws IOException {
    return switch (this) {
      case STARTUP -> in(few(corpus), Job.FILES, Job.LONG, Job.NEW_CONTENT);
      case LARGE -> large(corpus, entries);
      case TREE -> in(tree("/usr", corpus, entries), Job.DEEP_DIRECTORIES, Job.DEEP_LARGE);
      case LS -> withEachLs(corpus, entries, lsPrograms);
      case GROWTH -> growth(corpus, entries);
    };
  }

  private static List<Case> in(Place place, Job... jobs) {
    return Stream.of(jobs).map(job -> new Case(job, place)).toList();
  }

  private static Place few(Corpus corpus) throws IOException {
    return Place.made(Corpus.FEW, corpus.few());
  }

  private static Place flat(Corpus corpus, int entries) throws IOException {
    return Place.made(entries, corpus.directory(entries));
  }

  /** The machine's own tree, unless a size was chosen. */
  private static Place tree(String path, Corpus corpus, int entries) throws IOException {
    return entries == USUAL_ENTRIES ? Place.found(path) : Place.made(entries, corpus.tree(entries));
  }

  private static List<Case> large(Corpus corpus, int entries) throws IOException {
    Job[] atBothSizes = {
      Job.COUNT_DIRECTORIES, Job.PROGRAMS, Job.EMPTY, Job.COUNT_OLD, Job.SORTED, Job.BY_TIME
    };
    List<Case> cases = new ArrayList<>(in(flat(corpus, entries), Job.DIRECTORIES));
    cases.addAll(in(flat(corpus, entries), atBothSizes));
    cases.addAll(in(flat(corpus, entries), Job.LONG));
    cases.addAll(in(flat(corpus, 10 * entries), atBothSizes));
    return cases;
  }

  private static List<Case> withEachLs(Corpus corpus, int entries, List<SystemLs> programs)
      throws IOException {
    Place flat = flat(corpus, entries);
    Place tree = tree("/usr/share", corpus, entries);
    List<Case> cases = new ArrayList<>();
    for (SystemLs ls : programs) {
      cases.addAll(in(few(corpus).with(ls), Job.FILES));
      cases.addAll(in(flat.with(ls), Job.FILES, Job.FILES_FOR_XARGS, Job.LONG, Job.NEWEST));
      cases.addAll(in(tree.with(ls), Job.DEEP_SORTED, Job.DEEP_LARGEST));
    }
    return cases;
  }

  /** At the usual size there are 200 levels, 400 places and 800 marks, and then ten times those. */
  private static List<Case> growth(Corpus corpus, int entries) throws IOException {
    List<Case> cases = new ArrayList<>();
    for (int size : List.of(entries, 10 * entries)) {
      int levels = Math.max(1, entries / 500) * (size / entries);
      cases.add(new Case(Job.COUNT_TREE, Place.made(size, corpus.tree(size))));
      cases.add(new Case(Job.COUNT_LEVELS, Place.made(levels, corpus.levels(levels))));
      cases.add(
          new Case(Job.excluding(2 * levels), Place.made(2 * levels, corpus.tree(entries / 50))));
      cases.add(new Case(Job.composing(4 * levels), Place.made(4 * levels, corpus.few())));
    }
    return cases;
  }
}
