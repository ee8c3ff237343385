package plim.cli;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import plim.course.Refusal;
import plim.course.accounts.OpenIdProvider;
import plim.course.mail.SmtpServer;
import plim.web.Site;

/** The options for mail and sign-in. Secrets come from the environment alone, so no process list shows them. */
final class AccountOptions {
    private static final String SMTP_PASSWORD = "PLIM_SMTP_PASSWORD";
    private static final String OIDC_SECRET = "PLIM_OIDC_SECRET";

    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(
            names = "--smtp",
            paramLabel = "URL",
            description = "Send mail through smtp://HOST[:587], with STARTTLS, or smtps://HOST[:465].")
    @Nullable
    URI smtp;

    @Option(names = "--mail-from", paramLabel = "ADDRESS", description = "The sender of that mail.")
    @Nullable
    String from;

    @Option(
            names = "--smtp-user",
            paramLabel = "USER",
            description = "The mail server's user, whose password is in " + SMTP_PASSWORD + ".")
    @Nullable
    String smtpUser;

    @Option(
            names = "--smtp-ca",
            paramLabel = "FILE",
            description = "PEM certificates to trust for the mail server, in place of Java's own.")
    @Nullable
    Path smtpCertificates;

    @Option(
            names = "--oidc",
            paramLabel = "URL",
            description = "Sign in through the OpenID Connect provider with this discovery address.")
    @Nullable
    URI oidc;

    @Option(
            names = "--oidc-client-id",
            paramLabel = "ID",
            description = "plim's id at that provider. Its secret, if it has one, is in " + OIDC_SECRET + ".")
    @Nullable
    String clientId;

    @Option(
            names = "--oidc-name",
            paramLabel = "NAME",
            defaultValue = "Campus login",
            description = "What the sign-in button calls the provider. Default: ${DEFAULT-VALUE}.")
    String providerName;

    @Option(
            names = "--oidc-trust-email",
            description = "Take the provider's addresses as verified where it does not say.")
    boolean trustsEmail;

    @Option(names = "--no-passwords", description = "Turn passwords off. Needs --oidc.")
    boolean noPasswords;

    @Option(
            names = "--staff-second-factor",
            description = "Make staff who sign in by password use an authenticator app.")
    boolean staffNeedSecondFactor;

    AccountSetup setup(Site site, Map<String, String> environment) {
        boolean local = List.of("127.0.0.1", "localhost", "::1").contains(site.host());
        if ((smtp != null || oidc != null) && site.publicUrl() == null && !local) {
            throw usage("--smtp and --oidc need --url, the address that links lead to.");
        }
        try {
            return new AccountSetup(
                    smtpServer(environment), provider(environment), !noPasswords, staffNeedSecondFactor);
        } catch (Refusal refusal) {
            throw usage(refusal.sentence());
        }
    }

    private @Nullable SmtpServer smtpServer(Map<String, String> environment) {
        if (smtp == null) {
            if (from != null || smtpUser != null || smtpCertificates != null) {
                throw usage("--mail-from, --smtp-user and --smtp-ca need --smtp.");
            }
            return null;
        }
        if (from == null) {
            throw usage("--smtp needs --mail-from.");
        }
        String password = environment.getOrDefault(SMTP_PASSWORD, "");
        if (password.isEmpty() != (smtpUser == null)) {
            throw usage("--smtp-user and the variable " + SMTP_PASSWORD + " go together.");
        }
        return new SmtpServer(
                smtp, from, smtpUser == null ? null : new SmtpServer.Login(smtpUser, password), smtpCertificates);
    }

    private @Nullable OpenIdProvider provider(Map<String, String> environment) {
        if (oidc == null) {
            if (noPasswords || clientId != null || trustsEmail) {
                throw usage("--no-passwords, --oidc-client-id and --oidc-trust-email need --oidc.");
            }
            return null;
        }
        if (clientId == null || clientId.isBlank()) {
            throw usage("--oidc needs --oidc-client-id.");
        }
        String secret = environment.getOrDefault(OIDC_SECRET, "");
        return new OpenIdProvider(
                new OpenIdProvider.Registration(oidc, clientId, providerName, trustsEmail),
                secret.isEmpty() ? null : secret);
    }

    private ParameterException usage(String sentence) {
        return new ParameterException(spec.commandLine(), sentence);
    }
}
