package fls.scan;

import static org.assertj.core.api.Assertions.assertThat;

import fls.context.Context;
import fls.filter.Caller;
import fls.filter.Filter;
import fls.names.FileType;
import fls.order.Order;
import fls.storage.FileSystem;
import fls.system.Status;
import fls.testing.NoSystem;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which calls an entry costs, and what each kind of answer makes of it. */
class EntryStateTest {
  private static final Map<String, Answer> ANSWERS =
      Map.ofEntries(
          Map.entry("unknown", new Answer.Found(FileType.UNKNOWN, 0)),
          Map.entry("file", new Answer.Found(FileType.REGULAR, 0)),
          Map.entry("directory", new Answer.Found(FileType.DIRECTORY, 0)),
          Map.entry("link", new Answer.Found(FileType.LINK, 0)),
          Map.entry("ok", Answer.Reply.YES),
          Map.entry("empty", Answer.Reply.YES),
          Map.entry("full", Answer.Reply.NO),
          Map.entry("ENOENT", new Answer.Failed(-2)),
          Map.entry("EINTR", new Answer.Failed(-4)),
          Map.entry("EIO", new Answer.Failed(-5)),
          Map.entry("EACCES", new Answer.Failed(-13)),
          Map.entry("ELOOP", new Answer.Failed(-40)),
          Map.entry("ESTALE", new Answer.Failed(-116)));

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
          e,N     | directory | LSTAT=directory IS_EMPTY=full                  | REJECTED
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
          fx -t   | file      | MAY_EXECUTE=ok LSTAT_FOR_ORDER=file            | MATCH
          fx -t   | link      | MAY_EXECUTE=ok LSTAT=link STAT=file            | MATCH
          fx NFS -t| file     | LSTAT=file MAY_EXECUTE=ok                      | MATCH
          fx NFS -t| link     | MAY_EXECUTE=ok LSTAT=link STAT=file            | MATCH
          r NFS   | file      | MAY_READ=ok                                    | MATCH
          """)
  void callsAndVerdict(String words, String type, String calls, String outcome) {
    Context context = NoSystem.context();
    FileSystem fileSystem = words.contains("NFS") ? FileSystem.NFS4 : FileSystem.EXT;
    Filter filter = Filter.parse(words.split(" ")[0]);
    Order order = words.endsWith("-t") ? BY_TIME : Order.BY_BYTES;
    Search search =
        new Search(context, filter, Caller.withCurrentBash(context.posix()), order, List.of());
    Caveat caveat = words.endsWith("@") ? Caveat.MOUNT_POINT : Caveat.NONE;
    int listedType = ((Answer.Found) ANSWERS.get(type)).type();
    EntryState state = new FirstStates(search, fileSystem).of(Role.TESTED, caveat, listedType);
    for (String call : calls == null ? new String[0] : calls.split(" ")) {
      assertThat(state.step).isEqualTo(Step.valueOf(call.split("=")[0]));
      state = state.after(ANSWERS.get(call.split("=")[1]));
    }
    boolean warns = state.trouble != null && state.trouble.kind().warning != null;
    assertThat(state.verdict + (warns ? " warned" : "")).isEqualTo(outcome);
  }
}
