package dev.lemmacheck.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/**
 * Reads the notation. What it returns is well formed in its language; for anything else it throws a
 * {@link SyntaxError}. Immutable, and safe to share between threads.
 */
@API(status = API.Status.STABLE)
public final class JudgmentReader {
    /** The most characters in one judgment. */
    @API(status = API.Status.INTERNAL)
    public static final int MAX_LENGTH = 1 << 20;

    /** The most levels of constructors and parentheses. */
    @API(status = API.Status.INTERNAL)
    public static final int MAX_NESTING = 5_000;

    /** The most declarations and judgments in one worklist. */
    @API(status = API.Status.INTERNAL)
    public static final int MAX_ENTRIES = 5_000;

    private final Language language;
    private final Worklist assumed;

    /** A reader that refuses the forms which the language lacks. */
    public JudgmentReader(Language language) {
        this(language, Worklist.EMPTY);
    }

    private JudgmentReader(Language language, Worklist assumed) {
        this.language = language;
        this.assumed = assumed;
    }

    /** A reader whose results start with a well-formed {@code context}, in place of any earlier one. */
    public JudgmentReader under(Worklist context) {
        return new JudgmentReader(language, context);
    }

    /** {@code context |- judgment}, a whole worklist, a bare term, or a bare {@code A <: B}. */
    public Worklist read(String text) {
        return parse(text, in -> new Reading(in).worklist());
    }

    /** The parts of a case, as {@link Printer#ascii(Case)} prints them. A part may be a context alone. */
    public Case readCase(List<String> parts) {
        return new Case(parts.stream()
                .map(part -> parse(part, in -> new Reading(in).contextOrWorklist()))
                .toList());
    }

    /** Declarations alone, such as {@code a, x : a -> a}. */
    public Worklist context(String text) {
        return parse(text, in -> new Reading(in).context());
    }

    /** A type, whose free variables the context of {@link #under} declares. */
    public Type type(String text) {
        return parse(text, in -> new EntryParser(in, assumed).type());
    }

    private <T> T parse(String text, Function<Cursor, T> parser) {
        if (text.length() > MAX_LENGTH) {
            throw new SyntaxError(text, 0, "longer than the limit of " + MAX_LENGTH + " characters");
        }
        Cursor in = new Cursor(text, language);
        try {
            T result = parser.apply(in);
            if (!in.atEnd()) {
                throw in.error(in.peek(), "unexpected '" + in.peek().brief() + "'");
            }
            return result;
        } catch (StackOverflowError tooDeep) {
            throw in.error(in.peek(), "nested too deeply for this thread's stack");
        }
    }

    /** One worklist, as it is read. */
    private final class Reading {
        private final Cursor in;
        private final EntryParser entries;
        private final List<Token> starts = new ArrayList<>();
        private Worklist worklist = assumed;
        private boolean judged;

        Reading(Cursor in) {
            this.in = in;
            this.entries = new EntryParser(in, assumed);
        }

        Worklist context() {
            declarations();
            return checked();
        }

        Worklist contextOrWorklist() {
            return in.endsAtFirst("|-") ? contextAndTurnstile() : worklist();
        }

        private Worklist contextAndTurnstile() {
            declarations();
            turnstile();
            return checked();
        }

        Worklist worklist() {
            if (!in.holds("|-")) {
                judgment();
                return checked();
            }
            declarations();
            while (!in.atEnd()) {
                turnstile();
                judgment();
                if (in.skip(",", Language.Form.WORKLISTS)) {
                    add(entries::declaration);
                    moreDeclarations();
                }
            }
            return checked();
        }

        private void turnstile() {
            if (!in.skip("|-")) {
                throw in.expected(judged ? "the end of the judgment" : "',' or '|-'");
            }
        }

        private void declarations() {
            if (in.skip("·")) {
                // The papers' empty context, which any declarations follow after a comma.
                moreDeclarations();
            } else if (!in.atEnd() && !in.peek().is("|-")) {
                add(entries::declaration);
                moreDeclarations();
            }
        }

        private void moreDeclarations() {
            while (in.skip(",")) {
                add(entries::declaration);
            }
        }

        private void judgment() {
            if (in.atEnd()) {
                throw in.expected("a judgment");
            }
            if (judged) {
                in.needs(Language.Form.WORKLISTS, in.peek());
            }
            add(entries::judgment);
            judged = true;
        }

        private void add(Supplier<Entry> entry) {
            if (worklist.length() >= MAX_ENTRIES) {
                throw in.error(in.peek(), "more entries than the limit of " + MAX_ENTRIES);
            }
            starts.add(in.peek());
            worklist = worklist.push(entry.get());
        }

        /** The parsers place most faults exactly; the rest are laid at the start of their entry. */
        private Worklist checked() {
            Worklist prefix = worklist;
            for (int index = starts.size() - 1; index >= 0; index--, prefix = prefix.rest()) {
                Optional<String> fault = WellFormed.faultOfLast(prefix, language);
                if (fault.isPresent()) {
                    throw in.error(starts.get(index), fault.get());
                }
            }
            return worklist;
        }
    }
}
