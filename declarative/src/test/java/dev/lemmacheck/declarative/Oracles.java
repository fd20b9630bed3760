package dev.lemmacheck.declarative;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.bounded.BoundedLanguages;
import java.util.List;

/** Asks specifications in the concrete syntax. */
public final class Oracles {
    /** Every form of every calculus: which of them a calculus reads is not the oracle's concern. */
    private static final Language ANY = BoundedLanguages.BOUNDED
            .extended()
            .with(Language.Form.UNUSED_QUANTIFIERS, Language.Form.ORDERED_CONTEXTS)
            .without(Language.Form.MATCHING);

    private Oracles() {}

    public static Worklist read(String text) {
        return new JudgmentReader(text.contains("|>") ? ANY.with(Language.Form.MATCHING) : ANY).read(text);
    }

    /** {@code yes}, {@code no} or {@code unknown}. */
    public static String verdict(Answer answer) {
        if (answer instanceof Answer.Unknown) {
            return "unknown";
        }
        return answer instanceof Answer.Derivable ? "yes" : "no";
    }

    /** Checks a line such as {@code yes |- 1 <: 1}, and that the checker accepts the derivations again. */
    public static void expect(Specification specification, String line) {
        String[] parts = line.split(" +", 2);
        Answer answer = specification.judge(read(parts[1]));
        assertThat(verdict(answer)).as(line).isEqualTo(parts[0]);
        if (answer instanceof Answer.Derivable derivable && specification instanceof RuleSystem system) {
            derivable
                    .derivations()
                    .forEach(each -> assertThat(system.fault(each)).isEmpty());
        }
    }

    public static Derivation derivation(Specification specification, String text) {
        return ((Answer.Derivable) specification.judge(read(text)))
                .derivations()
                .get(0);
    }

    /** The rules of a derivation, with each one's guesses in brackets and its premises in parentheses. */
    public static String outline(Derivation derivation) {
        StringBuilder text = new StringBuilder(derivation.rule());
        derivation
                .guesses()
                .forEach(guess ->
                        text.append('[').append(Printer.ascii().print(guess)).append(']'));
        List<String> premises =
                derivation.premises().stream().map(Oracles::outline).toList();
        return premises.isEmpty() ? text.toString() : text + "(" + String.join(", ", premises) + ")";
    }
}
