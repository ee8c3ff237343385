package plim.course.roster;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column of a roster can hold, and the headers that it goes by. */
public enum Field {
    FULL_NAME(
            "Full name",
            "student name fullname studentname displayname sortablename nombrecompleto nomcomplet",
            "(student|participant|learner|member|legal|preferred|roster|primary)*(full|display)?names?(lastfirst(middle|mi)?|firstlast|lfm)?"
                    + "|last(name)?first(name)?(middle|mi)?|firstandlastnames?"),
    FIRST_NAME(
            "First name",
            "firstname first givenname givennames forename vorname prenom nombre nome voornaam имя 名",
            "(student|legal|preferred|pref|chosen|lived)*(name)?(first|given|fore|f(?=name))(and)?(middle)?(names?)?(preferred|legal)?"),
    LAST_NAME(
            "Last name",
            "lastname last surname familyname nachname nomdefamille nom apellidos apellido cognome sobrenome achternaam фамилия 姓",
            "(student|legal|preferred|pref|lived)*(name)?(last|family|sur|l(?=name))(names?)?(preferred|legal)?"),
    EMAIL(
            "Email",
            "email emailaddress mail studentemail emailadresse emailadres adressedecourriel courriel direcciondecorreo correo indirizzoemail enderecodeemail адресэлектроннойпочты",
            "(student|campus|university|school|institution(al)?|official|primary|preferred|user)*email(addr(ess)?|id)?"),
    USERNAME(
            "Username",
            "sisloginid username loginid login netid user anmeldename benutzername nomdutilisateur nombredeusuario",
            "(student|campus|university|network|sis)*(username|login(id|name)?|logon(id)?|netid)"
                    + "|(user|network|computing|directory|andrew|sunet|calnet|cruz|kerberos|utor|access)id|uni|uniqname|eid"),
    STUDENT_NUMBER(
            "Student number",
            "sisuserid studentsisid sisid sisstudentid idnumber studentid orgdefinedid studentnumber studentno matrikelnummer idnummer numerodidentification numerodeid id",
            "(student|stu|campus|university|univ|college|school|banner|person|perm|empl|matric(ulation)?|registration|reg|roll|candidate|id)+(id|number|num|nbr|no|nr)+"
                    + "|perm|[su]id|uin|[pn]uid|cwid|matrikelnr|matrnr"),
    LMS_ID("Canvas ID", "canvasid canvasuserid lmsid", "(canvas|lms)(student|user)id"),
    SECTION(
            "Section",
            "section sections group groups gruppe groupe grupo",
            "(class|course|lab|discussion|recitation|tutorial|enrolled)*(sec|sect|sections?)(names?|number|no|nbr|code)?|discussion|recitation|tutorial(group)?"),
    ROLE("Role", "role roles rolle rol", "(course|user)role|rolename");

    private static final int LONGEST_HEADER = 50;
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{Nd}]");

    private final String label;
    private final String headers;
    private final Pattern otherHeaders;

    Field(String label, String headers, String otherHeaders) {
        this.label = label;
        this.headers = headers;
        this.otherHeaders = Pattern.compile(otherHeaders);
    }

    public String label() {
        return label;
    }

    /** Its headers as {@link #key} gives them, the surest first. */
    List<String> headers() {
        return Stream.of(headers.split(" ", -1)).map(Field::key).toList();
    }

    /** Whether a {@link #key} is a registrar's way to name this field. It counts where none of {@link #headers} occurs. */
    boolean isAlsoCalled(String key) {
        return key.length() <= LONGEST_HEADER && otherHeaders.matcher(key).matches();
    }

    /** A header without case, accents, spaces and punctuation. "Student #" is "studentnumber". */
    static String key(String header) {
        return NOT_A_LETTER
                .matcher(Normalizer.normalize(header.replaceFirst("(?<=\\p{L}) ?#$", " number"), Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
