package dev.tasklane.gateway.task;

import static dev.tasklane.gateway.graphql.Optionals.ifGiven;

import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.NonNull;

@Input("StringFilters")
@Description("Conditions on a text, all of which must hold.")
public record StringFilters(
        @Description("Is exactly this.") @Nullable String eq,
        @Description("Is not this.") @Nullable String ne,
        @Description("Is one of these.") @Nullable List<@NonNull String> in,
        @Description("Is none of these.") @Nullable List<@NonNull String> nin,
        @Description("Matches this.") @Nullable RegExp regex,
        @Description("Does not match this.") @Nullable RegExp not,

        @Description("The flags i, m, s and x, for both expressions.") @Nullable
        String options) {

    dev.tasklane.proto.StringFilters toProto() {
        var filters = dev.tasklane.proto.StringFilters.newBuilder();
        ifGiven(eq, filters::setEq);
        ifGiven(ne, filters::setNe);
        ifGiven(in, values -> filters.getInBuilder().addAllValues(values));
        ifGiven(nin, values -> filters.getNinBuilder().addAllValues(values));
        ifGiven(regex, pattern -> filters.setRegex(pattern.source()));
        ifGiven(not, pattern -> filters.setNot(pattern.source()));
        ifGiven(options, filters::setOptions);
        return filters.build();
    }
}
