package epaper.shop.web.browser;

import static org.junit.Assert.assertEquals;

import epaper.shop.labels.LabelState;
import epaper.shop.labels.LabelView;
import epaper.shop.web.TestServer;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.After;
import org.junit.AfterClass;
import org.junit.Before;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.rules.TemporaryFolder;

/** One demo shop and one browser for a class of tests. Each test starts on the first page, and may log no error. */
public abstract class DemoInBrowser {
    @ClassRule
    public static final TemporaryFolder FOLDER = new TemporaryFolder();

    static Browser browser;
    static TestServer server;

    @BeforeClass
    public static void start() throws IOException {
        browser = new Browser(FOLDER.newFolder("downloads").toPath());
        server = TestServer.demo(FOLDER.newFolder().toPath());
        TestServer.await("the first prices", () -> server.shop.labels().counts().get(LabelState.SENDING) == 0);
    }

    @AfterClass
    public static void stop() {
        if (server != null) {
            server.close();
        }
        if (browser != null) {
            browser.close();
        }
    }

    @Before
    public void enter() {
        browser.driver.get("about:blank");
        browser.driver.get(server.link());
        browser.see("main", "Sencha green tea");
    }

    @After
    public void nothingFailedOrWasBlocked() {
        assertEquals(List.of(), browser.errors());
    }

    static LabelView labelOf(String sku) {
        return server.shop.labels().search(sku, null, 0, 50).items().stream()
                .filter(label -> sku.equals(label.sku()))
                .findFirst()
                .orElseThrow();
    }

    static long price(String sku) {
        return server.shop.products().get(sku).priceMinor();
    }

    static Path write(String name, String text) throws IOException {
        return Files.writeString(FOLDER.getRoot().toPath().resolve(name), text, Charset.forName("windows-1252"));
    }
}
