package fls.scan;

import fls.filter.Caller;
import fls.filter.Evidence;
import fls.filter.Evidence.Source;
import fls.filter.Filter;
import fls.filter.Letter;
import fls.posix.FileType;
import fls.posix.Status;
import java.util.ArrayList;
import java.util.List;

/** What is known so far of each entry in a batch, as sets of letters, and what follows from it. */
final class Knowledge {
  private static final int LINK = Letter.LINK.bit();
  private static final int EMPTY = Letter.EMPTY.bit();
  private static final int DIRECTORY = Letter.DIRECTORY.bit();

  private final Filter filter;
  private final Caller caller;
  private final List<Letter> statusLetters = new ArrayList<>();
  private final int[] letterOfType = new int[FileType.LIMIT];
  private int typeBits;
  private int statusBits;

  private int[] known = new int[1];
  private int[] holding = new int[1];

  Knowledge(Filter filter, Caller caller) {
    this.filter = filter;
    this.caller = caller;
    for (Letter letter : Letter.ALL) {
      if (letter.isType()) {
        typeBits |= letter.bit();
        letterOfType[letter.evidence().argument()] = letter.bit();
      } else if (letter.evidence().source() == Source.STATUS && filter.uses(letter)) {
        statusBits |= letter.bit();
        statusLetters.add(letter);
      }
    }
  }

  void reserve(int entries) {
    if (known.length < entries) {
      known = new int[entries];
      holding = new int[entries];
    }
  }

  /** Starts afresh from the entry's own type. */
  void learnOwnType(int entry, int type) {
    known[entry] = FileType.isKnown(type) ? LINK : 0;
    holding[entry] = type == FileType.LINK ? LINK : 0;
    if (FileType.isKnown(type) && type != FileType.LINK) {
      learnType(entry, type);
    }
  }

  private void learnType(int entry, int type) {
    known[entry] |= typeBits;
    holding[entry] = holding[entry] & LINK | letterOfType[type];
    if (type != FileType.REGULAR && type != FileType.DIRECTORY) {
      known[entry] |= EMPTY;
    }
  }

  /** Takes in the answer of stat. If the call failed, every test that needs it is false. */
  void learnStatus(int entry, Status file) {
    learnType(entry, file.type());
    known[entry] |= statusBits;
    for (int i = 0; file.exists() && i < statusLetters.size(); i++) {
      Evidence.StatusTest test = statusLetters.get(i).evidence().test();
      learn(entry, statusLetters.get(i), test != null && test.holds(file, caller));
    }
    if (file.type() == FileType.REGULAR) {
      learn(entry, Letter.EMPTY, file.size() == 0);
    }
  }

  void learn(int entry, Letter letter, boolean holds) {
    known[entry] |= letter.bit();
    holding[entry] |= holds ? letter.bit() : 0;
  }

  boolean needs(int entry, Letter letter) {
    return (filter.undecided(known[entry], holding[entry]) & letter.bit()) != 0;
  }

  boolean needsStatus(int entry) {
    int answerable = typeBits | statusBits | ((holding[entry] & DIRECTORY) == 0 ? EMPTY : 0);
    return (filter.undecided(known[entry], holding[entry]) & answerable) != 0;
  }

  /** The entry's {@link Mark}. */
  int mark(int entry) {
    int undecided = filter.undecided(known[entry], holding[entry]);
    if (undecided == 0) {
      return filter.passes(known[entry], holding[entry]) ? Mark.MATCH : Mark.REJECTED;
    }
    if (undecided != EMPTY || (holding[entry] & DIRECTORY) == 0) {
      return Mark.UNDECIDED;
    }
    boolean ifEmpty = filter.passes(known[entry] | EMPTY, holding[entry] | EMPTY);
    boolean ifNotEmpty = filter.passes(known[entry] | EMPTY, holding[entry]);
    return ifEmpty && ifNotEmpty ? Mark.MATCH : ifEmpty ? Mark.IF_EMPTY : Mark.IF_NOT_EMPTY;
  }
}
