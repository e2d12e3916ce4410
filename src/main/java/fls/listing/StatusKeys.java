package fls.listing;

import fls.ls.Effect;
import fls.ls.Order;
import fls.ls.Trait;
import fls.posix.Batch;
import fls.posix.FileType;
import fls.posix.Posix;
import fls.posix.Status;
import fls.posix.SystemCalls;
import fls.scan.Names;
import fls.scan.Tuning;

/** What an order needs from stat: the size or time of each name, and whether it is a directory. */
final class StatusKeys implements MergeSort.Comparison {
  private final Order order;
  private final long[] keys;
  private final int[] nanoseconds;
  private final boolean[] directories;

  StatusKeys(Posix posix, Names names, Order order) {
    this.order = order;
    keys = new long[names.size()];
    nanoseconds = new int[names.size()];
    directories = new boolean[names.size()];
    Tuning tuning = Tuning.standard(posix);
    int birth = order.time() == Effect.BIRTH_TIME ? SystemCalls.WITH_BIRTH : 0;
    boolean needsTargets = order.follow() != Effect.FOLLOW_NONE || order.directoriesFirst();
    Batch batch = new Batch();
    Batch links = new Batch();
    Status own = new Status();
    Status targets = new Status();
    for (int from = 0; from < names.size(); from += batch.size()) {
      names.copyTo(batch, from, tuning.batchSize());
      posix.inspect(
          SystemCalls.LSTAT | birth,
          batch,
          own.reserve(batch.size()),
          tuning.threadsFor(batch.size()));
      links.pickFrom(batch.bytes());
      for (int i = 0; needsTargets && i < batch.size(); i++) {
        if (own.at(i).type() == FileType.LINK) {
          links.pick(batch.start(i));
        }
      }
      posix.inspect(
          SystemCalls.STAT | birth,
          links,
          targets.reserve(links.size()),
          tuning.threadsFor(links.size()));
      int link = 0;
      for (int i = 0; i < batch.size(); i++) {
        boolean hasTarget = own.at(i).type() == FileType.LINK && needsTargets;
        learn(from + i, own, hasTarget ? targets.at(link++) : own);
      }
    }
  }

  private void learn(int index, Status own, Status target) {
    boolean leadsToDirectory = target.type() == FileType.DIRECTORY;
    boolean follows =
        order.follow() == Effect.FOLLOW_DIRECTORY_OPERANDS
            ? leadsToDirectory
            : order.follow() != Effect.FOLLOW_NONE;
    // toybox lists a broken link as itself. The others leave it out, so its place does not matter.
    Status file = follows && target.exists() ? target : own;
    directories[index] =
        order.dialect().has(Trait.REVERSES_GROUPS)
            ? file.type() == FileType.DIRECTORY
            : leadsToDirectory;
    if (order.key() == Effect.BY_SIZE) {
      keys[index] = file.size();
    } else {
      keys[index] = file.field(order.timeField());
      nanoseconds[index] =
          order.dialect().has(Trait.WHOLE_SECONDS) ? 0 : (int) file.field(order.timeField() + 1);
    }
  }

  /** The largest or newest comes first. */
  @Override
  public int compare(int left, int right) {
    return keys[left] != keys[right]
        ? Long.compare(keys[right], keys[left])
        : nanoseconds[right] - nanoseconds[left];
  }

  int compareGroups(int left, int right) {
    return (directories[right] ? 1 : 0) - (directories[left] ? 1 : 0);
  }
}
