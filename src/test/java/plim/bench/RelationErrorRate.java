package plim.bench;

import plim.derivation.study.RelationStudy;

/** The checker's error rate and speed beyond algebra: 10 generated claims of each kind under each of so many seeds (default 100). */
public final class RelationErrorRate {
    private static final int CLAIMS_OF_A_KIND = 10;

    private RelationErrorRate() {}

    public static void main(String[] arguments) {
        int seeds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100;
        int first = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 1;
        new RelationStudy().run(0, CLAIMS_OF_A_KIND);
        RelationStudy study = new RelationStudy();
        for (long seed = first; seed < first + seeds; seed++) {
            study.run(seed, CLAIMS_OF_A_KIND);
        }
        study.failures().forEach(System.out::println);
        study.summary().forEach(System.out::println);
    }
}
