package plim.course.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import plim.course.Digest;
import plim.course.studio.ProblemFiles;
import plim.problem.ProblemFile;
import plim.problem.ProblemSet;

/** A problem with its data, or a set: what an import takes or leaves as a whole. Equal digests mean equal content. */
sealed interface FolderFile {
    String path();

    String text();

    String digest();

    record Problem(ProblemFile file, String digest) implements FolderFile {
        Problem(ProblemFile file) {
            this(file, ProblemFiles.digest(file));
        }

        @Override
        public String path() {
            return file.name() + ".md";
        }

        @Override
        public String text() {
            return file.text();
        }
    }

    /**
     * A set by its meaning, so that the layout of its header makes no difference.
     *
     * @param items for each place in the assignment, the sorted names of the problems that can fill it
     */
    record Assignment(String folder, String title, OptionalInt minutes, List<List<String>> items, String notes)
            implements FolderFile {
        static Assignment of(ProblemSet set) {
            List<List<String>> items = new ArrayList<>();
            set.slots()
                    .forEach(slot -> items.addAll(Collections.nCopies(
                            slot.choose(), slot.problems().stream().sorted().toList())));
            return new Assignment(set.name(), set.title(), set.minutes(), items, set.notes());
        }

        @Override
        public String path() {
            return folder + "/" + ProblemSet.FILE;
        }

        @Override
        public String digest() {
            return Digest.of(text().getBytes(UTF_8));
        }

        @Override
        public String text() {
            var text = new StringBuilder("---\ntitle: " + scalar(title.strip()) + "\n");
            minutes.ifPresent(limit -> text.append("minutes: ").append(limit).append('\n'));
            text.append(items.isEmpty() ? "problems: []\n" : "problems:\n");
            for (ProblemSet.Slot slot : slots()) {
                List<String> names = slot.problems().stream().map(this::local).toList();
                text.append(
                        names.size() == 1
                                ? "  - " + names.get(0) + "\n"
                                : "  - pool: [" + String.join(", ", names) + "]\n    choose: " + slot.choose() + "\n");
            }
            String body = notes.replace("\r\n", "\n").replace('\r', '\n').strip();
            return text + "---\n" + (body.isEmpty() ? "" : "\n" + body + "\n");
        }

        ProblemSet set() {
            return new ProblemSet(folder, title, minutes, slots(), notes);
        }

        /** Neighbouring items with the same pool are one slot, from which each student gets several. */
        private List<ProblemSet.Slot> slots() {
            List<ProblemSet.Slot> slots = new ArrayList<>();
            for (int i = 0; i < items.size(); ) {
                List<String> pool = items.get(i);
                int choose = 0;
                for (; i < items.size() && items.get(i).equals(pool) && choose < pool.size(); i++) {
                    choose++;
                }
                slots.add(new ProblemSet.Slot(pool, choose));
            }
            return slots;
        }

        private String local(String name) {
            return scalar(name.startsWith(folder + "/") ? name.substring(folder.length() + 1) : name);
        }

        /** As YAML, in quotes unless it is plain words. */
        private static String scalar(String text) {
            return text.matches("[\\p{L}\\p{N}][\\p{L}\\p{N} ./_-]*")
                    ? text
                    : '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\p{Cc}", " ") + '"';
        }
    }
}
