package dev.lemmacheck.cluster;

import dev.lemmacheck.cli.FarmedRun;

/** What spark-submit starts. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(FarmedRun.run(args, SparkFarm::open));
    }
}
