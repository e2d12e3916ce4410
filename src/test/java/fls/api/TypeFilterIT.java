package fls.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fls.testing.BashOracle;
import fls.testing.Needs;
import fls.testing.Shell;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TypeFilterIT {
  private final Path folder = Shell.newFolder();

  @BeforeEach
  void makeFiles() {
    Shell.run(
        folder,
        "touch a .dot '%41 #?'; echo >run; chmod +x run; mkdir dir; mkfifo p; ln -s dir link; ln -s"
            + " no broken");
  }

  @Test
  void agreesWithBash() throws IOException {
    for (String word : List.of("f", "d^l", "l", "fx", "e", "^e", "p,l^d", "OG", "w")) {
      List<Path> expected =
          Shell.run(folder, BashOracle.select(word, "*", "%s\\n"))
              .out()
              .lines()
              .map(folder::resolve)
              .toList();
      TypeFilter filter = TypeFilter.parse(word);
      assertThat(filter.list(folder)).as(word).isNotEmpty().isEqualTo(expected);
      try (Stream<Path> entries = Files.list(folder)) {
        assertThat(entries.filter(filter).sorted())
            .as(word)
            .containsExactlyElementsOf(filter.listAll(folder));
      }
    }
  }

  @Test
  void addedTestsAgreeWithBash() throws IOException {
    Needs.modernBash();
    Shell.run(folder, "touch -d 2020-01-01T00:00:00.5Z a; touch -d 2020-01-01T00:00:00.4Z p");
    Path a = folder.resolve("a");
    Instant time = Instant.parse("2020-01-01T00:00:00.5Z");
    TypeFilter any = TypeFilter.any();
    TypeFilter files = TypeFilter.parse("f");
    Map<TypeFilter, String> tests =
        Map.of(
            any.newerThan(a), "$f -nt a",
            any.olderThan(a), "$f -ot a",
            any.sameFileAs(folder.resolve("link")), "$f -ef link",
            any.changedSince(time), "! $f -ot a",
            any.changedBefore(time), "-e $f && $f -ot a",
            files.largerThan(0), "-f $f && -s $f",
            files.smallerThan(1).newerThan(a), "-f $f && ! -s $f && $f -nt a");
    for (Map.Entry<TypeFilter, String> test : tests.entrySet()) {
      String script = "for f in *; do [[ " + test.getValue() + " ]] && echo \"$f\"; done";
      assertThat(test.getKey().list(folder))
          .as("%s", test.getKey())
          .isNotEmpty()
          .isEqualTo(Shell.run(folder, script).out().lines().map(folder::resolve).toList());
    }
    assertThat(files).hasToString("f");
    assertThat(files.largerThan(1).changedBefore(time))
        .hasToString("f --larger 1 --changed-before 2020-01-01T00:00:00.500Z");
  }

  @Test
  void namesOwnersModesAndAccessTimesAgreeWithFind() throws IOException {
    Shell.run(
        folder,
        "touch -at 202001010000 a; touch -ht 202001010000 broken; chmod 666 a; ln -s no new");
    Instant time = Instant.parse("2021-01-01T00:00:00Z");
    String me = System.getProperty("user.name");
    TypeFilter any = TypeFilter.any();
    TypeFilter files = TypeFilter.parse("f");
    Map<TypeFilter, String> tests =
        Map.of(
            any.named("*r").namedIgnoringCase("R??"), "-name '*r' -o -iname 'R??'",
            files.excluding("[a-z]"), "-type f ! -name '[a-z]'",
            files.accessedBefore(time), "-type f ! -newerat 2021-01-01",
            files.accessedSince(time), "-type f -newerat 2021-01-01",
            files.withMode("o+w"), "-type f -perm -o+w",
            any.ownedBy(me), "! -xtype l -user " + me,
            any.changedBefore(time).broken(), "-xtype l ! -newermt 2021-01-01");
    for (Map.Entry<TypeFilter, String> test : tests.entrySet()) {
      String found =
          Shell.run(folder, "find * -prune \\( " + test.getValue() + " \\) -print").out();
      assertThat(test.getKey().list(folder))
          .as("%s", test.getKey())
          .isNotEmpty()
          .isEqualTo(found.lines().map(folder::resolve).toList());
    }
    assertThat(any.ownedBy("^" + me).list(folder)).isEmpty();
    assertThat(any.named(".*").list(folder)).containsExactly(folder.resolve(".dot"));
    assertThat(files.named("a").withMode("644")).hasToString("f --name a --mode 644");
    assertThat(any.named("a").named("b"))
        .isEqualTo(any.named("b").named("a"))
        .isNotEqualTo(any.named("a").excluding("b"));
    assertThatThrownBy(() -> any.named("a/b")).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> any.withMode("-022")).hasMessageContaining("g+w,o+w");
    assertThatThrownBy(() -> any.ownedBy("no-such-user")).hasMessageContaining("no user");
  }

  @Test
  void anExclusionSeesOnlyThePathThatIsGiven() {
    Path pom = Path.of("pom.xml");
    TypeFilter filter =
        TypeFilter.any().excluding(Path.of("").toAbsolutePath().getFileName().toString());
    assertThat(filter.test(pom)).isTrue();
    assertThat(filter.test(pom.toAbsolutePath())).isFalse();
    assertThat(filter.named("*.txt").test(pom)).isFalse();
  }

  @Test
  void anExclusionProtectsAsOnTheCommandLine() throws IOException {
    Path top = Shell.newFolder();
    Shell.run(top, "mkdir -p real/keep; touch real/{keep/k,a.c,b.h,x}; ln -s real pub");
    Shell.run(top, "chmod 666 real/a.c; chmod 777 real/b.h; chmod 600 real/x");
    Path real = top.resolve("real");
    TypeFilter any = TypeFilter.any();
    TypeFilter rest = any.excluding(top + "/pub/keep").excluding("*.{c,h}");
    assertThat(rest.list(real)).containsExactly(real.resolve("x"));
    assertThat(rest).accepts(top.resolve("pub/x")).rejects(real.resolve("keep/k"));
    assertThat(any.excluding(real + "/keep/")).rejects(top.resolve("pub/keep"));
    assertThatThrownBy(() -> rest.list(real.resolve("keep")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("keep/.");
    assertThat(rest.list(real.resolve("keep/."))).containsExactly(real.resolve("keep/./k"));
    assertThat(any.withMode("666").withMode("777").list(real))
        .isEqualTo(any.named("*.{c,h}").list(real))
        .containsExactly(real.resolve("a.c"), real.resolve("b.h"));
    assertThatThrownBy(() -> any.excluding("a,b")).hasMessageContaining("{a,b}");
  }

  @Test
  void placesAndModesAreReadAsOnTheCommandLine() throws IOException {
    TypeFilter any = TypeFilter.any();
    TypeFilter notMain = any.excluding("src/main");
    assertThat(notMain.list(Path.of("src"))).containsExactly(Path.of("src/test"));
    assertThat(notMain.test(Path.of("src/main/java"))).isFalse();
    assertThat(notMain.test(Path.of("src/test/java"))).isTrue();
    assertThat(any.excluding(folder + "/[!dr]*").excluding("*/").list(folder.resolve(".")))
        .containsExactly(folder.resolve("./run"));
    assertThat(any.excluding("a/")).isNotEqualTo(any.excluding("a"));
    assertThatThrownBy(() -> any.withMode("-o+w")).hasMessageContaining("write 'o+w'");
  }

  @Test
  void filtersADirectoryStream() throws IOException {
    try (DirectoryStream<Path> links = Files.newDirectoryStream(folder, TypeFilter.parse("l"))) {
      assertThat(links).containsExactlyInAnyOrder(folder.resolve("link"), folder.resolve("broken"));
    }
  }

  @Test
  void equalFiltersHaveTheSameTestsInAnyOrder() throws IOException {
    TypeFilter one = TypeFilter.parse("fx^l,d").largerThan(1).sameFileAs(folder.resolve("dir"));
    TypeFilter same = TypeFilter.parse("d,xf^h").sameFileAs(folder.resolve("link")).largerThan(1);
    assertThat(one).isEqualTo(same).hasSameHashCodeAs(same).isNotEqualTo(one.smallerThan(1));
    assertThat(one.largerThan(2)).isNotEqualTo(one.largerThan(3));
    assertThat(TypeFilter.parse("f^l")).isNotEqualTo(TypeFilter.parse("l^f")).isNotEqualTo("f^l");
  }

  @Test
  void resultsAreRelativeIfTheDirectoryIs() throws IOException {
    assertThat(TypeFilter.parse("f").list(Path.of(""))).contains(Path.of("pom.xml"));
    assertThat(TypeFilter.parse("d").list(Path.of("src"))).contains(Path.of("src/main"));
  }

  @Test
  void aMissingPathPassesNoFilter() {
    assertThat(TypeFilter.parse("^d").test(folder.resolve("nosuch"))).isFalse();
  }

  @Test
  void errorsAreOrdinaryExceptions() {
    assertThatThrownBy(() -> TypeFilter.parse("fd"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("'f,d'");
    TypeFilter files = TypeFilter.parse("f");
    assertThatThrownBy(() -> files.list(folder.resolve("nosuch")))
        .isInstanceOf(NoSuchFileException.class);
    assertThatThrownBy(() -> files.list(folder.resolve("p")))
        .isInstanceOf(NotDirectoryException.class);
    assertThatThrownBy(() -> files.newerThan(folder.resolve("broken")))
        .isInstanceOf(NoSuchFileException.class);
    assertThatThrownBy(() -> files.largerThan(-1)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void threadsShareAFilterAndLeakNoDescriptor() throws Exception {
    Needs.linux();
    Shell.run(folder, "touch {1..5000}");
    TypeFilter filter = TypeFilter.parse("fe");
    ExecutorService threads = Executors.newFixedThreadPool(8);
    Callable<List<Path>> job = () -> filter.list(folder);
    for (Future<List<Path>> result : threads.invokeAll(Collections.nCopies(64, job))) {
      assertThat(result.get()).hasSize(5002).isSorted();
    }
    threads.shutdown();
    assertThat(Shell.run(folder, "ls -l /proc/" + ProcessHandle.current().pid() + "/fd").out())
        .contains("->")
        .doesNotContain(folder.toString());
  }
}
