package dev.tasklane.tasks.transfer.draft;

import dev.tasklane.tasks.transfer.file.Scratch;
import dev.tasklane.tasks.transfer.file.Unreadable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Things of one kind that belong to tasks, and that a file may list before them, after them or in any order. */
public final class TaskDetails<T> {
    private static final int MAX_DETAILS = 1_000_000;

    private record Detail(Scratch.Span span, Entry.Rank rank) {}

    private final Map<String, List<Detail>> byTask = new HashMap<>();
    private final SpilledValues spilled;
    private final Class<T> type;
    private int count;

    TaskDetails(SpilledValues spilled, Class<T> type) {
        this.spilled = spilled;
        this.type = type;
    }

    public void add(String task, T detail) {
        add(task, detail, Entry.Rank.NONE);
    }

    public void add(String task, T detail, double rank) {
        add(task, detail, new Entry.Rank(0, rank));
    }

    /** The task is named by its identity or its key. */
    public void add(String task, T detail, Entry.Rank rank) {
        if (++count > MAX_DETAILS) {
            throw Unreadable.because(
                    "The file has more than the limit of %,d comments, checklists or changes. Split it.", MAX_DETAILS);
        }
        byTask.computeIfAbsent(Drafts.keyOf(task), first -> new ArrayList<>(1))
                .add(new Detail(spilled.put(detail), rank));
        Drafts.checkTaskCount(byTask.size());
    }

    public int countOf(String task) {
        return byTask.getOrDefault(Drafts.keyOf(task), List.of()).size();
    }

    /** By rank, and read one at a time. */
    public Stream<T> of(Entry task, int skipped) {
        return byTask.getOrDefault(task.key(), List.of()).stream()
                .sorted(Comparator.comparing(Detail::rank, Entry.Rank.ORDER))
                .skip(skipped)
                .map(detail -> spilled.get(detail.span(), type));
    }

    boolean allBelongTo(Set<String> keys) {
        return keys.containsAll(byTask.keySet());
    }
}
