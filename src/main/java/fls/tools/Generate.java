package fls.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The build's first step: writes the texts and tables that both editions embed, and all of share/.
 * So nothing that it uses may use those.
 */
public final class Generate {
  private Generate() {}

  /**
   * Takes the project's folder, a folder for sources, the prefix, the version, the home page and
   * the note that stands beside it.
   */
  public static void main(String[] arguments) throws IOException {
    Path project = Path.of(arguments[0]);
    Path share = Path.of(arguments[2], "share");
    String version = arguments[3];
    String home = arguments[4];
    String homeNote = arguments[5];

    String manual =
        Files.readString(project.resolve("man/fls.1"))
            .replace("@VERSION@", version)
            .replace("@HOME@", home)
            .replace("@HOME_NOTE@\n", homeNote.isEmpty() ? "" : homeNote + "\n");
    write(share.resolve("man/man1/fls.1"), manual);
    Path sources = Path.of(arguments[1]);
    writeClass(
        sources,
        "cli",
        "Texts",
        constant("VERSION", version)
            + constant("HOME", home)
            + constant("HOME_NOTE", homeNote)
            + constant("HELP", OptionModel.help())
            + constant("MANUAL", ManualText.render(manual))
            + constant("MANUAL_SOURCE", manual));
    writeClass(sources, "names", "CompositionTables", joined(new UnicodeTables()));

    Path templates = project.resolve("src/main/completions");
    complete(templates.resolve("fls.bash"), share.resolve("bash-completion/completions/fls"));
    complete(templates.resolve("fls.zsh"), share.resolve("zsh/site-functions/_fls"));
    complete(templates.resolve("fls.fish"), share.resolve("fish/vendor_completions.d/fls.fish"));
  }

  /** All in one string, and where each table starts in it. */
  private static String joined(UnicodeTables unicode) {
    int parts = unicode.blocks().length();
    int pairs = parts + unicode.parts().length();
    int ranks = pairs + unicode.pairs().length();
    return constant("ALL", unicode.blocks() + unicode.parts() + unicode.pairs() + unicode.ranks())
        + "  static final int PARTS = %s, PAIRS = %s, RANKS = %s;\n".formatted(parts, pairs, ranks);
  }

  private static void writeClass(Path sources, String inPackage, String name, String constants)
      throws IOException {
    write(
        sources.resolve("fls/" + inPackage + "/" + name + ".java"),
        """
        package fls.%s;

        /** Written by fls.tools.Generate. */
        final class %s {
        %s
          private %2$s() {}
        }
        """
            .formatted(inPackage, name, constants));
  }

  private static void complete(Path template, Path target) throws IOException {
    write(target, Completions.fill(Files.readString(template)));
  }

  private static String constant(String name, String text) {
    if (!text.chars().allMatch(c -> c < 0x80)) {
      throw new IllegalArgumentException(
          name + " must be ASCII, so that it reads the same in any locale");
    }
    String literal = text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
    return "  static final String " + name + " = \"" + literal + "\";\n";
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
