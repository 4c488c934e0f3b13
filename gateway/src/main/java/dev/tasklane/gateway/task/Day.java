package dev.tasklane.gateway.task;

import io.smallrye.graphql.api.CustomScalar;
import io.smallrye.graphql.api.CustomStringScalar;
import org.eclipse.microprofile.graphql.Description;

/** Passed on as text, so that task-service can refuse a bad one by the name of its field. */
@CustomScalar("Date")
@Description("A day in ISO 8601, such as 2027-01-31: the same day in every time zone.")
public record Day(String text) implements CustomStringScalar {
    @Override
    public String stringValueForSerialization() {
        return text;
    }
}
