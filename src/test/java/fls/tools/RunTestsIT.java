package fls.tools;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Shell;
import fls.testing.Shell.Result;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * ./run-tests on a pretended Mac. Its brew only makes links, and its Maven says what tests find.
 */
class RunTestsIT {
  private static final String MAC =
      """
      mkdir -p bin system packaging; cp "$CHECKOUT/run-tests" .
      cp "$CHECKOUT/packaging/require-tools" packaging
      ln -s $(type -P awk bash cc cmp dirname find iconv ln mkdir perl rm sed) system
      program() { printf '#!/bin/sh\\n%s\\n' "$2" >$1; chmod +x $1; }
      program bin/uname 'echo Darwin'
      program bin/brew 'echo $PWD'
      program bin/mvn 'cd "$FLS_TEST_PATH"; echo *'
      formula() {
        mkdir -p opt/$1/libexec/gnubin
        for tool in "${@:2}"; do program opt/$1/libexec/gnubin/$tool; program bin/g$tool; done
      }
      for word in $(grep '^brew install ' "$CHECKOUT/CONTRIBUTING.md"); do
        [ $word = "$WITHOUT" ] || case $word in
          coreutils) formula $word ls stat touch ;;
          findutils) formula $word find ;;
          gnu-sed) formula $word sed ;;
          grep) formula $word grep ;;
        esac
      done
      PATH=$PWD/bin:$PWD/system FLS_TEST_PATH= ./run-tests
      """;

  private static Result onMacWithout(String formula) {
    String checkout = Path.of("").toAbsolutePath().toString();
    return Shell.run(
        Shell.newFolder(),
        MAC,
        Map.of(
            "CHECKOUT",
            checkout,
            "WITHOUT",
            formula,
            "JAVA_HOME",
            System.getProperty("java.home")));
  }

  @Test
  void afterTheDocumentedLineTheTestsGetGnuToolsButNotItsLs() {
    assertThat(onMacWithout("")).isEqualTo(new Result(0, "find grep sed stat\n", ""));
  }

  @Test
  void aMissingToolIsNamedBeforeMavenStarts() {
    String message = "fls: the tests need GNU's gsed, such as that of Homebrew's gnu-sed\n";
    assertThat(onMacWithout("gnu-sed")).isEqualTo(new Result(127, "", message));
  }
}
