package fls;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayersTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("fls");

  @Test
  void dependenciesPointDownwards() {
    LayeredArchitecture layers =
        layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .layer("command")
            .definedBy("fls");
    for (String name :
        List.of("aot", "jvm", "api", "tools", "cli", "listing", "scan", "ls", "filter", "posix")) {
      layers = layers.layer(name).definedBy("fls." + name);
    }
    layers
        .whereLayer("aot")
        .mayOnlyAccessLayers("command", "posix")
        .whereLayer("jvm")
        .mayOnlyAccessLayers("command", "posix")
        .whereLayer("api")
        .mayOnlyAccessLayers("jvm", "listing", "scan", "filter", "posix")
        .whereLayer("tools")
        .mayOnlyAccessLayers("cli", "ls", "filter")
        .whereLayer("command")
        .mayOnlyAccessLayers("cli", "listing", "scan", "ls", "filter", "posix")
        .whereLayer("cli")
        .mayOnlyAccessLayers("ls", "filter", "posix")
        .whereLayer("listing")
        .mayOnlyAccessLayers("scan", "ls", "posix")
        .whereLayer("scan")
        .mayOnlyAccessLayers("filter", "posix")
        .whereLayer("ls")
        .mayOnlyAccessLayers("posix")
        .whereLayer("filter")
        .mayOnlyAccessLayers("posix")
        .whereLayer("posix")
        .mayNotAccessAnyLayer()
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
