package dev.tasklane.tasks.view;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import com.mongodb.client.ClientSession;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.store.Transactions;
import dev.tasklane.proto.SavedView;
import dev.tasklane.proto.SetSavedViewRequest;
import dev.tasklane.proto.Topic;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.Serials;
import dev.tasklane.tasks.task.Reloads;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Saves and deletes views. Anyone may keep their own. The team's are managed by the members who may edit their project. */
@Singleton
public class ManageViews {
    private static final int MAX_OF_ONE_PERSON = 100;
    private static final int MUTATION_IDS_KEPT = 20;

    private final Views views;
    private final Reloads reloads;
    private final Visibilities visibilities;
    private final Transactions transactions;
    private final Serials serials;

    ManageViews(Views views, Reloads reloads, Visibilities visibilities, Transactions transactions, Serials serials) {
        this.views = views;
        this.reloads = reloads;
        this.visibilities = visibilities;
        this.transactions = transactions;
        this.serials = serials;
    }

    List<SavedView> list(Caller caller) {
        return views.seenBy(visibilities.of(caller));
    }

    /** Empty if the view has been deleted. */
    Optional<SavedView> set(Caller caller, SetSavedViewRequest request) {
        caller.requireTokenThatMayWrite();
        Visibility visibility = visibilities.of(caller);
        String id = Keys.checked("_id", request.getId());
        String mutationId = Limits.mutationId(request.getMutationId());
        String projectId = StoredView.projectIdIn(request.getAddress());
        if (!projectId.equals(Visibility.INBOX) && !visibility.sees(projectId)) {
            throw Visibility.noSuchProject();
        }
        return transactions
                .call(session -> {
                    Optional<StoredView> before = views.load(session, caller.orgId(), id);
                    if (before.isPresent() && !before.get().isSeenBy(visibility)) {
                        throw Visibility.idIsTaken();
                    }
                    List<String> seen = before.map(StoredView::seen).orElse(List.of());
                    if (before.isPresent()
                            && (before.get().isDeleted() || (!mutationId.isEmpty() && seen.contains(mutationId)))) {
                        return before.filter(view -> !view.isDeleted());
                    }
                    // Whoever takes a view away from the team keeps it.
                    String creatorId = before.filter(view -> request.getIsShared())
                            .map(StoredView::creatorId)
                            .orElse(caller.userId());
                    StoredView after = new StoredView(
                            Keys.of(caller.orgId(), id),
                            caller.orgId(),
                            id,
                            creatorId,
                            Limits.name(request.getName()),
                            request.getAddress(),
                            projectId,
                            request.getIsShared(),
                            false,
                            before.map(StoredView::serial).orElseGet(serials::next),
                            Stream.concat(Stream.of(mutationId), seen.stream())
                                    .limit(MUTATION_IDS_KEPT)
                                    .toList());
                    save(session, caller, visibility, before, after);
                    if (views.countOf(session, caller.orgId(), creatorId) > MAX_OF_ONE_PERSON) {
                        throw invalidInput("_id", "You may have at most 100 saved views in an organization.");
                    }
                    return Optional.of(after);
                })
                .map(StoredView::toProto);
    }

    /** Leaves a view of that id alone. */
    public void addImported(Caller caller, SetSavedViewRequest view) {
        if (transactions
                .call(session -> views.load(session, caller.orgId(), view.getId()))
                .isEmpty()) {
            var unused = set(caller, view);
        }
    }

    /** Makes everyone's views follow a label's rename, except those of projects in which the renamer changes no task. */
    public void followRenamedLabel(ClientSession session, Visibility renamer, String label, String newLabel) {
        for (StoredView view : views.filteringByALabel(session, renamer.orgId())) {
            StoredView renamed = view.withLabelRenamed(label, newLabel);
            if (renamer.mayEdit(view.projectId()) && !renamed.equals(view)) {
                views.save(session, renamed);
                reloads.request(session, view.orgId(), Topic.TOPIC_VIEWS, view.audience());
            }
        }
    }

    boolean delete(Caller caller, String id) {
        caller.requireTokenThatMayWrite();
        Visibility visibility = visibilities.of(caller);
        return transactions.call(session -> {
            Optional<StoredView> before = views.load(session, caller.orgId(), id)
                    .filter(view -> !view.isDeleted() && view.isSeenBy(visibility));
            before.ifPresent(view -> save(session, caller, visibility, before, view.deleted()));
            return before.isPresent();
        });
    }

    private void save(
            ClientSession session,
            Caller caller,
            Visibility visibility,
            Optional<StoredView> before,
            StoredView after) {
        List<StoredView> both = Stream.concat(before.stream(), Stream.of(after)).toList();
        both.stream().filter(StoredView::isShared).forEach(shared -> {
            caller.require(Role.MEMBER);
            visibility.requireEdit(shared.projectId());
        });
        views.save(session, after);
        both.stream()
                .map(StoredView::audience)
                .distinct()
                .forEach(audience -> reloads.request(session, caller.orgId(), Topic.TOPIC_VIEWS, audience));
    }
}
