package dev.tasklane.tasks.transfer.draft;

import dev.tasklane.proto.NewAttachment;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.transfer.file.Archive;
import dev.tasklane.tasks.transfer.file.Bytes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files in an imported zip that belong to its tasks. */
public final class ArchivedFiles implements AutoCloseable {
    private static final int MAX_NAME = 255;
    private static final Pattern REFERENCE = Pattern.compile("\\]\\(/attachments/(\\w{32})\\)");

    /** The file lacks its task's id, which is not known yet. */
    public record Wanted(String taskKey, NewAttachment file, Bytes content, boolean isCover) {}

    public final Archive archive = new Archive();
    private final Map<String, Bytes> byPath = new HashMap<>();
    private final Map<String, String> linkedPathsById = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final List<Wanted> wanted = new ArrayList<>();
    private final Warnings warnings;

    ArchivedFiles(Warnings warnings) {
        this.warnings = warnings;
    }

    public void offer(Map<String, Bytes> files) {
        byPath.putAll(files);
    }

    /** The task is named by its identity or its key. A file that the zip lacks is named in a warning. */
    public void attach(String task, String statedPath, NewAttachment file, boolean isCover) {
        String path = byPath.containsKey(statedPath) ? statedPath : Archive.nameOf(statedPath);
        Bytes content = byPath.get(path);
        if (content == null) {
            warnings.add("Attached files were left out", file.getName());
            return;
        }
        taken.add(path);
        String name = Lines.fit(file.getName(), MAX_NAME);
        NewAttachment fitting = file.toBuilder()
                .setId(Drafts.keyOf(file.getId()))
                .setName(name.isEmpty() ? "file" : name)
                .setSize(content.length())
                .build();
        wanted.add(new Wanted(Drafts.keyOf(task), fitting, content, isCover));
        Drafts.checkTaskCount(wanted.size());
    }

    /** The address that a link to the file at this path gets. The task whose description holds it then gets the file. */
    public Optional<String> addressOf(String path) {
        if (!byPath.containsKey(path)) {
            return Optional.empty();
        }
        String id = Keys.derived("file", path);
        linkedPathsById.put(id, path);
        return Optional.of("/attachments/" + id);
    }

    void attachLinked(String task, String description) {
        for (Matcher link = REFERENCE.matcher(description); !linkedPathsById.isEmpty() && link.find(); ) {
            String path = linkedPathsById.remove(link.group(1));
            if (path != null) {
                attach(
                        task,
                        path,
                        NewAttachment.newBuilder()
                                .setId(link.group(1))
                                .setName(path.substring(path.lastIndexOf('/') + 1))
                                .build(),
                        false);
            }
        }
    }

    public boolean isTaken(String path) {
        return taken.contains(path);
    }

    public List<Wanted> wanted() {
        return wanted;
    }

    @Override
    public void close() {
        archive.close();
    }
}
