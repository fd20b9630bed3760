package dev.lemmacheck.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lemmacheck.corpus.RunFolder;
import dev.lemmacheck.corpus.RunRecord;
import dev.lemmacheck.reports.view.Page;
import dev.lemmacheck.reports.view.Replay;
import dev.lemmacheck.reports.view.Room;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.TemplateException;
import gg.jte.TemplateOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.BufferOverflowException;
import java.util.Map;
import java.util.Objects;

/** Renders the page, in as much detail as its size allows. */
final class Html {
    /** With the other files, the report stays under 5 MB. */
    private static final int MAX_BYTES = 3_000_000;

    /** Gives up as soon as the page is too large, so that a try costs no more than the limit. */
    private record Limited(ByteArrayOutputStream bytes, int limit) implements TemplateOutput {
        @Override
        public void writeContent(String text) {
            bytes.writeBytes(text.getBytes(UTF_8));
            if (bytes.size() > limit) {
                throw new BufferOverflowException();
            }
        }

        @Override
        public void writeContent(String text, int begin, int end) {
            writeContent(text.substring(begin, end));
        }
    }

    private Html() {}

    static byte[] of(RunRecord run, RunFolder folder, Replay replay) {
        Page fullest = Page.of(run, folder, replay, Room.SHRINKING.get(0));
        for (Room room : Room.SHRINKING) {
            try {
                return render(fullest.within(room), MAX_BYTES);
            } catch (TemplateException failure) {
                if (!(failure.getCause() instanceof BufferOverflowException)) {
                    throw failure;
                }
            }
        }
        // Only thousands of lemmas come to this, and no lemma's result is ever left out.
        return render(fullest.within(Room.LEAST), Integer.MAX_VALUE);
    }

    private static byte[] render(Page page, int limit) {
        Limited out = new Limited(new ByteArrayOutputStream(), limit);
        Map<String, Object> parameters =
                Map.of("page", page, "style", resource("page.css"), "script", resource("page.js"));
        TemplateEngine.createPrecompiled(null, ContentType.Html, Html.class.getClassLoader())
                .render("lemmacheck/page.jte", parameters, out);
        return out.bytes().toByteArray();
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
