package dev.tasklane.tasks.transfer.intake;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import dev.tasklane.proto.SetSavedViewRequest;
import dev.tasklane.tasks.attachment.AttachFiles;
import dev.tasklane.tasks.input.IdLinks;
import dev.tasklane.tasks.transfer.draft.Drafts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Texts and views name people and files by id. This gives them the ids that those have here. */
final class References {
    private static final Pattern ASSIGNEE_FILTER = Pattern.compile("(?<=[?&]assignee=)[\\w-]+");

    private final SetMultimap<String, String> fileIdsByTaskKey = HashMultimap.create();
    /** Looked up once, however often a text names the file. */
    private final Map<List<String>, String> localFileIds = new HashMap<>();

    private final Drafts drafts;
    private final Importer importer;
    private final AttachFiles files;

    References(Drafts drafts, Importer importer, AttachFiles files) {
        this.drafts = drafts;
        this.importer = importer;
        this.files = files;
        drafts.files
                .wanted()
                .forEach(wanted ->
                        fileIdsByTaskKey.put(wanted.taskKey(), wanted.file().getId()));
    }

    String inText(TargetTasks.Target task, String text) {
        return IdLinks.withIdsReplaced(text, this::userId, id -> fileId(task, id));
    }

    SetSavedViewRequest inView(SetSavedViewRequest view) {
        return view.toBuilder()
                .setAddress(ASSIGNEE_FILTER.matcher(view.getAddress()).replaceAll(id -> userId(id.group())))
                .build();
    }

    private String userId(String idInFile) {
        return importer.member(drafts.emailsByUserId.getOrDefault(idInFile, "")).orElse(idInFile);
    }

    private String fileId(TargetTasks.Target task, String idInFile) {
        return fileIdsByTaskKey.containsEntry(task.entry().key(), idInFile)
                ? localFileIds.computeIfAbsent(
                        List.of(task.id(), idInFile),
                        unknown -> files.idOfImported(importer.orgId(), task.id(), idInFile))
                : idInFile;
    }
}
