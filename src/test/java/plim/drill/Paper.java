package plim.drill;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import plim.problem.Variant;
import plim.problem.part.Question;
import plim.web.Client;

/** One student's copy of one problem, with the keys of its number parts. */
public record Paper(Cohort.Student student, String path, long variantId, Map<String, BigDecimal> keys) {
    static Paper of(Cohort.Student student, String path, long variantId, Variant variant) {
        Map<String, BigDecimal> keys = new TreeMap<>();
        for (Question question : variant.questions()) {
            if (question.part().kind().equals("number")) {
                keys.put(
                        question.part().id(),
                        new BigDecimal(question.samples().get(0).typed()));
            }
        }
        return new Paper(student, path, variantId, keys);
    }

    /** A right or a wildly wrong number. Its last digits are the serial number, so no two answers are alike. */
    public String number(String part, boolean right, long serial) {
        BigDecimal value = right ? keys.get(part) : keys.get(part).abs().add(BigDecimal.valueOf(1_000));
        return value.setScale(Math.max(value.scale(), 9)).toPlainString() + serial + "1";
    }

    /** The fields of the problem's form, as name, value, name, value. */
    public String[] form(Map<String, String> answers) {
        List<String> fields = new ArrayList<>(List.of("variant", Long.toString(variantId), "seen", "0"));
        answers.forEach((part, typed) -> fields.addAll(List.of("answer-" + part, typed)));
        return fields.toArray(String[]::new);
    }

    public Client.Reply submit(String origin, Map<String, String> answers) {
        return new Client(origin).signedInWith(student.token()).post(path, form(answers));
    }
}
