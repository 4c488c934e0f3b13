package dev.tasklane.common.testing;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaStaticInitializer;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.inject.Inject;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** The rules that every process keeps. Each one's {@code LayoutTest} extends this and may add its own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class LayoutRules {
    private final String root = getClass().getPackageName();

    protected final JavaClasses classes = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(root);

    @Test
    protected void annotationsThatLoseCallsOrCommitsAreNotUsed() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "jakarta\\.transaction\\.Transactional|io\\.smallrye\\.common\\.annotation\\.(Blocking|RunOnVirtualThread)")
                .because("Calls and Transactions do their jobs safely")
                .check(classes);
    }

    @Test
    protected void packagesAreNamedForWhatUsersDoAndFormNoCycle() {
        noClasses()
                .should()
                .resideInAnyPackage(root + "..controller..", root + "..service..", root + "..dto..", root + "..util..")
                .check(classes);
        slices().matching(root + ".(*)..").should().beFreeOfCycles().check(classes);
    }

    @Test
    protected void grpcEndpointsOnlyTranslate() {
        noClasses()
                .that()
                .resideInAPackage(root + "..")
                .and()
                .haveNameMatching(".*(Endpoint|Api)")
                .should()
                .dependOnClassesThat(resideInAPackage("com.mongodb.."))
                .check(classes);
    }

    @Test
    protected void theTimeComesFromTheInjectedClock() {
        noClasses()
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(classes);
    }

    @Test
    protected void dependenciesComeThroughConstructors() {
        noFields().should().beAnnotatedWith(Inject.class).check(classes);
    }

    @Test
    protected void noRandomGeneratorIsBakedIntoANativeImage() {
        noFields()
                .that()
                .areStatic()
                .should()
                .haveRawType(SecureRandom.class)
                .orShould()
                .haveRawType(Random.class)
                .check(classes);
    }

    @Test
    protected void theBuildMachinesMemoryAndCoresAreNotBakedIntoANativeImage() {
        noClasses()
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "a static initializer asks for the memory or the cores",
                        call -> call.getOrigin() instanceof JavaStaticInitializer
                                && call.getName().matches("maxMemory|availableProcessors")))
                .check(classes);
    }
}
