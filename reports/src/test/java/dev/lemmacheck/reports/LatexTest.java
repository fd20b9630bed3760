package dev.lemmacheck.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lemmacheck.corpus.Account;
import dev.lemmacheck.reports.view.Latex;
import dev.lemmacheck.reports.view.Room;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LatexTest {
    private static final Room ROOM = Room.SHRINKING.get(0);

    @Test
    void setsTheNotationAsThePapersDo() {
        assertThat(latex(Runs.account("^a1, ~b <: Int |- (\\xs. xs f') @Bot =>", 1)))
                .contains("\\hat{a}_{1}, \\tilde{b} \\leq \\mathsf{Int} \\vdash "
                        + "(\\lambda \\mathit{xs}.\\;\\mathit{xs}\\;f{}')\\;@\\bot \\Rightarrow");
        assertThat(latex(Runs.account()))
                .contains("\\by{Unit}{}{\\Gamma \\vdash 1 \\leq 1}", "\\blacktriangleright 2.");
    }

    @Test
    void storedTextNeverBecomesACommand() {
        assertThat(latex(Runs.account("}\\input{x}^^5c%é", 2))).doesNotContain("\\input", "^^", "%", "é");
    }

    /** Tagged like the browser's tests, since it too needs a program that the build does not bring. */
    @Test
    @Tag("browser")
    void compiles(@TempDir Path folder) throws Exception {
        Optional<Path> pdflatex = Programs.onPath("pdflatex");
        assumeTrue(pdflatex.isPresent(), "pdflatex is not on the PATH");
        String everyCharacter =
                IntStream.range(0, 128).mapToObj(Character::toString).collect(Collectors.joining())
                        + " a'' ^^ a1_2 αΩς é 𝔸 /\\ --> =>> |> @@ * | & <= Top Bot forall ";
        for (Account account : List.of(
                Runs.account(),
                Runs.account(everyCharacter, 4),
                Runs.account("|- 1", 500),
                Runs.account("W -> ".repeat(999), 130))) {
            Files.writeString(folder.resolve("case.tex"), latex(account));
            Process process = new ProcessBuilder(
                            pdflatex.get().toString(), "-halt-on-error", "-interaction=nonstopmode", "case.tex")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
            assertThat(process.waitFor())
                    .as(log.substring(Math.max(0, log.length() - 800)))
                    .isZero();
        }
    }

    private static String latex(Account account) {
        return Latex.document(List.of(account.judgment()), List.of(account), ROOM);
    }
}
