package plim.cli;

import org.jspecify.annotations.Nullable;
import plim.course.accounts.OpenIdProvider;
import plim.course.accounts.SignInRules;
import plim.course.mail.SmtpServer;

/** How a server sends mail and signs people in. */
public record AccountSetup(
        @Nullable SmtpServer smtp,
        @Nullable OpenIdProvider provider,
        boolean passwords,
        boolean staffNeedSecondFactor) {
    public static final AccountSetup PLAIN = new AccountSetup(null, null, true, false);

    SignInRules rules() {
        return new SignInRules(smtp != null, passwords, staffNeedSecondFactor);
    }
}
