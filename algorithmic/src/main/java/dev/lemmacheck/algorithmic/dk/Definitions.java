package dev.lemmacheck.algorithmic.dk;

import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.function.BiPredicate;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import org.apiguardian.api.API;

/** What the lemmas speak of besides the rules. An algorithm carries them, so that they can be mutated too. */
@API(status = API.Status.INTERNAL)
public final class Definitions {
    static final Definitions PAPER = new Definitions(
            (smaller, larger) -> ContextExtension.PAPER.holds(smaller, larger), Definitions::contextualSize);

    private final BiPredicate<Worklist, Worklist> extension;
    private final ToIntBiFunction<OrderedContext, Type> size;

    private Definitions(BiPredicate<Worklist, Worklist> extension, ToIntBiFunction<OrderedContext, Type> size) {
        this.extension = extension;
        this.size = size;
    }

    /** The paper's {@code G --> D} (Figure 13), for well-formed contexts. */
    public boolean isExtendedBy(Worklist smaller, Worklist larger) {
        return extension.test(smaller, larger);
    }

    /** The paper's contextual size {@code |G |- A|}. */
    public int size(OrderedContext context, Type type) {
        return size.applyAsInt(context, type);
    }

    Definitions withExtension(ContextExtension other) {
        return new Definitions(other::holds, size);
    }

    Definitions withSize(ToIntBiFunction<OrderedContext, Type> other) {
        return new Definitions(extension, other);
    }

    /** A solved variable counts one more than its solution. */
    static int contextualSize(OrderedContext context, Type type) {
        ToIntFunction<Type> size = part -> contextualSize(context, part);
        return 1
                + (type instanceof Type.Ex ex
                        ? context.solutionOf(ex).stream().mapToInt(size).sum()
                        : sumOverParts(type, size));
    }

    static int sumOverParts(Type type, ToIntFunction<Type> count) {
        if (type instanceof Type.Arrow arrow) {
            return count.applyAsInt(arrow.from()) + count.applyAsInt(arrow.to());
        }
        if (type instanceof Type.Forall forall) {
            return count.applyAsInt(forall.body());
        }
        return type instanceof Type.Con con
                ? con.arguments().stream().mapToInt(count).sum()
                : 0;
    }
}
