package dev.lemmacheck.algorithmic.superf;

import java.util.List;
import org.apiguardian.api.API;

/** A step, from 0, at which several rules applied. */
@API(status = API.Status.INTERNAL)
public record Overlap(int step, List<String> rules) {}
