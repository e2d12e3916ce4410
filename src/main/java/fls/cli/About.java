package fls.cli;

import fls.process.Arguments;
import fls.process.Program;
import fls.system.Failure;
import fls.system.Posix;
import java.util.List;

/** Answers the options that are about fls itself. The build writes their {@link Texts}. */
public final class About {
  /** A pager setting is a shell command by custom. No file name comes near this one. */
  private static final String PAGER = "exec ${MANPAGER:-${PAGER:-less}} 2>/dev/null";

  private final Posix posix;

  public About(Posix posix) {
    this.posix = posix;
  }

  public void answer(OwnOption option) {
    switch (option) {
      case VERSION -> printVersion();
      case MAN -> showManual();
      case MAN_SOURCE -> posix.print(Texts.MANUAL_SOURCE);
      case HOME -> openHome();
      default -> posix.print(Texts.HELP);
    }
  }

  private void printVersion() {
    String note = Texts.HOME_NOTE.isEmpty() ? "" : Texts.HOME_NOTE + "\n";
    posix.print("fls v" + Texts.VERSION + "\n" + Texts.HOME + "\n" + note);
  }

  private void showManual() {
    Program shell = posix.isTerminal(Posix.STDOUT) ? Program.find(posix, "/bin/sh") : null;
    if (shell == null || shell.feed(new Arguments("sh", List.of("-c", PAGER)), Texts.MANUAL) != 0) {
      posix.print(Texts.MANUAL);
    }
  }

  private void openHome() {
    if (!Texts.HOME_NOTE.isEmpty()) {
      posix.console().say(Texts.HOME_NOTE);
    }
    // On Linux, open can be a program that switches consoles.
    String name = posix.isLinux() && Program.find(posix, "xdg-open") != null ? "xdg-open" : "open";
    Program opener = Program.find(posix, name);
    if (opener == null || !opens(opener, name)) {
      posix.print(Texts.HOME + "\n");
    }
  }

  private static boolean opens(Program opener, String name) {
    try {
      return opener.run(new Arguments(name, List.of(Texts.HOME))) == 0;
    } catch (Failure cannotRun) {
      return false;
    }
  }
}
