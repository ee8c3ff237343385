package plim.problem.part;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import plim.language.Value;

/** What a student's earlier answers offer to the later parts of one grading. */
public final class Trail {
    /** A value that the student may have worked on from, and whether it stems from an error. */
    record Lead(Value value, boolean erroneous) {}

    private final Map<String, List<Lead>> leads = new HashMap<>();

    private boolean workShown;

    public void offer(String part, Value value, boolean erroneous) {
        leads.computeIfAbsent(part, id -> new ArrayList<>()).add(new Lead(value, erroneous));
    }

    List<Lead> leads(String part) {
        return leads.getOrDefault(part, List.of());
    }

    /** Notes an answer that could hardly be given without work on the data. */
    public void showWork() {
        workShown = true;
    }

    public boolean showsWork() {
        return workShown;
    }
}
