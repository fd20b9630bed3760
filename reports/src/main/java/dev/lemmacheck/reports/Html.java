package dev.lemmacheck.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lemmacheck.corpus.RunFolder;
import dev.lemmacheck.corpus.RunRecord;
import dev.lemmacheck.reports.view.Page;
import dev.lemmacheck.reports.view.Replay;
import dev.lemmacheck.reports.view.Room;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;

/** Renders the page, in as much detail as its size allows. */
final class Html {
    /** With the other files, the report stays under 5 MB. */
    static final int MAX_BYTES = 3_000_000;

    private Html() {}

    static byte[] of(RunRecord run, RunFolder folder, Replay replay) {
        TemplateEngine engine = TemplateEngine.createPrecompiled(null, ContentType.Html, Html.class.getClassLoader());
        Page fullest = Page.of(run, folder, replay, Room.SHRINKING.get(0));
        byte[] html = {};
        for (Room room : Room.SHRINKING) {
            StringOutput out = new StringOutput();
            engine.render(
                    "lemmacheck/page.jte",
                    Map.<String, Object>of(
                            "page", fullest.within(room), "style", resource("page.css"), "script", resource("page.js")),
                    out);
            html = out.toString().getBytes(UTF_8);
            if (html.length <= MAX_BYTES) {
                break;
            }
        }
        return html;
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
