package dev.tasklane.tasks.transfer;

import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static dev.tasklane.proto.Priority.PRIORITY_HIGH;
import static dev.tasklane.proto.Priority.PRIORITY_MEDIUM;
import static dev.tasklane.proto.Priority.PRIORITY_URGENT;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_DONE;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_IN_PROGRESS;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_TODO;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.tasklane.proto.DateOrder;
import dev.tasklane.proto.ImportReport;
import dev.tasklane.proto.Task;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as people really save them. */
@QuarkusTest
class SavedFilesTest extends TransferFixture {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Pattern SEPARATOR = Pattern.compile(",(?! )");

    @Test
    void everyWayOfSavingGivesTheSameTasks() {
        String clean = sample("plain.csv");
        String tabs = SEPARATOR.matcher(clean).replaceAll("\t");
        Map<String, byte[]> ways = Map.ofEntries(
                way("clean", clean),
                way("byte-order mark", "\uFEFF" + clean),
                Map.entry("Excel's Unicode text", ("\uFEFF" + tabs).getBytes(UTF_16LE)),
                Map.entry("UTF-16 without a mark", clean.getBytes(UTF_16BE)),
                Map.entry("Windows-1252", clean.getBytes(WESTERN)),
                way("separate accents", Normalizer.normalize(clean, Normalizer.Form.NFD)),
                way("semicolons", "sep=;\n" + SEPARATOR.matcher(clean).replaceAll(";")),
                way("spaces around values", SEPARATOR.matcher(clean).replaceAll(" , ")),
                way("CRLF", clean.replace("\n", "\r\n")),
                way("CR", clean.replace("\n", "\r")),
                way("header case", clean.replace("Title,Status,Due date", "TITLE, status ,due_date")),
                way("title rows", "Tasks of the week\nName,Zoë\n\n" + clean),
                way("empty rows", clean.replace("\nClose", "\n\n,,,\n  \nClose") + ",,,,,,\n\n"),
                way("totals", clean + "Total,,,,,6,\n"),
                way("day first", clean.replace("2027-01-15", "15/01/2027").replace("2027-02-03", "03/02/2027")),
                way("month first", clean.replace("2027-01-15", "1/15/27").replace("2027-02-03", "2/3/27")));

        ways.forEach((way, content) -> {
            foundAnOrganization();
            upload(owner, file("a.csv"), content);
            assertThat(all())
                    .as(way)
                    .extracting(
                            Task::getName,
                            Task::getStatus,
                            Task::getDueDate,
                            Task::getDescription,
                            Task::getPriority,
                            task -> String.join("+", task.getLabelsList()))
                    .containsExactly(
                            tuple(
                                    "Café crème for Jürgen",
                                    TASK_STATUS_TODO,
                                    "2027-01-15",
                                    "Hot, with\nfoam",
                                    PRIORITY_HIGH,
                                    "drinks+morning"),
                            tuple("Close the till", TASK_STATUS_IN_PROGRESS, "2027-02-03", "", PRIORITY_URGENT, ""),
                            tuple("Count the spoons", TASK_STATUS_DONE, "", "€5 each", PRIORITY_MEDIUM, ""));
        });
    }

    @Test
    void idsAndProjectsMatchHoweverTheyAreSpelled() {
        upload("ID;Name;Parent;Project\n10001;Print;;Launch\n10002;Fold;10.001;\n10003;Post;;LAUNCH.");

        assertThat(checklist(task("Print"))).containsExactly("[ ] Fold");
        assertThat(projectNames()).containsExactly("Launch");
    }

    @Test
    void columnsWithoutAFieldReadTheSameInAnyOrderAndCase() {
        for (String content : List.of("Name,Shelf mark,Colour\nTea,B2,green", "COLOUR,NAME,shelf_mark\ngreen,Tea,B2")) {
            foundAnOrganization();
            upload(content);
            assertThat(task("Tea").getDescription()).isEqualTo("Colour: green\n\nShelf mark: B2");
        }
    }

    @Test
    void anExportThatAScriptRewroteKeepsItsDates() {
        upload("""
        {"tasklane": 1, "tasks": [
          {"name": "Rent", "dueDate": "15/01/2027", "createdAt": 1771200000, "remindAt": "2027-01-14T09:00:00Z"},
          {"name": "Tax", "dueDate": "03/04/2027", "createdAt": 1.7712e12}]}""");

        assertThat(all())
                .extracting(Task::getDueDate, Task::getCreatedAt, Task::getRemindAt, Task::getDescription)
                .containsExactly(
                        tuple("2027-01-15", at("2026-02-16T00:00:00Z"), at("2027-01-14T09:00:00Z"), ""),
                        tuple("2027-04-03", at("2026-02-16T00:00:00Z"), 0L, ""));
        assertInvalid("dateOrder", () -> upload("{\"tasklane\": 1, \"tasks\": [{\"dueDate\": \"03/04/2027\"}]}"));
    }

    @Test
    void trellosIdsMatchInEitherCase() {
        upload("""
        {"lists": [{"id": "5f0a", "name": "Doing"}], "cards": [{"name": "Paint", "idList": "5F0A"}]}""");

        assertThat(task("Paint").getStatus()).isEqualTo(TASK_STATUS_IN_PROGRESS);
    }

    @Test
    void commasInATableOfOneColumnAreText() {
        upload("Task\nBuy milk, eggs; and bread");

        assertThat(names(where())).containsExactly("Buy milk, eggs; and bread");
    }

    @Test
    void datesThatCouldBeEitherWayAreAskedAbout() {
        String content = "Name,Due\nRent,05/05/2027\nTax,03/04/2027";

        assertThat(assertInvalid("dateOrder", () -> upload(content))).hasMessageContaining("“03/04/2027” on line 3");
        assertThat(stored("tasks") + stored("projects")).isZero();

        upload(file("a").setDateOrder(DateOrder.DATE_ORDER_MONTH_FIRST), content);
        assertThat(task("Tax").getDueDate()).isEqualTo("2027-03-04");
        foundAnOrganization();
        upload(file("a").setDateOrder(DateOrder.DATE_ORDER_DAY_FIRST), content);
        assertThat(task("Tax").getDueDate()).isEqualTo("2027-04-03");
    }

    @Test
    void aFileThatCannotBeReadIsRefusedWithItsCauseAndStoresNothing() {
        String trello = sample("trello.json");
        Map<String, byte[]> causes = Map.ofEntries(
                way("is empty", " \n"),
                way("workbook", "PK\u0003\u0004rest"),
                way("no column for the task's name", "Colour,Size\nred,4"),
                way("Add a header row", "Status,Due date,Notes\nTo do,2027-01-15,Hot\nDone,,Cold"),
                way("row on line 3 is never closed", "Name,Notes\nOne,\nTwo,\"cut off"),
                way("longer than the limit", "Name,Notes\nOne,\"" + "x".repeat(2_100_000)),
                way("100,000 tasks", rows(100_001)),
                way("not valid JSON at line", trello.substring(0, trello.length() - 20)),
                way("no export of Trello", "{\"items\": []}"),
                way("From other tools", "{\"cards\": [{\"front\": \"Hund\"}]}"),
                way("This is XML", sample("jira-xml.xml")),
                way("web page", "<!DOCTYPE html><title>Tasks</title>"),
                way("a PDF", "%PDF-1.7"),
                way("choose the column", "title: One\ntitle:\n  - Two"),
                way("no to-dos", "BEGIN:VCALENDAR\nBEGIN:VEVENT\nEND:VEVENT\nEND:VCALENDAR"),
                way("to-do has no end", "BEGIN:VCALENDAR\nBEGIN:VTODO\nSUMMARY:Cut"),
                Map.entry("no file of tasks", zip("content.xml", "<office/>")),
                Map.entry("200 MiB", zip("a.csv", new byte[(200 << 20) + 1])),
                Map.entry(
                        "10,000 files",
                        zip(IntStream.range(0, 20_002).mapToObj(i -> i + ".csv").toArray())),
                way("version 2", "{\"tasklane\": 3}"),
                Map.entry(
                        "line 3 has a character",
                        (new String("Name\nCafé\n".getBytes(UTF_8), ISO_8859_1) + "Crème").getBytes(ISO_8859_1)),
                Map.entry("50 MiB", new byte[(50 << 20) + 1]));

        causes.forEach((cause, content) -> assertThat(assertInvalid("file", () -> upload(owner, file("a"), content)))
                .hasMessageContaining(cause));

        assertThat(stored("tasks") + stored("projects") + stored("comments")).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, Купить хлеб и молоко по дороге домой",
        "KOI8-R, Купить хлеб и молоко по дороге домой",
        "windows-1253, Να αγοράσω ψωμί και γάλα στον δρόμο για το σπίτι",
        "windows-31j, 帰りにパンと牛乳を買ってください",
        "GB18030, 回家的路上请买一些面包和牛奶还有鸡蛋",
        "x-windows-949, 집에 가는 길에 빵과 우유를 사 오세요"
    })
    void aLegacyCodePageIsDetectedAndNamed(String charset, String name) {
        ImportReport report =
                upload(owner, file("a.csv").setIsPreview(true), ("Name\n" + name).getBytes(Charset.forName(charset)));

        assertThat(report.getPreview().getTasks(0).getName()).isEqualTo(name);
        assertThat(report.getPreview().getCharset()).isEqualTo(charset);
        assertThat(report.getWarningsList()).singleElement().asString().contains(charset);
    }

    @Test
    void theUserMayNameTheEncoding() {
        byte[] polish = "Name\nKupić masło".getBytes(Charset.forName("windows-1250"));

        assertInvalid("charset", () -> upload(owner, file("a").setCharset("no such"), polish));
        upload(owner, file("a").setCharset("windows-1250"), polish);

        assertThat(names(where())).containsExactly("Kupić masło");
    }

    @Test
    void tooFewCharactersToTellTheEncodingAreAskedAbout() {
        assertInvalid(
                "charset", () -> upload(owner, file("a"), "Name\n셌벚뗄 저쓺".getBytes(Charset.forName("x-windows-949"))));
    }

    private static Map.Entry<String, byte[]> way(String name, String content) {
        return Map.entry(name, content.getBytes(UTF_8));
    }
}
