package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import fls.testing.Shell;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** fls-jvm finds a Java wherever users keep one, and fls needs none. */
@EnabledIfSystemProperty(named = "fls.commands", matches = ".*fls-jvm.*")
class FindingJavaIT extends Acceptance {
  private static final String LIBRARY = "Library/Java/JavaVirtualMachines/a.jdk/Contents/Home";

  /** In a mount namespace: leaves the real JDK at $BIN/jdk only, and offers "place FOLDER". */
  private static final String HIDE_JDKS =
      """
      set -e
      mount --rbind "$JAVA_HOME" $BIN/jdk
      for folder in /usr/lib/jvm /usr/lib64/jvm /usr/local/opt /home/linuxbrew "$JAVA_HOME"; do
        if [ -d "$folder" ]; then mount -t tmpfs none "$folder"; fi
      done
      place() { mkdir -p "$1"; mount --rbind $BIN/jdk "$1"; }
      unset JAVA_HOME
      export HOME="$BIN/home [1]" PATH=$BIN:$BIN/old/bin:/usr/bin:/bin
      """;

  @BeforeEach
  void makeAnOldJava() {
    out("ln -s " + PREFIX + "/bin/fls-jvm $BIN");
    out(
        """
        touch a; mkdir -p $BIN/{jdk,old/bin,old/lib/server,foreign/lib/server}; cd $BIN
        echo 'JAVA_VERSION="11.0.2"' >old/release; cp /bin/sh old/bin/java
        touch {old,foreign}/lib/server/libjvm.so\
        """);
  }

  private static String withoutJava(String script) {
    Needs.mounts();
    return "unshare -m bash -c " + Shell.quote(HIDE_JDKS + script);
  }

  @Test
  void withNoneItSaysWhatItFound() {
    assertFails(withoutJava("fls-jvm f"), 127, "no Java 17", "/old is Java 11", "JAVA_HOME");
    assertFails(withoutJava("JAVA_HOME=$BIN/foreign fls-jvm f"), 127, "foreign/lib/server/libjvm");
    assertLists(withoutJava(PREFIX + "/bin/fls f"), "a");
  }

  @Test
  void javaHomeComesFirstAndThenPath() {
    String script =
        "place $BIN/first; PATH=$PATH:$BIN/jdk/bin; LD_DEBUG=files JAVA_HOME=%s fls-jvm f 2>&1"
            + " | sed -n 's|.*calling init: .*/\\(.*\\)/lib/server/libjvm.so|\\1|p'";
    assertLists(withoutJava(script.formatted("$BIN/first")), "first");
    for (String useless : List.of("", "/no/such", "$BIN/old", "$BIN/foreign")) {
      assertLists(withoutJava(script.formatted(useless)), "jdk");
    }
  }

  @Test
  void aNewerOneIsFoundInTheUsualFolders() {
    for (String setting :
        List.of(
            "cp -R $BIN/{old,foreign} /usr/lib/jvm; place /usr/lib/jvm/zulu",
            "place \"$HOME\"/" + LIBRARY,
            "export HOMEBREW_PREFIX=$BIN/linux; place $BIN/linux/opt/openjdk/libexec",
            "mount -t tmpfs none /usr/local;"
                + " place /usr/local/opt/openjdk@21/libexec/openjdk.jdk/Contents/Home")) {
      assertLists(withoutJava(setting + "; fls-jvm f"), "a");
    }
  }

  @Test
  void itNeedsNoEnvironment() {
    assertLists(withoutJava("place /usr/lib/jvm/any; env -i $BIN/fls-jvm f"), "a");
  }

  @Test
  void aWrapperIsAskedAndGetsNeitherInputNorOutput() {
    script("java", "cat >/dev/null; echo shim; echo shim >&2; exec $BIN/jdk/bin/java \"$@\"");
    assertLists(withoutJava("echo a | JAVA_TOOL_OPTIONS=-Xbad fls-jvm f --stdin"), "a");
  }

  @Test
  void aBrokenWrapperIsPassedOver() {
    script("java", "touch $BIN/asked; echo 'No version is set' >&2; exit 126");
    out("mkdir $BIN/next");
    script("next/java", "exec $BIN/jdk/bin/java \"$@\"");
    assertLists(withoutJava("PATH=$PATH:$BIN/next fls-jvm f"), "a");
    assertThat(bin.resolve("asked")).exists();
  }

  @Test
  void itStartsWhereFaccessat2IsForbidden() {
    String forbidding = tracing("-e trace=faccessat2 -e inject=faccessat2:error=EPERM");
    for (String setting : List.of("PATH=$PATH:$BIN/jdk/bin", "JAVA_HOME=$BIN/jdk/bin/..")) {
      assertLists(withoutJava(setting + " " + forbidding + "fls-jvm f --count"), "1");
      assertThat(out("cat $BIN/calls")).contains("INJECTED");
    }
  }

  @Test
  void aStaleClassArchiveChangesNoOutput() {
    String copy = "cp -R " + PREFIX + " $BIN/moved; ";
    String run = "$BIN/moved/bin/fls-jvm fr";
    assertLists(copy + run, "a");
    String spoil = "chmod u+w $archive; yes | head -c 99999 >$archive";
    assertLists("for archive in $BIN/moved/lib/fls/*.jsa; do " + spoil + "; done; " + run, "a");
  }
}
