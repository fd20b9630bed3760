package dev.lemmacheck.declarative;

import dev.lemmacheck.syntax.Claim;
import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Makes derivations that no checker may accept, each from a valid one by one change to one node. */
public final class Tampering {
    private static final Type STRANGE_TYPE = new Type.Con("Stranger", List.of());
    private static final Term STRANGE_TERM = new Term.Var(Name.of("stranger"));

    private Tampering() {}

    /** Every node in turn gets no known rule, another conclusion, or one guess or premise too many or too few. */
    public static List<Derivation> all(Derivation root) {
        List<Derivation> all = atEachNode(root, Tampering::ofOneNode);
        // Above the root, even a claim that is true is refused unless it is the one that the rule below asks for.
        all.addAll(atEachPremise(root, Tampering::withAnotherSubject));
        return all;
    }

    /** The derivation with each node in turn replaced by each of its changes. */
    public static List<Derivation> atEachNode(Derivation root, Function<Derivation, List<Derivation>> changes) {
        List<Derivation> all = new ArrayList<>(changes.apply(root));
        all.addAll(atEachPremise(root, changes));
        return all;
    }

    /** Likewise, but for the root. */
    public static List<Derivation> atEachPremise(Derivation root, Function<Derivation, List<Derivation>> changes) {
        List<Derivation> all = new ArrayList<>();
        for (int i = 0; i < root.premises().size(); i++) {
            for (Derivation changed : atEachNode(root.premises().get(i), changes)) {
                List<Derivation> premises = new ArrayList<>(root.premises());
                premises.set(i, changed);
                all.add(with(root, root.guesses(), premises));
            }
        }
        return all;
    }

    public static Derivation with(Derivation it, List<Type> guesses, List<Derivation> premises) {
        return new Derivation(it.rule(), it.context(), it.claim(), guesses, premises);
    }

    public static Derivation named(Derivation it, String rule) {
        return new Derivation(rule, it.context(), it.claim(), it.guesses(), it.premises());
    }

    public static Derivation claiming(Derivation it, Claim claim) {
        return new Derivation(it.rule(), it.context(), claim, it.guesses(), it.premises());
    }

    private static List<Derivation> ofOneNode(Derivation it) {
        List<Derivation> all = new ArrayList<>();
        all.add(named(it, "Magic"));
        all.add(claiming(it, withStrangeResult(it.claim())));
        all.add(with(it, plus(it.guesses(), STRANGE_TYPE), it.premises()));
        all.add(with(it, it.guesses(), plus(it.premises(), it)));
        for (int i = 0; i < it.guesses().size(); i++) {
            all.add(with(it, minus(it.guesses(), i), it.premises()));
        }
        for (int i = 0; i < it.premises().size(); i++) {
            all.add(with(it, it.guesses(), minus(it.premises(), i)));
        }
        return all;
    }

    private static Claim withStrangeResult(Claim claim) {
        if (claim instanceof Claim.Subtype it) {
            return new Claim.Subtype(it.left(), STRANGE_TYPE);
        }
        return claim instanceof Claim.Checks it
                ? new Claim.Checks(it.term(), STRANGE_TYPE)
                : Claims.yielding(Claims.goal(claim), STRANGE_TYPE);
    }

    private static List<Derivation> withAnotherSubject(Derivation it) {
        if (it.claim() instanceof Claim.Subtype claim) {
            return List.of(claiming(it, new Claim.Subtype(STRANGE_TYPE, claim.right())));
        }
        if (it.claim() instanceof Claim.Checks claim) {
            return List.of(claiming(it, new Claim.Checks(STRANGE_TERM, claim.type())));
        }
        return List.of(claiming(it, new Claim.Infers(STRANGE_TERM, ((Claim.Yields) it.claim()).result())));
    }

    private static <T> List<T> plus(List<T> items, T item) {
        List<T> more = new ArrayList<>(items);
        more.add(item);
        return more;
    }

    private static <T> List<T> minus(List<T> items, int index) {
        List<T> fewer = new ArrayList<>(items);
        fewer.remove(index);
        return fewer;
    }
}
