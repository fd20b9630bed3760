package dev.lemmacheck.declarative.targets;

import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Substitution;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/** An explicitly typed term. Every {@link Target} has these forms, and they differ in which terms they type. */
@API(status = API.Status.INTERNAL)
public sealed interface TargetTerm {
    /** This term with its immediate types and subterms changed, with no regard for binders. */
    default TargetTerm map(UnaryOperator<Type> types, UnaryOperator<TargetTerm> terms) {
        return this;
    }

    default TargetTerm applyTo(TargetTerm argument) {
        return new App(this, argument);
    }

    default TargetTerm at(Type argument) {
        return new TApp(this, argument);
    }

    /** {@code [by/variable]this}, where no binder of this term has the name {@code by}. */
    default TargetTerm rename(Name variable, Name by) {
        boolean hidden = this instanceof TLam lam && lam.variable().equals(variable);
        return map(
                type -> Substitution.apply(type, new Type.Var(variable), new Type.Var(by)),
                part -> hidden ? part : part.rename(variable, by));
    }

    record Var(Name name) implements TargetTerm {}

    record Literal(Term.Literal value) implements TargetTerm {
        public static final Literal UNIT = new Literal(Term.Literal.UNIT);
    }

    /** {@code top}, the value of type {@code Top}. */
    record TopValue() implements TargetTerm {}

    /** {@code \(parameter : type). body}. */
    record Lam(Name parameter, Type type, TargetTerm body) implements TargetTerm {
        @Override
        public TargetTerm map(UnaryOperator<Type> types, UnaryOperator<TargetTerm> terms) {
            return new Lam(parameter, types.apply(type), terms.apply(body));
        }
    }

    record App(TargetTerm function, TargetTerm argument) implements TargetTerm {
        @Override
        public TargetTerm map(UnaryOperator<Type> types, UnaryOperator<TargetTerm> terms) {
            return new App(terms.apply(function), terms.apply(argument));
        }
    }

    /** {@code /\(variable <: bound). body}; where the target has no bounds, the bound is {@code TOP}. */
    record TLam(Name variable, Type bound, TargetTerm body) implements TargetTerm {
        @Override
        public TargetTerm map(UnaryOperator<Type> types, UnaryOperator<TargetTerm> terms) {
            return new TLam(variable, types.apply(bound), terms.apply(body));
        }

        /** The same term with a variable that the context does not declare. */
        public TLam apartFrom(Worklist context) {
            if (context.rigid(variable) == null) {
                return this;
            }
            Name fresh = Target.nameBeyond(context, variable);
            return new TLam(fresh, bound, body.rename(variable, fresh));
        }
    }

    /** {@code term @argument}. */
    record TApp(TargetTerm term, Type argument) implements TargetTerm {
        @Override
        public TargetTerm map(UnaryOperator<Type> types, UnaryOperator<TargetTerm> terms) {
            return new TApp(terms.apply(term), types.apply(argument));
        }
    }

    /** {@code (term : type)}: a use of subsumption, where the target has it. */
    record Ascribe(TargetTerm term, Type type) implements TargetTerm {
        @Override
        public TargetTerm map(UnaryOperator<Type> types, UnaryOperator<TargetTerm> terms) {
            return new Ascribe(terms.apply(term), types.apply(type));
        }
    }

    record Let(Name name, TargetTerm value, TargetTerm body) implements TargetTerm {
        @Override
        public TargetTerm map(UnaryOperator<Type> types, UnaryOperator<TargetTerm> terms) {
            return new Let(name, terms.apply(value), terms.apply(body));
        }
    }

    record Pair(TargetTerm first, TargetTerm second) implements TargetTerm {
        @Override
        public TargetTerm map(UnaryOperator<Type> types, UnaryOperator<TargetTerm> terms) {
            return new Pair(terms.apply(first), terms.apply(second));
        }
    }

    /** {@code mapList f xs} or {@code mapPair f g p}: one function for each argument of a covariant constructor. */
    record Lift(String constructor, List<TargetTerm> functions, TargetTerm operand) implements TargetTerm {
        @Override
        public TargetTerm map(UnaryOperator<Type> types, UnaryOperator<TargetTerm> terms) {
            return new Lift(constructor, functions.stream().map(terms).toList(), terms.apply(operand));
        }
    }
}
