package fls.acceptance;

import fls.testing.Needs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The BSD dialects, against a stand-in that prints its arguments. No real BSD ls runs here. */
class BsdStandInIT extends Acceptance {
  private static final String MACOS = "-@ABCFGHILOPRSTUWXabcdefghiklmnopqrstuvwxy1%,";
  private static final String FREEBSD = "-ABCFGHILPRSTUWZabcdfghiklmnopqrstuvwxy1,";

  @BeforeEach
  void makeFiles() {
    out("mkdir plain dots; touch plain/a~ dots/.h");
    standIn(MACOS);
  }

  private void standIn(String letters) {
    script(
        "ls",
        """
        if [ "$1" = --version ]; then
          echo "ls: unrecognized option \\`--version'" >&2
          echo "usage: ls [%s] [--color=when] [-D format] [file ...]" >&2
          exit 1
        fi
        echo "$@\""""
            .formatted(letters));
  }

  @Test
  void theSameLettersMeanOtherThings() {
    assertLists("fls -w f plain", "-d -w -- a~");
    assertLists("fls f -T -I plain", "-d -T -I -- a~");
    assertLists("fls f plain -B", "-d -B -- a~");
    assertLists("fls -D %Y f plain -l", "-d -D %Y -l -- a~");
    assertLists("fls f plain -@ -% -, -G", "-d -@ -% -, -G -- a~");
    assertLists("fls f plain -lLPH", "-d -l -- a~");
    assertLists("fls f plain -w", "-d -w -- a~");
  }

  @Test
  void aLaterAlmostAllDoesNotUndoAll() {
    assertLists("fls d dots -a -A", "-d -a -A -- . ..");
    assertLists("fls d dots -f -A | tr ' ' '\\n' | grep -c '^\\.'", "2");
  }

  @Test
  void rootSeesDotFilesUnlessToldOtherwise() {
    Needs.root();
    assertLists("fls f dots", "-d -- .h");
    assertLists("fls f dots -I | grep -v ' /$' | wc -l", "0");
    assertLists(NOBODY + "fls f dots");
  }

  @Test
  void ordersFollowTheDialect() {
    out("cd plain; touch -d 2001-01-01 a10; touch -d 2002-01-01 a9; touch -a -d 2000-01-01 a~");
    assertLists("fls f plain -t --print0 | tr '\\0' '\\n'", "a~", "a9", "a10");
    assertLists("fls f plain -u --print0 | tr '\\0' '\\n'", "a10", "a9", "a~");
    assertLists("fls f plain -v --print0 | tr '\\0' '\\n'", "a10", "a9", "a~");
    assertFails("LS_SAMESORT=1 fls f plain -t --print0", 2, "cannot reproduce");
    standIn(FREEBSD);
    assertFails("fls f plain -v --print0", 2, "cannot reproduce");
  }
}
