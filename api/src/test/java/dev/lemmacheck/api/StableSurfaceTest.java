package dev.lemmacheck.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.corpus.Tally;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

class StableSurfaceTest {
    private static final Path PINNED = Path.of("src/test/resources/stable-api.txt");
    private static final Path PRESENT = Path.of("target/stable-api.txt");
    private static final Surface SURFACE = new Surface(ReflectionSupport.findAllClassesInPackage(
            "dev.lemmacheck", type -> true, name -> !name.startsWith(StableSurfaceTest.class.getName())));

    /** What a careless promise looks like. */
    @API(status = API.Status.STABLE)
    public interface Careless {
        List<Tally> shown();

        @API(status = API.Status.INTERNAL)
        Tally hidden();
    }

    private static List<String> except(List<String> these, List<String> those) {
        return these.stream().filter(Predicate.not(Set.copyOf(those)::contains)).toList();
    }

    @Test
    void noStableSignatureMentionsAnInternalType() {
        assertThat(SURFACE.leaks()).isEmpty();
        assertThat(new Surface(List.of(Careless.class)).leaks())
                .singleElement()
                .asString()
                .contains("shown()");
    }

    @Test
    void nothingPromisedIsGone() throws IOException {
        assertThat(except(Files.readAllLines(PINNED), SURFACE.signatures()))
                .as("signatures that users were promised")
                .isEmpty();
    }

    @Test
    void nothingIsPromisedByAccident() throws IOException {
        Files.createDirectories(PRESENT.getParent());
        Files.write(PRESENT, SURFACE.signatures());
        assertThat(except(SURFACE.signatures(), Files.readAllLines(PINNED)))
                .as(
                        "new signatures: mark them @API(status = INTERNAL), or promise them by copying api/%s to api/%s",
                        PRESENT, PINNED)
                .isEmpty();
    }
}
