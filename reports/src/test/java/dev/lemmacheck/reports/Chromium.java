package dev.lemmacheck.reports;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.ColorScheme;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The system's own Chromium. Playwright never downloads one. */
final class Chromium implements AutoCloseable {
    private final Path executable = Programs.onPath("chromium", "chromium-browser", "google-chrome")
            .orElseThrow(() -> new IllegalStateException("the browser tests need chromium on the PATH"));
    private final Playwright playwright =
            Playwright.create(new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    private final Browser browser = playwright
            .chromium()
            .launch(new BrowserType.LaunchOptions()
                    .setExecutablePath(executable)
                    .setArgs(List.of(
                            "--disable-gpu",
                            "--disable-quic",
                            "--disable-background-networking",
                            "--disable-component-update",
                            "--disable-sync")));

    /** A new tab, with no network. */
    Page tab(int width, int height, ColorScheme colours) {
        return browser.newPage(new Browser.NewPageOptions()
                .setViewportSize(width, height)
                .setColorScheme(colours)
                .setPermissions(List.of("clipboard-read", "clipboard-write"))
                .setOffline(true));
    }

    @Override
    public void close() {
        browser.close();
        playwright.close();
    }
}
