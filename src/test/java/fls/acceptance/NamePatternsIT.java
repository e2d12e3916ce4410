package fls.acceptance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import fls.testing.Needs;
import fls.testing.Shell;
import fls.testing.Sweep;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** --name, --iname and --exclude, against bash's case. */
class NamePatternsIT extends Acceptance {
  private static final String ASCII = "a b A B z 7 _ - ] [ ! ^ \\ * ( ' $ .";

  /** For each pattern, prints any difference between bash's case, fls and the explanation. */
  private static final String COMPARE =
      """
      # In the order of fls, and with ./ before a dash.
      names=(); all=(*); matches=0
      while LC_ALL=C IFS= read -r -d '' f; do names+=("$f"); done < <(fls --print0)
      [[ ${#names[@]} == "${#all[@]}" ]] || echo "some names are missing"
      compare() {
        local p=$2 want='' pasted='' f
        [[ $1 == --name ]] || shopt -s nocasematch
        for f in "${names[@]}"; do case ${f#./} in $p) want+=$f/;; esac; done
        shopt -u nocasematch
        [[ ! $want ]] || matches=$((matches + 1))
        got=$(fls "$1=$p" --print0 | tr '\\0' /)
        [[ $got == "$want" ]] || printf 'fls %s %q gives %q, not %q\\n' "$1" "$p" "$got" "$want"
        [[ $1 == --name ]] || return 0
        test=$(fls "$1=$p" --explain | tail -1)
        eval "for f in \\"\\${names[@]}\\"; do $test && pasted+=\\$f/; done"
        [[ $pasted == "$want" ]] || printf '%s gives %q, not %q\\n' "$test" "$pasted" "$want"
      }
      """;

  /** In GB18030, the second byte of the last two characters is a [ and a digit. */
  @ParameterizedTest
  @CsvSource({
    "C, UTF-8, é ő",
    "C.UTF-8, UTF-8, é É ő Ő 日",
    "en_US.UTF-8, UTF-8, é É ő Ő 日",
    "ru_RU.KOI8-R, KOI8-R, а А ц Ц я",
    "zh_CN.GB18030, GB18030, é 日 乕 ő"
  })
  void patternsMatchAsInBash(String locale, String charset, String beyondAscii) {
    Needs.anyBytesInNames();
    Needs.modernBash();
    Random random = new Random(Long.getLong("fls.seed", 1));
    List<String> signs = new ArrayList<>(List.of(ASCII.split(" ")));
    for (String letter : (beyondAscii + " " + beyondAscii).split(" ")) {
      signs.add(new String(letter.getBytes(Charset.forName(charset)), ISO_8859_1));
    }
    StringBuilder script = new StringBuilder("touch -- $'a\\377' $'\\303\\251\\377' 'a b'");
    for (int i = 0; i < 150; i++) {
      String name = pick(random, signs, 1 + random.nextInt(3)).replaceFirst("^\\.", "x.");
      script.append(' ').append(Shell.quote(name));
    }
    script.append("\n").append(enter(locale)).append(COMPARE);
    // The GB18030 locale made here has no order, so strcoll and bash's wcscoll disagree in it.
    int rangeEnds = charset.equals("GB18030") ? ASCII.split(" ").length : signs.size();
    int count = cases(400);
    for (int i = 0; i < count; i++) {
      String option = i % 3 == 0 ? "--iname " : "--name ";
      script.append("compare " + option + Shell.quote(pattern(random, signs, rangeEnds)) + "\n");
    }
    assertLists(script + "((matches > " + count / 4 + ")) && echo matched", "matched");
  }

  private String enter(String locale) {
    if (locale.endsWith("UTF-8")) {
      Needs.locale(locale);
    } else if (!locale.equals("C")) {
      assumeTrue(Sweep.EXHAUSTIVE || !locale.endsWith("GB18030"), "left to -Dfls.exhaustive");
      Needs.tools("localedef");
      String charmap = locale.substring(locale.indexOf('.') + 1);
      return "localedef -i C -f %s $BIN/%s; export LOCPATH=$BIN\n".formatted(charmap, locale)
          + "[[ $(LC_ALL=%s locale charmap) == %s ]] || exit\n".formatted(locale, charmap)
          + "exec env LC_ALL=%s bash <(sed 1,/^exec/d $0)\n".formatted(locale);
    }
    return "export LC_ALL=" + locale + "\n";
  }

  private static String pick(Random random, List<String> from, int count) {
    return Stream.generate(() -> from.get(random.nextInt(from.size())))
        .limit(count)
        .collect(Collectors.joining());
  }

  /** Brackets are well formed. Bash's answer for others depends on where a match falls. */
  private static String pattern(Random random, List<String> signs, int rangeEnds) {
    List<String> escaped =
        signs.stream().map(sign -> sign.replaceAll("^[\\[\\\\]$", "\\\\$0")).toList();
    List<String> members =
        escaped.stream().map(sign -> sign.replaceAll("^[]!^-]$", "\\\\$0")).toList();
    List<String> classes =
        List.of("[:alpha:]", "[:upper:]", "[:lower:]", "[:digit:]", "[:punct:]", "[:word:]");
    StringBuilder pattern = new StringBuilder();
    for (int parts = 1 + random.nextInt(3); parts > 0; parts--) {
      List<String> ends = members.subList(0, rangeEnds);
      String range = pick(random, ends, 1) + "-" + pick(random, ends, 1);
      String inside =
          pick(
              random,
              List.of(range, pick(random, members, 2), pick(random, classes, 1)),
              1 + random.nextInt(2));
      String brackets =
          "["
              + pick(random, List.of("", "", "!", "^", "]"), 1)
              + inside
              + pick(random, List.of("]", "]", "-]"), 1);
      pattern.append(
          pick(random, List.of("*", "*", "?", brackets, brackets, pick(random, escaped, 1)), 1));
    }
    return pattern.toString().replaceFirst("^\\.", "?");
  }

  @Test
  void oddPatternsMatchAsInBash() {
    Needs.modernBash();
    assertLists(
        """
        touch -- a - '[' '[a' ']]' '[]' 'a\\' '+(a)' 'a b' '~' '$x' $'a\\nb' '{a,b}' '[!]' '!a' '#'
        """
            + COMPARE
            + """
            for p in '' '[' '[a' ']]' '[]' 'a\\' '+(a)' 'a b' '~' '$x' $'a\\nb' '\\{a,b}' '[!]' '!a' \\
              '#' '[[.a.]]' '[[=a=]]' '[[:nosuch:]a]' '[a-]' '[z-a]' '[[:ascii:]]' '**a' '[*' \\
              '[[:alpha:]'; do
              compare --name "$p"
            done
            echo $matches
            """,
        "22");
  }

  @Test
  void eachAlternativeIsAPatternOfItsOwn() {
    out("touch .a a.c b.H c.o '{x}' '{a,b}' ,");
    assertLists("fls --name '{.a,*.c}'", ".a", "a.c");
    assertLists("fls --iname '*.{c,h}'", "a.c", "b.H");
    assertLists("fls --count --name '{x}' --name '\\{a,b}' --name '[{,}]'", "3");
    assertLists("fls --exclude '{a,b}' --exclude '{?,{x},*.{c,H}}'", "c.o");
  }

  @Test
  void manyStarsEnd() {
    assertLists(
        "touch " + "a".repeat(250) + "; fls --count --name '" + "*a".repeat(100) + "*b*'", "0");
  }

  @Test
  void namesAreAlternativesAndExclusionsWin() {
    out("touch a.log b.txt c.LOG .h.log; mkdir d.log; touch d.log/e.log d.log/f");
    record Case(String words, String names) {}
    for (Case it :
        variants(
            List.of(
                new Case("f --name '*.log'", "a.log"),
                new Case("f --iname '*.log' --count", "2"),
                new Case("--name 'b*' --iname 'C*'", "b.txt c.LOG"),
                new Case("--iname '*.log' --exclude 'a*' --exclude=d.log", "c.LOG"),
                new Case("f -A --name '*.log'", ".h.log a.log"),
                new Case("--name '.*'", ".h.log"),
                new Case("--name '.x*' --name '*h*' --name 'b*'", "b.txt"),
                new Case("--name '*.log' --deep", "a.log d.log d.log/e.log"),
                new Case("--name '*.log' --exclude 'd*' --deep", "a.log"),
                new Case("--exclude '*.log' d.log/.", "f"),
                new Case("--exclude 'd*' --exclude '.*' --paths d.log/f ./a.log", "./a.log"),
                new Case("--name 'd*' --paths d.log/ d.log/f", "d.log/"),
                new Case("--name '*.log' --stdin <<<$'b.txt\\nd.log/e.log'", "d.log/e.log")))) {
      assertLists("fls " + it.words(), it.names().split(" "));
    }
  }

  @Test
  void theExplanationSelectsTheSame() {
    out("touch a.log b.txt c.LOG 'a b.log'; mkdir d.log");
    String words = "f,l --iname '*.log' --name 'b*' --exclude 'a *'";
    assertLists(Explained.select(words, "./*"), "./a.log", "./b.txt", "./c.LOG");
    out("touch '[ab].log' a.{c,h}");
    words = "--name '*.{log,c,h}' --exclude '[ab].log' --exclude '{*.h,a b*,d.log/}'";
    assertLists(Explained.select(words, "./*"), "./a.c");
    assertLists("fls " + words, "a.c");
  }

  @Test
  void aPatternThatTheShellExpandedIsRefused() {
    out("touch a.keep b.keep x f; mkdir dir; touch dir/y");
    assertFails("fls f --exclude *.keep", 2, "ARGUMENT ERROR", "Quote it", "--exclude=a.keep");
    assertFails("fls --name *.keep", 2, "--name=a.keep");
    assertLists("fls f --exclude=a.keep b.keep", "b.keep");
    assertLists("fls f --exclude a.keep dir", "y");
    assertLists("fls --exclude a.keep f --", "b.keep", "f", "x");
    assertLists("fls f --exclude '*.keep' x b.keep", "x");
    assertThat(sh("fls --name dir/y").err()).contains("'*.log'", "without its directory");
  }
}
