package dev.tasklane.tasks.transfer;

import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.xml.XmlEscapers;
import dev.tasklane.proto.ImportReport;
import dev.tasklane.proto.Task;
import io.grpc.Status;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WorkbookTest extends TransferFixture {
    private static final String STYLES = """
   <styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd\\.mm\\.yyyy"/><numFmt numFmtId="165" formatCode="0 &quot;days&quot;"/></numFmts>
   <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="9"/></cellXfs></styleSheet>""";

    /** With a sheet of notes before the one that is given. */
    private static byte[] workbook(String settings, String sharedTexts, String rows) {
        return zip(
                "xl/workbook.xml",
                "<workbook xmlns:r='r'>" + settings
                        + "<sheets><sheet name='Notes' r:id='a'/><sheet name='Tasks' r:id='b'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='one.xml'/><Relationship Id='b' Target='/xl/two.xml'/></Relationships>",
                "xl/styles.xml",
                STYLES,
                "xl/sharedStrings.xml",
                "<sst>" + sharedTexts + "</sst>",
                "xl/one.xml",
                "<worksheet><sheetData>" + row("Plan name") + row("Garden") + "</sheetData></worksheet>",
                "xl/two.xml",
                "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    }

    private static String row(String... texts) {
        return Stream.of(texts)
                .map(text -> "<c t='inlineStr'><is><t>"
                        + XmlEscapers.xmlContentEscaper().escape(text) + "</t></is></c>")
                .collect(Collectors.joining("", "<row>", "</row>"));
    }

    @Test
    void aCellsStyleSaysWhatItsNumberIs() {
        String cells =
                "<row><c r='A2' t='s'><v>0</v></c><c r='C2' s='1'><v>44969</v></c><c r='D2' s='2'><v>0.30000000000000004</v></c><c r='E2' s='3'><f>1/2</f><v>0.5</v></c></row>";
        ImportReport report = upload(
                owner,
                file("a.xlsx"),
                workbook(
                        "<workbookPr date1904='1'/>",
                        "<si><r><t>Pr</t></r><r><t>une_x0021_</t></r><rPh><t>hint</t></rPh></si>",
                        row("Name", "Notes", "Due", "Effort", "Progress") + cells));

        assertThat(outline()).containsExactly("Prune! | in_progress | 2027-02-13");
        assertThat(task("Prune!").getDescription()).isEqualTo("Effort: 0.3");
        assertThat(report.getWarningsList()).anyMatch(warning -> warning.endsWith("left out: “Notes”."));
    }

    @Test
    void plannersPlanIsKnownBelowItsTitleAndTheUserMayChooseAnotherSheet() {
        byte[] plan = workbook(
                "",
                "",
                row("Plan ID", "p1")
                        + row(
                                "Task ID",
                                "Task Name",
                                "Bucket Name",
                                "Progress",
                                "Priority",
                                "Due Date",
                                "Late",
                                "Checklist Items",
                                "Labels")
                        + row(
                                "t1",
                                "Prune",
                                "Trees",
                                "In progress",
                                "Important",
                                "02/13/2027",
                                "false",
                                "Saw;Ladder",
                                "Outside;Winter"));

        assertThat(upload(owner, file("a.xlsx"), plan).getFormat()).isEqualTo("planner");
        assertThat(outline()).containsExactly("Prune | in_progress | high | 2027-02-13 | Outside+Winter+Trees");
        assertThat(checklist(task("Prune"))).containsExactly("[ ] Saw", "[ ] Ladder");
        assertThat(upload(owner, file("a").setSheet("Notes").setIsPreview(true), plan)
                        .getPreview()
                        .getSheetsList())
                .containsExactly("Notes", "Tasks");
        assertInvalid("sheet", () -> upload(owner, file("a").setSheet("Other"), plan));
    }

    @Test
    void aSmallWorkbookCannotGrowWithoutBoundsOrReadTheServersFiles() {
        String longText = "<si><t>" + "x".repeat(1_500_000) + "</t></si>";
        String cell = "<c t='s'><v>0</v></c>";
        assertThat(assertInvalid(
                        "file",
                        () -> upload(owner, file("a"), workbook("", longText, "<row>" + cell + cell + "</row>"))))
                .hasMessageContaining("A row is longer");
        assertThat(assertInvalid(
                        "file",
                        () -> upload(
                                owner,
                                file("a"),
                                zip("xl/workbook.xml", "<!DOCTYPE a [<!ENTITY e SYSTEM 'secret.txt'>]><a>&e;</a>"))))
                .hasMessageContaining("damaged");
    }

    @Test
    void anyTextComesThroughACellAsItWas() {
        Random random = new Random(21);
        List<String> pieces = List.of("a", "Ü", "家", "😀", "\"", ",", ";", "\n", "\t", "<", "&", "'", " ", "|", "\\");
        List<String> texts = Stream.generate(() -> random.ints(12, 0, pieces.size())
                        .mapToObj(pieces::get)
                        .collect(Collectors.joining("", "a", "z")))
                .limit(90)
                .toList();

        upload(
                owner,
                file("a"),
                workbook(
                        "",
                        "",
                        row("Name", "Notes")
                                + texts.stream().map(text -> row("Task", text)).collect(Collectors.joining())));

        assertThat(all()).extracting(Task::getDescription).isEqualTo(texts);
    }

    /** Whatever is changed at random in a file, it is read or refused, and never makes the server fail. */
    @Test
    void aDamagedFileOfAnyFormatIsNoFault() {
        Random random = new Random(21);
        List<String> junk =
                List.of("", "\"", ",", "\n", "[", "]", "{}", "null", "-1", "99999999999999999999", "<", ":", "\\", "→");
        UnaryOperator<String> damage = text -> {
            int start = random.nextInt(text.length());
            return text.substring(0, start)
                    + junk.get(random.nextInt(junk.size()))
                    + text.substring(Math.min(text.length(), start + random.nextInt(6)));
        };
        List<Supplier<byte[]>> files = new ArrayList<>();
        Stream.of(
                        "clickup.csv",
                        "ticktick.csv",
                        "linear.csv",
                        "notion-relations.csv",
                        "todoist-notes-and-dates.csv",
                        "jira-ko.csv",
                        "wekan.json",
                        "vikunja.json",
                        "trello.json",
                        "vtodo.ics")
                .forEach(name ->
                        files.add(() -> damage.apply(damage.apply(sample(name))).getBytes(UTF_8)));
        files.add(() -> workbook(
                "",
                "<si><t>Name</t></si>",
                damage.apply("<row><c r='B1' t='s'><v>0</v></c></row><row><c r='B2' s='1'><v>46431</v></c></row>")));
        files.add(() -> {
            byte[] packed = sampleBytes("plain.xlsx");
            packed[random.nextInt(packed.length)] = (byte) random.nextInt();
            return packed;
        });

        for (int round = 0; round < 360; round++) {
            byte[] content = files.get(round % files.size()).get();
            try {
                assertThat(upload(owner, keeping("a").setIsPreview(true), content)
                                .hasPreview())
                        .isTrue();
            } catch (CompletionException refused) {
                assertThat(Status.fromThrowable(refused).getCode())
                        .as(new String(content, UTF_8))
                        .isEqualTo(Status.Code.INVALID_ARGUMENT);
            }
        }
    }
}
