package dev.lemmacheck.declarative.superf;

import java.util.List;
import java.util.function.Consumer;
import org.apiguardian.api.API;

/**
 * A derivation that is not yet checked. It holds no contexts: the checker works them out from the root.
 *
 * @param chosen the types put for the variables of a quantifier, or the box that T-Unbox erases
 */
@API(status = API.Status.INTERNAL)
public record Proof(String rule, Statement conclusion, List<Ty> chosen, List<Proof> premises) {

    /** The type of a typing, or the right side of a subtyping. */
    Ty type() {
        return conclusion instanceof Statement.Typing typing
                ? typing.type()
                : conclusion instanceof Bound bound ? bound.upper() : Ty.TOP;
    }

    void forEachRule(Consumer<String> visit) {
        visit.accept(rule);
        premises.forEach(premise -> premise.forEachRule(visit));
    }

    /** The left side of a subtyping. */
    Ty lower() {
        return conclusion instanceof Bound bound ? bound.lower() : Ty.TOP;
    }

    /** The {@link #type} of a premise. A missing one is refused later, when the premises are counted. */
    Ty typeOf(int premise) {
        return premise < premises.size() ? premises.get(premise).type() : Ty.TOP;
    }
}
