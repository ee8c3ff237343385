package plim.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import plim.derivation.ClaimFile;
import plim.derivation.ClaimVerdict;
import plim.derivation.study.Study;

/** The checker's error rate: 100 generated lines under each of so many seeds (default 100), and every written claim under each tenth. */
public final class DerivationErrorRate {
    private static final int LINES_PER_SEED = 100;

    private static final int CLAIM_INTERVAL = 10;

    private DerivationErrorRate() {}

    public static void main(String[] arguments) {
        int seeds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100;
        List<ClaimFile.Claim> claims = Stream.of(ClaimFile.REFERENCE, ClaimFile.FURTHER)
                .flatMap(folder -> ClaimFile.in(folder).stream())
                .flatMap(file -> file.claims().stream())
                .toList();
        Study study = new Study();
        List<String> failures = new ArrayList<>();
        for (long seed = 1; seed <= seeds; seed++) {
            study.run(seed, LINES_PER_SEED);
            for (ClaimFile.Claim claim : seed % CLAIM_INTERVAL == 0 ? claims : List.<ClaimFile.Claim>of()) {
                ClaimVerdict verdict = claim.judge(seed);
                if (!claim.allows(verdict)) {
                    failures.add("seed " + seed + ": " + claim.statement().text() + " got " + verdict);
                }
            }
        }
        Stream.concat(study.failures().stream(), failures.stream()).forEach(System.out::println);
        System.out.println(seeds * LINES_PER_SEED + " generated lines: " + study.summary() + "; "
                + study.failures().size() + " wrong or undecided");
        System.out.println(claims.size() + " written claims under " + seeds / CLAIM_INTERVAL + " seeds: "
                + failures.size() + " wrong");
    }
}
