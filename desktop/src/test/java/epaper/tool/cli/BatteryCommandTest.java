package epaper.tool.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import epaper.tool.Project;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class BatteryCommandTest {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void jsonIsOneObjectForTwoChangesADay() {
        JsonObject json = json("--panel 1in54-v2");

        assertEquals(2, json.get("changesPerDay").getAsDouble(), 0);
        assertTrue(mean(json) > json.get("floorMicroamps").getAsDouble());
        double parts = json.getAsJsonArray("activities").asList().stream()
                .mapToDouble(part -> part.getAsJsonObject().get("microamps").getAsDouble())
                .sum();
        assertEquals(mean(json), parts, 1e-4);
        assertEquals(0, json.getAsJsonArray("warnings").size());
    }

    @Test
    public void textSaysThatItIsAModelAndMarksWhatIsUnconfirmedInAnyLocale() {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            String text = run("--days 1 --current pull=33uA").out();

            assertTrue(text, text.contains("This is a model"));
            assertTrue(text, text.contains("the floor of 5.41 µA"));
            assertTrue(text, text.contains("10.2 mA ? mcu-run plus"));
            assertTrue(text, text.contains("2 µA   datasheet"));
            assertTrue(text, text.contains("33 µA   given by you"));
            assertTrue(text, text.contains("█".repeat(30)));
            assertFalse(text, text.contains("Warning"));
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    public void aPanelFromAFileGetsDerivedFiguresThatSaySo() throws IOException {
        Path file = Files.writeString(
                folder.getRoot().toPath().resolve("own.panel"), "format = 1\nid = battery-own\nlike = 4in2b-v2\n");

        String text = run("--days 1 --panel", file).out();

        assertTrue(text, text.contains("mA ? derived by area"));
        assertTrue(text, text.contains("can be out by a factor of two"));
        assertTrue(text, text.contains("0 partial and 3 full or fast refreshes"));
    }

    @Test
    public void coinCellsAreTooWeakForTheLargePanel() {
        List<String> lines = run("--panel 13in3k --days 1").out().lines().toList();

        List<String> flagged = lines.stream()
                .filter(line -> line.endsWith("cannot supply the peak"))
                .toList();
        assertEquals(3, flagged.size());
        assertTrue(flagged.stream().allMatch(line -> line.contains("CR2")));
        assertTrue(lines.stream().anyMatch(line -> line.startsWith("Warning: the label draws up to 162 mA")));
    }

    @Test
    public void aCurrentMayBeGivenInAnyUnit() {
        String idle = "--days 1 --changes-per-day 0";
        double usual = mean(json(idle));
        for (String value : List.of("1500nA", "1.5uA", "1.5µA", "1.5μA", ".0015mA", "0.0000015A")) {
            assertEquals(value, usual + 1.5, mean(json(idle + " --current board=" + value)), 1e-4);
        }
    }

    @Test
    public void aCellOfYourOwnIsJudgedToo() {
        JsonObject json = json("--days 1 --cell-mah 1000 --cell-usable 50 --cell-loss 0 --cell-peak-ma 5");

        JsonObject own = json.getAsJsonArray("cells").get(5).getAsJsonObject();
        assertEquals(500_000 / mean(json) / 8766, own.get("years").getAsDouble(), 1e-3);
        assertFalse(own.get("suppliesPeak").getAsBoolean());
        assertTrue(json.get("warnings").getAsString().contains("Your cell (5 mA)"));
    }

    @Test
    public void aLabelThatDrawsNothingStillGivesValidResults() {
        StringBuilder args = new StringBuilder("--days 1 --changes-per-day 0 --cell-mah 1 --cell-loss 0");
        new BatteryOptions.LoadIds()
                .forEach(id -> args.append(id.startsWith("radio") ? "" : " --current " + id + "=0uA"));

        JsonObject own = json(args.toString()).getAsJsonArray("cells").get(5).getAsJsonObject();
        CliRun text = run(args.toString(), "--chart", folder.getRoot().toPath().resolve("zero.png"));

        assertTrue(own.get("years").isJsonNull());
        assertTrue(text.toString(), text.out().contains("over 100 years"));
        assertFalse(text.out(), text.out().contains("NaN"));
    }

    @Test
    public void theChartsBarsAreInProportion() throws IOException {
        Path file = folder.getRoot().toPath().resolve("new/chart.png");
        assertEquals(
                0, run("--days 1 --current mcu-standby=8uA", "--chart", file).status());

        BufferedImage chart = ImageIO.read(file.toFile());
        // Through the middles of the first two bars, Standby's 8 µA and the sleeping panel's 2 µA.
        assertEquals(4, (double) floorPixels(chart, 370) / floorPixels(chart, 420), 0.05);
    }

    @Test
    public void badOptionsGetOneLineThatNamesTheFix() {
        String[][] cases = {
            {"--panel 7in5", "1in54-v2"},
            {"--days 0", "1 to 3660"},
            {"--changes-per-day -1", "0 to 480"},
            {"--changes-per-day NaN", "0 to 480"},
            {"--changes-per-day 0.001", "raise --days"},
            {"--changes-per-day 480 --days 3000", "lower --days"},
            {"--refresh-hours 0", "1 to 168"},
            {"--refresh-hours 48 --days 1", "raise --days"},
            {"--current standby=3uA", "mcu-standby"},
            {"--current mcu-standby", "=3.3uA"},
            {"--current mcu-standby=3", "uA, mA"},
            {"--current mcu-standby=3,3uA", "decimal point"},
            {"--current board=11A", "check the unit"},
            {"--cell-usable 50", "--cell-mah"},
            {"--cell-mah 100 --cell-usable 0.8", "1 to 100"},
            {"--chart battery.jpg", ".png"},
            {"--days 1 --changes-per-day 480 --cycles-per-instruction 10000", "never finish"},
        };
        for (String[] bad : cases) {
            CliRun run = run(bad[0]);
            assertEquals(bad[0], 2, run.status());
            assertEquals("", run.out());
            assertEquals(run.err(), 1, run.err().lines().count());
            assertTrue(run.err(), run.err().contains(bad[1]));
        }
    }

    @Test
    public void theManualsFiguresAreTodays() throws IOException {
        String manual = Files.readString(Project.file("docs/battery.md"));
        for (String id : List.of("1in54-v2", "1in54", "2in7-v2", "2in9", "13in3k")) {
            JsonObject json = json("--days 2 --panel " + id);
            String row = manual.lines()
                    .filter(line -> line.startsWith("| `" + id + "` |"))
                    .findFirst()
                    .orElseThrow();
            double stated = Double.parseDouble(row.split("\\|")[2].replace("µA", ""));
            assertEquals(row, mean(json), stated, 0.02 * stated);
        }
    }

    private static long floorPixels(BufferedImage chart, int y) {
        return IntStream.range(0, chart.getWidth())
                .filter(x -> chart.getRGB(x, y) == 0xFF2F4858)
                .count();
    }

    private static double mean(JsonObject json) {
        return json.get("meanMicroamps").getAsDouble();
    }

    private static JsonObject json(String args) {
        CliRun run = run(args, "--json");
        assertEquals(run.err(), 0, run.status());
        assertEquals(1, run.out().lines().count());
        return JsonParser.parseString(run.out()).getAsJsonObject();
    }

    private static CliRun run(String words, Object... more) {
        return CliRun.of(
                new BatteryCommand(),
                Stream.concat(Arrays.stream(words.split(" ")), Arrays.stream(more))
                        .toArray());
    }
}
