package dev.lemmacheck.properties.fph;

import dev.lemmacheck.algorithmic.fph.Bound;
import dev.lemmacheck.algorithmic.fph.Constraint;
import dev.lemmacheck.algorithmic.fph.Flag;
import dev.lemmacheck.algorithmic.fph.Scheme;
import dev.lemmacheck.algorithmic.fph.Shapes;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Size;
import dev.lemmacheck.syntax.Substitution;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One substitution that satisfies a well-formed constraint. Sample 0 gives each unbounded variable a rigid
 * variable of its own, and generalises all it can; the others choose at random, polytypes too.
 */
final class Sample {
    private static final int LARGEST_VALUE = 2_000;

    /** A variable, and the rigid variables that its value may mention. */
    private record Declared(Constraint.Entry entry, List<Name> rigid) {}

    private final Map<Name, Declared> declared = new HashMap<>();
    private final Map<Name, Type> values;
    private final boolean mostGeneral;
    private final Dice dice;
    private final SchemeRenamer names = new SchemeRenamer();
    private boolean tooLarge;

    /** Extends the given values, which must satisfy their own bounds. */
    Sample(Constraint constraint, Map<Name, Type> given, int number) {
        values = new HashMap<>(given);
        values.keySet().removeIf(variable -> !constraint.has(variable));
        mostGeneral = number == 0;
        dice = new Dice(Dice.mix(number, constraint.rank()), 0);
        List<Name> rigid = new ArrayList<>();
        constraint.entries().forEach(entry -> declared.put(entry.variable(), new Declared(entry, rigid)));
        constraint.domain().forEach(this::value);
        if (!tooLarge && !new Model(constraint).allows(constraint.domain(), values)) {
            throw new IllegalStateException("the sample does not satisfy its constraint");
        }
    }

    Map<Name, Type> values() {
        return values;
    }

    /** Whether some value was cut short, so that nothing follows from this sample. */
    boolean tooLarge() {
        return tooLarge;
    }

    /** A type in the set that a type or a scheme stands for. */
    Type member(Bound bound) {
        if (bound instanceof Bound.Rigid rigid) {
            return applied(rigid.type());
        }
        Scheme scheme = names.renamed((Scheme) bound);
        List<Name> own = new ArrayList<>();
        for (Constraint.Entry entry : scheme.quantified().entries()) {
            declared.put(entry.variable(), new Declared(entry, own));
        }
        Type body = applied(scheme.body());
        if (!mostGeneral && dice.oneIn(2)) {
            Collections.reverse(own);
        }
        own.removeIf(each -> !Types.mentions(body, new Type.Var(each)) || (!mostGeneral && dice.oneIn(4)));
        return Shapes.forall(own, body);
    }

    private Type applied(Type type) {
        Type result = type;
        for (Name variable : Shapes.fcv(type)) {
            result = Substitution.apply(result, new Type.Ex(variable), value(variable));
        }
        tooLarge |= Size.exceeds(result, LARGEST_VALUE);
        return tooLarge ? Type.Base.UNIT : result;
    }

    private Type value(Name variable) {
        Type value = values.get(variable);
        if (value == null) {
            Declared scope = Objects.requireNonNull(declared.get(variable));
            Bound bound = scope.entry().bound();
            value = bound == Bound.None.BOTTOM ? any(scope, 1) : member(bound);
            values.put(variable, value);
        }
        return value;
    }

    private Type any(Declared scope, int depth) {
        int roll = mostGeneral ? 0 : dice.below(6);
        if (roll == 1) {
            return Type.Base.INT;
        }
        if (roll == 2 && depth > 0) {
            return new Type.Arrow(any(scope, 0), any(scope, 0));
        }
        if (roll == 3 && !scope.rigid().isEmpty()) {
            return new Type.Var(dice.pick(scope.rigid()));
        }
        Name fresh = names.fresh("r");
        if (roll > 3 && scope.entry().flag() == Flag.STAR) {
            return Shapes.forall(fresh, new Type.Arrow(new Type.Var(fresh), new Type.Var(fresh)));
        }
        scope.rigid().add(fresh);
        return new Type.Var(fresh);
    }
}
