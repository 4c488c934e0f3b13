package dev.tasklane.tasks.transfer.draft;

import dev.tasklane.proto.RelationKind;
import dev.tasklane.proto.SetSavedViewRequest;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.transfer.file.Unreadable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a file holds beside its tasks and projects. It is stored once they are. Tasks are named by their keys. */
public final class Connections {
    private static final int MOST_OF_A_KIND = 20_000;

    public record Link(String taskKey, String otherKey, RelationKind kind) {}

    final Map<String, String> parentKeys = new LinkedHashMap<>();
    private final List<Link> links = new ArrayList<>();
    private final Map<String, String> labelColors = new LinkedHashMap<>();
    private final List<SetSavedViewRequest> views = new ArrayList<>();

    public void addLink(String taskId, String otherId, RelationKind kind) {
        links.add(new Link(Drafts.keyOf(taskId), Drafts.keyOf(otherId), kind));
        checkCount(links.size());
    }

    public void addLabelColor(String label, String color) {
        labelColors.putIfAbsent(Lines.fit(label, Limits.MAX_LABEL), color);
        checkCount(labelColors.size());
    }

    public void addView(SetSavedViewRequest view) {
        views.add(view);
        checkCount(views.size());
    }

    public Map<String, String> parentKeys() {
        return parentKeys;
    }

    public List<Link> links() {
        return links;
    }

    public Map<String, String> labelColors() {
        return labelColors;
    }

    public List<SetSavedViewRequest> views() {
        return views;
    }

    private static void checkCount(int count) {
        if (count > MOST_OF_A_KIND) {
            throw Unreadable.because(
                    "The file has more than the limit of %,d relations, labels or views.", MOST_OF_A_KIND);
        }
    }
}
