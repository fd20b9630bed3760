package dev.lemmacheck.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** What one harness measured on the common faults, and with none. */
record Harness(String name, List<Finds> faults, Rate rate) {
    private static final int COLUMNS = 9;

    /** Reads what {@code peers/run} prints. */
    static Harness read(String name, List<String> lines) {
        List<Finds> faults = new ArrayList<>();
        for (int at = 1; at < lines.size(); at++) {
            String[] cells = lines.get(at).split("\t", -1);
            if (cells.length != COLUMNS) {
                throw new IllegalArgumentException(
                        "line " + (at + 1) + " of " + name + "'s results does not have " + COLUMNS + " columns");
            }
            if (cells[1].equals("none")) {
                return new Harness(
                        name, faults, new Rate(number(cells[6]), Double.NaN, number(cells[7]), number(cells[8])));
            }
            String[] found = cells[2].split("/", 2);
            faults.add(new Finds(
                    cells[1],
                    Integer.parseInt(found[0]),
                    Integer.parseInt(found[1]),
                    number(cells[3]),
                    number(cells[4]),
                    number(cells[5])));
        }
        throw new IllegalArgumentException(name + "'s results end before the row 'none'");
    }

    private static double number(String cell) {
        return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    }

    Finds on(String fault) {
        return faults.stream()
                .filter(each -> each.fault().equals(fault))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " has no result for " + fault));
    }

    long alwaysFound() {
        return faults.stream().filter(Finds::always).count();
    }

    /** The geometric mean of the median cases to failure. NaN if a fault was never found. */
    double meanCases() {
        return Averages.geometricMean(faults.stream().mapToDouble(Finds::cases));
    }
}
