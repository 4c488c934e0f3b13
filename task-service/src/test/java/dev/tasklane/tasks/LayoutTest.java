package dev.tasklane.tasks;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.mongodb.client.ClientSession;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import dev.tasklane.common.testing.LayoutRules;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.OrganizationData;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayoutTest extends LayoutRules {
    private static final DescribedPredicate<JavaClass> REPOSITORY = assignableTo(PanacheMongoRepositoryBase.class);

    @Test
    void onlyRepositoriesAndTheirHelpersTouchTheDatabase() {
        noClasses()
                .that(not(REPOSITORY))
                .and()
                .haveNameNotMatching(
                        ".*\\.(TaskBatches|Contents|TaskOutbox|Inserts|WorkChanges|SecondFormat|RollingUpgrade)(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(MongoCollection.class, MongoDatabase.class)
                .check(classes);
    }

    @Test
    void panachesOwnQueriesAreForEachRepositoryAlone() {
        Set<String> inherited = Stream.of(PanacheMongoRepositoryBase.class.getMethods())
                .map(LayoutTest::signature)
                .collect(Collectors.toSet());

        noClasses()
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "a query that another repository inherits",
                        call -> REPOSITORY.test(call.getTargetOwner())
                                && !call.getTargetOwner().equals(call.getOriginOwner())
                                && call.getTarget()
                                        .resolveMember()
                                        .map(method -> inherited.contains(signature(method.reflect())))
                                        .orElse(true)))
                .check(classes);
    }

    /** Writes and sweeps take a session. {@code whoToRemind} gives nothing but the people to make a visibility for. */
    @Test
    void everyReadThatARepositoryOffersNeedsAVisibility() {
        methods()
                .that()
                .areDeclaredInClassesThat(REPOSITORY)
                .and()
                .arePublic()
                .and()
                .doNotHaveRawReturnType(void.class)
                .and()
                .doNotHaveName("whoToRemind")
                .and(DescribedPredicate.describe(
                        "are not Panache's",
                        method -> !method.reflect().isSynthetic()
                                && Stream.of(PanacheMongoRepositoryBase.class.getMethods())
                                        .noneMatch(own -> signature(own).equals(signature(method.reflect())))))
                .should()
                .haveRawParameterTypes(DescribedPredicate.describe(
                        "that begin with a visibility or a session",
                        types -> !types.isEmpty()
                                && (types.get(0).isEquivalentTo(Visibility.class)
                                        || types.get(0).isEquivalentTo(ClientSession.class))))
                .check(classes);
    }

    @Test
    void everyRepositoryTakesPartInErasures() {
        classes().that(REPOSITORY).should().implement(OrganizationData.class).check(classes);
    }

    private static String signature(Method method) {
        return method.getName() + List.of(method.getParameterTypes());
    }
}
