package fls.scan;

import fls.filter.Letter;
import fls.posix.Batch;
import fls.posix.Bytes;
import fls.posix.Records;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gathers the matches of sifted batches. It keeps nothing of the other entries. */
final class Collector {
  /** The kept names of one batch, and the part of the directory that it came from. */
  private record Run(int part, int[] references) {}

  private final Search search;
  private final Sieve sieve;
  private final byte[] prefix;

  /** Opening a directory can move the access time that N reads, through any name that it has. */
  private final boolean opensLast;

  private final Arena arena = new Arena();
  private final List<Run> runs = new ArrayList<>();
  private int[] kept = new int[0];
  private int keptTotal;
  private long count;

  Collector(Search search, Sieve sieve, String prefix) {
    this.search = search;
    this.sieve = sieve;
    this.prefix = Arrays.copyOf(Bytes.terminated(prefix), prefix.length());
    opensLast = search.filter().uses(Letter.UNREAD) && search.filter().uses(Letter.EMPTY);
  }

  void collect(Batch batch, int part) {
    if (!opensLast && search.filter().uses(Letter.EMPTY)) {
      sieve.openDirectories(batch);
    }
    if (kept.length < batch.size()) {
      kept = new int[Math.max(batch.size(), kept.length * 2)];
    }
    boolean wantsNames = search.goal() == Search.Goal.NAMES;
    int size = 0;
    for (int entry = 0; entry < batch.size(); entry++) {
      int mark = batch.mark(entry);
      count += mark == Mark.MATCH ? 1 : 0;
      if (mark == Mark.MATCH ? wantsNames : mark != Mark.REJECTED) {
        kept[size++] = arena.add(prefix, batch.bytes(), batch.start(entry));
      }
    }
    if (size > 0) {
      int[] references = new int[size];
      System.arraycopy(kept, 0, references, 0, size);
      runs.add(new Run(part, references));
      keptTotal += size;
    }
  }

  boolean hasEnough() {
    return search.goal() == Search.Goal.FIRST_MATCH && count > 0;
  }

  Matches finish(int parts, boolean mayFail) {
    int[] references = new int[keptTotal];
    int size = 0;
    for (int part = 0; part < parts; part++) {
      for (Run run : runs) {
        if (run.part() == part) {
          System.arraycopy(run.references(), 0, references, size, run.references().length);
          size += run.references().length;
        }
      }
    }
    runs.clear();
    Names names = new Names(arena, opensLast ? withDirectoriesSettled(references) : references);
    return new Matches(names, count, mayFail);
  }

  private int[] withDirectoriesSettled(int[] references) {
    Batch one = new Batch();
    int size = 0;
    for (int reference : references) {
      byte[] page = arena.page(reference);
      int start = Arena.start(reference);
      boolean stays = true;
      if (Mark.awaitsOpening(Records.mark(page, start))) {
        one.clear();
        one.add(Records.name(page, start).substring(prefix.length));
        one.setTag(0, Records.type(page, start), Records.mark(page, start));
        sieve.openDirectories(one);
        stays = one.mark(0) == Mark.MATCH;
        count += stays ? 1 : 0;
      }
      if (stays) {
        references[size++] = reference;
      }
    }
    return Arrays.copyOf(references, size);
  }
}
