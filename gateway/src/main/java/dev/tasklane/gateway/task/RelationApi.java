package dev.tasklane.gateway.task;

import static dev.tasklane.gateway.graphql.Optionals.ifGiven;
import static dev.tasklane.gateway.graphql.Resolving.exchange;
import static dev.tasklane.gateway.graphql.Resolving.on;
import static dev.tasklane.gateway.graphql.Resolving.selectedFields;

import com.google.protobuf.Empty;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.graphql.IdInput;
import dev.tasklane.gateway.graphql.SignInRequired;
import dev.tasklane.proto.MutinyRelationsGrpc;
import dev.tasklane.proto.RelationList;
import dev.tasklane.proto.SetRelationRequest;
import io.smallrye.graphql.api.Context;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.Name;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Query;
import org.eclipse.microprofile.graphql.Source;

/** How tasks depend on each other. */
@GraphQLApi
@SignInRequired
@DefaultNonNull
@Singleton
public class RelationApi {
    @Description("How one task stands to another.")
    public enum RelationKind {
        blocks,
        blocked_by,
        relates;

        dev.tasklane.proto.RelationKind toProto() {
            return dev.tasklane.proto.RelationKind.valueOf("RELATION_KIND_" + name().toUpperCase(Locale.ROOT));
        }

        static RelationKind of(dev.tasklane.proto.RelationKind kind) {
            return Stream.of(values())
                    .filter(known -> known.toProto() == kind)
                    .findAny()
                    .orElse(relates);
        }
    }

    @Description("A task's relation to another.")
    @DefaultNonNull
    public record Relation(
            @Description("How the task that has this relation stands to the other.")
            RelationKind kind,

            @Description("The other task.") Task task) {}

    @Description("A relation, by the ids of its tasks.")
    @DefaultNonNull
    public record TaskLink(
            @Description("The task that blocks, or either of two that relate.")
            String taskId,

            @Description("The other task.") String otherId,
            @Description("Never blocked_by.") RelationKind kind,

            @Description("Whether the task `taskId` is neither done nor in the trash.") @Name("isOpen")
            boolean isOpen) {}

    @Input("SetRelationInput")
    @Description(
            "Two tasks have at most one relation, so this replaces any that they have. To turn `blocks` round, remove it first.")
    @DefaultNonNull
    public record SetRelationInput(
            @Description("A task that the caller may edit.") String taskId,

            @Description("A task that the caller can see or, to block it, may edit.")
            String otherId,

            @Description("Null removes the relation.") @Nullable
            RelationKind kind,

            @Description("Makes the request safe to repeat: each mutationId counts once.") @Nullable
            String mutationId) {}

    private final MutinyRelationsGrpc.MutinyRelationsStub relations;
    private final TaskAssembler assembler;

    RelationApi(Channels channels, TaskAssembler assembler) {
        this.relations = MutinyRelationsGrpc.newMutinyStub(channels.tasks());
        this.assembler = assembler;
    }

    @Description(
            "Its relations to tasks that the caller can see, outside the trash. They do not count as changes of its `version`.")
    public Uni<List<@NonNull Relation>> relations(Context context, @Source Task task) {
        return on(context, relations)
                .listRelations(new IdInput(task._id()).toProto())
                .map(RelationList::getRelationsList)
                .chain(found -> assembler
                        .all(
                                context,
                                selectedFields(context),
                                found.stream()
                                        .map(relation -> relation.getTask())
                                        .toList())
                        .map(others -> IntStream.range(0, found.size())
                                .mapToObj(i -> new Relation(
                                        RelationKind.of(found.get(i).getKind()), others.get(i)))
                                .toList()));
    }

    @Query("getTaskLinks")
    @Description("Every relation between two tasks that the caller can see, each once.")
    public Uni<List<@NonNull TaskLink>> getTaskLinks(Context context) {
        return on(context, relations)
                .listTaskLinks(Empty.getDefaultInstance())
                .invoke(list -> exchange(context).answerSize().add(List.of(list)))
                .map(list -> list.getLinksList().stream()
                        .map(link -> new TaskLink(
                                link.getTaskId(), link.getOtherId(), RelationKind.of(link.getKind()), link.getIsOpen()))
                        .toList());
    }

    @Mutation("setRelation")
    @Description("Tasks cannot block each other in a circle. Null if there is no task `taskId`.")
    @Nullable
    public Uni<Task> setRelation(
            Context context, @Description("The two tasks, and how they relate.") SetRelationInput data) {
        SetRelationRequest.Builder request =
                SetRelationRequest.newBuilder().setTaskId(data.taskId()).setOtherId(data.otherId());
        ifGiven(data.kind(), kind -> request.setKind(kind.toProto()));
        ifGiven(data.mutationId(), request::setMutationId);
        return assembler.maybe(context, on(context, relations).setRelation(request.build()));
    }
}
