package dev.lemmacheck.declarative.superf;

import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Size;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.superf.SuperfLanguages;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A judgment and its context, in this system's types. */
final class Problem {
    private final Worklist worklist;
    private final TypeReader reader;
    private final Context context;
    private final int size;

    Problem(Worklist worklist) {
        this.worklist = worklist;
        this.reader = new TypeReader(worklist);
        this.size = Size.in(SuperfLanguages.SUPERF).of(worklist);
        Context declared = Context.EMPTY;
        for (Entry entry : worklist.entries()) {
            if (entry instanceof Declaration.TypeVar variable) {
                declared = declared.with(new Quantifier(List.of(reader.variable(variable.name())), List.of()));
            } else if (entry instanceof Declaration.Binding binding) {
                declared = declared.with(binding.name(), type(binding.type()));
            }
        }
        this.context = declared;
    }

    Worklist worklist() {
        return worklist;
    }

    Context context() {
        return context;
    }

    /** Null for a bare context. */
    @Nullable
    Judgment goal() {
        return !worklist.isEmpty() && worklist.last() instanceof Judgment judgment ? judgment : null;
    }

    /** A budget that grows with the judgment, so that a large plain one is still answered. */
    Budget budget(int steps) {
        return new Budget(steps + steps / 50 * size);
    }

    TypeReader reader() {
        return reader;
    }

    /** A type that the user wrote. */
    Ty type(Type type) {
        return reader.written(type);
    }

    /** Whether it is declarations of variables and then at most one judgment, of a form that Figures 2 and 3 have. */
    boolean isPlain() {
        Judgment goal = goal();
        for (Worklist at = goal == null ? worklist : worklist.rest(); !at.isEmpty(); at = at.rest()) {
            if (!(at.last() instanceof Declaration.Binding
                    || (at.last() instanceof Declaration.TypeVar variable && variable.bound() == Type.Extreme.TOP))) {
                return false;
            }
        }
        return goal == null
                || goal instanceof Judgment.Subtype
                || goal instanceof Judgment.Check
                || (goal instanceof Judgment.Infer infer && infer.then() == Continuation.End.DONE);
    }
}
