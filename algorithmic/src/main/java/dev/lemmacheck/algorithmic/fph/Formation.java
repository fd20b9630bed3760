package dev.lemmacheck.algorithmic.fph;

import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import java.util.Optional;
import org.apiguardian.api.API;

/** Well-formed constraints and schemes (Figure 9), and acyclicity (Definition 6.9). A fault is a fixed phrase. */
@API(status = API.Status.INTERNAL)
public final class Formation {
    private Formation() {}

    /** What is wrong with {@code |- C}, if anything. */
    public static Optional<String> fault(Constraint constraint) {
        return cwf(Constraint.EMPTY, constraint);
    }

    /** Rules wft and wfs: what is wrong with a type or a scheme under the flags of a constraint, if anything. */
    public static Optional<String> fault(Constraint flags, Bound bound) {
        for (Name variable : bound.fcv()) {
            if (!flags.has(variable)) {
                return Optional.of("a variable is outside the domain");
            }
        }
        return bound instanceof Scheme scheme ? wfs(flags, scheme) : Optional.empty();
    }

    public static boolean acyclic(Constraint constraint) {
        return constraint.entries().stream()
                .allMatch(entry -> !reachesItself(constraint, entry) && acyclic(entry.bound()));
    }

    public static boolean acyclic(Bound bound) {
        return !(bound instanceof Scheme scheme) || acyclic(scheme.quantified());
    }

    private static boolean reachesItself(Constraint constraint, Constraint.Entry entry) {
        return constraint.reaches(entry.bound().fcv(), entry.variable());
    }

    private static Optional<String> cwf(Constraint outer, Constraint constraint) {
        if (constraint.size() == 0) {
            return Optional.empty();
        }
        // Condition (a) holds up to renaming: a scheme's variables hide any outer ones.
        Constraint flags =
                outer.restricted(variable -> !constraint.has(variable)).plus(constraint);
        for (Constraint.Entry entry : constraint.entries()) {
            if (reachesItself(constraint, entry)) {
                return Optional.of("a variable reaches itself");
            }
            Optional<String> fault = fault(flags, entry.bound());
            if (fault.isPresent()) {
                return fault;
            }
            if (entry.flag() == Flag.MONO && !isMonomorphic(flags, entry.bound())) {
                return Optional.of("a monomorphic variable has a bound that is not monomorphic");
            }
        }
        return Optional.empty();
    }

    private static boolean isMonomorphic(Constraint flags, Bound bound) {
        return bound == Bound.None.BOTTOM
                || (bound instanceof Bound.Rigid rigid
                        && Shapes.isMonotype(rigid.type())
                        && rigid.fcv().stream().allMatch(variable -> isMono(flags, variable)));
    }

    private static Optional<String> wfs(Constraint flags, Scheme scheme) {
        Constraint quantified = scheme.quantified();
        for (Constraint.Entry entry : quantified.entries()) {
            if (entry.flag() == Flag.MONO) {
                return Optional.of("a scheme binds a monomorphic variable");
            }
        }
        if (scheme.body() instanceof Type.Forall
                || (scheme.body() instanceof Type.Ex variable
                        && !scheme.isBottom()
                        && !isMono(flags, variable.name()))) {
            return Optional.of("a scheme is not normal");
        }
        return cwf(flags, quantified);
    }

    private static boolean isMono(Constraint flags, Name variable) {
        return flags.flagOf(variable) == Flag.MONO;
    }
}
