package dev.lemmacheck.algorithmic.dk;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** The algorithm of Dunfield and Krishnaswami (ICFP 2013), and the two variations of its Section 8. */
@API(status = STABLE)
public final class DkAlgorithms {
    private static final DkAlgorithm DK = extended(paper());

    private DkAlgorithms() {}

    /** Figures 9 to 11, with {@code let}, lists and pairs. */
    public static DkAlgorithm dk() {
        return DK;
    }

    /** No introduction form synthesises a type: each is checked against an existential variable instead. */
    @API(status = INTERNAL)
    public static DkAlgorithm noInfer() {
        return DK.replacing("1I=>", VariationRules.UNIT_I_EXVAR)
                .replacing("->I=>", VariationRules.ARROW_I_EXVAR)
                .preferring("1I^a", "Sub")
                .preferring("->I^a", "Sub");
    }

    /** A lambda synthesises a type that is generalised over the variables left unsolved. */
    @API(status = INTERNAL)
    public static DkAlgorithm generalise() {
        return DK.replacing("->I=>", VariationRules.ARROW_I_GENERALISE);
    }

    /** The paper's rules, and an order for every two of them that overlap. */
    private static DkAlgorithm paper() {
        List<Rule> rules = new ArrayList<>(SubtypingRules.ALL);
        rules.addAll(InstantiationRules.ALL);
        rules.addAll(TypingRules.ALL);
        return new DkAlgorithm(RuleOrder.of(rules), Definitions.PAPER)
                .preferring("<:ForallR", "<:ForallL")
                .preferring("<:ForallR", "<:InstantiateL")
                .preferring("<:ForallL", "<:InstantiateR")
                .preferring("<:InstantiateL", "<:InstantiateR")
                .preferring("InstLSolve", "InstLArr")
                .preferring("InstRSolve", "InstRArr")
                .preferring("1I", "Sub")
                .preferring("ForallI", "Sub")
                .preferring("->I", "Sub");
    }

    private static DkAlgorithm extended(DkAlgorithm paper) {
        DkAlgorithm result = paper.withCovariant(Type.Con.LIST).withCovariant(Type.Con.PAIR);
        for (Rule rule : LetAndPairRules.ALL) {
            result = result.adding(rule);
        }
        return result.listingOnly(paper);
    }
}
