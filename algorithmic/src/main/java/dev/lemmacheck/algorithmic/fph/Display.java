package dev.lemmacheck.algorithmic.fph;

import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Calls, constraints and schemes as a trace shows them. A monomorphic variable is marked {@code mono}. */
@API(status = API.Status.INTERNAL)
public record Display(Printer printer) {
    /** The call, then the part of its constraint that the arguments reach. */
    String call(Call<?> call) {
        String name = call.getClass().getSimpleName();
        String function = Character.toLowerCase(name.charAt(0)) + name.substring(1);
        if (call instanceof Inference.Infer infer) {
            return function + "(" + printer.print(infer.term()) + ")"
                    + where(call.c().reachedFrom(infer.env().variables()));
        }
        List<Bound> arguments = arguments(call);
        Set<Name> variables = new HashSet<>();
        arguments.forEach(argument -> variables.addAll(argument.fcv()));
        String flag = call instanceof Call.MkMono mkMono ? (mkMono.strict() ? "True, " : "False, ") : "";
        return arguments.stream().map(this::bound).collect(Collectors.joining(", ", function + "(" + flag, ")"))
                + where(call.c().reachedFrom(variables));
    }

    private static List<Bound> arguments(Call<?> call) {
        if (call instanceof Call.Unifying<?> unifying) {
            boolean variableFirst = call instanceof Call.UpdateFlexi || call instanceof Call.DoUpdateF;
            return variableFirst
                    ? List.of(unifying.right(), unifying.left())
                    : List.of(unifying.left(), unifying.right());
        }
        return List.of(new Bound.Rigid(Inference.subject(call)));
    }

    private String where(Constraint constraint) {
        return constraint.size() == 0 ? "" : " in " + constraint(constraint);
    }

    public String constraint(Constraint constraint) {
        return constraint.entries().stream().map(this::entry).collect(Collectors.joining(", ", "{", "}"));
    }

    public String bound(Bound bound) {
        if (bound instanceof Scheme scheme) {
            return constraint(scheme.quantified()) + " => " + printer.print(scheme.body());
        }
        return bound instanceof Bound.Rigid rigid ? printer.print(rigid.type()) : "";
    }

    private String entry(Constraint.Entry entry) {
        String variable = (entry.flag() == Flag.MONO ? "mono " : "") + printer.print(new Type.Ex(entry.variable()));
        if (entry.bound() instanceof Scheme) {
            return variable + " >= (" + bound(entry.bound()) + ")";
        }
        return entry.bound() instanceof Bound.Rigid ? variable + " = " + bound(entry.bound()) : variable;
    }
}
