package dev.tasklane.tasks.label;

import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.testing.Listening;
import dev.tasklane.proto.Change;
import dev.tasklane.proto.DeleteLabelRequest;
import dev.tasklane.proto.SavedView;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.UpdateLabelRequest;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LabelsTest extends TaskServiceFixture {
    @Test
    void aLabelIsColouredRenamedMergedAndDeletedAlsoInTheTrash() {
        Task both = create(named("Both").addAllLabels(List.of("bug", "ui", "defect")));
        Task trashed = create(named("Trashed").addAllLabels(List.of("bug", "only in the trash")));
        delete(trashed);
        change(owner, label("bug").setColor("red"));
        change(owner, label("ui").setColor("blue"));
        assertThat(listedFor(owner)).containsExactly("bug red", "defect ", "ui blue");

        change(owner, label("bug").setNewName("Größe"));
        assertThat(reread(both).getLabelsList()).containsExactly("Größe", "ui", "defect");
        change(owner, label("defect").setNewName("Größe"));
        assertThat(labels(owner)
                        .deleteLabel(
                                DeleteLabelRequest.newBuilder().setName("ui").build())
                        .getFound())
                .isTrue();
        assertThat(listedFor(owner)).containsExactly("Größe red");
        assertThat(restore(trashed).getLabelsList()).containsExactly("Größe", "only in the trash");
        assertInvalid("newName", () -> change(owner, label("Größe").setNewName("x".repeat(51))));
        assertInvalid("color", () -> change(owner, label("Größe").setColor("url(x)")));
    }

    @Test
    void savedViewsFollowARenamedLabelWhereItsTasksDo() {
        Caller outsider = teammate(Role.MEMBER);
        String hidden = "/projects/" + privateProject("Secret");
        create(named("Open").addLabels("to do"));
        for (String address :
                List.of("/search?label=to+do&q=to+do", "/mine?label=to+do+later", hidden + "?label=to+do")) {
            views(owner).setSavedView(view("view" + address.length(), address).build());
        }

        change(outsider, label("to do").setNewName("Größe $1"));

        assertThat(views(owner).listSavedViews(NOTHING).getViewsList())
                .extracting(SavedView::getAddress)
                .containsExactly(
                        "/search?label=Gr%C3%B6%C3%9Fe+%241&q=to+do",
                        "/mine?label=to+do+later", hidden + "?label=to+do");
    }

    @Test
    void labelsOfHiddenTasksAreNeitherListedNorChanged() {
        Caller outsider = teammate(Role.MEMBER);
        Task hidden =
                create(named("Hidden").setProjectId(privateProject("Secret")).addAllLabels(List.of("layoffs", "bug")));
        create(named("Open").addLabels("bug"));
        try (Listening<Change> live = watch(outsider)) {
            change(owner, label("layoffs").setColor("red"));
            Task marker = create("Marker");
            assertThat(nextChange(live).getTask()).isEqualTo(marker);
        }

        assertThat(change(outsider, label("layoffs").setNewName("x"))).isFalse();
        assertThat(change(outsider, label("bug").setNewName("defect"))).isTrue();
        assertThat(listedFor(outsider)).containsExactly("defect ");
        assertThat(reread(hidden)).isEqualTo(hidden);
    }

    private boolean change(Caller caller, UpdateLabelRequest.Builder request) {
        return labels(caller).updateLabel(request.build()).getFound();
    }

    private List<String> listedFor(Caller reader) {
        return labels(reader).listLabels(NOTHING).getLabelsList().stream()
                .map(label -> label.getName() + " " + label.getColor())
                .toList();
    }
}
