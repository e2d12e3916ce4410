package fls.filter;

import fls.names.FileType;
import fls.system.Status;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The file tests, one line each. Help, completions and explanations all come from this table. */
public enum Letter {
  FILE("f", "-f $f", "a regular file", FileType.REGULAR),
  DIRECTORY("d", "-d $f", "a directory", FileType.DIRECTORY),
  LINK("lLh", "-L $f", "a symlink"),
  BLOCK_DEVICE("b", "-b $f", "a block device", FileType.BLOCK_DEVICE),
  CHARACTER_DEVICE("c", "-c $f", "a character device", FileType.CHARACTER_DEVICE),
  FIFO("p", "-p $f", "a FIFO", FileType.FIFO),
  SOCKET("sS", "-S $f", "a socket", FileType.SOCKET),
  READABLE("r", "-r $f", "readable"),
  WRITABLE("w", "-w $f", "writable"),
  EXECUTABLE("x", "-x $f", "executable"),
  SET_USER_ID("u", "-u $f", "set-user-id", (file, me) -> file.hasModeBit(04000)),
  SET_GROUP_ID("g", "-g $f", "set-group-id", (file, me) -> file.hasModeBit(02000)),
  STICKY("k", "-k $f", "sticky", (file, me) -> file.hasModeBit(01000)),
  OWNED("O", "-O $f", "owned by you", (file, me) -> file.owner() == me.user()),
  GROUP_OWNED("G", "-G $f", "owned by your group", (file, me) -> file.group() == me.group()),
  UNREAD("N", "-N $f", "modified since read", (file, me) -> me.findsUnread(file)),
  EMPTY("e", Letter.EMPTY_IN_BASH, "empty");

  /** A test of what stat said. */
  public interface StatusTest {
    boolean holds(Status file, Caller me);
  }

  public static final List<Letter> ALL = List.of(values());

  // Sets of letters: those that a file's type decides, and those that the rest of its status does.
  public static final int TYPES = bitsOf(Letter::isType);
  public static final int STATUSES = bitsOf(letter -> letter.statusTest != null);

  private static final int NO_TYPE = -1;

  /** Bash has no such test. An error from ls is output too, so unreadable is never empty. */
  private static final String EMPTY_IN_BASH =
      "( -f $f && ! -s $f || -d $f && -z $(command ls -Aq -- \"$f/\" 2>&1) )";

  private final String spellings;
  private final String bashTest;
  private final String meaning;
  private final int fileType;
  private final @Nullable StatusTest statusTest;

  Letter(String spellings, String bashTest, String meaning, int fileType) {
    this(spellings, bashTest, meaning, fileType, null);
  }

  Letter(String spellings, String bashTest, String meaning, StatusTest test) {
    this(spellings, bashTest, meaning, NO_TYPE, test);
  }

  /** For a letter that takes a system call of its own, which fls.scan.EntryState chooses. */
  Letter(String spellings, String bashTest, String meaning) {
    this(spellings, bashTest, meaning, NO_TYPE, null);
  }

  Letter(
      String spellings, String bashTest, String meaning, int fileType, @Nullable StatusTest test) {
    this.spellings = spellings;
    this.bashTest = bashTest;
    this.meaning = meaning;
    this.fileType = fileType;
    statusTest = test;
  }

  static @Nullable Letter spelled(char spelling) {
    for (Letter letter : ALL) {
      if (letter.spellings.indexOf(spelling) >= 0) {
        return letter;
      }
    }
    return null;
  }

  public static String allSpellings() {
    StringBuilder all = new StringBuilder();
    for (Letter letter : ALL) {
      all.append(letter.spellings);
    }
    return all.toString();
  }

  public String spellings() {
    return spellings;
  }

  String bashTest() {
    return bashTest;
  }

  public String meaning() {
    return meaning;
  }

  /** False for a letter that is not among the {@link #STATUSES}. */
  public boolean holdsFor(Status file, Caller me) {
    return statusTest != null && statusTest.holds(file, me);
  }

  /** No file has two types, so such letters exclude each other. */
  public boolean isType() {
    return fileType != NO_TYPE;
  }

  /** Its place in a set of letters that is held in an int. */
  public int bit() {
    return 1 << ordinal();
  }

  /** The set of the type letters that hold for a file of this type. */
  public static int ofType(int fileType) {
    return bitsOf(letter -> letter.fileType == fileType);
  }

  private static int bitsOf(Predicate<Letter> kind) {
    int bits = 0;
    for (Letter letter : ALL) {
      bits |= kind.test(letter) ? letter.bit() : 0;
    }
    return bits;
  }
}
