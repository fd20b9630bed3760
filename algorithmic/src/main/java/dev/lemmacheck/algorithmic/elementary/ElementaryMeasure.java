package dev.lemmacheck.algorithmic.elementary;

import dev.lemmacheck.algorithmic.Rank;
import dev.lemmacheck.algorithmic.worklist.Measure;
import dev.lemmacheck.algorithmic.worklist.Work;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Parts;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import org.apiguardian.api.API;

/** The measure of section 5.4. Types count where they stand in judgments, outside terms. */
@API(status = API.Status.INTERNAL)
public final class ElementaryMeasure {
    /** {@code (terms, judgments, Top and Bot, quantifiers, existential variables, type size + length)} */
    static final Measure WITH_TOP_AND_BOT = worklist -> {
        ElementaryMeasure in = new ElementaryMeasure(worklist);
        return new Rank(
                Work.terms(worklist), Work.judgments(worklist), in.extremes, in.quantifiers, in.existentials, in.size);
    };

    /** The same, less the count of {@code Top} and {@code Bot}. */
    public static final Measure WITHOUT_TOP_AND_BOT = worklist -> {
        ElementaryMeasure in = new ElementaryMeasure(worklist);
        return new Rank(Work.terms(worklist), Work.judgments(worklist), in.quantifiers, in.existentials, in.size);
    };

    private long extremes;
    private long quantifiers;
    private long existentials;
    private long size;

    private ElementaryMeasure(Worklist worklist) {
        size = worklist.length();
        for (Worklist at = worklist; !at.isEmpty(); at = at.rest()) {
            if (at.last() instanceof Declaration.ExVar) {
                existentials++;
            } else if (at.last() instanceof Judgment) {
                Parts.forEachType(at.last(), this::count);
            }
        }
    }

    private void count(Type type) {
        size++;
        if (type instanceof Type.Arrow arrow) {
            count(arrow.from());
            count(arrow.to());
        } else if (type instanceof Type.Forall forall) {
            quantifiers++;
            count(forall.body());
        } else if (type instanceof Type.Con con) {
            con.arguments().forEach(this::count);
        } else if (type instanceof Type.Extreme) {
            extremes++;
        }
    }
}
