package io.htmlrecords;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.google.common.base.Splitter;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keeps the package table of docs/architecture.md true. */
class ArchitectureTest {
  private static final String ROOT = "io.htmlrecords";
  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(ROOT);

  @ParameterizedTest
  @CsvSource({
    "internal, root, javax.net org.mozilla",
    "root, '', ''",
    "preset, root, ''",
    "format, root, ''",
    "docsearch, root format, ''",
    "helper, root format, ''",
    "site, root preset, ''",
    "langchain4j, root preset site, dev.langchain4j",
    "springai, root preset site, org.springframework",
    "check, root site format, org.assertj",
    "index, root format site, org.apache.lucene org.tartarus com.algolia",
    "search, index format, com.sun.net.httpserver",
    "crawl, root site docsearch, crawlercommons org.openqa.selenium",
  })
  void packageUsesOnlyWhatItMay(String name, String packages, String optionalLibraries) {
    List<String> allowed =
        new ArrayList<>(
            List.of(
                "java..",
                "org.jsoup..",
                "com.fasterxml.jackson..",
                "com.google.common..",
                "org.jaxen..",
                "org.jspecify..",
                "",
                pattern("internal"),
                pattern(name)));
    Splitter words = Splitter.on(' ').omitEmptyStrings();
    words.split(packages).forEach(other -> allowed.add(pattern(other)));
    words.split(optionalLibraries).forEach(library -> allowed.add(library + ".."));

    classes()
        .that()
        .resideInAPackage(pattern(name))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed.toArray(String[]::new))
        .check(LIBRARY);
  }

  @ParameterizedTest
  @CsvSource({
    "internal, ''",
    "internal.text, ''",
    "internal.selector, text",
    "internal.parse, text",
    "internal.meta, text",
    "internal.read.facts, text meta",
    "internal.read.profile, selector",
    "internal.site, text read.facts",
    "internal.read.rule, selector meta site read.facts read.profile",
    "internal.read.content, selector meta read.facts read.profile site read.rule",
    "internal.read.title, meta read.facts read.profile site read.rule",
    "internal.read.section, meta read.facts read.profile site read.rule read.content",
    "internal.read.skip, text meta read.facts read.profile site read.rule",
    "internal.read.headings, text selector read.facts read.profile site read.rule",
    "internal.read.chrome, text meta read.facts read.profile site read.rule read.content",
    "internal.walk, text selector",
    "internal.markdown, text walk",
    "internal.emit, text walk markdown"
  })
  void eachStepKnowsOnlyWhatItNeeds(String name, String others) {
    List<String> allowed = new ArrayList<>(List.of(ROOT, ROOT + ".internal", ROOT + "." + name));
    Splitter.on(' ')
        .omitEmptyStrings()
        .split(others)
        .forEach(other -> allowed.add(ROOT + ".internal." + other));
    noClasses()
        .that()
        .resideInAPackage(ROOT + "." + name)
        .should()
        .dependOnClassesThat(
            resideInAPackage(ROOT + "..")
                .and(resideOutsideOfPackages(allowed.toArray(String[]::new))))
        .check(LIBRARY);
  }

  @Test
  void onlyTheLastStepKnowsTheApi() {
    noClasses()
        .that()
        .resideInAPackage(pattern("internal"))
        .and()
        .resideOutsideOfPackage(pattern("internal.emit"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ROOT)
        .check(LIBRARY);
  }

  @Test
  void noOtherPackagesFormACycle() {
    slices().matching(ROOT + ".(**)").should().beFreeOfCycles().check(LIBRARY);
  }

  @Test
  void noStaticFieldChanges() {
    fields().that().areStatic().should().beFinal().check(LIBRARY);
  }

  @Test
  void onlyTheCommandLinePrintsOrExits() {
    var library = noClasses().that().resideOutsideOfPackage(pattern("cli"));
    library.should(GeneralCodingRules.ACCESS_STANDARD_STREAMS).check(LIBRARY);
    library.should().callMethod(System.class, "exit", int.class).check(LIBRARY);
  }

  private static String pattern(String name) {
    return name.equals("root") ? ROOT : ROOT + "." + name + "..";
  }
}
