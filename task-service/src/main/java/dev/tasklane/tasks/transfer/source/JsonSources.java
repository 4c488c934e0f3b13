package dev.tasklane.tasks.transfer.source;

import dev.tasklane.tasks.transfer.draft.Drafts;
import dev.tasklane.tasks.transfer.file.JsonFile;
import dev.tasklane.tasks.transfer.value.Dates;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Tells by its keys which tool wrote a JSON file, and has that tool's reader turn it into drafts. */
final class JsonSources {
    private JsonSources() {}

    /** Empty if it is no known tool's. */
    static Optional<Format> read(JsonFile json, Origin origin, Dates dates, Drafts drafts) throws IOException {
        Set<String> paths = json.pathsAmong(
                TasklaneJson.MARK,
                "_format",
                "cards",
                "cards.idList",
                "cards.name",
                "cards.due",
                "cards.desc",
                "idOrganization",
                "lists.idBoard",
                "idBoard",
                "idList",
                "tasks.repeat_after",
                "child_projects",
                "number",
                "state",
                "title",
                "url",
                "labels",
                "body",
                "items.repository_url");
        if (paths.contains(TasklaneJson.MARK)) {
            new TasklaneJson(drafts, dates).read(json);
            return Optional.of(Format.TASKLANE);
        }
        if (paths.containsAll(Set.of("_format", "cards"))) {
            new WekanBoard(drafts, dates, origin).read(json);
            return Optional.of(Format.WEKAN);
        }
        // Scripts write boards that have only the cards' plainest fields.
        boolean hasPlainCards =
                paths.contains("cards.name") && (paths.contains("cards.due") || paths.contains("cards.desc"));
        if (hasPlainCards
                || (paths.contains("cards")
                        && Stream.of("cards.idList", "idOrganization", "lists.idBoard")
                                .anyMatch(paths::contains))) {
            new TrelloBoard(drafts, dates, origin).read(json);
            return Optional.of(Format.TRELLO);
        }
        if (paths.containsAll(Set.of("idBoard", "idList"))) {
            new TrelloBoard(drafts, dates, origin).readCards(json);
            return Optional.of(Format.TRELLO);
        }
        if (paths.contains("tasks.repeat_after") || paths.contains("child_projects")) {
            new VikunjaProjects(drafts, dates).read(json);
            return Optional.of(Format.VIKUNJA);
        }
        // Whoever runs gh chooses the fields.
        boolean hasIssues = paths.containsAll(Set.of("number", "title"))
                && Stream.of("state", "url", "labels", "body").anyMatch(paths::contains);
        if (hasIssues || paths.contains("items.repository_url")) {
            json.read(Map.of(paths.contains("number") ? "" : "items", new GitHubIssues(drafts, dates, origin)::read));
            return Optional.of(Format.GITHUB);
        }
        return Optional.empty();
    }
}
