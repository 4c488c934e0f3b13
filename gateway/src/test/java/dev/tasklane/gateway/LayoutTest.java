package dev.tasklane.gateway;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import dev.tasklane.common.testing.LayoutRules;
import dev.tasklane.gateway.graphql.SignInRequired;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.junit.jupiter.api.Test;

class LayoutTest extends LayoutRules {

    @Test
    void everyResolverNeedsASignInUnlessItIsMarkedPublic() {
        classes()
                .that()
                .areAnnotatedWith(GraphQLApi.class)
                .should()
                .beAnnotatedWith(SignInRequired.class)
                .check(classes);
    }
}
