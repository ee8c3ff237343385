package plim.derivation.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import plim.derivation.ClaimFile;

class ErrorRateTest {
    @Test
    void noGeneratedLineGetsAWrongVerdict() {
        Study study = new Study();
        for (long seed = 1; seed <= 10; seed++) {
            study.run(seed, 50);
        }
        assertEquals(List.of(), study.failures());
    }

    @Test
    void noGeneratedClaimBeyondAlgebraGetsAWrongVerdict() {
        RelationStudy study = new RelationStudy();
        study.run(1, 6);
        assertEquals(List.of(), study.failures());
    }

    @Test
    void theReferenceVerdictsDoNotDependOnTheSeed() {
        for (ClaimFile file : ClaimFile.in(ClaimFile.REFERENCE)) {
            for (ClaimFile.Claim claim : file.claims()) {
                for (long seed = 2; seed <= 5; seed++) {
                    assertTrue(
                            claim.allows(claim.judge(seed)), claim.statement().text() + " at seed " + seed);
                }
            }
        }
    }
}
