package fls.tools;

import fls.dialect.Dialect;
import fls.dialect.Effect;
import fls.dialect.OptionTable;
import fls.filter.Letter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Fills a shell's completion template. Each list becomes quoted words that all three shells read.
 */
final class Completions {
  /** After one option of a group, the others are a usage error. */
  private static final List<String> RIVALS =
      List.of(
          "--print0 --count --quiet",
          "--stdin --stdin0",
          "--inside -d --directory",
          "--deep -d --directory");

  /** Values that show the notation, by the name that the help gives them. */
  private static final Map<String, List<String>> SAMPLES =
      Map.of(
          "WHEN", List.of("30min", "12h", "7d", "2w", "3mo", "1y", "today", "yesterday"),
          "SIZE", List.of("10K", "100M", "1G"),
          "MODE", List.of("644", "755", "o+w", "u+s", "go-rwx"),
          "N", List.of("1", "5", "10"));

  /** The options that GNU, uutils, BusyBox, toybox, macOS and FreeBSD all take. */
  static final List<String> OF_EVERY_LS =
      List.of("-1 -A -C -F -H -L -S -a -c -d -h -i -l -n -p -r -s -t -u -x --color".split(" "));

  /** Their value is a pattern, and a file's name is a good start for one. */
  private static final List<String> LS_PATTERN_OPTIONS = List.of("-I", "--ignore", "--hide");

  private static final String ALWAYS_AUTO_NEVER = "always auto never";

  /** An option of ls and its values. Synonyms are left out, and so is what GNU ls 9.1 lacks. */
  private static final List<String> LS_VALUES =
      List.of(
          "--block-size K M G KB MB GB",
          "--classify " + ALWAYS_AUTO_NEVER,
          "--color " + ALWAYS_AUTO_NEVER,
          "--format across commas long single-column vertical",
          "--hyperlink " + ALWAYS_AUTO_NEVER,
          "--indicator-style classify file-type none slash",
          "--quoting-style c escape literal shell shell-always shell-escape shell-escape-always",
          "--sort extension none size time version width",
          "--time access birth status",
          "--time-style full-iso iso locale long-iso");

  private Completions() {}

  static String fill(String template) {
    Stream<String> described = own().map(one -> one.longestName() + ":" + one.description()[0]);
    Stream<String> takeValues =
        own().filter(one -> one.arity().min() > 0).map(OptionSpec::longestName);
    Stream<String> takeFiles =
        own()
            .filter(one -> List.of("FILE", "PATTERN").contains(one.paramLabel()))
            .map(OptionSpec::longestName);
    Stream<String> gnuOnly = gnuOptions(entry -> true).filter(name -> !OF_EVERY_LS.contains(name));
    return template
        .replace("@LETTERS@", words(letters()))
        .replace("@INVALID@", invalidFilter())
        // Offered with any ls, as NAME or NAME:DESCRIPTION.
        .replace("@OPTIONS@", words(Stream.concat(described, OF_EVERY_LS.stream())))
        .replace("@RIVALS@", words(RIVALS.stream()))
        // The word after one of these is its value.
        .replace("@VALUE_OPTIONS@", words(takeValues))
        .replace("@FILE_OPTIONS@", words(Stream.concat(takeFiles, LS_PATTERN_OPTIONS.stream())))
        // As OPTION=VALUE.
        .replace(
            "@VALUES@",
            words(
                Stream.of(samples(), Stream.of("--deep=2", "--deep=3"), lsValues())
                    .flatMap(all -> all)))
        // Added if the ls in use says that it is from GNU or uutils.
        .replace("@GNU_OPTIONS@", words(gnuOnly))
        .replace("@GNU_VALUE_OPTIONS@", words(gnuOptions(OptionTable.Entry::needsValue)));
  }

  /** The names of some of the options with which GNU ls lists something. */
  static Stream<String> gnuOptions(Predicate<OptionTable.Entry> choice) {
    return Dialect.GNU.options().startingWith("-").stream()
        .filter(entry -> entry.effect() != Effect.RECURSIVE && entry.effect() != Effect.INFORMS)
        .filter(choice)
        .map(OptionTable.Entry::name)
        .distinct();
  }

  private static Stream<OptionSpec> own() {
    return OptionModel.command().options().stream();
  }

  private static Stream<String> samples() {
    return own()
        .flatMap(
            option ->
                SAMPLES.getOrDefault(option.paramLabel(), List.of()).stream()
                    .map(value -> option.longestName() + "=" + value));
  }

  /** Words such as --sort=time. */
  static Stream<String> lsValues() {
    return LS_VALUES.stream()
        .map(row -> row.split(" "))
        .flatMap(row -> Stream.of(row).skip(1).map(value -> row[0] + "=" + value));
  }

  /** As LETTER:MEANING. There is no comma, because no filter ends in one. */
  private static Stream<String> letters() {
    Stream<String> letters =
        Letter.ALL.stream()
            .flatMap(
                letter ->
                    letter.spellings().chars().mapToObj(c -> (char) c + ":" + letter.meaning()));
    return Stream.concat(letters, Stream.of("^:negate what follows"));
  }

  /** An extended regular expression that finds the fault of any invalid filter. */
  private static String invalidFilter() {
    List<String> faults = new ArrayList<>();
    faults.add("[^" + Letter.allSpellings() + ",^]");
    faults.add("(^|,)\\^?(,|$)");
    faults.add("\\^[^,]*\\^");
    String types =
        Letter.ALL.stream()
            .filter(Letter::isType)
            .map(Letter::spellings)
            .collect(Collectors.joining());
    faults.add("(^|,)[^,^]*[" + types + "][^,^]*[" + types + "]");
    for (Letter letter : Letter.ALL) {
      faults.add("[" + letter.spellings() + "][^,]*[" + letter.spellings() + "]");
    }
    return String.join("|", faults);
  }

  private static String words(Stream<String> words) {
    return words
        .map(word -> "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
