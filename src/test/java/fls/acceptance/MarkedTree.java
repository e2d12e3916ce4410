package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.BashOracle;
import fls.testing.Needs;
import fls.testing.Shell;
import fls.testing.Shell.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A random directory whose listing can be filtered without knowing how ls quotes or lays out names.
 * Every line of every name holds a mark such as Q0042, which no ls alters. Names that share a mark
 * are files of one kind, so a filter keeps all of them or none.
 */
final class MarkedTree {
  /** What names are made of. Each level includes those before it. */
  enum Names {
    PLAIN("a", "A", "b", "B", "_z", "1", "01", "2", "10", "-", "~", ".c", ".tar", ".1"),
    AWKWARD(" ", "'", "\"", "\\", "*", "@", "\303\251", "\303\204", "\346\227\245", "\t"),
    CONFUSABLE("?", "\001", "\033", "\377", "\356");

    private final List<String> pieces;

    Names(String... pieces) {
      this.pieces = List.of(pieces);
    }
  }

  private static final Pattern MARK = Pattern.compile("Q\\d{4}");
  private static final Pattern DOTS = Pattern.compile("\\.\\.?(?=\\D*$|\033)");

  /**
   * The last makes a broken link. Names wait in files, not in arrays, where bash 3.2 would double
   * some bytes.
   */
  private static final List<String> MAKERS =
      List.of(
          ": >%s",
          "printf %%%2$ds >%1$s",
          "printf %%%2$ds >%1$s; later large%2$d %1$s",
          "printf %%%2$ds >%1$s; later programs %1$s",
          "later directories %s",
          "later directories %1$s; later children %1$s/a",
          "mkfifo ../fifo; mv ../fifo %s",
          "ln -s ../file %s",
          "ln -s ../dir %s",
          "ln -s gone %s");

  /** The large files are sparse, and their sizes differ by more than an int holds. */
  private static final String START =
      """
      set -e; mkdir -p %1$s; cd %1$s; mkdir ../dir ../later; echo long text >../file
      ln -s tree ../tree-b; ln -s tree ../treeA
      later() { printf '%%s\\0' "$2" >>../later/$1; }
      now() { list=../later/$1; shift; [ ! -e $list ] || xargs -0 "$@" <$list; }
      """;

  private static final String END =
      """
      now directories mkdir; now children touch; now programs chmod +x
      now large1 truncate -s 2147483650; now large2 truncate -s 4294967298; now large3 truncate -s 2
      """;

  /** Few values, for ties, and most within one second. */
  private static final List<String> SECONDS =
      List.of("00", "00.000000001", "00.000001", "00.8", "01", "01.2");

  final Path path;
  final boolean hasBrokenLinks;

  private final List<String> names = new ArrayList<>();
  private final Random random;
  private final List<String> pieces;
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Set<String>> passing = new HashMap<>();

  MarkedTree(Path parent, long seed, Names level, boolean withBrokenLinks, int marks) {
    hasBrokenLinks = withBrokenLinks;
    path = parent.resolve("tree");
    random = new Random(seed);
    pieces =
        Stream.of(Names.values())
            .limit(level.ordinal() + 1)
            .flatMap(each -> each.pieces.stream())
            .filter(piece -> Needs.hasAnyBytesInNames() || !piece.matches("[\356\377]"))
            .toList();
    StringBuilder script = new StringBuilder(START.formatted(path));
    for (int i = 0; i < marks; i++) {
      String mark = "Q%04d".formatted(i);
      String maker = MAKERS.get(i % (MAKERS.size() - (withBrokenLinks ? 0 : 1)));
      for (String name : namesWith(mark, level == Names.CONFUSABLE && i % 5 == 0)) {
        names.add(name);
        script.append(maker.formatted(Shell.quote("./" + name), 1 + random.nextInt(3)) + "\n");
      }
    }
    script.append(END);
    // Access times lie in the future, so that no run moves them.
    script.append(setTimes("-m", 2001)).append(setTimes("-a", 2090));
    assertThat(Shell.run(Path.of("/"), script.toString())).isEqualTo(new Result(0, "", ""));
  }

  private List<String> namesWith(String mark, boolean confusable) {
    List<String> family = new ArrayList<>();
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      family.add((random.nextInt(5) == 0 ? "." : "") + somePieces() + mark + somePieces());
    }
    if (confusable) {
      for (String joint : List.of("\n", "?")) {
        family.add(family.get(0) + joint + family.get(random.nextInt(family.size())));
      }
    }
    family.removeIf(name -> !taken.add(asCompared(name)));
    return family;
  }

  /**
   * uutils collates without control characters and with all invalid bytes alike, and leaves ties to
   * chance. The usual file system of macOS ignores case.
   */
  private static String asCompared(String name) {
    String collated = name.replaceAll("[\001\033]", "").replace('\356', '\377');
    return Needs.isLinux() ? collated : collated.toLowerCase(Locale.ROOT);
  }

  private String somePieces() {
    return random
        .ints(random.nextInt(3), 0, pieces.size())
        .mapToObj(pieces::get)
        .collect(Collectors.joining());
  }

  private String setTimes(String which, int year) {
    Map<String, StringBuilder> commands = new TreeMap<>();
    for (String name : Stream.concat(names.stream(), Stream.of("", "..")).toList()) {
      String seconds = SECONDS.get(random.nextInt(SECONDS.size()));
      String touch = "\ntouch -h %s -d %d-01-01T00:00:%sZ".formatted(which, year, seconds);
      commands.computeIfAbsent(touch, StringBuilder::new).append(" " + Shell.quote("./" + name));
    }
    return String.join("", commands.values())
        + "\ntouch %s -t %d01010000 ../file ../dir".formatted(which, year);
  }

  /** The marks of the entries for which bash says that the filter holds. */
  Set<String> marksPassing(String filter) {
    return passing.computeIfAbsent(
        filter,
        unused ->
            Shell.run(path, BashOracle.select(filter, ". .. .?* *", "%s\\n"))
                .out()
                .lines()
                .map(MarkedTree::markOf)
                .collect(Collectors.toSet()));
  }

  /** The mark of the entry that a line of a listing is about: . and .. are their own marks. */
  static String markOf(String line) {
    List<String> marks = marksIn(line);
    return marks.isEmpty() ? "" : marks.get(0);
  }

  static List<String> marksIn(String line) {
    Pattern wanted = MARK.matcher(line).find() ? MARK : DOTS;
    return wanted.matcher(line).results().map(MatchResult::group).toList();
  }
}
