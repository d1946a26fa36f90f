package dev.webextkit;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ENGINE = "dev.webextkit.engine.";
  private static final List<String> STAGES =
      List.of(
          "sources",
          "esbuild",
          "manifest",
          "link",
          "analysis",
          "features",
          "optimize",
          "bundle",
          "check",
          "archive",
          "publish",
          "pipeline",
          "dev");
  private static final JavaClasses PLUGIN = new ClassFileImporter().importPath("target/classes");

  @Test
  void engineImportsNothingOfMaven() {
    noClasses()
        .that()
        .resideInAPackage(ENGINE + ".")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.apache.maven..",
            "org.eclipse.aether..",
            "org.codehaus.plexus..",
            "dev.webextkit.maven..")
        .check(PLUGIN);
  }

  @Test
  void stagesFlowOneWayAndTheirFoundationsKnowNone() {
    for (int stage = 0; stage < STAGES.size(); stage++) {
      String[] thisAndLater =
          STAGES.subList(stage, STAGES.size()).stream()
              .map(name -> ENGINE + name + "..")
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(ENGINE + ".")
          .and()
          .resideOutsideOfPackages(thisAndLater)
          .and()
          .resideOutsideOfPackages(ENGINE + "goals", ENGINE + "fork")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(thisAndLater)
          .check(PLUGIN);
    }
  }

  @Test
  void noStaticFieldIsReassigned() {
    fields().that().areStatic().should().beFinal().check(PLUGIN);
  }
}
