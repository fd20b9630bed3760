package dev.lemmacheck.generators.structure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.dk.DkLanguages;
import java.util.List;
import org.junit.jupiter.api.Test;

class QuantifierMovesTest {
    private static final JudgmentReader READER = new JudgmentReader(DkLanguages.DK);

    private static List<String> moves(String type) {
        return QuantifierMoves.of(READER.type(type)).stream()
                .map(Printer.ascii()::print)
                .toList();
    }

    @Test
    void aQuantifierCrossesAnArrowInEitherDirection() {
        assertThat(moves("forall a. 1 -> a")).containsExactly("1 -> forall a. a");
        assertThat(moves("forall a. a -> 1")).containsExactly("(forall a. a) -> 1");
        assertThat(moves("(forall a. a) -> forall b. b"))
                .containsExactly("forall b. (forall a. a) -> b", "forall a. a -> forall b. b");
    }

    @Test
    void noVariableLosesItsBinderOrGainsOne() {
        assertThat(moves("forall a. a -> a")).isEmpty();
        Type.Var free = new Type.Var(Name.of("a"));
        Type binding = new Type.Forall(free.name(), Type.Extreme.TOP, free);
        assertThat(QuantifierMoves.of(new Type.Arrow(free, binding))).isEmpty();
        assertThat(QuantifierMoves.of(new Type.Arrow(binding, free))).isEmpty();
    }
}
