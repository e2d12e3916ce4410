package fls.acceptance;

import fls.testing.Needs;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** --owner against find, and --mode against chmod. */
class OwnerAndModeIT extends Acceptance {
  /** Each file is named after its mode, so those that chmod leaves alone still have their name. */
  private static final String COMPARE_MODES =
      """
      umask 0; mkdir kept tried; cd kept; held=0
      for m in $modes; do touch $m; chmod $m $m; done
      compare() {
        rm -f ../tried/*; cp -p * ../tried; (cd ../tried; chmod -- "$1" *)
        want=$(cd ../tried; stat -c '%n %a' * | awk '$1 == $2 { print $1 }')
        [[ ! $want ]] || held=$((held + 1))
        [[ $(umask 077; fls --mode="$1") == "$want" ]] || echo "--mode=$1"
        [[ $(fls --mode="^$1") == $(ls | grep -vxFf <(echo "$want")) ]] || echo "--mode=^$1"
        [[ $2 == explained ]] || return 0
        [[ $(EXPLAINED ) == "$want" ]] || echo "--mode=$1 --explain"
      }
      """
          .replace("EXPLAINED", " " + Explained.select("--mode=$1", "*"));

  @Test
  void aModeHoldsWhereChmodChangesNothing() {
    Needs.root();
    Random random = new Random(Long.getLong("fls.seed", 1));
    String modes =
        random
            .ints(20, 0, 010000)
            .mapToObj(Integer::toOctalString)
            .collect(Collectors.joining(" "));
    StringBuilder script = new StringBuilder("modes='0 600 644 666 755 4755 7777 " + modes + "'\n");
    script.append(COMPARE_MODES);
    String explained = Explained.HAS_ITS_STAT ? " explained\n" : "\n";
    variants(List.of("644", "04755", "o+w", "go-rwx", "u+x,o-r", "+t", "g=u", "a-X"))
        .forEach(mode -> script.append("compare " + mode + explained));
    int count = cases(96);
    for (int i = 0; i < count; i++) {
      String mode = clause(random) + (random.nextInt(3) == 0 ? "," + clause(random) : "");
      // These would be find's forms.
      mode = mode.matches("-([ugo][-+]|[ugo]?=).*") ? "a" + mode : mode;
      script.append("compare " + mode + (i % 8 == 0 ? explained : "\n"));
    }
    assertLists(script + "((held > " + count / 2 + ")) && echo held", "held");
  }

  @Test
  void aCapitalXIsThatOfChmod() {
    out("mkdir -m 644 d644; mkdir -m 755 d755; touch f644 f744; chmod 644 f644; chmod 744 f744");
    String unchanged =
        "cp -Rp . ../copy; cd ../copy; chmod a+X *; stat -c '%n %a' * | awk '$1 ~ $2 { print $1 }'";
    String[] names = out(unchanged).split("\n");
    assertLists("fls --mode a+X", names);
    if (Explained.HAS_ITS_STAT) {
      assertLists(Explained.select("--mode a+X", "*"), names);
    }
  }

  private static String clause(Random random) {
    StringBuilder clause = new StringBuilder(pick(random, "ugoa", random.nextInt(3)));
    for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
      clause.append(pick(random, "++--=", 1));
      clause.append(
          random.nextInt(5) == 0
              ? pick(random, "ugo", 1)
              : pick(random, "rwxXst", random.nextInt(3)));
    }
    return clause.toString();
  }

  private static String pick(Random random, String signs, int count) {
    return Stream.generate(() -> "" + signs.charAt(random.nextInt(signs.length())))
        .limit(count)
        .collect(Collectors.joining());
  }

  @Test
  void ownersAreThoseOfFind() {
    Needs.root();
    out(
        """
        touch a b c d e; chown 65534 b; chown :65534 c; chown 65534:65534 d; chown 4000000000 e
        chmod 644 a; chmod 755 b; chmod 600 c; ln -s b link; ln -s gone lost
        """);
    String group = "$(getent group 65534 | cut -d: -f1)";
    for (Map.Entry<String, String> it :
        variants(
            List.of(
                Map.entry("--owner nobody", "-user nobody"),
                Map.entry("--owner ^nobody", "! -user nobody"),
                Map.entry("--owner :" + group, "-gid 65534"),
                Map.entry("--owner 0:65534", "-uid 0 -gid 65534"),
                Map.entry("--owner '!root:0'", "! -uid 0 -o ! -gid 0"),
                Map.entry("--owner 4000000000 --owner :65534", "-uid 4000000000 -o -gid 65534"),
                Map.entry("--owner root --owner nobody --owner ^:0", "-gid 65534"),
                Map.entry("--mode 644 --mode 755 --mode ^700", "-perm 644 -o -perm 755"),
                Map.entry("--mode 644 --mode 755 --mode u+x", "-perm 755"),
                Map.entry("--mode '!600'", "! -perm 600")))) {
      String find = "find -L * ! -type l \\( " + it.getValue() + " \\)";
      assertSame("fls " + it.getKey(), find);
      if (Explained.HAS_ITS_STAT) {
        assertSame(Explained.select(it.getKey(), "*"), find);
      }
    }
  }

  @Test
  void aBadValueIsRefusedWithAGoodOne() {
    for (Map.Entry<String, String> it :
        variants(
            List.of(
                Map.entry("--owner no-such-user", "there is no user 'no-such-user'"),
                Map.entry("--owner :no-such-group", "there is no group 'no-such-group'"),
                Map.entry("--owner 4294967296", "there is no user"),
                Map.entry("--owner ^:", "root:staff"),
                Map.entry("--mode -022", "write 'g+w,o+w'"),
                Map.entry("--mode /6002", "write '^u-s,g-s,o-w'"),
                Map.entry("--mode ^/022", "write 'g-w,o-w'"),
                Map.entry("--mode 888", "o+w"),
                Map.entry("--mode 10000", "o+w"),
                Map.entry("--mode rw", "o+w"),
                Map.entry("--mode u", "o+w"),
                Map.entry("--mode u+x,", "o+w"),
                Map.entry("--mode g=uw", "o+w"),
                Map.entry("--mode=", "o+w")))) {
      assertFails("fls " + it.getKey(), 2, "ARGUMENT ERROR", it.getValue());
    }
  }
}
