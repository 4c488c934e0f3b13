package dev.tasklane.tasks.view;

import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.testing.Listening;
import dev.tasklane.proto.Change;
import dev.tasklane.proto.MaybeSavedView;
import dev.tasklane.proto.SavedView;
import dev.tasklane.proto.SetSavedViewRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.Topic;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SavedViewsTest extends TaskServiceFixture {
    @Test
    void aViewIsSeenByItsCreatorOrByThoseWhoSeeItsProject() {
        Caller viewer = teammate(Role.VIEWER);
        String secret = privateProject("Secret");
        try (Listening<Change> live = watch(viewer)) {
            save(owner, view("own", "/today"));
            save(owner, view("hidden", "/projects/" + secret + "?view=table").setIsShared(true));
            Task marker = create("Marker");
            save(owner, view("team", "/search?label=bug").setIsShared(true));
            assertThat(nextChange(live).getTask()).isEqualTo(marker);
            assertThat(nextChange(live).getTopic()).isEqualTo(Topic.TOPIC_VIEWS);
        }
        save(viewer, view("theirs", "/mine"));

        assertThat(listedFor(owner)).containsExactly("own", "hidden", "team");
        assertThat(listedFor(viewer)).containsExactly("team", "theirs");
        assertThat(listedFor(teammate(Role.GUEST))).isEmpty();
        assertRefused(ErrorCode.CONFLICT, () -> save(viewer, view("hidden", "/mine")));
        assertRefused(ErrorCode.NOT_FOUND, () -> save(viewer, view("spy", "/projects/" + secret)));
        assertRefused(ErrorCode.FORBIDDEN, () -> save(viewer, view("team", "/mine")));
        assertRefused(ErrorCode.FORBIDDEN, () -> views(viewer).deleteSavedView(id("team")));
        assertThat(views(viewer).deleteSavedView(id("own")).getFound()).isFalse();
    }

    @Test
    void aLateRepeatNeitherUndoesARenameNorBringsADeletedViewBack() {
        SetSavedViewRequest.Builder first = view("v", "/").setMutationId("once");
        save(owner, first);
        save(owner, view("v", "/").setName("Renamed"));
        assertThat(save(owner, first).getView().getName()).isEqualTo("Renamed");
        views(owner).deleteSavedView(id("v"));

        assertThat(save(owner, first).hasView()).isFalse();
        assertThat(listedFor(owner)).isEmpty();
    }

    @Test
    void aViewLeadsOnlyIntoTheAppAndOnePersonHasAtMostAHundred() {
        for (String address :
                List.of("//evil.example", "https://evil.example", "/\\evil.example", "/settings", "/today?a\nb", "")) {
            assertInvalid("address", () -> save(owner, view("v", address)));
        }
        IntStream.range(0, 100).forEach(number -> save(owner, view("v" + number, "/")));

        assertThat(assertInvalid("_id", () -> save(owner, view("more", "/")))).hasMessageContaining("100");
    }

    private MaybeSavedView save(Caller caller, SetSavedViewRequest.Builder request) {
        return views(caller).setSavedView(request.build());
    }

    private List<String> listedFor(Caller reader) {
        return views(reader).listSavedViews(NOTHING).getViewsList().stream()
                .map(SavedView::getName)
                .toList();
    }
}
