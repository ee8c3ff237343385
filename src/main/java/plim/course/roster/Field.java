package plim.course.roster;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column of a roster can hold, and the headers that it goes by. */
public enum Field {
    FULL_NAME("Full name", "student name fullname studentname displayname sortablename nombrecompleto nomcomplet"),
    FIRST_NAME("First name", "firstname first givenname givennames forename vorname prenom nombre nome voornaam имя 名"),
    LAST_NAME(
            "Last name",
            "lastname last surname familyname nachname nomdefamille nom apellidos apellido cognome sobrenome achternaam фамилия 姓"),
    EMAIL(
            "Email",
            "email emailaddress mail studentemail emailadresse emailadres adressedecourriel courriel direcciondecorreo correo indirizzoemail enderecodeemail адресэлектроннойпочты"),
    USERNAME(
            "Username",
            "sisloginid username loginid login netid user anmeldename benutzername nomdutilisateur nombredeusuario"),
    STUDENT_NUMBER(
            "Student number",
            "sisuserid idnumber studentid orgdefinedid studentnumber studentno matrikelnummer idnummer numerodidentification numerodeid id"),
    LMS_ID("Canvas ID", "canvasid canvasuserid lmsid"),
    SECTION("Section", "section sections group groups gruppe groupe grupo"),
    ROLE("Role", "role roles rolle rol");

    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{Nd}]");

    private final String label;
    private final String headers;

    Field(String label, String headers) {
        this.label = label;
        this.headers = headers;
    }

    public String label() {
        return label;
    }

    /** Its headers as {@link #key} gives them, the surest first. */
    List<String> headers() {
        return Stream.of(headers.split(" ", -1)).map(Field::key).toList();
    }

    /** A header without case, accents, spaces and punctuation. */
    static String key(String header) {
        return NOT_A_LETTER
                .matcher(Normalizer.normalize(header, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
