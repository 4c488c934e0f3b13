package dev.tasklane.tasks.transfer.draft;

import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.transfer.file.Scratch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What stays in memory of a {@link Draft}: its place among the others. */
public final class Entry {
    /** Tasks, and the items of their checklists, come in this order, and otherwise in that of the file. */
    public record Rank(double list, double inList) {
        static final Rank NONE = new Rank(0, 0);
        static final Comparator<Rank> ORDER =
                Comparator.comparingDouble(Rank::list).thenComparingDouble(Rank::inList);
    }

    /** A file's parents are followed no further than this, since they may form a cycle. */
    public static final int MAX_DEPTH = 20;

    final Scratch.Span span;
    final Rank rank;

    @Nullable
    String parentAlias;

    @Nullable
    Entry parent;

    private final String key;
    private @Nullable String project;
    private final List<Entry> subtasks = new ArrayList<>();

    Entry(String key, @Nullable String project, Scratch.Span span, Rank rank) {
        this.key = key;
        this.project = project;
        this.span = span;
        this.rank = rank;
    }

    /** Unique in the file, and the same whenever the file is read. */
    public String key() {
        return key;
    }

    public @Nullable String project() {
        return project;
    }

    /** At any depth. */
    public List<Entry> subtasks() {
        return subtasks;
    }

    /** The task at the top of its parents. Empty if it has no parent, or is its own ancestor. */
    public Optional<Entry> topmostParent() {
        Entry top = this;
        for (int depth = 0; top.parent != null && depth < MAX_DEPTH; depth++) {
            top = top.parent;
        }
        return parent != null && top.parent == null ? Optional.of(top) : Optional.empty();
    }

    /** False if it stays a task: it has no topmost parent, or would not fit the checklist. */
    boolean joinTopmostParent() {
        return topmostParent()
                .filter(top -> top.subtasks.size() < Limits.MAX_CHECKLIST)
                .map(top -> top.subtasks.add(this))
                .orElse(false);
    }

    /** Moves it into its topmost parent's project, and gives the parent just above it. */
    Optional<Entry> followTopmostParent() {
        topmostParent().ifPresent(top -> project = top.project);
        return topmostParent().map(top -> parent);
    }
}
