package fls.api;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.BashOracle;
import fls.testing.Needs;
import fls.testing.Shell;
import fls.testing.Shell.Result;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The jar as another program gets it. */
class ConsumerIT {
  private static final String VERSION = System.getProperty("fls.version");
  private static final String JAR_STEM =
      Path.of("target/fls-" + VERSION).toAbsolutePath().toString();
  private static final String JAVA = System.getProperty("java.home") + "/bin/java";

  private final Path folder = Shell.newFolder();

  private static String documented(String language) throws IOException {
    return Files.readString(Path.of("docs/java-api.md"))
        .split("```" + language + "\n")[1]
        .split("```")[0];
  }

  @Test
  void aSeparateMavenProjectRunsTheDocumentedExample() throws IOException {
    Files.createDirectories(folder.resolve("src/main/java"));
    Files.writeString(folder.resolve("src/main/java/Programs.java"), documented("java"));
    // Under a version of its own, so that an fls that the developer has installed stays as it is.
    String version = VERSION + "-consumer-test";
    Files.writeString(
        folder.resolve("pom.xml"),
        Files.readString(Path.of("src/test/resources/consumer-pom.xml"))
            .replace(
                "<!-- dependency -->",
                documented("xml").replace(">" + VERSION + "<", ">" + version + "<")));
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    Result build =
        Shell.run(
            folder,
            """
            set -e
            mvn -B -q -f %1$s/pom.xml install:install-file -Dfile=%2$s.jar -DpomFile=%1$s/pom.xml -Dversion=%3$s
            mvn -B -q compile"""
                .formatted(Path.of("").toAbsolutePath(), JAR_STEM, version),
            environment);
    assertThat(build.status()).as(build.toString()).isZero();

    Result run = Shell.run(folder, JAVA + " -cp target/classes:$(cat target/classpath) Programs");
    Shell.run(folder, "rm -r \"$(dirname \"$(cat target/classpath)\")\"");
    assertThat(Files.readString(folder.resolve("target/classpath")))
        .as("its only dependency")
        .doesNotContain(":");
    assertThat(run.out())
        .isNotEmpty()
        .isEqualTo(
            Shell.run(Path.of("/usr/bin"), BashOracle.select("fx^l", "*", "/usr/bin/%s\\n")).out());
    assertThat(run.status()).isZero();
  }

  @Test
  void namesKeepTheirBytesUnderAnyCharset() throws IOException {
    Files.writeString(
        folder.resolve("Show.java"),
        """
        import fls.api.TypeFilter;
        import java.nio.file.*;
        class Show {
          public static void main(String[] arguments) throws Exception {
            for (Path inner : TypeFilter.parse("d").list(Path.of("tree")))
              for (Path file : TypeFilter.parse("fe").list(inner))
                if (Files.exists(file) && TypeFilter.parse("w").test(file))
                  System.out.write((file.toUri().getRawPath().replaceAll(".*/tree/", "") + " ").getBytes("US-ASCII"));
            System.out.flush();
          }
        }""");
    Shell.run(
        folder,
        "mkdir -p tree/$'\\xff' tmp; touch tree/$'\\xff'/{$'\\xc3\\xa9',$'\\xee'}; "
            + JAVA
            + "c -cp "
            + JAR_STEM
            + ".jar Show.java");
    for (String locale : List.of("C", "C.UTF-8")) {
      for (String charset : List.of("US-ASCII", "UTF-8", "ISO-8859-1", "UTF-16")) {
        String run =
            "LC_ALL=%s %s -Dfile.encoding=%s -Djava.io.tmpdir=tmp -p %s.jar --add-modules fls Show; ls tmp";
        assertThat(Shell.run(folder, run.formatted(locale, JAVA, charset, JAR_STEM)).out())
            .isEqualTo("%FF/%C3%A9 %FF/%EE ");
      }
    }
  }

  @Test
  void aRelativePathMeansWhatItDoesToTheJdk() throws IOException {
    Needs.root();
    Needs.linux();
    Files.writeString(
        folder.resolve("Show.java"),
        """
        import fls.api.TypeFilter;
        import java.nio.file.*;
        class Show {
          public static void main(String[] arguments) throws Exception {
            for (Path file : TypeFilter.parse("f").list(Path.of("o")))
              System.out.println(file + " " + Files.exists(file) + " " + TypeFilter.parse("f").test(file));
          }
        }""");
    String script =
        """
        set -e; top=$PWD; cp %1$s.jar fls.jar; %2$sc -cp fls.jar Show.java
        mkdir -p shut/in/o other/o; touch shut/in/o/x other/o/y; chmod -R a+rX .; chmod 700 shut
        show() {
          setpriv --reuid=65534 --regid=65534 --clear-groups %2$s -XX:-UsePerfData \\
            --enable-native-access=ALL-UNNAMED -cp $top:$top/fls.jar "$@" Show
        }
        cd shut/in; show; show -Duser.dir=$top/other""";
    assertThat(Shell.run(folder, script.formatted(JAR_STEM, JAVA)))
        .isEqualTo(new Result(0, "o/x true true\no/y true true\n", ""));
  }

  @Test
  void theModuleExportsOnePackage() {
    ModuleDescriptor module =
        ModuleFinder.of(Path.of(JAR_STEM + ".jar")).find("fls").orElseThrow().descriptor();
    assertThat(module.exports())
        .extracting(ModuleDescriptor.Exports::source)
        .containsExactly("fls.api");
  }

  @Test
  void sourcesAndJavadocComeWithIt() {
    String list = System.getProperty("java.home") + "/bin/jar tf " + JAR_STEM;
    assertThat(Shell.run(folder, list + "-sources.jar").out()).contains("fls/api/TypeFilter.java");
    assertThat(Shell.run(folder, list + "-javadoc.jar").out())
        .contains("fls/api/TypeFilter.html")
        .doesNotContain("fls/scan");
  }
}
