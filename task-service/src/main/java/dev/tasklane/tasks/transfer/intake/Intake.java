package dev.tasklane.tasks.transfer.intake;

import com.google.common.collect.Lists;
import dev.tasklane.proto.ImportOptions;
import dev.tasklane.proto.ImportReport;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.input.ApiNames;
import dev.tasklane.tasks.project.StoredProject;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.Serials;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.Tasks;
import dev.tasklane.tasks.transfer.draft.Draft;
import dev.tasklane.tasks.transfer.draft.Drafts;
import dev.tasklane.tasks.transfer.draft.Entry;
import dev.tasklane.tasks.transfer.file.Scratch;
import dev.tasklane.tasks.transfer.source.Format;
import dev.tasklane.tasks.transfer.source.Sources;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns an uploaded file into tasks. All of it is read, and may be refused, before anything is stored. */
@Singleton
public class Intake {
    private static final int LOOKUP_SIZE = 1_000;

    /** Where a draft goes. It has no project in the inbox. */
    private record Target(Entry entry, String id, @Nullable StoredProject project) {
        String projectId() {
            return project == null ? Visibility.INBOX : project.id();
        }
    }

    private final TargetProjects targetProjects;
    private final ImportWriter writer;
    private final Tasks tasks;
    private final Visibilities visibilities;
    private final Serials serials;

    Intake(
            TargetProjects targetProjects,
            ImportWriter writer,
            Tasks tasks,
            Visibilities visibilities,
            Serials serials) {
        this.targetProjects = targetProjects;
        this.writer = writer;
        this.tasks = tasks;
        this.visibilities = visibilities;
        this.serials = serials;
    }

    /** Refuses a project that the user cannot import into, before the upload is waited for. */
    public void check(Importer importer, ImportOptions options) {
        if (options.hasProjectId()) {
            var unused = targetProjects.chosen(importer, options.getProjectId());
        }
    }

    public ImportReport run(Importer importer, ImportOptions options, Scratch file) throws IOException {
        importer.requireAccess();
        try (Drafts drafts = new Drafts()) {
            Format format = new Sources(options, importer.now(), drafts).read(file);
            List<Entry> entries = drafts.arrange();
            if (entries.isEmpty()) {
                drafts.warnings.add("The file has no tasks");
            }
            Map<String, StoredProject> projects = options.hasProjectId()
                    ? Map.of("", targetProjects.chosen(importer, options.getProjectId()))
                    : targetProjects.settle(importer, drafts, options.getDryRun());
            List<Target> targets = entries.stream()
                    .map(entry -> {
                        StoredProject project = projects.get(options.hasProjectId() ? "" : entry.project());
                        boolean keepsId = format == Format.TASKLANE
                                && !options.hasProjectId()
                                && !isCopy(project, drafts.projects().get(entry.project()));
                        String projectId = project == null ? Visibility.INBOX : project.id();
                        return new Target(
                                entry, keepsId ? entry.key() : Keys.derived("task", projectId, entry.key()), project);
                    })
                    .toList();
            int created = store(importer, drafts, targets, options.getDryRun());
            return ImportReport.newBuilder()
                    .setFormat(ApiNames.of(format))
                    .addAllProjectIds(projects.values().stream()
                            .map(StoredProject::id)
                            .distinct()
                            .toList())
                    .setCreated(created)
                    .setSkipped(entries.size() - created)
                    .addAllWarnings(drafts.warnings.sentences())
                    .build();
        }
    }

    /** A project that could not keep its id gets tasks of its own, since the originals may exist still. */
    private static boolean isCopy(@Nullable StoredProject project, Drafts.@Nullable ProjectDraft draft) {
        return project != null
                && draft != null
                && draft.id() != null
                && !project.id().equals(draft.id());
    }

    /** A dry run assembles the tasks too, for the sake of the warnings. */
    private int store(Importer importer, Drafts drafts, List<Target> targets, boolean isDryRun) {
        ImportedHistory history = new ImportedHistory(drafts, importer);
        int missing = 0;
        try (ImportWriter.Run run = writer.begin(importer)) {
            for (List<Target> some : Lists.partition(targets, LOOKUP_SIZE)) {
                for (Target target : missing(visibilities.of(importer.caller()), some)) {
                    Draft draft = drafts.load(target.entry());
                    Task.Builder ids = Task.newBuilder()
                            .setOrgId(importer.orgId())
                            .setId(target.id())
                            .setProjectId(target.projectId());
                    Task task = new Assembly(
                                    drafts,
                                    importer,
                                    target.project(),
                                    ids,
                                    isDryRun ? comment -> {} : comment -> run.add(target.id(), comment))
                            .of(target.entry(), draft);
                    StoredTask stored = history.store(target.entry(), draft, task, serials.next());
                    if (!isDryRun) {
                        run.add(stored);
                    }
                    missing++;
                }
            }
            return isDryRun ? missing : run.finish();
        }
    }

    /** In their order. A task that the user cannot see counts as missing, and so comes again under another id. */
    private List<Target> missing(Visibility visibility, List<Target> targets) {
        Map<String, Boolean> isSeenById =
                tasks.takenIds(visibility, targets.stream().map(Target::id).toList());
        List<Target> notSeen = targets.stream()
                .filter(target -> !isSeenById.getOrDefault(target.id(), false))
                .toList();
        if (!isSeenById.containsValue(false)) {
            return notSeen;
        }
        return missing(
                visibility,
                notSeen.stream()
                        .map(target -> isSeenById.containsKey(target.id())
                                ? new Target(target.entry(), Keys.derived("copy", target.id()), target.project())
                                : target)
                        .toList());
    }
}
