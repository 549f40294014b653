package epaper.tool.compose;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import epaper.tool.Project;
import epaper.tool.cli.Main;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Runs {@code label} as on a computer without a single font, such as a small container. */
public class NoFontsSlowTest {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void aShippedTemplateWorksAndAnotherScriptNamesItsFont() throws IOException, InterruptedException {
        String said = label("--template", "shelf", "--skip-bad");
        assertTrue(said, said.contains("install Noto Sans Thai") && said.contains("wrote 1 label"));
    }

    @Test
    public void aFontFileThatJavaCannotOpenThereIsOneClearError() throws IOException, InterruptedException {
        String font =
                Project.file("desktop/src/test/resources/fonts/blocks.ttf").toString();
        List<String> said = label("--template", "shelf", "--font", font).lines().toList();
        assertEquals(
                said.toString(),
                1,
                said.stream().filter(line -> !line.contains("note:")).count());
        assertTrue(said.toString(), said.toString().contains("until fontconfig and one font are installed"));
    }

    private String label(String... options) throws IOException, InterruptedException {
        Path home = folder.getRoot().toPath();
        Files.writeString(home.resolve("list.csv"), "sku,name,price,currency\n1,Tea,1.00,EUR\n2,ชา,2.00,EUR\n");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                // FontBox then looks in that system's folders, and not in /usr/share/fonts.
                "-Dos.name=OS/400",
                "-Duser.home=" + home,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of("label", home.resolve("list.csv").toString(), "--panel=2in9", "--out=" + home));
        command.addAll(List.of(options));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        Path settings = Files.writeString(home.resolve("fonts.conf"), "<fontconfig/>");
        builder.environment().put("FONTCONFIG_FILE", settings.toString());
        Process tool = builder.start();
        String said = new String(tool.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        tool.waitFor();
        return said;
    }
}
