package dev.lemmacheck.declarative.fph;

import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.Type;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/** An {@link Answer} that tells a bound from a derivation that the checker refused. */
@API(status = API.Status.INTERNAL)
public sealed interface Finding {
    Answer answer();

    /** Checked derivations: the one asked for, and then those of any relations that lead from its type. */
    record Derived(List<Derivation> derivations) implements Finding {
        @Override
        public Answer answer() {
            return new Answer.Derivable(Map.of(), derivations);
        }

        public Derivation first() {
            return derivations.get(0);
        }

        /** The type on the right of the first conclusion. */
        public Type type() {
            return FphChecker.typeIn(first());
        }
    }

    /** There is no derivation. */
    record Impossible() implements Finding {
        @Override
        public Answer answer() {
            return new Answer.NotDerivable();
        }
    }

    /** All the guesses were made, and the rules do not accept them. */
    record Refused(String why) implements Finding {
        @Override
        public Answer answer() {
            return new Answer.Unknown(why);
        }
    }

    record Undecided(String why) implements Finding {
        @Override
        public Answer answer() {
            return new Answer.Unknown(why);
        }
    }
}
