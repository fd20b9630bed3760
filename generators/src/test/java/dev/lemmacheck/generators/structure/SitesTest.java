package dev.lemmacheck.generators.structure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.generators.Samples;
import dev.lemmacheck.generators.bounded.BoundedCases;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.bounded.BoundedLanguages;
import java.util.List;
import org.junit.jupiter.api.Test;

class SitesTest {
    private static final Language LANGUAGE =
            BoundedLanguages.BOUNDED.extended().with(Language.Form.ANNOTATED_LAMBDAS, Language.Form.UNUSED_QUANTIFIERS);

    private static final Type TYPE = new Type.Var(Name.of("marked"));
    private static final Term TERM = new Term.Var(Name.of("marked"));

    /** The collector and the rewriter are two walks, and a position must mean the same to both. */
    @Test
    void aReplacementLandsOnItsSite() {
        for (Language language : List.of(LANGUAGE, LANGUAGE.without(Language.Form.BOUNDS))) {
            Profile profile = BoundedCases.profile().in(language);
            for (Case subject : Samples.draw(profile.worklists(), 60, 30)) {
                assertEverySiteIsReplaced(new Sites(subject, profile.vocabulary()));
            }
        }
    }

    @Test
    void aPendingLetBindsItsVariableForTheSitesUnderIt() {
        Name name = new Name("x", 7);
        Judgment body = new Judgment.Check(new Term.Var(name), Type.Extreme.TOP);
        Case subject = Case.of(Worklist.EMPTY
                .push(new Judgment.Bind(name, Type.Base.INT, body))
                .push(new Judgment.Infer(Term.Literal.UNIT, new Continuation.ThenBind(name, body))));
        Sites sites = new Sites(subject, new Vocabulary(LANGUAGE));
        assertThat(sites.terms())
                .extracting(site -> site.scope().typeOf(name) != null)
                .containsExactly(true, false, true);
        assertThat(sites.highestId()).isEqualTo(7);
        assertEverySiteIsReplaced(sites);
    }

    private static void assertEverySiteIsReplaced(Sites sites) {
        sites.types().forEach(site -> assertReplaced(sites, site, sites.withType(site, TYPE), TYPE));
        sites.terms().forEach(site -> assertReplaced(sites, site, sites.withTerm(site, TERM), TERM));
    }

    private static void assertReplaced(Sites sites, Site<?> site, Case result, Object replacement) {
        List<Site<?>> after = sites.of(result).all();
        assertThat(after.get(site.position).node()).isSameAs(replacement);
        assertThat(after.size()).isEqualTo(sites.all().size() - (site.end - site.position) + 1);
    }
}
