package org.plusminus;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_USE_FIELD_INJECTION;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Clock;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.plusminus");

    @Test
    void metrologyNeedsOnlyTheJdkAndCommons() {
        classes()
                .that()
                .resideInAPackage("..metrology..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("..metrology..", "java..", "org.apache.commons..", "org.jspecify..")
                .check(SOURCE);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.plusminus.(*)..").should().beFreeOfCycles().check(SOURCE);
        slices().matching("org.plusminus.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void dataMoveFromImportsThroughRecordsToEstimates() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..catalogue..",
                        "..records..",
                        "..iqc..",
                        "..eqa..",
                        "..calibrators..",
                        "..crm..",
                        "..specifications..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..imports..", "..estimates..")
                .check(SOURCE);
        noClasses()
                .that()
                .resideInAPackage("..imports..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..estimates..")
                .check(SOURCE);
    }

    @Test
    void reportsReadNoLiveRecord() {
        noClasses()
                .that()
                .resideInAPackage("..reports..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..catalogue..", "..records..", "..iqc..", "..laboratory..", "..platform..", "..listings..")
                .check(SOURCE);
    }

    @Test
    void timeComesFromTheClock() {
        DescribedPredicate<JavaMethodCall> systemTime = DescribedPredicate.describe(
                "the system's time",
                call -> "currentTimeMillis".equals(call.getName())
                        || "now".equals(call.getName())
                                && call.getTarget().getRawParameterTypes().stream()
                                        .noneMatch(type -> type.isEquivalentTo(Clock.class)));
        noClasses().should().callMethodWhere(systemTime).check(SOURCE);
    }

    @Test
    void dependenciesComeThroughConstructors() {
        NO_CLASSES_SHOULD_USE_FIELD_INJECTION.check(SOURCE);
    }
}
