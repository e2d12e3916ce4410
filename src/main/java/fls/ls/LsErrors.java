package fls.ls;

import fls.names.Bytes;
import fls.process.Arguments;
import java.util.List;

/**
 * What ls wrote to standard error, sorted into two kinds.
 *
 * @param missing how many messages say that a name, or a directory above it, is not there
 * @param others all the other messages
 */
public record LsErrors(int missing, String others) {
  static LsErrors find(Ls ls, String errors) {
    if (errors.isEmpty()) {
      return new LsErrors(0, "");
    }
    // The causes are in the user's language, so ls shows them on two names that never exist.
    List<String> samples = findComplaints(ls, "", "/dev/null/x");
    samples.removeAll(findComplaints(ls, "/")); // It may also warn of a variable.
    samples.add("");
    String speaker = samples.get(0).substring(0, samples.get(0).indexOf(": ") + 1);
    StringBuilder others = new StringBuilder();
    int missing = 0;
    for (int start = 0, end; start < errors.length(); start = end) {
      // Some ls programs print a newline in a name as it is, so a line need not be a message.
      int next = errors.indexOf("\n" + speaker, start);
      end = next < 0 ? errors.length() : next + 1;
      String message = errors.substring(start, end);
      boolean isMissing = false;
      for (String sample : samples) {
        int colon = sample.lastIndexOf(": ");
        isMissing |= colon >= 0 && message.endsWith(sample.substring(colon) + "\n");
      }
      missing += isMissing ? 1 : 0;
      others.append(isMissing ? "" : message);
    }
    return new LsErrors(missing, others.toString());
  }

  private static List<String> findComplaints(Ls ls, String... names) {
    Arguments command = new Arguments(LsProgram.NAME, List.of("-d"));
    for (String name : names) {
      command.add(name);
    }
    return Bytes.split(ls.program.program().captureQuietly(command).errors(), '\n');
  }

  boolean areAllOfMissingNames() {
    return missing > 0 && others.isEmpty();
  }
}
