package dev.lemmacheck.api;

import dev.lemmacheck.algorithmic.Run;
import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.generators.Shrinker;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Catalog;
import dev.lemmacheck.properties.agreement.RespeltCases;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.WellFormed;
import dev.lemmacheck.syntax.Witness;
import dev.lemmacheck.syntax.Worklist;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Reads, checks, generates and shrinks the judgments of one calculus. Immutable, and safe to share between threads.
 *
 * <pre>{@code
 * Lemmacheck dk = Lemmacheck.of("dk");
 * dk.check("|- \\x. x <= forall a. a -> a").decision();   // ACCEPT
 * }</pre>
 */
@API(status = API.Status.STABLE)
public final class Lemmacheck {
    private static final int LEAST_SIZE = 8;
    private static final int GREATEST_SIZE = 24;

    private final Calculus calculus;

    private Lemmacheck(Calculus calculus) {
        this.calculus = calculus;
    }

    /**
     * A built-in calculus.
     *
     * @throws IllegalArgumentException if none has that name
     */
    public static Lemmacheck of(String name) {
        Catalog catalog = Catalog.builtIn();
        return of(catalog.find(name)
                .orElseThrow(() -> new IllegalArgumentException("there is no calculus " + name + " among "
                        + catalog.calculi().stream().map(Calculus::name).toList())));
    }

    /** A calculus of your own, or a variant of a built-in one. */
    public static Lemmacheck of(Calculus calculus) {
        return new Lemmacheck(calculus);
    }

    /** A judgment in the ASCII notation, which {@link #read} reads back. */
    public static String print(Worklist judgment) {
        return Printer.ascii().print(judgment);
    }

    public Calculus calculus() {
        return calculus;
    }

    /**
     * Reads {@code context |- judgment}. The judgment is the result's last entry, and the context is the rest.
     *
     * @throws SyntaxError if it is misspelt, ill formed, or has a form that the calculus lacks
     */
    public Worklist read(String judgment) {
        return new JudgmentReader(calculus.language()).read(judgment);
    }

    /** Reads a judgment, and asks both sides. */
    public Checked check(String judgment) {
        return check(read(judgment));
    }

    /**
     * Asks both sides. What a faulty rule throws is thrown on.
     *
     * @throws IllegalArgumentException if it is not a well-formed judgment of this calculus. In a tree built by hand, a binder that shadows another needs a {@code Name} with another id
     */
    public Checked check(Worklist judgment) {
        requireWellFormed(judgment);
        Optional<Run> run = calculus.algorithm().map(algorithm -> algorithm.run(judgment));
        Witness hints = run.filter(each -> each.verdict() == Verdict.ACCEPT)
                .map(Run::witness)
                .orElse(Witness.NONE);
        return new Checked(run, calculus.specification().map(side -> side.judge(judgment, hints)));
    }

    /**
     * An endless stream of well-formed judgments, derivable or not, which depends on the seed alone. About half
     * shadow or reuse names.
     */
    public Stream<Worklist> generate(long seed) {
        Cases cases = judgments();
        return LongStream.iterate(0, index -> index + 1).mapToObj(index -> {
            Dice dice = new Dice(Dice.mix(seed, index), Dice.mix(~seed, index));
            return cases.draw(dice, LEAST_SIZE + dice.below(GREATEST_SIZE - LEAST_SIZE + 1))
                    .subject()
                    .first();
        });
    }

    /**
     * The simplest judgment found that still fails. The predicate sees only well-formed judgments.
     *
     * @throws IllegalArgumentException if the given judgment is ill formed, or does not fail
     */
    public Worklist shrink(Worklist failing, Predicate<Worklist> fails) {
        requireWellFormed(failing);
        if (!fails.test(failing)) {
            throw new IllegalArgumentException("there is nothing to shrink: " + print(failing) + " does not fail");
        }
        return new Shrinker(calculus.language())
                .shrink(Case.of(failing), candidate -> fails.test(candidate.first()))
                .first();
    }

    Cases judgments() {
        return new RespeltCases(calculus.judgments().get(), false);
    }

    private void requireWellFormed(Worklist judgment) {
        if (!judgment.hasJudgment()) {
            throw new IllegalArgumentException("this is a context with no judgment: " + print(judgment));
        }
        WellFormed.fault(judgment, calculus.language()).ifPresent(fault -> {
            throw new IllegalArgumentException(print(judgment) + " is ill formed: " + fault);
        });
    }
}
