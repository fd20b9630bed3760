package dev.lemmacheck.reports.view;

import dev.lemmacheck.corpus.Account;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/**
 * The two sides' accounts of one judgment, ready to be set side by side.
 *
 * @param context what Γ abbreviates in the proofs and the trace, or empty
 */
@API(status = API.Status.INTERNAL)
public record Comparison(Account account, String judgment, String context, List<ProofTree> proofs, Trace trace) {
    private static final String GAMMA = "Γ";
    private static final int SHORT_CONTEXT = 20;

    public static Comparison of(Account account, Room room) {
        String context = context(account.judgment());
        UnaryOperator<String> show = text -> room.math(abbreviate(text, context));
        int parting = account.parting() == null ? 0 : account.parting().step();
        return new Comparison(
                account,
                room.math(account.judgment()),
                room.math(context),
                account.declarative() == null
                        ? List.of()
                        : ProofTree.of(account.declarative().derivations(), room, show),
                account.algorithmic() == null
                        ? new Trace(List.of(), 0, false)
                        : Trace.of(account.algorithmic(), parting, room, show));
    }

    /** Whether the derivations are shown in full. */
    public boolean whole() {
        return account.declarative() == null
                || (proofs.size() == account.declarative().derivations().size()
                        && proofs.stream().allMatch(ProofTree::whole));
    }

    /** One with existential variables is left alone, since steps change it and derivations solve them. */
    private static String context(String judgment) {
        int turnstile = judgment.indexOf("|- ");
        return turnstile <= SHORT_CONTEXT || judgment.contains(GAMMA) || judgment.lastIndexOf('^', turnstile) >= 0
                ? ""
                : judgment.substring(0, turnstile).strip();
    }

    private static String abbreviate(String text, String context) {
        boolean extended = text.startsWith(context + ", ") || text.startsWith(context + " |-");
        return extended && !context.isEmpty() ? GAMMA + text.substring(context.length()) : text;
    }
}
