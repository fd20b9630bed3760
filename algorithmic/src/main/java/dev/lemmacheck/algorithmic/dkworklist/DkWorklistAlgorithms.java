package dev.lemmacheck.algorithmic.dkworklist;

import static dev.lemmacheck.algorithmic.worklist.Rules.subtyping;
import static dev.lemmacheck.algorithmic.worklist.Shape.ANY_TYPE;
import static dev.lemmacheck.algorithmic.worklist.Shape.FORALL;
import static org.apiguardian.api.API.Status.STABLE;

import dev.lemmacheck.algorithmic.elementary.ElementaryAlgorithms;
import dev.lemmacheck.algorithmic.elementary.ElementaryMeasure;
import dev.lemmacheck.algorithmic.worklist.Rule;
import dev.lemmacheck.algorithmic.worklist.WorklistAlgorithm;
import dev.lemmacheck.syntax.Declaration.TypeVar;
import dev.lemmacheck.syntax.Judgment.Subtype;
import dev.lemmacheck.syntax.Type;
import java.util.List;
import org.apiguardian.api.API;

/** The worklist algorithm for the calculus of Dunfield and Krishnaswami. Its rules keep elementary's numbers. */
@API(status = STABLE)
public final class DkWorklistAlgorithms {
    /** For subtype variables, {@code Top}, {@code Bot}, type abstraction and type application. */
    private static final List<String> RULES_FOR_OTHER_FORMS =
            List.of("3", "7", "8", "9", "26", "29", "33", "34", "35", "38");

    private static final WorklistAlgorithm DK_WORKLIST = WorklistAlgorithm.lazily(() -> {
        WorklistAlgorithm algorithm = ElementaryAlgorithms.elementary();
        for (String rule : RULES_FOR_OTHER_FORMS) {
            algorithm = algorithm.without(rule);
        }
        return algorithm
                .changing("11", rule -> rule.without("B /= Top"))
                .replacing(forallRight())
                .changing("22", rule -> rule.without("B /= Top"))
                .withMeasure(ElementaryMeasure.WITHOUT_TOP_AND_BOT);
    });

    private DkWorklistAlgorithms() {}

    /** The rules of {@code elementary} for the forms that {@code dk} has, with rule 12 opening a quantifier on the right. */
    public static WorklistAlgorithm dkWorklist() {
        return DK_WORKLIST;
    }

    /** 12. {@code G, A <: forall b. B --> G, b, A <: B} */
    private static Rule<?, ?> forallRight() {
        return subtyping("12", "A <: forall b. B", ANY_TYPE, FORALL)
                .declare("b", (a, b, g) -> new TypeVar(g.variable(b).name(), Type.Extreme.TOP))
                .subtype("A <: B", (a, b, g) -> new Subtype(a, g.open(b, g.variable(b))));
    }
}
