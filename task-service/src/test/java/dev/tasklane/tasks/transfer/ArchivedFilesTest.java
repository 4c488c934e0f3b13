package dev.tasklane.tasks.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.proto.Attachment;
import dev.tasklane.proto.ExportFormat;
import dev.tasklane.proto.ImportReport;
import dev.tasklane.proto.Task;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The files that come in and go out inside a zip. */
@QuarkusTest
class ArchivedFilesTest extends TransferFixture {
    private static final String PAGE_ID = "0123456789abcdef0123456789abcdef";

    @Test
    void aZipExportBringsEveryFileBackOnceEvenOneThatLooksLikeTasks() {
        Task task = create("Plan");
        Attachment picture = attach(owner, fileOn(task, "../План: 1.png"), image(600_000));
        Attachment table = attach(owner, fileOn(task, "tasks.csv").setContentType("text/csv"), rows(3).getBytes(UTF_8));
        byte[] zip = exportBytes(owner, ExportFormat.EXPORT_FORMAT_ZIP).toByteArray();
        String json = export(owner, ExportFormat.EXPORT_FORMAT_JSON);
        assertThat(json).contains("\"path\":\"files/" + picture.getId() + "/_._План_ 1.png\"");

        owner = stranger();
        assertThat(upload(file("all.json"), json).getWarningsList())
                .anyMatch(warning -> warning.startsWith("Attached files were left out"));
        upload(owner, file("all.zip"), zip);
        ImportReport again = upload(owner, file("all.zip"), zip);

        assertThat(again.getWarningsList()).noneMatch(warning -> warning.contains("iles"));
        assertThat(all()).singleElement().extracting(Task::getAttachmentsList).isEqualTo(List.of(picture, table));
        assertThat(download(owner, whole(picture))).isEqualTo(image(600_000));
    }

    @Test
    void aFileComesBackWhoseNameLooksLikeMisreadUtf8() {
        Attachment picture = attach(owner, fileOn(create("Plan"), "Ã¼bersicht.png"), image(100));
        byte[] zip = exportBytes(owner, ExportFormat.EXPORT_FORMAT_ZIP).toByteArray();
        owner = stranger();

        assertThat(upload(owner, file("all.zip"), zip).getWarningsList()).isEmpty();
        assertThat(task("Plan").getAttachmentsList()).containsExactly(picture);
    }

    @Test
    void aCopyInTheSameOrganizationGetsFilesOfItsOwn() {
        Task original = create("Plan");
        Attachment picture = attach(owner, fileOn(original, "Plan.png"), image(100));
        String shown = "![Plan](/attachments/%s)";
        update(change(original).setCoverId(picture.getId()).setDescription(shown.formatted(picture.getId())));
        comment(owner, original, shown.formatted(picture.getId()));
        String projectId = createProject("Copies").getId();

        upload(
                owner,
                file("all.zip").setProjectId(projectId),
                exportBytes(owner, ExportFormat.EXPORT_FORMAT_ZIP).toByteArray());
        attachments(owner).deleteAttachment(id(picture.getId()));

        Task copy = page(listOf(where().setProjectId(projectId))).getTasks(0);
        assertThat(copy.getCoverId()).isEqualTo(copy.getAttachments(0).getId());
        assertThat(List.of(copy.getDescription(), commentsOn(copy).get(0).getText()))
                .containsOnly(shown.formatted(copy.getCoverId()));
        assertThat(download(owner, whole(copy.getAttachments(0)))).isEqualTo(image(100));
    }

    @Test
    void vikunjasFilesComeAlongWithTheStructureAndOneThatIsMissingIsNamed() {
        byte[] zip = zip("VERSION", "1", "files/7", image(100), "data.json", """
                [{"id": 1, "title": "Garden", "child_projects": null, "tasks": [{"id": 2, "project_id": 1, "title": "Dig",
                  "cover_image_attachment_id": 3, "attachments": [
                    {"id": 3, "file": {"id": 7, "name": "Bed.png", "mime": "image/png"}},
                    {"id": 4, "file": {"id": 8, "name": "Lost.pdf"}}]}]}]""");

        assertThat(upload(owner, keeping("export.zip"), zip).getWarningsList())
                .containsExactly("Attached files were left out: “Lost.pdf”.");
        assertThat(task("Dig").getAttachmentsList())
                .extracting(Attachment::getName)
                .containsExactly("Bed.png");
        assertThat(task("Dig").getCoverId())
                .isEqualTo(task("Dig").getAttachments(0).getId());

        owner = stranger();
        upload(owner, file("export.zip"), zip);
        assertThat(task("Dig").getAttachmentsList()).isEmpty();
    }

    @Test
    void anImageInANotionPageIsAttachedAndStaysInItsPlace() {
        ImportReport report = upload(
                owner,
                keeping("export.zip"),
                zip(
                        "Work " + PAGE_ID + ".csv",
                        "Name,Status\nDig,Not started\n",
                        "Work/Dig " + PAGE_ID + ".md",
                        "# Dig\n\nLike this ![bed](Dig/Bed%20(1).png), see [here](https://example.com/a%zz).",
                        "Work/Dig/Bed (1).png",
                        image(100)));

        Attachment picture = task("Dig").getAttachments(0);
        assertThat(report.getWarningsList()).isEmpty();
        assertThat(picture.getName()).isEqualTo("Bed (1).png");
        assertThat(task("Dig").getDescription())
                .isEqualTo("Like this ![bed](/attachments/" + picture.getId()
                        + "), see [here](https://example.com/a%zz).");
    }
}
