package fls;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LayersTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("fls");

  /** Each may use those after it, and every package above may use them all. */
  private static final List<String> FOUNDATION =
      List.of("fls.storage", "fls.context", "fls.system", "fls.names");

  /** The packages above, and which others of them each may use. */
  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          Map.entry("fls.aot", "fls"),
          Map.entry("fls.jvm", "fls"),
          Map.entry("fls.api", "fls.jvm fls.order fls.scan fls.filter"),
          Map.entry("fls.tools", "fls.cli fls.dialect fls.filter"),
          Map.entry("fls", "fls.cli fls.plan fls.ls fls.dialect fls.filter fls.process"),
          Map.entry("fls.cli", "fls.ls fls.dialect fls.filter fls.order fls.process"),
          Map.entry(
              "fls.plan", "fls.cli fls.scan fls.output fls.order fls.ls fls.dialect fls.filter"),
          Map.entry("fls.scan", "fls.filter fls.order"),
          Map.entry("fls.output", "fls.ls fls.dialect fls.order fls.process"),
          Map.entry("fls.ls", "fls.dialect fls.order fls.process"),
          Map.entry("fls.process", ""),
          Map.entry("fls.order", ""),
          Map.entry("fls.filter", ""));

  @Test
  void dependenciesPointDownwards() {
    for (JavaClass ours : CODE) {
      assertThat(ours.getDirectDependenciesFromSelf())
          .map(dependency -> dependency.getTargetClass().getBaseComponentType().getPackageName())
          .filteredOn(to -> to.startsWith("fls"))
          .as("what %s uses", ours.getName())
          .isSubsetOf(allowedFor(ours.getPackageName()));
    }
  }

  /** A package in neither list, such as fls.dialect, may use only itself. */
  private static List<String> allowedFor(String name) {
    List<String> allowed = new ArrayList<>(List.of(name));
    if (FOUNDATION.contains(name)) {
      allowed.addAll(FOUNDATION.subList(FOUNDATION.indexOf(name), FOUNDATION.size()));
    } else if (MAY_USE.containsKey(name)) {
      allowed.addAll(FOUNDATION);
      allowed.addAll(List.of(MAY_USE.get(name).split(" ")));
    }
    return allowed;
  }

  @Test
  void theRawBindingIsNeverHandedOut() {
    namedOnlyIn(
        "fls.system.SystemCalls", "fls.system", "fls.storage", "fls.process", "fls.aot", "fls.jvm");
  }

  private static void namedOnlyIn(String name, String... packages) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages)
        .should()
        .dependOnClassesThat()
        .areAssignableTo(CODE.get(name).reflect())
        .check(CODE);
  }

  @Test
  void eachLibraryIsKnownToOnePackage() {
    onlyIn("fls.jvm", "jnr..");
    onlyIn("fls.aot", "org.teavm..");
    onlyIn("fls.tools", "picocli..");
  }

  private static void onlyIn(String ours, String library) {
    noClasses()
        .that()
        .resideOutsideOfPackage(ours)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CODE);
  }

  @Test
  void theCoreReachesTheSystemOnlyThroughSystemCalls() {
    classes()
        .that()
        .resideOutsideOfPackages("fls.aot", "fls.jvm", "fls.api", "fls.tools")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "fls..",
            "java.lang",
            "java.lang.annotation",
            "java.util",
            "java.util.function",
            "org.jspecify..")
        .check(CODE);
  }
}
