package dev.lemmacheck.declarative.superf;

import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import java.util.List;
import org.apiguardian.api.API;

/** The types of Figure 1, with constructors. Compare them with {@link Tys#equal}. */
@API(status = API.Status.INTERNAL)
public sealed interface Ty {
    Ty TOP = new Top();
    Ty BOOL = base(Type.Base.BOOL);

    static Con base(Type.Base base) {
        return new Con(base.name(), List.of());
    }

    /** A variable is equal only to itself. */
    final class Var implements Ty {
        /** Empty unless the user wrote it. */
        final String text;
        /** How many scopes of a search enclose it. The rules never look at this. */
        final int level;

        Var(String text, int level) {
            this.text = text;
            this.level = level;
        }

        Var() {
            this("", 0);
        }
    }

    record Top() implements Ty {}

    record Fun(Ty from, Ty to) implements Ty {}

    /** {@code forall V {S}. body}. */
    record Forall(Quantifier quantifier, Ty body) implements Ty {}

    /** The type of the parameter {@code brand}, which may not be instantiated. */
    record Box(Ty type, Name brand) implements Ty {}

    /** {@code <type>}, which an ascription asks of its term. */
    record Unbox(Ty type) implements Ty {}

    /** A base type, a list, a pair or a constructor of the user's. */
    record Con(String name, List<Ty> arguments) implements Ty {
        /** Starts the name of each constructor of the user's, which keeps one named INT apart from the base type. */
        static final String USER_MARK = "'";

        boolean covariant() {
            return name.equals(Type.Con.LIST) || name.equals(Type.Con.PAIR);
        }

        boolean sameHead(Con other) {
            return name.equals(other.name) && arguments.size() == other.arguments.size();
        }
    }
}
