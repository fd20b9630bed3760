package dev.lemmacheck.algorithmic.worklist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lemmacheck.algorithmic.bounded.BoundedAlgorithms;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.bounded.BoundedLanguages;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorklistSubstitutionTest {
    private static final WorklistSubstitution REORDERING =
            BoundedAlgorithms.bounded().substitution();

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ^a, b <: ^a, x : ^a |- x <= ^a |- ^a <: 1   ; b <: 1, x : 1 |- x <= 1
            ^a, b, ^c, ^d, ^e |- ^a <: ^e -> ^c         ; ^c, ^e, b, ^d |-
            b, ^a, ~c <: ^a |- ^a <: b                  ; b, ~c <: b |-
            ^a, b |- ^a <: 1 -> b                       ; undefined
            """)
    void followsFigure4(String text, String result) {
        Worklist worklist = Outcomes.read(BoundedLanguages.BOUNDED, text);
        Judgment.Subtype last = (Judgment.Subtype) worklist.last();
        Worklist after = REORDERING.apply(worklist.rest(), (Type.Ex) last.left(), last.right());
        assertThat(after == null ? "undefined" : Printer.ascii().print(after)).isEqualTo(result);
    }

    @Test
    void avoidsCapture() {
        Type.Var b = new Type.Var(Name.of("b"));
        Type.Ex a = new Type.Ex(Name.of("a"));
        Type quantified = new Type.Forall(b.name(), Type.Extreme.TOP, new Type.Arrow(b, a));
        Worklist worklist = Worklist.of(List.of(
                new Declaration.TypeVar(b.name(), Type.Extreme.TOP),
                new Declaration.ExVar(a.name()),
                new Declaration.Binding(Name.of("x"), quantified)));
        Worklist after = Objects.requireNonNull(REORDERING.apply(worklist, a, b));
        assertThat(Printer.ascii().print(after)).isEqualTo("b, x : forall b1. b1 -> b |-");
    }

    @Test
    void anUndeclaredVariableIsACrash() {
        assertThatThrownBy(() -> REORDERING.apply(Worklist.EMPTY, new Type.Ex(Name.of("a")), Type.Base.UNIT))
                .hasMessage("the variable ^a is not declared");
    }
}
