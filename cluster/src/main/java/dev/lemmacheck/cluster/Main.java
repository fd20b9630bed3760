package dev.lemmacheck.cluster;

import dev.lemmacheck.cli.FarmedRun;
import org.apiguardian.api.API;

/** What spark-submit starts. */
@API(status = API.Status.INTERNAL)
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(FarmedRun.run(args, SparkFarm::open));
    }
}
