package fls.acceptance;

import fls.testing.Needs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The words that a BSD ls gets, shown by a stand-in. DifferentialIT can run a real one. */
class BsdStandInIT extends Acceptance {
  static final String MACOS = "-@ABCFGHILOPRSTUWXabcdefghiklmnopqrstuvwxy1%,";
  static final String FREEBSD = "-ABCFGHILPRSTUWZabcdfghiklmnopqrstuvwxy1,";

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
        echo "$@\"\
        """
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
  void rootSeesDotFilesUnlessToldOtherwise() {
    Needs.root();
    assertLists("fls f dots", "-d -- .h");
    assertLists("fls f dots -I | grep -v ' /$' | wc -l", "0");
    assertLists(NOBODY + "fls f dots");
  }

  @Test
  void soDoCountAndQuiet() {
    Needs.root();
    assertLists("fls f dots --count", "1");
    assertLists("fls f dots --quiet");
  }

  @Test
  void colourIsAddedOnlyIfTheUsageHasIt() {
    String run = onTerminal("LS_COLORS=di=34 TERM=xterm fls f plain") + " | tr -d '\\r'";
    assertLists(run, "-d --color=auto -- a~");
    out("sed -i 's/ .--color=when.//' $BIN/ls");
    assertLists(run, "-d -- a~");
  }

  @Test
  void onFreeBsdALaterHDoesNotUndoL() {
    assertLists("fls f plain -L -H", "-d -- a~");
    standIn(FREEBSD);
    assertLists("fls f plain -L -H", "-d -L -H -- a~");
  }
}
