package fls.output;

import static fls.output.Recorder.names;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fls.dialect.Dialect;
import fls.ls.Ls;
import fls.ls.LsCommand;
import fls.names.Names;
import fls.names.Records;
import fls.order.Part;
import fls.output.NameWriter.Ending;
import fls.process.Program;
import fls.storage.Mount;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The three ways to print, on a system that only records. */
class PrintingTest {
  private final Recorder system = new Recorder();
  private final Ls ls =
      new Ls(
          "ls",
          Program.find(system.context, "/ls"),
          Dialect.GNU,
          Dialect.GNU.options(),
          Ls.Collation.LOCALE,
          Ls.Style.PLAIN);

  private NameWriter written(Ending ending, String directory, Part part, Names names) {
    NameWriter writer = new NameWriter(system.context, ending, directory, part, 2);
    names.copyTo(writer);
    writer.flush();
    assertThat(system.commands).isEmpty();
    return writer;
  }

  private LsCommand command(Names names, String... options) {
    return new LsCommand(system.context.posix(), ls, ls.read(List.of(options)), names);
  }

  @Test
  void aPlainListHasOneLineForEachName() {
    written(Ending.NEWLINE, "", Part.WHOLE, names("-rf", "x\n/etc", "\377"));
    assertThat(system.written).hasToString("-rf\nx?/etc\n\377\n");
  }

  @Test
  void namesForAProgramAreExactAndNeverLookLikeOptions() {
    written(Ending.NUL, "", Part.WHOLE, names("-rf", "a\nb"));
    written(Ending.NUL, "-d/", Part.WHOLE, names("a"));
    written(Ending.NUL, "d/", Part.WHOLE, names("-a"));
    assertThat(system.written).hasToString("./-rf\0a\nb\0./-d/a\0d/-a\0");
  }

  @Test
  void aMissingNameTakesNoPlaceAndIsLeftToLs() {
    Names names = names("a", "gone", "b", "x".repeat(4096), "c", "d");
    Records.setTag(names.bytes(1), names.start(1), Records.MISSING);
    Names left = written(Ending.NEWLINE, "", new Part(1, 3), names).leftToLs();
    assertThat(system.written).hasToString("b\nc\n");
    assertThat(List.of(left.size(), left.name(0), left.length(1)))
        .isEqualTo(List.of(2, "gone", 4096));
  }

  @Test
  void oneRunOfLsReplacesTheProcess() {
    Names names = names("-a", "b");
    assertThatThrownBy(
            () ->
                OneExec.print(system.context, command(names, "-l"), names, Mount.unknown(), false))
        .isInstanceOf(Recorder.Replaced.class);
    assertThat(system.commands).containsExactly("exec: ls -d -l -- -a b");
  }

  @Test
  void afterAnErrorOfItsOwnFlsOutlivesLs() {
    Names names = names("a");
    system.statuses.add(1);
    assertThat(OneExec.print(system.context, command(names), names, Mount.unknown(), true)).isOne();
    assertThat(system.commands).containsExactly("child: ls -d -- a");
  }

  @Test
  void rangesKeepTheOrderAndEndWithTheWorstStatus() {
    Names names = names("e", "d", "c", "b", "a");
    // The program's path, four words and two names, each with a NUL and a pointer.
    system.argumentBytes = 3 + 4 * 2 + 2 + 7 * 9;
    system.statuses.addAll(List.of(0, 2, 1));
    LsCommand command = command(names, "-U");
    assertThat(command.fitsOneExec(names.range(0, 2))).isTrue();
    assertThat(command.fitsOneExec(names.range(0, 3))).isFalse();
    assertThat(new Ranges(system.context, command, names, Mount.unknown()).print()).isEqualTo(2);
    assertThat(system.commands)
        .containsExactly(
            "child: ls -d -U -- e d", "child: ls -d -U -- c b", "child: ls -d -U -- a");
  }

  @Test
  void aRangeThatTheSystemRefusesIsHalved() {
    Names names = names("a", "b", "c", "d");
    system.mostWords = 5;
    assertThat(new Ranges(system.context, command(names), names, Mount.unknown()).print()).isZero();
    assertThat(system.commands).containsExactly("child: ls -d -- a b", "child: ls -d -- c d");
  }
}
