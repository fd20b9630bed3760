package dev.lemmacheck.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.SyntaxError;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import java.util.function.Predicate;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class LemmacheckTest {
    private static final Lemmacheck DK = Lemmacheck.of("dk");

    @Test
    void checksOnBothSides() {
        Checked identity = DK.check("|- (\\x. x) True =>");
        assertThat(identity.decision()).isEqualTo(Decision.ACCEPT);
        assertThat(identity.inferred()).contains(Type.Base.BOOL);
        Checked misuse = DK.check("|- () () =>");
        assertThat(misuse.decision()).isEqualTo(Decision.REJECT);
        assertThat(misuse.algorithmic().orElseThrow().stuck()).isPresent();
        assertThat(Lemmacheck.of("dk-generalise").check("()").decision()).isEqualTo(Decision.UNDECIDED);
    }

    @Test
    void aTreeBuiltByHandMustTellItsBindersApart() {
        Name x = Name.of("x");
        Term shadowing = new Term.Lam(x, new Term.Lam(x, new Term.Var(x)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DK.check(Worklist.EMPTY.push(new Judgment.Infer(shadowing, Continuation.End.DONE))))
                .withMessageEndingWith("x is declared twice");
    }

    @Test
    void refusesWhatIsNotOfTheCalculus() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Lemmacheck.of("kd"))
                .withMessageContaining("dk-worklist");
        assertThatThrownBy(() -> DK.read("|- x =>")).isInstanceOf(SyntaxError.class);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DK.check(Lemmacheck.of("bounded").read("1 <: Top")))
                .withMessageContaining("dk has no Top");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DK.check(Worklist.EMPTY))
                .withMessageContaining("no judgment");
    }

    @Test
    void generatesBothVerdictsFromTheSeedAlone() {
        List<Worklist> first = DK.generate(1).limit(20).toList();
        assertThat(first)
                .isEqualTo(DK.generate(1).limit(20).toList())
                .isNotEqualTo(DK.generate(2).limit(20).toList());
        assertThat(first).map(each -> DK.check(each).decision()).contains(Decision.ACCEPT, Decision.REJECT);
    }

    @Test
    void shrinksOnlyWhatFails() {
        Predicate<Worklist> applies =
                each -> each.last() instanceof Judgment.Infer infer && infer.term() instanceof Term.App;
        assertThat(Lemmacheck.print(DK.shrink(DK.read("a, f : a -> a, y : a |- f (f y) =>"), applies)))
                .isEqualTo("|- () () =>");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DK.shrink(DK.read("()"), applies))
                .withMessageEndingWith("does not fail");
    }

    @Provide
    Arbitrary<Worklist> judgments() {
        return JudgmentArbitraries.of(DK);
    }

    @Property(tries = 20, seed = "1")
    void anArbitraryJudgmentReadsBack(@ForAll("judgments") Worklist judgment) {
        assertThat(Alpha.equal(DK.read(Lemmacheck.print(judgment)), judgment)).isTrue();
    }
}
