package dev.lemmacheck.declarative.targets;

import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.Optional;
import org.apiguardian.api.API;

/** The image of a derivation: the claim that, in the target, {@code context |- term : type}. */
@API(status = API.Status.INTERNAL)
public record Elaborated(Target target, Worklist context, TargetTerm term, Type type) {
    /** Why the target's checker refuses the claim, if it does. */
    public Optional<String> fault() {
        try {
            target.typeOf(context, new TargetTerm.Ascribe(term, type));
            return Optional.empty();
        } catch (IllTyped refused) {
            return Optional.of(String.valueOf(refused.getMessage()));
        }
    }

    /** The term, in the ASCII notation. */
    public String text() {
        return TargetPrinter.print(context, term);
    }
}
