package dev.lemmacheck.algorithmic.elementary;

import static org.apiguardian.api.API.Status.STABLE;

import dev.lemmacheck.algorithmic.worklist.Extensions;
import dev.lemmacheck.algorithmic.worklist.Rule;
import dev.lemmacheck.algorithmic.worklist.WorklistAlgorithm;
import dev.lemmacheck.algorithmic.worklist.WorklistSubstitution;
import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** The algorithm for elementary type inference. */
@API(status = STABLE)
public final class ElementaryAlgorithms {
    private static final WorklistAlgorithm ELEMENTARY = WorklistAlgorithm.lazily(() -> {
        List<Rule<?, ?>> rules = new ArrayList<>(ElementarySubtyping.RULES);
        rules.addAll(ElementaryTyping.RULES);
        return WorklistAlgorithm.of(
                rules,
                Extensions.all((let, type, g) -> !(type instanceof Type.Forall) && type != Type.Extreme.TOP),
                WorklistSubstitution.IN_PLACE,
                ElementaryMeasure.WITH_TOP_AND_BOT);
    });

    private ElementaryAlgorithms() {}

    /** Rules 1 to 39, as printed. */
    public static WorklistAlgorithm elementary() {
        return ELEMENTARY;
    }
}
