package dev.lemmacheck.syntax;

import static dev.lemmacheck.syntax.Type.Extreme.TOP;

import dev.lemmacheck.syntax.Continuation.Pending;
import java.util.List;
import org.apiguardian.api.API;

/**
 * Prints the notation, so that it reads back to the same judgment. A printer remembers how it spelt each
 * declared variable, so use one printer for a whole trace or derivation, and a new one for the next.
 */
@API(status = API.Status.STABLE)
public final class Printer {
    private final boolean unicode;
    private final PrintedNames names = new PrintedNames();

    private Printer(boolean unicode) {
        this.unicode = unicode;
    }

    /** The canonical form. */
    public static Printer ascii() {
        return new Printer(false);
    }

    /** The papers' symbols. */
    public static Printer unicode() {
        return new Printer(true);
    }

    /** Each part in the canonical form. */
    public static List<String> ascii(Case subject) {
        Printer printer = ascii();
        return subject.judgments().stream().map(printer::print).toList();
    }

    public String print(Type type) {
        return finish(start().type(type));
    }

    public String print(Term term) {
        return finish(start().term(term));
    }

    public String print(Entry entry) {
        return finish(entry(start(), entry));
    }

    /**
     * Each judgment follows a turnstile, and each declaration but the first a comma. With no judgment, a
     * turnstile ends the text, or {@code a <: 1} would read back as one.
     */
    public String print(Worklist worklist) {
        return finish(worklist.hasJudgment() ? worklist(worklist) : upToTurnstile(worklist));
    }

    /** The conclusion of a derivation, which has its result filled in and so is not read back. */
    public String print(Worklist context, Claim claim) {
        PhraseWriter out = upToTurnstile(context).text(" ");
        if (claim instanceof Claim.Subtype subtype) {
            out.type(subtype.left()).text(" <: ").type(subtype.right());
        } else if (claim instanceof Claim.Checks checks) {
            out.term(checks.term()).text(" <= ").type(checks.type());
        } else if (claim instanceof Claim.Infers infers) {
            out.term(infers.term()).text(" => ").type(infers.result());
        } else if (claim instanceof Claim.Matches matches) {
            out.type(matches.type()).text(" |> ").type(matches.result());
        } else if (claim instanceof Claim.Applies applies) {
            out.type(applies.function()).text(" * ").term(applies.argument());
            out.text(" =>> ").type(applies.result());
        } else if (claim instanceof Claim.TypeApplies applies) {
            out.type(applies.function()).text(" @@ ").type(applies.argument());
            out.text(" =>> ").type(applies.result());
        }
        return finish(out);
    }

    private PhraseWriter upToTurnstile(Worklist context) {
        return worklist(context).text(context.isEmpty() ? "|-" : " |-");
    }

    private PhraseWriter worklist(Worklist worklist) {
        PhraseWriter out = start();
        boolean first = true;
        for (Entry entry : worklist.entries()) {
            if (entry instanceof Judgment) {
                out.text(first ? "|- " : " |- ");
            } else if (!first) {
                out.text(", ");
            }
            entry(out, entry);
            first = false;
        }
        return out;
    }

    private static PhraseWriter entry(PhraseWriter out, Entry entry) {
        if (entry instanceof Judgment judgment) {
            return judgment(out, judgment, false);
        }
        if (entry instanceof Declaration.Rigid rigid) {
            out.text(rigid instanceof Declaration.SubVar ? "~" : "").type(new Type.Var(rigid.name()));
            return rigid.bound() == TOP ? out : out.text(" <: ").type(rigid.bound());
        }
        if (entry instanceof Declaration.Binding binding) {
            return out.term(new Term.Var(binding.name())).text(" : ").type(binding.type());
        }
        out.text(entry instanceof Declaration.Marker ? ">" : "").type(new Type.Ex(((Declaration) entry).name()));
        return entry instanceof Declaration.Solved solved ? out.text(" = ").type(solved.solution()) : out;
    }

    /** A continuation is printed as the judgment that it becomes, with {@code _} for the first type. */
    private static PhraseWriter judgment(PhraseWriter out, Judgment judgment, boolean awaiting) {
        if (judgment instanceof Judgment.Subtype subtype) {
            return first(out, subtype.left(), awaiting).text(" <: ").type(subtype.right());
        }
        if (judgment instanceof Judgment.Check check) {
            return out.term(check.term()).text(" <= ").type(check.type());
        }
        if (judgment instanceof Judgment.Bind bind) {
            out.text("with ").term(new Term.Var(bind.name())).text(" : ");
            return judgment(first(out, bind.type(), awaiting).text(" in "), bind.body(), false);
        }
        if (judgment instanceof Judgment.Infer infer) {
            out.term(infer.term()).text(" =>");
        } else if (judgment instanceof Judgment.Match match) {
            first(out, match.type(), awaiting).text(" |>");
        } else if (judgment instanceof Judgment.Apply apply) {
            first(out, apply.function(), awaiting)
                    .text(" * ")
                    .term(apply.argument())
                    .text(" =>>");
        } else if (judgment instanceof Judgment.TypeApply apply) {
            first(out, apply.function(), awaiting)
                    .text(" @@ ")
                    .type(apply.argument())
                    .text(" =>>");
        }
        return ((Judgment.Yielding) judgment).then() instanceof Pending pending
                ? judgment(out.text(" "), pending.resume(TOP), true)
                : out;
    }

    private static PhraseWriter first(PhraseWriter out, Type type, boolean awaiting) {
        return awaiting ? out.text("_") : out.type(type);
    }

    private PhraseWriter start() {
        return new PhraseWriter(names);
    }

    private String finish(PhraseWriter out) {
        return unicode ? Symbols.unicode(out.toString()) : out.toString();
    }
}
