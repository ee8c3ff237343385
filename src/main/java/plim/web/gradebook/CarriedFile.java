package plim.web.gradebook;

import java.util.Base64;
import java.util.List;
import java.util.Optional;
import plim.course.Enrolment;
import plim.course.Refusal;
import plim.course.gradebook.StudentFile;
import plim.web.Request;
import plim.web.Upload;

/** An uploaded file that travels in a hidden field from a preview to its confirmation, so the server keeps nothing. */
record CarriedFile(String text) {
    private static final int LARGEST = 5 << 20;

    static CarriedFile of(Request request) {
        Optional<Upload> upload = request.upload("file");
        if (upload.isEmpty() && request.field("carried").isEmpty()) {
            throw new Refusal("Choose a file.");
        }
        if (upload.filter(file -> file.bytes().length > LARGEST).isPresent()) {
            throw new Refusal("A file of grades can have " + (LARGEST >> 20) + " MB at most.");
        }
        return new CarriedFile(
                upload.map(file -> Base64.getUrlEncoder().withoutPadding().encodeToString(file.bytes()))
                        .orElseGet(() -> request.field("carried")));
    }

    List<StudentFile> read(List<Enrolment> students) {
        byte[] bytes;
        try {
            bytes = Base64.getUrlDecoder().decode(text);
        } catch (IllegalArgumentException e) {
            throw new Refusal("The file did not arrive whole. Choose it again.", e);
        }
        return StudentFile.readAll(bytes, students);
    }
}
