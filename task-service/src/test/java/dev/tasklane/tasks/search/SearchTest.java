package dev.tasklane.tasks.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.proto.EditCommentRequest;
import dev.tasklane.proto.SetChecklistItemRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class SearchTest extends TaskServiceFixture {

    private static final List<String> NAMES = List.of(
            "Café visit",
            "Москва",
            "明天的会议记录",
            "Learn C++",
            "Plan (draft)",
            "Straße",
            "ΟΔΟΣ",
            "東京タワーへ行く",
            "회의록 작성",
            "Ship it 🚀");

    @ParameterizedTest
    @CsvSource({
        "cafe, Café visit",
        "vis CAF, Café visit",
        "МОСК, Москва",
        "会议, 明天的会议记录",
        "录, 明天的会议记录",
        "c++, Learn C++",
        "(, Plan (draft)",
        "(draft, Plan (draft)",
        "strasse, Straße",
        "οδός, ΟΔΟΣ",
        "ﾀﾜｰ, 東京タワーへ行く",
        "회의, 회의록 작성",
        "🚀, Ship it 🚀",
        "afe,",
        ".*,",
        "cafe москва,"
    })
    void searchFindsTheBeginningsOfWordsInAnyScriptAndTakesSymbolsAsText(String search, String found) {
        seed(NAMES.size(), (task, number) -> task.setName(NAMES.get(number)));

        assertThat(names(where().setSearch(search)))
                .isEqualTo(Stream.ofNullable(found).toList());
    }

    @Test
    void searchFollowsEditsOfTheNameAndTheDescription() {
        Task task = create(named("Apples").setDescription("from the market"));

        update(change(task).setName("Pears"));
        assertThat(names(where().setSearch("apples"))).isEmpty();
        assertThat(names(where().setSearch("pears market"))).containsExactly("Pears");

        update(change(task).setDescription("from the garden"));
        assertThat(names(where().setSearch("market"))).isEmpty();
        assertThat(names(where().setSearch("pears garden"))).containsExactly("Pears");
    }

    @ParameterizedTest
    @CsvSource({"моск, Москва", "c+, C++", "𠮷, 𠮷𠮟", "🚀, 🚀"})
    void aCommonWordIsFoundAndCountedByItsBeginningInAnyScript(String search, String word) {
        seed(620, (task, number) -> task.setName(number < 20 ? "мосл d 𠮸 🚁" : word));

        assertThat(names(where().setSearch(search))).hasSize(600).containsOnly(word);
        assertThat(page(listOf(where().setSearch(search)).setLimit(1).setWithTotal(true))
                        .getTotal())
                .isEqualTo(600);
    }

    @Test
    void aWordThatMostTasksHaveIsFoundAsExactlyAsARareOne() {
        seed(800, (task, number) -> task.setDescription(number % 4 == 0 ? "seldom" : "often"));

        assertThat(names(where().setSearch("oft"))).hasSize(600);
        assertThat(names(where().setSearch("seld"))).hasSize(200);
        assertThat(names(where().setSearch("oft 79")))
                .containsExactly("79", "790", "791", "793", "794", "795", "797", "798", "799");
    }

    @Test
    void wordsOfChecklistsAndCommentsAreFoundForAsLongAsTheyStand() {
        Task task = create("Trip");
        tasks(owner)
                .setChecklistItem(SetChecklistItemRequest.newBuilder()
                        .setTaskId(task.getId())
                        .setId("item")
                        .setText("Passport")
                        .build());
        String first = comment(owner, task, "Ferry to Åland").getId();
        String second = comment(owner, task, "Ferry or train").getId();
        update(change(task).setName("Holiday"));
        assertThat(names(where().setSearch("holiday pass aland train"))).containsExactly("Holiday");

        comments(owner)
                .editComment(EditCommentRequest.newBuilder()
                        .setId(second)
                        .setText("Bus")
                        .build());
        assertThat(names(where().setSearch("ferry bus"))).containsExactly("Holiday");
        comments(owner).deleteComment(id(first));
        for (String gone : List.of("trip", "train", "ferry")) {
            assertThat(names(where().setSearch(gone))).as(gone).isEmpty();
        }
    }
}
