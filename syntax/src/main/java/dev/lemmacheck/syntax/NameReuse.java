package dev.lemmacheck.syntax;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.apiguardian.api.API;

/**
 * Finds, removes and adds the reuse of one spelling for several variables, on which checkers often go wrong. What a
 * worklist means never changes.
 */
@API(status = API.Status.INTERNAL)
public final class NameReuse {
    private static final String TYPE_LETTERS = "abcde";
    private static final String TERM_LETTERS = "xyzuv";

    private NameReuse() {}

    /** No two binders or declarations are spelt alike, even in scopes that do not meet. */
    public static Worklist distinct(Worklist worklist) {
        Map<NameSpace, Integer> counts = new EnumMap<>(NameSpace.class);
        return new BinderWalk((space, old, scope) -> Name.of(spelling(space, counts.merge(space, 1, Integer::sum) - 1)))
                .worklist(worklist);
    }

    /** Whether two binders or declarations are spelt alike. */
    public static boolean reuses(Worklist worklist) {
        List<String> texts = new ArrayList<>();
        new BinderWalk((space, old, scope) -> {
                    texts.add(old.text());
                    return old;
                })
                .worklist(worklist);
        return new HashSet<>(texts).size() < texts.size();
    }

    /**
     * Each binder takes the spelling with the next number, so a few numbers make for much shadowing. The printer
     * changes a spelling where it would capture.
     *
     * @param alike whether term variables are spelt like type variables
     */
    public static Worklist reusing(Worklist worklist, IntSupplier numbers, boolean alike) {
        int[] count = {0};
        return new BinderWalk((space, old, scope) ->
                        new Name(spelling(alike ? NameSpace.TYPE : space, numbers.getAsInt()), ++count[0]))
                .worklist(worklist);
    }

    private static String spelling(NameSpace space, int number) {
        return Renaming.nth(space == NameSpace.TERM ? TERM_LETTERS : TYPE_LETTERS, number);
    }
}
