package dev.tasklane.tasks.transfer.intake;

import dev.tasklane.proto.ImportOptions;
import dev.tasklane.proto.ImportReport;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.Serials;
import dev.tasklane.tasks.task.Fields;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.transfer.draft.Draft;
import dev.tasklane.tasks.transfer.draft.Drafts;
import dev.tasklane.tasks.transfer.draft.Entry;
import dev.tasklane.tasks.transfer.file.Scratch;
import dev.tasklane.tasks.transfer.source.Format;
import dev.tasklane.tasks.transfer.source.Sources;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns an uploaded file into tasks. All of it is read, and may be refused, before anything is stored. */
@Singleton
public class Intake {
    private static final int LOOKUP_SIZE = 1_000;

    /** Where a draft goes. The project id is empty for the inbox. */
    private record Target(Entry entry, String id, String projectId) {}

    private final TargetProjects targetProjects;
    private final TaskWriter writer;
    private final Serials serials;

    Intake(TargetProjects targetProjects, TaskWriter writer, Serials serials) {
        this.targetProjects = targetProjects;
        this.writer = writer;
        this.serials = serials;
    }

    public ImportReport run(Importer importer, ImportOptions options, Scratch file) throws IOException {
        importer.requireAccess();
        try (Drafts drafts = new Drafts()) {
            Format format = new Sources(options, importer.now(), drafts).read(file);
            List<Entry> entries = drafts.arrange();
            if (entries.isEmpty()) {
                drafts.warnings.add("The file has no tasks");
            }
            Map<String, String> projectIds = options.hasProjectId()
                    ? Map.of("", options.getProjectId())
                    : targetProjects.settle(importer, drafts, options.getDryRun());
            boolean keepsIds = format == Format.TASKLANE && !options.hasProjectId();
            List<Target> targets = entries.stream()
                    .map(entry -> {
                        String projectId = options.hasProjectId()
                                ? options.getProjectId()
                                : projectIds.getOrDefault(entry.project(), "");
                        return new Target(
                                entry,
                                keepsIds ? entry.key() : Keys.derived("task", projectId, entry.key()),
                                projectId);
                    })
                    .toList();
            int created = store(importer, drafts, targets, options.getDryRun());
            return ImportReport.newBuilder()
                    .setFormat(Fields.spell(format))
                    .addAllProjectIds(new LinkedHashSet<>(projectIds.values()))
                    .setCreated(created)
                    .setSkipped(entries.size() - created)
                    .addAllWarnings(drafts.warnings.sentences())
                    .build();
        }
    }

    /** A dry run assembles the tasks too, for the sake of the warnings. */
    private int store(Importer importer, Drafts drafts, List<Target> targets, boolean isDryRun) {
        ImportedHistory history = new ImportedHistory(drafts, importer);
        int missing = 0;
        try (TaskWriter.Run run = writer.begin(importer)) {
            for (int start = 0; start < targets.size(); start += LOOKUP_SIZE) {
                for (Target target :
                        missing(importer, targets.subList(start, Math.min(targets.size(), start + LOOKUP_SIZE)))) {
                    Draft draft = drafts.load(target.entry());
                    Task.Builder ids = Task.newBuilder()
                            .setOrgId(importer.orgId())
                            .setId(target.id())
                            .setProjectId(target.projectId());
                    Task task = new Assembly(
                                    drafts,
                                    importer,
                                    ids,
                                    isDryRun ? comment -> {} : comment -> run.add(target.id(), comment))
                            .of(target.entry(), draft);
                    StoredTask stored = history.store(target.entry(), draft, task, serials.next());
                    if (!isDryRun) {
                        run.add(task, stored);
                    }
                    missing++;
                }
            }
            return isDryRun ? missing : run.finish();
        }
    }

    private List<Target> missing(Importer importer, List<Target> targets) {
        Set<String> existing = writer.existing(
                importer.orgId(), targets.stream().map(Target::id).toList());
        return targets.stream()
                .filter(target -> !existing.contains(target.id()))
                .toList();
    }
}
