package fls.order;

import static org.assertj.core.api.Assertions.assertThat;

import fls.names.Arena;
import fls.names.Bytes;
import fls.names.NameBatch;
import fls.names.Names;
import fls.names.Records;
import fls.system.Status;
import fls.testing.Needs;
import fls.testing.NoSystem;
import fls.testing.Shell;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each order against that of GNU ls, on files with many ties. */
class SorterTest {
  private static Path folder;

  /**
   * Five names at a time differ only in their endings. The times lie on both sides of 1970, and
   * some differ only in their nanoseconds.
   */
  @BeforeAll
  static void makeFiles() {
    Needs.gnuLs();
    folder = Shell.newFolder();
    Shell.run(
        folder,
        """
        endings=(.c .tar.gz '' .C '~')
        for n in {1..120}; do
          name=v$((n / 5 * 37 % 11)).$((n / 5 * 7))${endings[n % 5]}
          if ((n % 9)); then printf "%$((n * 256 % 1792))s" >$name; else mkdir $name; fi
          touch -d @$((n % 7 * 65536 - 200000)).00000000$((n % 3)) $name
        done
        """);
  }

  @ParameterizedTest
  @CsvSource({
    "-1, NAME,",
    "-r, NAME, REVERSE",
    "-t, TIME,",
    "-tr, TIME, REVERSE",
    "-S, SIZE,",
    "-X, EXTENSION,",
    "-v, VERSION,",
    "-S --group-directories-first, SIZE, DIRECTORIES_FIRST"
  })
  void isThatOfLs(String options, Order.Key key, Order.Rule rule) {
    Arena arena = new Arena(true);
    NameBatch record = new NameBatch();
    for (String line : lines("find . -mindepth 1 -printf '%f %y %s %T@\\n'")) {
      String[] fields = line.split(" ");
      String[] time = fields[3].split("\\.");
      record.clear();
      record.add(fields[0]);
      Records.setTag(
          record.bytes(), record.start(0), fields[1].equals("d") ? Records.LEADS_TO_DIRECTORY : 0);
      boolean bySize = key == Order.Key.SIZE;
      long number = Long.parseLong(bySize ? fields[2] : time[0]);
      int nanoseconds = bySize ? 0 : Integer.parseInt(time[1].substring(0, 9));
      arena.add(Bytes.NONE, record.bytes(), record.start(0), number, nanoseconds);
    }
    Order order =
        new Order(
            key, Status.Time.MODIFIED, Order.Links.NONE, rule == null ? List.of() : List.of(rule));
    Names sorted = new Sorter(NoSystem.context(), order, arena.names()).sorted();
    assertThat(IntStream.range(0, sorted.size()).mapToObj(sorted::name))
        .hasSize(120)
        .containsExactlyElementsOf(lines("LC_ALL=C ls " + options));
  }

  private static List<String> lines(String script) {
    return Shell.run(folder, script).out().lines().toList();
  }
}
