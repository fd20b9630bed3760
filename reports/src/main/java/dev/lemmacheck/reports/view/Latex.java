package dev.lemmacheck.reports.view;

import dev.lemmacheck.corpus.Account;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** A counterexample as a LaTeX document that needs only packages which every installation has. */
@API(status = API.Status.INTERNAL)
public final class Latex {
    private static final String PREAMBLE = """
            \\documentclass{article}
            \\usepackage{amsmath,amssymb,graphicx}
            \\usepackage[margin=2cm,landscape]{geometry}
            \\newcommand{\\by}[3]{\\dfrac{#2}{#3}\\,\\mbox{\\scriptsize #1}}
            \\newcommand{\\fit}[1]{\\sbox0{$#1$}\\ifdim\\wd0>\\linewidth\\resizebox{\\linewidth}{!}{\\box0}\\else\\box0\\fi}
            \\allowdisplaybreaks
            \\begin{document}
            """;

    /** TeX cannot measure a box wider than about this many characters, and so cannot scale it. */
    private static final int MAX_MEASURABLE = 1200;

    /** A tree of longer judgments would exhaust TeX's memory. */
    private static final int MAX_CHARACTERS = 400;

    private final StringBuilder out = new StringBuilder(PREAMBLE);

    private Latex() {}

    public static String document(List<String> judgments, List<Account> accounts, Room page) {
        Room room = page.narrowedTo(MAX_CHARACTERS);
        Latex latex = new Latex();
        judgments.stream().map(room::math).forEach(text -> latex.display(TexSymbols.math(text), text.length()));
        accounts.forEach(account -> latex.comparison(Comparison.of(account, room)));
        return latex.out + "\\end{document}\n";
    }

    private void comparison(Comparison comparison) {
        if (!comparison.context().isEmpty()) {
            display(
                    "\\Gamma = " + TexSymbols.math(comparison.context()),
                    comparison.context().length());
        }
        comparison.proofs().forEach(proof -> display(tree(proof, "\n  "), proof.width()));
        if (!comparison.trace().rows().isEmpty()) {
            trace(comparison.trace());
        }
    }

    private void display(String formula, int width) {
        out.append("\\[ ")
                .append(width < MAX_MEASURABLE ? "\\fit{" + formula + "}" : formula)
                .append(" \\]\n");
    }

    private static String tree(ProofTree proof, String newLine) {
        String premises = proof.premises().stream()
                .map(premise -> newLine + tree(premise, newLine + "  "))
                .collect(Collectors.joining(" \\qquad"));
        return "\\by{" + TexSymbols.text(proof.rule()) + "}{" + (proof.cut() ? "\\vdots" : premises) + "}"
                + (premises.isEmpty() ? "" : newLine) + "{" + TexSymbols.math(proof.conclusion()) + "}";
    }

    private void trace(Trace trace) {
        List<String> lines = new ArrayList<>();
        for (Trace.Row row : trace.rows()) {
            if (row.skipped() > 0) {
                lines.add("& \\vdots");
            }
            lines.add((row.parts() ? "\\blacktriangleright " : "") + row.number() + ".\\quad & "
                    + TexSymbols.math(row.state()) + " && \\mbox{" + TexSymbols.text(row.rule()) + "} && "
                    + TexSymbols.math(row.measure()));
        }
        if (trace.skippedAtEnd() > 0) {
            lines.add("& \\vdots");
        }
        out.append("\\begin{align*}\n").append(String.join(" \\\\\n", lines)).append("\n\\end{align*}\n");
    }
}
