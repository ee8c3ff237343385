package plim.course.members;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.accounts.Sections;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;

/** Renames a section, which keeps its members and extensions. If another section has the name, the two are merged. */
public record RenameSection(long sectionId, String name) implements Change {
    public RenameSection {
        name = EnrolmentDetails.checked(name);
        if (name.isEmpty()) {
            throw new Refusal("A section needs a name.");
        }
    }

    @Override
    public String apply(ChangeContext context) {
        var sections = new Sections(context.database());
        List<Sections.Section> listed = sections.of(context.courseId());
        Sections.Section section = listed.stream()
                .filter(each -> each.id() == sectionId)
                .findFirst()
                .orElseThrow(() -> new NotFound("There is no such section. It may have been merged with another."));
        if (section.name().equals(name)) {
            return "The name is the same.";
        }
        context.overwrite("section " + sectionId, "the name of section " + section.name());
        // A member's form gives their sections by name.
        sections.byMember(context.courseId()).forEach((person, names) -> {
            if (names.contains(section.name())) {
                context.edit(Members.subject(person));
            }
        });
        Optional<Long> other = sections.find(context.courseId(), name).filter(id -> id != sectionId);
        boolean merges = listed.stream().anyMatch(each -> other.equals(Optional.of(each.id())));
        if (merges) {
            context.warn("Another section is called " + name
                    + ". The two become one, and all their members get the extensions of both. This cannot be undone.");
        }
        context.database().update(handle -> {
            other.ifPresent(id -> absorb(handle, id));
            handle.execute(
                    "INSERT INTO section_former_name VALUES (?, ?) ON CONFLICT DO NOTHING", sectionId, section.name());
            handle.execute("UPDATE section SET name = ? WHERE id = ?", name, sectionId);
        });
        return merges
                ? "The two sections are now one, " + name + "."
                : "Section " + section.name() + " is now " + name + ".";
    }

    @Override
    public String reason() {
        return "Two sections were merged.";
    }

    private void absorb(Handle handle, long otherId) {
        handle.execute("""
                INSERT INTO section_member SELECT ?, person_id FROM section_member
                WHERE section_id = ? AND person_id NOT IN (SELECT person_id FROM section_member WHERE section_id = ?)""", sectionId, otherId, sectionId);
        handle.execute("""
                INSERT INTO section_former_name SELECT ?, name FROM section_former_name
                WHERE section_id = ? AND name NOT IN (SELECT name FROM section_former_name WHERE section_id = ?)""", sectionId, otherId, sectionId);
        handle.execute("UPDATE extension SET section_id = ? WHERE section_id = ?", sectionId, otherId);
        handle.execute("DELETE FROM section WHERE id = ?", otherId);
    }
}
