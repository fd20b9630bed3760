package dev.lemmacheck.declarative.superf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.syntax.Type;
import java.util.List;
import org.junit.jupiter.api.Test;

class TruthModelTest {
    private static final Ty INT = Ty.base(Type.Base.INT);

    private final Ty.Var a = new Ty.Var();

    @Test
    void truthValuesRefuteOnlyWhatTheBoundsDoNotGive() {
        List<Bound> assumed = List.of(new Bound(INT, a));
        assertThat(new TruthModel(TruthModel.Inconsistent.TOP)
                        .refutes(assumed, new Bound(new Ty.Fun(a, INT), new Ty.Fun(INT, a))))
                .isFalse();
        assertThat(new TruthModel(TruthModel.Inconsistent.TOP).refutes(assumed, new Bound(a, INT)))
                .isTrue();
        assertThat(new TruthModel(TruthModel.Inconsistent.TOP).refutes(List.of(), new Quantifier(List.of(a), assumed)))
                .isFalse();
        Quantifier absurd = new Quantifier(List.of(a), List.of(new Bound(INT, a), new Bound(a, Ty.BOOL)));
        assertThat(new TruthModel(TruthModel.Inconsistent.TOP).refutes(List.of(), absurd))
                .isTrue();
    }

    @Test
    void nothingNeedBeBelowAnInconsistentQuantifier() {
        Quantifier absurd = new Quantifier(List.of(a), List.of(new Bound(INT, a), new Bound(a, Ty.BOOL)));
        Bound claim = new Bound(INT, new Ty.Forall(absurd, a));
        assertThat(new TruthModel(TruthModel.Inconsistent.TOP).refutes(List.of(), claim))
                .isFalse();
        assertThat(new TruthModel(TruthModel.Inconsistent.BOTTOM).refutes(List.of(), claim))
                .isTrue();
    }
}
