package fls.scan;

import fls.posix.Batch;
import fls.posix.Directory;
import fls.posix.FileType;
import fls.posix.Records;
import fls.posix.SystemCalls;
import org.jspecify.annotations.Nullable;

/** Gives each name of a batch its {@link Mark}, by way of {@link Pile}s. */
final class Sieve {
  private final Search search;
  private final Inquiry inquiry;
  private final InodeOrder inodeOrder = new InodeOrder(InodeOrder.NEIGHBOURS);
  private final Batch directories = new Batch();

  // Where names start out. Most entries are settled by their type alone.
  private final @Nullable Pile[] entriesOfType = new Pile[FileType.LIMIT];
  private final Pile operands;

  Sieve(Search search, Directory directory) {
    this.search = search;
    inquiry = new Inquiry(search, directory);
    operands = new Pile(Knowledge.ofOperand(search.filter()));
  }

  /** Decides all but the emptiness of directories. */
  void siftEntries(Batch batch) {
    byte[] bytes = batch.bytes();
    for (int entry = 0; entry < batch.size(); entry++) {
      int start = batch.start(entry);
      pileFor(Records.type(bytes, start)).add(bytes, start);
    }
    for (Pile pile : entriesOfType) {
      if (pile != null) {
        inodeOrder.arrange(pile.waiting());
        pile.settle(inquiry);
      }
    }
  }

  private Pile pileFor(int type) {
    Pile pile = entriesOfType[type];
    if (pile == null) {
      pile = new Pile(Knowledge.ofEntry(search.filter(), type));
      entriesOfType[type] = pile;
    }
    return pile;
  }

  /** The same for names that were typed, and so may not exist at all. */
  void siftOperands(Batch batch) {
    for (int i = 0; i < batch.size(); i++) {
      operands.add(batch.bytes(), batch.start(i));
    }
    operands.settle(inquiry);
  }

  /** Settles the directories that sifting left open, by looking into them. */
  void openDirectories(Batch batch) {
    directories.pickFrom(batch.bytes());
    for (int entry = 0; entry < batch.size(); entry++) {
      if (Mark.awaitsOpening(batch.mark(entry))) {
        directories.pick(batch.start(entry));
      }
    }
    if (directories.size() == 0) {
      return;
    }
    long[] results = inquiry.results(SystemCalls.IS_EMPTY, directories);
    for (int i = 0; i < directories.size(); i++) {
      boolean gone =
          results[i] < 0 && inquiry.failure(results[i], directories, i) == Answer.NOT_FOUND;
      if (results[i] < 0 && !gone) {
        String what = "cannot tell whether " + inquiry.quotedPath(directories, i) + " is empty";
        search.observer().warn(search.posix().describe(what, results[i]));
      }
      boolean matches = !gone && (results[i] == 1) == (directories.mark(i) == Mark.IF_EMPTY);
      directories.setTag(i, directories.type(i), matches ? Mark.MATCH : Mark.REJECTED);
    }
  }
}
