package fls.scan;

import static org.assertj.core.api.Assertions.assertThat;

import fls.context.Context;
import fls.context.FileSystem;
import fls.context.Tuning;
import fls.filter.Caller;
import fls.filter.Filter;
import fls.names.FileType;
import fls.order.Order;
import fls.system.Status;
import fls.testing.NoSystem;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which calls an entry costs, and what each kind of answer makes of it. */
class EntryStateTest {
  private static final Map<String, Integer> ANSWERS =
      Map.ofEntries(
          Map.entry("unknown", FileType.UNKNOWN),
          Map.entry("file", FileType.REGULAR),
          Map.entry("directory", FileType.DIRECTORY),
          Map.entry("link", FileType.LINK),
          Map.entry("ok", 0),
          Map.entry("empty", 1),
          Map.entry("ENOENT", -2),
          Map.entry("EINTR", -4),
          Map.entry("EIO", -5),
          Map.entry("EACCES", -13),
          Map.entry("ELOOP", -40),
          Map.entry("ESTALE", -116));

  private static final Order BY_TIME =
      new Order(Order.Key.TIME, Status.Time.MODIFIED, Order.Links.NONE, List.of());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f       | file      |                                                | MATCH
          l       | link      |                                                | MATCH
          d       | link      | STAT=directory                                 | MATCH
          d       | unknown   | LSTAT=link STAT=file                           | REJECTED
          fxu     | file      | MAY_EXECUTE=EACCES                             | REJECTED
          e       | directory | IS_EMPTY=empty                                 | MATCH
          ^e      | directory | IS_EMPTY=EACCES                                | MATCH warned
          e,N     | directory | LSTAT=directory IS_EMPTY=ok                    | REJECTED
          ^f      | link      | STAT=ELOOP                                     | MATCH
          ^f      | link      | STAT=ENOENT LSTAT=link                         | MATCH
          ^f      | link      | STAT=ENOENT LSTAT=ENOENT                       | GONE
          ^u      | file      | LSTAT=EACCES                                   | MATCH
          ^u      | file      | LSTAT=EIO                                      | FAILED
          ^x      | file      | MAY_EXECUTE=EINTR                              | FAILED
          ^f      | link      | STAT=ESTALE READ_LINK=ok                       | MATCH warned
          ^f      | link      | STAT=ESTALE READ_LINK=ESTALE                   | FAILED
          ^d @    | unknown   | LSTAT=EIO                                      | MATCH warned
          f -t    | file      | LSTAT_FOR_ORDER=file                           | MATCH
          f -t    | file      | LSTAT_FOR_ORDER=EIO                            | FAILED
          f -t    | directory |                                                | REJECTED
          f^u -t  | file      | LSTAT=file                                     | MATCH
          f -t    | link      | LSTAT=link STAT=file                           | MATCH
          x -t    | file      | MAY_EXECUTE=EACCES                             | REJECTED
          xu NFS  | file      | LSTAT=file                                     | REJECTED
          r NFS -t| file      | LSTAT=file MAY_READ=ok                         | MATCH
          r NFS   | file      | MAY_READ=ok                                    | MATCH
          """)
  void callsAndVerdict(String words, String type, String calls, String outcome) {
    Context context = NoSystem.context();
    context.tune(new Tuning(1, 1));
    context.tuning().noteFileSystem(words.contains("NFS") ? FileSystem.NFS4 : FileSystem.EXT);
    Filter filter = Filter.parse(words.split(" ")[0]);
    Order order = words.endsWith("-t") ? BY_TIME : Order.BY_BYTES;
    Search search =
        new Search(context, filter, Caller.withCurrentBash(context.posix()), order, List.of());
    int role = EntryState.TESTED | (words.endsWith("@") ? EntryState.MOUNT_POINT : 0);
    EntryState state = new EntryState(search, role, ANSWERS.get(type));
    for (String call : calls == null ? new String[0] : calls.split(" ")) {
      assertThat(state.step).isEqualTo(Step.valueOf(call.split("=")[0]));
      state = state.after(state.step, ANSWERS.get(call.split("=")[1]));
    }
    assertThat(state.verdict + (state.warning == null ? "" : " warned")).isEqualTo(outcome);
  }
}
