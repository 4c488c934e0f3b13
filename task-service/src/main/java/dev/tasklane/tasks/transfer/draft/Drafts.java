package dev.tasklane.tasks.transfer.draft;

import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.project.Access;
import dev.tasklane.tasks.project.Board;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.transfer.file.Unreadable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything that a file holds, gathered before any of it is stored. The text waits on disk. */
public final class Drafts implements AutoCloseable {
    private static final int MAX_TASKS = 100_000;
    /** A file with a higher one must not make every later number that long. */
    private static final long MAX_NUMBER = 10_000_000;

    private static final int MAX_PROJECTS = 10_000;

    /** A project. Without an id it is found by its name. */
    public record ProjectDraft(
            @Nullable String id,
            String name,
            @Nullable String color,
            boolean isArchived,
            boolean isPrivate,
            Map<String, Access> accessByEmail,
            Board board) {

        public static ProjectDraft open(@Nullable String id, String name) {
            return new ProjectDraft(id, name, null, false, false, Map.of(), Board.STANDARD);
        }

        ProjectDraft withBoard(Board other) {
            return new ProjectDraft(id, name, color, isArchived, isPrivate, accessByEmail, other);
        }
    }

    /** The key and the name that the first release gave a project, and the key of one of its tasks. */
    public record FormerProject(String key, String name, String taskKey) {}

    /** Whether lists become columns and subtasks stay tasks. If not, they become labels and checklist items. */
    public final boolean keepsStructure;

    private final SpilledValues spilled = new SpilledValues();

    public final Warnings warnings = new Warnings();
    public final ArchivedFiles files = new ArchivedFiles(warnings);
    public final Connections connections = new Connections();
    public final TaskDetails<Draft.Remark> comments = new TaskDetails<>(spilled, Draft.Remark.class);
    public final TaskDetails<Draft.Item[]> checklists = new TaskDetails<>(spilled, Draft.Item[].class);
    public final TaskDetails<Draft.Change> activity = new TaskDetails<>(spilled, Draft.Change.class);
    /** The people in an export of our own. */
    public final Map<String, String> emailsByUserId = new HashMap<>();

    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Integer> occurrences = new HashMap<>();
    private final Map<String, Entry> byAlias = new HashMap<>();
    private final Map<String, ProjectDraft> projects = new LinkedHashMap<>();
    private final Map<String, ProjectLists> listsByProject = new HashMap<>();
    private final Map<String, FormerProject> formerProjects = new HashMap<>();
    private String fingerprint = "";
    private long highestNumber;

    public Drafts(boolean keepsStructure) {
        this.keepsStructure = keepsStructure;
    }

    public static void checkTaskCount(int count) {
        if (count > MAX_TASKS) {
            throw Unreadable.because("The file has more than the limit of %,d tasks. Split it.", MAX_TASKS);
        }
    }

    static String keyOf(String identity) {
        return Keys.isId(identity) ? identity : Keys.derived(identity);
    }

    public void addProject(String key, ProjectDraft project) {
        projects.computeIfAbsent(key, first -> {
            String name = Lines.fit(project.name(), Limits.MAX_NAME);
            return new ProjectDraft(
                    project.id(),
                    name.isEmpty() ? "Import" : name,
                    project.color(),
                    project.isArchived(),
                    project.isPrivate(),
                    project.accessByEmail(),
                    project.board());
        });
        if (projects.size() > MAX_PROJECTS) {
            throw Unreadable.because("The file has more than the limit of %,d projects. Split it.", MAX_PROJECTS);
        }
    }

    public ProjectLists listsOf(String project) {
        return listsByProject.computeIfAbsent(project, first -> new ProjectLists());
    }

    /** For a project that the first release read otherwise, so that what it imported is found again. */
    public void addFormerProject(String key, FormerProject former) {
        formerProjects.putIfAbsent(key, former);
    }

    public Optional<FormerProject> formerProject(String key) {
        return Optional.ofNullable(formerProjects.get(key));
    }

    public Entry add(String identity, Draft draft) {
        return add(identity, draft, Entry.Rank.NONE);
    }

    /** Drafts of one identity are told apart by their order: two equal rows are two tasks. */
    public Entry add(String identity, Draft draft, Entry.Rank rank) {
        checkTaskCount(entries.size() + 1);
        String first = keyOf(identity);
        int occurrence = occurrences.merge(first, 1, Integer::sum);
        String key = occurrence == 1 ? first : Keys.derived(first, Integer.toString(occurrence));
        Entry entry = new Entry(key, draft.project, spilled.put(draft), rank);
        if (!draft.parent.isEmpty()) {
            entry.parentAlias = keyOf(draft.parent);
            entry.parent = byAlias.get(entry.parentAlias);
        }
        if (!draft.parentId.isEmpty()) {
            connections.parentKeys.put(key, keyOf(draft.parentId));
        }
        long number = Objects.requireNonNullElse(draft.get(TaskFields.NUMBER), 0L);
        highestNumber = number > MAX_NUMBER ? highestNumber : Math.max(highestNumber, number);
        if (keepsStructure && draft.project != null) {
            listsOf(draft.project).see(draft);
        }
        files.attachLinked(key, draft.description);
        entries.add(entry);
        fingerprint = Keys.derived(fingerprint, key);
        return entry;
    }

    /** Lets subtasks name this task. Of several with one alias they get the nearest above them. */
    public void alias(Entry entry, String alias) {
        if (!alias.isEmpty()) {
            byAlias.put(keyOf(alias), entry);
        }
    }

    /** Ends the gathering, and gives the tasks in their order. Unless the structure is kept, subtasks are inside them. */
    public List<Entry> arrange() {
        Set<String> keys = new HashSet<>();
        for (Entry entry : entries) {
            keys.add(entry.key());
            if (entry.parent == null && entry.parentAlias != null) {
                entry.parent = byAlias.get(entry.parentAlias);
            }
        }
        if (!Stream.of(comments, checklists, activity).allMatch(details -> details.allBelongTo(keys))) {
            warnings.add("Comments, checklists and activity of tasks that are not in the file were left out");
        }
        byAlias.clear();
        occurrences.clear();
        List<Entry> tasks = new ArrayList<>();
        for (Entry entry : entries) {
            if (keepsStructure) {
                entry.followTopmostParent().ifPresent(parent -> connections.parentKeys.put(entry.key(), parent.key()));
            }
            if (keepsStructure || !entry.joinTopmostParent()) {
                tasks.add(entry);
            }
        }
        Set<@Nullable String> used = tasks.stream().map(Entry::project).collect(Collectors.toSet());
        // A project that only subtasks named would be empty.
        projects.entrySet().removeIf(project -> project.getValue().id() == null && !used.contains(project.getKey()));
        listsByProject.forEach((key, lists) -> projects.computeIfPresent(
                key, (same, project) -> lists.count() == 0 ? project : project.withBoard(lists.board())));
        tasks.sort(Comparator.comparing(entry -> entry.rank, Entry.Rank.ORDER));
        return tasks;
    }

    public Draft load(Entry entry) {
        return spilled.get(entry.span, Draft.class);
    }

    public Map<String, ProjectDraft> projects() {
        return projects;
    }

    /** Zero if no task brings a number along. */
    public long highestNumber() {
        return highestNumber;
    }

    /** The same for files with the same tasks, whatever their name, encoding or separator. */
    public String fingerprint() {
        return fingerprint;
    }

    @Override
    public void close() {
        spilled.close();
        files.close();
    }
}
