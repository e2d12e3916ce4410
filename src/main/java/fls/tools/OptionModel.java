package fls.tools;

import fls.cli.OwnOption;
import fls.filter.Letter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Help.Column;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The command as picocli sees it. The help and the completions of options are rendered from it. */
final class OptionModel {
  private static final int COLUMNS = 3;
  private static final int WIDTH = 80;
  private static final int OPTION_WIDTH = 28;
  private static final int INDENT = 2;

  /**
   * One line of the help. If its options are too long for their column, only the first is there.
   */
  private record Row(String description, List<OwnOption> options) {
    String heading() {
      OwnOption first = options.get(0);
      String value =
          first.takesNextWord() ? " " + first.value() : first == OwnOption.DEEP ? "[=LEVELS]" : "";
      String all = spellings(options) + value;
      return all.length() < OPTION_WIDTH - INDENT ? all : first.spelling() + value;
    }
  }

  private static final List<Row> SHARED_ROWS =
      List.of(
          new Row(
              "The name matches '*.{c,h}'; --iname in either case.",
              List.of(OwnOption.NAME, OwnOption.INAME)),
          new Row(
              "Read since WHEN. --accessed-before is the opposite.",
              List.of(OwnOption.ACCESSED_WITHIN, OwnOption.ACCESSED_BEFORE)),
          new Row(
              "Modified later, or earlier, than FILE.", List.of(OwnOption.NEWER, OwnOption.OLDER)),
          new Row(
              "Larger, or smaller, than SIZE: 500, 10K, 1.5G.",
              List.of(OwnOption.LARGER, OwnOption.SMALLER)),
          new Row(
              "Read the names from input, by line or NUL-ended.",
              List.of(OwnOption.STDIN, OwnOption.STDIN0)),
          new Row(
              "Show paths. --print0 ends each with NUL, unquoted.",
              List.of(OwnOption.PATHS, OwnOption.PRINT0)));

  private OptionModel() {}

  static CommandSpec command() {
    CommandSpec command = CommandSpec.create().name("fls");
    command
        .usageMessage()
        .width(WIDTH)
        .customSynopsis("fls [FILTER] [LS-OPTIONS] [DIR | NAME...]")
        .description(description().toArray(String[]::new))
        .footerHeading("Examples:%n")
        .footer(
            "  fls d                         directories",
            "  fls fx --not l -l /usr/bin    programs that are no symlinks, in long form",
            "  fls f -lS --deep --first 10   the ten largest files of a tree");
    command
        .usageMessage()
        .sectionMap()
        .put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, OptionModel::options);
    for (OwnOption option : OwnOption.values()) {
      OptionSpec.Builder spec =
          OptionSpec.builder(option.spelling()).description(option.description());
      if (option.takesNextWord()) {
        spec.type(String.class).arity("1").paramLabel(option.value().name());
      }
      command.addOption(spec.build());
    }
    return command;
  }

  static String help() {
    return new CommandLine(command()).getUsageMessage(Help.Ansi.OFF);
  }

  private static String options(Help help) {
    return "More tests:\n"
        + table(help, OwnOption.Kind.TEST)
        + "Where to look:\n"
        + table(help, OwnOption.Kind.SOURCE)
        + "What to print:\n"
        + table(help, OwnOption.Kind.OUTPUT)
        + "About fls: "
        + spellings(ofKind(OwnOption.Kind.ABOUT))
        + ". Others go to ls.\n";
  }

  private static String table(Help help, OwnOption.Kind kind) {
    Help.TextTable table =
        Help.TextTable.forColumns(
            help.colorScheme(),
            new Column(OPTION_WIDTH, INDENT, Column.Overflow.SPAN),
            new Column(WIDTH - OPTION_WIDTH, 0, Column.Overflow.WRAP));
    for (OwnOption option : ofKind(kind)) {
      Row row =
          SHARED_ROWS.stream()
              .filter(shared -> shared.options.contains(option))
              .findFirst()
              .orElse(new Row(option.description(), List.of(option)));
      if (row.options.get(0) == option) {
        table.addRowValues(row.heading(), row.description);
      }
    }
    return table.toString();
  }

  private static List<OwnOption> ofKind(OwnOption.Kind kind) {
    return Stream.of(OwnOption.values()).filter(option -> option.kind() == kind).toList();
  }

  private static String spellings(List<OwnOption> options) {
    return options.stream().map(OwnOption::spelling).collect(Collectors.joining(", "));
  }

  private static List<String> description() {
    List<String> lines = new ArrayList<>();
    lines.add("List what ls would, but only what passes FILTER, a word of letters.");
    lines.add("Letters are ANDed, those after ^ are negated, and a comma is OR.");
    lines.add("Every test but l follows links, so f also matches a link to a file.");
    int rows = (Letter.ALL.size() + COLUMNS - 1) / COLUMNS;
    for (int row = 0; row < rows; row++) {
      StringBuilder line = new StringBuilder();
      for (int i = row; i < Letter.ALL.size(); i += rows) {
        Letter letter = Letter.ALL.get(i);
        String spellings = String.join(" ", letter.spellings().split(""));
        line.append(
            String.format(i < rows ? "  %-6s%-20s" : "%-5s%-19s", spellings, letter.meaning()));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }
}
