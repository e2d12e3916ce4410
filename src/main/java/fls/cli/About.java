package fls.cli;

import fls.context.Context;
import fls.process.Arguments;
import fls.process.Program;
import fls.system.Failure;
import fls.system.Posix;
import java.util.List;

/** Answers the options that are about fls itself. The build writes their {@link Texts}. */
public final class About {
  /** A pager setting is a shell command by custom. No file name comes near this one. */
  private static final String PAGER = "exec ${MANPAGER:-${PAGER:-less}} 2>/dev/null";

  private final Context context;

  public About(Context context) {
    this.context = context;
  }

  public void answer(OwnOption option) {
    switch (option) {
      case VERSION -> printVersion();
      case MAN -> showManual();
      case MAN_SOURCE -> context.console().print(Texts.MANUAL_SOURCE);
      case HOME -> openHome();
      default -> context.console().print(Texts.HELP);
    }
  }

  private void printVersion() {
    String note = Texts.HOME_NOTE.isEmpty() ? "" : Texts.HOME_NOTE + "\n";
    context.console().print("fls v" + Texts.VERSION + "\n" + Texts.HOME + "\n" + note);
  }

  private void showManual() {
    Program shell =
        context.posix().isTerminal(Posix.STDOUT) ? Program.find(context, "/bin/sh") : null;
    if (shell == null || shell.feed(new Arguments("sh", List.of("-c", PAGER)), Texts.MANUAL) != 0) {
      context.console().print(Texts.MANUAL);
    }
  }

  private void openHome() {
    if (!Texts.HOME_NOTE.isEmpty()) {
      context.console().say(Texts.HOME_NOTE);
    }
    // On Linux, open can be a program that switches consoles.
    String name =
        context.posix().isLinux() && Program.find(context, "xdg-open") != null
            ? "xdg-open"
            : "open";
    Program opener = Program.find(context, name);
    if (opener == null || !opens(opener, name)) {
      context.console().print(Texts.HOME + "\n");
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
