package dev.tasklane.gateway.task;

import io.smallrye.graphql.api.CustomScalar;
import io.smallrye.graphql.api.CustomStringScalar;
import org.eclipse.microprofile.graphql.Description;

@CustomScalar("RegExp")
@Description("A regular expression, without slashes or flags.")
public record RegExp(String source) implements CustomStringScalar {
    @Override
    public String stringValueForSerialization() {
        return source;
    }
}
